import type { Cause, Report } from '../base/diagnostic.js';
import type { Hint } from '../base/hint.js';
import { plural } from '../base/wording.js';

export function problemCounts({ summary: { errors, warnings } }: Report): string {
  return [errors > 0 && plural(errors, 'error'), warnings > 0 && plural(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

export function coverage({ summary: { files, refs, unread } }: Report): string {
  return `${plural(refs, 'reference')} in ${plural(files, 'file')}${unread ? `; ${plural(unread, 'file')} could not be read` : ''}`;
}

/** `show` formats a path. */
export function describeCause({ file, change, to }: Cause, show: (path: string) => string): string {
  return `${show(file)} was ${change === 'modified' ? 'changed' : change}${to === undefined ? '' : ` to ${show(to)}`}`;
}

/** What to say when a change is blocked for nothing that it did. */
export function onlyOldErrorsNote({ diagnostics }: Report): Hint | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 && errors.every(({ isNew }) => isNew === false)
    ? {
        text: 'Every error was there before this change.',
        purpose: 'To let such a change pass',
        configLine: 'onlyNew: true',
      }
    : undefined;
}
