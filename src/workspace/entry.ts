// Parses an entry, which is a path or a URI with an optional fragment, and finds the node that it names.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { splitFragment, URI_START } from '../uri/uri.js';
import { createObject, type Json } from '../document/value.js';
import { indexDocument } from '../resolve/document-index.js';
import type { Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { createDocument, isData, toExactType, toRefinedType, type TypedNode } from '../resolve/typed-node.js';
import { toProjectPath, type ProjectRoot } from './open.js';

/** A file by its path from the project root, or a document by its URI. The fragment may be empty. */
export type Entry = { path: string; fragment: string } | { uri: string; fragment: string };

/** An entry as the user wrote it. Unless `name` is a URI, it is a path from the working directory. */
export interface WrittenEntry {
  name: string;
  fragment: string;
  isUri: boolean;
}

/** Splits `api.yaml#/paths` into name and fragment. A file name may contain `#`, so the longest existing name wins. */
export function parseEntry(text: string, cwd: string): WrittenEntry {
  for (let end = text.length; end > 0; end = text.lastIndexOf('#', end - 1)) {
    if (existsSync(resolve(cwd, text.slice(0, end))))
      return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
  }
  const [name, fragment] = splitFragment(text);
  return { name, fragment, isUri: URI_START.test(name) };
}

export function toEntry({ name, fragment, isUri }: WrittenEntry, context: Pick<ProjectRoot, 'root' | 'cwd'>): Entry {
  return isUri ? { uri: name, fragment } : { path: toProjectPath(context, name), fragment };
}

/** Creates a node that belongs to no file and has the base URI `base`, to resolve references that the user gave. */
export function createDetachedNode(
  { registry }: Resolver,
  base: string,
  dialect = registry.getDefaultDialect(),
  root: Json = createObject(),
): TypedNode {
  const document = createDocument('', 0, root, [...new Set([base, registry.store.rootUri])]);
  const options = { dialect, declaresDialect: false, rootType: dialect.schema, dataKeywords: new Set<string>() };
  const index = indexDocument(document, { ...options, findMetaSchemaDialect: () => undefined });
  index.rootUris = [];
  index.embeddedByUri.clear();
  index.root.resource.bases = [base];
  return index.root;
}

/**
 * Resolves the entry as a `$ref` in `start`, which for a path must be the root of that file. Returns the target, or the
 * failed reference. A target of unknown type, or one that is plain data, is read as a schema.
 */
export function lookUpEntry(start: TypedNode, resolver: Resolver, entry: Entry): TypedNode | Reference {
  let node = start;
  if ('uri' in entry || entry.fragment !== '') {
    const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
    // With an owner of unknown type, the target keeps the type that its own document gives it.
    const reference = resolver.toReference({
      owner: toExactType(start, start.type.dialect.unknown),
      key: '$ref',
      kind: 'ref',
      text,
    });
    if (reference.outcome.status !== 'found') return reference;
    node = reference.outcome.target;
  }
  const isUntyped = node.type.kind === 'unknown' || isData(node.type);
  return isUntyped ? toRefinedType(node, node.type.dialect.schema) : node;
}
