// What a change reaches, grouped by cause, as text and as Markdown.
import type { Affected, AffectedPlace, AffectedReport } from '../base/affected.js';
import { groupBy } from '../base/collections.js';
import { formatCount, shorten } from '../base/wording.js';
import { getBaseName } from '../uri/paths.js';
import { formatCode } from './markdown-text.js';
import { escapeUnprintable } from './printable.js';

interface CauseGroup {
  /** Unset for what was added or removed. */
  cause: AffectedPlace | undefined;
  change: Affected['change'];
  members: { affected: Affected; chain: readonly AffectedPlace[] }[];
}

export interface AffectedMarkdownOptions {
  formatPath(path: string): string;
  getUrl?(place: AffectedPlace): string;
  /** In UTF-8 bytes. */
  maxBytes?: number;
  /** Where all of it is listed, as Markdown. */
  fullListLink?: string;
}

const MAX_UNFOLDED_ITEMS = 6;
/** For the lines that say what was cut. */
const RESERVED_BYTES = 400;
const NOTHING_AFFECTED = 'This change affects no operation, schema or output.';

/** The widest first. */
function groupByCause({ affected }: AffectedReport): CauseGroup[] {
  const all = affected.flatMap((each) =>
    (each.because.length > 0 ? each.because : [undefined]).map((cause) => ({ affected: each, cause })),
  );
  const groups = groupBy(all, ({ affected: { change }, cause }) => (cause ? `${cause.file}#${cause.pointer}` : change));
  return Array.from(groups.values(), (group): CauseGroup => ({
    cause: group[0]?.cause,
    change: group[0]?.affected.change ?? 'changed',
    members: group.map((each) => ({ affected: each.affected, chain: each.cause?.chain ?? [] })),
  })).sort((a, b) => Number(Boolean(a.cause)) - Number(Boolean(b.cause)) || b.members.length - a.members.length);
}

function formatCounts(affected: readonly Affected[]): string {
  return Array.from(
    groupBy(affected, ({ kind }) => kind),
    ([kind, { length }]) => formatCount(length, kind),
  ).join(', ');
}

function formatName({ kind, name }: Affected, showPath: (path: string) => string): string {
  return shorten(kind === 'operation' ? name : showPath(name));
}

const formatTitle = ({ change }: CauseGroup): string => (change === 'added' ? 'Added' : 'Removed');
const formatAnnotationsMark = ({ annotationsOnly }: Affected): string => (annotationsOnly ? ' (annotations only)' : '');

export function formatPrettyAffected(report: AffectedReport, showPath: (path: string) => string): string {
  const place = ({ file, line }: AffectedPlace): string => `${showPath(file)}:${line}`;
  const lines = groupByCause(report).flatMap((group) => [
    group.cause ? `${place(group.cause)}${group.cause.pointer && `  #${group.cause.pointer}`}` : formatTitle(group),
    ...group.members.map(
      ({ affected, chain }) =>
        `  ${formatName(affected, showPath)}${formatAnnotationsMark(affected)}${chain.length > 0 ? `  via ${chain.map(place).join(' → ')}` : ''}`,
    ),
    '',
  ]);
  const verdict =
    report.affected.length > 0 ? `This change affects ${formatCounts(report.affected)}.` : NOTHING_AFFECTED;
  return [...lines, verdict].map((line) => `${escapeUnprintable(line)}\n`).join('');
}

/** Empty if not even its heading fits. */
export function formatMarkdownAffected(report: AffectedReport, options: AffectedMarkdownOptions): string {
  const { formatPath, getUrl, maxBytes = Infinity, fullListLink } = options;
  const link = (place: AffectedPlace, label: string): string =>
    getUrl ? `[${formatCode(shorten(label))}](${getUrl(place)})` : formatCode(shorten(label));
  let text = `### What this change reaches\n\n${report.affected.length > 0 ? `${formatCounts(report.affected)}.` : NOTHING_AFFECTED}\n\n`;
  let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(text);
  if (room < 0) return '';
  const fits = (part: string): boolean => (room -= Buffer.byteLength(part)) >= 0;
  const groups = groupByCause(report);
  let hidden = 0;
  for (const [at, group] of groups.entries()) {
    const { cause, members } = group;
    const title = cause
      ? link(cause, `${formatPath(cause.file)}${cause.pointer && `#${cause.pointer}`}`)
      : formatTitle(group);
    const counted = formatCounts(members.map(({ affected }) => affected));
    const isFolded = members.length > MAX_UNFOLDED_ITEMS;
    const [start, end] = isFolded
      ? [`**${title}**\n\n<details><summary>${counted}</summary>\n\n`, '\n</details>\n\n']
      : [`**${title}**\n\n`, '\n'];
    if (!fits(start + end)) {
      hidden += members.length;
      continue;
    }
    // One wide cause must leave room for the others.
    const kept = room * (1 - 1 / Math.min(groups.length - at, MAX_UNFOLDED_ITEMS));
    text += start;
    for (const { affected, chain } of members) {
      const via = chain.map((place) => link(place, `${getBaseName(place.file)}:${place.line}`)).join(' → ');
      const line = `- ${formatCode(formatName(affected, formatPath))}${formatAnnotationsMark(affected)}${via && ` via ${via}`}\n`;
      if (room - Buffer.byteLength(line) >= (Number.isFinite(kept) ? kept : 0) && fits(line)) text += line;
      else hidden++;
    }
    text += end;
  }
  return hidden > 0
    ? `${text}**${formatCount(hidden, 'more line')}** did not fit here.${fullListLink ? ` See ${fullListLink}.` : ''}\n`
    : text;
}
