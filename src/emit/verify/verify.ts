// Checks a finished artifact against its sources. It shares the dialect tables and the resolver with the emitters, and
// none of their logic: it knows what each side means, not how one was made from the other.
import type { Finding } from '../../check/finding.js';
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
import { isApiRoot, isData, mayHoldReferences, type TypedNode } from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Pair, type VerifierContext } from './verifier.js';
import { createMismatchFinding } from './mismatch-finding.js';
import { compareDiscriminator, compareSecurityRequirement } from './names.js';
import { compareMembers, compareSiblings, requireKnownFields } from './objects.js';
import { compareReference, findOutputTarget, requireRightSection, findSourceReference } from './references.js';
import { compareSchemas } from './schemas.js';
import { checkWrittenNames } from './written-names.js';
import { loadIsolatedOutput } from './isolated-output.js';
import type { AllowedDifferences } from './allowed-differences.js';

function hasOnlyComparedKeys(object: JsonObject, comparedKeys: ReadonlySet<string>): boolean {
  return [...object.keys()].every((key) => key === '$ref' || comparedKeys.has(key));
}

function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

/** Whether the object has only a `$ref`, apart from keys that have been compared already. */
function isBareReference({ value }: TypedNode, comparedKeys: Pair['comparedKeys']): boolean {
  if (!isObject(value) || typeof value.get('$ref') !== 'string') return false;
  return value.size === 1 || (comparedKeys !== undefined && hasOnlyComparedKeys(value, comparedKeys));
}

/** Whether the pair can be skipped: the artifact shares the source's very value, and nothing in it had to change. */
function isUnchangedSharedValue({ source, copy }: Pair, verifier: Verifier): boolean {
  if (source.value !== copy.value || source.type.selectsByName || verifier.context.isExhaustive) return false;
  const { type, resource } = source;
  if (type.kind === 'data') return true;
  const { minor } = verifier.context.entry.type.dialect;
  const isSameDialect =
    verifier.getSourceDialect(source).rules === verifier.getCopyDialect(copy).rules &&
    type.dialect.minor <= minor &&
    (type.kind === 'schema' || resource.index.scopeChanges.size === 0);
  return isSameDialect && !mayHoldReferences(source);
}

/** Whether the copy has only keys that were beside the source's `$ref`, as it does where recursion was cut. */
function keepsOnlySiblings({ source, copy, comparedKeys }: Pair): boolean {
  const isSibling = (key: string): boolean => comparedKeys?.has(key) || getMember(source.value, key) !== undefined;
  return listKeys(copy.value).every((key) => key !== '$ref' && isSibling(key));
}

/** Whether the copy stands for its target alone. In plain data, a root `$ref` may have the definitions beside it. */
function isAliasInArtifact({ copy, comparedKeys, followed }: Pair): boolean {
  const isDataRoot = !copy.parent && copy.type.kind === 'plain' && followed === 'source-only';
  return isBareReference(copy, isDataRoot ? new Set([...(comparedKeys ?? []), 'definitions']) : comparedKeys);
}

/**
 * Follows the `$ref` of either side, or both, and queues the targets. Returns false if the pair's content must still be
 * compared, as for a schema with keywords beside its `$ref`.
 */
function followReferences(pair: Pair, verifier: Verifier): boolean {
  const { source, copy, comparedKeys } = pair;
  const reference = findSourceReference(source, verifier);
  const target = reference && getTarget(reference);

  const isCut = verifier.context.allowed.cuts.has(source.value);
  const isSchema = source.type.kind === 'schema';
  if (
    reference &&
    target &&
    source.type.requiredReferenceTo &&
    getStringMember(copy.value, '$ref') !== undefined &&
    isApiRoot(verifier.context.entry)
  ) {
    compareReference(pair, reference, verifier);
    return true;
  }
  if (isCut && !isSchema && keepsOnlySiblings(pair)) return true;
  const isReplaceableByTarget =
    isBareReference(source, comparedKeys) || !(isObject(copy.value) || (isSchema && typeof copy.value === 'boolean'));
  const copyTarget =
    isAliasInArtifact(pair) && !isData(source.type) ? findOutputTarget(copy, '$ref', verifier) : undefined;
  if (reference && target && isReplaceableByTarget && !(isCut && isSchema)) {
    if (copyTarget && !comparedKeys) compareReference(pair, reference, verifier, copyTarget);
    else
      verifier.enqueue(
        {
          source: target,
          copy: copyTarget ?? copy,
          anchors: pair.anchors,
          comparedKeys,
          allowsExtraKeys: pair.allowsExtraKeys,
          followed: copyTarget ? 'both' : 'source-only',
        },
        { kind: 'reference', reference },
      );
    return true;
  }
  if (target && !isSchema) {
    if (copyTarget) verifier.enqueue({ ...pair, copy: copyTarget, followed: 'both' });
    else compareSiblings(pair, target, verifier);
    return true;
  }
  if (!copyTarget || (reference && !target)) return false;
  if (copyTarget.value === copy.value) throw new Mismatch(pair, 'broken-reference', 'has a reference to itself');
  requireRightSection(pair, source, copyTarget, verifier);
  verifier.enqueue({ ...pair, copy: copyTarget, followed: 'both' });
  return true;
}

