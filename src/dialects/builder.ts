import { isArray, isObject, getStringMember, type Json, type JsonObject } from '../document/value.js';
import { ANY_NAMED_SUBSCHEMAS, ANY_SUBSCHEMAS } from './schema-rules.js';
import type { Dialect, DialectName, NodeKind, NodeType, Role, SchemaRules, Slot } from './types.js';

type Traits = Partial<Omit<NodeType, 'name' | 'serial' | 'kind' | 'dialect' | 'fields'>>;
type Fields = Readonly<Record<string, NodeType | Slot>>;

export interface DialectHeader {
  name: DialectName;
  family: Dialect['family'];
  uri?: string;
  compatibilityGroup?: string;
  selfKeyword?: string | undefined;
  minor?: number;
  discriminatorForm?: Dialect['discriminatorForm'];
  extendsKeyword?: string;
  rootTargetSections?: readonly string[];
  namedSections?: Dialect['namedSections'];
  operationDefaults?: readonly string[];
  hasXmlNodeTypes?: boolean;
  rules: SchemaRules;
}

const NONE: readonly never[] = [];
const PLAIN_REFERENCE = { $ref: 'ref' } as const;
/** The traits of a type that may have both a summary and a title. */
export const WITH_SUMMARY_AND_TITLE = { captionKeys: ['summary', 'title'] } as const;

const JSON_TYPES = new Set(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];

export function looksLikeSchema(value: Json): boolean {
  if (!isObject(value)) return false;
  if (JSON_TYPES.has(getStringMember(value, 'type') ?? '') || isObject(value.get('properties'))) return true;
  return isArray(value.get('allOf')) || isArray(value.get('anyOf')) || isArray(value.get('oneOf'));
}

function isParameter(object: JsonObject): boolean {
  return object.has('in') && object.has('name');
}

function hasMediaTypes(object: JsonObject | undefined): boolean {
  return /^(?:application|text|multipart|image|\*)\//.test(object?.keys().next().value ?? '');
}

function hasStatusCodes(object: JsonObject): boolean {
  return [...object.keys()].some((key) => /^[1-5](?:\d\d|XX)$/.test(key));
}

export function createSlot(type: NodeType, role: Role = 'into'): Slot {
  return { type, role };
}

export function addFields(type: NodeType, fields: Fields): NodeType {
  for (const [key, field] of Object.entries(fields)) type.fields.set(key, 'role' in field ? field : createSlot(field));
  return type;
}

/** Builds the node types of one dialect. The constructor creates the types that all dialects have. */
export class DialectBuilder {
  readonly dialect: Dialect;
  readonly unknown: NodeType;
  readonly data: NodeType;
  readonly example: NodeType;
  readonly schema: NodeType;
  readonly namedSchemas: NodeType;
  /** Azure's `x-ms-examples`, in which each entry refers to a file with a request and its responses. */
  readonly recordedExamples: NodeType;
  readonly discriminator: NodeType;
  private readonly likelyExamples: NodeType;
  private nextSerial = 0;

