// What a lazy view knows about its source.
import { spotOf } from '../check/finding.js';
import { usageError } from '../base/error.js';
import { toPlain, type PlainValue } from '../document/plain.js';
import { artifactText } from '../operations/build/artifact.js';
import { documentOf, pointerOf, type Place } from '../resolve/typed-node.js';
import { membersOf } from './follower.js';
import { backingOf, type Backing, type Viewer } from './lazy.js';
import type { NodeLocation, TextOptions } from './types.js';

function placeIn(
  view: unknown,
  key: string | number | undefined,
  pick: (backing: Backing) => Place,
): { viewer: Viewer; place: Place } {
  const backing = backingOf(view);
  if (!backing)
    throw usageError(
      'This is not an object or array from lazy().',
      'For any other value, pass its parent and its key.',
    );
  const member = key === undefined ? pick(backing) : membersOf(backing.node).get(String(key));
  if (!member) throw usageError(`The node has no member "${key}".`, 'Correct the key.');
  return { viewer: backing.viewer, place: Array.isArray(member) ? backing.origin : member };
}

/** The reference by which `view` was reached, or with `key` the one that stands at that member. It is not followed. */
export function referenceOf(view: unknown, key?: string | number): string | undefined {
  const { viewer, place } = placeIn(view, key, ({ origin }) => origin);
  const text = viewer.follower.referenceAt(place)?.text;
  return typeof text === 'string' ? text : undefined;
}

/** Where the content of `view` is written, or with `key` where that member is written. */
export function locationOf(view: unknown, key?: string | number): NodeLocation {
  const { viewer, place } = placeIn(view, key, ({ node }) => node.place);
  return {
    file: documentOf(place).path,
    pointer: pointerOf(place),
    ...viewer.follower.diagnoser.positionOf(spotOf(place)),
  };
}

/** A document's root may itself be a reference, which is put back too. */
function sourceOf({ origin, node }: Backing): Place {
  return origin.parent ? node.place : origin;
}

/** The content of `view` as plain data, with its references as they are written. */
export function withReferences(view: unknown): PlainValue {
  const { viewer, place } = placeIn(view, undefined, sourceOf);
  return toPlain(place.value, viewer.numbers);
}

/** The same as text, with the source's digits and key order. Default format: JSON. */
export function stringify(view: unknown, { format = 'json' }: TextOptions = {}): string {
  return artifactText({ value: placeIn(view, undefined, sourceOf).place.value, format });
}
