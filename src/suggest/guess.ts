/** How likely each kind of mistake is; the lowest comes first. */
export const COST = { known: 0, syntax: 1, layout: 2, elsewhere: 4, typo: 5, far: 9 } as const;

/** One reading of a part of a broken reference. It has not been tried yet. */
export interface Guess<Value> {
  value: Value;
  cost: number;
  /** Whether it may be applied unasked, if it has no rival. */
  safe: boolean;
}

export function createGuess<Value>(value: Value, cost: number, safe = true): Guess<Value> {
  return { value, cost, safe };
}

export function createTypoGuess<Value>(
  value: Value,
  { edits, isSlip }: { edits: number; isSlip: boolean },
): Guess<Value> {
  return createGuess(value, edits === 0 ? COST.layout : COST.typo + edits - 1, isSlip);
}
