/**
 * The cost of each kind of guess. A lower cost means a likelier mistake.
 * - `known`: git or the file system shows the fix, as for a rename or the wrong letter case.
 * - `syntax`: punctuation or escaping.
 * - `layout`: the wrong directory, extension or definitions keyword.
 * - `elsewhere`: the same fragment in another file or resource.
 * - `typo`: a similar name.
 * - `far`: a file or an id with the same name, anywhere in the project.
 */
export const COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 } as const;

/** A possible replacement for a part of a broken reference. It has not been resolved yet. */
export interface Guess<Value> {
  value: Value;
  cost: number;
  /** True if `--fix` may apply the guess, provided that no other guess competes with it. */
  isSafe: boolean;
}

export function createGuess<Value>(value: Value, cost: number, isSafe = true): Guess<Value> {
  return { value, cost, isSafe };
}

export function createTypoGuess<Value>(
  value: Value,
  { edits, isClearTypo }: { edits: number; isClearTypo: boolean },
): Guess<Value> {
  return createGuess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isClearTypo);
}
