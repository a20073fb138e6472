// Says where each place of a project is after an edit.
import { getNodeLocation, type Location } from '../../check/finding.js';
import type { Dialect } from '../../dialects/types.js';
import type { Resolver } from '../../resolve/resolver.js';
import { findNodeAt, toRefinedType, type TypedNode } from '../../resolve/typed-node.js';
import { applyPathMove } from '../../sources/pending.js';
import { formatPointer } from '../../uri/json-pointer.js';

/** A file or a directory if there are no tokens, and otherwise a value in a file's first document. */
export interface Place {
  path: string;
  tokens: string[];
}

/** What the user asked to move. */
export interface Relocation {
  from: Place;
  to: Place;
}

export function formatPlace({ path, tokens }: Place): string {
  return tokens.length === 0 ? path : `${path}#${formatPointer(tokens)}`;
}

/** Whether `inner` is `outer`, or a value inside it. */
export function containsPlace(outer: Place, inner: Place): boolean {
  return inner.path === outer.path && outer.tokens.every((token, index) => inner.tokens[index] === token);
}

export function getLocationKey(location: Location): string {
  return `${location.documentNumber}\0${formatPlace(location)}`;
}

export function relocate(location: Location, { from, to }: Relocation): Location {
  if (from.tokens.length === 0)
    return { ...location, path: applyPathMove(location.path, { from: from.path, to: to.path }) };
  if (location.documentNumber !== 0 || !containsPlace(from, location)) return location;
  return { ...location, path: to.path, tokens: [...to.tokens, ...location.tokens.slice(from.tokens.length)] };
}

/** Whether `after` is where the node `before` has gone. */
export function isRelocated(before: TypedNode, after: TypedNode | undefined, relocation: Relocation): boolean {
  const expected = relocate(getNodeLocation(before), relocation);
  return after !== undefined && getLocationKey(getNodeLocation(after)) === getLocationKey(expected);
}

/** `dialect` applies if the file declares none. */
export function findNode({ registry }: Resolver, location: Location, dialect?: Dialect): TypedNode | undefined {
  const isFile = registry.store.locate(location.path).status === 'file';
  const document = isFile ? registry.getDocuments(location.path)[location.documentNumber] : undefined;
  return document && findNodeAt(registry.getIndex(document, dialect).root, location.tokens);
}

/** Finds a node again in the project after the edit, which `resolver` reads, and gives it the type that it had. */
export function findRelocatedNode(node: TypedNode, relocation: Relocation, resolver: Resolver): TypedNode | undefined {
  const found = findNode(resolver, relocate(getNodeLocation(node), relocation), node.resource.index.dialect);
  return found && toRefinedType(found, node.type);
}
