// Asks git which files there used to be. The answer only makes `--fix` more careful, so errors are ignored.
import { isPartialClone, type GitDirectories } from './directories.js';
import { runGitSync } from './runner.js';

/** A partial clone may have to fetch each commit's trees. */
const MAX_COMMITS = { full: 1000, partial: 50 };

/** Lists the files that were deleted or renamed in the work tree, the index or recent commits, by repository path. */
export function listRemovedFiles(gitDirectories: GitDirectories): string[] {
  const readDeletions = (...command: string[]): string[] => {
    try {
      const output = runGitSync(gitDirectories, [...command, '--raw', '--no-renames', '-z', '--'])?.toString() ?? '';
      return Array.from(output.matchAll(/:\d{6} 0{6} [\da-f]+ 0+ D\0([^\0]*)\0/g), ([, path = '']) => path);
    } catch {
      return [];
    }
  };
  const commits = isPartialClone(gitDirectories) ? MAX_COMMITS.partial : MAX_COMMITS.full;
  return [
    ...readDeletions('diff-index', 'HEAD'),
    ...readDeletions('log', `--max-count=${commits}`, '--no-show-signature', '--format='),
  ];
}
