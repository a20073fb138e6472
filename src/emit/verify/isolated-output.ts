// Loads the artifact into an empty registry, as a consumer would, so that its references cannot reach the sources.
import type { Dialect } from '../../dialects/types.js';
import type { Content } from '../../document/parse/content.js';
import type { Json } from '../../document/value.js';
import { indexDocument } from '../../resolve/document-index.js';
import type { DocumentStore } from '../../resolve/document-store.js';
import { Registry } from '../../resolve/registry.js';
import { Resolver } from '../../resolve/resolver.js';
import { createDocument, getDocument, type TypedNode } from '../../resolve/typed-node.js';
import { joinPath } from '../../uri/paths.js';

export interface IsolatedOutput {
  root: TypedNode;
  resolver: Resolver;
  /** Where the artifact is saved. */
  uri: string;
}

export function loadIsolatedOutput(
  value: Json,
  entry: TypedNode,
  dialect: Dialect,
  sourceRegistry: Registry,
  directory: string,
  external: Registry['settings']['external'] = [],
): IsolatedOutput {
  const path = joinPath(directory, '<artifact>');
  const uri = sourceRegistry.store.toUri(path);
  const readContent = (): Content => ({ format: 'json', roots: [value], problems: [], declaredIds: [] });
  const store: DocumentStore = {
    rootUri: sourceRegistry.store.rootUri,
    toUri: () => uri,
    locate: () => ({ status: 'missing' }),
    readContent,
    readExactContent: readContent,
    listFilesWithIds: () => [],
    listKnownFiles: () => [],
    findPreloaded: () => undefined,
    load: () => undefined,
  };
  const { dataKeywords, followExamples } = sourceRegistry.settings;
  const registry = new Registry(store, {
    map: [],
    searchPath: [],
    external,
    mergedDocumentNames: [],
    dialect: '2020-12',
    findDialectOverride: () => undefined,
    listPartOf: () => [],
    findBaseDirectory: () => undefined,
    dataKeywords,
    followExamples,
  });
  const rootType = entry.type.kind === 'schema' ? dialect.schema : entry.type;
  const { root } = indexDocument(createDocument(path, 0, value, [uri]), {
    dialect: rootType.dialect,
    declaresDialect: true,
    rootType,
    dataKeywords,
    // Meta-schemas are not embedded in an artifact. A consumer is assumed to know them, so they come from the sources.
    findMetaSchemaDialect: (name) =>
      sourceRegistry.findMetaSchemaDialect(name, getDocument(entry).retrievalUris[0] ?? ''),
  });
  return { root, resolver: new Resolver(registry), uri };
}
