// Formats settings as YAML, for hints and for the config that `init` writes.
import { groupBy } from '../base/collections.js';
import type { Config } from './types.js';

function formatFlowValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatFlowValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(formatFlowMember).join(', ')} }`;
}

function formatFlowMember([key, value]: [string, unknown]): string {
  return `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${formatFlowValue(value)}`;
}

/** Writes one line of flow-style YAML per key: `{ exclude: ['a'] }` -> `exclude: ["a"]`. */
export function formatConfigLine(config: Config): string {
  return Object.entries(config).map(formatFlowMember).join('\n');
}

export interface ExplainedAddition {
  addition: Config;
  /** Written as a comment above the addition. */
  reason?: string | undefined;
}

/** Returns lines of block YAML. Additions to the same key are merged, each under a comment with its reason. */
export function formatConfigBlock(additions: readonly ExplainedAddition[]): string[] {
  const members = additions.flatMap(({ addition, reason }) =>
    Object.entries(addition).map(([key, value]: [string, unknown]) => ({ key, value, reason })),
  );
  return [...groupBy(members, ({ key }) => key)].flatMap(([key, group]) => {
    const formatComment = (reason: string | undefined, indent: string): string[] =>
      reason
        ?.split(/(?<=\.) /)
        .map((sentence) => `${indent}# ${sentence.replace(/[\r\n]/g, ' ').replace(/\.?$/, '.')}`) ?? [];
    const entries = group.flatMap(({ value, reason }) => {
      if (typeof value !== 'object' || value === null) return [];
      const items = Array.isArray(value)
        ? value.map((item) => `- ${formatFlowValue(item)}`)
        : Object.entries(value).map(formatFlowMember);
      return [...formatComment(reason, '  '), ...items.map((item) => `  ${item}`)];
    });
    const last = group.at(-1);
    return [
      '',
      ...(entries.length > 0
        ? [`${key}:`, ...entries]
        : [...formatComment(last?.reason, ''), formatFlowMember([key, last?.value])]),
    ];
  });
}
