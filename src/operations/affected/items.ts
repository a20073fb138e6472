// The things that a change can affect, in one state.
import type { Affected } from '../../base/affected.js';
import { SchemaRefError } from '../../base/error.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { isObject, listKeys } from '../../document/value.js';
import { Resolver } from '../../resolve/resolver.js';
import { getDocument, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { resolveEntry } from '../../diagnose/resolve-entry.js';
import { Project } from '../../workspace/project.js';
import { ViewCache } from './view.js';

export interface Item extends Pick<Affected, 'kind' | 'name'> {
  node: TypedNode;
  /** The file that lists it, and where. An operation's own node may stand in another. */
  file: string;
  pointer: string;
  /** What its path or channel gives to an operation. */
  inherited: (TypedNode | undefined)[];
  withDefinitions: boolean;
}

const INHERITED_KEYS = ['parameters', 'servers'];

export function listOperationItems(root: TypedNode, views: ViewCache): Item[] {
  const sections = views.getMembers(root);
  const entriesOf = (section: string): [string, TypedNode][] => [...views.getMembers(sections.get(section))];
  const textAt = (node: TypedNode, key: string): string | undefined => {
    const value = views.getMembers(node).get(key)?.value;
    return typeof value === 'string' ? value : undefined;
  };
  const item = (name: string, node: TypedNode, tokens: string[], inherited: Item['inherited'] = []): Item => ({
    kind: 'operation',
    name,
    node,
    file: getDocument(root).path,
    pointer: formatPointer(tokens),
    inherited,
    withDefinitions: false,
  });
  const grouped = ['paths', 'webhooks', 'channels'].flatMap((section) =>
    entriesOf(section).flatMap(([key, group]) => {
      const members = views.getMembers(group);
      const further = Array.from(views.getMembers(members.get('additionalOperations')).values(), (node) => ({
        node,
        tokens: ['additionalOperations', node.key],
      }));
      const operations = [...Array.from(members.values(), (node) => ({ node, tokens: [node.key] })), ...further].filter(
        ({ node }) => node.type.isOperation,
      );
      return operations.map(({ node, tokens }) => {
        const name =
          section === 'channels'
            ? (textAt(node, 'operationId') ?? `${node.key} ${key}`)
            : `${node.key.toUpperCase()} ${key}`;
        return item(
          name,
          node,
          [section, key, ...tokens],
          INHERITED_KEYS.map((each) => members.get(each)),
        );
      });
    }),
  );
  const listed = ['operations', 'methods'].flatMap((section) =>
    entriesOf(section)
      .filter(([, node]) => node.type.isOperation)
      .map(([key, node]) => item(section === 'methods' ? (textAt(node, 'name') ?? key) : key, node, [section, key])),
  );
  return [...grouped, ...listed];
}

/** A file that constrains nothing itself consists of its definitions. */
export function toSchemaItem(root: TypedNode): Item | undefined {
  const { value, type, resource } = root;
  if (type.kind !== 'schema' || !isObject(value)) return undefined;
  const keys = listKeys(value);
  const holdsDefinitions = keys.some((key) => type.fields.get(key)?.role === 'store');
  const constrains = keys.some((key) => key === '$ref' || type.dialect.constraints.has(key));
  if (
    !resource.index.declaresDialect &&
    !looksLikeSchema(value) &&
    !holdsDefinitions &&
    !(constrains && mayHoldReferences(root))
  )
    return undefined;
  const { path } = getDocument(root);
  return {
    kind: 'schema',
    name: path,
    node: root,
    file: path,
    pointer: '',
    inherited: [],
    withDefinitions: !constrains,
  };
}

export function listOutputItems(project: Project, resolver: Resolver): Item[] {
  return project.store.getDiscovery().outputs.flatMap(({ entry, fragment, to, config, originsFor }): Item[] => {
    try {
      if (originsFor !== undefined) return [];
      const node = resolveEntry(project, resolver, { path: entry, fragment });
      const withDefinitions = config.mode === 'inline' ? Boolean(config.keepDefinitions) : !config.prune;
      return [
        { kind: 'output', name: to, node, file: entry, pointer: getPointer(node), inherited: [], withDefinitions },
      ];
    } catch (error) {
      // An entry that cannot be read is the check's to report.
      if (error instanceof SchemaRefError) return [];
      throw error;
    }
  });
}
