// Lists the items that a change can affect (operations, schema files and outputs) in one state of a project.
import type { Affected } from '../../base/affected.js';
import { SchemaRefError } from '../../base/error.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { isObject, listKeys } from '../../document/value.js';
import { getDocument, isApiRoot, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import { Project } from '../../workspace/project.js';
import { followApiAlias } from '../build/api-alias.js';
import type { NameScope } from './name-scope.js';
import { ViewCache } from './view.js';

export interface Item extends Pick<Affected, 'kind' | 'name'> {
  node: TypedNode;
  /** The file that lists the item; `pointer` is into this file. An operation's `node` may be in another file. */
  file: string;
  pointer: string;
  /** For an operation: what it takes from its path item or channel and from the root, by a label for each part. */
  inherited: ReadonlyMap<string, TypedNode>;
  /** For a part of an API: where the names that it uses are looked up. */
  names: NameScope | undefined;
  /** Whether to compare the item's definitions too, even those that nothing refers to. */
  withDefinitions: boolean;
}

const INHERITED_KEYS = ['parameters', 'servers'];

/** Collects what applies to an operation from outside it. `group` is the path item or channel that holds it. */
function collectInherited(
  operation: TypedNode,
  group: TypedNode | undefined,
  root: TypedNode,
  views: ViewCache,
): Map<string, TypedNode> {
  const inherited = new Map<string, TypedNode>();
  const add = (label: string, node: TypedNode | undefined): void => {
    if (node) inherited.set(label, node);
  };
  const own = views.getMembers(operation);
  // An AsyncAPI 3 operation refers to its channel.
  const shared = views.getMembers(group ?? own.get('channel'));
  if (group) {
    for (const key of INHERITED_KEYS) add(key, shared.get(key));
    for (const [label, { target }] of views.getNameScope(root).listUses(views.getView(group).node, group))
      add(label, target);
  }
  for (const key of root.type.dialect.operationDefaults) {
    const override = own.get(key) ?? shared.get(key);
    // An empty list of servers means the default, while other empty lists turn it off.
    const isOverridden = override && (key !== 'servers' || views.getMembers(override).size > 0);
    if (!isOverridden) add(`default ${key}`, views.getMembers(root).get(key));
  }
  return inherited;
}

export function listOperationItems(root: TypedNode, views: ViewCache): Item[] {
  const sections = views.getMembers(root);
  const listSection = (section: string): [string, TypedNode][] => [...views.getMembers(sections.get(section))];
  const readString = (node: TypedNode, key: string): string | undefined => {
    const value = views.getMembers(node).get(key)?.value;
    return typeof value === 'string' ? value : undefined;
  };
  const createItem = (name: string, node: TypedNode, tokens: string[], group?: TypedNode): Item => ({
    kind: 'operation',
    name,
    node,
    file: getDocument(root).path,
    pointer: formatPointer(tokens),
    inherited: collectInherited(node, group, root, views),
    names: views.getNameScope(root),
    withDefinitions: false,
  });
  const nestedOperations = ['paths', 'webhooks', 'channels'].flatMap((section) =>
    listSection(section).flatMap(([key, group]) => {
      const members = views.getMembers(group);
      const additional = Array.from(views.getMembers(members.get('additionalOperations')).values(), (node) => ({
        node,
        tokens: ['additionalOperations', node.key],
      }));
      const operations = [
        ...Array.from(members.values(), (node) => ({ node, tokens: [node.key] })),
        ...additional,
      ].filter(({ node }) => node.type.isOperation);
      return operations.map(({ node, tokens }) => {
        const name =
          section === 'channels'
            ? (readString(node, 'operationId') ?? `${node.key} ${key}`)
            : `${node.key.toUpperCase()} ${key}`;
        return createItem(name, node, [section, key, ...tokens], group);
      });
    }),
  );
  // AsyncAPI 3 and OpenRPC list their operations directly under the root.
  const topLevelOperations = ['operations', 'methods'].flatMap((section) =>
    listSection(section)
      .filter(([, node]) => node.type.isOperation)
      .map(([key, node]) =>
        createItem(section === 'methods' ? (readString(node, 'name') ?? key) : key, node, [section, key]),
      ),
  );
  return [...nestedOperations, ...topLevelOperations];
}

/** Returns the item for a file that looks like a schema. A file without constraints is compared by its definitions. */
export function toSchemaItem(root: TypedNode): Item | undefined {
  const { value, type, resource } = root;
  if (type.kind !== 'schema' || !isObject(value)) return undefined;
  const keys = listKeys(value);
  const hasDefinitions = keys.some((key) => type.fields.get(key)?.role === 'store');
  const hasConstraints = keys.some((key) => key === '$ref' || type.dialect.constraints.has(key));
  if (
    !resource.index.declaresDialect &&
    !looksLikeSchema(value) &&
    !hasDefinitions &&
    !(hasConstraints && mayHoldReferences(root))
  )
    return undefined;
  const { path } = getDocument(root);
  return {
    kind: 'schema',
    name: path,
    node: root,
    file: path,
    pointer: '',
    inherited: new Map(),
    names: undefined,
    withDefinitions: !hasConstraints,
  };
}

export function listOutputItems(project: Project, views: ViewCache): Item[] {
  const { resolver } = views;
  return project.store.getDiscovery().outputs.flatMap(({ entry, fragment, to, config, originsFor }): Item[] => {
    try {
      if (originsFor !== undefined) return [];
      const { node } = followApiAlias(project, resolver, resolveEntry(project, resolver, { path: entry, fragment }));
      const names = isApiRoot(node) ? views.getNameScope(node) : undefined;
      const withDefinitions = config.mode === 'inline' ? Boolean(config.keepDefinitions) : !config.prune;
      return [
        {
          kind: 'output',
          name: to,
          node,
          file: entry,
          pointer: getPointer(node),
          inherited: new Map(),
          names,
          withDefinitions,
        },
      ];
    } catch (error) {
      // Skip an entry that cannot be read. Reporting it is the job of `check`.
      if (error instanceof SchemaRefError) return [];
      throw error;
    }
  });
}
