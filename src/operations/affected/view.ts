// A node as it would be with its `$ref` replaced.
import { keysOf, member } from '../../document/value.js';
import { followRef, type FollowPolicy } from '../../resolve/follow.js';
import type { Reference } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { childrenOf, memberOf, type TypedNode } from '../../resolve/typed-node.js';

export interface View {
  /** Where the chain of references ends. */
  node: TypedNode;
  /** The keys that stand beside the references on the way, and win over the target's. */
  overlay: ReadonlyMap<string, TypedNode>;
  /** The first reference that was followed. */
  via: TypedNode | undefined;
}

const NOTHING: ReadonlyMap<string, TypedNode> = new Map();

export function referencesThatCount(node: TypedNode, resolver: Resolver): readonly Reference[] {
  const { followExamples } = resolver.registry.settings;
  return resolver.referencesAt(node).filter(({ kind }) => kind !== 'example' || followExamples);
}

/** The keys beside a `$ref` that replace its target's; `undefined` if some constrain the data together with it. */
function siblingsOf({ value, type }: TypedNode): string[] | undefined {
  const keys = keysOf(value).filter((key) => key !== '$ref');
  if (type.kind !== 'schema') {
    if (type.siblings === 'describe') return keys.filter((key) => key === 'summary' || key === 'description');
    return type.siblings === 'ignore' ? [] : keys;
  }
  const annotations = keys.filter((key) => !type.dialect.constraints.has(key));
  return type.siblings === 'apply' && annotations.length < keys.length ? undefined : annotations;
}

function applySiblings({ holder }: Reference, target: View): View {
  const own = (siblingsOf(holder) ?? []).flatMap((key) => memberOf(holder, key) ?? []);
  const overlay =
    own.length > 0 ? new Map([...target.overlay, ...own.map((node) => [node.key, node] as const)]) : target.overlay;
  return { node: target.node, overlay, via: holder };
}

export class Views {
  private readonly policy: FollowPolicy<View> = {
    findReference: (node) =>
      member(node.value, '$ref') !== undefined && siblingsOf(node)
        ? referencesThatCount(node, this.resolver).find(({ key }) => key === '$ref')
        : undefined,
    finish: (node) => ({ node, overlay: NOTHING, via: undefined }),
    applySiblings,
    cache: new Map(),
  };

  constructor(readonly resolver: Resolver) {}

  viewOf(node: TypedNode): View {
    return followRef(node, this.policy);
  }

  membersOf(node: TypedNode | undefined): Map<string, TypedNode> {
    return node ? membersIn(this.viewOf(node)) : new Map<string, TypedNode>();
  }
}

export function membersIn({ node, overlay }: View): Map<string, TypedNode> {
  const members = new Map(childrenOf(node).map((child) => [child.key, child]));
  for (const [key, child] of overlay) members.set(key, child);
  return members;
}
