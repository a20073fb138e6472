import type { FindingCode, Severity } from '../base/diagnostic.js';
import type { Matcher } from './globs.js';
import type { Rules } from './types.js';

/** Every other finding is an error. */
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
};

export class RuleSet {
  constructor(
    private readonly general: Rules,
    private readonly overrides: readonly { matches: Matcher; rules: Rules }[],
    /** From flags or a caller's options, which outrank the config. */
    private readonly given: Rules,
  ) {}

  /** `undefined` when the finding is off. */
  getSeverity(code: FindingCode, path: string): Severity | undefined {
    const override = this.overrides.findLast(({ matches, rules }) => rules[code] && matches(path));
    const level = this.given[code] ?? override?.rules[code] ?? this.general[code] ?? DEFAULT_RULES[code] ?? 'error';
    return level === 'off' ? undefined : level === 'warn' ? 'warning' : 'error';
  }

  isOnAnywhere(code: FindingCode): boolean {
    return (
      this.getSeverity(code, '') !== undefined || this.overrides.some(({ rules }) => (rules[code] ?? 'off') !== 'off')
    );
  }
}
