// Public functions that tell where a part of a lazy view comes from, and how it is written there.
import { createUsageError } from '../base/error.js';
import { getNodeLocation } from '../check/finding.js';
import type { TextOptions } from '../config/types.js';
import { toPlain, type PlainValue } from '../document/plain.js';
import { formatArtifact } from '../operations/build/artifact.js';
import { getMembers } from '../operations/dereferencer.js';
import { getDocument, getPointer, type TypedNode } from '../resolve/typed-node.js';
import { findViewState, type ViewState, type ViewFactory } from './lazy.js';
import type { NodeLocation } from './types.js';

/** Returns the node of `view[key]`, or without a key the node that `pick` chooses. Throws if there is none. */
function requireNode(
  view: unknown,
  key: string | number | undefined,
  pick: (state: ViewState) => TypedNode,
): { factory: ViewFactory; node: TypedNode } {
  const state = findViewState(view);
  if (!state)
    throw createUsageError(
      'This is not an object or array from lazy().',
      'For any other value, pass its parent and its key.',
    );
  const member = key === undefined ? pick(state) : getMembers(state.followed).get(String(key));
  if (!member) throw createUsageError(`The node has no member "${key}".`, 'Correct the key.');
  return { factory: state.factory, node: Array.isArray(member) ? state.origin : member };
}

/**
 * Returns the `$ref` through which a view was reached, as it is written, or `undefined` if there was none.
 *
 * @param view - An object or array from `lazy`.
 * @param key - Return the `$ref` at `view[key]` instead. It is not followed, so it may be broken.
 * @throws {SchemaRefError} `usage` if `view` is not from `lazy`, or does not have `key`.
 * @example
 * ```ts
 * const view = lazy<{ items: object }>({ items: { $ref: '#/$defs/name' }, $defs: { name: { type: 'string' } } });
 * referenceOf(view.items); // → '#/$defs/name'
 * referenceOf(view, '$defs'); // → undefined
 * ```
 */
export function referenceOf(view: unknown, key?: string | number): string | undefined {
  const { factory, node } = requireNode(view, key, ({ origin }) => origin);
  const text = factory.dereferencer.findWrittenRef(node)?.text;
  return typeof text === 'string' ? text : undefined;
}

/**
 * Returns the file and position where the content of a view is written, after following references.
 *
 * @param view - An object or array from `lazy`.
 * @param key - Return the position of `view[key]` instead. A `$ref` there is not followed.
 * @throws {SchemaRefError} `usage` if `view` is not from `lazy`, or does not have `key`.
 * @example
 * ```ts
 * const view = lazy<{ items: object }>({ items: { $ref: '#/$defs/name' }, $defs: { name: { type: 'string' } } });
 * locationOf(view.items).pointer; // → '/$defs/name'
 * locationOf(view, 'items').pointer; // → '/items'
 * ```
 */
export function locationOf(view: unknown, key?: string | number): NodeLocation {
  const { factory, node } = requireNode(view, key, ({ followed }) => followed.node);
  return {
    file: getDocument(node).path,
    pointer: getPointer(node),
    ...factory.dereferencer.diagnoser.getPosition(getNodeLocation(node)),
  };
}

/** Returns the node to print for a view. A document's root that is itself a `$ref` is printed as that reference. */
function getSourceNode({ origin, followed }: ViewState): TypedNode {
  return origin.parent ? followed.node : origin;
}

/**
 * Returns the content of a view as plain data, with the references inside it left as they are written.
 *
 * @param view - An object or array from `lazy`.
 * @throws {SchemaRefError} `usage` if `view` is not from `lazy`; `inexact-number` for a number that JavaScript cannot
 * represent, unless the `numbers` option of `lazy` allows it.
 * @example
 * ```ts
 * const view = lazy<{ properties: object }>({ properties: { next: { $ref: '#' } } });
 * withReferences(view.properties); // → { next: { $ref: '#' } }
 * ```
 */
export function withReferences(view: unknown): PlainValue {
  const { factory, node } = requireNode(view, undefined, getSourceNode);
  return toPlain(node.value, factory.numbers);
}

/**
 * Returns the content of a view as JSON or YAML text, with the references inside it left as they are written. The order
 * of keys and the digits of numbers are kept exactly.
 *
 * @param view - An object or array from `lazy`.
 * @param options - `format` is `json` (the default) or `yaml`.
 * @throws {SchemaRefError} `usage` if `view` is not from `lazy`.
 * @example
 * ```ts
 * const view = lazy<{ required: string[] }>({ required: ['isbn', 'title'] });
 * stringify(view.required, { format: 'yaml' }); // → '- isbn\n- title\n'
 * ```
 */
export function stringify(view: unknown, { format = 'json' }: TextOptions = {}): string {
  return formatArtifact({ value: requireNode(view, undefined, getSourceNode).node.value, format });
}
