// Compares two schemas: key by key if they have the same keys and dialect, and otherwise by their constraints.
import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { isApi } from '../../dialects/index.js';
import {
  forEachMember,
  isArray,
  isObject,
  listKeys,
  getMember,
  countMembers,
  getStringMember,
} from '../../document/value.js';
import { getDocument, findChild, type TypedNode } from '../../resolve/typed-node.js';
import { collectConstraints, isIdentityOrDefinitionsKey, type Constraint, type Side } from './constraints.js';
import { requireEmptySection } from './objects.js';
import { Verifier, Mismatch, type Pair } from './verifier.js';
import {
  findTargetInScope,
  compareReference,
  findOutputTarget,
  isSameExternalReference,
  findSourceReference,
} from './references.js';
import type { AllowedDifferences } from './allowed-differences.js';

/** How many cut references in a row are followed for one schema, without descending into a property or an item. */
const MAX_CUTS_IN_PLACE = 8;

function createSides(verifier: Verifier): { sources: Side; artifact: Side } {
  const { resolver, output, allowed } = verifier.context;
  const sources: Side = {
    resolver,
    getDialect: (node) => verifier.getSourceDialect(node),
    findMember: (node, key) => verifier.findSourceMember(node, key),
    findTarget(owner, key, anchors) {
      const reference = findSourceReference(owner, verifier, key);
      return reference && findTargetInScope(reference, anchors);
    },
    enterResource: (anchors, node) => verifier.enterResource(anchors, node),
    isDropped: (key) => allowed.drop.has(key),
    appliesSiblings: allowed.mergeSiblings,
    cuts: allowed.cuts,
    splitsTypes: allowed.form !== 'compound' && allowed.dialect.constraints.has('nullable'),
  };
  const artifact: Side = {
    resolver: output.resolver,
    getDialect: (node) => verifier.getCopyDialect(node),
    findMember: findChild,
    findTarget: (owner, key) => findOutputTarget(owner, key, verifier),
    enterResource: (anchors) => anchors,
    isDropped: () => false,
    appliesSiblings: false,
    cuts: new Set(),
    splitsTypes: false,
  };
  return { sources, artifact };
}

function toPair(source: Constraint, copy: Constraint): Pair | undefined {
  return source.node && copy.node && { source: source.node, copy: copy.node, anchors: source.anchors };
}

function isSameConstraint(source: Constraint, copy: Constraint, verifier: Verifier): boolean {
  const reference = source.external && findSourceReference(source.external.owner, verifier, source.external.key);
  if (reference && copy.external)
    return isSameExternalReference(
      reference,
      copy.external.owner,
      getStringMember(copy.external.owner.value, copy.external.key),
      verifier,
    );
  const pair = toPair(source, copy);
  return !pair || !verifier.findMismatch(pair);
}

/**
 * Whether the artifact may add this constraint: the `items: {}` that OpenAPI 3.0 requires, or an explicit `xml.name`.
 */
function isHarmlessExtra({ subject, node }: Constraint): boolean {
  const keys = listKeys(node?.value ?? null);
  return (
    isObject(node?.value) &&
    ((subject === 'items from 0' && keys.length === 0) || (subject === 'xml' && keys.join() === 'name'))
  );
}

/** Names a constraint for a message, as in `"type"` or `"properties/name"`. */
function describeConstraint({ keyword, node }: Constraint): string {
  if (keyword === undefined) return 'a constraint';
  return quote(node && node.key !== keyword ? `${keyword}/${node.key}` : keyword);
}

/**
 * Compares the constraints of one subject. The copy must have all of `sources`. It may have others only from `uncut`,
 * which also holds the constraints behind cut references.
 */
