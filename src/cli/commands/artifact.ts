import { resolve } from 'node:path';
import { usageError } from '../../base/error.js';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import type { Format } from '../../document/formats.js';
import { writeJson } from '../../document/write/json.js';
import { artifactText, makeArtifact, type ArtifactOptions } from '../../operations/build/artifact.js';
import { fromNative } from '../../sources/native-paths.js';
import { realPath } from '../../sources/write.js';
import { entryFrom, parseEntry } from '../../workspace/entry.js';
import { memoryFile } from '../../workspace/files/memory-file.js';
import { findProjectRoot, openAt, pathFromRoot } from '../../workspace/open.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { outputFile, saveOutputs } from '../save.js';
import { showDiagnostics, showingRefusal } from '../show.js';
import { withProgress, type Terminal } from '../terminal.js';

export interface ArtifactFlags extends GlobalFlags, Omit<ArtifactOptions, 'mode' | 'to'> {
  output?: string;
  origins?: string;
  format?: Format;
}

const STANDARD_INPUT = '<stdin>';

function emit(mode: 'bundle' | 'inline', argument: string, flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  const named = parseEntry(argument, terminal.cwd);
  const isPiped = named.name === '-';
  const options = openOptions(flags, terminal, isPiped || named.isUri ? [] : [named.name]);
  const projectRoot = findProjectRoot(options);
  const entry = entryFrom(isPiped ? { ...named, name: STANDARD_INPUT } : named, projectRoot);
  const file = outputFile(flags.output, terminal.cwd);
  const to = file && fromNative(projectRoot.root, realPath(file));
  const originsFile = flags.origins === undefined ? undefined : resolve(terminal.cwd, flags.origins);
  if (originsFile !== undefined && originsFile === file)
    throw usageError('-o and --origins name the same file.', 'Give each its own.');
  const written = [file, originsFile].flatMap((each) =>
    each === undefined ? [] : fromNative(projectRoot.root, realPath(each)),
  );
  const limits = { ...DEFAULT_LIMITS, ...projectRoot.file?.config.limits };
  const memory = new Map(
    isPiped ? [[pathFromRoot(projectRoot, STANDARD_INPUT), memoryFile('', terminal.readInput(), limits)]] : [],
  );

  return showingRefusal(projectRoot, terminal, 'Nothing was written.', async () => {
    const artifact = await withProgress(terminal, 'Reading file', (onProgress) => {
      const project = openAt(projectRoot, options, { memory, generated: written, onProgress });
      return makeArtifact(project, entry, { ...flags, mode, to, withOrigins: originsFile !== undefined });
    });
    const victim = written.find((path) => artifact.files.has(path) || path === projectRoot.file?.name);
    if (victim !== undefined)
      throw usageError(
        `${victim === to ? flags.output : flags.origins} is one of the sources, and would be overwritten.`,
        `Give ${victim === to ? '-o' : '--origins'} another file.`,
      );

    const { origins } = artifact;
    const content = artifactText(artifact);
    showDiagnostics(artifact.warnings, projectRoot, terminal);
    saveOutputs([
      ...(originsFile && origins ? [{ file: originsFile, content: writeJson(origins) }] : []),
      ...(file ? [{ file, content }] : []),
    ]);
    if (!file) terminal.out.write(content);
    return EXIT.ok;
  });
}

export function bundle([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return emit('bundle', entry, flags, terminal);
}

export function inline([entry = '']: string[], flags: ArtifactFlags, terminal: Terminal): Promise<number> {
  return emit('inline', entry, flags, terminal);
}
