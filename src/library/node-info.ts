// What a lazy view knows about its source.
import { createUsageError } from '../base/error.js';
import { getNodeLocation } from '../check/finding.js';
import type { TextOptions } from '../config/types.js';
import { toPlain, type PlainValue } from '../document/plain.js';
import { formatArtifact } from '../operations/build/artifact.js';
import { getMembers } from '../operations/follower.js';
import { getDocument, getPointer, type TypedNode } from '../resolve/typed-node.js';
import { findViewState, type ViewState, type ViewFactory } from './lazy.js';
import type { NodeLocation } from './types.js';

function requireNode(
  view: unknown,
  key: string | number | undefined,
  pick: (backing: ViewState) => TypedNode,
): { viewer: ViewFactory; node: TypedNode } {
  const backing = findViewState(view);
  if (!backing)
    throw createUsageError(
      'This is not an object or array from lazy().',
      'For any other value, pass its parent and its key.',
    );
  const member = key === undefined ? pick(backing) : getMembers(backing.followed).get(String(key));
  if (!member) throw createUsageError(`The node has no member "${key}".`, 'Correct the key.');
  return { viewer: backing.factory, node: Array.isArray(member) ? backing.origin : member };
}

/** The reference by which `view` was reached, or with `key` the one that stands at that member. It is not followed. */
export function referenceOf(view: unknown, key?: string | number): string | undefined {
  const { viewer, node } = requireNode(view, key, ({ origin }) => origin);
  const text = viewer.follower.findWrittenRef(node)?.text;
  return typeof text === 'string' ? text : undefined;
}

/** Where the content of `view` is written, or with `key` where that member is written. */
export function locationOf(view: unknown, key?: string | number): NodeLocation {
  const { viewer, node } = requireNode(view, key, ({ followed }) => followed.node);
  return {
    file: getDocument(node).path,
    pointer: getPointer(node),
    ...viewer.follower.diagnoser.getPosition(getNodeLocation(node)),
  };
}

/** A document's root may itself be a reference, which is put back too. */
function getSourceNode({ origin, followed }: ViewState): TypedNode {
  return origin.parent ? followed.node : origin;
}

/** The content of `view` as plain data, with its references as they are written. */
export function withReferences(view: unknown): PlainValue {
  const { viewer, node } = requireNode(view, undefined, getSourceNode);
  return toPlain(node.value, viewer.numbers);
}

/** The same as text, with the source's digits and key order. Default format: JSON. */
export function stringify(view: unknown, { format = 'json' }: TextOptions = {}): string {
  return formatArtifact({ value: requireNode(view, undefined, getSourceNode).node.value, format });
}
