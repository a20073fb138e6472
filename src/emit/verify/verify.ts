// Checks a finished artifact against its sources. It shares the dialect tables and the resolver with the emitters, and
// none of their logic: it knows what each side means, not how one was made from the other.
import { shorten } from '../../base/wording.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import type { NodeType } from '../../dialects/types.js';
import {
  isJsonEqual,
  isContainer,
  isObject,
  listKeys,
  getMember,
  getStringMember,
  type Json,
  type JsonObject,
} from '../../document/value.js';
import { getTarget, type Reference } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import { Traversal } from '../../resolve/traversal.js';
import { isApiRoot, isData, mayHoldReferences, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Pair, type VerifierContext } from './verifier.js';
import { compareDiscriminator, compareSecurityRequirement } from './names.js';
import { compareMembers, compareSiblings } from './objects.js';
import { compareReference, findOutputTarget, requireRightSection, findSourceReference } from './references.js';
import { compareSchemas } from './schemas.js';
import { loadIsolatedOutput } from './isolated-output.js';
import type { AllowedDifferences } from './allowed-differences.js';

function hasOnlyComparedKeys(object: JsonObject, settled: ReadonlySet<string>): boolean {
  return [...object.keys()].every((key) => key === '$ref' || settled.has(key));
}

function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

/** Whether the object is a reference and nothing more. */
function isBareReference({ value }: TypedNode, settled: Pair['comparedKeys']): boolean {
  if (!isObject(value) || typeof value.get('$ref') !== 'string') return false;
  return value.size === 1 || (settled !== undefined && hasOnlyComparedKeys(value, settled));
}

/** A value that the artifact shares with its source is the same, unless something in it has to change. */
function isUnchangedSharedValue({ source, copy }: Pair, comparison: Verifier): boolean {
  if (source.value !== copy.value || source.type.selectsByName || comparison.context.isExhaustive) return false;
  const { type, resource } = source;
  if (type.kind === 'data') return true;
  const { minor } = comparison.context.entry.type.dialect;
  const isSameDialect =
    comparison.getSourceDialect(source).rules === comparison.getCopyDialect(copy).rules &&
    (type.kind === 'schema' || (resource.index.scopeChanges.size === 0 && type.dialect.minor <= minor));
  return isSameDialect && !mayHoldReferences(source);
}

function keepsOnlySiblings({ source, copy }: Pair): boolean {
  return listKeys(copy.value).every((key) => key !== '$ref' && getMember(source.value, key) !== undefined);
}

/** Moves on along the references that say nothing themselves. Returns whether that has dealt with the pair. */
function followReferences(pair: Pair, comparison: Verifier): boolean {
  const { source, copy, comparedKeys } = pair;
  const reference = findSourceReference(source, comparison);
  const target = reference && getTarget(reference);

  const isCut = comparison.context.allowed.cuts.has(source.value);
  const isSchema = source.type.kind === 'schema';
  if (
    reference &&
    target &&
    source.type.pinnedTarget &&
    getStringMember(copy.value, '$ref') !== undefined &&
    isApiRoot(comparison.context.entry)
  ) {
    compareReference(pair, reference, comparison);
    return true;
  }
  if (isCut && !isSchema && keepsOnlySiblings(pair)) return true;
  const standsForTarget =
    isBareReference(source, comparedKeys) || !(isObject(copy.value) || (isSchema && typeof copy.value === 'boolean'));
  const copied =
    isBareReference(copy, comparedKeys) && !isData(source.type)
      ? findOutputTarget(copy, '$ref', comparison)
      : undefined;
  if (reference && target && standsForTarget && !(isCut && isSchema)) {
    if (copied && !comparedKeys) compareReference(pair, reference, comparison, copied);
    else
      comparison.enqueue({
        source: target,
        copy: copied ?? copy,
        anchors: pair.anchors,
        comparedKeys,
        allowsExtraKeys: pair.allowsExtraKeys,
        followed: copied ? 'both' : 'alone',
      });
    return true;
  }
  if (target && !isSchema) {
    if (copied) comparison.enqueue({ ...pair, copy: copied, followed: 'both' });
    else compareSiblings(pair, target, comparison);
    return true;
  }
  if (!copied || (reference && !target)) return false;
  if (copied.value === copy.value) throw new Mismatch(pair, 'has a reference to itself here');
  requireRightSection(pair, source, copied, comparison);
  comparison.enqueue({ ...pair, copy: copied, followed: 'both' });
  return true;
}

