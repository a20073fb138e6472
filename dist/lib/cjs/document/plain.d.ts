import { ExactNumber, type Json } from './value.js';
export type PlainScalar = null | boolean | number | string | ExactNumber;
export type PlainValue = PlainScalar | PlainValue[] | {
    [key: string]: PlainValue;
};
/** What to do with a number that a double cannot hold: throw, return an `ExactNumber`, or round it. */
export type NumberPolicy = 'strict' | 'exact' | 'round';
export declare function isFiniteNumber(number: ExactNumber): boolean;
export declare function plainNumber(number: ExactNumber, policy: NumberPolicy, pointer: () => string): number | ExactNumber;
/** Assigning to `__proto__` would set the prototype instead. */
export declare function defineMember(target: object, key: string, value: unknown): void;
export declare function toPlain(root: Json, policy: NumberPolicy): PlainValue;
export declare function fromPlain(root: unknown, nesting: number): Json;