/** Returns the root of a resource typed as a schema, even if a reference under an unknown keyword reached it. */
function toResourceRoot(node: TypedNode): TypedNode {
  const { root } = node.resource;
  return node.type.kind === 'unknown' && root.value === node.value && root.type.kind === 'schema' ? root : node;
}

function canBeSchema(value: Json): boolean {
  return isObject(value) || typeof value === 'boolean';
}

function comparePair(queued: Pair, verifier: Verifier): void {
  if (isUnchangedSharedValue(queued, verifier)) return;
  const anchors = verifier.enterResource(queued.anchors, queued.source);
  const isResource = queued.followed !== undefined && verifier.context.allowed.form === 'compound';
  const pair = {
    ...queued,
    anchors,
    ...(isResource && { source: toResourceRoot(queued.source), copy: toResourceRoot(queued.copy) }),
  };
  const { source, copy } = pair;
  const { type, value } = source;
  if (pair.followed && isContainer(value) && !verifier.markVisited(pair)) return;
  if (type.addedFields.length > 0) requireKnownFields(pair, verifier);
  if (type.selectsByName && !isBareReference(source, undefined)) {
    // A discriminator may get its members through a `$ref`, even one to an object around it, so guard against a cycle.
    if (pair.followed || !isReference(value) || verifier.markVisited(pair)) compareDiscriminator(pair, verifier);
    return;
  }
  const mayFollow = isReference(value) || isReference(copy.value);
  if (!mayFollow || !followReferences(pair, verifier)) compareContent(pair, verifier);
}

function compareContent(pair: Pair, verifier: Verifier): void {
  const { source, copy } = pair;
  const { type, value } = source;
  if (type.kind === 'schema' && canBeSchema(value) && canBeSchema(copy.value)) compareSchemas(pair, verifier);
  else if (type.schemeKeys && isObject(value) && isObject(copy.value)) compareSecurityRequirement(pair, verifier);
  else if (type.kind === 'mapping' && isObject(value)) compareMapping(pair, verifier);
  else if (isContainer(value) && isContainer(copy.value)) compareMembers(pair, verifier);
  else if (!isJsonEqual(value, copy.value)) throw new Mismatch(pair, 'content', 'has another value');
}

function compareMapping(pair: Pair, verifier: Verifier): void {
  for (const reference of verifier.context.resolver.resolveReferencesAt(pair.source))
    compareReference(pair, reference, verifier);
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

export type Verification = { finding: Finding } | { pairs: readonly Pair[]; nameFindings: Finding[] };

/**
 * Compares the artifact `value` with its sources, and returns a finding for the first difference in meaning. If there
 * is none and `isExhaustive` is set, returns every position of the artifact paired with its source. `nameFindings`
 * are errors and warnings about names that select nothing in the artifact.
 */
export function verifyArtifact(
  entry: TypedNode,
  value: Json,
  allowed: AllowedDifferences,
  resolver: Resolver,
  outputDirectory: string,
  isExhaustive = false,
): Verification {
  const output = loadIsolatedOutput(value, entry, allowed.dialect, resolver.registry, outputDirectory);
  const compare = (targetTypes: VerifierContext['targetTypes']): Verification => {
    const verifier = new Verifier({ entry, resolver, output, allowed, targetTypes, isExhaustive }, comparePair);
    const mismatch = verifier.findMismatch({ source: entry, copy: output.root, anchors: new Map(), followed: 'both' });
    if (mismatch) return { finding: createMismatchFinding(mismatch, verifier) };
    return { pairs: verifier.pairs, nameFindings: checkWrittenNames(entry, resolver, output) };
  };
  const first = compare(new Map());
  // Only the references to it show that a value under an unknown keyword is a schema. That is rare and costs a
  // traversal, so those types are collected only after a mismatch.
  return 'finding' in first ? compare(collectTargetTypes(entry, resolver)) : first;
}
