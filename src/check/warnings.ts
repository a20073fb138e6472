// Findings about things that resolve, but probably not as their author thinks.
import { listSome, quote } from '../base/wording.js';
import { stringMember } from '../document/value.js';
import { showNode } from '../resolve/describe.js';
import { foundTarget, textOf, type Reference } from '../resolve/reference.js';
import { documentOf, ignoresSiblings, objectAt, type DocumentIndex, type Resource } from '../resolve/typed-node.js';
import { locationOfNode, locationOfReference, type Finding } from './finding.js';

const HARMLESS = new Set(['$ref', '$schema', '$comment', '$defs', 'definitions', 'title', 'summary', 'description']);

function ignoredKeys(reference: Reference): string[] {
  const { type } = reference.holder;
  const object = objectAt(reference.holder);
  if (object.size < 2 || reference.key !== '$ref' || !ignoresSiblings(reference.holder)) return [];
  const keys = [...object.keys()];
  if (type.kind !== 'schema') return keys.filter((key) => !HARMLESS.has(key) && !key.startsWith('x-'));
  // Nothing is lost when a sibling only repeats the target's type.
  const repeatsType = stringMember(object, 'type') === (stringMember(foundTarget(reference)?.value, 'type') ?? '');
  return keys.filter((key) => type.dialect.constraints.has(key) && !(key === 'type' && repeatsType));
}

export function ignoredSiblings(reference: Reference): Finding | undefined {
  const keys = ignoredKeys(reference);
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
  const { outcome } = reference;
  const path = outcome.status === 'found' ? documentOf(outcome.target).path : undefined;
  if (path === undefined || path === documentOf(reference.holder).path) return undefined;
  return {
    code: 'ref-in-data',
    message: `${quote(textOf(reference))} stands in example data, so it is shown as it is and ${path} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
    location: locationOfReference(reference),
    reference,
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
