// Turns the operations of an OpenAPI document into tool definitions for a language model.
import { usageError } from '../base/error.js';
import type { InlineOptions } from '../config/types.js';
import { dialect } from '../dialects/index.js';
import { toPlain, type NumberPolicy } from '../document/plain.js';
import { pointerFragment } from '../document/pointer.js';
import { objectOf, type Json, type JsonObject } from '../document/value.js';
import { inline } from '../emit/inline.js';
import { emitFrom, inlineSettings } from '../operations/build/artifact.js';
import { documentOf, objectAt, tokensOf, type TypedNode } from '../resolve/typed-node.js';
import { detachedNode } from '../workspace/entry.js';
import type { Project } from '../workspace/project.js';
import { membersOf, type Follower } from './follower.js';
import type { Tool } from './types.js';

type Members = Map<string, TypedNode>;

interface Argument {
  in: string;
  name: string;
  mediaType?: string;
  isRequired: boolean;
  schema: JsonObject;
}

const LONGEST_NAME = 64;
/** OpenAPI says that parameters of these names are ignored. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);

function unique(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted.slice(0, LONGEST_NAME);
  for (let copy = 2; taken.has(name); copy++) name = `${wanted.slice(0, LONGEST_NAME - `_${copy}`.length)}_${copy}`;
  return name;
}

function referenceTo(node: TypedNode): JsonObject {
  return objectOf(['$ref', `${documentOf(node).names.at(-1)}${pointerFragment(tokensOf(node))}`]);
}

export class ToolMaker {
  private readonly names = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly follower: Follower,
    private readonly root: TypedNode,
    private readonly options: InlineOptions & { numbers?: NumberPolicy },
  ) {}

  tools(): Tool[] {
    const { type } = this.root;
    if (type.dialect.family !== 'openapi' || type !== type.dialect.root) {
      throw usageError(
        'tools() needs an OpenAPI document.',
        'Pass the document that has the "openapi" or "swagger" key.',
      );
    }
    const paths = [...this.open(this.open(this.root).get('paths'))].filter(([path]) => path.startsWith('/'));
    return paths.flatMap(([path, node]) => {
      const item = this.open(node);
      const operations = [...item, ...this.open(item.get('additionalOperations'))].filter(
        ([, each]) => each.type.isOperation,
      );
      return operations.map(([method, operation]) => this.tool(path, method, item, this.open(operation)));
    });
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

  private tool(path: string, method: string, item: Members, operation: Members): Tool {
    // An operation's parameter replaces the path's parameter of the same name and place.
    const declared = [item, operation]
      .flatMap((owner) => [...this.open(owner.get('parameters')).values()])
      .map((node) => this.parameter(node));
    const parameters = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
    const body = operation.has('requestBody')
      ? [this.argument(this.open(operation.get('requestBody')), 'body', 'body')]
      : [];
    const properties: JsonObject = new Map();
    const required: string[] = [];
    const destinations: [string, Tool['arguments'][string]][] = [];
    for (const { schema, isRequired, ...destination } of [...parameters.values(), ...body]) {
      if (destination.in === 'header' && RESERVED_HEADERS.test(destination.name)) continue;
      const key = properties.has(destination.name)
        ? unique(`${destination.in}_${destination.name}`, properties)
        : destination.name;
      properties.set(key, schema);
      if (isRequired) required.push(key);
      destinations.push([key, destination]);
    }
    const schema = objectOf(['type', 'object'], ['properties', properties]);
    if (required.length > 0) schema.set('required', required);
    const wanted = (this.text(operation, 'operationId') || `${method}${path}`)
      .replace(/[^\w-]+/g, '_')
      .replace(/_+$/, '');
    const name = unique(wanted || method, this.names);
    this.names.add(name);
    const describe = (owner: Members): string =>
      [...new Set([this.text(owner, 'summary'), this.text(owner, 'description')])].filter(Boolean).join('\n\n');
    const description = describe(operation) || describe(item) || `${method.toUpperCase()} ${path}`;
    return {
      name,
      description,
      method,
      path,
      inputSchema: this.inlined(schema),
      arguments: Object.fromEntries(destinations),
    };
  }

  private parameter(node: TypedNode): Argument {
    const members = this.open(node);
    const location = this.text(members, 'in');
    const argument = this.argument(members, location, location === 'body' ? 'body' : this.text(members, 'name'));
    if (members.has('schema') || members.has('content')) return argument;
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

  private inlined(schema: JsonObject): Record<string, unknown> {
    const { project, options } = this;
    const { resolver } = this.follower;
    const entry = detachedNode(resolver, project.settings.rootUri, this.root.type.dialect, schema);
    const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
    const settings = { ...inlineSettings({ ...options, recursion }), dialect: dialect('2020-12') };
    const { value } = emitFrom(project, resolver, entry, {}, (context) => inline(entry, settings, context));
    return toPlain(value, options.numbers ?? 'strict') as Record<string, unknown>;
  }
}
