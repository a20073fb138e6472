#!/usr/bin/env node
import { main } from './main.js';
import { createProcessTerminal } from './terminal.js';
import { tuneForShortRun } from './v8-flags.js';

void main(process.argv.slice(2), createProcessTerminal(), tuneForShortRun).then(
  (exitCode) => (process.exitCode = exitCode),
);
