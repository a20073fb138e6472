import type { TextOptions } from '../config/types.js';
import { type PlainValue } from '../document/plain.js';
import type { NodeLocation } from './types.js';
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
export declare function referenceOf(view: unknown, key?: string | number): string | undefined;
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
export declare function locationOf(view: unknown, key?: string | number): NodeLocation;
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
export declare function withReferences(view: unknown): PlainValue;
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
export declare function stringify(view: unknown, { format }?: TextOptions): string;
