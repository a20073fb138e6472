import { isApi } from '../dialects/index.js';
import type { Dialect, NodeType, Role, Slot } from '../dialects/types.js';
import { formatPointer } from '../document/pointer.js';
import { isFileUri } from '../document/uri.js';
import { forEachMember, isContainer, isObject, member, type Json, type JsonObject } from '../document/value.js';
import { findBearers } from './containers-with-references.js';

/** One document of a file. */
export interface Document {
  path: string;
  /** Its number in a YAML file of several documents, from 0. */
  index: number;
  root: Json;
  /** The URIs that retrieve it: those from the map, then its place on disk. */
  names: readonly string[];
  /** Found on first use; see `findBearers`. */
  bearers: Set<Json> | undefined;
}

export function createDocument(path: string, index: number, root: Json, names: readonly string[]): Document {
  return { path, index, root, names, bearers: undefined };
}

/** A document as one dialect reads it. A file that declares none has a view for each dialect that refers to it. */
export interface View {
  document: Document;
  dialect: Dialect;
  declared: boolean;
  dataKeywords: ReadonlySet<string>;
  root: Place;
  resources: Resource[];
  byUri: Map<string, Resource>;
  /** The inner schemas at which the resource or the dialect changes. */
  shifts: Map<Json, Pick<Place, 'type' | 'resource'>>;
  /** For a schema that holds an id or an anchor, the later ones in the document that claim it too. */
  rivals: Map<Json, { name: string; place: Place }[]>;
  /** Schemas whose id has a pointer for a fragment. */
  invalidIds: Place[];
}

/** A document, or a schema in it that has an id of its own. */
export interface Resource {
  view: View;
  root: Place;
  /** As written, without its fragment. */
  id: string | undefined;
  /** The URIs that its id gives it. */
  ids: readonly string[];
  /** The URIs that its references may resolve against; the first is the one to show. */
  bases: readonly string[];
  /** For a relative id: a URI that depends on the id alone, under which it is matched as written. */
  writtenUri: string | undefined;
  /** The `$schema` in force, as written. */
  metaSchema: string | undefined;
  anchors: Map<string, Place>;
  /** `$recursiveAnchor` appears under the empty name. */
  dynamicAnchors: Map<string, Place>;
}

/** A value, with all that its position says about it. */
export interface Place {
  value: Json;
  type: NodeType;
  resource: Resource;
  parent: Place | undefined;
  key: string;
  role: Role;
}

export function documentOf(place: Place): Document {
  return place.resource.view.document;
}

/** Whether it is on this machine, rather than downloaded, loaded or built in. */
export function isLocal({ names }: Document): boolean {
  return isFileUri(names.at(-1) ?? '');
}

export function isApiRoot({ type, parent }: Place): boolean {
  return !parent && isApi(type.dialect) && type === type.dialect.root;
}

export function isData({ kind }: NodeType): boolean {
  return kind === 'data' || kind === 'example';
}

/** Whether the dialect disregards everything beside this object's `$ref`. */
export function ignoresSiblings({ type, value }: Place): boolean {
  if (type.siblings !== 'ignore' && type.siblings !== 'describe') return false;
  return isObject(value) && typeof value.get('$ref') === 'string';
}

function slotOf({ type, value, resource }: Place, key: string): Slot {
  if (Array.isArray(value)) return type.item;
  const isName = type.kind === 'collection' && !(type.extensible && key.startsWith('x-'));
  if (isName) return type.rest;
  if (resource.view.dataKeywords.has(key)) return { type: type.dialect.data, role: 'into' };
  return (
    type.fields.get(key) ?? (type.kind === 'collection' ? { type: type.dialect.unknown, role: 'into' } : type.rest)
  );
}

/** Without `if`, its branches are never evaluated. */
function lacksCondition({ type, value }: Place, key: string): boolean {
  return (key === 'then' || key === 'else') && type.kind === 'schema' && member(value, 'if') === undefined;
}

export function childOf(parent: Place, key: string, value: Json): Place {
  const slot = slotOf(parent, key);
  const { shifts } = parent.resource.view;
  const shift = shifts.size > 0 ? shifts.get(value) : undefined;
  const holder = isObject(parent.value) ? parent.value : undefined;
  return {
    value,
    type: shift?.type ?? slot.type.refine?.(value, holder) ?? slot.type,
    resource: shift?.resource ?? parent.resource,
    parent,
    key,
    role: ignoresSiblings(parent) || (slot.role === 'same' && lacksCondition(parent, key)) ? 'store' : slot.role,
  };
}

export function childrenOf(place: Place | undefined): Place[] {
  const children: Place[] = [];
  if (place) forEachMember(place.value, (value, key) => children.push(childOf(place, key, value)));
  return children;
}

export function forEachContainer(place: Place, visit: (child: Place) => void): void {
  forEachMember(place.value, (item, key) => {
    if (isContainer(item)) visit(childOf(place, key, item));
  });
}

function bearersAround(place: Place): Set<Json> {
  const document = documentOf(place);
  return (document.bearers ??= findBearers(document.root));
}

/** Whether there may be a reference, an id or definitions at or below this place. */
export function bears(place: Place): boolean {
  return bearersAround(place).has(place.value);
}

/** Like `forEachContainer`, but passes over the members that bear nothing. */
export function forEachBearer(place: Place, visit: (child: Place) => void): void {
  const bearers = bearersAround(place);
  if (!isContainer(place.value)) return;
  place.value.forEach((item: Json, key: string | number) => {
    if (typeof item === 'object' && bearers.has(item)) visit(childOf(place, String(key), item));
  });
}

export function memberOf(place: Place, key: string): Place | undefined {
  const value = member(place.value, key);
  return value === undefined ? undefined : childOf(place, key, value);
}

export function placeAt(start: Place, tokens: readonly string[]): Place | undefined {
  return tokens.reduce<Place | undefined>((place, token) => place && memberOf(place, token), start);
}

export function withType(place: Place, type: NodeType): Place {
  const refined = type.refine?.(place.value, undefined) ?? type;
  return refined === place.type ? place : { ...place, type: refined };
}

/** The keys that lead to `place` from the root of its document, or from the ancestor `from`. */
export function tokensOf(place: Place, from?: Place): string[] {
  const tokens: string[] = [];
  for (let at = place; at.parent && at.value !== from?.value; at = at.parent) tokens.push(at.key);
  return tokens.reverse();
}

export function pointerOf(place: Place): string {
  return formatPointer(tokensOf(place));
}

/** The same for every `Place` at one position, whatever its view or type. */
export function identityOf(place: Place): object | string {
  if (isContainer(place.value)) return place.value;
  const { path, index } = documentOf(place);
  return `${index}\0${path}\0${pointerOf(place)}`;
}

/** Whether this is a container of definitions, such as `$defs` or `components/schemas`. */
export function isStore({ parent, key, value, type }: Place): boolean {
  if (!parent || !isObject(value) || type.kind !== 'collection') return false;
  return parent.type.kind !== 'collection' && parent.type.fields.get(key)?.role === 'store';
}

export function objectAt({ value }: Place): JsonObject {
  return isObject(value) ? value : new Map<string, Json>();
}

/** Whether a reference has made something of a place that, by its position, is data. */
export function standsInData({ parent, key, type }: Place): boolean {
  return parent !== undefined && !isData(type) && isData(slotOf(parent, key).type);
}
