// Compares two schemas: key by key where they have one shape, and otherwise by what they claim.
import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { forEachMember, isObject, keysOf, member, sizeOf, stringMember } from '../../document/value.js';
import { documentOf, memberOf, type TypedNode } from '../../resolve/typed-node.js';
import { claimsOfSchema, isBookkeeping, type Claim, type Side } from './constraints.js';
import { Comparison, Mismatch, type Pair } from './comparison.js';
import { boundTarget, compareReference, copyTarget, namesSameOutside, sourceReference } from './references.js';
import type { Terms } from './allowed-differences.js';

/** No depth of a cut passes more cut references than this without descending into the data. */
const MOST_CUTS_IN_PLACE = 8;

function sidesOf(comparison: Comparison): { sources: Side; artifact: Side } {
  const { resolver, stranger, terms } = comparison.setting;
  const sources: Side = {
    resolver,
    dialectOf: (node) => comparison.dialectOfSource(node),
    member: (node, key) => comparison.sourceMember(node, key),
    targetOf(holder, key, anchors) {
      const reference = sourceReference(holder, comparison, key);
      return reference && boundTarget(reference, anchors);
    },
    within: (anchors, node) => comparison.within(anchors, node),
    leavesOut: (key) => terms.drop.has(key),
    appliesSiblings: terms.mergeSiblings,
    cuts: terms.cuts,
    splitsTypes: terms.form !== 'compound' && terms.dialect.constraints.has('nullable'),
  };
  const artifact: Side = {
    resolver: stranger.resolver,
    dialectOf: (node) => comparison.dialectOfCopy(node),
    member: memberOf,
    targetOf: (holder, key) => copyTarget(holder, key, comparison),
    within: (anchors) => anchors,
    leavesOut: () => false,
    appliesSiblings: false,
    cuts: new Set(),
    splitsTypes: false,
  };
  return { sources, artifact };
}

function pairOfClaims(source: Claim, copy: Claim): Pair | undefined {
  return source.node && copy.node && { source: source.node, copy: copy.node, anchors: source.anchors };
}

function isSameClaim(source: Claim, copy: Claim, comparison: Comparison): boolean {
  const reference = source.outside && sourceReference(source.outside.holder, comparison, source.outside.key);
  if (reference && copy.outside)
    return namesSameOutside(
      reference,
      copy.outside.holder,
      stringMember(copy.outside.holder.value, copy.outside.key),
      comparison,
    );
  const pair = pairOfClaims(source, copy);
  return !pair || !comparison.mismatchIn(pair);
}

/** What translation may add, or what spells out a name that the sources only implied. */
function isHarmlessExtra({ subject, node }: Claim): boolean {
  const keys = keysOf(node?.value ?? null);
  return (
    isObject(node?.value) &&
    ((subject === 'items from 0' && keys.length === 0) || (subject === 'xml' && keys.join() === 'name'))
  );
}

/** The copy must claim all of `sources`, and may claim what else is in `uncut`. */
function compareClaims(
  pair: Pair,
  subject: string,
  [sources, uncut]: readonly [readonly Claim[], readonly Claim[]],
  copies: readonly Claim[],
  comparison: Comparison,
): void {
  const [[source], [copy]] = [sources, copies];
  const only = uncut.length === 1 && copies.length === 1 && source && copy ? pairOfClaims(source, copy) : undefined;
  if (only) return comparison.expect(only);
  const matched = new Set<Claim>();
  const isKept = (each: Claim, at: number): boolean => {
    const likeliest = copies[at];
    const found = [...(likeliest ? [likeliest] : []), ...copies].find((other) => isSameClaim(each, other, comparison));
    return found !== undefined && matched.add(found).has(found);
  };
  // An annotation beside a reference replaces its target's, so only the schema's own must stay.
  const binding = source?.isAnnotation ? sources.filter(({ isOwn }) => isOwn) : sources;
  const isOverruled = source?.isAnnotation && source.isOwn && copy && !isSameClaim(source, copy, comparison);
  if (!binding.every(isKept) || isOverruled || (source && !copy))
    throw new Mismatch(pair, `loses or changes ${quote(subject)} of this schema`);
  const isInvented = (each: Claim): boolean =>
    !matched.has(each) && !isHarmlessExtra(each) && !uncut.some((other) => isSameClaim(other, each, comparison));
  if (copies.some(isInvented)) throw new Mismatch(pair, `adds ${quote(subject)} to this schema`);
}

