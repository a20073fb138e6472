// The targets that a broken reference may have meant. Nothing is judged here.
import { getDocument, findNodeAt, getTokens, type Resource, type TypedNode } from '../resolve/typed-node.js';
import { toSplitPath, type Query } from './query.js';
import { varyDefinitionPath } from './guess-fragment.js';
import { computePathSimilarity } from './similarity.js';
import {
  unwrapPathOrId,
  DEFINITION_PATHS,
  computeDirectoryDistance,
  type PathOrId,
  type SuggestionIndex,
} from './suggestion-index.js';

const MAX_NAMES = 12;
const MAX_SAME_NAME = 20;
/** A name that more things bear than this says nothing, and comparing them all would be slow. */
const MAX_COMPARED = 300;
/** Among more unused definitions than this, being one says nothing. */
export const MAX_UNUSED = 6;

function keepNearest<Item>(groups: (readonly Item[])[], away: (item: Item) => number): Item[] {
  return groups.slice(0, MAX_NAMES).flatMap((group) => {
    if (group.length <= MAX_SAME_NAME) return group;
    const measured = (group.length > MAX_COMPARED ? [] : group).map((item) => ({ item, distance: away(item) }));
    return measured
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MAX_SAME_NAME)
      .map(({ item }) => item);
  });
}

function findSimilarResources(
  name: string,
  way: readonly string[],
  { reference }: Query,
  known: SuggestionIndex,
): Resource[] {
  const away = (candidate: PathOrId): number =>
    -computePathSimilarity(way, toSplitPath(unwrapPathOrId(candidate)).directories);
  return keepNearest(known.getNameIndex().findSimilar(name), away).flatMap(
    (candidate) => known.loadResource(candidate, reference) ?? [],
  );
}

/** What in one resource may answer to the name. */
function collectCandidatesIn(
  resource: Resource,
  name: string,
  { reference, tokens }: Query,
  known: SuggestionIndex,
): TypedNode[] {
  const own = getTokens(reference.owner);
  const away = (node: TypedNode): number =>
    -Math.max(...[tokens, own].map((way) => computePathSimilarity(way, getTokens(node))));
  const unused = known.getUnusedDefinitions(resource, getDocument(reference.owner));
  const definitions = known.getDefinitions(resource);
  const few = [unused, definitions].filter(({ length }) => length <= MAX_UNUSED).flat();
  return [...keepNearest(known.getNodeIndex(resource).findSimilar(name), away), ...few];
}

export function collectCandidates(clue: Query, known: SuggestionIndex): TypedNode[] {
  const { reference, reached, triedPaths, tokens } = clue;
  const home = reference.owner.resource;
  const referrer = getDocument(reference.owner).path;
  const byName = new Map(triedPaths.toReversed().map(({ name, directories }) => [name, directories]));
  const named = [...byName].flatMap(([name, way]) => findSimilarResources(name, way, clue, known));
  const name = tokens.at(-1);
  if (name === undefined)
    return [...named.map(({ root }) => root), ...collectCandidatesIn(home, triedPaths[0]?.name ?? '', clue, known)];

  const defining = keepNearest([known.findDocumentsDefining(name)], ({ path }) =>
    computeDirectoryDistance(path, referrer),
  );
  const others = defining.flatMap(({ path }) => known.loadResource({ path }, reference) ?? []);
  const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
  // The name of the definition may be wrong, and the way into it right.
  const inside = section < 0 ? [] : tokens.slice(section + (tokens[section] === 'components' ? 3 : 2));
  const renamed =
    reached && inside.length > 0 && known.getDefinitions(reached).length <= MAX_COMPARED
      ? known.getDefinitions(reached).flatMap((each) => findNodeAt(each, inside) ?? [])
      : [];
  const searched = reached ? [reached] : [...new Set([home, ...named])].slice(0, MAX_NAMES);
  const pointers = [tokens, ...varyDefinitionPath(tokens)];
  return [
    ...renamed,
    ...searched.flatMap((resource) => [resource.root, ...collectCandidatesIn(resource, name, clue, known)]),
    ...[...others, ...named].flatMap(({ root }) => pointers.flatMap((pointer) => findNodeAt(root, pointer) ?? [])),
    ...findSimilarResources(name, toSplitPath(referrer).directories, clue, known).map(({ root }) => root),
  ];
}
