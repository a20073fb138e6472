export function escapeToken(token: string): string {
  return /[~/]/.test(token) ? token.replaceAll('~', '~0').replaceAll('/', '~1') : token;
}

export function formatPointer(tokens: readonly string[]): string {
  return tokens.map((token) => `/${escapeToken(token)}`).join('');
}

export function parsePointer(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1);
  return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}

const UNSAFE_IN_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?]/gu;

/** `['$defs', 'a b']` -> `#/$defs/a%20b`. Escapes only what a URI forbids, so that `$defs` stays readable. */
export function toPointerFragment(tokens: readonly string[]): string {
  return `#${formatPointer(tokens).replace(UNSAFE_IN_FRAGMENT, percentEncode)}`;
}

export function percentEncode(character: string): string {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** Decodes percent-escapes. Returns `undefined` if one is malformed, as in `100%`. */
export function percentDecode(text: string): string | undefined {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
