// Walks two states side by side, through their references. Each pair of targets is compared once, so recursion ends and
// a shared definition costs no more than a private one.
import { getOrInsert } from '../../base/collections.js';
import { splitFragment } from '../../uri/uri.js';
import { isJsonEqual, isArray, isContainer, type Json } from '../../document/value.js';
import { isIdentityOrDefinitionsKey } from '../../emit/verify/constraints.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { getTarget, getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, getIdentity, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { getViewMembers, listActiveReferences, ViewCache, type View } from './view.js';

/** What lies between two references. */
export interface Region {
  /** Nodes of the later state at which the two differ. */
  differences: { node: TypedNode; isAnnotation: boolean }[];
  /** The stretches whose references lead here. */
  referrers: Referrer[];
}

export interface Referrer {
  from: Region;
  owner: TypedNode;
  /** The reference stands inside an annotation. */
  isAnnotation: boolean;
  /** It leads somewhere else than before, so any difference behind it is the doing of its holder. */
  isRedirected: boolean;
}

interface Context {
  region: Region;
  isAnnotation: boolean;
  withDefinitions: boolean;
}

const API_ANNOTATION_KEYS = /^(?:summary|description|title|examples?|externalDocs|tags|deprecated|info|x-.*)$/;
/** No validator must heed these, but they change what is sent. */
const PAYLOAD_KEYWORDS = /^(?:discriminator|xml|format|readOnly|writeOnly|content[A-Z].*|\$ref)$/;

function isAnnotationKey({ type }: TypedNode, key: string): boolean {
  if (type.kind === 'schema') return !type.dialect.constraints.has(key) && !PAYLOAD_KEYWORDS.test(key);
  return type.kind === 'object' ? API_ANNOTATION_KEYS.test(key) : type.isExtensible && key.startsWith('x-');
}

function isComparedKey(node: TypedNode, key: string, withDefinitions: boolean): boolean {
  const { type } = node;
  const field = type.fields.get(key);
  if (field?.role === 'store')
    return withDefinitions || Boolean(field.type.holdsSections) || SECURITY_SECTIONS.flat().includes(key);
  return type.kind !== 'schema' || !isIdentityOrDefinitionsKey(node, key);
}

/** For a reference that leads nowhere here, what it names. */
function getUnresolvedUri(reference: Reference): Json {
  const { outcome } = reference;
  const address =
    outcome.status === 'external' || (outcome.status === 'failed' && 'attempts' in outcome) ? outcome.uri : '';
  const [written, fragment] = splitFragment(getReferenceText(reference));
  return outcome.status === 'skipped' || outcome.status === 'unreadable'
    ? `${written}#${fragment}`
    : `${address}#${fragment}`;
}

export class Differ {
  readonly regions: Region[] = [];
  /** The values that references of the later state lead to. */
  readonly targets = new Set<Json>();
  private readonly regionsByTargets = new Map<unknown, Map<unknown, Region>>();
  private readonly pending: [View, View, Region][] = [];

  constructor(
    private readonly earlier: ViewCache,
    private readonly later: ViewCache,
    private readonly toNewPath: (path: string) => string,
  ) {}

  /** `pairs` hold a node of each state. `owner` answers for one that only the earlier state has. */
  compare(
    pairs: readonly [TypedNode | undefined, TypedNode | undefined][],
    owner: TypedNode,
    withDefinitions: boolean,
  ): Region {
    const stretch = this.createRegion();
    for (const [before, after] of pairs)
      this.compareMembers(before, after, owner, { region: stretch, isAnnotation: false, withDefinitions }, true);
    for (let next; (next = this.pending.pop());)
      this.compareViews(next[0], next[1], { region: next[2], isAnnotation: false, withDefinitions: false });
    return stretch;
  }

  private createRegion(): Region {
    const stretch: Region = { differences: [], referrers: [] };
    this.regions.push(stretch);
    return stretch;
  }

  private compareMembers(
    before: TypedNode | undefined,
    after: TypedNode | undefined,
    owner: TypedNode,
    context: Context,
    isTop = false,
  ): void {
    const { region, isAnnotation } = context;
    if (!before || !after) {
      if (before ?? after) region.differences.push({ node: after ?? owner, isAnnotation });
      return;
    }
    // A file that is untouched is parsed once, for both states.
    if (
      before.value === after.value &&
      (!isContainer(after.value) || !mayHoldReferences(after)) &&
      after.type.kind !== 'mapping'
    )
      return;
    const [old, now] = [this.earlier.getView(before), this.later.getView(after)];
    if ((!old.via && !now.via) || (isTop && context.withDefinitions)) this.compareViews(old, now, context);
    else this.linkTargets(old, now, now.via ?? after, context);
  }

  private linkTargets(old: View, now: View, holder: TypedNode, { region, isAnnotation }: Context): void {
    const keyOf = (view: View): unknown => (view.overlay.size > 0 ? view.overlay : getIdentity(view.node));
    const next = getOrInsert(
      getOrInsert(this.regionsByTargets, keyOf(old), () => new Map()),
      keyOf(now),
      () => {
        const created = this.createRegion();
        this.pending.push([old, now, created]);
        return created;
      },
    );
    if (now.via) this.targets.add(now.node.value);
    const isSamePlace =
      this.toNewPath(getDocument(old.node).path) === getDocument(now.node).path &&
      getPointer(old.node) === getPointer(now.node);
    next.referrers.push({ from: region, owner: holder, isAnnotation, isRedirected: !isSamePlace });
  }

  private compareViews(old: View, now: View, context: Context): void {
    const [before, after] = [old.node.value, now.node.value];
    const differs = (): unknown =>
      context.region.differences.push({ node: now.node, isAnnotation: context.isAnnotation });
    if (
      !isContainer(before) ||
      !isContainer(after) ||
      now.node.type.kind === 'data' ||
      isArray(before) !== isArray(after)
    ) {
      if (!isJsonEqual(before, after)) differs();
      return;
    }
    const [oldMembers, members] = [getViewMembers(old), getViewMembers(now)];
    if (isArray(after) && oldMembers.size !== members.size) return void differs();
    const byKey = ({ node }: View, { resolver }: ViewCache): Map<string, Reference> =>
      new Map(listActiveReferences(node, resolver).map((each) => [each.key, each]));
    const [oldReferences, references] = [byKey(old, this.earlier), byKey(now, this.later)];
    for (const key of new Set([...members.keys(), ...oldMembers.keys()])) {
      if (!isComparedKey((members.has(key) ? now : old).node, key, context.withDefinitions)) continue;
      const inner =
        !context.isAnnotation && isAnnotationKey(now.node, key) ? { ...context, isAnnotation: true } : context;
      const [oldReference, reference] = [oldReferences.get(key), references.get(key)];
      const owner = (old.overlay.has(key) && now.via) || now.node;
      if (oldReference && reference) this.compareReferences(oldReference, reference, inner);
      else this.compareMembers(oldMembers.get(key), members.get(key), owner, inner);
    }
  }

  /** Those that a view leaves: mappings, links, a `$ref` beside constraints, and whatever is broken or external. */
  private compareReferences(before: Reference, after: Reference, context: Context): void {
    const [old, now] = [getTarget(before), getTarget(after)];
    if (old && now && after.kind !== 'operation')
      return this.linkTargets(
        this.earlier.getView(old),
        { ...this.later.getView(now), via: after.owner },
        after.owner,
        context,
      );
    if (Boolean(old) !== Boolean(now) || getUnresolvedUri(before) !== getUnresolvedUri(after))
      context.region.differences.push({ node: after.owner, isAnnotation: context.isAnnotation });
  }
}
