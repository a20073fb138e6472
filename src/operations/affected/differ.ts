// Walks two states side by side, through their references. Each pair of targets is compared once, so recursion ends and
// a shared definition costs no more than a private one.
import { remember } from '../../base/collections.js';
import { splitFragment } from '../../uri/uri.js';
import { equal, isArray, isContainer, type Json } from '../../document/value.js';
import { isBookkeeping } from '../../emit/verify/constraints.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { foundTarget, textOf, type Reference } from '../../resolve/reference.js';
import { documentOf, identityOf, mayHoldReferences, pointerOf, type TypedNode } from '../../resolve/typed-node.js';
import { membersIn, referencesThatCount, Views, type View } from './view.js';

/** What lies between two references. */
export interface Stretch {
  /** Nodes of the later state at which the two differ. */
  differences: { node: TypedNode; isAnnotation: boolean }[];
  /** The stretches whose references lead here. */
  referrers: Step[];
}

export interface Step {
  from: Stretch;
  holder: TypedNode;
  /** The reference stands inside an annotation. */
  isAnnotation: boolean;
  /** It leads somewhere else than before, so any difference behind it is the doing of its holder. */
  isRedirected: boolean;
}

interface Context {
  stretch: Stretch;
  isAnnotation: boolean;
  withDefinitions: boolean;
}

const DESCRIBES = /^(?:summary|description|title|examples?|externalDocs|tags|deprecated|info|x-.*)$/;
/** No validator must heed these, but they change what is sent. */
const SHAPES_DATA = /^(?:discriminator|xml|format|readOnly|writeOnly|content[A-Z].*|\$ref)$/;

function isAnnotationKey({ type }: TypedNode, key: string): boolean {
  if (type.kind === 'schema') return !type.dialect.constraints.has(key) && !SHAPES_DATA.test(key);
  return type.kind === 'object' ? DESCRIBES.test(key) : type.extensible && key.startsWith('x-');
}

function counts(node: TypedNode, key: string, withDefinitions: boolean): boolean {
  const { type } = node;
  const field = type.fields.get(key);
  if (field?.role === 'store')
    return withDefinitions || Boolean(field.type.holdsSections) || SECURITY_SECTIONS.flat().includes(key);
  return type.kind !== 'schema' || !isBookkeeping(node, key);
}

/** For a reference that leads nowhere here, what it names. */
function addressOutside(reference: Reference): Json {
  const { outcome } = reference;
  const address =
    outcome.status === 'external' || (outcome.status === 'failed' && 'attempts' in outcome) ? outcome.uri : '';
  const [written, fragment] = splitFragment(textOf(reference));
  return outcome.status === 'skipped' || outcome.status === 'unreadable'
    ? `${written}#${fragment}`
    : `${address}#${fragment}`;
}

export class Differ {
  readonly stretches: Stretch[] = [];
  /** The values that references of the later state lead to. */
  readonly targets = new Set<Json>();
  private readonly known = new Map<unknown, Map<unknown, Stretch>>();
  private readonly pending: [View, View, Stretch][] = [];

  constructor(
    private readonly earlier: Views,
    private readonly later: Views,
    private readonly newPathOf: (path: string) => string,
  ) {}

  /** `pairs` hold a node of each state. `owner` answers for one that only the earlier state has. */
  compare(
    pairs: readonly [TypedNode | undefined, TypedNode | undefined][],
    owner: TypedNode,
    withDefinitions: boolean,
  ): Stretch {
    const stretch = this.newStretch();
    for (const [before, after] of pairs)
      this.compareMembers(before, after, owner, { stretch, isAnnotation: false, withDefinitions }, true);
    for (let next; (next = this.pending.pop());)
      this.compareViews(next[0], next[1], { stretch: next[2], isAnnotation: false, withDefinitions: false });
    return stretch;
  }

  private newStretch(): Stretch {
    const stretch: Stretch = { differences: [], referrers: [] };
    this.stretches.push(stretch);
    return stretch;
  }

  private compareMembers(
    before: TypedNode | undefined,
    after: TypedNode | undefined,
    owner: TypedNode,
    context: Context,
    isTop = false,
  ): void {
    const { stretch, isAnnotation } = context;
    if (!before || !after) {
      if (before ?? after) stretch.differences.push({ node: after ?? owner, isAnnotation });
      return;
    }
    // A file that is untouched is parsed once, for both states.
    if (
      before.value === after.value &&
      (!isContainer(after.value) || !mayHoldReferences(after)) &&
      after.type.kind !== 'mapping'
    )
      return;
    const [old, now] = [this.earlier.viewOf(before), this.later.viewOf(after)];
    if ((!old.via && !now.via) || (isTop && context.withDefinitions)) this.compareViews(old, now, context);
    else this.follow(old, now, now.via ?? after, context);
  }

  private follow(old: View, now: View, holder: TypedNode, { stretch, isAnnotation }: Context): void {
    const keyOf = (view: View): unknown => (view.overlay.size > 0 ? view.overlay : identityOf(view.node));
    const next = remember(
      remember(this.known, keyOf(old), () => new Map()),
      keyOf(now),
      () => {
        const created = this.newStretch();
        this.pending.push([old, now, created]);
        return created;
      },
    );
    if (now.via) this.targets.add(now.node.value);
    const isSamePlace =
      this.newPathOf(documentOf(old.node).path) === documentOf(now.node).path &&
      pointerOf(old.node) === pointerOf(now.node);
    next.referrers.push({ from: stretch, holder, isAnnotation, isRedirected: !isSamePlace });
  }

  private compareViews(old: View, now: View, context: Context): void {
    const [before, after] = [old.node.value, now.node.value];
    const differs = (): unknown =>
      context.stretch.differences.push({ node: now.node, isAnnotation: context.isAnnotation });
    if (
      !isContainer(before) ||
      !isContainer(after) ||
      now.node.type.kind === 'data' ||
      isArray(before) !== isArray(after)
    ) {
      if (!equal(before, after)) differs();
      return;
    }
    const [oldMembers, members] = [membersIn(old), membersIn(now)];
    if (isArray(after) && oldMembers.size !== members.size) return void differs();
    const byKey = ({ node }: View, { resolver }: Views): Map<string, Reference> =>
      new Map(referencesThatCount(node, resolver).map((each) => [each.key, each]));
    const [oldReferences, references] = [byKey(old, this.earlier), byKey(now, this.later)];
    for (const key of new Set([...members.keys(), ...oldMembers.keys()])) {
      if (!counts((members.has(key) ? now : old).node, key, context.withDefinitions)) continue;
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
    const [old, now] = [foundTarget(before), foundTarget(after)];
    if (old && now && after.kind !== 'operation')
      return this.follow(
        this.earlier.viewOf(old),
        { ...this.later.viewOf(now), via: after.holder },
        after.holder,
        context,
      );
    if (Boolean(old) !== Boolean(now) || addressOutside(before) !== addressOutside(after))
      context.stretch.differences.push({ node: after.holder, isAnnotation: context.isAnnotation });
  }
}
