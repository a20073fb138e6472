// Phrases that several report formats share.
import type { Cause, Report } from '../base/diagnostic.js';
import type { ConfigInUse, Hint } from '../base/hint.js';
import { formatCount } from '../base/wording.js';

export function formatProblemCounts({ summary: { errors, warnings } }: Report): string {
  return [errors > 0 && formatCount(errors, 'error'), warnings > 0 && formatCount(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

export function formatCoverage({ summary: { files, refs, unread } }: Report): string {
  return `${formatCount(refs, 'reference')} in ${formatCount(files, 'file')}${unread ? `; ${formatCount(unread, 'file')} could not be read` : ''}`;
}

/** Describes the change that broke a reference, such as "money.json was renamed to amount.json". */
export function describeCause({ file, change, to }: Cause, formatPath: (path: string) => string): string {
  return `${formatPath(file)} was ${change === 'modified' ? 'changed' : change}${to === undefined ? '' : ` to ${formatPath(to)}`}`;
}

/** Returns a hint to set `onlyNew` if the check fails only because of errors that existed before the change. */
export function findOnlyNewHint({ diagnostics }: Report, config: ConfigInUse | undefined): Hint | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 && errors.every(({ isNew }) => isNew === false)
    ? {
        text: 'Every error was there before this change.',
        purpose: 'To let such a change pass',
        setting: { onlyNew: true },
        config,
      }
    : undefined;
}
