// Walks the earlier and the later state side by side, following references and names. Each pair of targets is compared
// only once for an API, so recursion ends, and a definition that is used many times costs no more than one used once.
import { getOrInsert } from '../../base/collections.js';
import { splitFragment } from '../../uri/uri.js';
import { isJsonEqual, isArray, isContainer, type Json } from '../../document/value.js';
import { isIdentityOrDefinitionsKey } from '../../emit/verify/constraints.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { appliesTarget, getTarget, getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, getIdentity, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import type { Item } from './items.js';
import type { NameScope } from './name-scope.js';
import { getViewMembers, listActiveReferences, ViewCache, type View } from './view.js';

/** A part of a document that is compared as a unit: from an item or a reference target down to the next references. */
export interface Region {
  /** Nodes of the later state at which the two differ. */
  differences: { node: TypedNode; isAnnotation: boolean }[];
  /** The references that lead to this region. */
  referrers: Referrer[];
}

export interface Referrer {
  from: Region;
  owner: TypedNode;
  /** True if the reference is inside an annotation. */
  isAnnotation: boolean;
  /** True if the reference has a different target than before. Differences behind it are then blamed on `owner`. */
  isRedirected: boolean;
}

interface Context {
  region: Region;
  isAnnotation: boolean;
  withDefinitions: boolean;
  /** Where the earlier and the later state look up names. */
  oldNames: NameScope | undefined;
  names: NameScope | undefined;
}

const API_ANNOTATION_KEYS = /^(?:summary|description|title|examples?|externalDocs|tags|deprecated|info|x-.*)$/;
/** Keywords that count as real changes even where they are not constraints, because they affect what is sent. */
const PAYLOAD_KEYWORDS = /^(?:discriminator|xml|format|readOnly|writeOnly|content[A-Z].*|\$ref)$/;

function isAnnotationKey({ type }: TypedNode, key: string): boolean {
  if (type.kind === 'schema') return !type.dialect.constraints.has(key) && !PAYLOAD_KEYWORDS.test(key);
  return type.kind === 'object' ? API_ANNOTATION_KEYS.test(key) : type.isExtensible && key.startsWith('x-');
}

/**
 * False for ids, and for definitions unless `withDefinitions` is set: they count where they are referenced. Security
 * schemes are used by name, so they are compared, as is the `components` object that holds them.
 */
function isComparedKey(node: TypedNode, key: string, withDefinitions: boolean): boolean {
  const { type } = node;
  const field = type.fields.get(key);
  if (field?.role === 'store')
    return withDefinitions || Boolean(field.type.holdsSections) || SECURITY_SECTIONS.flat().includes(key);
  return type.kind !== 'schema' || !isIdentityOrDefinitionsKey(node, key);
}

/** Returns the URI by which to compare a reference that is not followed, such as a broken or external one. */
function getUnresolvedUri(reference: Reference): Json {
  const { outcome } = reference;
  const uri =
    outcome.status === 'external' || (outcome.status === 'failed' && 'attempts' in outcome) ? outcome.uri : '';
  const [written, fragment] = splitFragment(getReferenceText(reference));
  return outcome.status === 'skipped' || outcome.status === 'unreadable'
    ? `${written}#${fragment}`
    : `${uri}#${fragment}`;
}

function mayUseOtherNodes(node: TypedNode): boolean {
  const { kind, nameFields } = node.type;
  return kind === 'mapping' || (isContainer(node.value) && (nameFields.length > 0 || mayHoldReferences(node)));
}

/** A node that may use names, and the place where it is written or referred to. */
interface User {
  node: TypedNode;
  site: TypedNode;
}

export class Differ {
  readonly regions: Region[] = [];
  /** The values that references point to in the later state. */
  readonly targets = new Set<Json>();
  /** For each API, the region of each pair of an earlier and a later target. */
  private readonly regionsByApi = new Map<NameScope | undefined, Map<unknown, Map<unknown, Region>>>();
  private readonly pending: [View, View, Region][] = [];

  constructor(
    private readonly earlier: ViewCache,
    private readonly later: ViewCache,
    private readonly toNewPath: (path: string) => string,
  ) {}

