import type { FindingCode } from '../base/diagnostic.js';
import type { Limits } from '../base/limits.js';
import type { ProfileName } from '../llm/profiles/names.js';

export type RuleLevel = 'error' | 'warn' | 'off';
export type Rules = Partial<Record<FindingCode, RuleLevel>>;

export interface Override {
  files: string | string[];
  dialect?: string;
  rules?: Rules;
  /** The document that `#` also means in these files: its path, or a label if it is never committed. */
  partOf?: string;
  /** The pointer in that document at which a build step merges the members of these files. */
  at?: string;
  /** A folder at which the paths in these files start, if they do not start at the file. */
  base?: string;
}

export interface SchemaOptions {
  /** Write a schema in this dialect, given by its name or URI. */
  as?: string;
}

export interface BundleOptions extends SchemaOptions {
  /** What a new component is named after. Default: `path`. */
  componentNames?: 'path' | 'title';
  /** Only `#/...` references and no inner ids. */
  withoutId?: boolean;
  /** How embedded resources are keyed among the definitions. Default: `uri`. */
  definitionNames?: 'uri' | 'uuid';
  /** State `$schema` on every resource. */
  explicitDialects?: boolean;
  /** Move resources that were already embedded up among the root's definitions. */
  flatten?: boolean;
  /** Leave out the definitions that the entry does not reach. */
  prune?: boolean;
}

export interface InlineOptions extends SchemaOptions {
  /** Fit the schema to what this model provider accepts. */
  for?: ProfileName;
  /** The entry's definitions and components stay, inlined themselves. */
  keepDefinitions?: boolean;
  /** Default: `fail`, or `cut` when `maxDepth` is given. */
  recursion?: 'fail' | 'keep' | 'cut';
  /** With `cut`: how many recursive references are followed along one path. Default: 3. */
  maxDepth?: number;
  /** `merge` applies the keys beside a `$ref` even where the dialect ignores them. */
  siblings?: 'spec' | 'merge';
  /** Schema keywords to leave out, such as `title` or `x-*`. */
  drop?: string[];
}

export interface OutputConfig extends BundleOptions, InlineOptions {
  entry: string;
  to: string;
  mode?: 'bundle' | 'inline';
  format?: 'json' | 'yaml';
  external?: string[];
  /** A file that says where each target came from. It takes the placeholders of `to`. */
  origins?: string;
}

export interface VendorConfig {
  folder?: string;
  /** Hosts with a private address that a downloaded schema or a redirect may lead to. */
  allowHosts?: string[];
  timeoutSeconds?: number;
  maxFileSize?: number;
  maxFiles?: number;
}

/** The contents of `.schema-ref.yaml`. Paths are from the root. */
export interface Config {
  include?: string[];
  exclude?: string[];
  map?: Record<string, string>;
  resolve?: string[];
  searchPath?: string[];
  external?: string[];
  dialect?: string;
  followExamples?: boolean;
  onlyNew?: boolean;
  dataKeywords?: string[];
  rules?: Rules;
  overrides?: Override[];
  outputs?: OutputConfig[];
  limits?: Partial<Limits>;
  vendor?: VendorConfig;
}
