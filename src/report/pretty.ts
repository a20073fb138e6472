import picocolors from 'picocolors';
import { groupBy } from '../base/collections.js';
import type { Diagnostic, Excerpt, Report } from '../base/diagnostic.js';
import { DEFAULT_CONFIG_NAME, formatHint } from '../base/hint.js';
import { plural } from '../base/wording.js';
import { printable } from './printable.js';
import { bySharedCause, describeSharedCause } from './remedies.js';
import { coverage, describeCause, onlyOldErrorsNote, problemCounts } from './summary.js';

export interface PrettyOptions {
  color: boolean;
  /** Turns a path from the root into the one to show. */
  showPath(path: string): string;
  /** The most findings to print. */
  limit: number;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const WIDE =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;

function shown(source: string): string {
  return printable(source.replaceAll('\t', '  '));
}

/** In terminal cells. */
function widthOf(text: string): number {
  return [...text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')].length;
}

function frame(
  { text, start, end }: Excerpt,
  line: number,
  paint: (text: string) => string,
  { dim }: Colors,
): string[] {
  const before = shown(text.slice(0, start).trimStart());
  const marked = shown(text.slice(start, end));
  const number = String(line);
  return [
    `${dim(`${number} │`)} ${before}${paint(marked)}${shown(text.slice(end).trimEnd())}`,
    `${dim(`${' '.repeat(number.length)} │`)} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(widthOf(marked), 1)))}`,
  ];
}

function entry(diagnostic: Diagnostic, colors: Colors, { showPath }: PrettyOptions): string {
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
  const path = (each: string): string => printable(showPath(each));
  const note = (label: string, text: string): string => `${colors.dim(`${label}:`)} ${text}`;
  const places = code === 'unresolved-pointer' ? [] : related;
  const body = [
    printable(message),
    ...(excerpt ? frame(excerpt, line, paint, colors) : []),
    ...(cause ? [note('cause', describeCause(cause, path))] : []),
    ...places.map((each) => note('see', `${path(each.file)}:${each.line}:${each.column} ${printable(each.message)}`)),
    ...tried.map((attempt) => note('tried', printable(attempt))),
    ...(suggestion === undefined ? [] : [note('did you mean', colors.green(printable(suggestion)))]),
    ...(hint && !fixable ? [note('next', printable(hint))] : []),
  ];
  const heading = `  ${path(file)}:${line}:${column}  ${paint(severity)}  ${colors.dim(code)}${diagnostic.isNew === false ? colors.dim('  (old)') : ''}`;
  return [heading, ...body.map((text) => `    ${text}`)].join('\n');
}

export function prettyDiagnostics(diagnostics: readonly Diagnostic[], options: PrettyOptions): string {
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
      const entries = group.map((each) => `${entry(each, colors, options)}\n\n`);
      return `${colors.bold(printable(options.showPath(file)))}\n${entries.join('')}`;
    },
  );
  const hidden = diagnostics.length - chosen.size;
  const more = `limit-exceeded: ${plural(hidden, 'more finding')} not shown. Use --format json, or raise limits.findingsShown.\n\n`;
  return blocks.join('') + (hidden > 0 ? more : '');
}

export function prettyReport(report: Report, options: PrettyOptions): string {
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
        ? red(`✗ ${problemCounts(report)}`)
        : yellow(`! ${problemCounts(report)}`);
  const fixable = diagnostics.filter((each) => each.fixable).length;
  const offer = fixable > 0 ? ` "schema-ref check --fix" mends ${fixable}.` : '';
  const { causes, listed } = bySharedCause(diagnostics);
  const remedies = causes.map(
    (cause) =>
      `\n${printable(describeSharedCause(cause))}\nPut this line in ${DEFAULT_CONFIG_NAME}, or run "schema-ref init":\n  ${green(printable(cause.line))}\n`,
  );
  const onlyOld = onlyOldErrorsNote(report);
  return `${prettyDiagnostics(listed, options)}${verdict} (${coverage(report)}).${offer}\n${onlyOld ? `${formatHint(onlyOld)}\n` : ''}${remedies.join('')}`;
}
