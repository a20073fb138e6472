// A look at a file's text that tells whether it is worth parsing.
import { once } from '../../base/collections.js';
import { getKeywords } from '../../dialects/keywords.js';

export const MENTIONS_REFERENCE = 1;
export const MENTIONS_ID = 2;
/** `id` without a `$schema` that makes it one: it may be a draft-04 id, and is far more often something else. */
export const MENTIONS_BARE_ID = 4;
/** No reason to check a file, but one to look there for a definition that a reference has lost. */
export const MENTIONS_DEFINITIONS = 8;

/** As a key, so that a Helm template's `$id := 1` is not one. A quoted word counts even if its colon is missing. */
const createKeyPattern = (words: string): RegExp =>
  new RegExp(`(?:${words})(?:["']|[ \\t]*:(?!=)|[ \\t]*\\r?\\n[ \\t]*:)`);
const getReferencePatterns = once(() => {
  const keys = [...getKeywords().references];
  const afterDollar = keys.filter((key) => key.startsWith('$')).map((key) => key.slice(1));
  const words = keys.filter((key) => !key.startsWith('$'));
  return [
    createKeyPattern(`(?:\\$|\\\\u0024)(?:${afterDollar.join('|')})`),
    new RegExp(`(?:${words.join('|')})["']?\\s*:`),
  ];
});
/** From OpenAPI 3.2, the key of a security requirement may be a URI. */
const SCHEME_BY_URI = /openapi["']?\s*:\s*["']?3\.[2-9]/;
const ID = createKeyPattern('(?:\\$|\\\\u0024)(?:id|self)');
const BARE_ID = /id(?<![^\s{,"']id)["']?[ \t]*:/;
const DEFINITIONS = /\$defs|definitions|components|\$anchor/;
const OLD_DRAFT = /json-schema\.org\\?\/draft-0[34]/;

export function scanText(text: string): number {
  let mentions =
    getReferencePatterns().some((pattern) => pattern.test(text)) ||
    (text.includes('security') && SCHEME_BY_URI.test(text))
      ? MENTIONS_REFERENCE
      : 0;
  if (ID.test(text)) mentions |= MENTIONS_ID;
  else if (BARE_ID.test(text)) mentions |= OLD_DRAFT.test(text) ? MENTIONS_ID : MENTIONS_BARE_ID;
  return mentions === 0 && DEFINITIONS.test(text) ? MENTIONS_DEFINITIONS : mentions;
}
