// What a broken reference still tells about its target.
import { nameOf, withoutExtension } from '../uri/paths.js';
import { parsePointer, percentDecode } from '../uri/json-pointer.js';
import { splitFragment } from '../uri/uri.js';
import { textOf, type Failure, type WrittenReference } from '../resolve/reference.js';
import type { Resource } from '../resolve/typed-node.js';

/** An address, or a pointer, as the way to something and its name. */
export interface Place {
  way: string[];
  name: string;
}

export interface Clue {
  reference: WrittenReference;
  address: string;
  fragment: string;
  /** The resource that the address leads to, if it leads to one. */
  reached: Resource | undefined;
  /** What the address was taken for: a URI, a path, or both. */
  addresses: Place[];
  /** The pointer, if there is one. */
  tokens: string[];
}

export function stemOf(address: string): string {
  return withoutExtension(nameOf(address)).replace(/\.schema$/, '');
}

export function placeOf(address: string): Place {
  const segments = (percentDecode(address) ?? address)
    .replace(/^\w+:\/*/, '')
    .split('/')
    .filter(Boolean);
  return { way: segments.slice(0, -1), name: stemOf(segments.at(-1) ?? '') };
}

/** A pointer that was written as more of the path. */
export const POINTER_IN_PATH = /(?:^|\/)(?=(?:\$defs|definitions|components\/\w+)\/[^/.#]+$)/;

export function clueOf(reference: WrittenReference, failure: Failure): Clue {
  const text = textOf(reference);
  const [address, fragment] = splitFragment(text.includes('#') ? text : text.replace(POINTER_IN_PATH, '#/'));
  const attempts = 'attempts' in failure ? failure.attempts : [];
  const subjects = new Set(attempts.map(({ subject }) => subject.split(POINTER_IN_PATH)[0] ?? subject));
  return {
    reference,
    address,
    fragment,
    reached: 'resource' in failure ? failure.resource : undefined,
    addresses: attempts.length > 0 ? [...subjects, ...(address.includes('/') ? [] : [address])].map(placeOf) : [],
    tokens: fragment === '' ? [] : tokensIn(fragment),
  };
}

export function tokensIn(fragment: string): string[] {
  const decoded = percentDecode(fragment) ?? fragment;
  return parsePointer(decoded.startsWith('/') ? decoded : `/${decoded}`);
}
