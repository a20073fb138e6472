// Settings as YAML text.
import { groupBy } from '../base/collections.js';
import type { Config } from './types.js';

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(flowMember).join(', ')} }`;
}

function flowMember([key, value]: [string, unknown]): string {
  return `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${flow(value)}`;
}

/** One line for each key. */
export function configLine(config: Config): string {
  return Object.entries(config).map(flowMember).join('\n');
}

export interface Explained {
  addition: Config;
  /** Written as a comment above it. */
  reason?: string | undefined;
}

/** Block YAML in which each key stands once, and each addition under its reason. */
export function configLines(additions: readonly Explained[]): string[] {
  const members = additions.flatMap(({ addition, reason }) =>
    Object.entries(addition).map(([key, value]: [string, unknown]) => ({ key, value, reason })),
  );
  return [...groupBy(members, ({ key }) => key)].flatMap(([key, group]) => {
    const comment = (reason: string | undefined, margin: string): string[] =>
      reason
        ?.split(/(?<=\.) /)
        .map((sentence) => `${margin}# ${sentence.replace(/[\r\n]/g, ' ').replace(/\.?$/, '.')}`) ?? [];
    const entries = group.flatMap(({ value, reason }) => {
      if (typeof value !== 'object' || value === null) return [];
      const items = Array.isArray(value)
        ? value.map((item) => `- ${flow(item)}`)
        : Object.entries(value).map(flowMember);
      return [...comment(reason, '  '), ...items.map((item) => `  ${item}`)];
    });
    const last = group.at(-1);
    return [
      '',
      ...(entries.length > 0
        ? [`${key}:`, ...entries]
        : [...comment(last?.reason, ''), flowMember([key, last?.value])]),
    ];
  });
}
