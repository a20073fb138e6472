export declare const DEFAULT_CONFIG_NAME = ".schema-ref.yaml";
export interface Hint {
    /** One or more whole sentences. */
    text: string;
    /** Replaces `text` for callers of the library, who have options instead of flags. */
    libraryText?: string;
    /** A line for the user to add to the config. */
    configLine?: string;
    /** Introduces `configLine`, as in "To allow it". */
    purpose?: string;
    /** A flag that has the same effect as `configLine`. */
    flag?: string;
}
/** The fields that a diagnostic or an error has for its hint. Only `hint` is part of the public API. */
export interface HintFields {
    hint: string;
    hintData?: Hint;
}
/** Returns the part of a hint that comes before its config line. */
export declare function formatHintProse({ text, configLine, purpose }: Hint): string;
/** Returns a hint as plain text, for the terminal and for reports. */
export declare function formatHint(hint: Hint | string): string;
export declare function formatHintForLibrary({ libraryText, flag: _, ...hint }: Hint): string;
export declare function toHintFields(hint: Hint | string): HintFields;
