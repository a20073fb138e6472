// The table of all options. It is used to validate configs and library calls, and to define the command-line flags.
// `npm run package` generates config.schema.json and config/types.ts from it, so each description is shown in `--help`,
// in editors, and as the hint of a validation error.
import { FINDING_CODES } from '../base/diagnostic.js';
import { MAX_NESTING_LIMIT } from '../base/limits.js';
import { DIALECT_NAMES } from '../dialects/types.js';
import { PROFILE_NAMES } from '../llm/profiles/names.js';

/** The subset of JSON Schema that describes an option, plus `flag` and `typeName`. */
export interface OptionSchema {
  description?: string;
  type?: 'object' | 'array' | 'string' | 'boolean' | 'integer';
  enum?: readonly (string | number)[];
  examples?: readonly string[];
  properties?: OptionTable;
  additionalProperties?: OptionSchema | false;
  required?: string[];
  items?: OptionSchema;
  anyOf?: OptionSchema[];
  minLength?: 1;
  minimum?: number;
  maximum?: number;
  /** The command-line flag, in commander's syntax. */
  flag?: string;
  /** The name of the TypeScript type to use in config/types.ts. */
  typeName?: string;
}

export type OptionTable = Record<string, OptionSchema>;

const STRING: OptionSchema = { type: 'string', minLength: 1 };
const STRING_ARRAY: OptionSchema = { type: 'array', items: STRING };
const ANY_STRING: OptionSchema = { type: 'string' };
const ANY_VALUE: OptionSchema = {};
const BOOLEAN: OptionSchema = { type: 'boolean' };
const POSITIVE_INTEGER: OptionSchema = { type: 'integer', minimum: 1 };
const DIALECT: OptionSchema = { ...STRING, examples: DIALECT_NAMES };
const FORMAT: OptionSchema = { enum: ['json', 'yaml'] };

function defineOption(description: string, schema: OptionSchema, flag?: string): OptionSchema {
  return { description, ...schema, ...(flag && { flag }) };
}

/** An object that allows only these keys. */
export function defineObject(properties: OptionTable, typeName?: string, required?: string[]): OptionSchema {
  return {
    type: 'object',
    properties,
    ...(required && { required }),
    additionalProperties: false,
    ...(typeName && { typeName }),
  };
}

const external = defineOption(
  'Leave references that start with these URI prefixes as they are: do not check or embed them.',
  STRING_ARRAY,
  '--external <prefix>',
);
const dialect = defineOption(
  'The dialect of files that declare none: a name such as draft-07, or the URI of a meta-schema. Default: 2020-12.',
  DIALECT,
  '--dialect <name|uri>',
);
const rules = defineOption(
  'Set the level of a finding code, such as recursive-ref, to error, warn or off.',
  defineObject(Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ['error', 'warn', 'off'] }])), 'Rules'),
  '--rule <code=level>',
);

/** Options of both `bundle` and `inline`. */
export const SCHEMA_OPTIONS = {
  as: defineOption('Translate the schema into this dialect, such as 2020-12 or draft-07.', DIALECT, '--as <dialect>'),
} satisfies OptionTable;

/** Options of both `bundle` and `inline` that shape an artifact for publishing. */
export const PUBLISH_OPTIONS = {
  pathItems: defineOption(
    'Where a bundle puts the path items and webhooks of OpenAPI 3.1 and later: under their paths (inline), or under components.pathItems (components, the default).',
    { enum: ['inline', 'components'] },
    '--path-items <place>',
  ),
  names: defineOption(
    'Give the component that is made from a file, or from file#/pointer, this name.',
    { type: 'object', additionalProperties: STRING },
    '--name <target=name>',
  ),
  only: defineOption(
    'Keep only the operations that match one of these selectors: tag=NAME, operation=ID, x-KEY or x-KEY=VALUE.',
    STRING_ARRAY,
    '--only <selector>',
  ),
  hide: defineOption(
    'Remove whatever matches one of these selectors, such as x-internal, and every trace of it.',
    STRING_ARRAY,
    '--hide <selector>',
  ),
  set: defineOption(
    'Set the value at a JSON Pointer in the result, such as /info/version. On the command line the value is a string.',
    { type: 'object', additionalProperties: ANY_VALUE },
    '--set <pointer=text>',
  ),
} satisfies OptionTable;

