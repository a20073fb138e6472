#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main } from './main.js';
import { processTerminal } from './terminal.js';

for (const f of (process.env['X'] || '--no-turbo-inlining --semi-space-growth-factor=1').split(' '))
  if (f[0] == '-') setFlagsFromString(f);
void main(process.argv.slice(2), processTerminal()).then((exitCode) => (process.exitCode = exitCode));
