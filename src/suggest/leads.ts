// The targets that a broken reference may have meant. Nothing is judged here.
import { documentOf, nodeAt, tokensOf, type Resource, type TypedNode } from '../resolve/typed-node.js';
import { placeOf, type Clue } from './clue.js';
import { underOtherDefinitionPaths } from './guess-fragment.js';
import { pathLikeness } from './likeness.js';
import {
  addressOfCandidate,
  DEFINITION_PATHS,
  distanceBetween,
  type Candidate,
  type SuggestionIndex,
} from './suggestion-index.js';

const MOST_NAMES = 12;
const MOST_NAMESAKES = 20;
/** A name that more things bear than this says nothing, and comparing them all would be slow. */
const MOST_COMPARED = 300;
/** Among more unused definitions than this, being one says nothing. */
export const MOST_UNUSED = 6;

function nearest<Item>(groups: (readonly Item[])[], away: (item: Item) => number): Item[] {
  return groups.slice(0, MOST_NAMES).flatMap((group) => {
    if (group.length <= MOST_NAMESAKES) return group;
    const measured = (group.length > MOST_COMPARED ? [] : group).map((item) => ({ item, distance: away(item) }));
    return measured
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MOST_NAMESAKES)
      .map(({ item }) => item);
  });
}

function resourcesLike(name: string, way: readonly string[], { reference }: Clue, known: SuggestionIndex): Resource[] {
  const away = (candidate: Candidate): number => -pathLikeness(way, placeOf(addressOfCandidate(candidate)).way);
  return nearest(known.byName().like(name), away).flatMap((candidate) => known.resourceOf(candidate, reference) ?? []);
}

/** What in one resource may answer to the name. */
function leadsWithin(
  resource: Resource,
  name: string,
  { reference, tokens }: Clue,
  known: SuggestionIndex,
): TypedNode[] {
  const own = tokensOf(reference.holder);
  const away = (node: TypedNode): number => -Math.max(...[tokens, own].map((way) => pathLikeness(way, tokensOf(node))));
  const unused = known.unusedIn(resource, documentOf(reference.holder));
  const definitions = known.definitionsOf(resource);
  const few = [unused, definitions].filter(({ length }) => length <= MOST_UNUSED).flat();
  return [...nearest(known.nodesOf(resource).like(name), away), ...few];
}

export function leadsFor(clue: Clue, known: SuggestionIndex): TypedNode[] {
  const { reference, reached, addresses, tokens } = clue;
  const home = reference.holder.resource;
  const referrer = documentOf(reference.holder).path;
  const byName = new Map(addresses.toReversed().map(({ name, way }) => [name, way]));
  const named = [...byName].flatMap(([name, way]) => resourcesLike(name, way, clue, known));
  const name = tokens.at(-1);
  if (name === undefined)
    return [...named.map(({ root }) => root), ...leadsWithin(home, addresses[0]?.name ?? '', clue, known)];

  const defining = nearest([known.documentsDefining(name)], ({ path }) => distanceBetween(path, referrer));
  const others = defining.flatMap(({ path }) => known.resourceOf({ path }, reference) ?? []);
  const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
  // The name of the definition may be wrong, and the way into it right.
  const inside = section < 0 ? [] : tokens.slice(section + (tokens[section] === 'components' ? 3 : 2));
  const renamed =
    reached && inside.length > 0 && known.definitionsOf(reached).length <= MOST_COMPARED
      ? known.definitionsOf(reached).flatMap((each) => nodeAt(each, inside) ?? [])
      : [];
  const searched = reached ? [reached] : [...new Set([home, ...named])].slice(0, MOST_NAMES);
  const pointers = [tokens, ...underOtherDefinitionPaths(tokens)];
  return [
    ...renamed,
    ...searched.flatMap((resource) => [resource.root, ...leadsWithin(resource, name, clue, known)]),
    ...[...others, ...named].flatMap(({ root }) => pointers.flatMap((pointer) => nodeAt(root, pointer) ?? [])),
    ...resourcesLike(name, placeOf(referrer).way, clue, known).map(({ root }) => root),
  ];
}
