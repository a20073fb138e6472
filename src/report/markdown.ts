// Formats a check's report as Markdown, for pull request comments, job summaries and `--format markdown`.
import { groupBy } from '../base/collections.js';
import type { Diagnostic, RelatedPlace, Report } from '../base/diagnostic.js';
import { formatConfigLine, formatHintProse, type ConfigInUse, type Hint } from '../base/hint.js';
import { formatCount, formatNumber, shorten } from '../base/wording.js';
import { formatCode, formatProse } from './markdown-text.js';
import { describeSharedCause, groupBySharedCause } from './shared-causes.js';
import { describeCause, findOnlyNewHint, formatCoverage, formatProblemCounts } from './summary.js';

export interface MarkdownOptions {
  formatPath(path: string): string;
  /** Returns the URL of a source line. Without it, locations are not linked. */
  getUrl?(place: Diagnostic | RelatedPlace): string;
  /** In UTF-8 bytes. What does not fit is left out. */
  maxBytes?: number;
  /** A Markdown link to the complete list, shown if findings are left out. */
  fullListLink?: string;
  config?: ConfigInUse | undefined;
  /** Shorten every finding to one line rather than leave any out. */
  preferComplete?: boolean;
  /** Sentences about the run, as Markdown. */
  notes?: readonly string[];
}

const SECTIONS = [
  'Unresolved references',
  'Cycles',
  'Other errors',
  'Broken in files that this change did not touch',
  'Errors that were there before this change',
  'Warnings',
] as const;
const UNRESOLVED_CODES = /^(?:unresolved-|invalid-ref|ambiguous-ref|case-mismatch|outside-root)/;
/** Space kept free for the headings, the note on `--fix` and the line that says how much was left out. */
const RESERVED_BYTES = 1500;
const MAX_CONFIG_LINE_LENGTH = 1500;

function isCycle({ code }: Diagnostic): boolean {
  return code === 'ref-loop' || code === 'recursive-ref';
}

function getSection(diagnostic: Diagnostic): (typeof SECTIONS)[number] {
  if (diagnostic.severity === 'warning') return 'Warnings';
  if (diagnostic.isNew === false) return 'Errors that were there before this change';
  if (diagnostic.cause) return 'Broken in files that this change did not touch';
  if (isCycle(diagnostic)) return 'Cycles';
  return UNRESOLVED_CODES.test(diagnostic.code) ? 'Unresolved references' : 'Other errors';
}

function formatLocation(place: Diagnostic | RelatedPlace, { formatPath, getUrl }: MarkdownOptions): string {
  const label = formatCode(`${formatPath(place.file)}:${place.line}`);
  return getUrl ? `[${label}](${getUrl(place)})` : label;
}

function formatMarkdownHint(hint: Hint): string {
  const prose = formatProse(formatHintProse(hint));
  const line = formatConfigLine(hint);
  return line === undefined ? prose : `${prose} ${formatCode(line)}`;
}

function formatFullItem(diagnostic: Diagnostic, options: MarkdownOptions): string {
  const { code, message, suggestion, fixable, hint, hintData, cause, related = [] } = diagnostic;
  const lines = [
    `${formatLocation(diagnostic, options)} · ${code}${diagnostic.isNew === false ? ' · old' : ''}`,
    formatProse(message),
  ];
  if (isCycle(diagnostic) && related.length > 1)
    lines.push(`**By way of** ${related.map((place) => formatLocation(place, options)).join(' → ')}`);
  if (cause) lines.push(`**Cause:** ${describeCause(cause, (path) => formatCode(options.formatPath(path)))}.`);
  if (suggestion !== undefined) lines.push(`**Did you mean** ${formatCode(shorten(suggestion))}?`);
  if (hint && !fixable) lines.push(formatMarkdownHint(hintData ?? { text: hint }));
  return `- ${lines.join('<br>')}\n`;
}

function formatBriefItem({ file, line, code, ref }: Diagnostic, { formatPath }: MarkdownOptions): string {
  return `- ${formatCode(`${formatPath(file)}:${line}`)} ${code}${ref ? ` ${formatCode(shorten(ref))}` : ''}\n`;
}

/** Takes one item from each section in turn while they fit, so that a long section does not crowd out the others. */
function selectItemsThatFit(sections: string[][], maxBytes: number): string[][] {
  const kept = sections.map((): string[] => []);
  let bytesLeft = maxBytes;
  let hasGrown = true;
  while (hasGrown) {
    hasGrown = false;
    for (const [index, items] of kept.entries()) {
      const next = sections[index]?.[items.length];
      if (next === undefined || Buffer.byteLength(next) > bytesLeft) continue;
      items.push(next);
      bytesLeft -= Buffer.byteLength(next);
      hasGrown = true;
    }
  }
  return kept;
}

export function formatMarkdownReport(report: Report, options: MarkdownOptions): string {
  const { diagnostics, summary } = report;
  const { maxBytes = Infinity, notes = [], fullListLink } = options;
  const footer = `<sub>${[`Checked ${formatCoverage(report)}.`, ...(report.notes ?? []).map(formatProse), ...notes].join(' ')}</sub>\n`;
  if (diagnostics.length === 0)
    return `### ${summary.unread ? '⚠️ schema-ref: no problems in what was read' : '✅ schema-ref: no problems'}\n\n${footer}`;

  const { causes, listed } = groupBySharedCause(diagnostics);
  const configSuggestions = causes
    .map(
      (cause) =>
        `${formatProse(describeSharedCause(cause))} ${formatProse(cause.instruction)}\n\n${formatCode(cause.line.slice(0, MAX_CONFIG_LINE_LENGTH))}\n\n`,
    )
    .join('');
  const groups = groupBy(listed, getSection);
  const totals = groupBy(diagnostics, getSection);
  const onlyNewHint = findOnlyNewHint(report, options.config);
  const introduction = (onlyNewHint ? `${formatMarkdownHint(onlyNewHint)}\n\n` : '') + configSuggestions;
  const bytesForItems = maxBytes - RESERVED_BYTES - Buffer.byteLength(footer + introduction);
  const render = (formatItem: typeof formatFullItem): string[][] =>
    selectItemsThatFit(
      SECTIONS.map((title) => (groups.get(title) ?? []).map((diagnostic) => formatItem(diagnostic, options))),
      bytesForItems,
    );
  let sections = render(formatFullItem);
  if (options.preferComplete && sections.flat().length < listed.length) sections = render(formatBriefItem);

  const body = SECTIONS.flatMap((title, index) => {
    const count = groups.has(title) && totals.get(title)?.length;
    return count ? [`#### ${title} (${formatNumber(count)})\n\n${sections[index]?.join('')}\n`] : [];
  });
  const omittedCount = listed.length - sections.flat().length;
  const omissionNote =
    omittedCount > 0
      ? `**${formatCount(omittedCount, 'more finding')}** did not fit here.${fullListLink ? ` See ${fullListLink}.` : ''}\n\n`
      : '';
  const fixableCount = diagnostics.filter((diagnostic) => diagnostic.fixable).length;
  const fixNote =
    fixableCount > 0 ? `\`schema-ref check --fix\` can fix ${formatNumber(fixableCount)} of these.\n\n` : '';
  return `### ${summary.errors > 0 ? '❌' : '⚠️'} schema-ref: ${formatProblemCounts(report)}\n\n${introduction}${body.join('')}${omissionNote}${fixNote}${footer}`;
}
