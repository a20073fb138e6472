import { toUnicodeEscape } from '../document/encoding.js';

/* eslint-disable-next-line no-control-regex -- finding them is the point */
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Shows control characters as escapes, so that text from a file cannot control a terminal or start a new line. */
export function escapeUnprintable(text: string): string {
  const escaped = text.replace(UNPRINTABLE, toUnicodeEscape);
  // A GitHub runner obeys `##[command]` anywhere in a line of its log.
  return escaped.replaceAll('##[', '##\\[');
}
