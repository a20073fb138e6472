/** A number whose source digits a double would not give back, such as `1.0` or `9007199254740993`. */
export declare class ExactNumber {
    /** The number in JSON syntax; YAML's `.inf`, `-.inf` and `.nan` keep those spellings. */
    readonly text: string;
    constructor(text: string);
    toString(): string;
    /** As with a bigint, failing is better than writing something else. */
    toJSON(): never;
}
/** Objects are maps, which keep the order of keys like `"200"` and have no inherited names. */
export type JsonObject = Map<string, Json>;
export type Container = JsonObject | Json[];
export type Json = null | boolean | number | string | ExactNumber | JsonObject | Json[];
export declare function isObject(value: Json | undefined): value is JsonObject;
export declare function isContainer(value: Json | undefined): value is Container;
export declare function objectOf(...entries: [string, Json][]): JsonObject;
export declare function numberFrom(text: string): number | ExactNumber;
export declare function member(value: Json | undefined, key: string): Json | undefined;
export declare function stringMember(value: Json | undefined, key: string): string | undefined;
export declare function hasAny(object: JsonObject, keys: readonly string[]): boolean;
export declare function valueAt(root: Json | undefined, tokens: readonly string[]): Json | undefined;
export declare function forEachMember(value: Json, visit: (item: Json, key: string) => void): void;
/** V8 has six kinds of list, and compiles a caller of `list.forEach` anew for each that turns up. */
export declare function forEachIn(container: Container, visit: (item: Json, key: string | number) => void): void;
export declare function keysOf(value: Json): string[];
export declare function sizeOf(value: Json | undefined): number;
/** A new container of the same shape, with each member passed through `change`. */
export declare function mapMembers(value: Container, change: (item: Json, key: string) => Json): Container;
/** Like `mapMembers`, but returns `value` itself if no member changes. */
export declare function changeMembers(value: Container, change: (item: Json) => Json): Container;
/** Equality as JSON sees it: the order of keys does not count. */
export declare function equal(left: Json | undefined, right: Json | undefined): boolean;
/**
 * A copy of `root` with `value` at `tokens`, or without that member if there is no value. The containers in `copies`
 * come from earlier calls, and are changed in place.
 */
export declare function withMember(root: Json | undefined, [key, ...rest]: readonly string[], value: Json | undefined, copies?: Set<Json>): Json;
