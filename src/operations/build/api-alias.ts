// A file that is only a `$ref` to an API document stands for that API, although by its own keys it would be a schema.
import { createErrorFromDiagnostics } from '../../base/error.js';
import { getNodeLocation } from '../../check/finding.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { detectApiDialect } from '../../dialects/index.js';
import { countMembers } from '../../document/value.js';
import { formatNode } from '../../resolve/describe.js';
import { followRef } from '../../resolve/follow.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { Project } from '../../workspace/project.js';

export interface FollowedEntry {
  node: TypedNode;
  /** The files on the way to the API. */
  aliasFiles: string[];
}

/** Returns the root of the API that `entry` stands for, or else `entry`. Throws if it refers to an API in another way. */
export function followApiAlias(project: Project, resolver: Resolver, entry: TypedNode): FollowedEntry {
  const aliases: TypedNode[] = [];
  const end = followRef(entry, {
    findReference: (node) =>
      node.type.kind === 'schema' ? resolver.resolveReferencesAt(node).find(({ key }) => key === '$ref') : undefined,
    finish: (node) => node,
    applySiblings({ owner }, target) {
      aliases.push(owner);
      return target;
    },
  });
  if (aliases.length === 0 || !detectApiDialect(end.value)) return { node: entry, aliasFiles: [] };
  const { root } = end.resource.index;
  const withSiblings = aliases.find(({ value }) => countMembers(value) > 1);
  if (!withSiblings && !end.parent && isApiRoot(root))
    return { node: root, aliasFiles: aliases.map((alias) => getDocument(alias).path) };
  const [problem, hint] = withSiblings
    ? ['but has other keys beside the $ref', 'Remove them, or add the key that declares the API, such as "openapi".']
    : ['which is only a part of its file', 'Move the API into a file of its own.'];
  const message = `The entry refers to the API at ${formatNode(end)}, ${problem}, so the result would not be an API.`;
  const location = getNodeLocation(withSiblings ?? entry, '$ref');
  throw createErrorFromDiagnostics(
    new Diagnoser(project, { resolver }).diagnose([
      { code: 'cannot-preserve', severity: 'error', message, hint, location },
    ]),
  );
}
