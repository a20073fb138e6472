import { SchemaRefError, systemCode } from '../base/error.js';
import { EXIT } from './flags.js';

import { say, showError } from './show.js';
import type { Terminal } from './terminal.js';

/** Runs one command line and returns its exit code. It never throws. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    // As hooks and scripts call these there is little to parse, and the parser takes up to a tenth of the run to load.
    const bare = args.length === 1 ? args[0] : undefined;
    if (bare === 'pre-commit')
      return await (await import('./commands/pre-commit.js')).preCommit([], { cache: true }, terminal);
    if (bare === 'check') {
      const { check } = await import('./commands/check.js');
      terminal.beforeWork?.('long');
      return await check([], { cache: true, format: 'pretty' }, terminal);
    }
    const [command, entry = '-', flag, output = '-'] = args;
    if (command === 'bundle' && args.length === 4 && flag === '-o' && !entry.startsWith('-')) {
      const { bundle } = await import('./commands/artifact.js');
      terminal.beforeWork?.('long');
      return await bundle([entry], { output }, terminal);
    }
    const { runProgram } = await import('./program.js');
    terminal.beforeWork?.('long');
    return await runProgram(args, terminal);
  } catch (error) {
    if (error instanceof SchemaRefError) return showError(error, terminal);
    if (error instanceof Error && 'syscall' in error && systemCode(error)) {
      return showError(
        new SchemaRefError('environment', error.message, { hint: 'Check the path and its permissions.' }),
        terminal,
      );
    }
    say(terminal.err, 'This is a bug in schema-ref. Please report it with the lines below.');
    for (const line of String(error instanceof Error ? error.stack : error).split('\n')) say(terminal.err, line);
    return EXIT.bug;
  }
}