  constructor(header: DialectHeader) {
    const { name, rules } = header;
    const applicators = Object.entries({ ...rules.subschemas, ...rules.namedSubschemas });
    const constraints = new Set(rules.assertions);
    for (const [keyword, role] of applicators) if (role !== 'store') constraints.add(keyword);
    // Types and their dialect refer to each other, so the types are filled in below.
    this.dialect = {
      compatibilityGroup: name,
      minor: 0,
      rootTargetSections: NONE,
      namedSections: {},
      operationDefaults: NONE,
      hasXmlNodeTypes: false,
      ...header,
      constraints,
    } as unknown as Dialect;
    this.unknown = this.recursiveType('unknown', 'unknown', { keysRead: ['type'] });
    this.data = this.recursiveType('data', 'data');
    this.example = this.recursiveType('example', 'example');
    this.likelyExamples = this.mapOf(addFields(this.type('likely Example', 'unknown'), { value: this.example }));
    this.recordedExamples = this.mapOf(this.type('recorded example', 'object', { rest: createSlot(this.data) }));
    const mapping = this.type('mapping', 'mapping', { isAlwaysTraversed: true });
    this.discriminator = this.object(
      'Discriminator',
      { mapping },
      { references: { $ref: 'ref', defaultMapping: 'mapping' }, selectsByName: true },
    );
    this.schema = this.type('Schema', 'schema', {
      references: rules.dynamicRef ? { $ref: 'ref', [rules.dynamicRef]: 'dynamic' } : PLAIN_REFERENCE,
      siblings: rules.siblings,
      isReferable: true,
    });
    this.namedSchemas = this.mapOf(createSlot(this.schema, 'same'));
    this.addSchemaFields();
    this.addUnknownFields();
    const { schema, unknown, data } = this;
    Object.assign(this.dialect, { schema, unknown, data, root: schema, partialFileRoot: schema });
  }

  type(name: string, kind: NodeKind, traits: Traits = {}): NodeType {
    return {
      name,
      serial: this.nextSerial++,
      kind,
      dialect: this.dialect,
      fields: new Map(),
      rest: createSlot(this.unknown),
      item: createSlot(this.unknown),
      isExtensible: false,
      references: PLAIN_REFERENCE,
      urlKeys: NONE,
      keysRead: NONE,
      schemeKeys: undefined,
      isAlwaysTraversed: false,
      nameFields: NONE,
      operationNameKey: undefined,
      addedFields: NONE,
      captionKeys: undefined,
      typicalKeys: NONE,
      selectsByName: false,
      holdsSections: false,
      isOperation: false,
      holdsOperations: false,
      isRequestInput: false,
      isGuessedSchema: false,
      isForeignFormat: false,
      siblings: 'merge',
      isReferable: false,
      section: undefined,
      requiredReferenceTo: undefined,
      refine: undefined,
      variants: [],
      ...traits,
    };
  }

  /** Creates a type whose members have the same type, at every depth. */
  recursiveType(name: string, kind: NodeKind, traits: Traits = {}): NodeType {
    const type = this.type(name, kind, traits);
    type.rest = type.item = createSlot(type);
    return type;
  }

  object(name: string, fields: Fields = {}, traits: Traits = {}): NodeType {
    return addFields(this.type(name, 'object', traits), fields);
  }

  /** Creates the type of a map from names to `entry`, or of an array of `entry`. */
  mapOf(entry: NodeType | Slot, traits: Traits = {}): NodeType {
    const slot = 'role' in entry ? entry : createSlot(entry);
    return this.type(`${slot.type.name}[]`, 'collection', { rest: slot, item: slot, ...traits });
  }

  /** Creates the type of an array of security requirements. */
  securityRequirements(schemeKeys: NodeType['schemeKeys']): NodeType {
    return this.mapOf(this.type('SecurityRequirement', 'collection', { schemeKeys, isAlwaysTraversed: true }), {
      isAlwaysTraversed: true,
    });
  }

  /** Creates a `components` type, and sets `section` on each of the given types that has none yet. */
  components(sections: Readonly<Record<string, NodeType>>): NodeType {
    const components = this.object('Components', {}, { holdsSections: true });
    for (const [name, type] of Object.entries(sections)) {
      type.section ??= ['components', name];
      components.fields.set(name, createSlot(this.mapOf(createSlot(type, 'store')), 'store'));
    }
    return components;
  }

  /** Sets the root types and returns the dialect. A partial file has the `sharedKeys` of `root`, and any other keys. */
  finish(root: NodeType, sharedKeys: readonly string[]): Dialect {
    const partialFileRoot = addFields(this.type('parts', 'unknown'), Object.fromEntries(this.unknown.fields));
    for (const [key, field] of root.fields) if (sharedKeys.includes(key)) partialFileRoot.fields.set(key, field);
    const stored = createSlot(this.namedSchemas, 'store');
    addFields(partialFileRoot, { $defs: stored, definitions: stored });
    partialFileRoot.refine = (value) => (looksLikeSchema(value) ? this.schema : undefined);
    return Object.assign(this.dialect, { root, partialFileRoot });
  }

