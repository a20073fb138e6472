// A node as it would be with its `$ref` replaced.
import { keysOf, member, type Json } from '../../document/value.js';
import { foundTarget, type Reference } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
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

export class Views {
  private readonly known = new Map<Json, View>();

  constructor(readonly resolver: Resolver) {}

  viewOf(start: TypedNode): View {
    const way: [TypedNode, string[]][] = [];
    const passed = new Set<Json>();
    let view: View | undefined;
    for (let node = start; !(view = this.known.get(node.value));) {
      const reference =
        member(node.value, '$ref') === undefined
          ? undefined
          : referencesThatCount(node, this.resolver).find(({ key }) => key === '$ref');
      const [target, siblings] = reference ? [foundTarget(reference), siblingsOf(node)] : [];
      if (!target || !siblings || passed.has(node.value)) {
        view = { node, overlay: NOTHING, via: undefined };
        break;
      }
      passed.add(node.value);
      way.push([node, siblings]);
      node = target;
    }
    for (const [holder, siblings] of way.reverse()) {
      const own = siblings.flatMap((key) => memberOf(holder, key) ?? []).map((each) => [each.key, each] as const);
      view = {
        node: view.node,
        overlay: own.length > 0 ? new Map([...view.overlay, ...own]) : view.overlay,
        via: holder,
      };
      this.known.set(holder.value, view);
    }
    return view;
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
