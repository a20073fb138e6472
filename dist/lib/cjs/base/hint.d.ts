export declare const DEFAULT_CONFIG_NAME = ".schema-ref.yaml";
export interface ConfigInUse {
    name: string;
    /** The top-level keys that it has. A setting with one of them must be merged in, since a key cannot be repeated. */
    keys: readonly string[];
}
export interface Hint {
    /** One or more whole sentences. */
    text: string;
    /** Replaces `text` for callers of the library, who have options instead of flags. */
    libraryText?: string;
    /** What to add to the config, such as `{ onlyNew: true }`. */
    setting?: object;
    /** The config that is in use. Unset if there is none. */
    config?: ConfigInUse | undefined;
    /** Introduces `setting`, as in "To allow it". */
    purpose?: string;
    /** A flag that has the same effect as `setting`. */
    flag?: string | undefined;
}
/** The fields that a diagnostic or an error has for its hint. Only `hint` is part of the public API. */
export interface HintFields {
    hint: string;
    hintData?: Hint;
}
export declare function formatFlowValue(value: unknown, syntax?: 'json' | 'yaml'): string;
/** Writes an object's members on one line: `{ exclude: ['a'] }` -> `exclude: ["a"]`. */
export declare function formatSetting(setting: object, syntax?: 'json' | 'yaml'): string;
/** Returns the hint's setting in the syntax of the config that is in use. */
export declare function formatConfigLine({ setting, config }: Hint): string | undefined;
/** Returns the part of a hint that comes before its config line. */
export declare function formatHintProse({ text, setting, config, purpose }: Hint): string;
/** Returns a hint as plain text, for the terminal and for reports. */
export declare function formatHint(hint: Hint | string): string;
export declare function formatHintForLibrary({ libraryText, flag: _, ...hint }: Hint): string;
export declare function toHintFields(hint: Hint | string): HintFields;
