import picocolors from 'picocolors';
import { groupBy } from '../base/collections.js';
import type { Diagnostic, Excerpt, Report } from '../base/diagnostic.js';
import { DEFAULT_CONFIG_NAME, formatHint } from '../base/hint.js';
import { formatCount } from '../base/wording.js';
import { escapeUnprintable } from './printable.js';
import { groupBySharedCause, describeSharedCause } from './shared-causes.js';
import { formatCoverage, describeCause, findOnlyNewHint, formatProblemCounts } from './summary.js';

export interface PrettyOptions {
  color: boolean;
  /** Turns a path from the root into the one to show. */
  formatPath(path: string): string;
  /** The most findings to print. */
  limit: number;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const WIDE_CHARACTER =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;

function escapeSource(source: string): string {
  return escapeUnprintable(source.replaceAll('\t', '  '));
}

/** In terminal cells. */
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
  const path = (each: string): string => escapeUnprintable(formatPath(each));
  const note = (label: string, text: string): string => `${colors.dim(`${label}:`)} ${text}`;
  const places = code === 'unresolved-pointer' ? [] : related;
  const body = [
    escapeUnprintable(message),
    ...(excerpt ? formatCodeFrame(excerpt, line, paint, colors) : []),
    ...(cause ? [note('cause', describeCause(cause, path))] : []),
    ...places.map((each) =>
      note('see', `${path(each.file)}:${each.line}:${each.column} ${escapeUnprintable(each.message)}`),
    ),
    ...tried.map((attempt) => note('tried', escapeUnprintable(attempt))),
    ...(suggestion === undefined ? [] : [note('did you mean', colors.green(escapeUnprintable(suggestion)))]),
    ...(hint && !fixable ? [note('next', escapeUnprintable(hint))] : []),
  ];
  const heading = `  ${path(file)}:${line}:${column}  ${paint(severity)}  ${colors.dim(code)}${diagnostic.isNew === false ? colors.dim('  (old)') : ''}`;
  return [heading, ...body.map((text) => `    ${text}`)].join('\n');
}

export function formatPrettyDiagnostics(diagnostics: readonly Diagnostic[], options: PrettyOptions): string {
  const colors = picocolors.createColors(options.color);
  const errorsFirst = [...diagnostics].sort((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'));
  const chosen = new Set(errorsFirst.slice(0, options.limit));
  const blocks = Array.from(
    groupBy(
      diagnostics.filter((each) => chosen.has(each)),
      ({ file, isNew }) => `${isNew === false} ${file}`,
    ),
    ([, group]) => {
      const file = group[0]?.file ?? '';
      const entries = group.map((each) => `${formatDiagnostic(each, colors, options)}\n\n`);
      return `${colors.bold(escapeUnprintable(options.formatPath(file)))}\n${entries.join('')}`;
    },
  );
  const hidden = diagnostics.length - chosen.size;
  const more = `limit-exceeded: ${formatCount(hidden, 'more finding')} not shown. Use --format json, or raise limits.findingsShown.\n\n`;
  return blocks.join('') + (hidden > 0 ? more : '');
}

export function formatPrettyReport(report: Report, options: PrettyOptions): string {
  const { red, yellow, green } = picocolors.createColors(options.color);
  const { diagnostics, summary } = report;
  if (summary.files === 0 && diagnostics.length === 0)
    return `${yellow('No file here mentions a reference or an id, so there was nothing to check.')}\n`;
  const verdict =
    diagnostics.length === 0
      ? summary.unread
        ? yellow('! No problems in what was read')
        : green('✓ No problems')
      : summary.errors > 0
        ? red(`✗ ${formatProblemCounts(report)}`)
        : yellow(`! ${formatProblemCounts(report)}`);
  const fixable = diagnostics.filter((each) => each.fixable).length;
  const offer = fixable > 0 ? ` "schema-ref check --fix" mends ${fixable}.` : '';
  const { causes, listed } = groupBySharedCause(diagnostics);
  const remedies = causes.map(
    (cause) =>
      `\n${escapeUnprintable(describeSharedCause(cause))}\nPut this line in ${DEFAULT_CONFIG_NAME}, or run "schema-ref init":\n  ${green(escapeUnprintable(cause.line))}\n`,
  );
  const onlyOld = findOnlyNewHint(report);
  return `${formatPrettyDiagnostics(listed, options)}${verdict} (${formatCoverage(report)}).${offer}\n${onlyOld ? `${formatHint(onlyOld)}\n` : ''}${remedies.join('')}`;
}
