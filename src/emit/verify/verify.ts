// Checks a finished artifact against its sources. It shares the dialect tables and the resolver with the emitters, and
// none of their logic: it knows what each side means, not how one was made from the other.
import { shorten } from '../../base/wording.js';
import { locationOfNode, type Finding } from '../../check/finding.js';
import type { NodeType } from '../../dialects/types.js';
import {
  equal,
  isContainer,
  isObject,
  keysOf,
  member,
  stringMember,
  type Json,
  type JsonObject,
} from '../../document/value.js';
import { foundTarget, type Reference } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import { Traversal } from '../../resolve/traversal.js';
import { isApiRoot, isData, mayHoldReferences, pointerOf, type TypedNode } from '../../resolve/typed-node.js';
import { Comparison, Mismatch, type Pair, type Setting } from './comparison.js';
import { compareDiscriminator, compareRequirement } from './names.js';
import { compareMembers, compareSiblings } from './objects.js';
import { compareReference, copyTarget, requireRightKind, sourceReference } from './references.js';
import { compareSchemas } from './schemas.js';
import { readAlone } from './isolated-output.js';
import type { Terms } from './allowed-differences.js';

function hasOnlySettled(object: JsonObject, settled: ReadonlySet<string>): boolean {
  return [...object.keys()].every((key) => key === '$ref' || settled.has(key));
}

function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

/** Whether the object is a reference and nothing more. */
function isBare({ value }: TypedNode, settled: Pair['settled']): boolean {
  if (!isObject(value) || typeof value.get('$ref') !== 'string') return false;
  return value.size === 1 || (settled !== undefined && hasOnlySettled(value, settled));
}

/** A value that the artifact shares with its source is the same, unless something in it has to change. */
function isShared({ source, copy }: Pair, comparison: Comparison): boolean {
  if (source.value !== copy.value || source.type.selectsByName || comparison.setting.isExhaustive) return false;
  const { type, resource } = source;
  if (type.kind === 'data') return true;
  const { minor } = comparison.setting.entry.type.dialect;
  const isSameDialect =
    comparison.dialectOfSource(source).rules === comparison.dialectOfCopy(copy).rules &&
    (type.kind === 'schema' || (resource.index.shifts.size === 0 && type.dialect.minor <= minor));
  return isSameDialect && !mayHoldReferences(source);
}

function keepsOnlySiblings({ source, copy }: Pair): boolean {
  return keysOf(copy.value).every((key) => key !== '$ref' && member(source.value, key) !== undefined);
}

/** Moves on along the references that say nothing themselves. Returns whether that has dealt with the pair. */
function followReferences(pair: Pair, comparison: Comparison): boolean {
  const { source, copy, settled } = pair;
  const reference = sourceReference(source, comparison);
  const target = reference && foundTarget(reference);

  const isCut = comparison.setting.terms.cuts.has(source.value);
  const isSchema = source.type.kind === 'schema';
  if (
    reference &&
    target &&
    source.type.pinned &&
    stringMember(copy.value, '$ref') !== undefined &&
    isApiRoot(comparison.setting.entry)
  ) {
    compareReference(pair, reference, comparison);
    return true;
  }
  if (isCut && !isSchema && keepsOnlySiblings(pair)) return true;
  const standsForTarget =
    isBare(source, settled) || !(isObject(copy.value) || (isSchema && typeof copy.value === 'boolean'));
  const copied = isBare(copy, settled) && !isData(source.type) ? copyTarget(copy, '$ref', comparison) : undefined;
  if (reference && target && standsForTarget && !(isCut && isSchema)) {
    if (copied && !settled) compareReference(pair, reference, comparison, copied);
    else
      comparison.expect({
        source: target,
        copy: copied ?? copy,
        anchors: pair.anchors,
        settled,
        isOpen: pair.isOpen,
        followed: copied ? 'both' : 'alone',
      });
    return true;
  }
  if (target && !isSchema) {
    if (copied) comparison.expect({ ...pair, copy: copied, followed: 'both' });
    else compareSiblings(pair, target, comparison);
    return true;
  }
  if (!copied || (reference && !target)) return false;
  if (copied.value === copy.value) throw new Mismatch(pair, 'has a reference to itself here');
  requireRightKind(pair, source, copied, comparison);
  comparison.expect({ ...pair, copy: copied, followed: 'both' });
  return true;
}

