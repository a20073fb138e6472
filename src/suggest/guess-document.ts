// Guesses which document was meant when the part of a reference before `#` does not resolve.
import { getDirectory, listParentDirectories, joinPath, getBaseName, stripExtension } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, isFileUri, resolveUri } from '../uri/uri.js';
import { RELATIVE_ID_BASE } from '../resolve/document-index.js';
import { stripRelativeFileScheme } from '../resolve/lookup.js';
import { IMPLIED_EXTENSIONS } from '../resolve/prefix-map.js';
import type { Failure, WrittenReference } from '../resolve/reference.js';
import { getDocument } from '../resolve/typed-node.js';
import { COST, createGuess, createTypoGuess, type Guess } from './guess.js';
import type { History } from './history.js';
import { computeDirectoryDistance, type PathOrId, type SuggestionIndex } from './suggestion-index.js';

/** Beyond this many files of one name, only the nearest are worth trying. */
const MAX_SAME_NAME = 20;

/** Tries the path from each directory above the referrer, to fix a wrong number of `../` or a path from the root. */
function guessFromAncestorDirectories(written: string, referrer: string): Guess<PathOrId>[] {
  const [prefix = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
  const writtenLevels = prefix.split('../').length - 1;
  const directories = listParentDirectories(referrer);
  const expectedLevels = written.startsWith('/') ? directories.length - 1 : writtenLevels;
  return directories.map((directory, levels) =>
    createGuess(
      { path: joinPath(directory, written.slice(prefix.length)) },
      COST.layout + Math.abs(levels - expectedLevels) / 100,
    ),
  );
}

function guessPaths(path: string, index: SuggestionIndex, history: History): Guess<PathOrId>[] {
  const newPath = history.findNewPath(path);
  const stem = stripExtension(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : stripExtension(path);
  return [
    ...(newPath === undefined ? [] : [createGuess({ path: newPath }, COST.known)]),
    ...[stem, path].flatMap((start) =>
      IMPLIED_EXTENSIONS.map((extension) => createGuess({ path: start + extension }, COST.layout)),
    ),
    ...index
      .getPathTree()
      .findSimilar(path)
      .map((similar) => createTypoGuess({ path: similar.name }, similar)),
  ];
}

function guessIds(uri: string, index: SuggestionIndex): Guess<PathOrId>[] {
  const stem = stripExtension(uri);
  return [
    ...IMPLIED_EXTENSIONS.map((extension) => createGuess({ id: stem + extension }, COST.layout)),
    ...index
      .getIdTree()
      .findSimilar(uri)
      .map((similar) => createTypoGuess({ id: similar.name }, similar)),
  ];
}

export function guessDocuments(
  reference: WrittenReference,
  documentUri: string,
  failure: Failure,
  index: SuggestionIndex,
  history: History,
): Guess<PathOrId>[] {
  if (failure.code === 'case-mismatch') return [createGuess({ path: failure.path }, COST.known)];
  if (!('attempts' in failure)) return [];
  const { owner } = reference;
  const referrer = getDocument(owner).path;
  const relative = stripRelativeFileScheme(documentUri);
  const written = percentDecode(relative) ?? relative;
  const guesses: Guess<PathOrId>[] = [];
  for (const { step, subject } of failure.attempts) {
    // If a file has exactly that name, the id is not a typo and only a `map` entry is missing.
    const isSpelledCorrectly = step === 'id' && index.hasFileNamedBy(reference, subject);
    const more = step === 'id' ? guessIds(subject, index) : guessPaths(subject, index, history);
    guesses.push(...more.filter(({ cost }) => !isSpelledCorrectly || cost < COST.typo));
  }
  if (!hasScheme(relative)) {
    const oldReferrerPath = history.findOldPath(referrer);
    const oldTargetPath = oldReferrerPath === undefined ? undefined : joinPath(getDirectory(oldReferrerPath), written);
    if (oldTargetPath !== undefined)
      guesses.push(createGuess({ path: history.findNewPath(oldTargetPath) ?? oldTargetPath }, COST.known));
    guesses.push(
      ...guessFromAncestorDirectories(written, referrer),
      ...guessIds(resolveUri(relative, RELATIVE_ID_BASE), index),
    );
    const [base = ''] = owner.resource.bases;
    const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
    for (let levels = 0; !isFileUri(base) && levels < base.split('/').length - 3; levels++) {
      guesses.push(createGuess({ id: resolveUri('../'.repeat(levels) + bare, base) }, COST.layout));
    }
  }
  const sameNamed = index
    .findFilesNamed(getBaseName(written))
    .filter((path) => path !== referrer)
    .map((path) => ({ path, distance: computeDirectoryDistance(path, referrer) }));
  for (const { path, distance } of sameNamed.sort((a, b) => a.distance - b.distance).slice(0, MAX_SAME_NAME)) {
    guesses.push(createGuess({ path }, COST.far + distance / 100, false));
  }
  for (const id of index.findIdsNamed(getBaseName(written)).slice(0, MAX_SAME_NAME))
    if (!owner.resource.ids.includes(id)) guesses.push(createGuess({ id }, COST.far, false));
  return guesses;
}
