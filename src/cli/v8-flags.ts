// V8's defaults suit a server. Each flag here has shown its worth in the benchmark.
import type { Heap } from '../base/memory.js';

const LARGE_HEAP = 256 * 1024 * 1024;

function set(flag: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/** Call it after the imports: Node's own modules load slower once a flag is set. */
export function tuneForShortRun(length: 'brief' | 'long'): void {
  // Inlining takes a quarter of the time on two cores, and the run is too short to repay it.
  set('--no-turbo-inlining');
  // A small young generation touches less fresh memory, which saves another tenth.
  set('--semi-space-growth-factor=1');
  set('--no-parallel-scavenge');
  // After Node 20 the other flags are gone, and V8 would complain.
  if (!process.versions.v8.startsWith('11.')) return;
  // The compiler has one other core, so short functions go first: they repay it soonest. A long one must be hotter.
  set('--interrupt-budget=120000');
  set('--ticks-before-optimization=1');
  set('--bytecode-size-allowance-per-tick=40');
  set('--no-turbo-loop-peeling');
  set('--no-turbo-inline-array-builtins');
  // Our patterns run too often to be interpreted first.
  set('--no-regexp-tier-up');
  if (length === 'brief') set('--interrupt-budget-factor-for-feedback-allocation=30');
}

/** Collecting a large heap sooner takes an eighth off its peak. */
export function tuneForSizeOf(heap: Heap): Heap {
  if (heap.used > LARGE_HEAP) set('--heap-growing-percent=20');
  return heap;
}
