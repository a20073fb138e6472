// Builds the outputs that the config lists, and compares them with the existing files.
import { once } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { createErrorFromDiagnostics, SchemaRefError } from '../../base/error.js';
import { getFileLocation, type Finding } from '../../check/finding.js';
import { createOutputError, type Output } from '../../config/outputs.js';
import { toLfBytes } from '../../document/encoding.js';
import { splitFragment } from '../../uri/uri.js';
import { getStringMember } from '../../document/value.js';
import { listReachedFiles } from '../../resolve/file-graph.js';
import { Resolver } from '../../resolve/resolver.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { resolveRealPath, writeFiles } from '../../sources/write.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import type { Project } from '../../workspace/project.js';
import { encodeArtifact, makeArtifact, type Artifact } from './artifact.js';
import { toNamedTargets } from './component-names.js';
import { createOwnWriteTest, recordWritten } from './written-record.js';

export interface BuiltOutput {
  output: Output;
  bytes: Uint8Array;
  /** True if the file at the output's path already has this content. */
  isCurrent: boolean;
}

export interface Build {
  built: BuiltOutput[];
  warnings: Diagnostic[];
}

/** Compares two files, ignoring line endings, because git may have checked one out with CRLF. */
export function isSameText(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(toLfBytes(left), toLfBytes(right)) === 0;
}

function readSavedOutput({ store, source }: Project, { to }: Output): Uint8Array | undefined {
  const located = store.locate(to);
  return located.status === 'file' ? source.read(located.path, Infinity) : undefined;
}

function requireValidOutputPaths(project: Project): void {
  const { settings, store, root } = project;
  const { outputs } = store.getDiscovery();
  settings.config.outputs?.forEach(({ entry }, index) => {
    const expanded = outputs.filter((output) => output.index === index);
    if (
      expanded.length > 0 &&
      expanded.every((output) => ['file', 'unstaged'].includes(store.locate(output.entry).status))
    )
      return;
    throw createOutputError(
      settings,
      { index },
      'entry',
      `The entry "${entry}" matches no file.`,
      'Correct the path. It is relative to the folder of the config file.',
    );
  });
  for (const output of outputs) {
    // Through a symlink, an output could leave the project root, and git would record a different file than was
    // written.
    if (fromNative(root, resolveRealPath(toNative(root, output.to))) === output.to) continue;
    throw createOutputError(
      settings,
      output,
      'to',
      `The output ${output.to} leads through a symbolic link.`,
      'Set "to" to a path without symbolic links.',
    );
  }
}

/** Returns a test for whether a checked file refers to the existing file at a path, by that path or by its id. */
function createUsageTest({ getGraph, store }: Project): (path: string) => boolean {
  const getUses = once(() => {
    const references = getGraph().references.filter(({ kind }) => kind !== 'example');
    const ids = references.flatMap(({ outcome }) =>
      outcome.status === 'failed' && outcome.code === 'unresolved-document' ? [outcome.uri] : [],
    );
    return { paths: new Set(references.flatMap(listReachedFiles)), missingIds: new Set(ids) };
  });
  return (path) => {
    const [root] = store.readContent(path).roots;
    const [id] = splitFragment(getStringMember(root, '$id') ?? getStringMember(root, 'id') ?? '');
    return getUses().paths.has(path) || getUses().missingIds.has(id);
  };
}

