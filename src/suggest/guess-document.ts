// Other readings of an address that leads to no document.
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

/** The same path from each folder above the referrer: a wrong number of `../`, or a path from the root. */
function guessFromAncestorDirectories(written: string, referrer: string): Guess<PathOrId>[] {
  const [lead = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
  const climbed = lead.split('../').length - 1;
  const folders = listParentDirectories(referrer);
  const meant = written.startsWith('/') ? folders.length - 1 : climbed;
  return folders.map((folder, up) =>
    createGuess({ path: joinPath(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100),
  );
}

function guessPaths(path: string, known: SuggestionIndex, history: History): Guess<PathOrId>[] {
  const renamed = history.findNewPath(path);
  const stem = stripExtension(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : stripExtension(path);
  return [
    ...(renamed === undefined ? [] : [createGuess({ path: renamed }, COST.known)]),
    ...[stem, path].flatMap((start) =>
      IMPLIED_EXTENSIONS.map((extension) => createGuess({ path: start + extension }, COST.layout)),
    ),
    ...known
      .getPathTree()
      .findSimilar(path)
      .map((like) => createTypoGuess({ path: like.name }, like)),
  ];
}

function guessIds(uri: string, known: SuggestionIndex): Guess<PathOrId>[] {
  const stem = stripExtension(uri);
  return [
    ...IMPLIED_EXTENSIONS.map((extension) => createGuess({ id: stem + extension }, COST.layout)),
    ...known
      .getIdTree()
      .findSimilar(uri)
      .map((like) => createTypoGuess({ id: like.name }, like)),
  ];
}

export function guessDocuments(
  reference: WrittenReference,
  address: string,
  failure: Failure,
  known: SuggestionIndex,
  history: History,
): Guess<PathOrId>[] {
  if (failure.code === 'case-mismatch') return [createGuess({ path: failure.path }, COST.known)];
  if (!('attempts' in failure)) return [];
  const { owner } = reference;
  const referrer = getDocument(owner).path;
  const relative = stripRelativeFileScheme(address);
  const written = percentDecode(relative) ?? relative;
  const guesses: Guess<PathOrId>[] = [];
  for (const { step, subject } of failure.attempts) {
    // A file of exactly that name says that the id is right, and that only a `map` entry is missing.
    const isSpeltRight = step === 'id' && known.proposeMapEntry(reference, subject) !== undefined;
    const more = step === 'id' ? guessIds(subject, known) : guessPaths(subject, known, history);
    guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
  }
  if (!hasScheme(relative)) {
    const formerly = history.findOldPath(referrer);
    const before = formerly === undefined ? undefined : joinPath(getDirectory(formerly), written);
    if (before !== undefined) guesses.push(createGuess({ path: history.findNewPath(before) ?? before }, COST.known));
    guesses.push(
      ...guessFromAncestorDirectories(written, referrer),
      ...guessIds(resolveUri(relative, RELATIVE_ID_BASE), known),
    );
    const [base = ''] = owner.resource.bases;
    const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
    for (let up = 0; !isFileUri(base) && up < base.split('/').length - 3; up++) {
      guesses.push(createGuess({ id: resolveUri('../'.repeat(up) + bare, base) }, COST.layout));
    }
  }
  const namesakes = known
    .findFilesNamed(getBaseName(written))
    .filter((path) => path !== referrer)
    .map((path) => ({ path, away: computeDirectoryDistance(path, referrer) }));
  for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MAX_SAME_NAME)) {
    guesses.push(createGuess({ path }, COST.far + away / 100, false));
  }
  for (const id of known.findIdsNamed(getBaseName(written)).slice(0, MAX_SAME_NAME))
    if (!owner.resource.ids.includes(id)) guesses.push(createGuess({ id }, COST.far, false));
  return guesses;
}
