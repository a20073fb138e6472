/** The keywords and common names of a project come early, and fit many times over. */
const MOST_KEPT = 600;
const known = Object.create(null) as Record<string, string | undefined>;
let count = 0;

/**
 * One copy of a key for all its uses. Merely looking it up as a property's name cuts it loose from the text that it was
 * sliced from, and lets V8 compare it by address.
 */
export function interned(key: string): string {
  const copy = known[key];
  if (copy !== undefined || count === MOST_KEPT) return copy ?? key;
  count++;
  return (known[key] = key);
}
