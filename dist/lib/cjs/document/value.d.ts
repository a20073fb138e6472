/** A number kept as a string, because a double would change its digits, as with `1.0` or `9007199254740993`. */
export declare class ExactNumber {
    /** The number in JSON syntax; YAML's `.inf`, `-.inf` and `.nan` keep those spellings. */
    readonly text: string;
    constructor(text: string);
    toString(): string;
    /** Always throws, as `JSON.stringify` does for a bigint, so that the digits are never changed silently. */
    toJSON(): never;
}
/**
 * Objects are maps, which keep the order of keys like `"200"` and have no inherited names. They are read-only because
 * a file is parsed once and its values are shared: to change one, copy it with `new Map(object)`.
 */
export type JsonObject = ReadonlyMap<string, Json>;
export type JsonArray = readonly Json[];
export type Container = JsonObject | JsonArray;
export type Json = null | boolean | number | string | ExactNumber | JsonObject | JsonArray;
/** An object that is still being built, or a copy that its owner may change. */
export type MutableObject = Map<string, Json>;
export declare function isObject(value: Json | undefined): value is JsonObject;
/** Use this instead of `Array.isArray`, which narrows a read-only array to `any[]`. */
export declare function isArray(value: Json | undefined): value is JsonArray;
export declare function isContainer(value: Json | undefined): value is Container;
export declare function createObject(...entries: [string, Json][]): MutableObject;
export declare function parseNumber(text: string): number | ExactNumber;
export declare function getMember(value: Json | undefined, key: string): Json | undefined;
export declare function getStringMember(value: Json | undefined, key: string): string | undefined;
export declare function hasAnyKey(object: JsonObject, keys: readonly string[]): boolean;
export declare function getValueAt(root: Json | undefined, tokens: readonly string[]): Json | undefined;
export declare function forEachMember(value: Json, visit: (item: Json, key: string) => void): void;
export declare function listKeys(value: Json): string[];
export declare function countMembers(value: Json | undefined): number;
/** Returns a new object or array with each member passed through `change`. */
export declare function mapMembers(value: Container, change: (item: Json, key: string) => Json): MutableObject | Json[];
/** Like `mapMembers`, but returns `value` itself if no member changes. */
export declare function mapMembersIfChanged(value: Container, change: (item: Json) => Json): Container;
/** Deep equality that ignores the order of keys. Numbers are compared as written, so `1.0` differs from `1`. */
export declare function isJsonEqual(left: Json | undefined, right: Json | undefined): boolean;
/** Like `isJsonEqual`, but compares numbers by their value, as JSON Schema does, and not by how they are written. */
export declare function isJsonEquivalent(left: Json | undefined, right: Json | undefined): boolean;
/** Returns a copy of `root` with `value` at `tokens`, or without that member if `value` is undefined. */
export declare function copyWithMember(root: Json | undefined, tokens: readonly string[], value: Json | undefined): Json;
/** Makes changed copies of values. Each container is copied once, however many of its members are changed. */
export declare class CopyOnWrite {
    private readonly objects;
    private readonly arrays;
    /** Returns `value` if this instance created it, and otherwise a copy. A non-object becomes an empty object. */
    toMutableObject(value: Json | undefined): MutableObject;
    /** Like `copyWithMember`, but containers that this instance created are changed in place. */
    setMember(root: Json | undefined, [key, ...rest]: readonly string[], value: Json | undefined): Json;
}
