// The artifact as someone reads it who has nothing else.
import type { Dialect } from '../../dialects/types.js';
import type { Content } from '../../document/parse/content.js';
import { joinPath } from '../../uri/paths.js';
import type { Json } from '../../document/value.js';
import { indexDocument } from '../../resolve/document-index.js';
import type { DocumentStore } from '../../resolve/document-store.js';
import { Registry } from '../../resolve/registry.js';
import { Resolver } from '../../resolve/resolver.js';
import { createDocument, documentOf, type TypedNode } from '../../resolve/typed-node.js';

export interface Stranger {
  root: TypedNode;
  resolver: Resolver;
  /** Where the artifact is saved. */
  uri: string;
}

export function readAlone(
  value: Json,
  entry: TypedNode,
  dialect: Dialect,
  sources: Registry,
  folder: string,
): Stranger {
  const path = joinPath(folder, '<artifact>');
  const uri = sources.store.uriOf(path);
  const content = (): Content => ({ format: 'json', roots: [value], problems: [], claims: [] });
  const store: DocumentStore = {
    rootUri: sources.store.rootUri,
    uriOf: () => uri,
    locate: () => ({ status: 'missing' }),
    content,
    exactContent: content,
    filesWithIds: () => [],
    knownFiles: () => [],
    preloaded: () => undefined,
    load: () => undefined,
  };
  const { dataKeywords, followExamples } = sources.settings;
  const registry = new Registry(store, {
    map: [],
    searchPath: [],
    external: [],
    wholes: [],
    dialect: '2020-12',
    dialectOverride: () => undefined,
    membershipOf: () => undefined,
    baseOf: () => undefined,
    dataKeywords,
    followExamples,
  });
  const rootType = entry.type.kind === 'schema' ? dialect.schema : entry.type;
  const { root } = indexDocument(createDocument(path, 0, value, [uri]), {
    dialect: rootType.dialect,
    declared: true,
    rootType,
    dataKeywords,
    // A meta-schema is no part of an artifact: its reader is taken to know it.
    dialectOfMetaSchema: (name) => sources.dialectOfMetaSchema(name, documentOf(entry).names[0] ?? ''),
  });
  return { root, resolver: new Resolver(registry), uri };
}
