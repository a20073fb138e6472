import type { KeywordKind } from '../dialects/types.js';
import { detectFormat } from '../document/formats.js';
import { isObject, type Json, type JsonObject } from '../document/value.js';
import type { Resource, TypedNode } from './typed-node.js';

/** `example` is a `$ref` in example data, which is no reference but may have been meant as one. */
export type ReferenceKind = KeywordKind | 'example';

export interface WrittenReference {
  /** The object that holds it, and its key there. */
  owner: TypedNode;
  key: string;
  kind: ReferenceKind;
  text: Json;
}

export interface Attempt {
  step: 'map' | 'id' | 'disk' | 'searchPath';
  /** A path, or for `id` a URI. */
  subject: string;
  result: 'missing' | 'folder' | 'outside' | 'beyond' | 'unstaged' | 'case' | 'file';
}

export interface Found {
  status: 'found';
  target: TypedNode;
  /** The URI that found the target's resource, and that resource. */
  uri: string;
  resource: Resource;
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
  /** Set when the pointer went through other references, or into another document than it names: the files on the way. */
  viaFiles?: string[];
} & (
  | Found
  | Failure
  /** Left as it is. `target` is set for the official meta-schemas. */
  | { status: 'external'; uri: string; target?: TypedNode }
  /** The file is there but does not parse. */
  | { status: 'unreadable'; path: string }
  /** The pointer leads through another reference, which is the one at fault. */
  | { status: 'blocked'; by: Reference }
  /** Only a document that is not here could explain it: an API for a schema's name, or an overlay's target. */
  | { status: 'skipped' }
);

export interface Reference extends WrittenReference {
  outcome: Outcome;
}

function listMappingReferences(holder: TypedNode, mapping: JsonObject): WrittenReference[] {
  const texts = [...mapping].filter(([, text]) => typeof text === 'string' || text === null);
  return texts.map(([key, text]) => ({ owner: holder, key, kind: key === '$ref' ? 'ref' : 'mapping', text }));
}

function listSecuritySchemeUris(holder: TypedNode, requirement: JsonObject): WrittenReference[] {
  return [...requirement.keys()]
    .filter((key) => /[/#]/.test(key) || detectFormat(key))
    .map((key) => ({ owner: holder, key, kind: 'security', text: key }));
}

/** The references that this very object holds. */
export function listWrittenReferences(holder: TypedNode, followExamples: boolean): readonly WrittenReference[] {
  const { value, type } = holder;
  if (!isObject(value) || type.kind === 'data') return [];
  if (type.kind === 'mapping') return listMappingReferences(holder, value);
  if (type.schemeKeys === 'names or URIs' && !value.has('$ref')) return listSecuritySchemeUris(holder, value);
  const found: WrittenReference[] = [];
  for (const key in type.references) {
    const text = value.get(key);
    if (text === undefined) continue;
    // Where keys are names, only a string makes `$ref` a reference; null is YAML's reading of an unquoted `#`.
    const keysAreKeywords = type.kind === 'schema' || type.kind === 'object';
    if (typeof text !== 'string' && !keysAreKeywords && (text !== null || type.kind === 'example')) continue;
    const kind = type.kind === 'example' && !followExamples ? 'example' : (type.references[key] ?? 'ref');
    found.push({ owner: holder, key, kind, text });
  }
  return found;
}

/** Whether following the reference applies its target. Mappings and links only name theirs. */
export function appliesTarget({ kind }: WrittenReference): boolean {
  return kind === 'ref' || kind === 'dynamic';
}

export function getReferenceText({ text }: WrittenReference): string {
  return typeof text === 'string' ? text : '';
}

export function getTarget({ outcome }: Reference): TypedNode | undefined {
  return outcome.status === 'found' ? outcome.target : undefined;
}

/** Each reference once, though it may have been read under several types. What stands in example data is none. */
export function deduplicateReferences(references: readonly Reference[]): Reference[] {
  const firstTypes = new Map<Json, TypedNode['type']>();
  return references.filter(({ owner: { value, type }, kind }) => {
    if (kind === 'example') return false;
    if (!firstTypes.has(value)) firstTypes.set(value, type);
    return firstTypes.get(value) === type;
  });
}
