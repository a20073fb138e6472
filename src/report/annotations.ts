import type { Diagnostic } from '../base/diagnostic.js';
import { escapeUnprintable } from './printable.js';
import { describeCause } from './summary.js';

/** The finding as sentences, for places that take plain text. */
export function toPlainSentences(
  { message, suggestion, hint, cause, fixable }: Diagnostic,
  showPath: (path: string) => string,
): string[] {
  return [
    message,
    cause ? `Cause: ${describeCause(cause, showPath)}.` : '',
    suggestion === undefined ? '' : `Did you mean "${suggestion}"?`,
    fixable ? '' : (hint ?? ''),
  ].filter(Boolean);
}

function escapeData(text: string): string {
  return text.replaceAll('%', '%25').replaceAll('\n', '%0A');
}

/** A GitHub workflow command. `showPath` gives the path from the top of the repository. */
export function formatAnnotation(diagnostic: Diagnostic, showPath: (path: string) => string): string {
  const { severity, file, line, column, endColumn, code } = diagnostic;
  const path = escapeData(escapeUnprintable(showPath(file)))
    .replaceAll(':', '%3A')
    .replaceAll(',', '%2C');
  const text = escapeData(toPlainSentences(diagnostic, showPath).map(escapeUnprintable).join('\n'));
  return `::${severity} file=${path},line=${line},endLine=${line},col=${column},endColumn=${endColumn},title=${code}::${text}\n`;
}
