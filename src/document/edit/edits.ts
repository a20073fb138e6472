// Changes to a file's text that leave every other byte as it was.
import type { Format } from '../content.js';
import type { SourceMap } from '../positions.js';
import type { Span } from '../syntax.js';
import { typedScalar } from '../yaml-scalar.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Safe without quotes in block and in flow style. */
const PLAIN_YAML = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;

/** `text` as a scalar, in the quotes of the one that it replaces. */
export function scalarLike(old: string, text: string, format: Format | 'text'): string {
  if (format === 'json' || old.startsWith('"')) {
    const quoted = JSON.stringify(text);
    return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
  }
  const plain = !old.startsWith("'") && PLAIN_YAML.test(text) && typeof typedScalar(text) === 'string';
  return plain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** `undefined` where the value is not written at that place: an alias, or text folded over several lines. */
export function replaceString(sourceMap: SourceMap, { start, end }: Span, old: string, text: string): Edit | undefined {
  const written = sourceMap.decoded.text.slice(start, end);
  if (/^["']/.test(written) || written === old)
    return { start, end, text: scalarLike(written, text, sourceMap.content().format) };
  const offset = old === '' ? -1 : written.indexOf(old);
  const isBlock = offset >= 0 && written.trim() === old;
  return isBlock ? { start: start + offset, end: start + offset + old.length, text } : undefined;
}

/** The edit that YAML aliases ask for twice is made once. `undefined` if edits contradict each other. */
export function applyEdits(text: string, edits: readonly Edit[]): string | undefined {
  let result = '';
  let last: Edit | undefined;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (last?.start === edit.start && last.end === edit.end && last.text === edit.text) continue;
    if (last && edit.start < last.end) return undefined;
    result += text.slice(last?.end ?? 0, edit.start) + edit.text;
    last = edit;
  }
  return result + text.slice(last?.end ?? 0);
}