  /** Compares two versions of an item, and all that they use. */
  compare(old: Item, item: Item): Region {
    const region = this.createRegion();
    const { withDefinitions, names } = item;
    const context = { region, isAnnotation: false, withDefinitions, oldNames: old.names, names };
    this.compareMembers(old.node, item.node, item.node, context, { isItemRoot: true });
    for (const label of new Set([...item.inherited.keys(), ...old.inherited.keys()]))
      this.compareMembers(old.inherited.get(label), item.inherited.get(label), item.node, context);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const [oldView, newView, targetRegion] = next;
      this.compareViews(oldView, newView, { ...context, region: targetRegion, withDefinitions: false });
    }
    return region;
  }

  private createRegion(): Region {
    const region: Region = { differences: [], referrers: [] };
    this.regions.push(region);
    return region;
  }

  private compareMembers(
    before: TypedNode | undefined,
    after: TypedNode | undefined,
    owner: TypedNode,
    context: Context,
    { isItemRoot = false } = {},
  ): void {
    const { region, isAnnotation } = context;
    if (!before || !after) {
      if (before ?? after) region.differences.push({ node: after ?? owner, isAnnotation });
      return;
    }
    // Both states share the parsed value of an unchanged file. A shared value can differ only in what it uses.
    if (before.value === after.value && !mayUseOtherNodes(after)) return;
    const [oldView, newView] = [this.earlier.getView(before), this.later.getView(after)];
    if ((!oldView.via && !newView.via) || (isItemRoot && context.withDefinitions))
      this.compareViews(oldView, newView, context);
    else this.linkTargets(oldView, newView, newView.via ?? after, context);
    this.compareNamedUses({ node: oldView.node, site: before }, { node: newView.node, site: after }, context);
  }

  /** Compares what two nodes use by name. As with an `operationRef`, a linked operation only has to exist. */
  private compareNamedUses(before: User, after: User, context: Context): void {
    if (!context.oldNames || !context.names) return;
    const oldUses = context.oldNames.listUses(before.node, before.site);
    const uses = context.names.listUses(after.node, after.site);
    for (const label of new Set([...uses.keys(), ...oldUses.keys()])) {
      const [oldUse, use] = [oldUses.get(label), uses.get(label)];
      const isAnnotation = context.isAnnotation || (use ?? oldUse)?.kind === 'tag';
      if (!oldUse || !use) context.region.differences.push({ node: use?.target ?? after.node, isAnnotation });
      else if (use.kind !== 'operation')
        this.linkUse(oldUse.target, use.target, after.site, { ...context, isAnnotation });
    }
  }

  /** Links the targets of a use that is not a plain `$ref`. */
  private linkUse(oldTarget: TypedNode, target: TypedNode, owner: TypedNode, context: Context): void {
    this.linkTargets(this.earlier.getView(oldTarget), { ...this.later.getView(target), via: owner }, owner, context);
  }

  /** Records that the current region refers to a pair of targets, and queues the pair if it is new. */
  private linkTargets(oldView: View, newView: View, owner: TypedNode, { region, isAnnotation, names }: Context): void {
    const regionsByTargets = getOrInsert(this.regionsByApi, names, () => new Map());
    const getKey = (view: View): unknown => (view.overlay.size > 0 ? view.overlay : getIdentity(view.node));
    const next = getOrInsert(
      getOrInsert(regionsByTargets, getKey(oldView), () => new Map()),
      getKey(newView),
      () => {
        const created = this.createRegion();
        this.pending.push([oldView, newView, created]);
        return created;
      },
    );
    if (newView.via) this.targets.add(newView.node.value);
    const isSameTarget =
      this.toNewPath(getDocument(oldView.node).path) === getDocument(newView.node).path &&
      getPointer(oldView.node) === getPointer(newView.node);
    next.referrers.push({ from: region, owner, isAnnotation, isRedirected: !isSameTarget });
  }

  private compareViews(oldView: View, newView: View, context: Context): void {
    const [before, after] = [oldView.node.value, newView.node.value];
    const recordDifference = (): void => {
      context.region.differences.push({ node: newView.node, isAnnotation: context.isAnnotation });
    };
    if (
      !isContainer(before) ||
      !isContainer(after) ||
      newView.node.type.kind === 'data' ||
      isArray(before) !== isArray(after)
    ) {
      if (!isJsonEqual(before, after)) recordDifference();
      return;
    }
    const [oldMembers, members] = [getViewMembers(oldView), getViewMembers(newView)];
    if (isArray(after) && oldMembers.size !== members.size) return recordDifference();
    const mapReferencesByKey = ({ node }: View, { resolver }: ViewCache): Map<string, Reference> =>
      new Map(listActiveReferences(node, resolver).map((reference) => [reference.key, reference]));
    const [oldReferences, references] = [
      mapReferencesByKey(oldView, this.earlier),
      mapReferencesByKey(newView, this.later),
    ];
    for (const key of new Set([...members.keys(), ...oldMembers.keys()])) {
      if (!isComparedKey((members.has(key) ? newView : oldView).node, key, context.withDefinitions)) continue;
      const memberContext =
        !context.isAnnotation && isAnnotationKey(newView.node, key) ? { ...context, isAnnotation: true } : context;
      const [oldReference, reference] = [oldReferences.get(key), references.get(key)];
      const owner = (oldView.overlay.has(key) && newView.via) || newView.node;
      if (oldReference && reference) this.compareReferences(oldReference, reference, memberContext);
      else this.compareMembers(oldMembers.get(key), members.get(key), owner, memberContext);
    }
  }

  /** Compares the references left in a view: mappings, links, a `$ref` beside constraints, broken or external ones. */
  private compareReferences(before: Reference, after: Reference, context: Context): void {
    const [oldTarget, newTarget] = [getTarget(before), getTarget(after)];
    if (oldTarget && newTarget && after.kind !== 'operation') {
      this.linkUse(oldTarget, newTarget, after.owner, context);
      const [oldNode, node] = [this.earlier.getView(oldTarget).node, this.later.getView(newTarget).node];
      if (appliesTarget(after))
        this.compareNamedUses({ node: oldNode, site: before.owner }, { node, site: after.owner }, context);
      return;
    }
    if (Boolean(oldTarget) !== Boolean(newTarget) || getUnresolvedUri(before) !== getUnresolvedUri(after))
      context.region.differences.push({ node: after.owner, isAnnotation: context.isAnnotation });
  }
}
