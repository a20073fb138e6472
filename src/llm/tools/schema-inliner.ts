// Inlines the schemas of tools as 2020-12, and collects the warnings and the source files of all of them.
import type { Diagnostic } from '../../base/diagnostic.js';
import { quote } from '../../base/wording.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { getDialect } from '../../dialects/index.js';
import {
  copyWithMember,
  createObject,
  getValueAt,
  isObject,
  type Json,
  type JsonObject,
} from '../../document/value.js';
import { inline } from '../../emit/inline.js';
import { KeyPatterns } from '../../emit/plan/key-patterns.js';
import { createProfileAdapter, type Adapter } from '../../operations/build/adapters.js';
import { emitAndVerify, type Artifact } from '../../operations/build/artifact.js';
import { toInlineSettings } from '../../operations/build/artifact-options.js';
import { buildWithTags } from '../../operations/build/tagged-artifact.js';
import { TaggingResolver } from '../../operations/build/tagging-resolver.js';
import type { Resolver } from '../../resolve/resolver.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { createDetachedNode } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';
import { describesOnlyObjects } from '../profiles/branches.js';
import { relaxDiscriminatedUnions, removeFlaggedProperties } from '../profiles/request.js';
import type { Argument } from './arguments.js';
import type { ToolOptions } from './types.js';

function createInputSchema(byKey: ReadonlyMap<string, Argument>): JsonObject {
  const properties = new Map([...byKey].map(([key, { schema }]) => [key, schema]));
  const required = [...byKey].filter(([, { isRequired }]) => isRequired).map(([key]) => key);
  const schema = createObject(['type', 'object'], ['properties', properties]);
  return required.length > 0 ? schema.set('required', required) : schema;
}

/** Gives each property the example of its parameter, which replaces those of the schema. */
function addExamples(inputSchema: Json, byKey: ReadonlyMap<string, Argument>): Json {
  let value = inputSchema;
  for (const [key, { example }] of byKey) {
    if (example === undefined || !isObject(getValueAt(value, ['properties', key]))) continue;
    value = copyWithMember(value, ['properties', key, 'examples'], undefined);
    value = copyWithMember(value, ['properties', key, 'example'], example);
  }
  return value;
}

/** Declares the draft while a profile runs. Otherwise it would honour a `nullable` that OpenAPI 3.1 ignores. */
function withDeclaredDraft(fit: Adapter): Adapter {
  return (schema, findSource) => {
    const fitted = fit(copyWithMember(schema, ['$schema'], getDialect('2020-12').uri), findSource);
    return { ...fitted, value: copyWithMember(fitted.value, ['$schema'], undefined) };
  };
}

export class SchemaInliner {
  readonly warnings: Diagnostic[] = [];
  readonly files = new Set<string>();
  private readonly taggingResolver: TaggingResolver;

  constructor(
    private readonly project: Project,
    private readonly resolver: Resolver,
    private readonly root: TypedNode,
    private readonly options: ToolOptions,
  ) {
    this.taggingResolver = new TaggingResolver(resolver, root);
  }

  /** Builds a tool's input schema without `readOnly` properties. `unfitted` is that schema before the profile. */
  inlineInput(byKey: ReadonlyMap<string, Argument>, name: string, operation: TypedNode): Artifact & { unfitted: Json } {
    const { project, options } = this;
    const fit = options.for && withDeclaredDraft(createProfileAdapter(options.for, options, `The tool ${quote(name)}`));
    let unfitted: Json = null;
    const adapt: Adapter = (inlined, findSource) => {
      unfitted = removeFlaggedProperties(inlined, 'readOnly');
      if (!new KeyPatterns(options.drop).has('example')) unfitted = addExamples(unfitted, byKey);
      return fit ? fit(unfitted, findSource) : { value: unfitted, findings: [] };
    };
    const artifact = buildWithTags(
      this.taggingResolver,
      this.toNode(createInputSchema(byKey)),
      (resolver, entry) => this.inline(resolver, entry, options, adapt, operation),
      (findings) => new Diagnoser(project, { resolver: this.resolver }).diagnose(findings),
    );
    this.record(artifact);
    return { ...artifact, unfitted };
  }

  /**
   * Builds a tool's output schema, or returns `undefined` if MCP cannot take it because it is not an object. A client
   * validates responses against it, so nothing may narrow it: no profile for a model, no tags and no cut recursion.
   */
  inlineOutput(schema: JsonObject, operation: TypedNode): Json | undefined {
    const { drop = [], siblings = 'spec' } = this.options;
    const fit = withDeclaredDraft(createProfileAdapter('mcp', {}));
    const adapt: Adapter = (inlined, findSource) =>
      describesOnlyObjects(inlined)
        ? fit(relaxDiscriminatedUnions(removeFlaggedProperties(inlined, 'writeOnly')), findSource)
        : { value: null, findings: [] };
    const artifact = this.inline(this.resolver, this.toNode(schema), { drop, siblings }, adapt, operation);
    this.record(artifact);
    return artifact.value ?? undefined;
  }

  private toNode(schema: JsonObject): TypedNode {
    return createDetachedNode(this.resolver, this.project.settings.rootUri, this.root.type.dialect, schema);
  }

  private inline(
    resolver: Resolver,
    entry: TypedNode,
    options: ToolOptions,
    adapt: Adapter,
    reportAt: TypedNode,
  ): Artifact {
    const recursion = options.recursion ?? (options.maxDepth === undefined ? 'keep' : 'cut');
    const settings = { ...toInlineSettings({ ...options, recursion }, entry), dialect: getDialect('2020-12') };
    return emitAndVerify(this.project, resolver, entry, { adapt, reportAt }, (context) =>
      inline(entry, settings, context),
    );
  }

  private record({ warnings, files }: Artifact): void {
    this.warnings.push(...warnings);
    for (const path of files) this.files.add(path);
  }
}
