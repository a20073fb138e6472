#!/usr/bin/env node
import { systemCode } from '../document/error.js';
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

process.exitCode = await main(process.argv.slice(2), processTerminal());
