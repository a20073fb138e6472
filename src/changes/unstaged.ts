// Recognises references that dangle only because something has not been staged yet.
import { once } from '../base/collections.js';
import type { Finding } from '../check/finding.js';
import { mayBeData } from '../document/formats.js';
import type { Reference } from '../resolve/reference.js';
import { documentOf } from '../resolve/typed-node.js';
import { DiskSource } from '../sources/disk.js';
import { rootRelative } from '../sources/git/folders.js';
import { Repository } from '../sources/git/repository.js';
import { Project } from '../workspace/project.js';

function mayLackStaging({ code, cause }: Finding): boolean {
  return code.startsWith('unresolved-') && cause?.change !== 'renamed';
}

function wasOnDisk({ outcome }: Reference): boolean {
  return 'attempts' in outcome && outcome.attempts.some(({ result }) => result === 'unstaged');
}

/** The findings stay those of the index. The work tree is consulted only for the advice. */
export async function withStagingAdvice(
  findings: readonly Finding[],
  project: Project,
  repository: Repository,
): Promise<readonly Finding[]> {
  if (!findings.some(mayLackStaging)) return findings;
  const { root, git, settings, store } = project;
  const differing = new Set((await repository.unstaged()).map(rootRelative(repository.gitFolders, root)));
  const dataDiffers = [...differing].some(mayBeData);
  const workTree = once(() => Project.open(new DiskSource(root, git), settings, git, { twin: { store, differing } }));
  return findings.map((finding) => {
    const { reference } = finding;
    if (!reference || !mayLackStaging(finding) || !(dataDiffers || wasOnDisk(reference))) return finding;
    const outcome = workTree().resolver.resolve(reference);
    if (outcome.status !== 'found') return finding;
    const path = project.fromTop(documentOf(outcome.target).path);
    const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
    return { ...finding, hint: `Run: git add ${quoted}`, isExplained: true };
  });
}
