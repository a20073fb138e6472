import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import type { Settings } from '../config/settings.js';
import type { StagedCheck } from '../changes/staged.js';
import { URI_START } from '../uri/uri.js';
import { formatPrettyDiagnostics, type PrettyOptions } from '../report/pretty.js';
import { escapeUnprintable } from '../report/printable.js';
import { fromNative, toNative } from '../sources/native-paths.js';
import { EXIT } from './flags.js';
import type { Channel, Terminal } from './terminal.js';

export interface PathContext {
  root: string;
  cwd: string;
}

/** Returns a function that makes project paths relative to the working directory, so they can be clicked or pasted. */
export function createPathFormatter({ root, cwd }: PathContext): (path: string) => string {
  return (path) => (root === cwd || URI_START.test(path) ? path : fromNative(cwd, toNative(root, path)));
}

export function createPrettyOptions(context: PathContext, { color }: Channel, settings?: Settings): PrettyOptions {
  const { findingsShown: limit } = settings?.limits ?? DEFAULT_LIMITS;
  return { color, formatPath: createPathFormatter(context), limit, config: settings?.configInUse };
}

export function printLine({ write }: Channel, line: string): void {
  write(`${escapeUnprintable(line)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], context: PathContext, { err }: Terminal): void {
  err.write(formatPrettyDiagnostics(diagnostics, createPrettyOptions(context, err)));
}

/** Notes config and lock files with unstaged changes, which may explain why a check of the index failed. */
export function printUnstagedSettings(staged: StagedCheck, { err }: Terminal): void {
  for (const path of staged.listUnstagedSettingsFiles().map(createPathFormatter(staged.projectRoot)))
    printLine(err, `note: ${path} has unstaged changes, which this check ignores. To use them, stage the file.`);
}

/** Prints the error and returns its exit code. */
export function printError(error: SchemaRefError, { err }: Terminal): number {
  const isUsage = error.code === 'usage' || error.code === 'config' || error.code === 'environment';
  printLine(err, isUsage ? `error: ${error.message}` : `error ${error.code}: ${error.message}`);
  for (const attempt of error.tried) printLine(err, `  tried: ${attempt}`);
  if (error.hint) printLine(err, `  ${error.hint}`);
  return isUsage ? EXIT.usage : EXIT.findings;
}

/** Runs `work`. If it throws an error with findings, prints them and then `consequence`, and returns exit code 1. */
export async function runAndPrintFailure(
  context: PathContext,
  terminal: Terminal,
  consequence: string,
  work: () => number | Promise<number>,
): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
    printDiagnostics(error.diagnostics, context, terminal);
    printLine(terminal.err, `✗ ${consequence}`);
    return EXIT.findings;
  }
}
