// Findings about things that resolve, but probably not as their author thinks.
import { formatShortList, quote } from '../base/wording.js';
import { getKeywords } from '../dialects/keywords.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isJsonEqual, countMembers, getStringMember } from '../document/value.js';
import { formatNode } from '../resolve/describe.js';
import { dereferenceNode } from '../resolve/named-uses.js';
import { getTarget, getReferenceText, type Reference } from '../resolve/reference.js';
import { Resolver } from '../resolve/resolver.js';
import type { DocumentIndex, Resource, TypedNode } from '../resolve/typed-node.js';
import { getDocument, ignoresSiblings, findChild, getObjectOrEmpty, getTokens } from '../resolve/typed-node.js';
import { getNodeLocation, getReferenceLocation, type Finding } from './finding.js';

const HARMLESS_SIBLINGS = new Set([
  '$ref',
  '$schema',
  '$comment',
  '$defs',
  'definitions',
  'title',
  'summary',
  'description',
]);

/** Nothing is lost when a key beside the reference only says what the target says. */
function repeatsTarget(key: string, reference: Reference, resolver: Resolver): boolean {
  const found = getTarget(reference);
  const [mine, theirs] = [reference.owner, found && dereferenceNode(found, resolver)].map(
    (node) => node && findChild(node, key),
  );
  if (!mine || !theirs) return false;
  // Outlines keep these values, which spares reading the files.
  if (typeof mine.value === 'string' && getKeywords().readByChecks.has(key)) return mine.value === theirs.value;
  return isJsonEqual(resolver.registry.readExactValue(mine), resolver.registry.readExactValue(theirs));
}

function listIgnoredKeys(holder: TypedNode): string[] {
  const { type } = holder;
  const keys: string[] = [];
  getObjectOrEmpty(holder).forEach((_, key) => {
    const counts =
      type.kind === 'schema' ? type.dialect.constraints.has(key) : !HARMLESS_SIBLINGS.has(key) && !key.startsWith('x-');
    if (counts) keys.push(key);
  });
  return keys;
}

export function checkIgnoredSiblings(reference: Reference, resolver: Resolver): Finding | undefined {
  const { owner, key } = reference;
  const ignored =
    key === '$ref' && countMembers(owner.value) > 1 && ignoresSiblings(owner) ? listIgnoredKeys(owner) : [];
  return ignored.length > 0 ? createIgnoredSiblingsFinding(reference, ignored, resolver) : undefined;
}

function createIgnoredSiblingsFinding(
  reference: Reference,
  ignored: readonly string[],
  resolver: Resolver,
): Finding | undefined {
  const keys = ignored.filter((key) => !repeatsTarget(key, reference, resolver));
  if (keys.length === 0) return undefined;
  const { kind, dialect } = reference.owner.type;
  return {
    code: 'ignored-siblings',
    message: `${dialect.name} ignores everything beside $ref, so ${formatShortList(keys.map(quote))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
    hint:
      kind === 'schema'
        ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].`
        : 'Move the keys into the target, or remove them.',
    location: getReferenceLocation(reference),
    reference,
  };
}

export function checkRefInData(reference: Reference): Finding | undefined {
  const target = getTarget(reference);
  if (!target) return undefined;
  const { owner } = reference;
  const { path } = getDocument(target);
  const common = { code: 'ref-in-data', location: getReferenceLocation(reference), reference } as const;
  const stands = `${quote(getReferenceText(reference))} stands in example data, so it is shown as it is`;
  const isWholeExample = getObjectOrEmpty(owner).size === 1 && owner.parent?.type.kind !== 'example';
  if (isWholeExample && formatPointer(getTokens(target).slice(0, 2)) === '/components/examples')
    return {
      ...common,
      message: `${stands}.`,
      hint: 'Only "examples" takes a reference to an Example: write examples: { name: { $ref: ... } }.',
    };
  if (path === getDocument(owner).path) return undefined;
  return {
    ...common,
    message: `${stands} and ${path} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
  };
}

export function checkInvalidIds({ invalidIds: nodes }: DocumentIndex): Finding[] {
  return nodes.map((node) => {
    const keyword = node.type.dialect.rules.idKeyword ?? '$id';
    const id = getStringMember(node.value, keyword) ?? '';
    return {
      code: 'invalid-id',
      message: `The id ${quote(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
      hint: 'Remove it: a pointer reaches this schema without an id.',
      location: getNodeLocation(node, keyword),
      subject: id,
    };
  });
}

/** One finding for each claim but the first; a claim that cannot be reported counts as the first. */
export function checkDuplicateIds(claims: Map<string, Resource[]>, reported: (path: string) => boolean): Finding[] {
  const idLocation = ({ root }: Resource) => getNodeLocation(root, root.type.dialect.rules.idKeyword ?? '$id');
  const findings: Finding[] = [];
  for (const [uri, all] of claims) {
    const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
    const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
    for (const resource of claimants) {
      if (!first || resource === first) continue;
      findings.push({
        code: 'duplicate-id',
        message: `The id ${quote(resource.id ?? '')} is also claimed by ${formatNode(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        location: idLocation(resource),
        subject: resource.id ?? '',
        related: [{ location: idLocation(first), message: 'the other claim' }],
      });
    }
  }
  return findings;
}
