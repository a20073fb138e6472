// Builds the config's outputs, and compares them with what is there.
import { once } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { errorFromDiagnostics, SchemaRefError } from '../../base/error.js';
import { locationOfFile, type Finding } from '../../check/finding.js';
import { outputError, type Output } from '../../config/outputs.js';
import { bytesWithLf } from '../../document/encoding.js';
import { splitFragment } from '../../uri/uri.js';
import { stringMember } from '../../document/value.js';
import { filesBehind } from '../../resolve/file-graph.js';
import { Resolver } from '../../resolve/resolver.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { realPath, writeFiles } from '../../sources/write.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import type { Project } from '../../workspace/project.js';
import { artifactBytes, makeArtifact } from './artifact.js';
import { ownWritings, recordWritten } from './written-record.js';

export interface BuiltOutput {
  output: Output;
  bytes: Uint8Array;
  /** Whether the source already holds this content at the output's path. */
  isCurrent: boolean;
}

export interface Build {
  built: BuiltOutput[];
  warnings: Diagnostic[];
}

/** Git may have checked a file out with CRLF. */
export function isSameText(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(bytesWithLf(left), bytesWithLf(right)) === 0;
}

function savedOutput({ store, source }: Project, { to }: Output): Uint8Array | undefined {
  const located = store.locate(to);
  return located.status === 'file' ? source.read(located.path, Infinity) : undefined;
}

function requireEntries(project: Project): void {
  const { settings, store, root } = project;
  const { outputs } = store.discovery();
  settings.config.outputs?.forEach(({ entry }, index) => {
    const own = outputs.filter((output) => output.index === index);
    if (own.length > 0 && own.every((output) => ['file', 'unstaged'].includes(store.locate(output.entry).status)))
      return;
    throw outputError(
      settings,
      { index },
      'entry',
      `The entry "${entry}" matches no file.`,
      'Correct it. It starts at the folder of the config.',
    );
  });
  for (const output of outputs) {
    // Through a link it could leave the root, and git would record another file than the one written.
    if (fromNative(root, realPath(toNative(root, output.to))) === output.to) continue;
    throw outputError(
      settings,
      output,
      'to',
      `The output ${output.to} leads through a symbolic link.`,
      'Write it somewhere else.',
    );
  }
}

/** Whether checked files use the file that is at a path now, by that path or by its id. */
function useChecker({ graph, store }: Project): (path: string) => boolean {
  const uses = once(() => {
    const references = graph().references.filter(({ kind }) => kind !== 'example');
    const ids = references.flatMap(({ outcome }) =>
      outcome.status === 'failed' && outcome.code === 'unresolved-document' ? [outcome.uri] : [],
    );
    return { paths: new Set(references.flatMap(filesBehind)), missingIds: new Set(ids) };
  });
  return (path) => {
    const [root] = store.content(path).roots;
    const [id] = splitFragment(stringMember(root, '$id') ?? stringMember(root, 'id') ?? '');
    return uses().paths.has(path) || uses().missingIds.has(id);
  };
}

function refuseOverwritingSources(project: Project, built: readonly BuiltOutput[], sources: ReadonlySet<string>): void {
  const { settings, store, git, root } = project;
  const folded = new Set(Array.from(sources, (path) => path.toLowerCase()));
  const isOurs = git && ownWritings(git);
  const isForeign = (output: Output): boolean => {
    const content = savedOutput(project, output);
    return content !== undefined && !isOurs?.({ file: toNative(root, output.to), content });
  };
  const isInUse = useChecker(project);
  const replaced = built.filter(({ isCurrent }) => !isCurrent).map(({ output }) => output);
  const handWritten = replaced.find((output) => output.mayBeEntry && isForeign(output));
  if (handWritten)
    throw outputError(
      settings,
      handWritten,
      'entry',
      `The output ${handWritten.to} would overwrite a file that this glob names as an entry.`,
      'Narrow the glob, or write the outputs to another folder.',
    );
  const victim =
    store.discovery().outputs.find(({ to }) => folded.has(to.toLowerCase())) ??
    replaced.find((output) => isForeign(output) && isInUse(output.to));
  if (!victim) return;
  const hint = 'Write it somewhere else, or point the reference at the real source.';
  throw outputError(
    settings,
    victim,
    'to',
    `The output ${victim.to} would overwrite a source: a reference leads to it.`,
    hint,
  );
}

/** Makes the texts and writes nothing. If any output is refused, the error holds the findings of all. */
export function buildOutputs(project: Project, outputs: readonly Output[] = project.store.discovery().outputs): Build {
  requireEntries(project);
  const resolvers = new Map<string, Resolver>();
  const diagnostics = new Map<string, Diagnostic>();
  const note = (each: Diagnostic): unknown =>
    diagnostics.set(`${each.file}:${each.line}:${each.column}:${each.code}`, each);
  const sources = new Set<string>();
  const built = outputs.flatMap((output): BuiltOutput[] => {
    try {
      const artifact = makeArtifact(
        project,
        { path: output.entry, fragment: output.fragment },
        { ...output.config, to: output.describes ?? output.to, withOrigins: output.describes !== undefined },
        resolvers,
      );
      artifact.warnings.forEach(note);
      for (const path of artifact.files) sources.add(path);
      const bytes = artifactBytes(artifact.origins ? { value: artifact.origins, format: 'json' } : artifact);
      const saved = savedOutput(project, output);
      return [{ output, bytes, isCurrent: saved !== undefined && isSameText(saved, bytes) }];
    } catch (error) {
      if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
      error.diagnostics.forEach(note);
      return [];
    }
  });
  if (built.length < outputs.length) throw errorFromDiagnostics([...diagnostics.values()]);
  refuseOverwritingSources(project, built, sources);
  return { built, warnings: [...diagnostics.values()] };
}

export function staleDiagnostics(project: Project, stale: readonly BuiltOutput[]): Diagnostic[] {
  const findings = stale.map(({ output }): Finding => {
    const state =
      project.store.locate(output.to).status === 'file' ? `is not what ${output.entry} builds` : 'has not been built';
    const hint = 'Run "schema-ref build" and commit the result.';
    return {
      code: 'stale-output',
      message: `${output.to} ${state}.`,
      hint,
      location: { ...locationOfFile(output.to), offset: 0 },
    };
  });
  return new Diagnoser(project).diagnose(findings).map(({ excerpt: _, ...diagnostic }) => diagnostic);
}

export function writeOutputs({ root, git }: Project, built: readonly BuiltOutput[]): void {
  const writes = built.map(({ output, bytes }) => ({ file: toNative(root, output.to), content: bytes }));
  writeFiles(writes);
  if (git) recordWritten(git, writes);
}
