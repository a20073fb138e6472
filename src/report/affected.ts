// Formats the result of `schema-ref affected` as text or Markdown, grouped by the definition that changed.
import type { Affected, AffectedPlace, AffectedReport } from '../base/affected.js';
import { groupBy } from '../base/collections.js';
import { formatCount, shorten } from '../base/wording.js';
import { getBaseName } from '../uri/paths.js';
import { formatCode } from './markdown-text.js';
import { escapeUnprintable } from './printable.js';

interface CauseGroup {
  /** The definition that changed. Unset for the group of added items and the group of removed items. */
  cause: AffectedPlace | undefined;
  change: Affected['change'];
  members: { affected: Affected; chain: readonly AffectedPlace[] }[];
}

export interface AffectedMarkdownOptions {
  formatPath(path: string): string;
  getUrl?(place: AffectedPlace): string;
  /** In UTF-8 bytes. */
  maxBytes?: number;
  /** A Markdown link to the complete list, shown if something is left out. */
  fullListLink?: string;
}

const MAX_UNFOLDED_ITEMS = 6;
/** Space kept free for the line that says how much was left out. */
const RESERVED_BYTES = 400;
const NOTHING_AFFECTED = 'This change affects no operation, schema or output.';

/** Groups the items by cause. Added and removed items come first, then the causes that affect the most items. */
function groupByCause({ affected }: AffectedReport): CauseGroup[] {
  const all = affected.flatMap((item) =>
    (item.because.length > 0 ? item.because : [undefined]).map((cause) => ({ affected: item, cause })),
  );
  const groups = groupBy(all, ({ affected: { change }, cause }) => (cause ? `${cause.file}#${cause.pointer}` : change));
  return Array.from(groups.values(), (group): CauseGroup => ({
    cause: group[0]?.cause,
    change: group[0]?.affected.change ?? 'changed',
    members: group.map((entry) => ({ affected: entry.affected, chain: entry.cause?.chain ?? [] })),
  })).sort((a, b) => Number(Boolean(a.cause)) - Number(Boolean(b.cause)) || b.members.length - a.members.length);
}

function formatCounts(affected: readonly Affected[]): string {
  return Array.from(
    groupBy(affected, ({ kind }) => kind),
    ([kind, { length }]) => formatCount(length, kind),
  ).join(', ');
}

function formatName({ kind, name }: Affected, formatPath: (path: string) => string): string {
  return shorten(kind === 'operation' ? name : formatPath(name));
}

const formatTitle = ({ change }: CauseGroup): string => (change === 'added' ? 'Added' : 'Removed');
const formatAnnotationsMark = ({ annotationsOnly }: Affected): string => (annotationsOnly ? ' (annotations only)' : '');

export function formatPrettyAffected(report: AffectedReport, formatPath: (path: string) => string): string {
  const formatPlace = ({ file, line }: AffectedPlace): string => `${formatPath(file)}:${line}`;
  const lines = groupByCause(report).flatMap((group) => [
    group.cause
      ? `${formatPlace(group.cause)}${group.cause.pointer && `  #${group.cause.pointer}`}`
      : formatTitle(group),
    ...group.members.map(
      ({ affected, chain }) =>
        `  ${formatName(affected, formatPath)}${formatAnnotationsMark(affected)}${chain.length > 0 ? `  via ${chain.map(formatPlace).join(' → ')}` : ''}`,
    ),
    '',
  ]);
  const summaryLine =
    report.affected.length > 0 ? `This change affects ${formatCounts(report.affected)}.` : NOTHING_AFFECTED;
  return [...lines, summaryLine].map((line) => `${escapeUnprintable(line)}\n`).join('');
}

/** Formats the report within `maxBytes`. Returns an empty string if not even the heading fits. */
export function formatMarkdownAffected(report: AffectedReport, options: AffectedMarkdownOptions): string {
  const { formatPath, getUrl, maxBytes = Infinity, fullListLink } = options;
  const formatLink = (place: AffectedPlace, label: string): string =>
    getUrl ? `[${formatCode(shorten(label))}](${getUrl(place)})` : formatCode(shorten(label));
  let text = `### What this change reaches\n\n${report.affected.length > 0 ? `${formatCounts(report.affected)}.` : NOTHING_AFFECTED}\n\n`;
  let bytesLeft = maxBytes - RESERVED_BYTES - Buffer.byteLength(text);
  if (bytesLeft < 0) return '';
  const groups = groupByCause(report);
  let omittedCount = 0;
  for (const [index, group] of groups.entries()) {
    const { cause, members } = group;
    const title = cause
      ? formatLink(cause, `${formatPath(cause.file)}${cause.pointer && `#${cause.pointer}`}`)
      : formatTitle(group);
    const counts = formatCounts(members.map(({ affected }) => affected));
    const isFolded = members.length > MAX_UNFOLDED_ITEMS;
    const [start, end] = isFolded
      ? [`**${title}**\n\n<details><summary>${counts}</summary>\n\n`, '\n</details>\n\n']
      : [`**${title}**\n\n`, '\n'];
    bytesLeft -= Buffer.byteLength(start + end);
    if (bytesLeft < 0) {
      omittedCount += members.length;
      continue;
    }
    // Hold back part of the space, so that a cause with many items does not crowd out the later ones.
    const groupsSharing = Math.min(groups.length - index, MAX_UNFOLDED_ITEMS);
    const heldBack = Number.isFinite(bytesLeft) ? bytesLeft * (1 - 1 / groupsSharing) : 0;
    text += start;
    for (const { affected, chain } of members) {
      const via = chain.map((place) => formatLink(place, `${getBaseName(place.file)}:${place.line}`)).join(' → ');
      const line = `- ${formatCode(formatName(affected, formatPath))}${formatAnnotationsMark(affected)}${via && ` via ${via}`}\n`;
      const size = Buffer.byteLength(line);
      if (bytesLeft - size >= heldBack) {
        text += line;
        bytesLeft -= size;
      } else omittedCount++;
    }
    text += end;
  }
  return omittedCount > 0
    ? `${text}**${formatCount(omittedCount, 'more line')}** did not fit here.${fullListLink ? ` See ${fullListLink}.` : ''}\n`
    : text;
}
