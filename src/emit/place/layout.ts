// Decides where to put the target of each reference that is not inlined. There are three cases, tried in
// this order. For an entry whose references lead to `a.yaml`, `a.yaml#/properties/id` and `#/components/schemas/Own`:
//
//   1. The target already has a place, because it is the root or is inlined under a name.
//   2. It lies inside a copy that has a place: `Own` stays `#/components/schemas/Own`.
//   3. It becomes a new definition: `#/components/schemas/a`.
//
// Shallow targets go first, so `a.yaml` is placed in time for `id` to be `#/components/schemas/a/properties/id`.
import { append, compareStrings, groupBy } from '../../base/collections.js';
import { isObject, listKeys, getMember, getStringMember, getValueAt, type Json } from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { getReferenceText } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import {
  getDepth,
  getDocument,
  getIdentity,
  isApiRoot,
  isDefinitionMap,
  isTypedInsideData,
  getTokens,
} from '../../resolve/typed-node.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { type Copy, type Link, type Plan } from '../plan/types.js';
import { assignNames, createNameLookup, getShortestName, type Nameable } from './naming.js';
import { findChosenName, isComponentPath, type Component, type PlacementOptions } from './placement-options.js';
import { createEmitError } from '../source-reader.js';

/** A copy that is added to the artifact's definitions or components. */
export interface Definition {
  copy: Copy;
  section: readonly string[];
  name: string;
}

interface Candidate extends Nameable {
  definition: Definition;
}

interface Placement {
  /** What the path starts from: a definition, or else the root. */
  within: Definition | undefined;
  path: string[];
  /** Whether any reference may point here. A copy under `paths` serves only links that name a position. */
  isPublic: boolean;
  /**
   * Keys beside the `$ref` that was inlined here. They replace the copy's own keys, so no pointer may lead through
   * them.
   */
  overridden: ReadonlySet<string> | undefined;
}

/** Returns the pointer tokens from the root of a link's copy to the object that has the reference. */
export function getLinkPath({ reference, from }: Link): string[] {
  return getTokens(reference.owner, from.node);
}

/** Whether translation has moved a keyword on the way from the copy's root to this node. */
export function isDisplaced({ parent }: TypedNode, copy: Copy): boolean {
  return (
    copy.reshapedSchemas !== undefined &&
    parent !== undefined &&
    (copy.reshapedSchemas.has(parent.value) || isDisplaced(parent, copy))
  );
}

/** Whether `inner` was read in another dialect than the copy of the file around it, and came out different for it. */
function isTranslatedApart({ node, reshapedSchemas }: Copy, outer: Copy): boolean {
  return reshapedSchemas !== undefined && node.resource.index.dialect.rules !== outer.node.resource.index.dialect.rules;
}

/** Whether the link names a position in the document, such as an operation, rather than reusing a definition. */
export function isPositional({ reference }: Link): boolean {
  return reference.kind === 'operation' || reference.owner.type.requiredReferenceTo !== undefined;
}

/** Whether the format requires a reference here, and the link names one of the entry's components as such. */
function requiresComponent({ reference }: Link, { root }: Plan): boolean {
  const { owner, outcome } = reference;
  if (!owner.type.requiredReferenceTo || outcome.status !== 'found') return false;
  return (
    getDocument(outcome.resource.root) === getDocument(root.node) &&
    getReferenceText(reference).includes('#/components/')
  );
}

/** What the links to a target need: a definition to reuse, any position that holds it, or one under `components`. */
type Need = 'definition' | 'position' | 'component';

function meetsNeed({ within, path, isPublic }: Placement, need: Need): boolean {
  if (need === 'component') return within !== undefined || path[0] === 'components';
  return need === 'position' || isPublic;
}

/**
 * Returns the section for this kind of target, such as `['$defs']` or `['components', 'responses']`, if there is one.
 */
export function findSection({ node: { type } }: Copy, { root, dialect }: Plan): readonly string[] | undefined {
  if (!isApiRoot(root.node)) return [dialect.rules.definitions];
  if (type.kind === 'schema') return root.node.type.dialect.schema.section;
  // A target from a document of a later version may have a section that the entry's version lacks.
  const sections = root.node.type.fields.get('components')?.type ?? root.node.type;
  return sections.fields.has(type.section?.at(-1) ?? '') ? type.section : undefined;
}

/** Returns the target of a copy that is nothing but a `$ref`. */
function findAliasTarget({ template, links: [link] }: Copy): Copy | undefined {
  const isAlias = link?.owner === template && link.owner.size === 1 && link.key === '$ref' && !link.inline;
  return isAlias ? link.to : undefined;
}

function sortByDepth(copies: Iterable<Copy>): Copy[] {
  return [...groupBy(copies, ({ node }) => getDepth(node))].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
}

/** Returns the keys beside an inlined reference, plus those beside the references that led to it. */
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

