#!/usr/bin/env node
import { watchHeap } from '../base/memory.js';
import { nodeHeap } from '../sources/heap.js';
import { main } from './main.js';
import { processTerminal } from './terminal.js';
import { tuneForShortRun, tuneForSizeOf } from './v8-flags.js';

watchHeap(() => tuneForSizeOf(nodeHeap()));
const terminal = { ...processTerminal(), beforeWork: tuneForShortRun };
// All output is flushed by then, and Node would take another 10 ms to free what the system frees anyway.
process.once('beforeExit', () => process.exit());
void main(process.argv.slice(2), terminal).then((exitCode) => (process.exitCode = exitCode));
