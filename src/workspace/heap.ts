// A full heap ends the process without a word, so a file that cannot fit is refused before it is parsed.
import { getHeapStatistics } from 'node:v8';
import { grouped } from '../base/wording.js';
import type { SyntaxProblem } from '../document/syntax.js';

/** Measured on dense schemas: what a parsed object takes, and what a check keeps for a reference. */
const BYTES_PER_OBJECT = 280;
const BYTES_PER_REFERENCE = 1900;
/** No smaller file comes near the limit of a usual heap. */
const SMALLEST_ESTIMATED = 4_000_000;
const MIB = 1024 * 1024;

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

export function heapProblem(text: string): SyntaxProblem | undefined {
  if (text.length < SMALLEST_ESTIMATED) return undefined;
  const objects = occurrences(text, '{') + occurrences(text, ':\n');
  const needed = text.length + objects * BYTES_PER_OBJECT + occurrences(text, '$ref') * BYTES_PER_REFERENCE;
  const limit = getHeapStatistics().heap_size_limit;
  if (needed <= limit) return undefined;
  const [neededMib, limitMib] = [Math.ceil(needed / MIB), Math.floor(limit / MIB)];
  return {
    code: 'limit-exceeded',
    message: `The file would take about ${grouped(neededMib)} MiB of memory, and Node's heap has ${grouped(limitMib)}.`,
    hint: `Set NODE_OPTIONS=--max-old-space-size=${2 * neededMib}, or split or exclude the file.`,
    offset: 0,
  };
}
