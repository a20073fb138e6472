import { type PlainValue } from '../document/plain.js';
import type { NodeLocation, TextOptions } from './types.js';
/** The reference by which `view` was reached, or with `key` the one that stands at that member. It is not followed. */
export declare function referenceOf(view: unknown, key?: string | number): string | undefined;
/** Where the content of `view` is written, or with `key` where that member is written. */
export declare function locationOf(view: unknown, key?: string | number): NodeLocation;
/** The content of `view` as plain data, with its references as they are written. */
export declare function withReferences(view: unknown): PlainValue;
/** The same as text, with the source's digits and key order. Default format: JSON. */
export declare function stringify(view: unknown, { format }?: TextOptions): string;
