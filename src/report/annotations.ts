import type { Diagnostic } from '../base/diagnostic.js';
import { escapeUnprintable } from './printable.js';
import { describeCause } from './summary.js';

/** Returns a finding's message, cause, suggestion and hint as sentences, for formats without markup. */
export function toPlainSentences(
  { message, suggestion, hint, cause, fixable }: Diagnostic,
  formatPath: (path: string) => string,
): string[] {
  return [
    message,
    cause ? `Cause: ${describeCause(cause, formatPath)}.` : '',
    suggestion === undefined ? '' : `Did you mean "${suggestion}"?`,
    fixable ? '' : (hint ?? ''),
  ].filter(Boolean);
}

function escapeData(text: string): string {
  return text.replaceAll('%', '%25').replaceAll('\n', '%0A');
}

/** Formats a finding as a GitHub workflow command. `formatPath` must return paths from the repository root. */
export function formatAnnotation(diagnostic: Diagnostic, formatPath: (path: string) => string): string {
  const { severity, file, line, column, endColumn, code } = diagnostic;
  const path = escapeData(escapeUnprintable(formatPath(file)))
    .replaceAll(':', '%3A')
    .replaceAll(',', '%2C');
  const text = escapeData(toPlainSentences(diagnostic, formatPath).map(escapeUnprintable).join('\n'));
  return `::${severity} file=${path},line=${line},endLine=${line},col=${column},endColumn=${endColumn},title=${code}::${text}\n`;
}
