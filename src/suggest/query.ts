// What a broken reference still tells about its target.
import { getBaseName, stripExtension } from '../uri/paths.js';
import { parsePointer, percentDecode } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import { getReferenceText, type Failure, type WrittenReference } from '../resolve/reference.js';
import type { Resource } from '../resolve/typed-node.js';

/** An address, or a pointer, as the way to something and its name. */
export interface SplitPath {
  directories: string[];
  name: string;
}

export interface Query {
  reference: WrittenReference;
  documentUri: string;
  fragment: string;
  /** The resource that the address leads to, if it leads to one. */
  reached: Resource | undefined;
  /** What the address was taken for: a URI, a path, or both. */
  triedPaths: SplitPath[];
  /** The pointer, if there is one. */
  tokens: string[];
}

export function getSchemaStem(address: string): string {
  return stripExtension(getBaseName(address)).replace(/\.schema$/, '');
}

export function toSplitPath(address: string): SplitPath {
  const segments = (percentDecode(address) ?? address)
    .replace(/^\w+:\/*/, '')
    .split('/')
    .filter(Boolean);
  return { directories: segments.slice(0, -1), name: getSchemaStem(segments.at(-1) ?? '') };
}

/** A pointer that was written as more of the path. */
export const POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;

export function createQuery(reference: WrittenReference, failure: Failure): Query {
  const text = getReferenceText(reference);
  const [address, fragment] = splitFragment(text.includes('#') ? text : text.replace(POINTER_IN_PATH, '#/'));
  const attempts = 'attempts' in failure ? failure.attempts : [];
  const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
  return {
    reference,
    documentUri: address,
    fragment,
    reached: 'resource' in failure ? failure.resource : undefined,
    triedPaths: attempts.length > 0 ? [...subjects, ...(address.includes('/') ? [] : [address])].map(toSplitPath) : [],
    tokens: fragment === '' ? [] : parseFragmentLeniently(fragment),
  };
}

export function parseFragmentLeniently(fragment: string): string[] {
  const decoded = percentDecode(fragment) ?? fragment;
  return parsePointer(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
