// A file that cannot fit in the heap is refused at once, rather than when the heap is full.
import { estimatedBytes, FULLEST, largerHeapHint, mebibytes, SMALLEST_ESTIMATED } from '../base/memory.js';
import type { SyntaxProblem } from '../document/syntax.js';
import { nodeHeap } from '../sources/heap.js';

/** About what a check keeps for each of these, measured on dense schemas. */
const BYTES_FOR = { '{': 90, '[': 50, ',': 10, $ref: 600, $id: 600 };
/** No JSON comes to more for each character, so a shorter text need not be counted. */
const MOST_BYTES_PER_CHARACTER = 70;

export function heapProblem(text: string): SyntaxProblem | undefined {
  const limit = text.length < SMALLEST_ESTIMATED ? Infinity : nodeHeap().limit;
  const room = FULLEST * limit;
  if (text.length * MOST_BYTES_PER_CHARACTER <= room) return undefined;
  const needed = estimatedBytes(text, BYTES_FOR);
  if (needed <= room) return undefined;
  return {
    code: 'limit-exceeded',
    message: `The file would take about ${mebibytes(needed)} of memory, too much for the ${mebibytes(limit)} of Node's heap.`,
    hint: largerHeapHint(needed),
    offset: 0,
  };
}
