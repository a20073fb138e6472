export declare const PROFILE_NAMES: readonly ["openai-strict", "anthropic", "anthropic-strict", "gemini", "mcp"];
/** A value of the `for` option: the language model provider or protocol to adapt a schema to. */
export type ProfileName = (typeof PROFILE_NAMES)[number];
