// Scans a file's text for keywords, so that files without references or ids need not be parsed.
import { once } from '../../base/collections.js';
import { getKeywords } from '../../dialects/keywords.js';

export const MENTIONS_REFERENCE = 1;
export const MENTIONS_ID = 2;
/** An `id` key without a draft-03 or draft-04 `$schema`. It may be a schema's id, but is usually something else. */
export const MENTIONS_BARE_ID = 4;
/** The file need not be checked, but is searched when suggesting where a missing definition went. */
export const MENTIONS_DEFINITIONS = 8;

/** Matches the words as keys: `$id:`, but not Helm's `$id := 1`. A quoted word matches even if its colon is missing. */
const createKeyPattern = (words: string): RegExp =>
  new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`, 'g');
const getReferencePatterns = once(() => {
  const keys = [...getKeywords().references];
  const afterDollar = keys.filter((key) => key.startsWith('$')).map((key) => key.slice(1));
  const words = keys.filter((key) => !key.startsWith('$'));
  return [
    createKeyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join('|')})`),
    new RegExp(`(?:${words.join('|')})["']?\\s*:`, 'g'),
  ];
});
/** From OpenAPI 3.2, the key of a security requirement may be a URI. */
const SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
const ID = createKeyPattern('(?:\\$|\\\\u0024)(?:id|self)');
const BARE_ID = /id(?<![^\s{,"']id)["']?[ \t]*:/;
const DEFINITIONS = /\$defs|definitions|components|\$anchor/;
const OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;

/** The start of a line up to a comment, in YAML, JSONC or a template. A `#` after a quote may be inside a string. */
const COMMENT_START = /^[ \t]*\/\/|^(?:[^'"]*[ \t])?#|\{\{-? ?\/\*(?!.*\*\/)|\{\{!(?!.*\}\})|\{#(?!.*#\})/;
/** A longer line is minified, and is not searched for a comment. */
const MAX_COMMENT_LINE_LENGTH = 500;

/** True if `pattern` matches anywhere outside a comment. */
function matchesCode(pattern: RegExp, text: string): boolean {
  for (const { index } of text.matchAll(pattern)) {
    const before = text.slice(Math.max(index - MAX_COMMENT_LINE_LENGTH, 0), index);
    const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    if (lineStart === 0 && before.length < index) return true;
    if (!COMMENT_START.test(before.slice(lineStart))) return true;
  }
  return false;
}

/** Returns the `MENTIONS_` flags of a text. `MENTIONS_DEFINITIONS` is set only if no other flag is. */
export function scanText(text: string): number {
  const mentionsReference =
    getReferencePatterns().some((pattern) => matchesCode(pattern, text)) ||
    (text.includes('security') && SCHEME_BY_URI.test(text));
  let flags = mentionsReference ? MENTIONS_REFERENCE : 0;
  if (matchesCode(ID, text)) flags |= MENTIONS_ID;
  else if (BARE_ID.test(text)) flags |= OLD_DRAFT.test(text) ? MENTIONS_ID : MENTIONS_BARE_ID;
  return flags === 0 && DEFINITIONS.test(text) ? MENTIONS_DEFINITIONS : flags;
}
