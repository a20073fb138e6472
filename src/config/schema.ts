// The config's JSON Schema. It is both what the config is validated by and, as config.schema.json, what editors read.
import { FINDING_CODES } from '../base/diagnostic.js';
import { HIGHEST_NESTING } from '../base/limits.js';
import { PROFILE_NAMES } from '../llm/profiles/names.js';
import { DIALECT_NAMES } from '../dialects/types.js';

export interface Shape {
  description?: string;
  type?: 'object' | 'array' | 'string' | 'boolean' | 'integer';
  enum?: readonly (string | number)[];
  examples?: readonly string[];
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | false;
  required?: string[];
  items?: Shape;
  anyOf?: Shape[];
  minLength?: 1;
  minimum?: number;
  maximum?: number;
}

const text = (description?: string): Shape => ({ ...(description && { description }), type: 'string', minLength: 1 });
const flag = (description: string): Shape => ({ description, type: 'boolean' });
const count = (description: string): Shape => ({ description, type: 'integer', minimum: 1 });
const choice = (description: string, ...values: string[]): Shape => ({ description, enum: values });
const list = (description: string, items = text()): Shape => ({ description, type: 'array', items });
const table = (description: string, values: Shape): Shape => ({
  description,
  type: 'object',
  additionalProperties: values,
});

export function record(description: string, properties: Record<string, Shape>, required?: string[]): Shape {
  return { description, type: 'object', properties, ...(required && { required }), additionalProperties: false };
}

const dialect: Shape = { ...text('The name of a dialect, or the URI of a meta-schema.'), examples: DIALECT_NAMES };
const external = list('URI prefixes that are neither checked nor embedded.');
const rules = record(
  'How serious each finding is.',
  Object.fromEntries(FINDING_CODES.map((code) => [code, { enum: ['error', 'warn', 'off'] }])),
);

export const SCHEMA_OPTIONS: Record<string, Shape> = {
  as: { ...dialect, description: 'The dialect to write a schema in.' },
};

export const BUNDLE_OPTIONS: Record<string, Shape> = {
  componentNames: choice('bundle: what a new component is named after.', 'path', 'title'),
  withoutId: flag('bundle: only #/... references and no inner ids.'),
  definitionNames: choice('bundle: how embedded resources are keyed.', 'uri', 'uuid'),
  explicitDialects: flag('bundle: state $schema on every resource.'),
  flatten: flag('bundle: move resources that were already embedded up among the definitions.'),
  prune: flag('bundle: leave out the definitions that the entry does not reach.'),
};

export const INLINE_OPTIONS: Record<string, Shape> = {
  recursion: choice('inline: what to do about recursion.', 'fail', 'keep', 'cut'),
  maxDepth: {
    description: 'inline: recursive references to follow before the cut.',
    type: 'integer',
    minimum: 0,
    maximum: HIGHEST_NESTING,
  },
  siblings: choice('inline: "merge" applies the keys beside a $ref in every dialect.', 'spec', 'merge'),
  drop: list('inline: schema keywords to leave out; * stands for any text.'),
  keepDefinitions: flag('inline: keep the definitions and components, inlined themselves.'),
  for: choice('inline: the model provider that must accept the schema.', ...PROFILE_NAMES),
};

const output = record(
  'An artifact.',
  {
    entry: text('A file, optionally with a #fragment, or a glob.'),
    to: text('The file to write. For a glob, {name} and {dir} stand for each entry’s name and subfolder.'),
    mode: choice('Default: bundle.', 'bundle', 'inline'),
    format: choice('Default: by the extension of "to", else as the entry.', 'json', 'yaml'),
    external,
    origins: text('A file that says where each target came from. It takes the placeholders of "to".'),
    ...SCHEMA_OPTIONS,
    ...BUNDLE_OPTIONS,
    ...INLINE_OPTIONS,
  },
  ['entry', 'to'],
);

export const CONFIG_OPTIONS: Record<string, Shape> = {
  include: list('Globs of the files to check. Default: every JSON and YAML file that git does not ignore.'),
  exclude: list('Globs of the files not to check.'),
  map: table('From URI prefixes to folders, or from one URI to one file. The longest prefix wins.', text()),
  resolve: list('Files and folders that are known by id and usable as targets, but not checked.'),
  searchPath: list('Folders tried in order for references that start with no ./, ../, / or scheme.'),
  external,
  dialect,
  onlyNew: flag('Whether every check of a change spares the problems that were there before it.'),
  followExamples: flag('Whether a $ref in example data includes its target.'),
  dataKeywords: list('More keywords whose values are data.'),
  rules,
  overrides: list(
    'Settings for some files. Later entries win.',
    record(
      'One override.',
      {
        files: { anyOf: [text('A glob.'), list('Globs.')] },
        dialect,
        rules,
        partOf: text('The document that "#" also means in these files: its path, or a label if it is never committed.'),
        at: text('With partOf: the pointer at which a build step merges the members of these files.'),
        base: text('A folder at which the paths in these files start, if they do not start at the file.'),
      },
      ['files'],
    ),
  ),
  outputs: list('The artifacts that "build", the hook and the Action keep up to date.', output),
  limits: record('Bounds on what is read and written.', {
    fileSize: { ...count('Bytes in one source file.'), maximum: 500_000_000 },
    nesting: { ...count('Levels of objects and arrays.'), maximum: HIGHEST_NESTING },
    aliasGrowth: count('Values that YAML aliases may add to one file.'),
    inlinedSize: { ...count('Bytes in one artifact.'), maximum: 500_000_000 },
    findingsShown: count('Findings that the terminal report prints.'),
  }),
  vendor: record('Settings for "schema-ref vendor".', {
    folder: text('Where downloads are kept. Default: vendor/schemas.'),
    allowHosts: list('Hosts with a private address that a downloaded schema or a redirect may lead to.'),
    timeoutSeconds: { ...count('Time allowed for one download. Default: 30.'), maximum: 86_400 },
    maxFileSize: count('Bytes allowed in one download. Default: 32 MiB.'),
    maxFiles: count('Downloads allowed in all. Default: 2000.'),
  }),
};

export const CONFIG_SCHEMA = record('The config of schema-ref.', {
  $schema: text('For editors.'),
  version: { description: 'The version of this format. Optional.', enum: [1] },
  ...CONFIG_OPTIONS,
});
