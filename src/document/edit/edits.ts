// Changes to a file's text that leave every other byte as it was.
import { groupBy } from '../../base/collections.js';
import { SchemaRefError, createUsageError } from '../../base/error.js';
import type { Json } from '../value.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * Applies edits in any order, or returns `undefined` if two overlap. Identical edits are applied once: they occur when
 * YAML aliases lead to the same text twice.
 */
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

/** A member to add to an object. */
export interface NewMember {
  name: string;
  value: Json;
  /** Source lines to use, dedented, with any comments above the key. If unset, `value` is serialized instead. */
  lines?: readonly string[] | undefined;
  /** The comments of a member that has no `lines`. Block YAML gets them above the key; JSON and flow style do not. */
  comments?: readonly string[];
}

/** Computes edits of one file's text, without applying them. `tokens` are the JSON Pointer tokens of a member. */
export interface Editor {
  /** Returns `undefined` if the string is not written at that position, as with a YAML alias. */
  replaceString(tokens: readonly string[], documentNumber: number, text: string): Edit | undefined;
  rename(tokens: readonly string[], name: string): Edit;
  /** Removes a member, with the comment above it. */
  remove(tokens: readonly string[]): Edit;
  /** Returns a member's source lines with its key renamed, so that a move can keep its comments and layout. */
  getMemberLines(tokens: readonly string[], name: string): string[] | undefined;
  /** Adds a member to the object at `parent`, and creates any missing objects on that path. */
  add(parent: readonly string[], member: NewMember): Edit;
  /** Lists each line of each comment in the file, without its markers and the white space around it. */
  listComments(): string[];
}

/** Returns the items of `all` that `others` lacks. An item that is there twice must be matched twice. */
export function subtractItems(all: readonly string[], others: readonly string[]): string[] {
  const unmatched = groupBy(others, (item) => item);
  return all.filter((item) => unmatched.get(item)?.pop() === undefined);
}

export function detectNewline(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function indentLines(lines: readonly string[], indent: string): string[] {
  return lines.map((line) => line && indent + line);
}

/** Splits `text` into lines and removes `indent` from all but the first, which starts after its indentation. */
export function splitAndDedent(text: string, indent: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 && line.startsWith(indent) ? line.slice(indent.length) : line));
}

export function createNotAnObjectError(path: string): SchemaRefError {
  return createUsageError(`The destination in ${path} is not inside an object.`, 'Use a pointer such as #/$defs/name.');
}
