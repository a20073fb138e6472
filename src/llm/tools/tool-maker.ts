// Turns the operations of an OpenAPI document into tool definitions for a language model.
import type { Diagnostic } from '../../base/diagnostic.js';
import { SchemaRefError, createUsageError } from '../../base/error.js';
import { toPlain, type NumberPolicy } from '../../document/plain.js';
import { getMember } from '../../document/value.js';
import { clampIntegerBounds } from '../profiles/request.js';
import { DEFAULT_NAME_RULE, toLegalName, PROFILES, type Profile } from '../profiles/table.js';
import { getDocument, type TypedNode } from '../../resolve/typed-node.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import type { Entry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';
import { followApiAlias } from '../../operations/build/api-alias.js';
import { Dereferencer } from '../../operations/dereferencer.js';
import { ApiReader, type Members } from './api-reader.js';
import { ArgumentReader, type Argument } from './arguments.js';
import { describeMethod, readResponseSchema } from './results.js';
import { SchemaInliner } from './schema-inliner.js';
import { selectOperations, type SelectableOperation } from './selection.js';
import { addDefaultSerialization } from './serialization.js';
import type { RefusedTool, Tool, ToolArgument, ToolOptions, Tools, ToolSchema } from './types.js';

interface Operation extends SelectableOperation {
  path: string;
  method: string;
  pathItem: Members;
  members: Members;
  node: TypedNode;
}

/** The rule for argument names if the profile has none. Its pattern never matches, so every character is legal. */
const UNRESTRICTED_KEY_RULE = { illegal: /(?!)/g, maxLength: 64 };

class ToolMaker {
  readonly inliner: SchemaInliner;
  private readonly api: ApiReader;
  private readonly usedNames = new Set<string>();
  private readonly profile: Profile | undefined;

  constructor(
    project: Project,
    dereferencer: Dereferencer,
    private readonly root: TypedNode,
    private readonly options: ToolOptions & { numbers?: NumberPolicy },
  ) {
    this.api = new ApiReader(dereferencer);
    this.inliner = new SchemaInliner(project, dereferencer.resolver, root, options);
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
    const paths = [...this.api.readMembers(this.api.readMembers(this.root).get('paths'))].filter(([path]) =>
      path.startsWith('/'),
    );
    const allOperations = paths.flatMap(([path, node]) => {
      const pathItem = this.api.readMembers(node);
      const operations = [...pathItem, ...this.api.readMembers(pathItem.get('additionalOperations'))].filter(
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
    const members = this.api.readMembers(node);
    const id = this.api.readString(members, 'operationId');
    const rule = this.profile?.toolName ?? DEFAULT_NAME_RULE;
    const wanted = (id || `${method}${path}`).replace(rule.illegal, '_').replace(/_+$/, '');
    const name = toLegalName(wanted || method, rule, this.usedNames);
    this.usedNames.add(name);
    const tags = [this.api.readValue(members, 'tags') ?? []].flat().map(String);
    return { name, id, tags, path, method, pathItem, members, node: this.api.follow(node) };
  }

  private buildTool(operation: Operation): Tool {
    const { name, path, method, pathItem, members } = operation;
    const describe = (owner: Members): string =>
      [...new Set([this.api.readString(owner, 'summary'), this.api.readString(owner, 'description')])]
        .filter(Boolean)
        .join('\n\n');
    const description = describe(members) || describe(pathItem) || `${method.toUpperCase()} ${path}`;
    const tool = { name, description, method, path, ...this.buildInput(operation) };
    return this.options.outputSchemas ? { ...tool, ...this.buildMcpFields(operation) } : tool;
  }

  private buildInput({ name, pathItem, members, node }: Operation): Pick<Tool, 'inputSchema' | 'arguments'> {
    const byKey = new Map<string, Argument>();
    for (const argument of new ArgumentReader(this.api, this.root, pathItem, members).readAll())
      byKey.set(this.chooseArgumentKey(argument.destination, byKey), argument);
    const { value, nulls, unfitted } = this.inliner.inlineInput(byKey, name, node);
    const inputSchema = toPlain(
      this.options.numbers ? value : clampIntegerBounds(value),
      this.options.numbers ?? 'round',
    ) as ToolSchema;
    // The profile may have left out an optional argument.
    const kept = [...byKey].filter(([key]) => getMember(getMember(value, 'properties'), key) !== undefined);
    const toolArguments = kept.map(([key, { destination }]): [string, ToolArgument] => {
      const { isOptional, inside = [] } = nulls?.get(key) ?? {};
      return [
        key,
        {
          ...addDefaultSerialization(destination, unfitted, key),
          ...(isOptional && { nullIsAbsent: true }),
          ...(inside.length > 0 && { dropNull: inside }),
        },
      ];
    });
    return { inputSchema, arguments: Object.fromEntries(toolArguments) };
  }

  private buildMcpFields({ method, members, node }: Operation): Pick<Tool, 'title' | 'outputSchema' | 'annotations'> {
    const title = this.api.readString(members, 'summary');
    const source = method === 'head' ? undefined : readResponseSchema(this.api, this.root, members);
    const schema = source && this.inliner.inlineOutput(source, node);
    return {
      ...(title && { title }),
      ...(schema && { outputSchema: toPlain(schema, this.options.numbers ?? 'round') as ToolSchema }),
      annotations: describeMethod(method),
    };
  }

  /** Picks the property name of an argument. If the name is taken, its location is prepended: `id` -> `header_id`. */
  private chooseArgumentKey(destination: ToolArgument, taken: ReadonlyMap<string, Argument>): string {
    const rule = this.profile?.argumentKey;
    const key = rule ? toLegalName(destination.name, rule, new Set()) : destination.name;
    return taken.has(key) ? toLegalName(`${destination.in}_${key}`, rule ?? UNRESTRICTED_KEY_RULE, taken) : key;
  }
}

export function makeTools(
  project: Project,
  entry: Entry,
  options: ToolOptions & { numbers?: NumberPolicy },
): { tools: Tools; warnings: Diagnostic[]; files: Set<string> } {
  const resolver = project.createArtifactResolver();
  const { node: root, aliasFiles } = followApiAlias(project, resolver, resolveEntry(project, resolver, entry));
  const maker = new ToolMaker(
    project,
    new Dereferencer(project, resolver.scopeToEntries([root]), 'merge'),
    root,
    options,
  );
  const tools = maker.buildTools();
  // Tools that share a schema would repeat its warnings.
  const unique = new Map(
    maker.inliner.warnings.map((warning) => [
      [warning.file, warning.line, warning.column, warning.message].join('\0'),
      warning,
    ]),
  );
  return {
    tools,
    warnings: [...unique.values()],
    files: new Set([...aliasFiles, getDocument(root).path, ...maker.inliner.files]),
  };
}
