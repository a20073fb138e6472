/** The keywords and common names of any project fit many times over. */
const MOST_KEPT = 8192;
let known = Object.create(null) as Record<string, string | undefined>;
let count = 0;

/**
 * One copy of a key for all its uses. As a property's name it is also cut loose from the text that it was sliced from,
 * and V8 can compare it by address.
 */
export function interned(key: string): string {
  const copy = known[key];
  if (copy !== undefined) return copy;
  if (++count % MOST_KEPT === 0) known = Object.create(null) as typeof known;
  return (known[key] = key);
}
