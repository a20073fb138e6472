// Makes one bundle or inlined schema from a project.
import { v5 as uuidFromName } from 'uuid';
import { compareStrings, getOrInsert } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { createErrorFromDiagnostics, createUsageError } from '../../base/error.js';
import { getNodeLocation } from '../../check/finding.js';
import { toExternalPrefix } from '../../config/settings.js';
import type { BundleOptions, InlineOptions } from '../../config/types.js';
import { detectFormat, type Format } from '../../document/formats.js';
import { getDirectory } from '../../uri/paths.js';
import type { Tags } from '../../document/parse/syntax.js';
import { createObject, type Json } from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import { writeYaml } from '../../document/write/yaml.js';
import { bundle, type BundleSettings } from '../../emit/bundle.js';
import { inline } from '../../emit/inline.js';
import { transferYamlTags, collectOrigins } from '../../emit/verify/provenance.js';
import { EmitError, createEmitError, type EmitContext, type EmitResult } from '../../emit/source-reader.js';
import type { Pair } from '../../emit/verify/verifier.js';
import { verifyArtifact } from '../../emit/verify/verify.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import type { Entry } from '../../workspace/entry.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import type { Project } from '../../workspace/project.js';
import {
  createProfileAdapter,
  createDialectWarningAdapter,
  createSourceFinder,
  type Adapter,
  type Adaptation,
} from './adapters.js';
import { followApiAlias } from './api-alias.js';
import { parseTargetDialect, parseWithId, toInlineSettings } from './artifact-options.js';
import { buildWithTags } from './tagged-artifact.js';
import { TaggingResolver } from './tagging-resolver.js';

export interface ArtifactOptions extends BundleOptions, InlineOptions {
  mode?: 'bundle' | 'inline';
  format?: Format | undefined;
  external?: string[];
  /** Where the artifact will be saved, from the project root. Sets the format and the base of relative URLs. */
  to?: string | undefined;
  /** Also compute `Artifact.origins`: where each copied target came from. */
  withOrigins?: boolean;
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
}

interface EmitOptions extends Pick<ArtifactOptions, 'to' | 'format' | 'withOrigins'> {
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

/** Runs `emit`, verifies the result, then applies the adapter. Errors are thrown as one `SchemaRefError`. */
export function emitAndVerify(
  project: Project,
  projectResolver: Resolver,
  entry: TypedNode,
  { to, format = 'json', withOrigins = false, adapt, reportAt = entry }: EmitOptions,
  emit: (context: EmitContext) => EmitResult,
): Artifact {
  const { limits, rules } = project.settings;
  const { heap } = project.store;
  heap.beforeBuildingOutput();
  const resolver = projectResolver.scopeToEntries([entry]);
  const diagnoser = new Diagnoser(project, { resolver });
  try {
    const outputDirectory = getDirectory(to ?? getDocument(entry).path);
    const { value, findings, files, allowedDifferences } = emit({
      resolver,
      limits,
      outputDirectory,
      onMeasured: (bytes) => heap.beforeBuildingOutput(bytes),
      isTolerated: (code, path) => rules.getSeverity(code, path) !== 'error',
    });
    const { registry } = resolver;
    const hasTags = [...files].some((path) => registry.store.readContent(path).tags);
    const verified = verifyArtifact(
      entry,
      value,
      allowedDifferences,
      resolver,
      outputDirectory,
      hasTags || withOrigins,
    );
    if ('finding' in verified) throw new EmitError([verified.finding]);
    // Verifies again to collect the pairs of source and copy. It runs only if the adapter has a finding to locate.
    const collectPairs = (): readonly Pair[] => {
      const result = verifyArtifact(entry, value, allowedDifferences, resolver, outputDirectory, true);
      return 'pairs' in result ? result.pairs : [];
    };
    const adapted: Adaptation = adapt?.(value, createSourceFinder(collectPairs, reportAt)) ?? { value, findings: [] };
    const { tags, findings: tagFindings } = transferYamlTags(hasTags ? verified.pairs : [], registry, format);
    const diagnostics = diagnoser.diagnose([
      ...findings,
      ...verified.nameFindings,
      ...tagFindings,
      ...adapted.findings,
    ]);
    if (diagnostics.some(({ severity }) => severity === 'error')) throw createErrorFromDiagnostics(diagnostics);
    return {
      value: adapted.value,
      nulls: adapted.nulls,
      format,
      files,
      tags,
      warnings: diagnostics,
      ...(withOrigins && { origins: buildOriginsDocument(collectOrigins(verified.pairs), diagnoser) }),
    };
  } catch (error) {
    throw error instanceof EmitError ? createErrorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}

function toBundleSettings(options: ArtifactOptions, entry: TypedNode): BundleSettings {
  const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
  return {
    withoutId,
    prune,
    flatten,
    explicitDialects,
    getDefinitionKey: (id) => (definitionNames === 'uuid' ? uuidFromName(id, uuidFromName.URL) : id),
    withId: parseWithId(options, entry),
    as: parseTargetDialect(options, entry),
    namesByTitle: options.componentNames === 'title',
  };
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
  const content = resolver.registry.store.readContent(path);

  const profile = options.mode === 'inline' ? options.for : undefined;
  if (profile && options.withOrigins)
    throw createUsageError(
      'Origins are not available with a profile, because it reshapes the schema.',
      'Leave out either the origins or the profile.',
    );
  let adapt: Adapter | undefined;
  if (profile) adapt = createProfileAdapter(profile, options);
  else if (options.as === undefined) adapt = createDialectWarningAdapter(node);
  const format = options.format ?? detectFormat(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json');
  const emitOptions = { ...options, to: options.to ?? path, format, adapt, reportAt: node };
  const build = (buildResolver: Resolver, start: TypedNode): Artifact =>
    emitAndVerify(project, buildResolver, start, emitOptions, (context) => {
      if (content.roots.length > 1 && !named.parent) {
        const message = `The file holds ${content.roots.length} YAML documents, but an artifact can hold only one.`;
        throw createEmitError(
          'cannot-preserve',
          named,
          message,
          'Split the file, or name a fragment of its first document.',
        );
      }
      return options.mode === 'inline'
        ? inline(start, toInlineSettings(options, node), context)
        : bundle(start, toBundleSettings(options, node), context);
    });
  const artifact = profile
    ? buildWithTags(
        project,
        new TaggingResolver(resolver.scopeToEntries([node]), node.resource.index.root),
        node,
        build,
      )
    : build(resolver, node);
  return { ...artifact, files: new Set([...aliasFiles, ...artifact.files]) };
}
