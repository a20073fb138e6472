import type { Cause, Report } from '../base/diagnostic.js';
import type { Hint } from '../base/hint.js';
import { formatCount } from '../base/wording.js';

export function formatProblemCounts({ summary: { errors, warnings } }: Report): string {
  return [errors > 0 && formatCount(errors, 'error'), warnings > 0 && formatCount(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

export function formatCoverage({ summary: { files, refs, unread } }: Report): string {
  return `${formatCount(refs, 'reference')} in ${formatCount(files, 'file')}${unread ? `; ${formatCount(unread, 'file')} could not be read` : ''}`;
}

/** `show` formats a path. */
export function describeCause({ file, change, to }: Cause, show: (path: string) => string): string {
  return `${show(file)} was ${change === 'modified' ? 'changed' : change}${to === undefined ? '' : ` to ${show(to)}`}`;
}

/** What to say when a change is blocked for nothing that it did. */
export function findOnlyNewHint({ diagnostics }: Report): Hint | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 && errors.every(({ isNew }) => isNew === false)
    ? {
        text: 'Every error was there before this change.',
        purpose: 'To let such a change pass',
        configLine: 'onlyNew: true',
      }
    : undefined;
}
