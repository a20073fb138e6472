import type { Json, JsonObject } from '../document/value.js';

export const DIALECT_NAMES = [
  'draft-03',
  'draft-04',
  'draft-06',
  'draft-07',
  '2019-09',
  '2020-12',
  'openapi-2.0',
  'openapi-3.0',
  'openapi-3.1',
  'openapi-3.2',
  'asyncapi-2',
  'asyncapi-3',
  'json-ref',
  'openrpc',
  'arazzo',
  'overlay',
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

/** How a member relates to its parent: it judges the same data, it descends into the data, or it is only stored. */
export type Role = 'same' | 'into' | 'store';

export interface Slot {
  type: NodeType;
  role: Role;
  /** Borrowed from another draft: references in it count, ids do not. */
  isFromOtherDraft?: boolean;
}

/**
 * - `schema`, `object`: the keys are keywords. `collection`: the keys are names, or it is a list.
 * - `unknown`: the dialect says nothing about this node. `plain`: data in which references count.
 * - `data`: nothing in it is a reference. `example`: the same, unless `followExamples` is on.
 * - `mapping`: every string in it is a reference.
 */
export type NodeKind = 'schema' | 'object' | 'collection' | 'unknown' | 'plain' | 'data' | 'example' | 'mapping';

/** What becomes of the keys beside a `$ref`. `describe`: only `summary` and `description` count. */
export type Siblings = 'apply' | 'ignore' | 'describe' | 'merge';

/** `dynamic` consults the dynamic scope. The last three name a schema, an operation or a scheme without applying it. */
export type KeywordKind = 'ref' | 'dynamic' | 'mapping' | 'operation' | 'security';

export interface NodeType {
  /** As the specification calls it. For messages, and to match the same object across versions. */
  name: string;
  /** Tells it from the other types of its dialect, also in a later run. */
  serial: number;
  kind: NodeKind;
  dialect: Dialect;
  fields: Map<string, Slot>;
  /** The slot of any other key, and that of an array's items. */
  rest: Slot;
  item: Slot;
  /** In a collection: `x-` keys are extensions, not names. */
  isExtensible: boolean;
  /** The keywords whose values are references. */
  references: Readonly<Record<string, KeywordKind>>;
  /** The keywords whose values are URLs that are never followed, but must still work when their file moves. */
  urlKeys: readonly string[];
  /** The keys whose scalar values decide how this node, or what it holds, is read. */
  keysRead: readonly string[];
  /** For a security requirement: what its keys are. */
  schemeKeys: 'names' | 'names or URIs' | undefined;
  /** It matters to a traversal though none of its keys says so. */
  isAlwaysTraversed: boolean;
  /** Keys that came with this version, which a document of an earlier one cannot hold. */
  newKeys: readonly string[];
  /** Which of `summary` and `title` the format lets it have. Unset if only a target that has one can tell. */
  captionKeys: readonly string[] | undefined;
  /** Keys of which such an object nearly always has one, and a schema none. */
  typicalKeys: readonly string[];
  /** A discriminator: it selects schemas by their names. */
  selectsByName: boolean;
  /** A `components` object: each member is a section of definitions. */
  holdsSections: boolean;
  isOperation: boolean;
  /** Nothing says that it is a schema, but it has the keys of one. */
  isGuessedSchema: boolean;
  /** A schema in a language that we do not read, such as Avro. */
  isForeignFormat: boolean;
  siblings: Siblings;
  /** Whether the format allows a reference here. Where it does not, artifacts put the target in its place. */
  isReferable: boolean;
  /** Where a bundle stores targets of this type. */
  section: readonly string[] | undefined;
  /** The format demands a reference here, so even `inline` keeps it. This is the type of its target. */
  pinnedTarget: NodeType | undefined;
  /** A narrower type, for nodes whose meaning depends on their content or their neighbours. */
  refine: ((value: Json, parent: JsonObject | undefined) => NodeType | undefined) | undefined;
  /** The types that only `refine` leads to. */
  variants: readonly NodeType[];
}

export interface SchemaRules {
  idKeyword: 'id' | '$id' | undefined;
  /** Whether anchors are written `$anchor: a`, rather than `$id: "#a"`. */
  hasAnchorKeyword: boolean;
  dynamicRef: '$dynamicRef' | '$recursiveRef' | undefined;
  siblings: 'apply' | 'ignore';
  definitions: '$defs' | 'definitions';
  /** The keyword that applies several schemas at once. */
  conjunction: 'allOf' | 'extends';
  hasBooleanSchemas: boolean;
  /** Keywords that hold one subschema or a list of them, and those that hold subschemas by name. */
  subschemas: Readonly<Record<string, Role>>;
  namedSubschemas: Readonly<Record<string, Role>>;
  assertions: readonly string[];
  /** Keywords whose effect can change when a schema in another file is translated. */
  crossFileKeywords: readonly string[];
}

export interface Dialect {
  name: DialectName;
  family: 'schema' | 'openapi' | 'asyncapi' | 'openrpc' | 'arazzo' | 'overlay' | 'data';
  /** Dialects of one generation can exchange their objects, as OpenAPI 3.0 and 3.1 can. */
  majorVersion: string;
  /** The root keyword that gives a whole document its URI. */
  selfKeyword: string | undefined;
  /** The root keyword that names the document which `#` means here. */
  extendsKeyword: string | undefined;
  /** Within a generation, later versions have higher numbers. */
  minor: number;
  /** How a schema writes its discriminator: as the property's name, or as an object that may have a mapping. */
  discriminatorForm: 'name' | 'object' | undefined;
  /** The root sections into which operations must point, rather than into `components`. */
  rootTargetSections: readonly string[];
  /** The value of `$schema` that names it. */
  uri: string | undefined;
  rules: SchemaRules;
  /** Every keyword that can change a verdict. All others are annotations. */
  constraints: ReadonlySet<string>;
  /** The root of a file that declares this dialect, and of one that only holds parts for such a file. */
  root: NodeType;
  partialFileRoot: NodeType;
  schema: NodeType;
  unknown: NodeType;
  data: NodeType;
  /** For a dialect whose payloads may be in another schema language. */
  foreignFormat: NodeType | undefined;
}
