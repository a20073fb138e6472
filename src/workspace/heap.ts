// A file that cannot fit in the heap is refused at once, rather than when the heap is full.
import { occurrences } from '../base/collections.js';
import { largerHeapHint, mebibytes } from '../base/memory.js';
import type { SyntaxProblem } from '../document/syntax.js';
import { nodeHeap } from '../sources/heap.js';

/** What a check keeps for each of these at the least, measured on files that hold nothing else. */
const BYTES_FOR = { '{': 50, '[': 30, ',': 10, $ref: 400 };
/** No text takes more for one character. */
const MOST_BYTES_PER_CHARACTER = 40;
/** No smaller file comes near the limit of a usual heap. */
const SMALLEST_ESTIMATED = 1_000_000;

export function heapProblem(text: string): SyntaxProblem | undefined {
  const limit = text.length < SMALLEST_ESTIMATED ? Infinity : nodeHeap().limit;
  if (text.length * MOST_BYTES_PER_CHARACTER <= limit) return undefined;
  const needed = Object.entries(BYTES_FOR).reduce((sum, [mark, bytes]) => sum + bytes * occurrences(text, mark), 0);
  if (needed <= limit) return undefined;
  return {
    code: 'limit-exceeded',
    message: `The file would take at least ${mebibytes(needed)} of memory, and Node's heap has ${mebibytes(limit)}.`,
    hint: largerHeapHint(needed),
    offset: 0,
  };
}