function compareConstraints(
  pair: Pair,
  [sources, uncut]: readonly [readonly Constraint[], readonly Constraint[]],
  copies: readonly Constraint[],
  verifier: Verifier,
): void {
  const [[source], [copy]] = [sources, copies];
  const onlyPair = uncut.length === 1 && copies.length === 1 && source && copy ? toPair(source, copy) : undefined;
  if (onlyPair && !source?.isIdle) return verifier.enqueue(onlyPair);
  const matched = new Set<Constraint>();
  const findCopy = (constraint: Constraint, index: number): Constraint | undefined => {
    const likeliest = copies[index];
    const candidates = likeliest ? [likeliest, ...copies] : copies;
    return candidates.find((candidate) => isSameConstraint(constraint, candidate, verifier));
  };
  const createLoss = (lost: Constraint): Mismatch =>
    new Mismatch(pair, 'content', `loses or changes ${describeConstraint(lost)} of this schema`);
  // An annotation beside a reference replaces its target's, so only the schema's own must stay.
  const required = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
  const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameConstraint(source, copy, verifier);
  for (const [index, constraint] of required.entries()) {
    const found = findCopy(constraint, index);
    if (!found) throw createLoss(constraint);
    matched.add(found);
  }
  if (source && (isOverruled || !copy)) throw createLoss(source);
  const added = copies.find(
    (constraint) =>
      !matched.has(constraint) &&
      !isHarmlessExtra(constraint) &&
      !uncut.some((other) => isSameConstraint(other, constraint, verifier)),
  );
  if (added) throw new Mismatch(pair, 'content', `adds ${describeConstraint(added)} to this schema`);
}

function compareByConstraints(pair: Pair, verifier: Verifier): void {
  const { allowed } = verifier.context;
  const { sources, artifact } = createSides(verifier);
  const outputDialect = verifier.getCopyDialect(pair.copy);
  const isNotYetCompared = ({ subject }: Constraint): boolean => !pair.comparedKeys?.has(subject.split(' ')[0] ?? '');
  const copies = groupBy(
    collectConstraints(pair.copy, pair.anchors, artifact, 0).filter(isNotYetCompared),
    ({ subject }) => subject,
  );
  const collectSourceConstraints = (cuts: number): Map<string, Constraint[]> => {
    const constraints = collectConstraints(pair.source, pair.anchors, sources, cuts)
      .filter(isNotYetCompared)
      .flatMap((constraint) => {
        const { subject, isAnnotation, node } = constraint;
        if (
          allowed.form === 'compound' ||
          !isAnnotation ||
          !node ||
          verifier.getSourceDialect(node.parent ?? node).rules === outputDialect.rules
        )
          return [constraint];
        // Translation drops an annotation that would take effect in the output dialect, and warns. It adds `x-` to one
        // that the dialect does not allow.
        if (
          (outputDialect.constraints.has(subject) && subject !== 'contentSchema') ||
          subject === outputDialect.rules.dynamicRef ||
          subject === 'additionalItems'
        )
          return [];
        return [
          copies.has(subject) || !copies.has(`x-${subject}`) ? constraint : { ...constraint, subject: `x-${subject}` },
        ];
      });
    return groupBy(constraints, ({ subject }) => subject);
  };
  const fitsCopy = (constraints: Map<string, Constraint[]>): boolean =>
    [...constraints].every(
      ([subject, group]) =>
        copies.has(subject) &&
        (group[0]?.isAnnotation || !group[0]?.node || group.length <= (copies.get(subject)?.length ?? 0)),
    );
  let cuts = allowed.cuts.size > 0 ? MAX_CUTS_IN_PLACE : 0;
  const uncut = collectSourceConstraints(cuts);
  // A broken reference also loses its target's constraints. Report the cause, not those.
  if (copies.get('outside')?.some(({ external }) => external) && !uncut.has('outside'))
    throw new Mismatch(pair, 'broken-reference', 'has a reference that leads nowhere');
  // The depth at which recursion was cut here is not known. Find the greatest whose constraints the copy can cover.
  let expected = uncut;
  while (cuts > 0 && !fitsCopy(expected)) {
    cuts--;
    expected = collectSourceConstraints(cuts);
  }
  for (const subject of new Set([...expected.keys(), ...copies.keys()]))
    compareConstraints(
      pair,
      [expected.get(subject) ?? [], uncut.get(subject) ?? []],
      copies.get(subject) ?? [],
      verifier,
    );
}