/** Throws if an output would replace a source, or a file not written by us that is referenced or may be an entry. */
function requireNoSourceOverwritten(
  project: Project,
  built: readonly BuiltOutput[],
  sources: ReadonlySet<string>,
): void {
  const { settings, store, git, root } = project;
  const lowerCaseSources = new Set(Array.from(sources, (path) => path.toLowerCase()));
  const isOwnWrite = git && createOwnWriteTest(git);
  const hasForeignContent = (output: Output): boolean => {
    const content = readSavedOutput(project, output);
    return content !== undefined && !isOwnWrite?.({ file: toNative(root, output.to), content });
  };
  const isInUse = createUsageTest(project);
  const replaced = built.filter(({ isCurrent }) => !isCurrent).map(({ output }) => output);
  const handWritten = replaced.find((output) => output.mayBeEntry && hasForeignContent(output));
  if (handWritten)
    throw createOutputError(
      settings,
      handWritten,
      'entry',
      `The output ${handWritten.to} would overwrite a file that this glob names as an entry.`,
      'Narrow the glob, or write the outputs to another folder.',
    );
  const overwritten =
    store.getDiscovery().outputs.find(({ to }) => lowerCaseSources.has(to.toLowerCase())) ??
    replaced.find((output) => hasForeignContent(output) && isInUse(output.to));
  if (!overwritten) return;
  const hint = 'Write it somewhere else, or point the reference at the real source.';
  throw createOutputError(
    settings,
    overwritten,
    'to',
    `The output ${overwritten.to} would overwrite a source: a reference leads to it.`,
    hint,
  );
}

export function makeOutputArtifact(project: Project, output: Output, resolvers?: Map<string, Resolver>): Artifact {
  const { entry, fragment, config, to, originsFor } = output;
  const namedTargets = toNamedTargets(config.names, { root: project.root, cwd: project.root });
  const options = { ...config, namedTargets, to: originsFor ?? to, withOrigins: originsFor !== undefined };
  return makeArtifact(project, { path: entry, fragment }, options, resolvers);
}

/** Builds the outputs in memory, and writes nothing. If any fails, throws one error with the findings of all. */
export function buildOutputs(
  project: Project,
  outputs: readonly Output[] = project.store.getDiscovery().outputs,
): Build {
  requireValidOutputPaths(project);
  const resolvers = new Map<string, Resolver>();
  const diagnostics = new Map<string, Diagnostic>();
  const addDiagnostic = (diagnostic: Diagnostic): void => {
    diagnostics.set(`${diagnostic.file}:${diagnostic.line}:${diagnostic.column}:${diagnostic.code}`, diagnostic);
  };
  const sources = new Set<string>();
  const built = outputs.flatMap((output): BuiltOutput[] => {
    try {
      const artifact = makeOutputArtifact(project, output, resolvers);
      artifact.warnings.forEach(addDiagnostic);
      for (const path of artifact.files) sources.add(path);
      const bytes = encodeArtifact(artifact.origins ? { value: artifact.origins, format: 'json' } : artifact);
      const saved = readSavedOutput(project, output);
      return [{ output, bytes, isCurrent: saved !== undefined && isSameText(saved, bytes) }];
    } catch (error) {
      if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
      error.diagnostics.forEach(addDiagnostic);
      return [];
    }
  });
  if (built.length < outputs.length) throw createErrorFromDiagnostics([...diagnostics.values()]);
  requireNoSourceOverwritten(project, built, sources);
  return { built, warnings: [...diagnostics.values()] };
}

export function diagnoseStaleOutputs(project: Project, stale: readonly BuiltOutput[]): Diagnostic[] {
  const findings = stale.map(({ output }): Finding => {
    const state =
      project.store.locate(output.to).status === 'file'
        ? `differs from what ${output.entry} builds`
        : 'has not been built';
    const hint = 'Run "schema-ref build" and commit the result.';
    return {
      code: 'stale-output',
      message: `${output.to} ${state}.`,
      hint,
      location: { ...getFileLocation(output.to), offset: 0 },
    };
  });
  return new Diagnoser(project).diagnose(findings).map(({ excerpt: _, ...diagnostic }) => diagnostic);
}

export function writeOutputs({ root, git }: Project, built: readonly BuiltOutput[]): void {
  const writes = built.map(({ output, bytes }) => ({ file: toNative(root, output.to), content: bytes }));
  writeFiles(writes);
  if (git) recordWritten(git, writes);
}
