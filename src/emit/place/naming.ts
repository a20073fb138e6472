// Names the definitions that an artifact adds. A name depends on paths, never on the order in which targets are found.
import { compareStrings, groupBy, getOrInsert } from '../../base/collections.js';
import { getBaseName, stripExtension } from '../../uri/paths.js';
import { isObject } from '../../document/value.js';
import { listSectionEntries } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import { getDocument, getIdentity, getTokens, type TypedNode } from '../../resolve/typed-node.js';

export interface Nameable {
  node: TypedNode;
  /** The name that the entry's document gives the target. */
  preferredName: string | undefined;
  /** Set if the target is to be named after its title. */
  title?: string | undefined;
}

const CONTAINER_KEYS = new Set(['$defs', 'definitions', 'components', 'schemas', '..', '']);
/** A pointer token that makes a poor name without the token before it. */
const GENERIC_TOKEN = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;

function toNameSegment(segment: string): string {
  return segment.replace(/[^\w.-]+/g, '_');
}

/** FNV-1a: short and stable, which is all that a last-resort suffix needs. */
function computeHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * Lists a target's possible names, shortest first. For `models/pet.yaml#/$defs/Tag`: `Tag`, `pet_Tag`,
 * `models_pet_Tag`, and last `Tag_` with a hash.
 */
function listCandidateNames({ node, title }: Nameable): string[] {
  const { path } = getDocument(node);
  const tokens = getTokens(node);
  const fileSegments = stripExtension(path)
    .split('/')
    .filter((segment) => segment !== '..');
  const segments = [
    ...fileSegments,
    ...tokens.filter((token, index) => index === tokens.length - 1 || !CONTAINER_KEYS.has(token)),
  ].map(toNameSegment);
  let shortest = segments.length - 1;
  while (shortest >= fileSegments.length && GENERIC_TOKEN.test(segments[shortest] ?? '')) shortest--;
  const names: string[] = [];
  for (let start = shortest; start >= 0; start--) names.push(segments.slice(start).join('_') || '_');
  const byPath = [...names, `${names[0]}_${computeHash([path, ...tokens].join('/'))}`];
  const titleName = title
    ?.normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w.-]+(.?)/g, (_, next: string) => next.toUpperCase());
  return titleName ? [titleName, ...byPath.map((name) => `${titleName}_${name}`)] : byPath;
}

/** Returns the first candidate name, without computing the others if it can. Most targets need no other. */
export function getShortestName(item: Nameable): string {
  const { node, title } = item;
  const last = toNameSegment(node.parent ? node.key : getBaseName(stripExtension(getDocument(node).path)));
  return title === undefined && /^\w/.test(last) && !GENERIC_TOKEN.test(last)
    ? last
    : (listCandidateNames(item)[0] ?? '');
}

/**
 * Gives each item a unique name. Names that clash all grow by a segment of their path until they differ: `a/id.yaml`
 * and `b/id.yaml` become `a_id` and `b_id`.
 */
export function assignNames<Item extends Nameable>(
  items: readonly Item[],
  reserved: Iterable<string>,
): Map<Item, string> {
  const taken = new Set(reserved);
  const names = new Map<Item, string>();
  const assign = (item: Item, name: string): void => {
    names.set(item, name);
    taken.add(name);
  };
  for (const item of items)
    if (item.preferredName !== undefined && !taken.has(item.preferredName)) assign(item, item.preferredName);

  const unnamed = items.filter((item) => !names.has(item));
  groupBy(unnamed, getShortestName).forEach((contenders, name) => {
    if (contenders[0] && contenders.length === 1 && !taken.has(name)) assign(contenders[0], name);
  });

  // Copies of one node, for different scopes or types, share their candidates and are told apart by a number.
  const copies = groupBy(
    unnamed.filter((item) => !names.has(item)),
    (item) => listCandidateNames(item).join('\0'),
  );
  let waiting = [...copies]
    .sort(([a], [b]) => compareStrings(a, b))
    .map(([key, group]) => ({ candidates: key.split('\0'), group }));
  const toNumber: [Item, string][] = [];
  for (let round = 0; waiting.length > 0; round++) {
    const byCandidate = groupBy(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? '');
    waiting = [];
    for (const [name, contenders] of byCandidate) {
      for (const contender of contenders) {
        const [first, ...others] = contender.group;
        if (first && contenders.length === 1 && !taken.has(name)) {
          assign(first, name);
          toNumber.push(...others.map((item): [Item, string] => [item, name]));
        } else if (round < contender.candidates.length) waiting.push(contender);
        else toNumber.push(...contender.group.map((item): [Item, string] => [item, name]));
      }
    }
  }
  for (const [item, stem] of toNumber) {
    let number = 2;
    while (taken.has(`${stem}_${number}`)) number++;
    assign(item, `${stem}_${number}`);
  }
  return names;
}

/**
 * Returns a lookup for the names in a section of the entry's document. `Tax: { $ref: tax.yaml }` gives the name `Tax`
 * both to that member and to the root of `tax.yaml`.
 */
export function createNameLookup(
  entry: TypedNode,
  section: readonly string[],
  resolver: Resolver,
): (node: TypedNode) => string | undefined {
  const { root } = entry.resource.index;
  const names = new Map<object | string, string>();
  const entries = listSectionEntries(root, section, resolver);
  for (const member of entries) {
    const [reference] = isObject(member.value) && member.value.size === 1 ? resolver.resolveReferencesAt(member) : [];
    const target = reference && getTarget(reference);
    if (target && getDocument(target) !== getDocument(root)) getOrInsert(names, getIdentity(target), () => member.key);
  }
  for (const member of entries) names.set(getIdentity(member), member.key);
  return (node) => names.get(getIdentity(node));
}

/** Returns a schema's key if it is in its own document's section of schemas, such as `components/schemas`. */
export function findComponentName(node: TypedNode): string | undefined {
  const section = node.resource.index.dialect.schema.section;
  return section && node.parent && getTokens(node.parent).join('/') === section.join('/') ? node.key : undefined;
}
