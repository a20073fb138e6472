export type { Cause, Diagnostic, Excerpt, FindingCode, RelatedPlace, Report, Severity } from './base/diagnostic.js';
export { SchemaRefError, type ErrorCode } from './base/error.js';
export type { Limits } from './base/limits.js';
export type { NumberPolicy, PlainValue } from './document/plain.js';
export { ExactNumber } from './document/value.js';
export * from './library/functions.js';
export { locationOf, referenceOf, stringify, withReferences } from './library/node-info.js';
export type * from './library/types.js';
export type { Workspace } from './library/workspace.js';
export type {
  BundleOptions,
  Config,
  InlineOptions,
  PublishOptions,
  RuleLevel,
  Rules,
  TextOptions,
} from './config/types.js';
export type { ProfileName } from './llm/profiles/names.js';
export type * from './llm/tools/types.js';
export type * from './base/affected.js';
export { affected, type AffectedOptions } from './library/affected.js';
