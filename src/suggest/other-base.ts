// Recognizes a file whose paths are written from another directory, as when a script pastes it into the entry.
import { getReferenceText, type Reference } from '../resolve/reference.js';
import { getDocument } from '../resolve/typed-node.js';
import { percentDecode } from '../uri/json-pointer.js';
import { getBaseName, getDirectory, isWithin, joinPath, listParentDirectories } from '../uri/paths.js';
import { hasScheme, splitFragment } from '../uri/uri.js';
import type { SuggestionIndex } from './suggestion-index.js';

/** One broken path is a mistake. It takes more to show a convention. */
const MIN_EXPLAINED = 2;
/** A base explains most of the broken paths, so a few of them are enough to find it. */
const MAX_SAMPLES = 4;
const MAX_CANDIDATES_PER_SAMPLE = 20;

/** Returns the path of a reference if it is relative to its file: `../a%20b.json#/x` -> `../a b.json`. */
export function getRelativePathOf(reference: Reference): string | undefined {
  const [address] = splitFragment(getReferenceText(reference));
  if (address === '' || address.startsWith('/') || hasScheme(address) || reference.kind === 'example') return undefined;
  return percentDecode(address) ?? address;
}

/** Lists the directories from which `path` leads to an existing file. */
function listBasesFor(path: string, index: SuggestionIndex): string[] {
  const descent = joinPath(path).replace(/^(?:\.\.\/)+/, '');
  const files = index.findFilesNamed(getBaseName(path)).filter((file) => `/${file}`.endsWith(`/${descent}`));
  return files.slice(0, MAX_CANDIDATES_PER_SAMPLE).flatMap((file) => {
    const top = joinPath(file.slice(0, -descent.length));
    if (descent === joinPath(path)) return [top];
    const below = index.getDirectories().filter((base) => isWithin(base, top) && joinPath(base, path) === file);
    return below.slice(0, MAX_CANDIDATES_PER_SAMPLE);
  });
}

/**
 * Given the references of one file, returns a directory from which most of its broken paths would resolve, and from
 * which each path that works would still lead to a file.
 */
export function findOtherBase(references: readonly Reference[], index: SuggestionIndex): string | undefined {
  const broken: string[] = [];
  const working: string[] = [];
  for (const reference of references) {
    const { outcome } = reference;
    const path = getRelativePathOf(reference);
    if (path === undefined) continue;
    if ('attempts' in outcome) broken.push(path);
    else if (reference.kind !== 'mapping') working.push(path);
  }
  const [first] = references;
  if (!first || broken.length < MIN_EXPLAINED) return undefined;
  const file = getDocument(first.owner).path;
  const samples = [...new Set(broken)].slice(0, MAX_SAMPLES);
  const candidates = new Set([...listParentDirectories(file), ...samples.flatMap((path) => listBasesFor(path, index))]);
  candidates.delete(getDirectory(file));
  return [...candidates].find((base) => {
    const resolves = (path: string): boolean => index.registry.store.locate(joinPath(base, path)).status === 'file';
    const explained = working.every(resolves) ? broken.filter(resolves).length : 0;
    return explained >= MIN_EXPLAINED && explained > broken.length / 2;
  });
}
