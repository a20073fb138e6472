/** The keywords and common names of any project fit many times over. */
const MOST_KEPT = 8192;
const known = new Map<string, string>();

/** One copy of a key for all its uses, which saves memory and lets V8 compare it by address. */
export function interned(key: string): string {
  let copy = known.get(key);
  if (copy === undefined) {
    if (known.size >= MOST_KEPT) known.clear();
    // As a property's name it is also cut loose from the text that it was sliced from.
    [copy = key] = Object.keys({ __proto__: null, [key]: 0 });
    known.set(copy, copy);
  }
  return copy;
}