export const BUNDLE_OPTIONS = {
  componentNames: defineOption(
    "Name each new component after its file or key (path, the default), or after its schema's title (title).",
    { enum: ['path', 'title'] },
    '--component-names <by>',
  ),
  withId: defineOption(
    'Make a compound document, which embeds each schema under its id, even if the entry has no id.',
    BOOLEAN,
    '--with-id',
  ),
  withoutId: defineOption(
    'Write only #/... references and no nested $id. Editors and code generators need this form.',
    BOOLEAN,
    '--without-id',
  ),
  definitionNames: defineOption(
    'In a compound document, the key of each embedded schema: its URI (uri, the default), or a UUID made from that (uuid).',
    { enum: ['uri', 'uuid'] },
    '--definition-names <by>',
  ),
  explicitDialects: defineOption(
    'Write $schema on every schema that a compound document embeds.',
    BOOLEAN,
    '--explicit-dialects',
  ),
  flatten: defineOption(
    "In a compound document, move schemas that are already embedded in the source files up into the root's definitions.",
    BOOLEAN,
    '--flatten',
  ),
  prune: defineOption('Leave out the definitions that the entry does not use.', BOOLEAN, '--prune'),
} satisfies OptionTable;

export const INLINE_OPTIONS = {
  recursion: defineOption(
    'What to do with a recursive reference: fail, keep it as a reference, or cut it off by writing {}. Default: fail, or cut if a maximum depth is given.',
    { enum: ['fail', 'keep', 'cut'] },
    '--recursion <policy>',
  ),
  maxDepth: defineOption(
    'How many recursive references to follow along one path before cutting it off. Default: 3.',
    { type: 'integer', minimum: 0, maximum: MAX_NESTING_LIMIT },
    '--max-depth <n>',
  ),
  siblings: defineOption(
    'What to do with the keys beside a $ref: follow the rules of the dialect (spec, the default), or always apply them (merge).',
    { enum: ['spec', 'merge'] },
    '--siblings <policy>',
  ),
  drop: defineOption('Schema keywords to leave out, such as title or x-*.', STRING_ARRAY, '--drop <keyword>'),
  keepDefinitions: defineOption(
    "Keep the entry's definitions and components, and inline their references too.",
    BOOLEAN,
    '--keep-definitions',
  ),
  for: defineOption(
    'Adapt the schema to what this language model provider accepts.',
    { enum: PROFILE_NAMES, typeName: 'ProfileName' },
    '--for <profile>',
  ),
} satisfies OptionTable;

/** Options of an output in the config that `bundle` and `inline` also take as flags. */
export const FILE_OPTIONS = {
  format: defineOption(
    "The format to write. Default: the one that the output's extension implies, else that of the entry.",
    FORMAT,
    '--format <format>',
  ),
  external,
  origins: defineOption(
    'Also write this JSON file, which maps each part of the output to its source file and line.',
    STRING,
    '--origins <file>',
  ),
} satisfies OptionTable;

/** Options of `tools`, in addition to those of `inline`. */
export const TOOL_OPTIONS = {
  tags: defineOption(
    'Select the operations that have one of these tags. Default: all operations.',
    { type: 'array', items: ANY_STRING },
    '--tag <tag>',
  ),
  operations: defineOption(
    'Select these operations, by operationId or by the name of their tool.',
    { type: 'array', items: ANY_STRING },
    '--operation <id>',
  ),
  outputSchemas: defineOption(
    'Add outputSchema, title and annotations to each tool, as MCP defines them.',
    BOOLEAN,
    '--output-schemas',
  ),
} satisfies OptionTable;

