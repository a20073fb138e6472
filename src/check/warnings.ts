// Warnings about references and ids that probably do not do what their author expects.
import { formatShortList, quote } from '../base/wording.js';
import { getKeywords } from '../dialects/keywords.js';
import { countMembers, getStringMember, isJsonEquivalent } from '../document/value.js';
import { formatNode } from '../resolve/describe.js';
import { dereferenceNode } from '../resolve/named-uses.js';
import { getReferenceText, getTarget, type Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import {
  findChild,
  getDocument,
  getObjectOrEmpty,
  getTokens,
  ignoresSiblings,
  type DocumentIndex,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { formatPointer } from '../uri/json-pointer.js';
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

/** True if a key beside the `$ref` has the same value in the target, so that ignoring it loses nothing. */
function repeatsTarget(key: string, reference: Reference, resolver: Resolver): boolean {
  const found = getTarget(reference);
  const [ownValue, targetValue] = [reference.owner, found && dereferenceNode(found, resolver)].map(
    (node) => node && findChild(node, key),
  );
  if (!ownValue || !targetValue) return false;
  // Stripped documents keep these values, so the files do not have to be read again.
  if (typeof ownValue.value === 'string' && getKeywords().readByChecks.has(key))
    return ownValue.value === targetValue.value;
  return isJsonEquivalent(resolver.registry.readExactValue(ownValue), resolver.registry.readExactValue(targetValue));
}

/** Lists the keys beside a `$ref` that would have an effect if they were not ignored. */
function listIgnoredKeys(owner: TypedNode): string[] {
  const { type } = owner;
  const keys: string[] = [];
  getObjectOrEmpty(owner).forEach((_, key) => {
    const hasEffect =
      type.kind === 'schema' ? type.dialect.constraints.has(key) : !HARMLESS_SIBLINGS.has(key) && !key.startsWith('x-');
    if (hasEffect) keys.push(key);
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
  const messageStart = `${quote(getReferenceText(reference))} is inside example data, so it is treated as a plain value`;
  const isWholeExample = getObjectOrEmpty(owner).size === 1 && owner.parent?.type.kind !== 'example';
  if (isWholeExample && formatPointer(getTokens(target).slice(0, 2)) === '/components/examples')
    return {
      ...common,
      message: `${messageStart}.`,
      hint: 'Only "examples" can refer to an Example Object. Write examples: { name: { $ref: ... } }.',
    };
  if (path === getDocument(owner).path) return undefined;
  return {
    ...common,
    message: `${messageStart} and ${path} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. In OpenAPI, you can instead refer to an Example Object under "examples".',
  };
}

export function checkInvalidIds({ invalidIds: nodes }: DocumentIndex): Finding[] {
  return nodes.map((node) => {
    const keyword = node.type.dialect.rules.idKeyword ?? '$id';
    const id = getStringMember(node.value, keyword) ?? '';
    return {
      code: 'invalid-id',
      message: `The id ${quote(id)} has a JSON Pointer as its fragment, which no draft allows. The id is ignored.`,
      hint: 'Remove the id or its fragment. A $ref can point to this schema without an id.',
      location: getNodeLocation(node, keyword),
      subject: id,
    };
  });
}

/** Reports every declaration of an id but the first. One in a file that is not reported counts as the first. */
export function checkDuplicateIds(
  resourcesById: Map<string, Resource[]>,
  isReported: (path: string) => boolean,
): Finding[] {
  const getIdLocation = ({ root }: Resource) => getNodeLocation(root, root.type.dialect.rules.idKeyword ?? '$id');
  const findings: Finding[] = [];
  for (const [uri, resources] of resourcesById) {
    const duplicates = resources.length > 1 ? resources.filter(({ ids }) => ids[0] === uri) : [];
    const first = duplicates.find(({ index }) => !isReported(index.document.path)) ?? duplicates[0];
    for (const resource of duplicates) {
      if (!first || resource === first) continue;
      findings.push({
        code: 'duplicate-id',
        message: `The id ${quote(resource.id ?? '')} is also declared by ${formatNode(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        location: getIdLocation(resource),
        subject: resource.id ?? '',
        related: [{ location: getIdLocation(first), message: 'the other declaration' }],
      });
    }
  }
  return findings;
}
