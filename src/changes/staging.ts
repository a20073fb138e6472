// Reads the index, and compares it with each parent of the commit that is being made.
import { applyEntryReplacements, type Change, type GitEntries, type Replacements } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';

export interface ParentCommit {
  entries: GitEntries;
  /** The changes from this commit to the index, with paths from the repository root. */
  changes: Change[];
}

export interface Staging {
  index: GitEntries;
  /** HEAD, followed in a merge by the commits being merged. */
  parents: [ParentCommit, ...ParentCommit[]];
}

/** The id of the empty blob, in SHA-1 and in SHA-256. `git add -N` gives a file this id. */
const EMPTY_BLOB_ID =
  /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;

function diffEntries(oldEntries: Replacements, index: GitEntries): Change[] {
  return [...oldEntries].flatMap(([path, old]): Change[] => {
    const current = index.get(path);
    if (!old && !current) return [];
    if (!old || !current) return [{ status: old ? 'deleted' : 'added', path }];
    return old.id === current.id && old.mode.slice(0, 3) === current.mode.slice(0, 3)
      ? []
      : [{ status: 'modified', path }];
  });
}

/**
 * Lists the staged changes, and removes the files added with `git add -N` from `index`, since they are not committed.
 * Runs `git diff` only if there may be such files or renames, which the entries alone cannot show.
 */
async function listStagedChanges(
  repository: Repository,
  oldEntries: Replacements,
  index: GitEntries,
  against: string[],
): Promise<Change[]> {
  const changes = diffEntries(oldEntries, index);
  const added = changes.filter(({ status }) => status === 'added');
  const empty = added.filter(({ path }) => EMPTY_BLOB_ID.test(index.get(path)?.id ?? ''));
  const mayHaveRenames = added.length > 0 && changes.some(({ status }) => status === 'deleted');
  if (empty.length === 0 && !mayHaveRenames) return changes;
  const gitChanges = await repository.listChanges(['--cached', ...against]);
  const staged = new Set(gitChanges.map(({ path }) => path));
  for (const { path } of empty) if (!staged.has(path)) index.delete(path);
  return gitChanges;
}

export async function readStaging(repository: Repository): Promise<Staging> {
  const pendingIndex = repository.readIndex();
  const readParent = async (commit: string | undefined): Promise<ParentCommit> => {
    const [index, diff] = await Promise.all([pendingIndex, repository.diffIndex(commit ?? 'HEAD')]);
    // Before the first commit there is no HEAD, and every file is new.
    const oldEntries = diff ?? new Map(Array.from(index.keys(), (path) => [path, undefined]));
    const entries = applyEntryReplacements(index, oldEntries);
    return {
      entries,
      changes: await listStagedChanges(repository, oldEntries, index, commit === undefined ? [] : [commit]),
    };
  };
  const parents: Staging['parents'] = [await readParent(undefined)];
  for (const commit of repository.readMergeHeads()) parents.push(await readParent(commit));
  return { index: await pendingIndex, parents };
}
