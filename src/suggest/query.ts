// Turns a broken reference into a query: the parts of it that help to find the intended target.
import { getBaseName, stripExtension } from '../uri/paths.js';
import { parsePointer, percentDecode } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import { getReferenceText, type Failure, type WrittenReference } from '../resolve/reference.js';
import type { Resource } from '../resolve/typed-node.js';

/** A path or URI, split up: `models/pet.schema.json` -> `{ directories: ['models'], name: 'pet' }`. */
export interface SplitPath {
  directories: string[];
  name: string;
}

export interface Query {
  reference: WrittenReference;
  documentUri: string;
  fragment: string;
  /** The resource that the part before `#` leads to, if any. */
  reached: Resource | undefined;
  /** The paths and URIs at which the document was looked for. Empty if it was found. */
  triedPaths: SplitPath[];
  /** The tokens of the fragment, read as a pointer. Empty if there is no fragment. */
  tokens: string[];
}

/** `models/pet.schema.json` -> `pet`. */
export function getSchemaStem(pathOrUri: string): string {
  return stripExtension(getBaseName(pathOrUri)).replace(/\.schema$/, '');
}

export function toSplitPath(pathOrUri: string): SplitPath {
  const segments = (percentDecode(pathOrUri) ?? pathOrUri)
    .replace(/^\w+:\/*/, '')
    .split('/')
    .filter(Boolean);
  return { directories: segments.slice(0, -1), name: getSchemaStem(segments.at(-1) ?? '') };
}

/** Matches where the `#` is missing in a reference such as `pet.json/$defs/name`. */
export const POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;

export function createQuery(reference: WrittenReference, failure: Failure): Query {
  const text = getReferenceText(reference);
  const [documentUri, fragment] = splitFragment(text.includes('#') ? text : text.replace(POINTER_IN_PATH, '#/'));
  const attempts = 'attempts' in failure ? failure.attempts : [];
  const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
  return {
    reference,
    documentUri,
    fragment,
    reached: 'resource' in failure ? failure.resource : undefined,
    triedPaths:
      attempts.length > 0 ? [...subjects, ...(documentUri.includes('/') ? [] : [documentUri])].map(toSplitPath) : [],
    tokens: fragment === '' ? [] : parseFragmentLeniently(fragment),
  };
}

/** Parses a fragment as a pointer, even if it lacks the leading `/` or has a malformed percent escape. */
export function parseFragmentLeniently(fragment: string): string[] {
  const decoded = percentDecode(fragment) ?? fragment;
  return parsePointer(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
