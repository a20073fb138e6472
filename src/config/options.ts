// The one table of options. The validation of a config and of a library call reads it, the command's flags are made
// from it, and `npm run package` generates config.schema.json and config/types.ts from it.
import { FINDING_CODES } from '../base/diagnostic.js';
import { MAX_NESTING_LIMIT } from '../base/limits.js';
import { DIALECT_NAMES } from '../dialects/types.js';
import { PROFILE_NAMES } from '../llm/profiles/names.js';

/** The subset of JSON Schema that describes an option, and two keys of our own. */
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
  /** The TypeScript type, where it has a name. */
  typeName?: string;
}

export type OptionTable = Record<string, OptionSchema>;

const TEXT: OptionSchema = { type: 'string', minLength: 1 };
const TEXT_LIST: OptionSchema = { type: 'array', items: TEXT };
const ANY_TEXT: OptionSchema = { type: 'string' };
const BOOLEAN: OptionSchema = { type: 'boolean' };
const COUNT: OptionSchema = { type: 'integer', minimum: 1 };
const DIALECT: OptionSchema = { ...TEXT, examples: DIALECT_NAMES };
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
  'URI prefixes whose references are left as they are: neither checked nor embedded.',
  TEXT_LIST,
  '--external <prefix>',
);
const dialect = defineOption(
  'The dialect of files that declare none: a name such as draft-07, or the URI of a meta-schema. Default: 2020-12.',
  DIALECT,
  '--dialect <name|uri>',
);
const rules = defineOption(
  'The level of a finding: error, warn or off.',
  defineObject(Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ['error', 'warn', 'off'] }])), 'Rules'),
  '--rule <code=level>',
);

/** Options of both `bundle` and `inline`. */
export const SCHEMA_OPTIONS = {
  as: defineOption('Translate a schema into this dialect, such as 2020-12 or draft-07.', DIALECT, '--as <dialect>'),
} satisfies OptionTable;

export const BUNDLE_OPTIONS = {
  componentNames: defineOption(
    "Name each new component after its file or pointer (path, the default), or after its schema's title.",
    { enum: ['path', 'title'] },
    '--component-names <by>',
  ),
  withoutId: defineOption(
    'Write only #/... references and no inner ids, for editors and code generators.',
    BOOLEAN,
    '--without-id',
  ),
  definitionNames: defineOption(
    'Use the URI of an embedded schema as its key in the definitions (uri, the default), or a UUID.',
    { enum: ['uri', 'uuid'] },
    '--definition-names <by>',
  ),
  explicitDialects: defineOption('Write $schema on every embedded schema.', BOOLEAN, '--explicit-dialects'),
  flatten: defineOption(
    "Move schemas that the sources had already embedded up into the root's definitions.",
    BOOLEAN,
    '--flatten',
  ),
  prune: defineOption('Leave out the definitions that the entry does not use.', BOOLEAN, '--prune'),
} satisfies OptionTable;

export const INLINE_OPTIONS = {
  recursion: defineOption(
    'What to do with a recursive reference: fail, keep it as a reference, or cut it off. Default: fail, or cut if a maximum depth is given.',
    { enum: ['fail', 'keep', 'cut'] },
    '--recursion <policy>',
  ),
  maxDepth: defineOption(
    'How many recursive references to follow along one path before cutting it off. Default: 3.',
    { type: 'integer', minimum: 0, maximum: MAX_NESTING_LIMIT },
    '--max-depth <n>',
  ),
  siblings: defineOption(
    'How to treat the keys beside a $ref: as the dialect says (spec, the default), or always apply them (merge).',
    { enum: ['spec', 'merge'] },
    '--siblings <policy>',
  ),
  drop: defineOption('Schema keywords to leave out, such as title or x-*.', TEXT_LIST, '--drop <keyword>'),
  keepDefinitions: defineOption(
    "Keep the entry's definitions and components, and inline their references too.",
    BOOLEAN,
    '--keep-definitions',
  ),
  for: defineOption(
    'Fit the schema to what this language model provider accepts.',
    { enum: PROFILE_NAMES, typeName: 'ProfileName' },
    '--for <profile>',
  ),
} satisfies OptionTable;

/** Options of an output in the config that `bundle` and `inline` also take as flags. */
export const FILE_OPTIONS = {
  format: defineOption(
    "The format to write. Default: by the output's extension, else the entry's format.",
    FORMAT,
    '--format <format>',
  ),
  external,
  origins: defineOption(
    'Also write this JSON file, which says where each part of the output came from.',
    TEXT,
    '--origins <file>',
  ),
} satisfies OptionTable;

/** Options of `tools`, beside those of `inline`. */
export const TOOL_OPTIONS = {
  tags: defineOption(
    'Select the operations that have one of these tags. Default: all operations.',
    { type: 'array', items: ANY_TEXT },
    '--tag <tag>',
  ),
  operations: defineOption(
    'Select these operations, by operationId or by the name of their tool.',
    { type: 'array', items: ANY_TEXT },
    '--operation <id>',
  ),
} satisfies OptionTable;

/** Options of every library call. */
const READ_OPTIONS = {
  baseUri: defineOption(
    'If the input is a value: the URI or path that its relative references are resolved against.',
    ANY_TEXT,
  ),
  fragment: defineOption('The part of the input to work on: a JSON Pointer or an anchor.', ANY_TEXT),
  numbers: defineOption(
    'What to do with a number that a double cannot hold: throw (strict, the default), return an ExactNumber (exact), or round it.',
    { enum: ['strict', 'exact', 'round'] },
  ),
} satisfies OptionTable;

const TEXT_OPTIONS = { format: defineOption('The format to write. Default: that of the input.', FORMAT) };

