// The data model of resolving: documents, the resources in them, and nodes that know their type and position.
import { isApi } from '../dialects/index.js';
import type { Dialect, NodeType, Role, Slot } from '../dialects/types.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isFileUri } from '../uri/uri.js';
import {
  forEachMember,
  isArray,
  isContainer,
  isObject,
  getMember,
  type Json,
  type JsonObject,
} from '../document/value.js';
import { collectKeywordSubtrees, type KeywordSubtrees } from './keyword-subtrees.js';

/** One document of a file. */
export interface Document {
  path: string;
  /** The document's index in a multi-document YAML file, from 0. */
  number: number;
  root: Json;
  /** The URIs from which the document can be retrieved: those from `map`, then its `file:` URI if it is local. */
  retrievalUris: readonly string[];
  /** `null` if the document declares no dialect. This field and the two below are filled in on first use. */
  declaredDialect: Dialect | null | undefined;
  indexes: DocumentIndex[];
  keywordSubtrees: KeywordSubtrees | undefined;
}

export function createDocument(path: string, number: number, root: Json, retrievalUris: readonly string[]): Document {
  return {
    path,
    number,
    root,
    retrievalUris,
    declaredDialect: undefined,
    indexes: [],
    keywordSubtrees: undefined,
  };
}

/** A document as one dialect reads it. A file that declares none has an index for each dialect that refers to it. */
export interface DocumentIndex {
  document: Document;
  dialect: Dialect;
  declaresDialect: boolean;
  dataKeywords: ReadonlySet<string>;
  root: TypedNode;
  resources: Resource[];
  /** The URIs of the root resource. */
  rootUris: readonly string[];
  /** The other resources, by id. Most documents have none. */
  embeddedByUri: Map<string, Resource>;
  /** The inner schemas at which the resource or the dialect changes. */
  scopeChanges: Map<Json, Pick<TypedNode, 'type' | 'resource'>>;
  /** Maps the first schema that declares an id or an anchor to the later ones in the document that declare it too. */
  duplicateIds: Map<Json, { name: string; node: TypedNode }[]>;
  /** Schemas whose id has a pointer for a fragment. */
  invalidIds: TypedNode[];
}

/** A document, or a schema in it that has an id of its own. */
export interface Resource {
  index: DocumentIndex;
  root: TypedNode;
  /** The id as written, without its fragment. */
  id: string | undefined;
  /** The id, resolved against each enclosing base URI. */
  ids: readonly string[];
  /** The base URIs for references in this resource. Messages show the first. */
  bases: readonly string[];
  /** A relative id resolved against `RELATIVE_ID_BASE`, so that it can be matched as written wherever its file is. */
  relativeIdUri: string | undefined;
  /** The `$schema` in force, as written. */
  metaSchema: string | undefined;
  anchors: Map<string, TypedNode>;
  /** `$recursiveAnchor` appears under the empty name. */
  dynamicAnchors: Map<string, TypedNode>;
}

/** A JSON value with its position in a document, and the type and resource that it has there. */
export interface TypedNode {
  value: Json;
  type: NodeType;
  resource: Resource;
  parent: TypedNode | undefined;
  key: string;
  role: Role;
}

/** The first resource of the document that has this URI. */
export function findResource({ root, rootUris, embeddedByUri }: DocumentIndex, uri: string): Resource | undefined {
  return rootUris.includes(uri) ? root.resource : embeddedByUri.get(uri);
}

export function getDocument(node: TypedNode): Document {
  return node.resource.index.document;
}

/** True if the document is a local file, and not vendored, loaded or built in. */
export function isLocal({ retrievalUris }: Document): boolean {
  return isFileUri(retrievalUris.at(-1) ?? '');
}

export function isApiRoot({ type, parent }: TypedNode): boolean {
  return !parent && isApi(type.dialect) && type === type.dialect.root;
}

export function isData({ kind }: NodeType): boolean {
  return kind === 'data' || kind === 'example';
}

/** True if this object has a `$ref`, and its dialect ignores the keywords beside it (except perhaps descriptions). */
export function ignoresSiblings({ type, value }: TypedNode): boolean {
  if (type.siblings !== 'ignore' && type.siblings !== 'describe') return false;
  return isObject(value) && typeof value.get('$ref') === 'string';
}

function getSlot({ type, value, resource }: TypedNode, key: string): Slot {
  if (isArray(value)) return type.item;
  const isName = type.kind === 'collection' && !(type.isExtensible && key.startsWith('x-'));
  if (isName) return type.rest;
  const { dataKeywords } = resource.index;
  if (dataKeywords.has(key)) return { type: type.dialect.data, role: 'into' };
  return (
    type.fields.get(key) ?? (type.kind === 'collection' ? { type: type.dialect.unknown, role: 'into' } : type.rest)
  );
}

