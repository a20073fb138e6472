// Formats the settings of the config that `init` writes, each under a comment with its reason.
import { groupBy } from '../base/collections.js';
import { formatFlowValue, formatSetting } from '../base/hint.js';
import type { Config } from './types.js';

export interface ExplainedAddition {
  addition: Config;
  /** Written as a comment above the addition. */
  reason?: string | undefined;
  /** True to write the addition commented out, for the user to decide. */
  isUnproven?: boolean;
}

interface Member extends Omit<ExplainedAddition, 'addition'> {
  key: string;
  value: unknown;
}

function formatComment(reason: string | undefined): string[] {
  const sentences = reason?.split(/(?<=\.) (?=[A-Z"\d])/) ?? [];
  return sentences.map((sentence) => `# ${escapeLineBreaks(sentence).replace(/\.?$/, '.')}`);
}

function escapeLineBreaks(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

function commentOut(lines: readonly string[]): string[] {
  return lines.map((line) => `# ${line}`);
}

/** Writes an item on one line, or with a line for each member if it has a map such as the `names` of an output. */
function formatItem(item: unknown): string[] {
  if (typeof item !== 'object' || item === null || !('names' in item)) return [`- ${formatFlowValue(item)}`];
  const { names, ...rest } = item;
  const lines = [
    ...formatEntries(rest),
    'names:',
    ...formatEntries(Object(names) as object).map((line) => `  ${line}`),
  ];
  return lines.map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
}

/** Returns the lines of an array's items or an object's members, without indentation. */
function formatEntries(value: object): string[] {
  if (Array.isArray(value)) return value.flatMap(formatItem);
  return Object.entries(value).map(([key, item]: [string, unknown]) => formatSetting({ [key]: item }));
}

function formatKey(key: string, members: readonly Member[]): string[] {
  const entries = members.flatMap(({ value, reason, isUnproven }) => {
    if (typeof value !== 'object' || value === null) return [];
    const lines = formatEntries(value);
    return [...formatComment(reason), ...(isUnproven ? commentOut(lines) : lines)];
  });
  // A key with only comments under it counts as empty, so removing the `#` of one entry is enough to use it.
  if (entries.length > 0) return [`${key}:`, ...entries.map((line) => `  ${line}`)];
  const chosen = members.findLast(({ isUnproven }) => !isUnproven) ?? members[0];
  const lines = [formatSetting({ [key]: chosen?.value })];
  return [...formatComment(chosen?.reason), ...(chosen?.isUnproven ? commentOut(lines) : lines)];
}

/** Returns lines of block YAML, with an empty line before each key. Additions to the same key are merged. */
export function formatConfigBlock(additions: readonly ExplainedAddition[]): string[] {
  const members = additions.flatMap(({ addition, ...rest }) =>
    Object.entries(addition).map(([key, value]: [string, unknown]): Member => ({ key, value, ...rest })),
  );
  return [...groupBy(members, ({ key }) => key)].flatMap(([key, group]) => ['', ...formatKey(key, group)]);
}
