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

/** A file by its path from the root, or a document by its URI. The fragment may be empty. */
export type Entry = { path: string; fragment: string } | { uri: string; fragment: string };

export interface WrittenEntry {
  name: string;
  fragment: string;
  isUri: boolean;
}

/** A file's own name may hold a `#` too, so the longest name that exists wins. */
export function parseEntry(text: string, cwd: string): WrittenEntry {
  for (let end = text.length; end > 0; end = text.lastIndexOf('#', end - 1)) {
    if (existsSync(resolve(cwd, text.slice(0, end))))
      return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
  }
  const [name, fragment] = splitFragment(text);
  return { name, fragment, isUri: URI_START.test(name) };
}

export function toEntry({ name, fragment, isUri }: WrittenEntry, projectRoot: ProjectRoot): Entry {
  return isUri ? { uri: name, fragment } : { path: toProjectPath(projectRoot, name), fragment };
}

/** A node that is in no file, from which to resolve a reference that the user gave. */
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

/** The node that the entry names from `holder`, or else the reference that fails to. */
export function lookUpEntry(holder: TypedNode, resolver: Resolver, entry: Entry): TypedNode | Reference {
  let node = holder;
  if ('uri' in entry || entry.fragment !== '') {
    const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
    // An unknown referrer leaves the target the type that its own document gives it.
    const reference = resolver.toReference({
      owner: toExactType(holder, holder.type.dialect.unknown),
      key: '$ref',
      kind: 'ref',
      text,
    });
    if (reference.outcome.status !== 'found') return reference;
    node = reference.outcome.target;
  }
  const isVague = node.type.kind === 'unknown' || isData(node.type);
  return isVague ? toRefinedType(node, node.type.dialect.schema) : node;
}
