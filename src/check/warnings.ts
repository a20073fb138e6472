// Findings about things that resolve, but probably not as their author thinks.
import { listSome, quote } from '../base/wording.js';
import { stringMember } from '../document/value.js';
import { showPlace } from '../resolve/describe.js';
import { foundTarget, textOf, type Site } from '../resolve/reference.js';
import { documentOf, ignoresSiblings, objectAt, type Resource, type View } from '../resolve/typed-node.js';
import { spotOf, spotOfReference, type Finding } from './finding.js';

const HARMLESS = new Set(['$ref', '$schema', '$comment', '$defs', 'definitions', 'title', 'summary', 'description']);

function ignoredKeys(site: Site): string[] {
  const { type } = site.holder;
  const object = objectAt(site.holder);
  if (object.size < 2 || site.key !== '$ref' || !ignoresSiblings(site.holder)) return [];
  const keys = [...object.keys()];
  if (type.kind !== 'schema') return keys.filter((key) => !HARMLESS.has(key) && !key.startsWith('x-'));
  // Nothing is lost when a sibling only repeats the target's type.
  const repeatsType = stringMember(object, 'type') === (stringMember(foundTarget(site)?.value, 'type') ?? '');
  return keys.filter((key) => type.dialect.constraints.has(key) && !(key === 'type' && repeatsType));
}

export function ignoredSiblings(site: Site): Finding | undefined {
  const keys = ignoredKeys(site);
  if (keys.length === 0) return undefined;
  const { kind, dialect } = site.holder.type;
  return {
    code: 'ignored-siblings',
    message: `${dialect.name} ignores everything beside $ref, so ${listSome(keys.map(quote))} ${keys.length > 1 ? 'have' : 'has'} no effect here.`,
    hint:
      kind === 'schema'
        ? `To apply both, move the reference into ${dialect.rules.conjunction}: [{ $ref: ... }].`
        : 'Move the keys into the target, or remove them.',
    spot: spotOfReference(site),
    site,
  };
}

export function refInData(site: Site): Finding | undefined {
  const { outcome } = site;
  const path = outcome.status === 'found' ? documentOf(outcome.target).path : undefined;
  if (path === undefined || path === documentOf(site.holder).path) return undefined;
  return {
    code: 'ref-in-data',
    message: `${quote(textOf(site))} stands in example data, so it is shown as it is and ${path} is not included.`,
    hint: 'To include the file, set "followExamples: true" in the config. OpenAPI also takes a reference under "examples".',
    spot: spotOfReference(site),
    site,
  };
}

export function invalidIds({ invalidIds: places }: View): Finding[] {
  return places.map((place) => {
    const keyword = place.type.dialect.rules.idKeyword ?? '$id';
    const id = stringMember(place.value, keyword) ?? '';
    return {
      code: 'invalid-id',
      message: `The id ${quote(id)} has a pointer for a fragment, which no draft allows. It is ignored.`,
      hint: 'Remove it: a pointer reaches this schema without an id.',
      spot: spotOf(place, keyword),
      subject: id,
    };
  });
}

/** One finding for each claim but the first; a claim that cannot be reported counts as the first. */
export function duplicateIds(claims: Map<string, Resource[]>, reported: (path: string) => boolean): Finding[] {
  const idSpot = ({ root }: Resource) => spotOf(root, root.type.dialect.rules.idKeyword ?? '$id');
  const findings: Finding[] = [];
  for (const [uri, all] of claims) {
    const claimants = all.length > 1 ? all.filter(({ ids }) => ids[0] === uri) : [];
    const first = claimants.find(({ view }) => !reported(view.document.path)) ?? claimants[0];
    for (const resource of claimants) {
      if (!first || resource === first) continue;
      findings.push({
        code: 'duplicate-id',
        message: `The id ${quote(resource.id ?? '')} is also claimed by ${showPlace(first.root)}.`,
        hint: 'Give each schema its own id. If one file is generated, list it under "outputs" or "exclude".',
        spot: idSpot(resource),
        subject: resource.id ?? '',
        related: [{ spot: idSpot(first), message: 'the other claim' }],
      });
    }
  }
  return findings;
}
