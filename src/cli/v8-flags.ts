import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a server that runs for hours, and a command runs for about a second. These flags compile less and
 * keep the young generation small; docs/measurements.md has what they save. They affect only performance.
 *
 * Call this after the imports: once a flag is set, Node recompiles its built-in modules instead of using its cache.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--no-parallel-scavenge');
}
