import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import type { StagedCheck } from '../changes/staged.js';
import { URI_START } from '../uri/uri.js';
import { prettyDiagnostics, type PrettyOptions } from '../report/pretty.js';
import { printable } from '../report/printable.js';
import { fromNative, toNative } from '../sources/native-paths.js';
import { EXIT } from './flags.js';
import type { Channel, Terminal } from './terminal.js';

export interface Viewpoint {
  root: string;
  cwd: string;
}

/** On a terminal paths start at the working directory, so that they can be clicked and pasted. */
export function pathShower({ root, cwd }: Viewpoint): (path: string) => string {
  return (path) => (root === cwd || URI_START.test(path) ? path : fromNative(cwd, toNative(root, path)));
}

export function prettyOptions(
  viewpoint: Viewpoint,
  { color }: Channel,
  limit = DEFAULT_LIMITS.findingsShown,
): PrettyOptions {
  return { color, showPath: pathShower(viewpoint), limit };
}

export function say({ write }: Channel, line: string): void {
  write(`${printable(line)}\n`);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], viewpoint: Viewpoint, { err }: Terminal): void {
  err.write(prettyDiagnostics(diagnostics, prettyOptions(viewpoint, err)));
}

export function showUnstagedSettings(staged: StagedCheck, { err }: Terminal): void {
  for (const path of staged.unstagedSettings().map(pathShower(staged.projectRoot)))
    say(err, `note: ${path} has changes that do not count until they are staged.`);
}

/** Prints the error and returns its exit code. */
export function showError(error: SchemaRefError, { err }: Terminal): number {
  const isUsage = error.code === 'usage' || error.code === 'config' || error.code === 'environment';
  say(err, isUsage ? `error: ${error.message}` : `error ${error.code}: ${error.message}`);
  for (const attempt of error.tried) say(err, `  tried: ${attempt}`);
  if (error.hint) say(err, `  ${error.hint}`);
  return isUsage ? EXIT.usage : EXIT.findings;
}

/** Runs `work`. If an artifact is refused, prints the findings behind that and then `consequence`. */
export async function showingRefusal(
  viewpoint: Viewpoint,
  terminal: Terminal,
  consequence: string,
  work: () => number | Promise<number>,
): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
    showDiagnostics(error.diagnostics, viewpoint, terminal);
    say(terminal.err, `✗ ${consequence}`);
    return EXIT.findings;
  }
}
