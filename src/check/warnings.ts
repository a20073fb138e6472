// Findings about things that resolve, but probably not as their author thinks.
import { listSome, quote } from '../base/wording.js';
import { keywords } from '../dialects/keywords.js';
import { formatPointer } from '../uri/json-pointer.js';
import { equal, sizeOf, stringMember } from '../document/value.js';
import { showNode } from '../resolve/describe.js';
import { dereferenced } from '../resolve/named-uses.js';
import { foundTarget, textOf, type Reference } from '../resolve/reference.js';
import { Resolver } from '../resolve/resolver.js';
import type { DocumentIndex, Resource, TypedNode } from '../resolve/typed-node.js';
import { documentOf, ignoresSiblings, memberOf, objectAt, tokensOf } from '../resolve/typed-node.js';
import { locationOfNode, locationOfReference, type Finding } from './finding.js';

const HARMLESS = new Set(['$ref', '$schema', '$comment', '$defs', 'definitions', 'title', 'summary', 'description']);

/** Nothing is lost when a key beside the reference only says what the target says. */
function repeatsTarget(key: string, reference: Reference, resolver: Resolver): boolean {
  const found = foundTarget(reference);
  const [mine, theirs] = [reference.holder, found && dereferenced(found, resolver)].map(
    (node) => node && memberOf(node, key),
  );
  if (!mine || !theirs) return false;
  // Outlines keep these values, which spares reading the files.
  if (typeof mine.value === 'string' && keywords().telling.has(key)) return mine.value === theirs.value;
  return equal(resolver.registry.exactValue(mine), resolver.registry.exactValue(theirs));
}

function ignoredKeys(holder: TypedNode): string[] {
  const { type } = holder;
  const keys: string[] = [];
  objectAt(holder).forEach((_, key) => {
    const counts =
      type.kind === 'schema' ? type.dialect.constraints.has(key) : !HARMLESS.has(key) && !key.startsWith('x-');
    if (counts) keys.push(key);
  });
  return keys;
}

export function ignoredSiblings(reference: Reference, resolver: Resolver): Finding | undefined {
  const { holder, key } = reference;
  const ignored = key === '$ref' && sizeOf(holder.value) > 1 && ignoresSiblings(holder) ? ignoredKeys(holder) : [];
  return ignored.length > 0 ? lostKeysFinding(reference, ignored, resolver) : undefined;
}

function lostKeysFinding(reference: Reference, ignored: readonly string[], resolver: Resolver): Finding | undefined {
  const keys = ignored.filter((key) => !repeatsTarget(key, reference, resolver));
  if (keys.length === 0) return undefined;
  const { kind, dialect } = reference.holder.type;
  return {
    code: 'ignored-siblings',
    message: `${dialect.name} ignores everything beside $ref, so ${listSome(keys.map(quote))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
    hint:
      kind === 'schema'
        ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].`
        : 'Move the keys into the target, or remove them.',
    location: locationOfReference(reference),
    reference,
  };
}

export function refInData(reference: Reference): Finding | undefined {
  const target = foundTarget(reference);
  if (!target) return undefined;
  const { holder } = reference;
  const { path } = documentOf(target);
  const common = { code: 'ref-in-data', location: locationOfReference(reference), reference } as const;
  const stands = `${quote(textOf(reference))} stands in example data, so it is shown as it is`;
  const isWholeExample = objectAt(holder).size === 1 && holder.parent?.type.kind !== 'example';
  if (isWholeExample && formatPointer(tokensOf(target).slice(0, 2)) === '/components/examples')
    return {
      ...common,
      message: `${stands}.`,
      hint: 'Only "examples" takes a reference to an Example: write examples: { name: { $ref: ... } }.',
    };
  if (path === documentOf(holder).path) return undefined;
  return {
    ...common,
    message: `${stands} and ${path} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
  };
}

export function invalidIds({ invalidIds: nodes }: DocumentIndex): Finding[] {
  return nodes.map((node) => {
    const keyword = node.type.dialect.rules.idKeyword ?? '$id';
    const id = stringMember(node.value, keyword) ?? '';
    return {
      code: 'invalid-id',
      message: `The id ${quote(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
      hint: 'Remove it: a pointer reaches this schema without an id.',
      location: locationOfNode(node, keyword),
      subject: id,
    };
  });
}

/** One finding for each claim but the first; a claim that cannot be reported counts as the first. */
export function duplicateIds(claims: Map<string, Resource[]>, reported: (path: string) => boolean): Finding[] {
  const idLocation = ({ root }: Resource) => locationOfNode(root, root.type.dialect.rules.idKeyword ?? '$id');
  const findings: Finding[] = [];
  for (const [uri, all] of claims) {
    const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
    const first = claimants.find(({ index }) => !reported(index.document.path)) ?? claimants[0];
    for (const resource of claimants) {
      if (!first || resource === first) continue;
      findings.push({
        code: 'duplicate-id',
        message: `The id ${quote(resource.id ?? '')} is also claimed by ${showNode(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        location: idLocation(resource),
        subject: resource.id ?? '',
        related: [{ location: idLocation(first), message: 'the other claim' }],
      });
    }
  }
  return findings;
}