  /** Returns the schema keywords whose values are not subschemas, such as `const` and `default`. */
  private createDataFields(): Fields {
    const { data, example, discriminator, unknown } = this;
    // A file that nothing refers to is read as a schema, though it may be a parameter or a map of responses. So the
    // parent decides: beside `200`, for example, `default` is a response and not data.
    const dependOnParent = (usual: NodeType, test: (parent: JsonObject) => boolean, other: NodeType): NodeType =>
      this.type(usual.name, usual.kind, {
        refine: (value, parent) => (parent && test(parent) ? other : (usual.refine?.(value, parent) ?? usual)),
      });
    const fields = {
      const: data,
      // An object in place of the `enum` array can only be an attempt to include one, which deserves a warning.
      enum: this.type('enum', 'data', { refine: (value) => (isObject(value) ? example : data) }),
      default: dependOnParent(data, hasStatusCodes, unknown),
      examples: dependOnParent(example, isParameter, this.likelyExamples),
      discriminator,
    };
    return {
      ...fields,
      example: this.dialect.family === 'schema' ? dependOnParent(unknown, isParameter, example) : example,
    };
  }

  private addSchemaFields(): void {
    const { schema, namedSchemas } = this;
    const { rules } = this.dialect;
    schema.item = createSlot(schema, 'same');
    const addKeywords = (
      all: Record<string, Role>,
      own: Record<string, Role>,
      getType: (key: string) => NodeType,
    ): void => {
      for (const [keyword, role] of Object.entries({ ...all, ...own })) {
        const isFromOtherDraft = !(keyword in own);
        // A keyword that the dialect does not evaluate cannot make a validator loop.
        schema.fields.set(keyword, {
          type: getType(keyword),
          role: isFromOtherDraft && role === 'same' ? 'into' : role,
          isFromOtherDraft,
        });
      }
    };
    const holdsArray = (keyword: string): boolean => COMBINATORS.includes(keyword) || keyword === 'prefixItems';
    addKeywords(ANY_SUBSCHEMAS, rules.subschemas, (keyword) => (holdsArray(keyword) ? namedSchemas : schema));
    addKeywords(ANY_NAMED_SUBSCHEMAS, rules.namedSubschemas, () => namedSchemas);
    addFields(schema, { ...this.createDataFields(), components: createSlot(this.unknown, 'store') });
  }

  /** Guesses the types of nodes under unknown keys. Schemas occur there too, and their `default` or `enum` is data. */
  private addUnknownFields(): void {
    const { unknown } = this;
    const likelySchema = this.type('likely schema', 'unknown', { isGuessedSchema: true });
    const likelySchemas = this.mapOf(createSlot(likelySchema, 'same'));
    const stores = { $defs: createSlot(unknown, 'store'), definitions: createSlot(unknown, 'store') };
    addFields(unknown, { ...stores, components: createSlot(unknown, 'store'), 'x-ms-examples': this.recordedExamples });
    addFields(likelySchema, { ...stores, ...this.createDataFields(), properties: likelySchemas });
    for (const keyword of COMBINATORS) likelySchema.fields.set(keyword, createSlot(likelySchemas, 'same'));
    const likelyMedia = addFields(this.type('likely MediaType', 'unknown'), {
      example: this.example,
      examples: this.likelyExamples,
    });
    unknown.variants = [likelySchema, likelyMedia];
    unknown.refine = (value, parent) => {
      if (looksLikeSchema(value)) return likelySchema;
      const isMedia =
        isObject(value) &&
        (value.has('example') || value.has('examples')) &&
        (value.has('schema') || isParameter(value) || hasMediaTypes(parent));
      return isMedia ? likelyMedia : undefined;
    };
  }
}
