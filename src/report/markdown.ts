import { groupBy } from '../base/collections.js';
import type { Diagnostic, RelatedPlace, Report } from '../base/diagnostic.js';
import { DEFAULT_CONFIG_NAME, formatHintProse, type Hint } from '../base/hint.js';
import { grouped, plural, shorten } from '../base/wording.js';
import { codeText, proseText } from './markdown-text.js';
import { bySharedCause, describeSharedCause } from './remedies.js';
import { coverage, describeCause, onlyOldErrorsNote, problemCounts } from './summary.js';

export interface MarkdownOptions {
  showPath(path: string): string;
  /** The URL of a line, if there is one. */
  linkTo?(place: Diagnostic | RelatedPlace): string;
  /** In UTF-8 bytes. What does not fit is left out. */
  maxBytes?: number;
  /** Where all findings are listed, as Markdown. */
  fullList?: string;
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
const UNRESOLVED = /^(?:unresolved-|invalid-ref|ambiguous-ref|case-mismatch|outside-root)/;
/** For the heading, the footer and the line that says what was cut. */
const RESERVED_BYTES = 1500;
const LONGEST_LINE = 1500;

function isCycle({ code }: Diagnostic): boolean {
  return code === 'ref-loop' || code === 'recursive-ref';
}

function sectionOf(diagnostic: Diagnostic): (typeof SECTIONS)[number] {
  if (diagnostic.severity === 'warning') return 'Warnings';
  if (diagnostic.isNew === false) return 'Errors that were there before this change';
  if (diagnostic.cause) return 'Broken in files that this change did not touch';
  return isCycle(diagnostic) ? 'Cycles' : UNRESOLVED.test(diagnostic.code) ? 'Unresolved references' : 'Other errors';
}

function placeText(place: Diagnostic | RelatedPlace, { showPath, linkTo }: MarkdownOptions): string {
  const label = codeText(`${showPath(place.file)}:${place.line}`);
  return linkTo ? `[${label}](${linkTo(place)})` : label;
}

function hintText(hint: Hint): string {
  const prose = proseText(formatHintProse(hint));
  return hint.configLine === undefined ? prose : `${prose} ${codeText(hint.configLine)}`;
}

function fullItem(diagnostic: Diagnostic, options: MarkdownOptions): string {
  const { code, message, suggestion, fixable, hint, hintData, cause, related = [] } = diagnostic;
  const lines = [
    `${placeText(diagnostic, options)} · ${code}${diagnostic.isNew === false ? ' · old' : ''}`,
    proseText(message),
  ];
  if (isCycle(diagnostic) && related.length > 1)
    lines.push(`**By way of** ${related.map((link) => placeText(link, options)).join(' → ')}`);
  if (cause) lines.push(`**Cause:** ${describeCause(cause, (path) => codeText(options.showPath(path)))}.`);
  if (suggestion !== undefined) lines.push(`**Did you mean** ${codeText(shorten(suggestion))}?`);
  if (hint && !fixable) lines.push(hintText(hintData ?? { text: hint }));
  return `- ${lines.join('<br>')}\n`;
}

function briefItem({ file, line, code, ref }: Diagnostic, { showPath }: MarkdownOptions): string {
  return `- ${codeText(`${showPath(file)}:${line}`)} ${code}${ref ? ` ${codeText(shorten(ref))}` : ''}\n`;
}

/** Sections take turns, so that a flood of one kind does not crowd out the others. */
function fit(sections: string[][], room: number): string[][] {
  const kept = sections.map((): string[] => []);
  let left = room;
  for (let turn = 0; sections.some((items, at) => kept[at]?.length === turn && turn < items.length); turn++) {
    sections.forEach((items, at) => {
      const size = Buffer.byteLength(items[turn] ?? '');
      if (kept[at]?.length !== turn || size === 0 || size > left) return;
      kept[at].push(items[turn] ?? '');
      left -= size;
    });
  }
  return kept;
}

export function markdownReport(report: Report, options: MarkdownOptions): string {
  const { diagnostics, summary } = report;
  const { maxBytes = Infinity, notes = [], fullList } = options;
  const footer = `<sub>${[`Checked ${coverage(report)}.`, ...notes].join(' ')}</sub>\n`;
  if (diagnostics.length === 0)
    return `### ${summary.unread ? '⚠️ schema-ref: no problems in what was read' : '✅ schema-ref: no problems'}\n\n${footer}`;

  const { causes, listed } = bySharedCause(diagnostics);
  const remedies = causes
    .map(
      (cause) =>
        `${proseText(describeSharedCause(cause))} Put this line in \`${DEFAULT_CONFIG_NAME}\`:\n\n${codeText(cause.line.slice(0, LONGEST_LINE))}\n\n`,
    )
    .join('');
  const groups = groupBy(listed, sectionOf);
  const totals = groupBy(diagnostics, sectionOf);
  const onlyOld = onlyOldErrorsNote(report);
  const lead = (onlyOld ? `${hintText(onlyOld)}\n\n` : '') + remedies;
  const room = maxBytes - RESERVED_BYTES - Buffer.byteLength(footer + lead);
  const render = (item: typeof fullItem): string[][] =>
    fit(
      SECTIONS.map((title) => (groups.get(title) ?? []).map((each) => item(each, options))),
      room,
    );
  let sections = render(fullItem);
  if (options.preferComplete && sections.flat().length < listed.length) sections = render(briefItem);

  const body = SECTIONS.flatMap((title, at) => {
    const count = groups.has(title) && totals.get(title)?.length;
    return count ? [`#### ${title} (${grouped(count)})\n\n${sections[at]?.join('')}\n`] : [];
  });
  const hidden = listed.length - sections.flat().length;
  const cut =
    hidden > 0
      ? `**${plural(hidden, 'more finding')}** did not fit here.${fullList ? ` See ${fullList}.` : ''}\n\n`
      : '';
  const fixable = diagnostics.filter((each) => each.fixable).length;
  const offer = fixable > 0 ? `\`schema-ref check --fix\` mends ${grouped(fixable)} of these.\n\n` : '';
  return `### ${summary.errors > 0 ? '❌' : '⚠️'} schema-ref: ${problemCounts(report)}\n\n${lead}${body.join('')}${cut}${offer}${footer}`;
}
