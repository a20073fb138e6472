// Other readings of an address that leads to no document.
import { folderOf, foldersAbove, joinPath, nameOf, withoutExtension } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, isFileUri, resolveUri } from '../uri/uri.js';
import { AS_WRITTEN } from '../resolve/document-index.js';
import { withoutFileScheme } from '../resolve/lookup.js';
import { IMPLIED_EXTENSIONS } from '../resolve/prefix-map.js';
import type { Failure, WrittenReference } from '../resolve/reference.js';
import { documentOf } from '../resolve/typed-node.js';
import { COST, guess, typoGuess, type Guess } from './guess.js';
import type { History } from './history.js';
import { distanceBetween, type Candidate, type SuggestionIndex } from './suggestion-index.js';

/** Beyond this many files of one name, only the nearest are worth trying. */
const MOST_NAMESAKES = 20;

/** The same path from each folder above the referrer: a wrong number of `../`, or a path from the root. */
function fromOtherFolders(written: string, referrer: string): Guess<Candidate>[] {
  const [lead = ''] = /^(?:\.{0,2}\/)*/.exec(written) ?? [];
  const climbed = lead.split('../').length - 1;
  const folders = foldersAbove(referrer);
  const meant = written.startsWith('/') ? folders.length - 1 : climbed;
  return folders.map((folder, up) =>
    guess({ path: joinPath(folder, written.slice(lead.length)) }, COST.layout + Math.abs(up - meant) / 100),
  );
}

function pathGuesses(path: string, known: SuggestionIndex, history: History): Guess<Candidate>[] {
  const renamed = history.newPathOf(path);
  const stem = withoutExtension(path) === path ? path.replace(/\.[a-z]{2,5}$/i, '') : withoutExtension(path);
  return [
    ...(renamed === undefined ? [] : [guess({ path: renamed }, COST.known)]),
    ...[stem, path].flatMap((start) =>
      IMPLIED_EXTENSIONS.map((extension) => guess({ path: start + extension }, COST.layout)),
    ),
    ...known
      .paths()
      .similarTo(path)
      .map((like) => typoGuess({ path: like.name }, like)),
  ];
}

function idGuesses(uri: string, known: SuggestionIndex): Guess<Candidate>[] {
  const stem = withoutExtension(uri);
  return [
    ...IMPLIED_EXTENSIONS.map((extension) => guess({ id: stem + extension }, COST.layout)),
    ...known
      .ids()
      .similarTo(uri)
      .map((like) => typoGuess({ id: like.name }, like)),
  ];
}

export function documentGuesses(
  reference: WrittenReference,
  address: string,
  failure: Failure,
  known: SuggestionIndex,
  history: History,
): Guess<Candidate>[] {
  if (failure.code === 'case-mismatch') return [guess({ path: failure.path }, COST.known)];
  if (!('attempts' in failure)) return [];
  const { holder } = reference;
  const referrer = documentOf(holder).path;
  const relative = withoutFileScheme(address);
  const written = percentDecode(relative) ?? relative;
  const guesses: Guess<Candidate>[] = [];
  for (const { step, subject } of failure.attempts) {
    // A file of exactly that name says that the id is right, and that only a `map` entry is missing.
    const isSpeltRight = step === 'id' && known.mapEntryFor(reference, subject) !== undefined;
    const more = step === 'id' ? idGuesses(subject, known) : pathGuesses(subject, known, history);
    guesses.push(...more.filter(({ cost }) => !isSpeltRight || cost < COST.typo));
  }
  if (!hasScheme(relative)) {
    const formerly = history.oldPathOf(referrer);
    const before = formerly === undefined ? undefined : joinPath(folderOf(formerly), written);
    if (before !== undefined) guesses.push(guess({ path: history.newPathOf(before) ?? before }, COST.known));
    guesses.push(...fromOtherFolders(written, referrer), ...idGuesses(resolveUri(relative, AS_WRITTEN), known));
    const [base = ''] = holder.resource.bases;
    const bare = relative.replace(/^(?:\.{0,2}\/)*/, '');
    for (let up = 0; !isFileUri(base) && up < base.split('/').length - 3; up++) {
      guesses.push(guess({ id: resolveUri('../'.repeat(up) + bare, base) }, COST.layout));
    }
  }
  const namesakes = known
    .filesNamed(nameOf(written))
    .filter((path) => path !== referrer)
    .map((path) => ({ path, away: distanceBetween(path, referrer) }));
  for (const { path, away } of namesakes.sort((a, b) => a.away - b.away).slice(0, MOST_NAMESAKES)) {
    guesses.push(guess({ path }, COST.far + away / 100, false));
  }
  for (const id of known.idsNamed(nameOf(written)).slice(0, MOST_NAMESAKES))
    if (!holder.resource.ids.includes(id)) guesses.push(guess({ id }, COST.far, false));
  return guesses;
}
