// What git has seen lately. It only feeds suggestions, and so may fail in silence.
import { append, once } from '../../base/collections.js';
import { isPartialClone, type GitDirectories } from './directories.js';
import type { Change } from './output.js';
import type { Repository } from './repository.js';
import { runGitSync } from './runner.js';

const RECENT_LOG = ['log', '--max-count=50', '--no-show-signature', '--format='];

export interface RecentChanges {
  /** Newest first. */
  listRenames(): Change[];
  /** By path from the top, the blobs that it held before, newest first. */
  getPreviousBlobs(): ReadonlyMap<string, string[]>;
}

/** In a partial clone, comparing contents would fetch them. */
function getRawDiffFlags(gitFolders: GitDirectories): string[] {
  return ['--raw', '--no-abbrev', isPartialClone(gitFolders) ? '-M100%' : '-M', '-z', '--'];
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
  gitFolders: GitDirectories,
  recorded: () => string,
  unstaged: () => string,
): RecentChanges {
  return {
    listRenames: () => parseRenames(recorded()),
    getPreviousBlobs: once(() => parsePreviousBlobs(isPartialClone(gitFolders) ? '' : unstaged() + recorded())),
  };
}

/** Those of the work tree, the index and the last commits. Git runs only when one is asked for. */
export function openRecentChanges(gitFolders: GitDirectories): RecentChanges {
  const ask = (...command: string[]): string => {
    try {
      return runGitSync(gitFolders, [...command, ...getRawDiffFlags(gitFolders)])?.toString() ?? '';
    } catch {
      return '';
    }
  };
  const recorded = once(() => ask('diff-index', '--cached', 'HEAD') + ask(...RECENT_LOG));
  return createRecentChanges(gitFolders, recorded, () => ask('diff-index', 'HEAD'));
}

/** For a hook, which knows what is staged and has other work to do meanwhile. */
export async function readCommittedChanges(repository: Repository): Promise<RecentChanges> {
  const { gitDirectories } = repository;
  const log = await repository.tryRun([...RECENT_LOG, ...getRawDiffFlags(gitDirectories)]);
  return createRecentChanges(
    gitDirectories,
    () => log ?? '',
    () => '',
  );
}