/** Returns the keys to compare one by one, if both schemas have the same keys, structure and dialect. */
function findSharedKeys({ source, copy, comparedKeys }: Pair, verifier: Verifier): string[] | undefined {
  const { allowed } = verifier.context;
  const { rules } = verifier.getSourceDialect(source);
  if (!isObject(source.value) || !isObject(copy.value) || rules !== verifier.getCopyDialect(copy).rules)
    return undefined;
  const listComparableKeys = (node: TypedNode, leftOut?: AllowedDifferences['drop']): string[] => {
    const found: string[] = [];
    forEachMember(node.value, (_, key) => {
      if (!isIdentityOrDefinitionsKey(node, key) && !comparedKeys?.has(key) && !leftOut?.has(key)) found.push(key);
    });
    return found;
  };
  const keys = listComparableKeys(source, allowed.drop);
  const isReshaped = (key: string): boolean =>
    allowed.form === 'inlined'
      ? key === '$ref' || key === 'allOf'
      : key === rules.conjunction &&
        countMembers(getMember(source.value, key)) !== countMembers(getMember(copy.value, key));
  return keys.length === listComparableKeys(copy).length &&
    keys.every((key) => getMember(copy.value, key) !== undefined && !isReshaped(key))
    ? keys
    : undefined;
}

/**
 * Checks that `$dynamicAnchor` and the definitions of a schema are kept, where this form of artifact must keep them.
 */
function compareDefinitions(pair: Pair, verifier: Verifier): void {
  const { source, copy, anchors, followed } = pair;
  const { allowed, entry } = verifier.context;
  const isCompound = allowed.form === 'compound';
  if (
    isCompound &&
    followed !== 'source-only' &&
    getStringMember(source.value, '$dynamicAnchor') !== getStringMember(copy.value, '$dynamicAnchor')
  )
    throw new Mismatch(pair, 'dynamic-anchor', 'loses or changes "$dynamicAnchor"');
  const isCopiedWhole =
    isCompound ||
    ((allowed.form === 'inlined' ? source.value === entry.value : getDocument(source) === getDocument(entry)) &&
      verifier.getSourceDialect(source).rules === allowed.dialect.rules);
  if (!allowed.keepsDefinitions || followed === 'source-only' || !isCopiedWhole) return;
  for (const key of ['$defs', 'definitions']) {
    const [definitions, copied] = [findChild(source, key), findChild(copy, key)];
    if (definitions && !copied) throw new Mismatch(pair, 'content', `loses ${quote(key)}`);
    if (!definitions || !copied) continue;
    const sectionPair = { source: definitions, copy: copied, anchors, allowsExtraKeys: true };
    if (!isObject(definitions.value) && isObject(copied.value)) requireEmptySection(sectionPair);
    else verifier.enqueue(sectionPair);
  }
}

/**
 * Checks that no annotation which applied beside a `$ref` is beside one in an API that ignores it there. A subtype's
 * parent and a discriminator's alternative must stay plain references, so those get a warning from the emitter.
 */
function requireEffectiveAnnotations(pair: Pair, verifier: Verifier): void {
  const { source, copy } = pair;
  const dialect = verifier.getCopyDialect(copy);
  if (!isApi(dialect) || dialect.rules.siblings !== 'ignore' || getMember(copy.value, '$ref') === undefined) return;
  if (verifier.getSourceDialect(source).rules.siblings !== 'apply' || getMember(source.value, '$ref') === undefined)
    return;
  const list = isArray(source.parent?.value) ? source.parent : undefined;
  if (list?.key === 'allOf' || getMember(list?.parent?.value, 'discriminator') !== undefined) return;
  const ignored = listKeys(copy.value).find(
    (key) => !/^(?:\$|x-)/.test(key) && getMember(source.value, key) !== undefined,
  );
  if (ignored !== undefined) throw new Mismatch(pair, 'ignored-sibling', `has ${quote(ignored)} beside a $ref`);
}

export function compareSchemas(pair: Pair, verifier: Verifier): void {
  const keys = findSharedKeys(pair, verifier);
  if (!keys && !pair.followed && !verifier.markVisited(pair)) return;
  compareDefinitions(pair, verifier);
  requireEffectiveAnnotations(pair, verifier);
  if (!keys) return compareByConstraints(pair, verifier);
  for (const key of keys) {
    if (
      verifier.isSamePlainScalar(pair.source, key, getMember(pair.source.value, key), getMember(pair.copy.value, key))
    )
      continue;
    const reference = key in pair.source.type.references ? findSourceReference(pair.source, verifier, key) : undefined;
    const [source, copy] = [verifier.findSourceMember(pair.source, key), findChild(pair.copy, key)];
    if (reference) compareReference(pair, reference, verifier);
    else if (source && copy) verifier.enqueue({ source, copy, anchors: pair.anchors });
  }
}
