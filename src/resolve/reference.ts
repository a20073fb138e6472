import type { KeywordKind } from '../dialects/types.js';
import { detectFormat } from '../document/formats.js';
import { isObject, type Json, type JsonObject } from '../document/value.js';
import type { Resource, TypedNode } from './typed-node.js';

/** `example` is a `$ref` inside example data. It is not a reference, but its author may have meant it as one. */
export type ReferenceKind = KeywordKind | 'example';

/** A reference as it appears in a document, before it is resolved. */
export interface WrittenReference {
  /** The object that has the reference, under `key`. */
  owner: TypedNode;
  key: string;
  kind: ReferenceKind;
  text: Json;
}

/** One place where a lookup searched for a document. `FileStatus` explains the values of `result`. */
export interface Attempt {
  step: 'map' | 'id' | 'disk' | 'searchPath';
  /** A path, or for `id` a URI. */
  subject: string;
  result: 'missing' | 'folder' | 'outside' | 'missing-outside' | 'unstaged' | 'case' | 'file';
}

export interface Found {
  status: 'found';
  target: TypedNode;
  /** The URI that found the target's resource, and that resource. */
  uri: string;
  resource: Resource;
  /** For a partial file that belongs to several documents, the targets in the second and later ones. */
  otherTargets?: TypedNode[];
}

export type Failure = { status: 'failed'; uri: string } & (
  | { code: 'invalid-ref'; fault: 'not-a-string' | 'backslash' | 'percent' | 'tilde' | 'control' }
  | { code: 'unresolved-document'; attempts: Attempt[] }
  | { code: 'outside-root' | 'case-mismatch'; attempts: Attempt[]; path: string }
  | { code: 'ambiguous-ref'; duplicates: TypedNode[]; isMergeConflict?: boolean }
  | { code: 'unresolved-anchor'; resource: Resource; anchor: string }
  /** The pointer got as far as `reached`, which has no `rest[0]`. */
  | { code: 'unresolved-pointer'; resource: Resource; reached: TypedNode; rest: string[]; isInMergedDocument?: boolean }
  | { code: 'ref-loop' }
);

export type Outcome = {
  /** The files on the way, if the pointer passed through other references or into a document that it does not name. */
  viaFiles?: string[];
} & (
  | Found
  | Failure
  /** The reference is left as it is. `target` is set only for the official meta-schemas. */
  | { status: 'external'; uri: string; target?: TypedNode }
  /** The file is there but does not parse. */
  | { status: 'unreadable'; path: string }
  /** The pointer passes through another reference, `by`, which is broken. */
  | { status: 'blocked'; by: Reference }
  /** The reference cannot be checked, as when a mapping names a schema and there is no API document to look in. */
  | { status: 'skipped' }
);

export interface Reference extends WrittenReference {
  outcome: Outcome;
}

/** Lists the values of a discriminator's mapping. A null is an unquoted `#`, and a `$ref` key is an ordinary reference. */
function listMappingReferences(owner: TypedNode, mapping: JsonObject): WrittenReference[] {
  const entries = [...mapping].filter(([, text]) => typeof text === 'string' || text === null);
  return entries.map(([key, text]) => ({ owner, key, kind: key === '$ref' ? 'ref' : 'mapping', text }));
}

function listSecuritySchemeUris(owner: TypedNode, requirement: JsonObject): WrittenReference[] {
  return [...requirement.keys()]
    .filter((key) => /[/#]/.test(key) || detectFormat(key))
    .map((key) => ({ owner, key, kind: 'security', text: key }));
}

/** Lists the references directly in this object, not those in its descendants. */
export function listWrittenReferences(owner: TypedNode, followExamples: boolean): readonly WrittenReference[] {
  const { value, type } = owner;
  if (!isObject(value) || type.kind === 'data') return [];
  if (type.kind === 'mapping') return listMappingReferences(owner, value);
  if (type.schemeKeys === 'names or URIs' && !value.has('$ref')) return listSecuritySchemeUris(owner, value);
  const found: WrittenReference[] = [];
  for (const key in type.references) {
    const text = value.get(key);
    if (text === undefined) continue;
    // Where keys are names, `$ref` is a reference only if its value is a string, or null (an unquoted `#` in YAML).
    const keysAreKeywords = type.kind === 'schema' || type.kind === 'object';
    if (typeof text !== 'string' && !keysAreKeywords && (text !== null || type.kind === 'example')) continue;
    const kind = type.kind === 'example' && !followExamples ? 'example' : (type.references[key] ?? 'ref');
    found.push({ owner, key, kind, text });
  }
  return found;
}

/** True if the reference applies its target, as `$ref` does. Mappings, links and security requirements only name it. */
export function appliesTarget({ kind }: WrittenReference): boolean {
  return kind === 'ref' || kind === 'dynamic';
}

export function getReferenceText({ text }: WrittenReference): string {
  return typeof text === 'string' ? text : '';
}

export function getTarget({ outcome }: Reference): TypedNode | undefined {
  return outcome.status === 'found' ? outcome.target : undefined;
}

/** Drops the repeats of a reference that was read under several types, and any `$ref` in example data. */
export function deduplicateReferences(references: readonly Reference[]): Reference[] {
  const firstTypes = new Map<Json, TypedNode['type']>();
  return references.filter(({ owner: { value, type }, kind }) => {
    if (kind === 'example') return false;
    if (!firstTypes.has(value)) firstTypes.set(value, type);
    return firstTypes.get(value) === type;
  });
}
