// Makes one bundle or inlined schema from a project.
import { compareStrings, getOrInsert } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { createErrorFromDiagnostics, createUsageError } from '../../base/error.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import type { BundleOptions, InlineOptions } from '../../config/types.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import { detectFormat, type Format } from '../../document/formats.js';
import { createObject, type Json } from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import { writeYaml } from '../../document/write/yaml.js';
import { bundle } from '../../emit/bundle.js';
import { inline } from '../../emit/inline.js';
import { createEmitError, EmitError, type EmitResult } from '../../emit/source-reader.js';
import { collectOrigins, transferYamlTags } from '../../emit/verify/provenance.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { getDirectory } from '../../uri/paths.js';
import type { Entry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';
import { createDialectWarningAdapter, createProfileAdapter, type Adaptation, type Adapter } from './adapters.js';
import { followApiAlias } from './api-alias.js';
import { toBundleSettings, toInlineSettings, toSubsetBundleSettings } from './artifact-options.js';
import { resolveNames, type NamedTarget } from './component-names.js';
import { setValues } from './set-values.js';
import { createSourceFinder, runEmitter, type Emitter, type Stage } from './stage.js';
import { continueFromSubset, makeSubset, parseSelectors } from './subset-stage.js';
import { buildWithTags } from './tagged-artifact.js';
import { TaggingResolver } from './tagging-resolver.js';
import { toExternalPrefix } from '../../config/settings.js';
import type { Tags } from '../../document/parse/syntax.js';

export interface ArtifactOptions extends Omit<BundleOptions & InlineOptions, 'names'> {
  mode?: 'bundle' | 'inline';
  format?: Format | undefined;
  external?: string[];
  /** The option `names`, parsed. */
  namedTargets?: readonly NamedTarget[];
  /** Where the artifact will be saved, from the project root. Sets the format and the base of relative URLs. */
  to?: string | undefined;
  /** Also compute `Artifact.origins`: where each copied target came from. */
  withOrigins?: boolean;
  /** Make a component of each target, even of one that lies inside another component. */
  pointsAtWholeComponents?: boolean;
}

export interface Artifact {
  value: Json;
  format: Format;
  warnings: Diagnostic[];
  /** The source files that the artifact was made from. */
  files: Set<string>;
  tags?: Tags;
  /** The content of the file that `--origins` names. */
  origins?: Json;
  nulls?: Adaptation['nulls'];
  /** For a whole bundle whose references are all `#/...`: lists its components with their sources. */
  listComponents?: EmitResult['listComponents'];
}

interface EmitOptions extends Pick<ArtifactOptions, 'to' | 'format' | 'withOrigins' | 'set'> {
  adapt?: Adapter | undefined;
  /** Where to report the adapter's findings if the entry is not in a file, such as the input schema of a tool. */
  reportAt?: TypedNode;
}

export function formatArtifact({ value, format, tags }: Pick<Artifact, 'value' | 'format' | 'tags'>): string {
  return format === 'json' ? writeJson(value) : writeYaml(value, tags);
}

export function encodeArtifact(artifact: Pick<Artifact, 'value' | 'format' | 'tags'>): Uint8Array {
  return new TextEncoder().encode(formatArtifact(artifact));
}

function buildOriginsDocument(origins: ReadonlyMap<string, TypedNode>, diagnoser: Diagnoser): Json {
  const entries = [...origins]
    .sort(([a], [b]) => compareStrings(a, b))
    .map(([pointer, node]): [string, Json] => {
      const { line } = diagnoser.getPosition({ ...getNodeLocation(node), atKey: true });
      return [pointer, createObject(['file', getDocument(node).path], ['pointer', getPointer(node)], ['line', line])];
    });
  return createObject(['version', 1], ['origins', new Map(entries)]);
}

/** Runs `work`, and throws the findings of an `EmitError` as one `SchemaRefError`. */
function runWithDiagnostics<Result>(diagnoser: Diagnoser, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof EmitError ? createErrorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}

/** Applies the adapter and `set` to the last stage, and collects the warnings. Throws if one of those is an error. */
function finishArtifact(
  project: Project,
  { value: verified, findings, files, getPairs }: Stage,
  { format = 'json', withOrigins = false, adapt, reportAt, set = {} }: EmitOptions & { reportAt: TypedNode },
  diagnoser: Diagnoser,
): Artifact {
  const store = project.store.toExactStore();
  const adapted: Adaptation = adapt?.(verified, createSourceFinder(getPairs, reportAt)) ?? {
    value: verified,
    findings: [],
  };
  const value = setValues(adapted.value, set, project.settings.limits.nesting);
  const hasTags = [...files].some((path) => store.readContent(path).tags);
  const isSet = (pointer: string): boolean => Object.keys(set).some((each) => `${pointer}/`.startsWith(`${each}/`));
  const pairs = hasTags || withOrigins ? getPairs().filter(({ copy }) => !isSet(getPointer(copy))) : [];
  // A profile reshapes the schema, so the positions of the pairs hold only in what it was given.
  const tagged = adapted.value === verified ? value : verified;
  const { tags, findings: tagFindings } = transferYamlTags(hasTags ? pairs : [], store, tagged, format);
  const warnings = diagnoser.diagnose([...findings, ...tagFindings, ...adapted.findings]);
  if (warnings.some(({ severity }) => severity === 'error')) throw createErrorFromDiagnostics(warnings);
  const origins = withOrigins && { origins: buildOriginsDocument(collectOrigins(pairs), diagnoser) };
  return { value, nulls: adapted.nulls, format, files, tags, warnings, ...origins };
}

/** Runs `emit`, verifies the result, then applies the adapter. Errors are thrown as one `SchemaRefError`. */
export function emitAndVerify(
  project: Project,
  resolver: Resolver,
  entry: TypedNode,
  options: EmitOptions,
  emit: Emitter,
): Artifact {
  const diagnoser = new Diagnoser(project, { resolver: resolver.scopeToEntries([entry]) });
  return runWithDiagnostics(diagnoser, () => {
    const stage = runEmitter(project, resolver, entry, getDirectory(options.to ?? getDocument(entry).path), emit);
    return finishArtifact(project, stage, { reportAt: entry, ...options }, diagnoser);
  });
}

function chooseAdapter(options: ArtifactOptions, entry: TypedNode): Adapter | undefined {
  if (options.mode !== 'inline' || !options.for)
    return options.as === undefined ? createDialectWarningAdapter(entry) : undefined;
  if (options.withOrigins)
    throw createUsageError(
      'Origins are not available with a profile, because it reshapes the schema.',
      'Leave out either the origins or the profile.',
    );
  return createProfileAdapter(options.for, options);
}

function requireOneDocument({ registry }: Resolver, entry: TypedNode): void {
  const { roots } = registry.store.readContent(getDocument(entry).path);
  if (roots.length <= 1 || entry.parent) return;
  const message = `The file holds ${roots.length} YAML documents, but an artifact can hold only one.`;
  throw createEmitError('cannot-preserve', entry, message, 'Split the file, or name a fragment of its first document.');
}

/** Runs the stages that the options ask for. `options.to` is set. Throws an `EmitError` or a `SchemaRefError`. */
function buildStages(
  project: Project,
  resolver: Resolver,
  entry: TypedNode,
  options: ArtifactOptions,
  diagnoser: Diagnoser,
): Artifact {
  const outputDirectory = getDirectory(options.to ?? '');
  const emitOptions = { ...options, adapt: chooseAdapter(options, entry), reportAt: entry };
  const finish = (stage: Stage): Artifact => finishArtifact(project, stage, emitOptions, diagnoser);
  const chosenNames = resolveNames(project, resolver, entry, options.namedTargets ?? []);
  const selectors = parseSelectors(options, entry);
  const inlineSettings = options.mode === 'inline' ? toInlineSettings(options, entry) : undefined;
  const runBundler = () => {
    const settings = (selectors ? toSubsetBundleSettings : toBundleSettings)(options, entry, chosenNames);
    return runEmitter(project, resolver, entry, outputDirectory, (context) => bundle(entry, settings, context));
  };
  const subset =
    selectors && makeSubset(runBundler(), selectors, { entry, registry: resolver.registry, outputDirectory });
  if (!inlineSettings) {
    if (subset) return finish(subset);
    const whole = runBundler();
    return { ...finish(whole), listComponents: whole.listComponents };
  }

  const runInliner = (inputResolver: Resolver, start: TypedNode): Artifact => {
    // The components of a subset have their names already.
    const settings = subset ? inlineSettings : { ...inlineSettings, chosenNames };
    const run = (): Stage =>
      runEmitter(project, inputResolver, start, outputDirectory, (context) => inline(start, settings, context));
    return runWithDiagnostics(diagnoser, () => finish(subset ? continueFromSubset(subset, run) : run()));
  };
  const input = subset?.document ?? { resolver, root: entry };
  if (!options.for) return runInliner(input.resolver, input.root);
  const diagnose = (findings: Finding[]): Diagnostic[] =>
    diagnoser.diagnose(subset ? findings.map(subset.toSourceFinding) : findings);
  const tagging = new TaggingResolver(input.resolver.scopeToEntries([input.root]), input.root.resource.index.root);
  return buildWithTags(tagging, input.root, runInliner, diagnose);
}

/** Bundles or inlines `entry`. Share one `resolvers` map between artifacts, so that ids are indexed only once. */
export function makeArtifact(
  project: Project,
  entry: Entry,
  options: ArtifactOptions,
  resolvers = new Map<string, Resolver>(),
): Artifact {
  const { settings } = project;
  const external = (options.external ?? []).map((prefix) => toExternalPrefix(prefix, settings.rootUri));
  const resolver = getOrInsert(resolvers, external.join('\0'), () =>
    project.createArtifactResolver({ external: [...settings.external, ...external] }),
  );
  const named = resolveEntry(project, resolver, entry);
  const { node, aliasFiles } = followApiAlias(project, resolver, named);
  const { path } = getDocument(named);
  const sourceFormat = resolver.registry.store.readContent(path).format === 'yaml' ? 'yaml' : 'json';
  const format = options.format ?? detectFormat(options.to ?? '') ?? sourceFormat;
  const diagnoser = new Diagnoser(project, { resolver: resolver.scopeToEntries([node]) });
  const artifact = runWithDiagnostics(diagnoser, () => {
    requireOneDocument(resolver, named);
    return buildStages(project, resolver, node, { ...options, to: options.to ?? path, format }, diagnoser);
  });
  return { ...artifact, files: new Set([...aliasFiles, ...artifact.files]) };
}
