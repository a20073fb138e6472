// Makes one bundle or inlined schema from a project.
import { v5 as uuidFromName } from 'uuid';
import { compareText, remember } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import { errorFromDiagnostics, usageError } from '../../base/error.js';
import { locationOfNode } from '../../check/finding.js';
import { externalPrefix } from '../../config/settings.js';
import type { BundleOptions, InlineOptions } from '../../config/types.js';
import { formatOf, type Format } from '../../document/formats.js';
import { folderOf } from '../../uri/paths.js';
import type { Tags } from '../../document/parse/syntax.js';
import { objectOf, type Json } from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import { writeYaml } from '../../document/write/yaml.js';
import { bundle } from '../../emit/bundle.js';
import { inline } from '../../emit/inline.js';
import { carryTags, originsOf } from '../../emit/verify/provenance.js';
import { Refusal, refusal, type EmitContext, type Emitted } from '../../emit/source-reader.js';
import type { Pair } from '../../emit/verify/comparison.js';
import { verifyArtifact } from '../../emit/verify/verify.js';
import type { Resolver } from '../../resolve/resolver.js';
import { documentOf, pointerOf, type TypedNode } from '../../resolve/typed-node.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import type { Entry } from '../../workspace/entry.js';
import { nodeOfEntry } from '../../diagnose/resolve-entry.js';
import type { Project } from '../../workspace/project.js';
import { fittingTo, misreadingWarning, sourceFinder, type Adapt, type Adaptation } from './adapting.js';
import { dialectAskedFor, inlineSettings } from './artifact-options.js';

export interface ArtifactOptions extends BundleOptions, InlineOptions {
  mode?: 'bundle' | 'inline';
  format?: Format | undefined;
  external?: string[];
  /** Where it will be saved, from the root. Decides the format, and what relative links start from. */
  to?: string | undefined;
  /** Also work out where each target came from. */
  withOrigins?: boolean;
}

export interface Artifact {
  value: Json;
  format: Format;
  /** What did not stop it. */
  warnings: Diagnostic[];
  /** The files that it was made from. */
  files: Set<string>;
  tags?: Tags;
  /** The content of the file that `--origins` names. */
  origins?: Json;
  nulls?: Adaptation['nulls'];
}

interface EmitOptions extends Pick<ArtifactOptions, 'to' | 'format' | 'withOrigins'> {
  adapt?: Adapt | undefined;
  /** Where to report on an entry that stands in no file. */
  standsFor?: TypedNode;
}

export function artifactText({ value, format, tags }: Pick<Artifact, 'value' | 'format' | 'tags'>): string {
  return format === 'json' ? writeJson(value) : writeYaml(value, tags);
}

export function artifactBytes(artifact: Pick<Artifact, 'value' | 'format' | 'tags'>): Uint8Array {
  return new TextEncoder().encode(artifactText(artifact));
}

function originsDocument(origins: ReadonlyMap<string, TypedNode>, diagnoser: Diagnoser): Json {
  const entries = [...origins]
    .sort(([a], [b]) => compareText(a, b))
    .map(([pointer, node]): [string, Json] => {
      const { line } = diagnoser.positionOf({ ...locationOfNode(node), atKey: true });
      return [pointer, objectOf(['file', documentOf(node).path], ['pointer', pointerOf(node)], ['line', line])];
    });
  return objectOf(['version', 1], ['origins', new Map(entries)]);
}

/** Runs an emitter on `entry`, and verifies the result. A refusal becomes the one error type, with every finding that led to it. */
export function emitFrom(
  project: Project,
  general: Resolver,
  entry: TypedNode,
  { to, format = 'json', withOrigins = false, adapt, standsFor = entry }: EmitOptions,
  emit: (context: EmitContext) => Emitted,
): Artifact {
  const { limits, rules } = project.settings;
  const { heap } = project.store;
  heap.beforeBuildingOutput();
  const resolver = general.forEntries([entry]);
  const diagnoser = new Diagnoser(project, { resolver });
  try {
    const outputFolder = folderOf(to ?? documentOf(entry).path);
    const { value, findings, files, terms } = emit({
      resolver,
      limits,
      outputFolder,
      onMeasured: (bytes) => heap.beforeBuildingOutput(bytes),
      tolerates: (code, path) => rules.severity(code, path) !== 'error',
    });
    const { registry } = resolver;
    const hasTags = [...files].some((path) => registry.store.content(path).tags);
    const verified = verifyArtifact(entry, value, terms, resolver, outputFolder, hasTags || withOrigins);
    if ('finding' in verified) throw new Refusal([verified.finding]);
    const allPairs = (): readonly Pair[] => {
      const again = verifyArtifact(entry, value, terms, resolver, outputFolder, true);
      return 'pairs' in again ? again.pairs : [];
    };
    const adapted: Adaptation = adapt?.(value, sourceFinder(allPairs, standsFor)) ?? { value, findings: [] };
    const { tags, findings: dropped } = carryTags(hasTags ? verified.pairs : [], registry, format);
    const diagnostics = diagnoser.diagnose([...findings, ...dropped, ...adapted.findings]);
    if (diagnostics.some(({ severity }) => severity === 'error')) throw errorFromDiagnostics(diagnostics);
    return {
      value: adapted.value,
      nulls: adapted.nulls,
      format,
      files,
      tags,
      warnings: diagnostics,
      ...(withOrigins && { origins: originsDocument(originsOf(verified.pairs), diagnoser) }),
    };
  } catch (error) {
    throw error instanceof Refusal ? errorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}

/** Pass the same `resolvers` for many artifacts, so that ids are indexed once. */
export function makeArtifact(
  project: Project,
  entry: Entry,
  options: ArtifactOptions,
  resolvers = new Map<string, Resolver>(),
): Artifact {
  const { settings } = project;
  const external = (options.external ?? []).map((prefix) => externalPrefix(prefix, settings.rootUri));
  const resolver = remember(resolvers, external.join('\0'), () =>
    project.exactResolver({ external: [...settings.external, ...external] }),
  );
  const node = nodeOfEntry(project, resolver, entry);
  const { path } = documentOf(node);
  const content = resolver.registry.store.content(path);

  const profile = options.mode === 'inline' ? options.for : undefined;
  if (profile && options.withOrigins)
    throw usageError('A profile reshapes the schema, so its origins are not known.', 'Leave out one of the two.');
  const adapt = profile ? fittingTo(profile, options) : options.as === undefined ? misreadingWarning(node) : undefined;
  const format = options.format ?? formatOf(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json');
  return emitFrom(project, resolver, node, { ...options, format, adapt }, (context) => {
    if (content.roots.length > 1 && !node.parent) {
      const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
      throw refusal('cannot-preserve', node, message, 'Split the file, or name a fragment of its first document.');
    }
    if (options.mode === 'inline') return inline(node, inlineSettings(options, node), context);
    const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
    const keyOf = (id: string): string => (definitionNames === 'uuid' ? uuidFromName(id, uuidFromName.URL) : id);
    const asked = { as: dialectAskedFor(options, node), namesByTitle: options.componentNames === 'title' };
    return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf, ...asked }, context);
  });
}
