import type { Heap } from '../base/memory.js';

/** The part of V8's limit that is for new objects, and holds nothing for long. */
const YOUNG_GENERATION = 48 * 1024 * 1024;

export function nodeHeap(): Heap {
  // An import would cost every hook 4 ms.
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  return { used, limit: Math.max(limit - YOUNG_GENERATION, limit / 2) };
}
