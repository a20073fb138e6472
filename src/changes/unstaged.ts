// Recognises references that dangle only because something has not been staged yet.
import { once } from '../base/collections.js';
import type { Finding } from '../check/finding.js';
import { mayBeJsonOrYaml } from '../document/formats.js';
import type { Reference } from '../resolve/reference.js';
import { getDocument } from '../resolve/typed-node.js';
import { DiskSource } from '../sources/disk.js';
import { createProjectPathConverter } from '../sources/git/directories.js';
import { Repository } from '../sources/git/repository.js';
import { Project } from '../workspace/project.js';

function mayNeedStaging({ code, cause }: Finding): boolean {
  return code.startsWith('unresolved-') && cause?.change !== 'renamed';
}

function hasUnstagedTarget({ outcome }: Reference): boolean {
  return 'attempts' in outcome && outcome.attempts.some(({ result }) => result === 'unstaged');
}

/** The findings stay those of the index. The work tree is consulted only for the advice. */
export async function addStagingHints(
  findings: readonly Finding[],
  project: Project,
  repository: Repository,
): Promise<readonly Finding[]> {
  if (!findings.some(mayNeedStaging)) return findings;
  const { root, git, settings, store } = project;
  const differing = new Set(
    (await repository.listUnstaged()).map(createProjectPathConverter(repository.gitDirectories, root)),
  );
  const dataDiffers = [...differing].some(mayBeJsonOrYaml);
  const workTree = once(() =>
    Project.open(new DiskSource(root, git), settings, git, { parent: { store, changedPaths: differing } }),
  );
  return findings.map((finding) => {
    const { reference } = finding;
    if (!reference || !mayNeedStaging(finding) || !(dataDiffers || hasUnstagedTarget(reference))) return finding;
    const outcome = workTree().resolver.resolve(reference);
    if (outcome.status !== 'found') return finding;
    const path = project.toRepositoryPath(getDocument(outcome.target).path);
    const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
    return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
  });
}
