// Measures how similar two names or paths are, ignoring letter case and separators.
import { distance } from 'fastest-levenshtein';

/** `parseHTTPHeader_v2` -> `['parse', 'http', 'header', 'v2']`. */
export function splitWords(name: string): string[] {
  if (/^[a-z\d]+$/.test(name)) return [name];
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** Common substrings shorter than this occur by chance. */
const MIN_RUN_LENGTH = 3;
/** Longer names are machine-generated. Only their end is compared, to save time. */
const MAX_NAME_LENGTH = 120;

function findLongestCommonRun(a: string, b: string): { offsetA: number; offsetB: number; length: number } {
  let best = { offsetA: 0, offsetB: 0, length: 0 };
  for (let offsetA = 0; offsetA + best.length < a.length; offsetA++) {
    while (offsetA + best.length < a.length) {
      const offsetB = b.indexOf(a.slice(offsetA, offsetA + best.length + 1));
      if (offsetB < 0) break;
      best = { offsetA, offsetB, length: best.length + 1 };
    }
  }
  return best;
}

/** Counts the letters in substrings that both strings contain, in any order. */
function countSharedLetters(a: string, b: string): number {
  const { offsetA, offsetB, length } = findLongestCommonRun(a, b);
  if (length < MIN_RUN_LENGTH) return 0;
  // The two strings get different gap markers, so that no later match spans a removed substring.
  const removeRun = (text: string, offset: number, gap: string): string =>
    text.slice(0, offset) + gap + text.slice(offset + length);
  return length + countSharedLetters(removeRun(a, offsetA, '<'), removeRun(b, offsetB, '>'));
}

/** From 0 to 1. Adding or dropping part of a name keeps it more similar than replacing that part does. */
export function computeNameSimilarity(left: string, right: string): number {
  const [a = '', b = ''] = [left, right].map((name) => splitWords(name.slice(-MAX_NAME_LENGTH)).join(''));
  if (left === right) return 1;
  if (a === b) return a === '' ? 0 : 0.98;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  const shared = countSharedLetters(a, b);
  const byRuns = shared === 0 ? 0 : 0.55 * (shared / shorter) ** 2 + 0.4 * (shared / longer);
  const byEdits = 1 - (2 * distance(a, b)) / Math.max(longer, 1);
  return Math.max(byRuns, 0.95 * byEdits);
}

/** From 0 to 1: the share of their segments that two paths have in common, the last ones counting most. */
export function computePathSimilarity(left: readonly string[], right: readonly string[]): number {
  if (left.length + right.length === 0) return 1;
  const unmatched = [...right];
  for (const segment of left) {
    const index = unmatched.indexOf(segment);
    if (index >= 0) unmatched.splice(index, 1);
  }
  const shared = right.length - unmatched.length;
  const last = computeNameSimilarity(left.at(-1) ?? '', right.at(-1) ?? '');
  return 0.7 * ((2 * shared) / (left.length + right.length)) + 0.3 * last;
}

/** True if each name has a word that the other lacks, like `get_loan` and `renew_loan`. These name different things. */
export function differsByWholeWord(left: string, right: string): boolean {
  const listUniqueWords = (name: string, other: string): string[] =>
    splitWords(name).filter((word) => !splitWords(other).join('').includes(word));
  const [onlyLeft, onlyRight] = [listUniqueWords(left, right).join(''), listUniqueWords(right, left).join('')];
  return onlyLeft !== '' && onlyRight !== '' && computeNameSimilarity(onlyLeft, onlyRight) < 0.5;
}
