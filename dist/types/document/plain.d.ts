import { ExactNumber, type Json } from './value.js';
export type PlainScalar = null | boolean | number | string | ExactNumber;
/** JSON as ordinary JavaScript data. It contains an `ExactNumber` only with `numbers: 'exact'`. */
export type PlainValue = PlainScalar | PlainValue[] | {
    [key: string]: PlainValue;
};
/** What to do with a number that a double cannot hold: throw, return an `ExactNumber`, or round it. */
export type NumberPolicy = 'strict' | 'exact' | 'round';
export declare function isFiniteNumber(number: ExactNumber): boolean;
export declare function toPlainNumber(number: ExactNumber, policy: NumberPolicy, getPointer: () => string): number | ExactNumber;
/** Like `target[key] = value`, but safe for the key `__proto__`, where an assignment would set the prototype. */
export declare function defineMember(target: object, key: string, value: unknown): void;
export declare function toPlain(root: Json, policy: NumberPolicy): PlainValue;
/** Converts a library caller's data. Throws for a cycle and for any value that JSON cannot express. */
export declare function fromPlain(root: unknown, maxNesting: number): Json;
