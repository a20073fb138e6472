// Finds the lines that a pull request's diff shows. GitHub refuses a whole review for one comment on any other line.
import type { Change } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';

/** Lines count from 1, and `lastLine` is included. */
export interface LineRange {
  firstLine: number;
  lastLine: number;
}

/** Git's defaults, which GitHub's diff has too. They are spelled out because git's config can change them. */
const DIFF_FORMAT = [
  '--unified=3',
  '--inter-hunk-context=0',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
];
const HUNK_HEADER = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;

/** Returns the hunks of one changed file, as lines of the head. They include the unchanged lines around a change. */
export async function listHunks(
  repository: Repository,
  { base, head }: { base: string; head: string },
  { path, from = path }: Change,
): Promise<LineRange[]> {
  const diff = await repository.run(['diff', ...DIFF_FORMAT, base, head, '--', from, path], {
    env: { GIT_LITERAL_PATHSPECS: '1' },
  });
  return diff.split('\n').flatMap((line) => {
    const [, start, length = '1'] = HUNK_HEADER.exec(line) ?? [];
    return start ? [{ firstLine: Number(start), lastLine: Number(start) + Number(length) - 1 }] : [];
  });
}
