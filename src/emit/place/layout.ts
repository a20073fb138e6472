// Decides where in the artifact each target of a remaining reference stands. There are three answers, tried in
// this order. For an entry whose references lead to `a.yaml`, `a.yaml#/properties/id` and `#/components/schemas/Own`:
//
//   1. It has an address already, being the root or inlined under a name.
//   2. It lies inside a fragment that has one: `Own` stays `#/components/schemas/Own`.
//   3. It becomes a new definition: `#/components/schemas/a`.
//
// Shallow targets go first, so `a.yaml` has its address in time for `id` to be `#/components/schemas/a/properties/id`.
import { append, compareStrings, groupBy } from '../../base/collections.js';
import { isObject, listKeys, getMember, getStringMember, getValueAt, type Json } from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Resolver } from '../../resolve/resolver.js';
import {
  getDepth,
  getIdentity,
  isApiRoot,
  isDefinitionMap,
  isTypedInsideData,
  getTokens,
} from '../../resolve/typed-node.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { type Copy, type Link, type Plan } from '../plan/types.js';
import { assignNames, createNameLookup } from './naming.js';
import { createEmitError } from '../source-reader.js';

/** A fragment that gets an entry of its own among the artifact's definitions. */
export interface Definition {
  copy: Copy;
  section: readonly string[];
  name: string;
}

interface Placement {
  /** What the path starts from: a definition, or else the root. */
  within: Definition | undefined;
  path: string[];
  /** Whether any reference may point here. A copy under `paths` serves only links that name a position. */
  isPublic: boolean;
  /** Keys that stood beside the reference which was inlined here, and that win over the fragment's own. */
  overridden: ReadonlySet<string> | undefined;
}

export function getLinkPath({ reference, from }: Link): string[] {
  return getTokens(reference.owner, from.node);
}

/** Whether translation has moved a keyword on the way from the fragment's root to this node. */
export function isDisplaced({ parent }: TypedNode, fragment: Copy): boolean {
  return (
    fragment.reshapedSchemas !== undefined &&
    parent !== undefined &&
    (fragment.reshapedSchemas.has(parent.value) || isDisplaced(parent, fragment))
  );
}

/** A link that names a position in the document, such as an operation, rather than reusing a definition. */
export function isPositional({ reference }: Link): boolean {
  return reference.kind === 'operation' || reference.owner.type.pinnedTarget !== undefined;
}

export function findSection({ node: { type } }: Copy, { root, dialect }: Plan): readonly string[] | undefined {
  if (!isApiRoot(root.node)) return [dialect.rules.definitions];
  if (type.kind === 'schema') return root.node.type.dialect.schema.section;
  // A target from a document of a later version may have a section that the entry's version lacks.
  const sections = root.node.type.fields.get('components')?.type ?? root.node.type;
  return sections.fields.has(type.section?.at(-1) ?? '') ? type.section : undefined;
}

function sortByDepth(fragments: Iterable<Copy>): Copy[] {
  return [...groupBy(fragments, ({ node }) => getDepth(node))].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
}

/** The keys beside an inlined reference, with those that were passed down to it. */
function collectSiblingKeys(
  { owner }: Link,
  inherited: ReadonlySet<string> | undefined,
): ReadonlySet<string> | undefined {
  if (owner.size < 2 && !inherited) return undefined;
  const keys = new Set([...owner.keys(), ...(inherited ?? [])]);
  keys.delete('$ref');
  return keys.size > 0 ? keys : undefined;
}

const SCHEME_SECTIONS = SECURITY_SECTIONS.map((section) => section.at(-1));

export interface LayoutOptions {
  /** Whether a reference may point into the middle of another fragment. Inlining changes shapes, so there it may not. */
  pointInside: boolean;
  /** Whether it may still point at a definition of the entry. */
  pointAtDefinitions?: boolean;
  namesByTitle?: boolean | undefined;
  /** The links that inline their target under the name that the author gave it. */
  namedLinks: ReadonlySet<Link>;
  /** Keys of the root that will not be in the artifact. */
  hiddenRootKeys: ReadonlySet<string>;
}

export class Layout {
  definitions: Definition[] = [];
  private readonly placements = new Map<Copy, Placement>();
  private readonly placedCopies = new Map<object | string, Copy[]>();
  private readonly inlinedOwners = new Set<Json>();

  static compute(plan: Plan, resolver: Resolver, options: LayoutOptions): Layout {
    const layout = new Layout(plan, resolver, options);
    layout.placeAll();
    layout.nameDefinitions();
    return layout;
  }

  private constructor(
    private readonly plan: Plan,
    private readonly resolver: Resolver,
    private readonly options: LayoutOptions,
  ) {}

  private placeAll(): void {
    const { plan } = this;
    const [reused, positional] = [new Set(plan.usedByName), new Set<Copy>()];
    plan.links.forEach((link) => {
      if (link.inline) this.inlinedOwners.add(link.owner);
      else if (!link.position) (isPositional(link) ? positional : reused).add(link.to);
    });
    this.placeAt(plan.root, { within: undefined, path: [], isPublic: true, overridden: undefined });
    for (const fragment of sortByDepth(reused)) this.placeTarget(fragment, false);
    for (const fragment of sortByDepth(positional)) this.placeTarget(fragment, true);
  }

