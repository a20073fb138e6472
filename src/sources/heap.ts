import { getHeapStatistics } from 'node:v8';
import type { Heap } from '../base/memory.js';

/** The part of V8's limit that is for new objects, and holds nothing for long. */
const YOUNG_GENERATION = 48 * 1024 * 1024;

export function nodeHeap(): Heap {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return { used, limit: Math.max(limit - YOUNG_GENERATION, limit / 2) };
}
