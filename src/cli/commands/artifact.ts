// The `bundle` and `inline` commands.
import { resolve } from 'node:path';
import { createUsageError } from '../../base/error.js';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { quote } from '../../base/wording.js';
import { toNamedTargets } from '../../operations/build/component-names.js';
import type { Format } from '../../document/formats.js';
import { writeJson } from '../../document/write/json.js';
import { formatArtifact, makeArtifact, type ArtifactOptions } from '../../operations/build/artifact.js';
import { fromNative } from '../../sources/native-paths.js';
import { resolveRealPath } from '../../sources/write.js';
import { toEntry, parseEntry } from '../../workspace/entry.js';
import { createMemoryFile } from '../../workspace/files/memory-file.js';
import { findProjectRoot, openProjectAt, toProjectPath } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { resolveOutputFile, saveOutputs } from '../save.js';
import { printDiagnostics, runAndPrintFailure } from '../print.js';
import { runWithProgress, type Terminal } from '../terminal.js';

export interface ArtifactFlags extends GlobalFlags, Omit<ArtifactOptions, 'mode' | 'to' | 'namedTargets' | 'set'> {
  name?: string[];
  set?: string[];
  output?: string;
  origins?: string;
  format?: Format;
}

const STANDARD_INPUT = '<stdin>';

/** Parses the values of a flag such as `--set POINTER=TEXT`. `pattern` captures the two sides. */
function parsePairs(pairs: readonly string[], pattern: RegExp, usage: string): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value] = pattern.exec(pair) ?? [];
      if (key !== undefined && value !== undefined) return [key, value];
      throw createUsageError(`${quote(pair)} lacks a "=" between its two sides.`, `Write it as in ${usage}.`);
    }),
  );
}

function writeArtifact(
  mode: 'bundle' | 'inline',
  argument: string,
  flags: ArtifactFlags,
  terminal: Terminal,
): Promise<number> {
  const parsedEntry = parseEntry(argument, terminal.cwd);
  const isPiped = parsedEntry.name === '-';
  const options = toOpenOptions(flags, terminal, isPiped || parsedEntry.isUri ? [] : [parsedEntry.name]);
  const projectRoot = findProjectRoot(options);
  const entry = toEntry(isPiped ? { ...parsedEntry, name: STANDARD_INPUT } : parsedEntry, projectRoot);
  const file = resolveOutputFile(flags.output, terminal.cwd);
  const to = file && fromNative(projectRoot.root, resolveRealPath(file));
  const originsFile = flags.origins === undefined ? undefined : resolve(terminal.cwd, flags.origins);
  if (originsFile !== undefined && originsFile === file)
    throw createUsageError('-o and --origins name the same file.', 'Use two different files.');
  const outputPaths = [file, originsFile].flatMap((path) =>
    path === undefined ? [] : fromNative(projectRoot.root, resolveRealPath(path)),
  );
  const names = parsePairs(flags.name ?? [], /^(.+)=(.+)$/s, '--name cars/event.yaml=CarEvent');
  const set = parsePairs(flags.set ?? [], /^(.*?)=(.*)$/s, '--set /info/version=2.1');
  const namedTargets = toNamedTargets(names, projectRoot);
  const limits = { ...DEFAULT_LIMITS, ...projectRoot.file?.config.limits };
  const memory = new Map(
    isPiped ? [[toProjectPath(projectRoot, STANDARD_INPUT), createMemoryFile('', terminal.readInput(), limits)]] : [],
  );

  return runAndPrintFailure(projectRoot, terminal, 'Nothing was written.', async () => {
    const artifact = await runWithProgress(terminal, 'Reading file', (onProgress) => {
      const project = openProjectAt(projectRoot, options, { memory, generated: outputPaths, onProgress });
      return makeArtifact(project, entry, {
        ...flags,
        mode,
        to,
        namedTargets,
        set,
        withOrigins: originsFile !== undefined,
      });
    });
    const overwrittenSource = outputPaths.find((path) => artifact.files.has(path) || path === projectRoot.file?.name);
    if (overwrittenSource !== undefined)
      throw createUsageError(
        `${overwrittenSource === to ? flags.output : flags.origins} is one of the sources, and would be overwritten.`,
        `Give ${overwrittenSource === to ? '-o' : '--origins'} another file.`,
      );

    const { origins } = artifact;
    const content = formatArtifact(artifact);
    printDiagnostics(artifact.warnings, projectRoot, terminal);
    saveOutputs([
      ...(originsFile && origins ? [{ file: originsFile, content: writeJson(origins) }] : []),
      ...(file ? [{ file, content }] : []),
    ]);
    if (!file) terminal.out.write(content);
    return EXIT.ok;
  });
}

export function runBundle([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return writeArtifact('bundle', entry, flags, terminal);
}

export function runInline([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return writeArtifact('inline', entry, flags, terminal);
}
