// A view shows a node as if its `$ref` were replaced by the target. For `{ $ref: a.json, title: T }`, it is the root of
// `a.json` with `title` as an overlay.
import { getOrInsert } from '../../base/collections.js';
import { listKeys, getMember, type Json } from '../../document/value.js';
import { followRef, type FollowPolicy } from '../../resolve/follow.js';
import type { Reference } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { listChildren, findChild, type TypedNode } from '../../resolve/typed-node.js';
import { NameScope } from './name-scope.js';

export interface View {
  /** The node at the end of the chain of references. */
  node: TypedNode;
  /** The keys beside the `$ref`s in the chain. They override the target's keys. */
  overlay: ReadonlyMap<string, TypedNode>;
  /** The object with the first `$ref` that was followed, if any. */
  via: TypedNode | undefined;
}

const EMPTY_OVERLAY: ReadonlyMap<string, TypedNode> = new Map();

export function listActiveReferences(node: TypedNode, resolver: Resolver): readonly Reference[] {
  const { followExamples } = resolver.registry.settings;
  return resolver.resolveReferencesAt(node).filter(({ kind }) => kind !== 'example' || followExamples);
}

/** Lists the keys beside a `$ref` that override its target's, or `undefined` if constraints apply alongside it. */
function findOverlayKeys({ value, type }: TypedNode): string[] | undefined {
  const keys = listKeys(value).filter((key) => key !== '$ref');
  if (type.kind !== 'schema') {
    if (type.siblings === 'describe') return keys.filter((key) => key === 'summary' || key === 'description');
    return type.siblings === 'ignore' ? [] : keys;
  }
  const annotations = keys.filter((key) => !type.dialect.constraints.has(key));
  return type.siblings === 'apply' && annotations.length < keys.length ? undefined : annotations;
}

function applySiblings({ owner }: Reference, target: View): View {
  const siblings = (findOverlayKeys(owner) ?? []).flatMap((key) => findChild(owner, key) ?? []);
  const overlay =
    siblings.length > 0
      ? new Map([...target.overlay, ...siblings.map((node) => [node.key, node] as const)])
      : target.overlay;
  return { node: target.node, overlay, via: owner };
}

export class ViewCache {
  private readonly policy: FollowPolicy<View> = {
    findReference: (node) =>
      getMember(node.value, '$ref') !== undefined && findOverlayKeys(node)
        ? listActiveReferences(node, this.resolver).find(({ key }) => key === '$ref')
        : undefined,
    finish: (node) => ({ node, overlay: EMPTY_OVERLAY, via: undefined }),
    applySiblings,
    cache: new Map(),
  };

  private readonly nameScopes = new Map<Json, NameScope>();

  constructor(readonly resolver: Resolver) {}

  getNameScope(api: TypedNode): NameScope {
    return getOrInsert(this.nameScopes, api.value, () => new NameScope(api, this.resolver));
  }

  getView(node: TypedNode): View {
    return followRef(node, this.policy);
  }

  getMembers(node: TypedNode | undefined): Map<string, TypedNode> {
    return node ? getViewMembers(this.getView(node)) : new Map<string, TypedNode>();
  }
}

export function getViewMembers({ node, overlay }: View): Map<string, TypedNode> {
  const members = new Map(listChildren(node).map((child) => [child.key, child]));
  for (const [key, child] of overlay) members.set(key, child);
  return members;
}
