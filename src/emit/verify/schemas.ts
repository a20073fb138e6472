// Compares two schemas: key by key where they have one shape, and otherwise by what they claim.
import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { forEachMember, isObject, listKeys, getMember, countMembers, getStringMember } from '../../document/value.js';
import { getDocument, findChild, type TypedNode } from '../../resolve/typed-node.js';
import { collectConstraints, isIdentityOrDefinitionsKey, type Constraint, type Side } from './constraints.js';
import { Verifier, Mismatch, type Pair } from './verifier.js';
import {
  findTargetInScope,
  compareReference,
  findOutputTarget,
  isSameExternalReference,
  findSourceReference,
} from './references.js';
import type { AllowedDifferences } from './allowed-differences.js';

/** No depth of a cut passes more cut references than this without descending into the data. */
const MAX_CUTS_IN_PLACE = 8;

function createSides(comparison: Verifier): { sources: Side; artifact: Side } {
  const { resolver, output, allowed } = comparison.context;
  const sources: Side = {
    resolver,
    getDialect: (node) => comparison.getSourceDialect(node),
    findMember: (node, key) => comparison.findSourceMember(node, key),
    findTarget(holder, key, anchors) {
      const reference = findSourceReference(holder, comparison, key);
      return reference && findTargetInScope(reference, anchors);
    },
    enterResource: (anchors, node) => comparison.enterResource(anchors, node),
    isDropped: (key) => allowed.drop.has(key),
    appliesSiblings: allowed.mergeSiblings,
    cuts: allowed.cuts,
    splitsTypes: allowed.form !== 'compound' && allowed.dialect.constraints.has('nullable'),
  };
  const artifact: Side = {
    resolver: output.resolver,
    getDialect: (node) => comparison.getCopyDialect(node),
    findMember: findChild,
    findTarget: (holder, key) => findOutputTarget(holder, key, comparison),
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

function isSameConstraint(source: Constraint, copy: Constraint, comparison: Verifier): boolean {
  const reference = source.external && findSourceReference(source.external.holder, comparison, source.external.key);
  if (reference && copy.external)
    return isSameExternalReference(
      reference,
      copy.external.holder,
      getStringMember(copy.external.holder.value, copy.external.key),
      comparison,
    );
  const pair = toPair(source, copy);
  return !pair || !comparison.findMismatch(pair);
}

/** What translation may add, or what spells out a name that the sources only implied. */
function isHarmlessExtra({ subject, node }: Constraint): boolean {
  const keys = listKeys(node?.value ?? null);
  return (
    isObject(node?.value) &&
    ((subject === 'items from 0' && keys.length === 0) || (subject === 'xml' && keys.join() === 'name'))
  );
}

/** The copy must claim all of `sources`, and may claim what else is in `uncut`. */
function compareConstraints(
  pair: Pair,
  subject: string,
  [sources, uncut]: readonly [readonly Constraint[], readonly Constraint[]],
  copies: readonly Constraint[],
  comparison: Verifier,
): void {
  const [[source], [copy]] = [sources, copies];
  const only = uncut.length === 1 && copies.length === 1 && source && copy ? toPair(source, copy) : undefined;
  if (only) return comparison.enqueue(only);
  const matched = new Set<Constraint>();
  const isKept = (each: Constraint, at: number): boolean => {
    const likeliest = copies[at];
    const found = [...(likeliest ? [likeliest] : []), ...copies].find((other) =>
      isSameConstraint(each, other, comparison),
    );
    return found !== undefined && matched.add(found).has(found);
  };
  // An annotation beside a reference replaces its target's, so only the schema's own must stay.
  const binding = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
  const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameConstraint(source, copy, comparison);
  if (!binding.every(isKept) || isOverruled || (source && !copy))
    throw new Mismatch(pair, `loses or changes ${quote(subject)} of this schema`);
  const isInvented = (each: Constraint): boolean =>
    !matched.has(each) && !isHarmlessExtra(each) && !uncut.some((other) => isSameConstraint(other, each, comparison));
  if (copies.some(isInvented)) throw new Mismatch(pair, `adds ${quote(subject)} to this schema`);
}

function compareByConstraints(pair: Pair, comparison: Verifier): void {
  const { allowed } = comparison.context;
  const { sources, artifact } = createSides(comparison);
  const target = comparison.getCopyDialect(pair.copy);
  const isUnsettled = ({ subject }: Constraint): boolean => !pair.comparedKeys?.has(subject.split(' ')[0] ?? '');
  const copies = groupBy(
    collectConstraints(pair.copy, pair.anchors, artifact, 0).filter(isUnsettled),
    ({ subject }) => subject,
  );
  const claimsAfter = (cuts: number): Map<string, Constraint[]> => {
    const claims = collectConstraints(pair.source, pair.anchors, sources, cuts)
      .filter(isUnsettled)
      .flatMap((claim) => {
        const { subject, isAnnotation, node } = claim;
        if (
          allowed.form === 'compound' ||
          !isAnnotation ||
          !node ||
          comparison.getSourceDialect(node.parent ?? node).rules === target.rules
        )
          return [claim];
        // What would start to count in the other dialect is left out and reported; what it does not allow gets an `x-`.
        if (
          (target.constraints.has(subject) && subject !== 'contentSchema') ||
          subject === target.rules.dynamicRef ||
          subject === 'additionalItems'
        )
          return [];
        return [copies.has(subject) || !copies.has(`x-${subject}`) ? claim : { ...claim, subject: `x-${subject}` }];
      });
    return groupBy(claims, ({ subject }) => subject);
  };
  const fits = (claims: Map<string, Constraint[]>): boolean =>
    [...claims].every(
      ([subject, list]) =>
        copies.has(subject) &&
        (list[0]?.isAnnotation || !list[0]?.node || list.length <= (copies.get(subject)?.length ?? 0)),
    );
  let cuts = allowed.cuts.size > 0 ? MAX_CUTS_IN_PLACE : 0;
  const uncut = claimsAfter(cuts);
  let claims = uncut;
  while (cuts > 0 && !fits(claims)) claims = claimsAfter(--cuts);
  for (const subject of new Set([...claims.keys(), ...copies.keys()]))
    compareConstraints(
      pair,
      subject,
      [claims.get(subject) ?? [], uncut.get(subject) ?? []],
      copies.get(subject) ?? [],
      comparison,
    );
}

/** The keys that say something, if both schemas have the same ones in the same dialect. */
function findSharedKeys({ source, copy, comparedKeys }: Pair, comparison: Verifier): string[] | undefined {
  const { allowed } = comparison.context;
  const { rules } = comparison.getSourceDialect(source);
  if (!isObject(source.value) || !isObject(copy.value) || rules !== comparison.getCopyDialect(copy).rules)
    return undefined;
  const keysIn = (node: TypedNode, leftOut?: AllowedDifferences['drop']): string[] => {
    const found: string[] = [];
    forEachMember(node.value, (_, key) => {
      if (!isIdentityOrDefinitionsKey(node, key) && !comparedKeys?.has(key) && !leftOut?.has(key)) found.push(key);
    });
    return found;
  };
  const keys = keysIn(source, allowed.drop);
  const isReshaped = (key: string): boolean =>
    allowed.form === 'inlined'
      ? key === '$ref' || key === 'allOf'
      : key === rules.conjunction &&
        countMembers(getMember(source.value, key)) !== countMembers(getMember(copy.value, key));
  return keys.length === keysIn(copy).length &&
    keys.every((key) => getMember(copy.value, key) !== undefined && !isReshaped(key))
    ? keys
    : undefined;
}

function compareDefinitions(pair: Pair, comparison: Verifier): void {
  const { source, copy, anchors, followed } = pair;
  const { allowed, entry } = comparison.context;
  const isCompound = allowed.form === 'compound';
  if (
    isCompound &&
    followed !== 'alone' &&
    getStringMember(source.value, '$dynamicAnchor') !== getStringMember(copy.value, '$dynamicAnchor')
  )
    throw new Mismatch(pair, 'loses this dynamic anchor');
  const isWhole =
    isCompound ||
    ((allowed.form === 'inlined' ? source.value === entry.value : getDocument(source) === getDocument(entry)) &&
      comparison.getSourceDialect(source).rules === allowed.dialect.rules);
  if (!allowed.keepsDefinitions || followed === 'alone' || !isWhole) return;
  for (const key of ['$defs', 'definitions']) {
    const [own, copied] = [findChild(source, key), findChild(copy, key)];
    if (own && !copied) throw new Mismatch(pair, `loses ${quote(key)}`);
    if (own && copied) comparison.enqueue({ source: own, copy: copied, anchors, allowsExtraKeys: true });
  }
}

export function compareSchemas(pair: Pair, comparison: Verifier): void {
  const keys = findSharedKeys(pair, comparison);
  if (!keys && !pair.followed && !comparison.markVisited(pair)) return;
  compareDefinitions(pair, comparison);
  if (!keys) return compareByConstraints(pair, comparison);
  for (const key of keys) {
    if (
      comparison.isSamePlainScalar(pair.source, key, getMember(pair.source.value, key), getMember(pair.copy.value, key))
    )
      continue;
    const reference =
      key in pair.source.type.references ? findSourceReference(pair.source, comparison, key) : undefined;
    const [source, copy] = [comparison.findSourceMember(pair.source, key), findChild(pair.copy, key)];
    if (reference) compareReference(pair, reference, comparison);
    else if (source && copy) comparison.enqueue({ source, copy, anchors: pair.anchors });
  }
}
