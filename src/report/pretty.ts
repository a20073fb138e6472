// Formats findings for a terminal.
import picocolors from 'picocolors';
import { groupBy } from '../base/collections.js';
import type { Diagnostic, Excerpt, Report } from '../base/diagnostic.js';
import { formatHint, type ConfigInUse } from '../base/hint.js';
import { formatCount } from '../base/wording.js';
import { escapeUnprintable } from './printable.js';
import { describeSharedCause, groupBySharedCause } from './shared-causes.js';
import { describeCause, findOnlyNewHint, formatCoverage, formatProblemCounts } from './summary.js';

export interface PrettyOptions {
  color: boolean;
  /** Turns a path from the project root into the path to show. */
  formatPath(path: string): string;
  /** The maximum number of findings to print. Errors are chosen before warnings. */
  limit: number;
  config?: ConfigInUse | undefined;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const WIDE_CHARACTER =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;

function escapeSource(source: string): string {
  return escapeUnprintable(source.replaceAll('\t', '  '));
}

/** Returns the width in terminal cells: combining marks take none, and CJK characters and emoji take two. */
function measureWidth(text: string): number {
  return [...text.replace(/\p{Mark}/gu, '').replace(WIDE_CHARACTER, '  ')].length;
}

function formatCodeFrame(
  { text, start, end }: Excerpt,
  line: number,
  paint: (text: string) => string,
  { dim }: Colors,
): string[] {
  const before = escapeSource(text.slice(0, start).trimStart());
  const marked = escapeSource(text.slice(start, end));
  const number = String(line);
  return [
    `${dim(`${number} │`)} ${before}${paint(marked)}${escapeSource(text.slice(end).trimEnd())}`,
    `${dim(`${' '.repeat(number.length)} │`)} ${' '.repeat(measureWidth(before))}${paint('^'.repeat(Math.max(measureWidth(marked), 1)))}`,
  ];
}

function formatDiagnostic(diagnostic: Diagnostic, colors: Colors, { formatPath }: PrettyOptions): string {
  const {
    code,
    severity,
    message,
    file,
    line,
    column,
    excerpt,
    suggestion,
    fixable,
    hint,
    tried = [],
    related = [],
    cause,
  } = diagnostic;
  const paint = severity === 'error' ? colors.red : colors.yellow;
  const toSafePath = (path: string): string => escapeUnprintable(formatPath(path));
  const formatNote = (label: string, text: string): string => `${colors.dim(`${label}:`)} ${text}`;
  const places = code === 'unresolved-pointer' ? [] : related;
  const body = [
    escapeUnprintable(message),
    ...(excerpt ? formatCodeFrame(excerpt, line, paint, colors) : []),
    ...(cause ? [formatNote('cause', describeCause(cause, toSafePath))] : []),
    ...places.map((place) =>
      formatNote('see', `${toSafePath(place.file)}:${place.line}:${place.column} ${escapeUnprintable(place.message)}`),
    ),
    ...tried.map((attempt) => formatNote('tried', escapeUnprintable(attempt))),
    ...(suggestion === undefined ? [] : [formatNote('did you mean', colors.green(escapeUnprintable(suggestion)))]),
    // Without `ref`, the value is missing because YAML took it for a comment, which the suggestion alone does not show.
    ...(hint && (!fixable || diagnostic.ref === undefined) ? [formatNote('next', escapeUnprintable(hint))] : []),
  ];
  const heading = `  ${toSafePath(file)}:${line}:${column}  ${paint(severity)}  ${colors.dim(code)}${diagnostic.isNew === false ? colors.dim('  (old)') : ''}`;
  return [heading, ...body.map((text) => `    ${text}`)].join('\n');
}

export function formatPrettyDiagnostics(diagnostics: readonly Diagnostic[], options: PrettyOptions): string {
  const colors = picocolors.createColors(options.color);
  const errorsFirst = [...diagnostics].sort((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'));
  const shown = new Set(errorsFirst.slice(0, options.limit));
  const blocks = Array.from(
    groupBy(
      diagnostics.filter((diagnostic) => shown.has(diagnostic)),
      ({ file, isNew }) => `${isNew === false} ${file}`,
    ),
    ([, group]) => {
      const file = group[0]?.file ?? '';
      const entries = group.map((diagnostic) => `${formatDiagnostic(diagnostic, colors, options)}\n\n`);
      return `${colors.bold(escapeUnprintable(options.formatPath(file)))}\n${entries.join('')}`;
    },
  );
  const omittedCount = diagnostics.length - shown.size;
  const omissionNote = `limit-exceeded: ${formatCount(omittedCount, 'more finding')} not shown. Use --format json, or raise limits.findingsShown.\n\n`;
  return blocks.join('') + (omittedCount > 0 ? omissionNote : '');
}

function formatResult(report: Report, { red, yellow, green }: Colors): string {
  const { diagnostics, summary } = report;
  if (diagnostics.length === 0)
    return summary.unread ? yellow('! No problems in what was read') : green('✓ No problems');
  const counts = formatProblemCounts(report);
  return summary.errors > 0 ? red(`✗ ${counts}`) : yellow(`! ${counts}`);
}

export function formatPrettyReport(report: Report, options: PrettyOptions): string {
  const colors = picocolors.createColors(options.color);
  const { diagnostics, summary } = report;
  const notes = (report.notes ?? []).map((note) => `note: ${escapeUnprintable(note)}\n`).join('');
  if (summary.files === 0 && diagnostics.length === 0)
    return `${colors.yellow('No file here mentions a reference or an id, so there was nothing to check.')}\n${notes}`;
  const fixableCount = diagnostics.filter(({ fixable }) => fixable).length;
  const fixNote = fixableCount > 0 ? ` "schema-ref check --fix" can fix ${fixableCount}.` : '';
  const { causes, listed } = groupBySharedCause(diagnostics);
  const configSuggestions = causes.map(
    (cause) =>
      `\n${escapeUnprintable(describeSharedCause(cause))}\n${escapeUnprintable(cause.instruction)}\n  ${colors.green(escapeUnprintable(cause.line))}\n`,
  );
  const onlyNewHint = findOnlyNewHint(report, options.config);
  return [
    formatPrettyDiagnostics(listed, options),
    `${formatResult(report, colors)} (${formatCoverage(report)}).${fixNote}\n`,
    onlyNewHint ? `${formatHint(onlyNewHint)}\n` : '',
    notes,
    ...configSuggestions,
  ].join('');
}
