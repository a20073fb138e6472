import { SchemaRefError, getSystemErrorCode } from '../base/error.js';
import { EXIT } from './flags.js';
import { runProgram } from './program.js';
import { printLine, printError } from './print.js';
import type { Terminal } from './terminal.js';

/**
 * Runs one command line and returns its exit code. It never throws. `onLoaded` is called once the command's code has
 * been loaded, before it runs.
 */
export async function main(args: readonly string[], terminal: Terminal, onLoaded?: () => void): Promise<number> {
  try {
    return await runProgram(args, terminal, onLoaded);
  } catch (error) {
    if (error instanceof SchemaRefError) return printError(error, terminal);
    if (error instanceof Error && 'syscall' in error && getSystemErrorCode(error)) {
      return printError(
        new SchemaRefError('environment', error.message, { hint: 'Check the path and its permissions.' }),
        terminal,
      );
    }
    printLine(terminal.err, 'This is a bug in schema-ref. Please report it with the lines below.');
    for (const line of String(error instanceof Error ? error.stack : error).split('\n')) printLine(terminal.err, line);
    return EXIT.bug;
  }
}
