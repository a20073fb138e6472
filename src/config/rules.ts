import type { FindingCode, Severity } from '../base/diagnostic.js';
import type { Matcher } from './globs.js';
import type { Rules } from './types.js';

/** A finding code that is not listed here is an error by default. */
const DEFAULT_RULES: Rules = {
  'ignored-siblings': 'warn',
  'ref-in-data': 'warn',
  'duplicate-id': 'warn',
  'invalid-id': 'warn',
  'nonstandard-json': 'warn',
  'recursion-cut': 'warn',
  'unused-definition': 'off',
  'nonstandard-yaml': 'off',
  'wrong-kind': 'warn',
  'content-dropped': 'warn',
  loosened: 'warn',
  'unused-selector': 'warn',
};

/** Decides the severity of a finding. Precedence: flags, the last matching override, `rules`, the default. */
export class RuleSet {
  constructor(
    private readonly configRules: Rules,
    private readonly overrides: readonly { matches: Matcher; rules: Rules }[],
    /** From flags or library options. */
    private readonly callerRules: Rules,
  ) {}

  /** Returns `undefined` if the finding is turned off for this file. */
  getSeverity(code: FindingCode, path: string): Severity | undefined {
    const override = this.overrides.findLast(({ matches, rules }) => rules[code] && matches(path));
    const level =
      this.callerRules[code] ?? override?.rules[code] ?? this.configRules[code] ?? DEFAULT_RULES[code] ?? 'error';
    if (level === 'off') return undefined;
    return level === 'warn' ? 'warning' : 'error';
  }

  isOnAnywhere(code: FindingCode): boolean {
    return (
      this.getSeverity(code, '') !== undefined || this.overrides.some(({ rules }) => (rules[code] ?? 'off') !== 'off')
    );
  }
}
