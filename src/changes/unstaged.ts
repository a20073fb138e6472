// Recognizes references that are unresolved only because something has not been staged yet.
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

/** Adds the hint "git add" to each unresolved reference that resolves in the work tree. No finding is dropped. */
export async function addStagingHints(
  findings: readonly Finding[],
  project: Project,
  repository: Repository,
): Promise<readonly Finding[]> {
  if (!findings.some(mayNeedStaging)) return findings;
  const { root, git, settings, store } = project;
  const unstagedPaths = new Set(
    (await repository.listUnstaged()).map(createProjectPathConverter(repository.gitDirectories, root)),
  );
  const hasUnstagedData = [...unstagedPaths].some(mayBeJsonOrYaml);
  const openWorkTree = once(() =>
    Project.open(new DiskSource(root, git), settings, git, { parent: { store, changedPaths: unstagedPaths } }),
  );
  return findings.map((finding) => {
    const { reference } = finding;
    if (!reference || !mayNeedStaging(finding) || !(hasUnstagedData || hasUnstagedTarget(reference))) return finding;
    const outcome = openWorkTree().resolver.resolve(reference);
    if (outcome.status !== 'found') return finding;
    const path = project.toRepositoryPath(getDocument(outcome.target).path);
    const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
    return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
  });
}
