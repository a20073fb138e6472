// Reads recent renames and old versions of files from git. They only feed suggestions, so errors are ignored.
import { append, once } from '../../base/collections.js';
import { isPartialClone, type GitDirectories } from './directories.js';
import type { Change } from './output.js';
import type { Repository } from './repository.js';
import { runGitSync } from './runner.js';

const RECENT_LOG = ['log', '--max-count=50', '--no-show-signature', '--format='];

export interface RecentChanges {
  /** Lists the renames, newest first. */
  listRenames(): Change[];
  /** Returns the ids of each file's earlier blobs, newest first, by path from the repository root. */
  getPreviousBlobs(): ReadonlyMap<string, string[]>;
}

/** A partial clone detects only exact renames, because comparing contents would fetch them. */
function getRawDiffFlags(gitDirectories: GitDirectories): string[] {
  return ['--raw', '--no-abbrev', isPartialClone(gitDirectories) ? '-M100%' : '-M', '-z', '--'];
}

function parseRenames(output: string): Change[] {
  const records = output.matchAll(/:\d{6} \d{6} [\da-f]+ [\da-f]+ R\d*\0([^\0]*)\0([^\0]*)\0/g);
  return Array.from(records, ([, from = '', path = '']) => ({ status: 'renamed', from, path }));
}

function parsePreviousBlobs(output: string): Map<string, string[]> {
  const blobs = new Map<string, string[]>();
  for (const [, id = '', path = ''] of output.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g))
    if (!blobs.get(path)?.includes(id)) append(blobs, path, id);
  return blobs;
}

function createRecentChanges(
  gitDirectories: GitDirectories,
  readRecorded: () => string,
  readUnstaged: () => string,
): RecentChanges {
  return {
    listRenames: () => parseRenames(readRecorded()),
    getPreviousBlobs: once(() =>
      parsePreviousBlobs(isPartialClone(gitDirectories) ? '' : readUnstaged() + readRecorded()),
    ),
  };
}

/** Covers the work tree, the index and the latest commits. Git runs only when a method is called. */
export function openRecentChanges(gitDirectories: GitDirectories): RecentChanges {
  const readRawDiff = (...command: string[]): string => {
    try {
      return runGitSync(gitDirectories, [...command, ...getRawDiffFlags(gitDirectories)])?.toString() ?? '';
    } catch {
      return '';
    }
  };
  const readRecorded = once(() => readRawDiff('diff-index', '--cached', 'HEAD') + readRawDiff(...RECENT_LOG));
  return createRecentChanges(gitDirectories, readRecorded, () => readRawDiff('diff-index', 'HEAD'));
}

/** Covers the latest commits only. The hook knows what is staged already, and does other work while git runs. */
export async function readCommittedChanges(repository: Repository): Promise<RecentChanges> {
  const { gitDirectories } = repository;
  const log = await repository.tryRun([...RECENT_LOG, ...getRawDiffFlags(gitDirectories)]);
  return createRecentChanges(
    gitDirectories,
    () => log ?? '',
    () => '',
  );
}
