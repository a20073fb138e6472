// Makes one bundle or inlined schema from a project.
import { v5 as uuidFromName } from 'uuid';
import type { Diagnostic } from '../../base/diagnostic.js';
import { errorFromDiagnostics, usageError } from '../../base/error.js';
import { externalPrefix } from '../../config/settings.js';
import type { BundleOptions, InlineOptions } from '../../config/types.js';
import { formatOf, type Format } from '../../document/content.js';
import { folderOf } from '../../document/paths.js';
import type { Json } from '../../document/value.js';
import { writeJson } from '../../document/write-json.js';
import { writeYaml } from '../../document/write-yaml.js';
import { bundle } from '../../emit/bundle.js';
import { inline, type InlineSettings } from '../../emit/inline.js';
import { Refusal, refusal, type EmitContext, type Emitted } from '../../emit/reader.js';
import type { Resolver } from '../../resolve/resolver.js';
import { documentOf, type TypedNode } from '../../resolve/typed-node.js';
import { Diagnoser } from '../../workspace/diagnose.js';
import type { Entry } from '../../workspace/entry-syntax.js';
import { nodeOfEntry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';

const DEFAULT_MAX_DEPTH = 3;

export interface ArtifactOptions extends BundleOptions, InlineOptions {
  mode?: 'bundle' | 'inline';
  format?: Format | undefined;
  external?: string[];
  /** Where it will be saved, from the root. Decides the format, and what relative links start from. */
  to?: string | undefined;
}

export interface Artifact {
  value: Json;
  format: Format;
  /** What did not stop it. */
  warnings: Diagnostic[];
  /** The files that it was made from. */
  files: Set<string>;
}

export function artifactText({ value, format }: Pick<Artifact, 'value' | 'format'>): string {
  return format === 'json' ? writeJson(value) : writeYaml(value);
}

export function inlineSettings({ recursion, maxDepth, siblings = 'spec', drop = [] }: InlineOptions): InlineSettings {
  if (maxDepth !== undefined && (recursion ?? 'cut') !== 'cut') {
    throw usageError(
      `A maximum depth has no effect with recursion "${recursion}".`,
      'Use recursion "cut", or leave the depth out.',
    );
  }
  const reference = drop.find((keyword) => /^\$(?:ref|dynamicRef|recursiveRef)$/.test(keyword));
  if (reference) throw usageError(`${reference} cannot be dropped.`, 'Inlining already replaces it with its target.');
  return {
    recursion: recursion ?? (maxDepth === undefined ? 'fail' : 'cut'),
    maxDepth: maxDepth ?? DEFAULT_MAX_DEPTH,
    siblings,
    drop,
  };
}

/** Runs an emitter on `entry`. A refusal becomes the one error type, with every finding that led to it. */
export function emitFrom(
  project: Project,
  general: Resolver,
  entry: TypedNode,
  to: string | undefined,
  emit: (context: EmitContext) => Emitted,
): Omit<Artifact, 'format'> {
  const { limits, rules } = project.settings;
  const resolver = general.forEntries([entry]);
  const diagnoser = new Diagnoser(project, { resolver });
  try {
    const { value, findings, files } = emit({
      resolver,
      limits,
      outputFolder: folderOf(to ?? documentOf(entry).path),
      tolerates: (code, path) => rules.severity(code, path) !== 'error',
    });
    const diagnostics = diagnoser.diagnose(findings);
    if (diagnostics.some(({ severity }) => severity === 'error')) throw errorFromDiagnostics(diagnostics);
    return { value, files, warnings: diagnostics };
  } catch (error) {
    throw error instanceof Refusal ? errorFromDiagnostics(diagnoser.diagnose(error.findings)) : error;
  }
}

/** Pass one `resolver` for many artifacts, so that ids are indexed once. */
export function makeArtifact(
  project: Project,
  entry: Entry,
  options: ArtifactOptions,
  shared?: Resolver,
): Artifact {
  const { settings } = project;
  const external = (options.external ?? []).map((prefix) => externalPrefix(prefix, settings.rootUri));
  const resolver =
    (external.length === 0 && shared) || project.exactResolver({ external: [...settings.external, ...external] });
  const node = nodeOfEntry(project, resolver, entry);
  const { path } = documentOf(node);
  const content = resolver.registry.store.content(path);

  const emitted = emitFrom(project, resolver, node, options.to, (context) => {
    if (content.roots.length > 1 && !node.parent) {
      const message = `The file holds ${content.roots.length} YAML documents, and an artifact is one.`;
      throw refusal('cannot-preserve', node, message, 'Split the file, or name a fragment of its first document.');
    }
    if (options.mode === 'inline') return inline(node, inlineSettings(options), context);
    const { withoutId = false, prune = false, flatten = false, explicitDialects = false, definitionNames } = options;
    const keyOf = (id: string): string => (definitionNames === 'uuid' ? uuidFromName(id, uuidFromName.URL) : id);
    return bundle(node, { withoutId, prune, flatten, explicitDialects, keyOf }, context);
  });
  return {
    ...emitted,
    format: options.format ?? formatOf(options.to ?? '') ?? (content.format === 'yaml' ? 'yaml' : 'json'),
  };
}