  private nameDefinitions(): void {
    const groups = [...groupBy(this.definitions, ({ section }) => section.join('/'))];
    for (const [, group] of groups) {
      const section = group[0]?.section ?? [];
      const given = createNameLookup(this.plan.root.node, section, this.resolver);
      const items = group.map((definition) => ({
        definition,
        node: definition.copy.node,
        preferredName: given(definition.copy.node),
        title: this.options.namesByTitle ? getStringMember(definition.copy.node.value, 'title') : undefined,
      }));
      // A definition's own key outranks the name of an alias that points at it.
      items.sort((a, b) => Number(b.preferredName === b.node.key) - Number(a.preferredName === a.node.key));
      for (const [{ definition }, name] of assignNames(items, this.listExistingKeys(section))) definition.name = name;
    }
    this.definitions = groups
      .sort(([a], [b]) => compareStrings(a, b))
      .flatMap(([, group]) => group.sort((a, b) => compareStrings(a.name, b.name)));
  }

  getOutputPath(fragment: Copy): string[] {
    const { within, path = [] } = this.placements.get(fragment) ?? {};
    return within ? [...within.section, within.name, ...path] : path;
  }

  /** The keys that the section will have before anything is stored in it. */
  private listExistingKeys(section: readonly string[]): string[] {
    const keys = listKeys(getValueAt(this.plan.root.template, section) ?? null);
    this.placements.forEach(({ within, path }, fragment) => {
      if (
        within ||
        path.length === 0 ||
        path.length > section.length ||
        !path.every((token, at) => token === section[at])
      )
        return;
      for (const key of listKeys(getValueAt(fragment.template, section.slice(path.length)) ?? null)) keys.push(key);
    });
    return keys;
  }

  /** Gives a fragment its address, and one to everything that is inlined into it. */
  private placeAt(first: Copy, firstAddress: Placement): void {
    const queue = [{ fragment: first, address: firstAddress }];
    for (const { fragment, address } of queue) {
      const known = this.placements.get(fragment);
      if (known && (known.isPublic || !address.isPublic)) continue;
      this.placements.set(fragment, address);
      if (!known) append(this.placedCopies, getIdentity(fragment.node), fragment);
      fragment.links.forEach((link) => {
        const inner = link.inline ? this.findInlinedPlacement(link, address) : undefined;
        if (inner) queue.push({ fragment: link.to, address: inner });
      });
    }
  }

  /** That of an inlined link's target, if it keeps one. */
  private findInlinedPlacement(link: Link, { within, path, isPublic, overridden }: Placement): Placement | undefined {
    const { owner } = link.reference;
    const isNamed = this.options.namedLinks.has(link);
    // Inlined schemas are merged with their neighbours, and only a named one is sure to stay itself.
    if (isDisplaced(owner, link.from) || (link.to.node.type.kind === 'schema' && !isNamed)) return undefined;
    const steps = getLinkPath(link);
    if (overridden?.has(steps[0] ?? '')) return undefined;
    return {
      within,
      path: path.concat(steps),
      isPublic: isNamed || (isPublic && (isDefinitionMap(owner) || owner.type.holdsSections)),
      overridden: collectSiblingKeys(link, steps.length === 0 ? overridden : undefined),
    };
  }

  private placeTarget(fragment: Copy, positional: boolean): void {
    const serves = (address: Placement | undefined): address is Placement =>
      address !== undefined && (positional || address.isPublic);
    if (serves(this.placements.get(fragment))) return;
    // Inlining leaves the security schemes where they are.
    const isScheme = SCHEME_SECTIONS.includes(fragment.node.type.section?.at(-1));
    const { parent } = fragment.node;
    const isKept = isScheme || (this.options.pointAtDefinitions && parent !== undefined && isDefinitionMap(parent));
    for (let at = parent; at && (positional || this.options.pointInside || isKept); at = at.parent) {
      for (const outer of this.placedCopies.get(getIdentity(at)) ?? []) {
        const address = this.placements.get(outer);
        const path = getTokens(fragment.node, outer.node);
        if (!serves(address) || address.overridden?.has(path[0] ?? '') || !this.contains(outer, fragment, path))
          continue;
        this.placements.set(fragment, {
          within: address.within,
          path: address.path.concat(path),
          isPublic: address.isPublic,
          overridden: undefined,
        });
        return;
      }
    }
    if (fragment.node.type.isOperation && positional) {
      const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
      throw createEmitError('cannot-preserve', fragment.node, message, {
        text: 'Name its file with --external, which leaves the link as it is.',
        libraryText: 'Name its file with the option external, which leaves the link as it is.',
      });
    }
    const definition: Definition = {
      copy: fragment,
      section: findSection(fragment, this.plan) ?? ['x-bundled'],
      name: '',
    };
    this.definitions.push(definition);
    this.placeAt(fragment, { within: definition, path: [], isPublic: true, overridden: undefined });
  }

  /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
  private contains(outer: Copy, inner: Copy, path: readonly string[]): boolean {
    const isRoot = outer === this.plan.root;
    if (
      isDisplaced(inner.node, outer) ||
      isTypedInsideData(inner.node) ||
      (isRoot && this.options.hiddenRootKeys.has(path[0] ?? ''))
    )
      return false;
    const steps: TypedNode[] = [];
    for (let at: TypedNode | undefined = inner.node; at && at.value !== outer.node.value; at = at.parent)
      steps.unshift(at);
    let { scope } = outer;
    let copy: Json | undefined = outer.template;
    for (const step of steps) {
      const behindReference =
        !isRoot && this.plan.dialect.rules.siblings === 'ignore' && isObject(copy) && copy.has('$ref');
      if (copy === undefined || behindReference || this.inlinedOwners.has(copy)) return false;
      copy = getMember(copy, step.key);
      scope = scope.enter(step.resource);
    }
    return copy !== undefined && scope === inner.scope;
  }
}
