// What is staged, against each parent of the commit to come.
import { applyEntryReplacements, type Change, type GitEntries, type Replacements } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';

export interface ParentCommit {
  entries: GitEntries;
  /** From the top. */
  changes: Change[];
}

export interface Staging {
  index: GitEntries;
  /** HEAD, and in a merge the other sides. */
  parents: [ParentCommit, ...ParentCommit[]];
}

const EMPTY_BLOB_ID =
  /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;

function diffEntries(replaced: Replacements, index: GitEntries): Change[] {
  return [...replaced].flatMap(([path, old]): Change[] => {
    const now = index.get(path);
    if (!old && !now) return [];
    if (!old || !now) return [{ status: old ? 'deleted' : 'added', path }];
    return old.id === now.id && old.mode.slice(0, 3) === now.mode.slice(0, 3) ? [] : [{ status: 'modified', path }];
  });
}

/** Git is asked only for what the listings cannot tell: renames, and files added with `git add -N`, which leave `index`. */
async function listStagedChanges(
  repository: Repository,
  replaced: Replacements,
  index: GitEntries,
  against: string[],
): Promise<Change[]> {
  const changes = diffEntries(replaced, index);
  const added = changes.filter(({ status }) => status === 'added');
  const empty = added.filter(({ path }) => EMPTY_BLOB_ID.test(index.get(path)?.id ?? ''));
  if (empty.length === 0 && (added.length === 0 || changes.every(({ status }) => status !== 'deleted'))) return changes;
  const told = await repository.listChanges(['--cached', ...against]);
  const staged = new Set(told.map(({ path }) => path));
  for (const { path } of empty) if (!staged.has(path)) index.delete(path);
  return told;
}

export async function readStaging(repository: Repository): Promise<Staging> {
  const listing = repository.readIndex();
  const parentAt = async (commit: string | undefined): Promise<ParentCommit> => {
    const [index, known] = await Promise.all([listing, repository.diffIndex(commit ?? 'HEAD')]);
    const replaced = known ?? new Map(Array.from(index.keys(), (path) => [path, undefined]));
    const entries = applyEntryReplacements(index, replaced);
    return {
      entries,
      changes: await listStagedChanges(repository, replaced, index, commit === undefined ? [] : [commit]),
    };
  };
  const parents: Staging['parents'] = [await parentAt(undefined)];
  for (const commit of repository.readMergeHeads()) parents.push(await parentAt(commit));
  return { index: await listing, parents };
}