export const CALL_OPTIONS: OptionTable = {
  ...SCHEMA_OPTIONS,
  ...BUNDLE_OPTIONS,
  ...INLINE_OPTIONS,
  ...TOOL_OPTIONS,
  ...READ_OPTIONS,
  ...TEXT_OPTIONS,
};

/** Marks options in the config's list of outputs that only apply in one mode. */
function limitToMode(mode: string, options: OptionTable): OptionTable {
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
      entry: defineOption('The file to start from, optionally with a #fragment, or a glob.', TEXT),
      to: defineOption(
        "The file to write. For a glob, {name} and {dir} stand for each entry's name and subdirectory, here and in origins.",
        TEXT,
      ),
      mode: defineOption('Whether to bundle or to inline. Default: bundle.', { enum: ['bundle', 'inline'] }),
      ...FILE_OPTIONS,
      ...SCHEMA_OPTIONS,
      ...limitToMode('bundle', BUNDLE_OPTIONS),
      ...limitToMode('inline', INLINE_OPTIONS),
    },
    'OutputConfig',
    ['entry', 'to'],
  ),
);

const override = defineOption(
  'Settings for the files that match a glob.',
  defineObject(
    {
      files: defineOption('A glob, or a list of globs.', { anyOf: [TEXT, TEXT_LIST] }),
      dialect,
      rules,
      partOf: defineOption(
        'The main document that these files are merged into, which "#" then also refers to. If it is generated and not in git, use any name.',
        TEXT,
      ),
      at: defineOption(
        'With partOf: the JSON Pointer in the main document at which the members of these files are merged.',
        TEXT,
      ),
      base: defineOption(
        'The directory that relative references in these files start from, instead of their own.',
        TEXT,
      ),
    },
    'Override',
    ['files'],
  ),
);

const limits = {
  fileSize: defineOption('The maximum size of one source file, in bytes.', { ...COUNT, maximum: 500_000_000 }),
  nesting: defineOption('The maximum depth of objects and arrays.', { ...COUNT, maximum: MAX_NESTING_LIMIT }),
  aliasGrowth: defineOption('The maximum number of values that YAML aliases may add to one file.', COUNT),
  inlinedSize: defineOption('The maximum size of one output, in bytes.', { ...COUNT, maximum: 500_000_000 }),
  findingsShown: defineOption('The maximum number of findings that the terminal report prints.', COUNT),
};

const vendor = {
  folder: defineOption('The directory that downloads are kept in. Default: vendor/schemas.', TEXT),
  allowHosts: defineOption(
    'Hosts with a private address that a downloaded schema or a redirect may lead to.',
    TEXT_LIST,
  ),
  timeoutSeconds: defineOption('The time allowed for one download. Default: 30.', { ...COUNT, maximum: 86_400 }),
  maxFileSize: defineOption('The maximum size of one download, in bytes. Default: 32 MiB.', COUNT),
  maxFiles: defineOption('The maximum number of downloads. Default: 2000.', COUNT),
};

export const CONFIG_OPTIONS = {
  include: defineOption(
    'Globs of the files to check. Default: every JSON and YAML file that git does not ignore.',
    TEXT_LIST,
  ),
  exclude: defineOption('Globs of the files not to check.', TEXT_LIST),
  map: defineOption(
    'Where to find URIs on disk: maps a URI prefix to a directory, or one URI to one file. The longest prefix wins.',
    { type: 'object', additionalProperties: TEXT },
    '--map <prefix=path>',
  ),
  resolve: defineOption(
    'Files and directories whose schemas can be referred to by id, but are not checked themselves.',
    TEXT_LIST,
    '--resolve <path>',
  ),
  searchPath: defineOption(
    'More directories to try, in order, for a reference that does not start with ./, ../, / or a scheme.',
    TEXT_LIST,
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
    TEXT_LIST,
  ),
  rules,
  overrides: defineOption('Settings for some files only. Later entries win.', { type: 'array', items: override }),
  outputs: defineOption('The files that "schema-ref build", the hook and the Action keep up to date.', {
    type: 'array',
    items: output,
  }),
  limits: defineOption('Limits on what is read and written.', defineObject(limits, 'Partial<Limits>')),
  vendor: defineOption('Settings for "schema-ref vendor".', defineObject(vendor, 'VendorConfig')),
} satisfies OptionTable;

export const CONFIG_SCHEMA = defineOption(
  'The config of schema-ref.',
  defineObject({
    $schema: defineOption('The URI of this schema, for editors.', TEXT),
    version: defineOption('The version of this format. Optional.', { enum: [1] }),
    ...CONFIG_OPTIONS,
  }),
);

/** The interfaces of config/types.ts. */
export const INTERFACES: readonly OptionSchema[] = [
  override,
  defineOption('Options for writing a schema.', defineObject(SCHEMA_OPTIONS, 'SchemaOptions')),
  defineOption('Options for bundling.', defineObject({ ...SCHEMA_OPTIONS, ...BUNDLE_OPTIONS }, 'BundleOptions')),
  defineOption('Options for inlining.', defineObject({ ...SCHEMA_OPTIONS, ...INLINE_OPTIONS }, 'InlineOptions')),
  defineOption('Which operations become tools.', defineObject(TOOL_OPTIONS, 'ToolSelection')),
  defineOption('How the input of a library call is read.', defineObject(READ_OPTIONS, 'ReadOptions')),
  defineOption('Options for calls that return text.', defineObject(TEXT_OPTIONS, 'TextOptions')),
  output,
  CONFIG_OPTIONS.vendor,
  defineOption(
    'The contents of .schema-ref.yaml. Paths start at its directory.',
    defineObject(CONFIG_OPTIONS, 'Config'),
  ),
];
