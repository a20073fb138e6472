// Finds the existing names that are within a typo of a given name.
import { distance } from 'fastest-levenshtein';
import { getOrInsert } from '../base/collections.js';
import { NameIndex } from './name-index.js';

export interface SimilarName {
  name: string;
  /** The edit distance, ignoring letter case. Swapping two adjacent letters counts as one edit. */
  edits: number;
  /** True if the difference is almost surely a typo (`adress`), and not a different name (`v2` beside `v1`). */
  isClearTypo: boolean;
}

const MIN_LENGTH_FOR_ONE_EDIT = 3;
const MIN_LENGTH_FOR_TWO_EDITS = 6;
const MIN_LENGTH_FOR_TYPO = 5;

/** Removes the common prefix and suffix: `adress`, `address` -> `['', 'd', 2]`, where 2 is the prefix length. */
function trimCommonEnds(a: string, b: string): [string, string, start: number] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let end = 0;
  while (end < shorter - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}

/** True if the edit is inside a word. At the edge, one letter makes a new name: `Orders`, `uint64`, `PointY`. */
function isInsideWord(name: string, start: number, length: number): boolean {
  return /[a-z]/i.test(name[start - 1] ?? '') && /[a-z]/.test(name[start + length] ?? '');
}

/** True if a letter was typed twice, or a double letter once. */
function isDoubling(written: string, name: string, start: number): boolean {
  const longer = written.length > name.length ? written : name;
  return written.length !== name.length && longer[start] === longer[start - 1];
}

export function findSimilarNames(written: string, names: Iterable<string>): SimilarName[] {
  const lower = written.toLowerCase();
  const found: SimilarName[] = [];
  for (const name of names) {
    if (Math.abs(name.length - written.length) > 2 || name === written) continue;
    const [writtenPart, namePart, start] = trimCommonEnds(lower, name.toLowerCase());
    const isSwap = writtenPart.length === 2 && namePart === `${writtenPart[1]}${writtenPart[0]}`;
    const edits = isSwap ? 1 : distance(writtenPart, namePart);
    const stemLength = name.replace(/\.\w+$/, '').length;
    let maxEdits = 0;
    if (stemLength >= MIN_LENGTH_FOR_TWO_EDITS) maxEdits = 2;
    else if (name.length >= MIN_LENGTH_FOR_ONE_EDIT) maxEdits = 1;
    if (edits > maxEdits) continue;
    found.push({
      name,
      edits,
      isClearTypo:
        edits === 0 ||
        (edits === 1 &&
          stemLength >= MIN_LENGTH_FOR_TYPO &&
          !/\d/.test(writtenPart + namePart) &&
          (isSwap || isInsideWord(name, start, namePart.length) || isDoubling(lower, name, start))),
    });
  }
  return found.sort((a, b) => a.edits - b.edits);
}

/** Returns the name with the smallest edit distance, however large, for a "did you mean" hint. */
export function findNearestName(written: string, names: readonly string[]): string | undefined {
  const getDistance = (name: string): number => distance(written.toLowerCase(), name.toLowerCase());
  return [...names].sort((a, b) => getDistance(a) - getDistance(b))[0];
}

interface Branch {
  children: Map<string, Branch>;
  isName: boolean;
}

/** A tree of paths or URIs, for finding those that differ from a given one by a typo in a single segment. */
export class NameTree {
  private readonly root: Branch = { children: new Map(), isName: false };
  private readonly cache = new Map<string, SimilarName[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const getOrAddChild = (branch: Branch, segment: string): Branch =>
        getOrInsert(branch.children, segment, () => ({ children: new Map(), isName: false }));
      name.split('/').reduce(getOrAddChild, this.root).isName = true;
    }
  }

  findSimilar(written: string): SimilarName[] {
    return getOrInsert(this.cache, written, () => {
      const segments = written.split('/');
      const found: SimilarName[] = [];
      let branch: Branch | undefined = this.root;
      for (const [depth, segment] of segments.entries()) {
        if (!branch) break;
        const rest = segments.slice(depth + 1);
        for (const similar of findSimilarKeys(segment, branch.children)) {
          const end = [similar.name, ...rest].reduce<Branch | undefined>(
            (inner, key) => inner?.children.get(key),
            branch,
          );
          if (end?.isName)
            found.push({ ...similar, name: [...segments.slice(0, depth), similar.name, ...rest].join('/') });
        }
        branch = branch.children.get(segment);
      }
      return found;
    });
  }
}

/** Every key of a map up to this size is compared. A larger map gets a `NameIndex`. */
const MAX_KEYS_SCANNED = 1000;
const keyIndexes = new WeakMap<ReadonlyMap<string, unknown>, NameIndex<string>>();

export function findSimilarKeys(written: string, map: ReadonlyMap<string, unknown>): SimilarName[] {
  if (map.size <= MAX_KEYS_SCANNED) return findSimilarNames(written, map.keys());
  const index = getOrInsert(keyIndexes, map, () => new NameIndex(map.keys(), (key) => key));
  return findSimilarNames(written, index.findSimilar(written).flat());
}
