// Collects the existing nodes that a broken reference may have meant. score.ts ranks them.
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
/** A name shared by more items than this does not identify any of them, and comparing them all would be slow. */
const MAX_COMPARED = 300;
/** With more unused definitions than this, being unused says nothing about a candidate. */
export const MAX_UNUSED = 6;

/** Flattens groups of items that share a name, keeping only the nearest items of a large group. */
function keepNearest<Item>(groups: (readonly Item[])[], getDistance: (item: Item) => number): Item[] {
  return groups.slice(0, MAX_NAMES).flatMap((group) => {
    if (group.length <= MAX_SAME_NAME) return group;
    const measured = (group.length > MAX_COMPARED ? [] : group).map((item) => ({ item, distance: getDistance(item) }));
    return measured
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MAX_SAME_NAME)
      .map(({ item }) => item);
  });
}

function findSimilarResources(
  name: string,
  directories: readonly string[],
  { reference }: Query,
  index: SuggestionIndex,
): Resource[] {
  const getDistance = (candidate: PathOrId): number =>
    -computePathSimilarity(directories, toSplitPath(unwrapPathOrId(candidate)).directories);
  return keepNearest(index.getNameIndex().findSimilar(name), getDistance).flatMap(
    (candidate) => index.loadResource(candidate, reference) ?? [],
  );
}

/** Collects the nodes in a resource with a similar name, plus its unused or all its definitions if they are few. */
function collectCandidatesIn(
  resource: Resource,
  name: string,
  { reference, tokens }: Query,
  index: SuggestionIndex,
): TypedNode[] {
  const ownerTokens = getTokens(reference.owner);
  const getDistance = (node: TypedNode): number =>
    -Math.max(...[tokens, ownerTokens].map((pointer) => computePathSimilarity(pointer, getTokens(node))));
  const unused = index.getUnusedDefinitions(resource, getDocument(reference.owner));
  const definitions = index.getDefinitions(resource);
  const few = [unused, definitions].filter(({ length }) => length <= MAX_UNUSED).flat();
  return [...keepNearest(index.getNodeIndex(resource).findSimilar(name), getDistance), ...few];
}

export function collectCandidates(query: Query, index: SuggestionIndex): TypedNode[] {
  const { reference, reached, triedPaths, tokens } = query;
  const baseResource = reference.owner.resource;
  const referrer = getDocument(reference.owner).path;
  const directoriesByName = new Map(triedPaths.toReversed().map(({ name, directories }) => [name, directories]));
  const similarResources = [...directoriesByName].flatMap(([name, directories]) =>
    findSimilarResources(name, directories, query, index),
  );
  const name = tokens.at(-1);
  if (name === undefined)
    return [
      ...similarResources.map(({ root }) => root),
      ...collectCandidatesIn(baseResource, triedPaths[0]?.name ?? '', query, index),
    ];

  const definingDocuments = keepNearest([index.findDocumentsDefining(name)], ({ path }) =>
    computeDirectoryDistance(path, referrer),
  );
  const definingResources = definingDocuments.flatMap(({ path }) => index.loadResource({ path }, reference) ?? []);
  const section = tokens.findIndex((token) => DEFINITION_PATHS.flat().includes(token));
  // Only the definition's name may be wrong: for `#/$defs/Old/properties/id`, try `properties/id` in each definition.
  const innerTokens = section < 0 ? [] : tokens.slice(section + (tokens[section] === 'components' ? 3 : 2));
  const renamed =
    reached && innerTokens.length > 0 && index.getDefinitions(reached).length <= MAX_COMPARED
      ? index.getDefinitions(reached).flatMap((definition) => findNodeAt(definition, innerTokens) ?? [])
      : [];
  const searched = reached ? [reached] : [...new Set([baseResource, ...similarResources])].slice(0, MAX_NAMES);
  const pointers = [tokens, ...varyDefinitionPath(tokens)];
  return [
    ...renamed,
    ...searched.flatMap((resource) => [resource.root, ...collectCandidatesIn(resource, name, query, index)]),
    ...[...definingResources, ...similarResources].flatMap(({ root }) =>
      pointers.flatMap((pointer) => findNodeAt(root, pointer) ?? []),
    ),
    ...findSimilarResources(name, toSplitPath(referrer).directories, query, index).map(({ root }) => root),
  ];
}
