// What is staged, against each parent of the commit to come.
import type { Change, GitEntries } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';

export interface Parent {
  entries: GitEntries;
  /** From the top. */
  changes: Change[];
}

export interface Staging {
  index: GitEntries;
  /** HEAD, and in a merge the other sides. */
  parents: [Parent, ...Parent[]];
}

const EMPTY_BLOBS =
  /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;

function differences(before: GitEntries, after: GitEntries): Change[] {
  const changes: Change[] = [];
  let kept = 0;
  after.forEach(({ id, mode }, path) => {
    const old = before.get(path);
    if (old) kept++;
    if (old?.id !== id || old.mode.slice(0, 3) !== mode.slice(0, 3))
      changes.push({ status: old ? 'modified' : 'added', path });
  });
  if (kept < before.size)
    for (const path of before.keys()) if (!after.has(path)) changes.push({ status: 'deleted', path });
  return changes;
}

/** Git is asked only for what the listings cannot tell: renames, and files added with `git add -N`, which leave `index`. */
async function stagedChanges(
  repository: Repository,
  before: GitEntries,
  index: GitEntries,
  against: string[],
): Promise<Change[]> {
  const changes = differences(before, index);
  const added = changes.filter(({ status }) => status === 'added');
  const empty = added.filter(({ path }) => EMPTY_BLOBS.test(index.get(path)?.id ?? ''));
  if (empty.length === 0 && (added.length === 0 || changes.every(({ status }) => status !== 'deleted'))) return changes;
  const told = await repository.changes(['--cached', ...against]);
  const staged = new Set(told.map(({ path }) => path));
  for (const { path } of empty) if (!staged.has(path)) index.delete(path);
  return told;
}

export async function readStaging(repository: Repository): Promise<Staging> {
  const [index, head] = await Promise.all([repository.indexEntries(), repository.headEntries()]);
  const parents: Staging['parents'] = [{ entries: head, changes: await stagedChanges(repository, head, index, []) }];
  for (const commit of repository.mergeHeads()) {
    const entries = await repository.treeEntries(commit);
    parents.push({ entries, changes: await stagedChanges(repository, entries, index, [commit]) });
  }
  return { index, parents };
}
