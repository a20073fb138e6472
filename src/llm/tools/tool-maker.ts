// Turns the operations of an OpenAPI document into tool definitions for a language model.
import type { Diagnostic } from '../../base/diagnostic.js';
import { SchemaRefError, createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { getDialect } from '../../dialects/index.js';
import { toPlain, type NumberPolicy } from '../../document/plain.js';
import { toPointerFragment } from '../../uri/json-pointer.js';
import {
  isObject,
  getMember,
  createObject,
  getValueAt,
  copyWithMember,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { inline } from '../../emit/inline.js';
import { KeyPatterns } from '../../emit/plan/key-patterns.js';
import { removeReadOnlyProperties, clampIntegerBounds } from '../profiles/request.js';
import { DEFAULT_NAME_RULE, toLegalName, PROFILES, type Profile } from '../profiles/table.js';
import { getDocument, getObjectOrEmpty, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import { createDetachedNode, type Entry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';
import { createProfileAdapter, type Adapter } from '../../operations/build/adapters.js';
import { emitAndVerify, type Artifact } from '../../operations/build/artifact.js';
import { toInlineSettings } from '../../operations/build/artifact-options.js';
import { Dereferencer, getMembers } from '../../operations/dereferencer.js';
import { selectOperations, type SelectableOperation } from './selection.js';
import type { RefusedTool, Tool, ToolArgument, ToolOptions, Tools, ToolSchema } from './types.js';

type Members = Map<string, TypedNode>;

interface Operation extends SelectableOperation {
  path: string;
  method: string;
  pathItem: Members;
  members: Members;
  node: TypedNode;
}

/** The rule for argument names if the profile has none. Its pattern never matches, so every character is legal. */
const UNRESTRICTED_KEY_RULE = { illegal: /(?!)/g, maxLength: 64 };

interface Argument {
  in: string;
  name: string;
  mediaType?: string;
  isRequired: boolean;
  example?: Json | undefined;
  schema: JsonObject;
}

/** OpenAPI says that parameters of these names are ignored. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
/** The keys of an OpenAPI 2.0 parameter that are not schema keywords. */
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);

function createReferenceTo(node: TypedNode): MutableObject {
  return createObject(['$ref', `${getDocument(node).retrievalUris.at(-1)}${toPointerFragment(getTokens(node))}`]);
}

export class ToolMaker {
  readonly warnings: Diagnostic[] = [];
  readonly files = new Set<string>();
  private readonly usedNames = new Set<string>();
  private readonly profile: Profile | undefined;

  constructor(
    private readonly project: Project,
    private readonly dereferencer: Dereferencer,
    private readonly root: TypedNode,
    private readonly options: ToolOptions & { numbers?: NumberPolicy },
  ) {
    this.profile = options.for && PROFILES[options.for];
  }

  buildTools(): Tools {
    const { type } = this.root;
    if (type.dialect.family !== 'openapi' || type !== type.dialect.root) {
      throw createUsageError(
        'Tools are made from an OpenAPI document.',
        'Pass the document that has the "openapi" or "swagger" key.',
      );
    }
    const paths = [...this.readMembers(this.readMembers(this.root).get('paths'))].filter(([path]) =>
      path.startsWith('/'),
    );
    const allOperations = paths.flatMap(([path, node]) => {
      const pathItem = this.readMembers(node);
      const operations = [...pathItem, ...this.readMembers(pathItem.get('additionalOperations'))].filter(
        ([, member]) => member.type.isOperation,
      );
      return operations.map(([method, node]) => this.readOperation(path, method, pathItem, node));
    });
    const [tools, refused]: [Tool[], RefusedTool[]] = [[], []];
    for (const operation of selectOperations(allOperations, this.options)) {
      try {
        tools.push(this.buildTool(operation));
      } catch (error) {
        if (!this.profile || !(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
        const { name, method, path } = operation;
        refused.push({
          name,
          method,
          path,
          diagnostics: error.diagnostics.filter(({ severity }) => severity === 'error'),
        });
      }
    }
    return Object.defineProperty(tools, 'refused', { value: refused }) as Tools;
  }

  /** Reads an operation and reserves its tool name. Unselected ones get names too, so selecting changes no name. */
  private readOperation(path: string, method: string, pathItem: Members, node: TypedNode): Operation {
    const members = this.readMembers(node);
    const id = this.readString(members, 'operationId');
    const rule = this.profile?.toolName ?? DEFAULT_NAME_RULE;
    const wanted = (id || `${method}${path}`).replace(rule.illegal, '_').replace(/_+$/, '');
    const name = toLegalName(wanted || method, rule, this.usedNames);
    this.usedNames.add(name);
    const tags = [this.readValue(members, 'tags') ?? []].flat().map(String);
    return { name, id, tags, path, method, pathItem, members, node: this.dereferencer.follow(node).node };
  }

  private readMembers(node: TypedNode | undefined): Members {
    const members = node ? [...getMembers(this.dereferencer.follow(node))] : [];
    return new Map(members.filter((entry): entry is [string, TypedNode] => !Array.isArray(entry[1])));
  }

  private readValue(members: Members, key: string): Json | undefined {
    const node = members.get(key);
    return node && this.dereferencer.follow(node).node.value;
  }

  private readString(members: Members, key: string): string {
    const value = this.readValue(members, key);
    return typeof value === 'string' ? value.trim() : '';
  }

  private buildTool({ name, path, method, pathItem, members: operation, node }: Operation): Tool {
    // An operation's parameter replaces the path's parameter of the same name and location.
    const declared = [pathItem, operation]
      .flatMap((owner) => [...this.readMembers(owner.get('parameters')).values()])
      .map((parameter) => this.readParameter(parameter));
    const parameters = new Map(declared.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter]));
    const body = operation.has('requestBody')
      ? [this.readArgument(this.readMembers(operation.get('requestBody')), 'body', 'body')]
      : [];
    const properties: MutableObject = new Map();
    const required: string[] = [];
    const destinations = new Map<string, ToolArgument>();
    const examples = new Map<string, Json>();
    for (const { schema, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
      if (destination.in === 'header' && RESERVED_HEADERS.test(destination.name)) continue;
      const key = this.chooseArgumentKey(destination, properties);
      if (example !== undefined) examples.set(key, example);
      properties.set(key, schema);
      if (isRequired) required.push(key);
      destinations.set(key, destination);
    }
    const schema = createObject(['type', 'object'], ['properties', properties]);
    if (required.length > 0) schema.set('required', required);
    const describe = (owner: Members): string =>
      [...new Set([this.readString(owner, 'summary'), this.readString(owner, 'description')])]
        .filter(Boolean)
        .join('\n\n');
    const description = describe(operation) || describe(pathItem) || `${method.toUpperCase()} ${path}`;
    const { value, nulls } = this.inlineInputSchema(schema, examples, name, node);
    const inputSchema = toPlain(
      this.options.numbers ? value : clampIntegerBounds(value),
      this.options.numbers ?? 'round',
    ) as ToolSchema;
    // The profile may have left out an optional argument.
    const keptDestinations = [...destinations].filter(
      ([key]) => getMember(getMember(value, 'properties'), key) !== undefined,
    );
    const toolArguments = keptDestinations.map(([key, destination]): [string, ToolArgument] => {
      const { isOptional, inside = [] } = nulls?.get(key) ?? {};
      return [
        key,
        { ...destination, ...(isOptional && { nullIsAbsent: true }), ...(inside.length > 0 && { dropNull: inside }) },
      ];
    });
    return { name, description, method, path, inputSchema, arguments: Object.fromEntries(toolArguments) };
  }

  /** Picks the property name of an argument. If the name is taken, its location is prepended: `id` -> `header_id`. */
  private chooseArgumentKey(destination: ToolArgument, taken: JsonObject): string {
    const rule = this.profile?.argumentKey;
    const key = rule ? toLegalName(destination.name, rule, new Set()) : destination.name;
    return taken.has(key) ? toLegalName(`${destination.in}_${key}`, rule ?? UNRESTRICTED_KEY_RULE, taken) : key;
  }

  private readParameter(node: TypedNode): Argument {
    const members = this.readMembers(node);
    const location = this.readString(members, 'in');
    const argument = this.readArgument(
      members,
      location,
      location === 'body' ? 'body' : this.readString(members, 'name'),
    );
    const [sample] = this.readMembers(members.get('examples')).values();
    const example = this.readValue(members, 'example') ?? this.readValue(this.readMembers(sample), 'value');
    if (members.has('schema') || members.has('content')) return { ...argument, example };
    // In OpenAPI 2.0 a parameter is its own schema.
    const schemaEntries = [...getObjectOrEmpty(this.dereferencer.follow(node).node)].filter(
      ([key]) => !NOT_SCHEMA_KEYS.has(key),
    );
    const schema = new Map([...schemaEntries, ...argument.schema]);
    const items = members.get('items');
    if (items) schema.set('items', createReferenceTo(items));
    if (schema.get('type') === 'file') schema.set('type', 'string').set('format', 'binary');
    return { ...argument, schema };
  }

  private readArgument(members: Members, location: string, name: string): Argument {
    const content = this.readMembers(members.get('content'));
    const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
    const node = members.get('schema') ?? this.readMembers(content.get(mediaType ?? '')).get('schema');
    const schema = node ? createReferenceTo(node) : createObject();
    const description = this.readString(members, 'description');
    if (description) schema.set('description', description);
    return {
      in: location,
      name,
      ...(mediaType && { mediaType }),
      isRequired: location === 'path' || this.readValue(members, 'required') === true,
      schema,
    };
  }

  /** Inlines a tool's input schema, removes `readOnly` properties, adds examples, and applies the profile. */
  private inlineInputSchema(
    schema: JsonObject,
    examples: ReadonlyMap<string, Json>,
    name: string,
    operation: TypedNode,
  ): Artifact {
    const { project, options } = this;
    const { resolver } = this.dereferencer;
    const entry = createDetachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
    const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
    const settings = { ...toInlineSettings({ ...options, recursion }, entry), dialect: getDialect('2020-12') };
    const fit = options.for && createProfileAdapter(options.for, options, `The tool ${quote(name)}`);
    const adapt: Adapter = (inlined, findSource) => {
      let value = removeReadOnlyProperties(inlined);
      const dropsExamples = new KeyPatterns(options.drop).has('example');
      for (const [key, example] of examples) {
        if (dropsExamples || !isObject(getValueAt(value, ['properties', key]))) continue;
        // A parameter's example replaces those of its schema.
        value = copyWithMember(value, ['properties', key, 'examples'], undefined);
        value = copyWithMember(value, ['properties', key, 'example'], example);
      }
      return fit ? fit(value, findSource) : { value, findings: [] };
    };
    const artifact = emitAndVerify(project, resolver, entry, { adapt, reportAt: operation }, (context) =>
      inline(entry, settings, context),
    );
    this.warnings.push(...artifact.warnings);
    for (const path of artifact.files) this.files.add(path);
    return artifact;
  }
}

export function makeTools(
  project: Project,
  entry: Entry,
  options: ToolOptions & { numbers?: NumberPolicy },
): { tools: Tools; warnings: Diagnostic[]; files: Set<string> } {
  const resolver = project.createArtifactResolver();
  const root = resolveEntry(project, resolver, entry);
  const maker = new ToolMaker(
    project,
    new Dereferencer(project, resolver.scopeToEntries([root]), 'merge'),
    root,
    options,
  );
  const tools = maker.buildTools();
  // Tools that share a schema would repeat its warnings.
  const unique = new Map(
    maker.warnings.map((warning) => [
      [warning.file, warning.line, warning.column, warning.message].join('\0'),
      warning,
    ]),
  );
  return { tools, warnings: [...unique.values()], files: new Set([getDocument(root).path, ...maker.files]) };
}
