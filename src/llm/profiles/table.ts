// What each model provider accepts as the schema of a tool.
import type { ProfileName } from './names.js';
import type { Json } from '../../document/value.js';
import { isArray } from '../../document/value.js';
import type { SchemaCounts } from './counts.js';

interface NameRule {
  /** Matches the characters that a name must not contain. */
  illegal: RegExp;
  maxLength: number;
  illegalStart?: RegExp;
}

export interface Profile {
  toolName: NameRule;
  /** The rule for the property names of the root schema, if there is one. */
  argumentKey?: NameRule;
  /** The supported constraints and annotations. If unset, all are supported and schemas are not reshaped. */
  keywords?: readonly string[];
  /** For keywords that are supported only with some values: a test of the value. */
  valueTests?: Readonly<Record<string, (value: Json) => boolean>>;
  /** Every schema must have a `type`. */
  needsTypes: boolean;
  allowsRootUnion: boolean;
  allowsRecursion: boolean;
  /** Every object must have `additionalProperties: false`. */
  closesObjects: boolean;
  /** Every property is required, and `null` stands for an absent one. */
  optionalAsNull: boolean;
  /** The provider wants `nullable: true` instead of the type `null`. */
  usesNullable: boolean;
  /** The provider takes an array under `type`, such as `[string, 'null']`. */
  allowsTypeArrays: boolean;
  limits?: Partial<Record<keyof SchemaCounts | 'levels', number>>;
}

const splitWords = (text: string): string[] => text.split(' ');
const acceptOnly =
  (values: readonly Json[]) =>
  (value: Json): boolean =>
    values.includes(value);
const FORMATS = splitWords('date-time time date duration email hostname ipv4 ipv6 uuid');
const BASIC_NAME_RULE = { illegal: /[^\w-]+/g, maxLength: 64 };
const DEFAULTS = {
  needsTypes: true,
  allowsRootUnion: false,
  allowsRecursion: true,
  closesObjects: false,
  optionalAsNull: false,
  usesNullable: false,
  allowsTypeArrays: true,
};
const ANTHROPIC = { ...DEFAULTS, toolName: BASIC_NAME_RULE, argumentKey: { illegal: /[^\w.-]+/g, maxLength: 64 } };

/** The rules as they stood on 2026-12-20. */
export const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  // From openai 6.49, and its guide to structured outputs.
  'openai-strict': {
    ...DEFAULTS,
    toolName: BASIC_NAME_RULE,
    keywords: splitWords(
      'title enum pattern format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems',
    ),
    valueTests: { format: acceptOnly(FORMATS) },
    closesObjects: true,
    optionalAsNull: true,
    limits: { properties: 5000, levels: 10, 'enum values': 1000, 'characters of names and values': 120_000 },
  },
  // From @anthropic-ai/sdk 1.23, and public reports.
  anthropic: ANTHROPIC,
  // From @anthropic-ai/sdk 1.23, and its guide to structured outputs.
  'anthropic-strict': {
    ...ANTHROPIC,
    keywords: splitWords('title default enum pattern format minItems'),
    valueTests: {
      format: acceptOnly([...FORMATS, 'uri']),
      minItems: acceptOnly([0, 1]),
      // No lookarounds, backreferences or word boundaries.
      pattern: (value) => !/\(\?<?[=!]|\\[1-9kbB]/.test(String(value).replaceAll('\\\\', '')),
    },
    allowsRecursion: false,
    closesObjects: true,
    // `transform_schema` of the Python SDK 1.4 raises on one.
    allowsTypeArrays: false,
    limits: { 'optional properties': 24, 'properties with unions': 16 },
  },
  // From @google/genai 2.32, and public reports.
  gemini: {
    ...DEFAULTS,
    toolName: { illegal: /[^\w.:-]+/g, maxLength: 128, illegalStart: /^[^a-z_]/i },
    argumentKey: { illegal: /\W+/g, maxLength: 64, illegalStart: /^\d/ },
    keywords: splitWords(
      'title default example enum pattern format minimum maximum minLength maxLength minItems maxItems minProperties maxProperties',
    ),
    valueTests: { enum: (values) => isArray(values) && values.every((value) => typeof value === 'string') },
    allowsRecursion: false,
    usesNullable: true,
  },
  // From @modelcontextprotocol/sdk 1.32.
  mcp: {
    ...DEFAULTS,
    toolName: { illegal: /[^\w.-]+/g, maxLength: 128 },
    needsTypes: false,
    allowsRootUnion: true,
  },
};

export const DEFAULT_NAME_RULE: NameRule = BASIC_NAME_RULE;

/** Makes `wanted` legal and unique: `get /books` -> `get_books`, or `get_books_2` if that is taken. */
export function toLegalName(
  wanted: string,
  { illegal, maxLength, illegalStart }: NameRule,
  taken: { has(name: string): boolean },
): string {
  const replaced = wanted.replace(illegal, '_');
  const trimmed = (replaced === wanted ? wanted : replaced.replace(/_+$/, '')) || '_';
  const stem = illegalStart?.test(trimmed) ? `_${trimmed}` : trimmed;
  let name = stem.slice(0, maxLength);
  for (let suffix = 2; taken.has(name); suffix++) name = `${stem.slice(0, maxLength - `_${suffix}`.length)}_${suffix}`;
  return name;
}
