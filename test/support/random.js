/** A seeded generator (a 32-bit Weyl sequence through an integer hash), so that every run sees the same cases. */
export function seeded(seed) {
  let state = seed;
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

/** How many cases a property test tries. SCHEMA_REF_FUZZ multiplies it, for a longer run. */
export function rounds(usual) {
  return usual * Number(process.env.SCHEMA_REF_FUZZ ?? 1);
}
