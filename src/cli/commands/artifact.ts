import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { usageError } from '../../base/error.js';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import type { Format } from '../../document/content.js';
import { artifactText, makeArtifact, type ArtifactOptions } from '../../operations/build/artifact.js';
import { fromNative } from '../../sources/native-paths.js';
import { realPath, writeFiles } from '../../sources/write.js';
import { entryFrom, parseEntry } from '../../workspace/entry-syntax.js';
import { memoryFile } from '../../workspace/memory-file.js';
import { findProjectRoot, openAt, pathFromRoot } from '../../workspace/open.js';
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
  const projectRoot = findProjectRoot(options);
  const entry = entryFrom(isPiped ? { ...written, name: STANDARD_INPUT } : written, projectRoot);
  const file =
    flags.output === undefined || flags.output === '-' || flags.output === '/dev/stdout'
      ? undefined
      : resolve(terminal.cwd, flags.output);
  const to = file && fromNative(projectRoot.root, realPath(file));
  const limits = { ...DEFAULT_LIMITS, ...projectRoot.file?.config.limits };
  const memory = new Map(
    isPiped ? [[pathFromRoot(projectRoot, STANDARD_INPUT), memoryFile('', terminal.readInput(), limits)]] : [],
  );

  return showingRefusal(projectRoot, terminal, 'Nothing was written.', async () => {
    const artifact = await withProgress(terminal, 'Reading file', (onProgress) => {
      const project = openAt(projectRoot, options, { memory, generated: to ? [to] : [], onProgress });
      return makeArtifact(project, entry, { ...flags, mode, to });
    });
    if (to !== undefined && (artifact.files.has(to) || to === projectRoot.file?.name)) {
      throw usageError(`${flags.output} is one of the sources, and would be overwritten.`, 'Give -o another file.');
    }
    const text = artifactText(artifact);
    showDiagnostics(artifact.warnings, projectRoot, terminal);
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
