// Walks the earlier and the later state side by side, following references. Each pair of targets is compared only once,
// so recursion ends, and a definition that is used many times costs no more than one that is used once.
import { getOrInsert } from '../../base/collections.js';
import { splitFragment } from '../../uri/uri.js';
import { isJsonEqual, isArray, isContainer, type Json } from '../../document/value.js';
import { isIdentityOrDefinitionsKey } from '../../emit/verify/constraints.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { getTarget, getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, getIdentity, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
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

export class Differ {
  readonly regions: Region[] = [];
  /** The values that references point to in the later state. */
  readonly targets = new Set<Json>();
  private readonly regionsByTargets = new Map<unknown, Map<unknown, Region>>();
  private readonly pending: [View, View, Region][] = [];

  constructor(
    private readonly earlier: ViewCache,
    private readonly later: ViewCache,
    private readonly toNewPath: (path: string) => string,
  ) {}

  /** Compares [earlier, later] pairs and all that they refer to. A removed node is reported at `owner`. */
  compare(
    pairs: readonly [TypedNode | undefined, TypedNode | undefined][],
    owner: TypedNode,
    withDefinitions: boolean,
  ): Region {
    const region = this.createRegion();
    const context = { region, isAnnotation: false, withDefinitions };
    for (const [before, after] of pairs) this.compareMembers(before, after, owner, context, { isItemRoot: true });
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const [oldView, newView, targetRegion] = next;
      this.compareViews(oldView, newView, { region: targetRegion, isAnnotation: false, withDefinitions: false });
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
    // Both states share the parsed value of an unchanged file. A shared value can differ only through references.
    if (
      before.value === after.value &&
      (!isContainer(after.value) || !mayHoldReferences(after)) &&
      after.type.kind !== 'mapping'
    )
      return;
    const [oldView, newView] = [this.earlier.getView(before), this.later.getView(after)];
    if ((!oldView.via && !newView.via) || (isItemRoot && context.withDefinitions))
      this.compareViews(oldView, newView, context);
    else this.linkTargets(oldView, newView, newView.via ?? after, context);
  }

  /** Records that the current region refers to a pair of targets, and queues the pair if it is new. */
  private linkTargets(oldView: View, newView: View, owner: TypedNode, { region, isAnnotation }: Context): void {
    const getKey = (view: View): unknown => (view.overlay.size > 0 ? view.overlay : getIdentity(view.node));
    const next = getOrInsert(
      getOrInsert(this.regionsByTargets, getKey(oldView), () => new Map()),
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
    if (oldTarget && newTarget && after.kind !== 'operation')
      return this.linkTargets(
        this.earlier.getView(oldTarget),
        { ...this.later.getView(newTarget), via: after.owner },
        after.owner,
        context,
      );
    if (Boolean(oldTarget) !== Boolean(newTarget) || getUnresolvedUri(before) !== getUnresolvedUri(after))
      context.region.differences.push({ node: after.owner, isAnnotation: context.isAnnotation });
  }
}
