#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { systemCode } from '../base/error.js';
import { main } from './main.js';
import { processTerminal } from './terminal.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (systemCode(error) === 'EPIPE') return;
    if (stream === process.stdout)
      process.stderr.write(`error: Could not write to standard output (${systemCode(error)}).\n`);
    process.exit(2);
  });
}

// A run is too short to repay the optimiser's inlining, which takes a quarter of the time on two cores.
setFlagsFromString('--no-turbo-inlining');

void main(process.argv.slice(2), processTerminal()).then((exitCode) => (process.exitCode = exitCode));