function compareByClaims(pair: Pair, comparison: Comparison): void {
  const { terms } = comparison.setting;
  const { sources, artifact } = sidesOf(comparison);
  const target = comparison.dialectOfCopy(pair.copy);
  const isUnsettled = ({ subject }: Claim): boolean => !pair.settled?.has(subject.split(' ')[0] ?? '');
  const copies = groupBy(
    claimsOfSchema(pair.copy, pair.anchors, artifact, 0).filter(isUnsettled),
    ({ subject }) => subject,
  );
  const claimsAfter = (cuts: number): Map<string, Claim[]> => {
    const claims = claimsOfSchema(pair.source, pair.anchors, sources, cuts)
      .filter(isUnsettled)
      .flatMap((claim) => {
        const { subject, isAnnotation, node } = claim;
        if (
          terms.form === 'compound' ||
          !isAnnotation ||
          !node ||
          comparison.dialectOfSource(node.parent ?? node).rules === target.rules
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
  const fits = (claims: Map<string, Claim[]>): boolean =>
    [...claims].every(
      ([subject, list]) =>
        copies.has(subject) &&
        (list[0]?.isAnnotation || !list[0]?.node || list.length <= (copies.get(subject)?.length ?? 0)),
    );
  let cuts = terms.cuts.size > 0 ? MOST_CUTS_IN_PLACE : 0;
  const uncut = claimsAfter(cuts);
  let claims = uncut;
  while (cuts > 0 && !fits(claims)) claims = claimsAfter(--cuts);
  for (const subject of new Set([...claims.keys(), ...copies.keys()]))
    compareClaims(
      pair,
      subject,
      [claims.get(subject) ?? [], uncut.get(subject) ?? []],
      copies.get(subject) ?? [],
      comparison,
    );
}

/** The keys that say something, if both schemas have the same ones in the same dialect. */
function sharedKeys({ source, copy, settled }: Pair, comparison: Comparison): string[] | undefined {
  const { terms } = comparison.setting;
  const { rules } = comparison.dialectOfSource(source);
  if (!isObject(source.value) || !isObject(copy.value) || rules !== comparison.dialectOfCopy(copy).rules)
    return undefined;
  const keysIn = (node: TypedNode, leftOut?: Terms['drop']): string[] => {
    const found: string[] = [];
    forEachMember(node.value, (_, key) => {
      if (!isBookkeeping(node, key) && !settled?.has(key) && !leftOut?.has(key)) found.push(key);
    });
    return found;
  };
  const keys = keysIn(source, terms.drop);
  const isReshaped = (key: string): boolean =>
    terms.form === 'inlined'
      ? key === '$ref' || key === 'allOf'
      : key === rules.conjunction && sizeOf(member(source.value, key)) !== sizeOf(member(copy.value, key));
  return keys.length === keysIn(copy).length &&
    keys.every((key) => member(copy.value, key) !== undefined && !isReshaped(key))
    ? keys
    : undefined;
}

function compareDefinitions(pair: Pair, comparison: Comparison): void {
  const { source, copy, anchors, followed } = pair;
  const { terms, entry } = comparison.setting;
  const isCompound = terms.form === 'compound';
  if (
    isCompound &&
    followed !== 'alone' &&
    stringMember(source.value, '$dynamicAnchor') !== stringMember(copy.value, '$dynamicAnchor')
  )
    throw new Mismatch(pair, 'loses this dynamic anchor');
  const isWhole =
    isCompound ||
    ((terms.form === 'inlined' ? source.value === entry.value : documentOf(source) === documentOf(entry)) &&
      comparison.dialectOfSource(source).rules === terms.dialect.rules);
  if (!terms.keepsDefinitions || followed === 'alone' || !isWhole) return;
  for (const key of ['$defs', 'definitions']) {
    const [own, copied] = [memberOf(source, key), memberOf(copy, key)];
    if (own && !copied) throw new Mismatch(pair, `loses ${quote(key)}`);
    if (own && copied) comparison.expect({ source: own, copy: copied, anchors, isOpen: true });
  }
}

export function compareSchemas(pair: Pair, comparison: Comparison): void {
  const keys = sharedKeys(pair, comparison);
  if (!keys && !pair.followed && !comparison.isNew(pair)) return;
  compareDefinitions(pair, comparison);
  if (!keys) return compareByClaims(pair, comparison);
  for (const key of keys) {
    if (comparison.agreeOn(pair.source, key, member(pair.source.value, key), member(pair.copy.value, key))) continue;
    const reference = key in pair.source.type.references ? sourceReference(pair.source, comparison, key) : undefined;
    const [source, copy] = [comparison.sourceMember(pair.source, key), memberOf(pair.copy, key)];
    if (reference) compareReference(pair, reference, comparison);
    else if (source && copy) comparison.expect({ source, copy, anchors: pair.anchors });
  }
}
