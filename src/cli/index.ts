#!/usr/bin/env node
// Node's own modules come precompiled only while V8's flags are unchanged.
import 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { watchHeap } from '../base/memory.js';
import { nodeHeap } from '../sources/heap.js';
import { main } from './main.js';
import { processTerminal } from './terminal.js';

// A run is too short to repay the optimiser's inlining, which takes a quarter of the time on two cores. A small young
// generation touches 30 MB less of fresh memory, which saves another tenth.
for (const flag of ['--no-turbo-inlining', '--semi-space-growth-factor=1', '--no-parallel-scavenge'])
  setFlagsFromString(flag);
watchHeap(nodeHeap);

void main(process.argv.slice(2), processTerminal()).then((exitCode) => (process.exitCode = exitCode));
