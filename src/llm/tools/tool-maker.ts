// Turns the operations of an OpenAPI document into tool definitions for a language model.
import type { Diagnostic } from '../../base/diagnostic.js';
import { SchemaRefError, usageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { dialect } from '../../dialects/index.js';
import { toPlain, type NumberPolicy } from '../../document/plain.js';
import { pointerFragment } from '../../uri/json-pointer.js';
import {
  isObject,
  member,
  objectOf,
  valueAt,
  withMember,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { inline } from '../../emit/inline.js';
import { KeyPatterns } from '../../emit/plan/key-patterns.js';
import { withoutReadOnly, withSafeBounds } from '../profiles/request.js';
import { DEFAULT_TOOL_NAME, legalName, PROFILES, type Profile } from '../profiles/table.js';
import { documentOf, objectAt, tokensOf, type TypedNode } from '../../resolve/typed-node.js';
import { nodeOfEntry } from '../../diagnose/resolve-entry.js';
import { detachedNode, type Entry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';
import { fittingTo, type Adapt } from '../../operations/build/adapting.js';
import { emitFrom, type Artifact } from '../../operations/build/artifact.js';
import { inlineSettings } from '../../operations/build/artifact-options.js';
import { Follower, membersOf } from '../../operations/follower.js';
import { selectedOperations, type SelectableOperation } from './selection.js';
import type { RefusedTool, Tool, ToolArgument, ToolOptions, Tools, ToolSchema } from './types.js';

type Members = Map<string, TypedNode>;

interface Operation extends SelectableOperation {
  path: string;
  method: string;
  item: Members;
  members: Members;
  node: TypedNode;
}

const ANY_KEY = { illegal: /(?!)/g, longest: 64 };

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
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);

function referenceTo(node: TypedNode): MutableObject {
  return objectOf(['$ref', `${documentOf(node).names.at(-1)}${pointerFragment(tokensOf(node))}`]);
}

export class ToolMaker {
  readonly warnings: Diagnostic[] = [];
  readonly files = new Set<string>();
  private readonly names = new Set<string>();
  private readonly profile: Profile | undefined;

  constructor(
    private readonly project: Project,
    private readonly follower: Follower,
    private readonly root: TypedNode,
    private readonly options: ToolOptions & { numbers?: NumberPolicy },
  ) {
    this.profile = options.for && PROFILES[options.for];
  }

  tools(): Tools {
    const { type } = this.root;
    if (type.dialect.family !== 'openapi' || type !== type.dialect.root) {
      throw usageError(
        'Tools are made from an OpenAPI document.',
        'Pass the document that has the "openapi" or "swagger" key.',
      );
    }
    const paths = [...this.open(this.open(this.root).get('paths'))].filter(([path]) => path.startsWith('/'));
    const all = paths.flatMap(([path, node]) => {
      const item = this.open(node);
      const operations = [...item, ...this.open(item.get('additionalOperations'))].filter(
        ([, each]) => each.type.isOperation,
      );
      return operations.map(([method, node]) => this.operation(path, method, item, node));
    });
    const [tools, refused]: [Tool[], RefusedTool[]] = [[], []];
    for (const operation of selectedOperations(all, this.options)) {
      try {
        tools.push(this.tool(operation));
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

  /** Every operation is named, so that a name does not depend on the selection. */
  private operation(path: string, method: string, item: Members, node: TypedNode): Operation {
    const members = this.open(node);
    const id = this.text(members, 'operationId');
    const rule = this.profile?.toolName ?? DEFAULT_TOOL_NAME;
    const wanted = (id || `${method}${path}`).replace(rule.illegal, '_').replace(/_+$/, '');
    const name = legalName(wanted || method, rule, this.names);
    this.names.add(name);
    const tags = [this.value(members, 'tags') ?? []].flat().map(String);
    return { name, id, tags, path, method, item, members, node: this.follower.follow(node).node };
  }

  private open(node: TypedNode | undefined): Members {
    const members = node ? [...membersOf(this.follower.follow(node))] : [];
    return new Map(members.filter((entry): entry is [string, TypedNode] => !Array.isArray(entry[1])));
  }

  private value(members: Members, key: string): Json | undefined {
    const node = members.get(key);
    return node && this.follower.follow(node).node.value;
  }

  private text(members: Members, key: string): string {
    const value = this.value(members, key);
    return typeof value === 'string' ? value.trim() : '';
  }

  private tool({ name, path, method, item, members: operation, node }: Operation): Tool {
    // An operation's parameter replaces the path's parameter of the same name and place.
    const declared = [item, operation]
      .flatMap((owner) => [...this.open(owner.get('parameters')).values()])
      .map((each) => this.parameter(each));
    const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
    const body = operation.has('requestBody')
      ? [this.argument(this.open(operation.get('requestBody')), 'body', 'body')]
      : [];
    const properties: MutableObject = new Map();
    const required: string[] = [];
    const destinations = new Map<string, ToolArgument>();
    const examples = new Map<string, Json>();
    for (const { schema, isRequired, example, ...destination } of [...parameters.values(), ...body]) {
      if (destination.in === 'header' && RESERVED_HEADERS.test(destination.name)) continue;
      const key = this.keyFor(destination, properties);
      if (example !== undefined) examples.set(key, example);
      properties.set(key, schema);
      if (isRequired) required.push(key);
      destinations.set(key, destination);
    }
    const schema = objectOf(['type', 'object'], ['properties', properties]);
    if (required.length > 0) schema.set('required', required);
    const describe = (owner: Members): string =>
      [...new Set([this.text(owner, 'summary'), this.text(owner, 'description')])].filter(Boolean).join('\n\n');
    const description = describe(operation) || describe(item) || `${method.toUpperCase()} ${path}`;
    const { value, nulls } = this.inlined(schema, examples, name, node);
    const inputSchema = toPlain(
      this.options.numbers ? value : withSafeBounds(value),
      this.options.numbers ?? 'round',
    ) as ToolSchema;
    const offered = [...destinations].filter(([key]) => member(member(value, 'properties'), key) !== undefined);
    const mapped = offered.map(([key, destination]): [string, ToolArgument] => {
      const { isOptional, inside = [] } = nulls?.get(key) ?? {};
      return [
        key,
        { ...destination, ...(isOptional && { nullIsAbsent: true }), ...(inside.length > 0 && { dropNull: inside }) },
      ];
    });
    return { name, description, method, path, inputSchema, arguments: Object.fromEntries(mapped) };
  }

  private keyFor(destination: ToolArgument, taken: JsonObject): string {
    const rule = this.profile?.argumentKey;
    const key = rule ? legalName(destination.name, rule, new Set()) : destination.name;
    return taken.has(key) ? legalName(`${destination.in}_${key}`, rule ?? ANY_KEY, taken) : key;
  }

  private parameter(node: TypedNode): Argument {
    const members = this.open(node);
    const location = this.text(members, 'in');
    const argument = this.argument(members, location, location === 'body' ? 'body' : this.text(members, 'name'));
    const [sample] = this.open(members.get('examples')).values();
    const example = this.value(members, 'example') ?? this.value(this.open(sample), 'value');
    if (members.has('schema') || members.has('content')) return { ...argument, example };
    // In OpenAPI 2.0 a parameter is its own schema.
    const own = [...objectAt(this.follower.follow(node).node)].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
    const schema = new Map([...own, ...argument.schema]);
    const items = members.get('items');
    if (items) schema.set('items', referenceTo(items));
    if (schema.get('type') === 'file') schema.set('type', 'string').set('format', 'binary');
    return { ...argument, schema };
  }

  private argument(members: Members, location: string, name: string): Argument {
    const content = this.open(members.get('content'));
    const mediaType = [...content.keys()].find((type) => /json/i.test(type)) ?? [...content.keys()][0];
    const node = members.get('schema') ?? this.open(content.get(mediaType ?? '')).get('schema');
    const schema = node ? referenceTo(node) : objectOf();
    const description = this.text(members, 'description');
    if (description) schema.set('description', description);
    return {
      in: location,
      name,
      ...(mediaType && { mediaType }),
      isRequired: location === 'path' || this.value(members, 'required') === true,
      schema,
    };
  }

  private inlined(
    schema: JsonObject,
    examples: ReadonlyMap<string, Json>,
    name: string,
    operation: TypedNode,
  ): Artifact {
    const { project, options } = this;
    const { resolver } = this.follower;
    const entry = detachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
    const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
    const settings = { ...inlineSettings({ ...options, recursion }, entry), dialect: dialect('2020-12') };
    const fit = options.for && fittingTo(options.for, options, `The tool ${quote(name)}`);
    const adapt: Adapt = (inlined, sourceAt) => {
      let value = withoutReadOnly(inlined);
      for (const [key, example] of new KeyPatterns(options.drop).has('example') ? [] : examples)
        if (isObject(valueAt(value, ['properties', key])))
          value = withMember(
            withMember(value, ['properties', key, 'examples'], undefined),
            ['properties', key, 'example'],
            example,
          );
      return fit ? fit(value, sourceAt) : { value, findings: [] };
    };
    const artifact = emitFrom(project, resolver, entry, { adapt, standsFor: operation }, (context) =>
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
  const resolver = project.exactResolver();
  const root = nodeOfEntry(project, resolver, entry);
  const maker = new ToolMaker(project, new Follower(project, resolver, true), root, options);
  const tools = maker.tools();
  // Many tools share a schema.
  const unique = new Map(
    maker.warnings.map((each) => [[each.file, each.line, each.column, each.message].join('\0'), each]),
  );
  return { tools, warnings: [...unique.values()], files: new Set([documentOf(root).path, ...maker.files]) };
}
