// Changes to a file's text that leave every other byte as it was.
import { SchemaRefError, createUsageError } from '../../base/error.js';
import type { Json } from '../value.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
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

/** A member on its way into an object. */
export interface NewMember {
  name: string;
  value: Json;
  /** Its own text, from the key on and without its margin, if that is to be kept. */
  lines?: readonly string[] | undefined;
}

/** Works out edits of one file's text. Members are named by the keys that lead to them. */
export interface Editor {
  /** `undefined` where the string is not written at that place, as with an alias. */
  replaceString(tokens: readonly string[], documentNumber: number, text: string): Edit | undefined;
  rename(tokens: readonly string[], name: string): Edit;
  remove(tokens: readonly string[]): Edit;
  /** The member's lines under another name, so that its comments and its layout can move with it. */
  getMemberLines(tokens: readonly string[], name: string): string[] | undefined;
  /** Adds a member to the object at `parent`, and any objects on the way that are missing. */
  add(parent: readonly string[], member: NewMember): Edit;
}

export function detectNewline(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function indentLines(lines: readonly string[], margin: string): string[] {
  return lines.map((line) => line && margin + line);
}

/** The lines of `text`, whose first has lost its margin already. */
export function splitAndDedent(text: string, margin: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, at) => (at > 0 && line.startsWith(margin) ? line.slice(margin.length) : line));
}

export function createNotAnObjectError(path: string): SchemaRefError {
  return createUsageError(`The new place in ${path} is not inside an object.`, 'Name a place such as #/$defs/name.');
}
