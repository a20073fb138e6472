// The exit codes, and the flags that every command takes.
import { FINDING_CODES } from '../base/diagnostic.js';
import { createUsageError } from '../base/error.js';
import type { Config, Rules } from '../config/types.js';
import { findNearestName } from '../suggest/typos.js';
import type { OpenOptions } from '../workspace/open.js';
import type { Terminal } from './terminal.js';

export const EXIT = { ok: 0, findings: 1, usage: 2, bug: 3 } as const;

export interface GlobalFlags {
  config?: string;
  map?: string[];
  resolve?: string[];
  searchPath?: string[];
  dialect?: string;
  rule?: string[];
  allowRecursion?: boolean;
  followExamples?: boolean;
}

function parseMapFlags(pairs: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, prefix, path] = /^(.+)=(.+)$/s.exec(pair) ?? [];
      if (prefix && path) return [prefix, path];
      throw createUsageError(
        `--map ${pair} does not have the form PREFIX=PATH.`,
        'For example: --map https://example.com/schemas/=schemas/',
      );
    }),
  );
}

function parseRuleFlags(pairs: readonly string[]): Rules {
  const rules: Rules = {};
  for (const pair of pairs) {
    const [name = '', level] = pair.split('=');
    const code = FINDING_CODES.find((known) => known === name);
    if (!code)
      throw createUsageError(
        `Unknown finding "${name}" in --rule.`,
        `Did you mean "${findNearestName(name, FINDING_CODES)}"?`,
      );
    if (level !== 'error' && level !== 'warn' && level !== 'off') {
      throw createUsageError(`--rule ${pair} has no valid level.`, `Write ${code}=error, ${code}=warn or ${code}=off.`);
    }
    rules[code] = level;
  }
  return rules;
}

/** Converts the global flags to options for opening a project. `inputPaths` are the command's path arguments. */
export function toOpenOptions(flags: GlobalFlags, { cwd }: Terminal, inputPaths: readonly string[] = []): OpenOptions {
  const rules = {
    ...(flags.allowRecursion && { 'recursive-ref': 'off' as const }),
    ...parseRuleFlags(flags.rule ?? []),
  };
  const given: Config = {
    rules,
    ...(flags.map && { map: parseMapFlags(flags.map) }),
    ...(flags.followExamples && { followExamples: true }),
    ...(flags.resolve && { resolve: flags.resolve }),
    ...(flags.searchPath && { searchPath: flags.searchPath }),
    ...(flags.dialect !== undefined && { dialect: flags.dialect }),
  };
  return { cwd, config: flags.config, given, inputPaths };
}
