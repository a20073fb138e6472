export const PROFILE_NAMES = ['openai-strict', 'anthropic', 'anthropic-strict', 'gemini', 'mcp'] as const;

export type ProfileName = (typeof PROFILE_NAMES)[number];