/** Options of every library call. */
const READ_OPTIONS = {
  baseUri: defineOption(
    'If the input is an object rather than a path: the URI or path that its relative references are resolved against.',
    ANY_STRING,
  ),
  fragment: defineOption('The part of the input to work on: a JSON Pointer or an anchor.', ANY_STRING),
  numbers: defineOption(
    'What to do with a number that JavaScript cannot represent exactly: throw (strict, the default), return an ExactNumber (exact), or round it (round).',
    { enum: ['strict', 'exact', 'round'] },
  ),
} satisfies OptionTable;

const TEXT_OPTIONS = { format: defineOption('The format to write. Default: that of the input.', FORMAT) };

/** The options that a single library call accepts, as opposed to those of its workspace. */
export const CALL_OPTIONS: OptionTable = {
  ...SCHEMA_OPTIONS,
  ...PUBLISH_OPTIONS,
  ...BUNDLE_OPTIONS,
  ...INLINE_OPTIONS,
  ...TOOL_OPTIONS,
  ...READ_OPTIONS,
  ...TEXT_OPTIONS,
};

/** Appends "Only with mode: ..." to each description, for the options of an entry in `outputs`. */
function addModeNote(mode: string, options: OptionTable): OptionTable {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [
      name,
      { ...option, description: `${option.description} Only with mode: ${mode}.` },
    ]),
  );
}

const output = defineOption(
  'A file to build.',
  defineObject(
    {
      entry: defineOption(
        'The schema or API document to build from: a path, optionally with a #fragment, or a glob.',
        STRING,
      ),
      to: defineOption(
        "The file to write. If entry is a glob, use {name} and {dir} for each file's name and subdirectory, here and in origins.",
        STRING,
      ),
      mode: defineOption('Whether to bundle or to inline. Default: bundle.', { enum: ['bundle', 'inline'] }),
      ...FILE_OPTIONS,
      ...SCHEMA_OPTIONS,
      ...PUBLISH_OPTIONS,
      ...addModeNote('bundle', BUNDLE_OPTIONS),
      ...addModeNote('inline', INLINE_OPTIONS),
    },
    'OutputConfig',
    ['entry', 'to'],
  ),
);

const override = defineOption(
  'Settings for the files that match a glob.',
  defineObject(
    {
      files: defineOption('A glob, or a list of globs.', { anyOf: [STRING, STRING_ARRAY] }),
      dialect,
      rules,
      partOf: defineOption(
        'The main document that these files are merged into, or a list of such documents. Their "#/..." references are also looked up there. If it is generated and not in git, use any name.',
        { anyOf: [STRING, STRING_ARRAY] },
      ),
      at: defineOption(
        'With partOf: the JSON Pointer in the main document at which the members of these files are merged, or / for its root.',
        STRING,
      ),
      base: defineOption(
        'The directory that relative references in these files start from, instead of their own.',
        STRING,
      ),
    },
    'Override',
    ['files'],
  ),
);

const limits = {
  fileSize: defineOption('The maximum size of one source file, in bytes.', {
    ...POSITIVE_INTEGER,
    maximum: 500_000_000,
  }),
  nesting: defineOption('The maximum depth of objects and arrays.', {
    ...POSITIVE_INTEGER,
    maximum: MAX_NESTING_LIMIT,
  }),
  aliasGrowth: defineOption('The maximum number of values that YAML aliases may add to one file.', POSITIVE_INTEGER),
  inlinedSize: defineOption('The maximum size of one output, in bytes.', { ...POSITIVE_INTEGER, maximum: 500_000_000 }),
  findingsShown: defineOption('The maximum number of findings that the terminal report prints.', POSITIVE_INTEGER),
};

const vendor = {
  folder: defineOption('The directory that downloads are kept in. Default: vendor/schemas.', STRING),
  allowHosts: defineOption(
    'Hosts with a private or loopback address that a redirect, or a reference in a downloaded schema, may point to.',
    STRING_ARRAY,
  ),
  timeoutSeconds: defineOption('The time allowed for one download, in seconds. Default: 30.', {
    ...POSITIVE_INTEGER,
    maximum: 86_400,
  }),
  maxFileSize: defineOption('The maximum size of one download, in bytes. Default: 32 MiB.', POSITIVE_INTEGER),
  maxFiles: defineOption('The maximum number of downloads. Default: 2000.', POSITIVE_INTEGER),
};

