// Names for the targets that an artifact stores. A name depends on paths alone, never on the order of a walk.
import { compareStrings, groupBy, getOrInsert } from '../../base/collections.js';
import { getBaseName, stripExtension } from '../../uri/paths.js';
import { isObject } from '../../document/value.js';
import { listSectionEntries } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import { getDocument, getIdentity, getTokens, type TypedNode } from '../../resolve/typed-node.js';

export interface Nameable {
  node: TypedNode;
  /** The name that the author gave it. */
  preferredName: string | undefined;
  /** Set if it is to be named after its title. */
  title?: string | undefined;
}

const CONTAINER_KEYS = new Set(['$defs', 'definitions', 'components', 'schemas', '..', '']);
/** A last token that says little without the one before it. */
const GENERIC_TOKEN = /^(?:\d+|items|schema|additionalProperties|not|if|then|else|allOf|anyOf|oneOf)$/;

function toNameSegment(segment: string): string {
  return segment.replace(/[^\w.-]+/g, '_');
}

/** FNV-1a: short and stable, which is all that a last-resort suffix needs. */
function computeHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** From the shortest name to the longest. */
function listCandidateNames({ node, title }: Nameable): string[] {
  const { path } = getDocument(node);
  const tokens = getTokens(node);
  const file = stripExtension(path)
    .split('/')
    .filter((segment) => segment !== '..');
  const segments = [
    ...file,
    ...tokens.filter((token, at) => at === tokens.length - 1 || !CONTAINER_KEYS.has(token)),
  ].map(toNameSegment);
  let shortest = segments.length - 1;
  while (shortest >= file.length && GENERIC_TOKEN.test(segments[shortest] ?? '')) shortest--;
  const names: string[] = [];
  for (let from = shortest; from >= 0; from--) names.push(segments.slice(from).join('_') || '_');
  const byPath = [...names, `${names[0]}_${computeHash([path, ...tokens].join('/'))}`];
  const titled = title
    ?.normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w.-]+(.?)/g, (_, next: string) => next.toUpperCase());
  return titled ? [titled, ...byPath.map((name) => `${titled}_${name}`)] : byPath;
}

/** The first of its candidates, which mostly is the only one that is needed. */
function getShortestName(item: Nameable): string {
  const { node, title } = item;
  const last = toNameSegment(node.parent ? node.key : getBaseName(stripExtension(getDocument(node).path)));
  return title === undefined && /^\w/.test(last) && !GENERIC_TOKEN.test(last)
    ? last
    : (listCandidateNames(item)[0] ?? '');
}

/** Names that clash all grow by a part of their path, until each stands alone. */
export function assignNames<Item extends Nameable>(
  items: readonly Item[],
  reserved: Iterable<string>,
): Map<Item, string> {
  const taken = new Set(reserved);
  const names = new Map<Item, string>();
  const give = (item: Item, name: string): void => {
    names.set(item, name);
    taken.add(name);
  };
  for (const item of items)
    if (item.preferredName !== undefined && !taken.has(item.preferredName)) give(item, item.preferredName);

  const unnamed = items.filter((item) => !names.has(item));
  groupBy(unnamed, getShortestName).forEach((claimants, name) => {
    if (claimants[0] && claimants.length === 1 && !taken.has(name)) give(claimants[0], name);
  });

  // Copies of one node, for different scopes or types, share their candidates and are told apart by a number.
  const copies = groupBy(
    unnamed.filter((item) => !names.has(item)),
    (item) => listCandidateNames(item).join('\0'),
  );
  let waiting = [...copies]
    .sort(([a], [b]) => compareStrings(a, b))
    .map(([key, group]) => ({ candidates: key.split('\0'), group }));
  const further: [Item, string][] = [];
  for (let round = 0; waiting.length > 0; round++) {
    const rivals = groupBy(waiting, ({ candidates }) => candidates[round] ?? candidates.at(-1) ?? '');
    waiting = [];
    for (const [name, claimants] of rivals) {
      for (const claimant of claimants) {
        const [first, ...others] = claimant.group;
        if (first && claimants.length === 1 && !taken.has(name)) {
          give(first, name);
          further.push(...others.map((item): [Item, string] => [item, name]));
        } else if (round < claimant.candidates.length) waiting.push(claimant);
        else further.push(...claimant.group.map((item): [Item, string] => [item, name]));
      }
    }
  }
  for (const [item, stem] of further) {
    let number = 2;
    while (taken.has(`${stem}_${number}`)) number++;
    give(item, `${stem}_${number}`);
  }
  return names;
}

/** The names that a section of the entry's document gives: to its own entries, and to what those merely refer to. */
export function createNameLookup(
  entry: TypedNode,
  section: readonly string[],
  resolver: Resolver,
): (node: TypedNode) => string | undefined {
  const { root } = entry.resource.index;
  const names = new Map<object | string, string>();
  const entries = listSectionEntries(root, section, resolver);
  for (const each of entries) {
    const [reference] = isObject(each.value) && each.value.size === 1 ? resolver.resolveReferencesAt(each) : [];
    const target = reference && getTarget(reference);
    if (target && getDocument(target) !== getDocument(root)) getOrInsert(names, getIdentity(target), () => each.key);
  }
  for (const each of entries) names.set(getIdentity(each), each.key);
  return (node) => names.get(getIdentity(node));
}

/** Its key, if it stands in its own document's section of schemas. */
export function findComponentName(node: TypedNode): string | undefined {
  const section = node.resource.index.dialect.schema.section;
  return section && node.parent && getTokens(node.parent).join('/') === section.join('/') ? node.key : undefined;
}
