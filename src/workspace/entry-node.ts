// The node that an entry names. Explaining why there is none takes far more code, which is in entry.ts.
import { objectOf, type Json } from '../document/value.js';
import { indexDocument } from '../resolve/document-index.js';
import type { Reference } from '../resolve/reference.js';
import { Resolver } from '../resolve/resolver.js';
import { createDocument, isData, retyped, withType, type TypedNode } from '../resolve/typed-node.js';
import type { Entry } from './entry-syntax.js';

/** A node that is in no file, from which to resolve a reference that the user gave. */
export function detachedNode(
  { registry }: Resolver,
  base: string,
  dialect = registry.defaultDialect(),
  root: Json = objectOf(),
): TypedNode {
  const document = createDocument('', 0, root, [...new Set([base, registry.store.rootUri])]);
  const options = { dialect, declared: false, rootType: dialect.schema, dataKeywords: new Set<string>() };
  const index = indexDocument(document, { ...options, dialectOfMetaSchema: () => undefined });
  index.rootUris = [];
  index.innerByUri.clear();
  index.root.resource.bases = [base];
  return index.root;
}

/** The node that the entry names from `holder`, or else the reference that fails to. */
export function nodeNamed(holder: TypedNode, resolver: Resolver, entry: Entry): TypedNode | Reference {
  let node = holder;
  if ('uri' in entry || entry.fragment !== '') {
    const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
    // An unknown referrer leaves the target the type that its own document gives it.
    const reference = resolver.resolved({
      holder: retyped(holder, holder.type.dialect.unknown),
      key: '$ref',
      kind: 'ref',
      text,
    });
    if (reference.outcome.status !== 'found') return reference;
    node = reference.outcome.target;
  }
  const isVague = node.type.kind === 'unknown' || isData(node.type);
  return isVague ? withType(node, node.type.dialect.schema) : node;
}
