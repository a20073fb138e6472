// Finds the names that a mistyped one may have been meant as.
import { distance } from 'fastest-levenshtein';
import { getOrInsert } from '../base/collections.js';
import { NameIndex } from './name-index.js';

export interface SimilarName {
  name: string;
  /** 0 for letter case alone, else the number of edits. */
  edits: number;
  /** Whether it is too slight a difference to be a name of its own, as `v2` beside `v1` would be. */
  isSlip: boolean;
}

const MIN_LENGTH_FOR_ONE_EDIT = 3;
const MIN_LENGTH_FOR_TWO_EDITS = 6;
const MIN_LENGTH_FOR_TYPO = 5;

/** What is left of the two once their common start and end are taken away. */
function trimCommonEnds(a: string, b: string): [string, string, start: number] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let end = 0;
  while (end < shorter - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}

/** At the edge of a word one letter makes a name of its own: `Orders`, `uint64`, `PointY`, `Employer`. */
function isInsideWord(name: string, start: number, length: number): boolean {
  return /[a-z]/i.test(name[start - 1] ?? '') && /[a-z]/.test(name[start + length] ?? '');
}

/** A letter typed twice, or a double letter typed once. */
function isDoubling(written: string, name: string, start: number): boolean {
  const longer = written.length > name.length ? written : name;
  return written.length !== name.length && longer[start] === longer[start - 1];
}

export function findSimilarNames(written: string, names: Iterable<string>): SimilarName[] {
  const lower = written.toLowerCase();
  const found: SimilarName[] = [];
  for (const name of names) {
    if (Math.abs(name.length - written.length) > 2 || name === written) continue;
    const [mine, theirs, start] = trimCommonEnds(lower, name.toLowerCase());
    const swapped = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
    const edits = swapped ? 1 : distance(mine, theirs);
    const stem = name.replace(/\.\w+$/, '').length;
    if (edits > (stem >= MIN_LENGTH_FOR_TWO_EDITS ? 2 : name.length >= MIN_LENGTH_FOR_ONE_EDIT ? 1 : 0)) continue;
    found.push({
      name,
      edits,
      isSlip:
        edits === 0 ||
        (edits === 1 &&
          stem >= MIN_LENGTH_FOR_TYPO &&
          !/\d/.test(mine + theirs) &&
          (swapped || isInsideWord(name, start, theirs.length) || isDoubling(lower, name, start))),
    });
  }
  return found.sort((a, b) => a.edits - b.edits);
}

/** The nearest of a few names, however far, for "did you mean". */
export function findNearestName(written: string, names: readonly string[]): string | undefined {
  const away = (name: string): number => distance(written.toLowerCase(), name.toLowerCase());
  return [...names].sort((a, b) => away(a) - away(b))[0];
}

interface Branch {
  children: Map<string, Branch>;
  isName: boolean;
}

/** Paths or URIs, searchable for those that differ from a given one in a single segment. */
export class NameTree {
  private readonly root: Branch = { children: new Map(), isName: false };
  private readonly cache = new Map<string, SimilarName[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const grow = (branch: Branch, segment: string): Branch =>
        getOrInsert(branch.children, segment, () => ({ children: new Map(), isName: false }));
      name.split('/').reduce(grow, this.root).isName = true;
    }
  }

  findSimilar(written: string): SimilarName[] {
    return getOrInsert(this.cache, written, () => {
      const segments = written.split('/');
      const found: SimilarName[] = [];
      let branch: Branch | undefined = this.root;
      for (const [at, segment] of segments.entries()) {
        if (!branch) break;
        const rest = segments.slice(at + 1);
        for (const likeness of findSimilarKeys(segment, branch.children)) {
          const end = [likeness.name, ...rest].reduce<Branch | undefined>(
            (inner, key) => inner?.children.get(key),
            branch,
          );
          if (end?.isName)
            found.push({ ...likeness, name: [...segments.slice(0, at), likeness.name, ...rest].join('/') });
        }
        branch = branch.children.get(segment);
      }
      return found;
    });
  }
}

/** Up to this many, every key is compared. */
const MAX_KEYS_SCANNED = 1000;
const keyIndexes = new WeakMap<ReadonlyMap<string, unknown>, NameIndex<string>>();

export function findSimilarKeys(written: string, map: ReadonlyMap<string, unknown>): SimilarName[] {
  if (map.size <= MAX_KEYS_SCANNED) return findSimilarNames(written, map.keys());
  const index = getOrInsert(keyIndexes, map, () => new NameIndex(map.keys(), (key) => key));
  return findSimilarNames(written, index.findSimilar(written).flat());
}
