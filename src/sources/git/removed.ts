// Asks git which files and definitions there used to be. The answer only makes `--fix` more careful, so errors are ignored.
import { isPartialClone, type GitDirectories } from './directories.js';
import { runGitSync } from './runner.js';

/** A partial clone may have to fetch each commit's trees. */
const MAX_COMMITS = { full: 1000, partial: 50, file: 200 };
const LOG = ['log', '--no-show-signature', '--format='];

function readOrIgnore(gitDirectories: GitDirectories, args: readonly string[]): string {
  try {
    return runGitSync(gitDirectories, args)?.toString() ?? '';
  } catch {
    return '';
  }
}

/** Lists the files that were deleted or renamed in the work tree, the index or recent commits, by repository path. */
export function listRemovedFiles(gitDirectories: GitDirectories): string[] {
  const readDeletions = (...command: string[]): string[] => {
    const output = readOrIgnore(gitDirectories, [...command, '--raw', '--no-renames', '-z', '--']);
    return Array.from(output.matchAll(/:\d{6} 0{6} [\da-f]+ 0+ D\0([^\0]*)\0/g), ([, path = '']) => path);
  };
  const commits = isPartialClone(gitDirectories) ? MAX_COMMITS.partial : MAX_COMMITS.full;
  return [...readDeletions('diff-index', 'HEAD'), ...readDeletions(...LOG, `--max-count=${commits}`)];
}

/** Matches a key at the start of a line or after a brace or a comma, and the value of an anchor. */
const KEY_OR_ANCHOR = /(?:^-|[{,])\s*["']?([^\s"':{},]+)["']?\s*:|nchor["']?\s*:\s*["']?([\w.-]+)/gm;

/** Collects the keys and anchors in the lines that commits have removed from a file, also under its earlier names. */
export function collectRemovedNames(gitDirectories: GitDirectories, path: string): Set<string> {
  // A partial clone would have to fetch every version of the file.
  if (isPartialClone(gitDirectories)) return new Set();
  const flags = ['--follow', '--patch', '--unified=0', '--no-color', '--no-ext-diff', '--no-textconv'];
  const log = readOrIgnore(gitDirectories, [
    ...LOG,
    `--max-count=${MAX_COMMITS.file}`,
    ...flags,
    '--',
    `:(literal)${path}`,
  ]);
  const removedLines = log.split('\n').filter((line) => line.startsWith('-'));
  return new Set(Array.from(removedLines.join('\n').matchAll(KEY_OR_ANCHOR), ([, key, anchor]) => key ?? anchor ?? ''));
}
