export declare const PROFILE_NAMES: readonly ["openai-strict", "anthropic", "anthropic-strict", "gemini", "mcp"];
export type ProfileName = (typeof PROFILE_NAMES)[number];
