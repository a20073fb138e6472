import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Format } from '../../document/content.js';
import { usageError } from '../../base/error.js';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { artifactText, makeArtifact, type ArtifactOptions } from '../../operations/build/artifact.js';
import { entryFrom, parseEntry } from '../../workspace/entry-syntax.js';
import { findHome, openAt, pathFromRoot } from '../../workspace/open.js';
import { memoryFile } from '../../workspace/memory-file.js';
import { fromNative } from '../../sources/native-paths.js';
import { realLocation, writeFiles } from '../../sources/write.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { showDiagnostics, showingRefusal } from '../show.js';
import { withProgress, type Terminal } from '../terminal.js';

export interface ArtifactFlags extends GlobalFlags, Omit<ArtifactOptions, 'mode' | 'to'> {
  output?: string;
  format?: Format;
}

const STANDARD_INPUT = '<stdin>';

function save(file: string, text: string): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw usageError(`${file} is a folder.`, 'Give -o the name of a file.');
  // A device or a pipe cannot be replaced, only written to.
  if (stats && !stats.isFile()) writeFileSync(file, text);
  else writeFiles([{ file, content: text }]);
}

function emit(mode: 'bundle' | 'inline', argument: string, flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  const written = parseEntry(argument, terminal.cwd);
  const isPiped = written.name === '-';
  const options = openOptions(flags, terminal, isPiped || written.isUri ? [] : [written.name]);
  const home = findHome(options);
  const entry = entryFrom(isPiped ? { ...written, name: STANDARD_INPUT } : written, home);
  const file =
    flags.output === undefined || flags.output === '-' || flags.output === '/dev/stdout'
      ? undefined
      : resolve(terminal.cwd, flags.output);
  const to = file && fromNative(home.root, realLocation(file));
  const limits = { ...DEFAULT_LIMITS, ...home.file?.config.limits };
  const memory = new Map(
    isPiped ? [[pathFromRoot(home, STANDARD_INPUT), memoryFile('', terminal.readInput(), limits)]] : [],
  );

  return showingRefusal(home, terminal, 'Nothing was written.', async () => {
    const artifact = await withProgress(terminal, 'Reading file', (onProgress) => {
      const workspace = openAt(home, options, { memory, generated: to ? [to] : [], onProgress });
      return makeArtifact(workspace, entry, { ...flags, mode, to });
    });
    if (to !== undefined && (artifact.files.has(to) || to === home.file?.name)) {
      throw usageError(`${flags.output} is one of the sources, and would be overwritten.`, 'Give -o another file.');
    }
    const text = artifactText(artifact);
    showDiagnostics(artifact.warnings, home, terminal);
    if (file) save(file, text);
    else terminal.out.write(text);
    return EXIT.ok;
  });
}

export function bundle([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return emit('bundle', entry, flags, terminal);
}

export function inline([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return emit('inline', entry, flags, terminal);
}
