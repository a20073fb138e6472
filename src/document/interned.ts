/** V8 has the one copy of a name for as long as it is in use, so this table may stay small enough to die young. */
const MOST_KEPT = 256;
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

/** Saves cutting a string out and looking it up, which is a fifth of parsing. A slot holds the last that fell into it. */
const recent = new Array<string>(1024).fill('');

export function internedSlice(text: string, start: number, end: number): string {
  const length = end - start;
  const mixed =
    ((text.charCodeAt(start) * 31 + text.charCodeAt(end - 1)) * 31 + text.charCodeAt(end - (length >> 2) - 1)) * 31;
  const slot = (mixed + length) & (recent.length - 1);
  const candidate = recent[slot] ?? '';
  let same = candidate.length === length ? 0 : -1;
  while (same >= 0 && same < length && candidate.charCodeAt(same) === text.charCodeAt(start + same)) same++;
  return same === length ? candidate : (recent[slot] = interned(text.slice(start, end)));
}