/** True for a `then` or `else` in a schema without `if`. Such a branch is never evaluated. */
function lacksCondition({ type, value }: TypedNode, key: string): boolean {
  return (key === 'then' || key === 'else') && type.kind === 'schema' && getMember(value, 'if') === undefined;
}

export function createChild(parent: TypedNode, key: string, value: Json): TypedNode {
  const slot = getSlot(parent, key);
  const scopeChange = parent.resource.index.scopeChanges.get(value);
  return {
    value,
    type:
      scopeChange?.type ?? slot.type.refine?.(value, isObject(parent.value) ? parent.value : undefined) ?? slot.type,
    resource: scopeChange?.resource ?? parent.resource,
    parent,
    key,
    role: ignoresSiblings(parent) || (slot.role === 'same' && lacksCondition(parent, key)) ? 'store' : slot.role,
  };
}

export function listChildren(node: TypedNode | undefined): TypedNode[] {
  const children: TypedNode[] = [];
  if (node) forEachMember(node.value, (value, key) => children.push(createChild(node, key, value)));
  return children;
}

export function forEachContainer(node: TypedNode, visit: (child: TypedNode) => void): void {
  forEachMember(node.value, (item, key) => {
    if (isContainer(item)) visit(createChild(node, key, item));
  });
}

export function getKeywordSubtrees(document: Document): KeywordSubtrees {
  return (document.keywordSubtrees ??= collectKeywordSubtrees(document.root));
}

function getKeywordContainers({ resource }: TypedNode): ReadonlySet<Json> {
  return getKeywordSubtrees(resource.index.document).containers;
}

/** Whether there may be a reference, an id or definitions at or below this node. */
export function mayHoldReferences(node: TypedNode): boolean {
  return node.type.isAlwaysTraversed || getKeywordContainers(node).has(node.value);
}

/** Like `forEachContainer`, but skips the children that cannot contain a reference. */
export function forEachChildWithReferences(node: TypedNode, visit: (child: TypedNode) => void): void {
  if (node.type.isAlwaysTraversed) return forEachContainer(node, visit);
  const containers = getKeywordContainers(node);
  forEachMember(node.value, (item, key) => {
    if (isContainer(item) && containers.has(item)) visit(createChild(node, key, item));
  });
}

export function findChild(node: TypedNode, key: string): TypedNode | undefined {
  const value = getMember(node.value, key);
  return value === undefined ? undefined : createChild(node, key, value);
}

export function findNodeAt(start: TypedNode, tokens: readonly string[]): TypedNode | undefined {
  let node: TypedNode | undefined = start;
  for (let index = 0; node && index < tokens.length; index++) node = findChild(node, tokens[index] ?? '');
  return node;
}

/** Returns the node with `type`, or with the narrower type that `type.refine` picks for its value. */
export function toRefinedType(node: TypedNode, type: NodeType): TypedNode {
  return toExactType(node, type.refine?.(node.value, undefined) ?? type);
}

/** Returns the node with exactly `type`, without refining it. */
export function toExactType(node: TypedNode, type: NodeType): TypedNode {
  return type === node.type ? node : { ...node, type };
}

/** The keys that lead to `node` from the root of its document, or from the ancestor `from`. */
export function getTokens(node: TypedNode, from?: TypedNode): string[] {
  const tokens: string[] = [];
  for (let current = node; current.parent && current.value !== from?.value; current = current.parent)
    tokens.push(current.key);
  return tokens.reverse();
}

export function getPointer(node: TypedNode): string {
  return formatPointer(getTokens(node));
}

/** Returns a Map key that is the same for every `TypedNode` at one position, whatever its index or type. */
export function getIdentity(node: TypedNode): object | string {
  if (isContainer(node.value)) return node.value;
  const { path, number } = getDocument(node);
  return `${number}\0${path}\0${getPointer(node)}`;
}

/** Whether this is a container of definitions, such as `$defs` or `components/schemas`. */
export function isDefinitionMap({ parent, key, value, type }: TypedNode): boolean {
  if (!parent || !isObject(value) || type.kind !== 'collection') return false;
  return parent.type.kind !== 'collection' && parent.type.fields.get(key)?.role === 'store';
}

export function getObjectOrEmpty({ value }: TypedNode): JsonObject {
  return isObject(value) ? value : new Map<string, Json>();
}

/** Whether a reference has given a type to a node that, by its position, is data. */
export function isTypedInsideData({ parent, key, type }: TypedNode): boolean {
  return parent !== undefined && !isData(type) && isData(getSlot(parent, key).type);
}

export function getDepth({ parent }: TypedNode): number {
  return parent ? getDepth(parent) + 1 : 0;
}

export function isAncestorOf(outer: TypedNode, { parent }: TypedNode): boolean {
  return parent !== undefined && (parent.value === outer.value || isAncestorOf(outer, parent));
}
