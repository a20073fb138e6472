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
  const unfilled: [view: object, copy: object][] = [];
  const copyOf = (value: unknown, key: string): unknown => {
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber)
      return mapValue ? mapValue(value, key) : value;
    return getOrInsert(copies, findViewState(value)?.followed ?? value, () => {
      const copy = Array.isArray(value) ? [] : {};
      unfilled.push([value, copy]);
      return copy;
    });
  };
  const result = copyOf(root, '');
  for (const [view, copy] of unfilled) {
    const isWanted = (key: string): boolean =>
      Array.isArray(view) || ((include?.includes(key) ?? true) && !exclude.includes(key));
    for (const key of Object.keys(view).filter(isWanted)) defineMember(copy, key, copyOf(Reflect.get(view, key), key));
  }
  return result;
}