/** A resource is a schema, even where a reference under an unknown keyword reaches it. */
function asResource(node: TypedNode): TypedNode {
  const { root } = node.resource;
  return node.type.kind === 'unknown' && root.value === node.value && root.type.kind === 'schema' ? root : node;
}

function canBeSchema(value: Json): boolean {
  return isObject(value) || typeof value === 'boolean';
}

function step(given: Pair, comparison: Comparison): void {
  if (isShared(given, comparison)) return;
  const anchors = comparison.within(given.anchors, given.source);
  const isResource = given.followed !== undefined && comparison.setting.terms.form === 'compound';
  const pair = {
    ...given,
    anchors,
    ...(isResource && { source: asResource(given.source), copy: asResource(given.copy) }),
  };
  const { source, copy } = pair;
  const { type, value } = source;
  if (pair.followed && isContainer(value) && !comparison.isNew(pair)) return;
  if (type.selectsByName && !isBare(source, undefined)) {
    // It may take its members from a reference, even from one to what is around it.
    if (pair.followed || !isReference(value) || comparison.isNew(pair)) compareDiscriminator(pair, comparison);
    return;
  }
  const mayFollow = isReference(value) || isReference(copy.value);
  if (!mayFollow || !followReferences(pair, comparison)) compareContent(pair, comparison);
}

function compareContent(pair: Pair, comparison: Comparison): void {
  const { source, copy } = pair;
  const { type, value } = source;
  if (type.kind === 'schema' && canBeSchema(value) && canBeSchema(copy.value)) compareSchemas(pair, comparison);
  else if (type.schemeKeys && isObject(value) && isObject(copy.value)) compareRequirement(pair, comparison);
  else if (type.kind === 'mapping' && isObject(value)) compareMapping(pair, comparison);
  else if (isContainer(value) && isContainer(copy.value)) compareMembers(pair, comparison);
  else if (!equal(value, copy.value)) throw new Mismatch(pair, 'has another value here');
}

function compareMapping(pair: Pair, comparison: Comparison): void {
  for (const reference of comparison.setting.resolver.referencesAt(pair.source))
    compareReference(pair, reference, comparison);
}

function targetTypesFrom(entry: TypedNode, resolver: Resolver): Map<Json, NodeType> {
  const types = new Map<Json, NodeType>();
  const onReference = (reference: Reference): void => {
    const target = reference.kind === 'example' ? undefined : foundTarget(reference);
    if (target && target.type.kind !== 'unknown') types.set(target.value, target.type);
  };
  new Traversal(resolver, { onReference }).run([entry]);
  return types;
}

export type Verification = { finding: Finding } | { pairs: readonly Pair[] };

/** With `isExhaustive`, a sound artifact yields every position of it, each with its source. */
export function verifyArtifact(
  entry: TypedNode,
  value: Json,
  terms: Terms,
  resolver: Resolver,
  outputFolder: string,
  isExhaustive = false,
): Verification {
  const stranger = readAlone(value, entry, terms.dialect, resolver.registry, outputFolder);
  const compare = (targetTypes: Setting['targetTypes']): Mismatch | Comparison => {
    const comparison = new Comparison({ entry, resolver, stranger, terms, targetTypes, isExhaustive }, step);
    return (
      comparison.mismatchIn({ source: entry, copy: stranger.root, anchors: new Map(), followed: 'both' }) ?? comparison
    );
  };
  const first = compare(new Map());
  // A schema under an unknown keyword is known for one only by the references to it. That is rare, and costs a traversal.
  const result = first instanceof Mismatch ? compare(targetTypesFrom(entry, resolver)) : first;
  if (result instanceof Comparison) return { pairs: result.pairs };
  const { source, copy } = result.pair;
  return {
    finding: {
      code: 'cannot-preserve',
      severity: 'error',
      message: `The artifact would not mean what its sources mean: at #${shorten(pointerOf(copy))} it ${result.fault}.`,
      hint: 'Give names that clash a name of their own in the entry, or try the other of bundle and inline. If nothing helps, please report it.',
      location: { ...locationOfNode(source), atKey: true },
    },
  };
}