export const CONFIG_OPTIONS = {
  include: defineOption(
    'Globs of the files to check. Default: every JSON and YAML file that git does not ignore.',
    STRING_ARRAY,
  ),
  exclude: defineOption('Globs of the files not to check.', STRING_ARRAY),
  map: defineOption(
    'Resolve URIs to local files: map a URI prefix to a directory, or one URI to one file. The longest prefix wins.',
    { type: 'object', additionalProperties: STRING },
    '--map <prefix=path>',
  ),
  resolve: defineOption(
    'Files and directories whose schemas can be referred to by id, but are not checked themselves.',
    STRING_ARRAY,
    '--resolve <path>',
  ),
  searchPath: defineOption(
    'More directories to try, in order, for a reference that does not start with ./, ../, / or a scheme.',
    STRING_ARRAY,
    '--search-path <dir>',
  ),
  external,
  dialect,
  onlyNew: defineOption(
    'When checking a change, ignore the findings that existed before it, even in changed files.',
    BOOLEAN,
    '--only-new',
  ),
  followExamples: defineOption(
    'Treat a $ref in example data as a reference: check it, and include its target in outputs.',
    BOOLEAN,
    '--follow-examples',
  ),
  dataKeywords: defineOption(
    'More keywords whose values are data, so that a $ref inside them is not a reference.',
    STRING_ARRAY,
  ),
  rules,
  overrides: defineOption('Settings for some files only. Later entries win.', { type: 'array', items: override }),
  outputs: defineOption('The files that "schema-ref build", the hook and the Action keep up to date.', {
    type: 'array',
    items: output,
  }),
  limits: defineOption(
    'Limits on the size and depth of source files and outputs.',
    defineObject(limits, 'Partial<Limits>'),
  ),
  vendor: defineOption('Settings for "schema-ref vendor".', defineObject(vendor, 'VendorConfig')),
} satisfies OptionTable;

export const CONFIG_SCHEMA = defineOption(
  'The config of schema-ref.',
  defineObject({
    $schema: defineOption('The URI of this schema, for editors.', STRING),
    version: defineOption('The version of the config format. Optional.', { enum: [1] }),
    ...CONFIG_OPTIONS,
  }),
);

/** The interfaces that are generated into config/types.ts. */
export const INTERFACES: readonly OptionSchema[] = [
  override,
  defineOption('Options of both `bundle` and `inline`.', defineObject(SCHEMA_OPTIONS, 'SchemaOptions')),
  defineOption('Options that shape an artifact for publishing.', defineObject(PUBLISH_OPTIONS, 'PublishOptions')),
  defineOption(
    'Options of `bundle` and `bundleText`.',
    defineObject({ ...SCHEMA_OPTIONS, ...PUBLISH_OPTIONS, ...BUNDLE_OPTIONS }, 'BundleOptions'),
  ),
  defineOption(
    'Options of `inline` and `inlineText`.',
    defineObject({ ...SCHEMA_OPTIONS, ...PUBLISH_OPTIONS, ...INLINE_OPTIONS }, 'InlineOptions'),
  ),
  defineOption('Which operations become tools, and what each tool holds.', defineObject(TOOL_OPTIONS, 'ToolSelection')),
  defineOption('How the input of a library call is read.', defineObject(READ_OPTIONS, 'ReadOptions')),
  defineOption('Options for calls that return text.', defineObject(TEXT_OPTIONS, 'TextOptions')),
  output,
  CONFIG_OPTIONS.vendor,
  defineOption(
    'The contents of .schema-ref.yaml. Paths are relative to its directory.',
    defineObject(CONFIG_OPTIONS, 'Config'),
  ),
];
