// What a lazy view knows about its source.
import { usageError } from '../base/error.js';
import { locationOfNode } from '../check/finding.js';
import type { TextOptions } from '../config/types.js';
import { toPlain, type PlainValue } from '../document/plain.js';
import { artifactText } from '../operations/build/artifact.js';
import { membersOf } from '../operations/follower.js';
import { documentOf, pointerOf, type TypedNode } from '../resolve/typed-node.js';
import { backingOf, type Backing, type Viewer } from './lazy.js';
import type { NodeLocation } from './types.js';

function nodeIn(
  view: unknown,
  key: string | number | undefined,
  pick: (backing: Backing) => TypedNode,
): { viewer: Viewer; node: TypedNode } {
  const backing = backingOf(view);
  if (!backing)
    throw usageError(
      'This is not an object or array from lazy().',
      'For any other value, pass its parent and its key.',
    );
  const member = key === undefined ? pick(backing) : membersOf(backing.followed).get(String(key));
  if (!member) throw usageError(`The node has no member "${key}".`, 'Correct the key.');
  return { viewer: backing.viewer, node: Array.isArray(member) ? backing.origin : member };
}

/** The reference by which `view` was reached, or with `key` the one that stands at that member. It is not followed. */
export function referenceOf(view: unknown, key?: string | number): string | undefined {
  const { viewer, node } = nodeIn(view, key, ({ origin }) => origin);
  const text = viewer.follower.referenceAt(node)?.text;
  return typeof text === 'string' ? text : undefined;
}

/** Where the content of `view` is written, or with `key` where that member is written. */
export function locationOf(view: unknown, key?: string | number): NodeLocation {
  const { viewer, node } = nodeIn(view, key, ({ followed }) => followed.node);
  return {
    file: documentOf(node).path,
    pointer: pointerOf(node),
    ...viewer.follower.diagnoser.positionOf(locationOfNode(node)),
  };
}

/** A document's root may itself be a reference, which is put back too. */
function sourceOf({ origin, followed }: Backing): TypedNode {
  return origin.parent ? followed.node : origin;
}

/** The content of `view` as plain data, with its references as they are written. */
export function withReferences(view: unknown): PlainValue {
  const { viewer, node } = nodeIn(view, undefined, sourceOf);
  return toPlain(node.value, viewer.numbers);
}

/** The same as text, with the source's digits and key order. Default format: JSON. */
export function stringify(view: unknown, { format = 'json' }: TextOptions = {}): string {
  return artifactText({ value: nodeIn(view, undefined, sourceOf).node.value, format });
}
