// A dialect, such as draft-07 or OpenAPI 3.1, is described as a graph of node types. Each node type gives the types of
// its members, which tells a traversal where a `$ref` is a reference and where it is only data.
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

/**
 * How a member relates to its parent: it applies to the `same` instance (`allOf`), descends `into` the instance
 * (`items`), or is a `store` of definitions that are not applied (`$defs`).
 */
export type Role = 'same' | 'into' | 'store';

/** The type and role of the value under one key. */
export interface Slot {
  type: NodeType;
  role: Role;
  /** True for a keyword of another draft, such as `$defs` in draft-07. References under it count, ids do not. */
  isFromOtherDraft?: boolean;
}

/**
 * - `schema`, `object`: the keys are keywords. `collection`: the keys are names, or it is an array.
 * - `unknown`: the dialect says nothing about this node. `plain`: data in which references count.
 * - `data`: nothing in it is a reference. `example`: the same, unless `followExamples` is on.
 * - `mapping`: every string in it is a reference.
 */
export type NodeKind = 'schema' | 'object' | 'collection' | 'unknown' | 'plain' | 'data' | 'example' | 'mapping';

/**
 * How keys beside a `$ref` are treated. They `apply` together with the target, are ignored, or `merge` over the keys of
 * the target. With `describe`, only `summary` and `description` count.
 */
export type Siblings = 'apply' | 'ignore' | 'describe' | 'merge';

/**
 * The kind of a reference. `dynamic` uses the dynamic scope. `mapping`, `operation` and `security` name a schema, an
 * operation or a security scheme without applying it.
 */
export type KeywordKind = 'ref' | 'dynamic' | 'mapping' | 'operation' | 'security';

/** What an API document uses by name instead of by reference. A `schema` is one that a discriminator selects. */
export type NameKind = 'security scheme' | 'schema' | 'operation' | 'tag' | 'server';

/** A key whose value is a name or a list of names, such as the `operationId` of a link. */
export interface NameField {
  key: string;
  kind: NameKind;
  /** False if the name may stand alone, as an operation's tag may without a Tag Object. */
  mustExist: boolean;
}

/** A field, or one value of it, that earlier versions of the format lack. */
export interface AddedField {
  key: string;
  value?: string;
  /** The minor version that added it. */
  since: number;
}

export interface NodeType {
  /** The name in the specification. Used in messages, and to match the same object across versions. */
  name: string;
  /** Identifies the type within its dialect. Stable between runs, so that the cache can store it. */
  serial: number;
  kind: NodeKind;
  dialect: Dialect;
  fields: Map<string, Slot>;
  /** `rest` is the slot of keys that are not in `fields`, and `item` is the slot of array items. */
  rest: Slot;
  item: Slot;
  /** In a collection: `x-` keys are extensions, not names. */
  isExtensible: boolean;
  /** The keywords whose values are references. */
  references: Readonly<Record<string, KeywordKind>>;
  /** The keywords whose values are URLs that are never followed, but are rebased when their object is copied. */
  urlKeys: readonly string[];
  /** The keys whose scalar values decide how this node or its children are read, such as `schemaFormat`. */
  keysRead: readonly string[];
  /** Set for a security requirement: how its keys refer to security schemes. */
  schemeKeys: 'names' | 'names or URIs' | undefined;
  /** True if a traversal must visit the node even without a keyword such as `$ref`, as with a discriminator mapping. */
  isAlwaysTraversed: boolean;
  /** The keys whose values name other objects of the API. */
  nameFields: readonly NameField[];
  /** For an operation that others can name: the key that holds its name. */
  operationNameKey: string | undefined;
  /** What a document of an earlier version cannot contain. */
  addedFields: readonly AddedField[];
  /**
   * Which of `summary` and `title` this object allows. If unset, one is allowed beside a `$ref` whose target has it.
   */
  captionKeys: readonly string[] | undefined;
  /** Nearly every object of this type has one of these keys, and a schema has none. Used to detect a wrong target. */
  typicalKeys: readonly string[];
  /** True for a discriminator, which selects schemas by name. */
  selectsByName: boolean;
  /** True for a `components` object, in which each member is a section of definitions. */
  holdsSections: boolean;
  isOperation: boolean;
  /** True for a path item, and for a channel of AsyncAPI 2. */
  holdsOperations: boolean;
  /** True for a parameter and a request body. */
  isRequestInput: boolean;
  /** True for a node that has the keys of a schema, at a position where the dialect does not expect one. */
  isGuessedSchema: boolean;
  /** True for a schema in a language that schema-ref does not interpret, such as Avro. */
  isForeignFormat: boolean;
  siblings: Siblings;
  /** True if the format allows a reference here. Otherwise, artifacts replace the reference with its target. */
  isReferable: boolean;
  /** Where a bundle stores targets of this type, such as `['components', 'schemas']`. */
  section: readonly string[] | undefined;
  /** Set to the target's type where the format requires a reference. Even `inline` keeps such a reference. */
  requiredReferenceTo: NodeType | undefined;
  /** Returns a narrower type for a node whose meaning depends on its content or its siblings. */
  refine: ((value: Json, parent: JsonObject | undefined) => NodeType | undefined) | undefined;
  /** The types that are reachable only through `refine`, listed so that `collectKeywords` finds them. */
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
  /** `subschemas` hold one subschema or an array of them. `namedSubschemas` hold a map, as `properties` does. */
  subschemas: Readonly<Record<string, Role>>;
  namedSubschemas: Readonly<Record<string, Role>>;
  assertions: readonly string[];
  /** Keywords whose effect can change when a schema in another file is translated. */
  crossFileKeywords: readonly string[];
}

export interface Dialect {
  name: DialectName;
  family: 'schema' | 'openapi' | 'asyncapi' | 'openrpc' | 'arazzo' | 'overlay' | 'data';
  /** Dialects with the same value can use each other's objects: OpenAPI 3.0 and 3.1 both have `openapi-3`. */
  compatibilityGroup: string;
  /** The root keyword that gives a whole document its URI. */
  selfKeyword: string | undefined;
  /** The root keyword that names the document which `#` refers to, as `extends` does in an Overlay. */
  extendsKeyword: string | undefined;
  /** The minor version, for ordering dialects with the same `compatibilityGroup`. */
  minor: number;
  /** How a schema writes its discriminator: as the property's name, or as an object that may have a mapping. */
  discriminatorForm: 'name' | 'object' | undefined;
  /** The root sections into which operations must point, rather than into `components`. */
  rootTargetSections: readonly string[];
  /** The root key under which tags or servers are declared. An item of a list has a `name`; one of a map has its key. */
  namedSections: Readonly<Partial<Record<NameKind, string>>>;
  /** The root keys that apply to each operation, unless it or its path or channel has the same key. */
  operationDefaults: readonly string[];
  /** Whether `xml` has `nodeType`. A schema with a `$ref` then stands for no XML node, and its target names the node. */
  hasXmlNodeTypes: boolean;
  /** The value of `$schema` that declares this dialect. */
  uri: string | undefined;
  rules: SchemaRules;
  /** Every keyword that can affect the result of validation. All others are annotations. */
  constraints: ReadonlySet<string>;
  /** `root` is the root type of a file that declares this dialect, and `partialFileRoot` of a file that does not. */
  root: NodeType;
  partialFileRoot: NodeType;
  schema: NodeType;
  unknown: NodeType;
  data: NodeType;
  /** The type of a payload in another schema language, if the dialect allows those. */
  foreignFormat: NodeType | undefined;
}
