// A full heap ends the process without a word. Whatever fills it reports here, so that a run can stop before that.
import { SchemaRefError } from './error.js';
import { grouped } from './wording.js';

/** In bytes. */
export interface Heap {
  used: number;
  limit: number;
}

const MIB = 1024 * 1024;
/** V8 collects at the latest halfway to its limit, so garbage alone never fills this much. */
export const FULLEST = 0.85;
/** No shorter text comes near the limit of a usual heap. */
export const SMALLEST_ESTIMATED = 1_000_000;
const STEPS_BETWEEN_LOOKS = 5000;

let measure: (() => Heap) | undefined;
let steps = 0;

/** Only for entry points that own the process. A library cannot tell its own memory from its caller's. */
export function watchHeap(gauge: () => Heap): void {
  measure = gauge;
}

export function largerHeapHint(bytes: number): string {
  return `Set NODE_OPTIONS=--max-old-space-size=${2 * Math.ceil(bytes / MIB)}, or split or exclude the largest files.`;
}

export function mebibytes(bytes: number): string {
  return `${grouped(Math.round(bytes / MIB))} MiB`;
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

/** What a text will take once it is read, going by some marks in it. */
export function estimatedBytes(text: string, bytesPerMark: Readonly<Record<string, number>>): number {
  return Object.entries(bytesPerMark).reduce((sum, [mark, bytes]) => sum + bytes * occurrences(text, mark), 0);
}

export function requireRoomFor(bytes: number): void {
  const heap = measure?.();
  if (!heap || heap.used + bytes <= FULLEST * heap.limit) return;
  throw new SchemaRefError(
    'limit-exceeded',
    `This run needs more memory than the ${mebibytes(heap.limit)} of Node's heap.`,
    {
      hint: largerHeapHint(Math.max(heap.limit, heap.used + bytes)),
    },
  );
}

/** For each small thing that is made in numbers which only the input bounds. */
export function noteGrowth(): void {
  if (++steps < STEPS_BETWEEN_LOOKS) return;
  steps = 0;
  requireRoomFor(0);
}
