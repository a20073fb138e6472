import { onTestFailed } from 'vitest';

function wholeNumberIn(name, least) {
  const text = process.env[name];
  if (!text) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < least) throw new Error(`${name} must be a whole number from ${least} up.`);
  return Number(text);
}

const SEED = wholeNumberIn('SCHEMA_REF_SEED', 0) ?? 0;
export const FUZZ = wholeNumberIn('SCHEMA_REF_FUZZ', 1);

/**
 * A generator (a 32-bit Weyl sequence through an integer hash) for the running test, whose failures then name the seed.
 * `stream` keeps the cases of one test apart from those of another.
 */
export function seeded(stream) {
  onTestFailed(({ task }) => {
    const settings = `SCHEMA_REF_SEED=${SEED}${FUZZ ? ` SCHEMA_REF_FUZZ=${FUZZ}` : ''}`;
    for (const error of task.result.errors) error.message += `\nTo repeat this run, set ${settings}`;
  });
  let state = stream + Math.imul(SEED, 0x85ebca6b);
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (bound) => Math.floor(next() * bound);
  return {
    below,
    chance: (probability) => next() < probability,
    pick: (items) => items[below(items.length)],
    several: (most, create) => Array.from({ length: below(most + 1) }, (_, index) => create(index)),
  };
}

/** How many cases a property test tries, or must reach. SCHEMA_REF_FUZZ multiplies it, for a longer run. */
export function rounds(usual) {
  return usual * (FUZZ ?? 1);
}

/** One in every `step` items, and under SCHEMA_REF_FUZZ all of them. */
export function sample(items, step) {
  return FUZZ ? items : items.filter((_, at) => at % step === 0);
}
