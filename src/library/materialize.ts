import { getOrInsert } from '../base/collections.js';
import { createUsageError } from '../base/error.js';
import { defineMember } from '../document/plain.js';
import { ExactNumber } from '../document/value.js';
import { findViewState } from './lazy.js';
import { assertKnownOptions } from './options.js';
import type { MaterializeOptions } from './types.js';

/** Copies a lazy view into plain data. Shared targets stay shared, and recursion becomes real cycles. */
export function materializeView(root: unknown, selection: MaterializeOptions = {}): unknown {
  assertKnownOptions(selection, ['include', 'exclude', 'mapValue']);
  const { include, exclude = [], mapValue } = selection;
  if (mapValue !== undefined && typeof mapValue !== 'function')
    throw createUsageError('mapValue must be a function.', 'Pass (value, key) => newValue.');
  const copies = new Map<object, object>();
  const queue: [view: object, copy: object][] = [];
  const getOrCreateCopy = (value: unknown, key: string): unknown => {
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber)
      return mapValue ? mapValue(value, key) : value;
    return getOrInsert(copies, findViewState(value)?.followed ?? value, () => {
      const copy = Array.isArray(value) ? [] : {};
      queue.push([value, copy]);
      return copy;
    });
  };
  const result = getOrCreateCopy(root, '');
  // `getOrCreateCopy` appends to the queue during this loop. Recursion would overflow the stack on a long chain of
  // references.
  for (const [view, copy] of queue) {
    const isSelected = (key: string): boolean =>
      Array.isArray(view) || ((include?.includes(key) ?? true) && !exclude.includes(key));
    for (const key of Object.keys(view).filter(isSelected))
      defineMember(copy, key, getOrCreateCopy(Reflect.get(view, key), key));
  }
  return result;
}