export interface LayoutOptions extends PlacementOptions {
  /** Whether a reference may point into the middle of another copy. False for `inline`, which reshapes schemas. */
  pointInside: boolean;
  /** Whether a reference may point at a definition of the entry, even without `pointInside`. */
  pointAtDefinitions?: boolean;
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
    const componentLinks = plan.links.filter((link) => !link.inline && !link.position && requiresComponent(link, plan));
    const components = new Set(componentLinks.map(({ to }) => to));
    // A pointer that passes through a `$ref` may end in a component that has no place yet, so its target goes last.
    const indirect = new Set(componentLinks.filter(({ reference }) => reference.outcome.viaFiles).map(({ to }) => to));
    const ordered = sortByDepth(positional).sort((a, b) => Number(indirect.has(a)) - Number(indirect.has(b)));
    this.placeAt(plan.root, { within: undefined, path: [], isPublic: true, overridden: undefined });
    for (const copy of sortByDepth(reused)) this.placeTarget(copy, 'definition');
    for (const copy of ordered) this.placeTarget(copy, components.has(copy) ? 'component' : 'position');
  }

  private nameDefinitions(): void {
    const groups = [...groupBy(this.definitions, ({ section }) => section.join('/'))];
    for (const [, group] of groups) {
      const section = group[0]?.section ?? [];
      const findGivenName = createNameLookup(this.plan.root.node, section, this.resolver);
      const candidates = group.map((definition) => ({
        definition,
        node: definition.copy.node,
        preferredName: findChosenName(this.options, definition.copy.node) ?? findGivenName(definition.copy.node),
        title: this.options.namesByTitle ? getStringMember(definition.copy.node.value, 'title') : undefined,
      }));
      const items = this.mergeAliases(candidates, section);
      // A name that the user chose comes first. Then a definition's own key outranks the name of an alias to it.
      const rank = ({ node, preferredName }: Candidate): number =>
        findChosenName(this.options, node) === undefined ? Number(preferredName === node.key) : 2;
      items.sort((a, b) => rank(b) - rank(a));
      for (const [{ definition }, name] of assignNames(items, this.listExistingKeys(section))) definition.name = name;
    }
    this.definitions = groups
      .sort(([a], [b]) => compareStrings(a, b))
      .flatMap(([, group]) => group.sort((a, b) => compareStrings(a.name, b.name)))
      .filter((definition) => this.placements.get(definition.copy)?.within === definition);
  }

  /**
   * Gives each alias that would have the name of its own target, such as `Money: { $ref: Money.yaml }`, the place of
   * that target instead of a definition. Returns the items that still need a name.
   */
  private mergeAliases(items: readonly Candidate[], section: readonly string[]): Candidate[] {
    const byDefinition = new Map(items.map((item) => [item.definition, item]));
    const getName = (item: Candidate): string => item.preferredName ?? getShortestName(item);
    const findNameAt = ({ within, path }: Placement): string | undefined => {
      if (!within) return path.slice(0, -1).join('/') === section.join('/') ? path.at(-1) : undefined;
      const item = path.length === 0 ? byDefinition.get(within) : undefined;
      return item && getName(item);
    };
    for (const alias of items) {
      const target = findAliasTarget(alias.definition.copy);
      const placement = target && this.placements.get(target);
      if (!placement || placement.within === alias.definition || findNameAt(placement) !== getName(alias)) continue;
      byDefinition.delete(alias.definition);
      // An earlier alias may already have been merged into this one.
      for (const { definition } of items)
        if (this.placements.get(definition.copy)?.within === alias.definition)
          this.placements.set(definition.copy, placement);
    }
    return [...byDefinition.values()];
  }

  getOutputPath(copy: Copy): string[] {
    const { within, path = [] } = this.placements.get(copy) ?? {};
    return within ? [...within.section, within.name, ...path] : path;
  }

  /** Lists the copies that have become components. The entry's own are among them only if something refers to them. */
  listComponents(): Component[] {
    return [...this.placements].flatMap(([copy, { within, path }]) => {
      const isComponent = within ? path.length === 0 : isComponentPath(path, this.plan.root.node);
      return isComponent ? [{ path: this.getOutputPath(copy), source: copy.node, isAdded: within !== undefined }] : [];
    });
  }

  /** Whether a reference to a copy may lead to this place. */
  private mayPointAt({ node }: Copy, placement: Placement, need: Need): boolean {
    if (!meetsNeed(placement, need)) return false;
    const name = findChosenName(this.options, node);
    if (need !== 'definition' || (name === undefined && !this.options.pointsAtWholeComponents)) return true;
    const { within, path } = placement;
    // A channel of AsyncAPI 3 is reused from where it is, as a component would be.
    const isChannel =
      path.length === 2 && path[0] === 'channels' && node.type.dialect.rootTargetSections.includes('channels');
    if (path.length === 0 || (isChannel && name === undefined)) return true;
    return !within && isComponentPath(path, this.plan.root.node) && (name ?? path.at(-1)) === path.at(-1);
  }

  /** Returns the keys that the section has before any definition is added to it. */
  private listExistingKeys(section: readonly string[]): string[] {
    const keys = listKeys(getValueAt(this.plan.root.template, section) ?? null);
    this.placements.forEach(({ within, path }, copy) => {
      if (within || path.length > section.length || !path.every((token, index) => token === section[index])) return;
      for (const key of listKeys(getValueAt(copy.template, section.slice(path.length)) ?? null)) keys.push(key);
    });
    return keys;
  }

  /** Records the placement of a copy, and of everything that is inlined into it. */
  private placeAt(start: Copy, startPlacement: Placement): void {
    const queue = [{ copy: start, placement: startPlacement }];
    for (const { copy, placement } of queue) {
      const existing = this.placements.get(copy);
      if (existing && (existing.isPublic || !placement.isPublic)) continue;
      this.placements.set(copy, placement);
      if (!existing) append(this.placedCopies, getIdentity(copy.node), copy);
      copy.links.forEach((link) => {
        const inner = link.inline ? this.findInlinedPlacement(link, placement) : undefined;
        if (inner) queue.push({ copy: link.to, placement: inner });
      });
    }
  }

  /** Returns where an inlined link's target ends up, or `undefined` if no pointer can safely lead there. */
  private findInlinedPlacement(link: Link, { within, path, isPublic, overridden }: Placement): Placement | undefined {
    const { owner } = link.reference;
    const isNamed = this.options.namedLinks.has(link);
    // An inlined schema may be merged with the keywords around it. Only a named one is sure to stay intact.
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

  /** Places one target by the three cases at the top of this file. */
  private placeTarget(copy: Copy, need: Need): void {
    const existing = this.placements.get(copy);
    if (existing && this.mayPointAt(copy, existing, need)) return;
    const inside = this.findPlacementInside(copy, need);
    if (inside) {
      this.placements.set(copy, inside);
      return;
    }
    if (copy.node.type.isOperation && need !== 'definition') {
      const message =
        "A link refers to this operation, which is not under the entry's paths, so the artifact would lose its path.";
      throw createEmitError('cannot-preserve', copy.node, message, {
        text: 'Name its file with --external, which leaves the link as it is.',
        libraryText: 'Name its file with the option external, which leaves the link as it is.',
      });
    }
    const definition: Definition = {
      copy,
      section: findSection(copy, this.plan) ?? ['x-bundled'],
      name: '',
    };
    this.definitions.push(definition);
    if (need === 'definition') this.placements.delete(copy);
    this.placeAt(copy, { within: definition, path: [], isPublic: true, overridden: undefined });
  }

  /** Finds the target inside a copy that already has a place. */
  private findPlacementInside(copy: Copy, need: Need): Placement | undefined {
    const { pointInside, pointAtDefinitions } = this.options;
    const { parent, type } = copy.node;
    // Inlining leaves the security schemes where they are.
    const isScheme = SCHEME_SECTIONS.includes(type.section?.at(-1));
    const isKept = isScheme || (pointAtDefinitions && parent !== undefined && isDefinitionMap(parent));
    const mayPointInside = need !== 'definition' || pointInside || isKept;
    if (!mayPointInside && !pointAtDefinitions) return undefined;
    for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
      for (const outer of this.placedCopies.get(getIdentity(ancestor)) ?? []) {
        const placement = this.placements.get(outer);
        const path = getTokens(copy.node, outer.node);
        // A file of components shows that it holds definitions only through the reference that includes it. One
        // without references is left out here, so that released artifacts keep their component names.
        const isIncludedComponent = outer.node.type.holdsSections && outer.links.length > 0 && path.length === 2;
        if (!placement || placement.overridden?.has(path[0] ?? '') || !(mayPointInside || isIncludedComponent))
          continue;
        const inner = { ...placement, path: placement.path.concat(path), overridden: undefined };
        if (this.mayPointAt(copy, inner, need) && this.contains(outer, copy, path)) return inner;
      }
    }
    return undefined;
  }

  /** Whether the template of `outer` has, at `path`, the same content as `inner`, in the same dynamic scope. */
  private contains(outer: Copy, inner: Copy, path: readonly string[]): boolean {
    const isRoot = outer === this.plan.root;
    if (
      isDisplaced(inner.node, outer) ||
      isTranslatedApart(inner, outer) ||
      isTypedInsideData(inner.node) ||
      (isRoot && this.options.hiddenRootKeys.has(path[0] ?? ''))
    )
      return false;
    const steps: TypedNode[] = [];
    for (let node: TypedNode | undefined = inner.node; node && node.value !== outer.node.value; node = node.parent)
      steps.unshift(node);
    let { scope } = outer;
    let value: Json | undefined = outer.template;
    for (const step of steps) {
      const isHiddenByReference =
        !isRoot && this.plan.dialect.rules.siblings === 'ignore' && isObject(value) && value.has('$ref');
      if (value === undefined || isHiddenByReference || this.inlinedOwners.has(value)) return false;
      value = getMember(value, step.key);
      scope = scope.enter(step.resource);
    }
    return value !== undefined && scope === inner.scope;
  }
}
