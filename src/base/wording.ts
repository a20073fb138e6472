const MAX_QUOTE_LENGTH = 300;

export function shorten(text: string): string {
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** `1234567` -> `1,234,567`. Avoids `toLocaleString`, which would add 15 ms to every run to load ICU. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `['a', 'b', 'c']` with `maxItems` 2 -> `a, b and 1 more`. */
export function formatShortList(items: readonly string[], maxItems = 6): string {
  const more = items.length - maxItems;
  return items.slice(0, maxItems).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
