// How alike two names are by their words, whatever their letter case and separators.
import { distance } from 'fastest-levenshtein';

export function splitWords(name: string): string[] {
  if (/^[a-z\d]+$/.test(name)) return [name];
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** Shorter runs of letters agree by chance. */
const MIN_RUN_LENGTH = 3;
/** Longer names are generated, and would only cost time. */
const MAX_NAME_LENGTH = 120;

function findLongestCommonRun(a: string, b: string): { inA: number; inB: number; length: number } {
  let best = { inA: 0, inB: 0, length: 0 };
  for (let inA = 0; inA + best.length < a.length; inA++) {
    for (let inB; inA + best.length < a.length && (inB = b.indexOf(a.slice(inA, inA + best.length + 1))) >= 0;)
      best = { inA, inB, length: best.length + 1 };
  }
  return best;
}

/** How many letters lie in runs that both have, in any order. */
function countSharedLetters(a: string, b: string): number {
  const { inA, inB, length } = findLongestCommonRun(a, b);
  if (length < MIN_RUN_LENGTH) return 0;
  const without = (text: string, at: number, gap: string): string => text.slice(0, at) + gap + text.slice(at + length);
  return length + countSharedLetters(without(a, inA, '<'), without(b, inB, '>'));
}

/** From 0 to 1. A name that only gained or lost something is closer than one in which something was exchanged. */
export function computeNameSimilarity(left: string, right: string): number {
  const [a = '', b = ''] = [left, right].map((name) => splitWords(name.slice(-MAX_NAME_LENGTH)).join(''));
  if (a === b) return left === right ? 1 : a === '' ? 0 : 0.98;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  const shared = countSharedLetters(a, b);
  const byRuns = shared === 0 ? 0 : 0.55 * (shared / shorter) ** 2 + 0.4 * (shared / longer);
  const byEdits = 1 - (2 * distance(a, b)) / Math.max(longer, 1);
  return Math.max(byRuns, 0.95 * byEdits);
}

/** From 0 to 1: the share of their segments that two paths have in common, the last ones counting most. */
export function computePathSimilarity(left: readonly string[], right: readonly string[]): number {
  if (left.length + right.length === 0) return 1;
  const others = [...right];
  const shared = left.filter((segment) => others.includes(segment) && others.splice(others.indexOf(segment), 1));
  const last = computeNameSimilarity(left.at(-1) ?? '', right.at(-1) ?? '');
  return 0.7 * ((2 * shared.length) / (left.length + right.length)) + 0.3 * last;
}

/** Whether each name has a word that the other lacks, as `get_loan` and `renew_loan` do. Those are two things. */
export function differsByWholeWord(left: string, right: string): boolean {
  const ownWords = (name: string, other: string): string[] =>
    splitWords(name).filter((word) => !splitWords(other).join('').includes(word));
  const [mine, theirs] = [ownWords(left, right).join(''), ownWords(right, left).join('')];
  return mine !== '' && theirs !== '' && computeNameSimilarity(mine, theirs) < 0.5;
}
