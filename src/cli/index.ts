#!/usr/bin/env node
import { watchHeap } from '../base/memory.js';
import { nodeHeap } from '../sources/heap.js';
import { main } from './main.js';
import { processTerminal } from './terminal.js';

/**
 * A run is too short to repay the optimiser's inlining, which takes a quarter of the time on two cores, and a small
 * young generation saves another tenth. An idle hook goes without: Node's own modules load slower once a flag is set.
 */
function beforeLongWork(): void {
  const flags = ['--no-turbo-inlining', '--semi-space-growth-factor=1', '--no-parallel-scavenge'];
  // Optimise later. After Node 20 the flag is gone, and V8 would complain.
  if (process.versions.v8.startsWith('11.')) flags.push('--interrupt-budget=500000');
  for (const flag of flags) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

watchHeap(nodeHeap);
void main(process.argv.slice(2), { ...processTerminal(), beforeLongWork }).then(
  (exitCode) => (process.exitCode = exitCode),
);