/** A resource is a schema, even where a reference under an unknown keyword reaches it. */
function toResourceRoot(node: TypedNode): TypedNode {
  const { root } = node.resource;
  return node.type.kind === 'unknown' && root.value === node.value && root.type.kind === 'schema' ? root : node;
}

function canBeSchema(value: Json): boolean {
  return isObject(value) || typeof value === 'boolean';
}

function comparePair(given: Pair, comparison: Verifier): void {
  if (isUnchangedSharedValue(given, comparison)) return;
  const anchors = comparison.enterResource(given.anchors, given.source);
  const isResource = given.followed !== undefined && comparison.context.allowed.form === 'compound';
  const pair = {
    ...given,
    anchors,
    ...(isResource && { source: toResourceRoot(given.source), copy: toResourceRoot(given.copy) }),
  };
  const { source, copy } = pair;
  const { type, value } = source;
  if (pair.followed && isContainer(value) && !comparison.markVisited(pair)) return;
  if (type.selectsByName && !isBareReference(source, undefined)) {
    // It may take its members from a reference, even from one to what is around it.
    if (pair.followed || !isReference(value) || comparison.markVisited(pair)) compareDiscriminator(pair, comparison);
    return;
  }
  const mayFollow = isReference(value) || isReference(copy.value);
  if (!mayFollow || !followReferences(pair, comparison)) compareContent(pair, comparison);
}

function compareContent(pair: Pair, comparison: Verifier): void {
  const { source, copy } = pair;
  const { type, value } = source;
  if (type.kind === 'schema' && canBeSchema(value) && canBeSchema(copy.value)) compareSchemas(pair, comparison);
  else if (type.schemeKeys && isObject(value) && isObject(copy.value)) compareSecurityRequirement(pair, comparison);
  else if (type.kind === 'mapping' && isObject(value)) compareMapping(pair, comparison);
  else if (isContainer(value) && isContainer(copy.value)) compareMembers(pair, comparison);
  else if (!isJsonEqual(value, copy.value)) throw new Mismatch(pair, 'has another value here');
}

function compareMapping(pair: Pair, comparison: Verifier): void {
  for (const reference of comparison.context.resolver.resolveReferencesAt(pair.source))
    compareReference(pair, reference, comparison);
}

function collectTargetTypes(entry: TypedNode, resolver: Resolver): Map<Json, NodeType> {
  const types = new Map<Json, NodeType>();
  const onReference = (reference: Reference): void => {
    const target = reference.kind === 'example' ? undefined : getTarget(reference);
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
  terms: AllowedDifferences,
  resolver: Resolver,
  outputFolder: string,
  isExhaustive = false,
): Verification {
  const stranger = loadIsolatedOutput(value, entry, terms.dialect, resolver.registry, outputFolder);
  const compare = (targetTypes: VerifierContext['targetTypes']): Mismatch | Verifier => {
    const comparison = new Verifier(
      { entry, resolver, output: stranger, allowed: terms, targetTypes, isExhaustive },
      comparePair,
    );
    return (
      comparison.findMismatch({ source: entry, copy: stranger.root, anchors: new Map(), followed: 'both' }) ??
      comparison
    );
  };
  const first = compare(new Map());
  // A schema under an unknown keyword is known for one only by the references to it. That is rare, and costs a traversal.
  const result = first instanceof Mismatch ? compare(collectTargetTypes(entry, resolver)) : first;
  if (result instanceof Verifier) return { pairs: result.pairs };
  const { source, copy } = result.pair;
  return {
    finding: {
      code: 'cannot-preserve',
      severity: 'error',
      message: `The artifact would not mean what its sources mean: at #${shorten(getPointer(copy))} it ${result.fault}.`,
      hint: 'Give names that clash a name of their own in the entry, or try the other of bundle and inline. If nothing helps, please report it.',
      location: { ...getNodeLocation(source), atKey: true },
    },
  };
}
