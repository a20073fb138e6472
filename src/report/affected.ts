// What a change reaches, grouped by cause, as text and as Markdown.
import type { Affected, AffectedPlace, AffectedReport } from '../base/affected.js';
import { groupBy } from '../base/collections.js';
import { plural, shorten } from '../base/wording.js';
import { nameOf } from '../uri/paths.js';
import { codeText } from './markdown-text.js';
import { printable } from './printable.js';

interface Group {
  /** Unset for what was added or removed. */
  cause: AffectedPlace | undefined;
  change: Affected['change'];
  members: { affected: Affected; chain: readonly AffectedPlace[] }[];
}

export interface AffectedMarkdownOptions {
  showPath(path: string): string;
  linkTo?(place: AffectedPlace): string;
  /** In UTF-8 bytes. */
  maxBytes?: number;
  /** Where all of it is listed, as Markdown. */
  fullList?: string;
}

const LONGEST_OPEN_LIST = 6;
/** For the lines that say what was cut. */
const RESERVED_BYTES = 400;
const NOTHING = 'This change affects no operation, schema or output.';

/** The widest first. */
function groupsOf({ affected }: AffectedReport): Group[] {
  const all = affected.flatMap((each) =>
    (each.because.length > 0 ? each.because : [undefined]).map((cause) => ({ affected: each, cause })),
  );
  const groups = groupBy(all, ({ affected: { change }, cause }) => (cause ? `${cause.file}#${cause.pointer}` : change));
  return Array.from(groups.values(), (group): Group => ({
    cause: group[0]?.cause,
    change: group[0]?.affected.change ?? 'changed',
    members: group.map((each) => ({ affected: each.affected, chain: each.cause?.chain ?? [] })),
  })).sort((a, b) => Number(Boolean(a.cause)) - Number(Boolean(b.cause)) || b.members.length - a.members.length);
}

function tally(affected: readonly Affected[]): string {
  return Array.from(
    groupBy(affected, ({ kind }) => kind),
    ([kind, { length }]) => plural(length, kind),
  ).join(', ');
}

function nameIn({ kind, name }: Affected, showPath: (path: string) => string): string {
  return shorten(kind === 'operation' ? name : showPath(name));
}

const titleOf = ({ change }: Group): string => (change === 'added' ? 'Added' : 'Removed');
const markOf = ({ annotationsOnly }: Affected): string => (annotationsOnly ? ' (annotations only)' : '');

export function prettyAffected(report: AffectedReport, showPath: (path: string) => string): string {
  const place = ({ file, line }: AffectedPlace): string => `${showPath(file)}:${line}`;
  const lines = groupsOf(report).flatMap((group) => [
    group.cause ? `${place(group.cause)}${group.cause.pointer && `  #${group.cause.pointer}`}` : titleOf(group),
    ...group.members.map(
      ({ affected, chain }) =>
        `  ${nameIn(affected, showPath)}${markOf(affected)}${chain.length > 0 ? `  via ${chain.map(place).join(' → ')}` : ''}`,
    ),
    '',
  ]);
  const verdict = report.affected.length > 0 ? `This change affects ${tally(report.affected)}.` : NOTHING;
  return [...lines, verdict].map((line) => `${printable(line)}\n`).join('');
}

/** Empty if not even its heading fits. */
export function markdownAffected(report: AffectedReport, options: AffectedMarkdownOptions): string {
  const { showPath, linkTo, maxBytes = Infinity, fullList } = options;
  const link = (place: AffectedPlace, label: string): string =>
    linkTo ? `[${codeText(shorten(label))}](${linkTo(place)})` : codeText(shorten(label));
  let text = `### What this change reaches\n\n${report.affected.length > 0 ? `${tally(report.affected)}.` : NOTHING}\n\n`;
  let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(text);
  if (room < 0) return '';
  const fits = (part: string): boolean => (room -= Buffer.byteLength(part)) >= 0;
  const groups = groupsOf(report);
  let hidden = 0;
  for (const [at, group] of groups.entries()) {
    const { cause, members } = group;
    const title = cause
      ? link(cause, `${showPath(cause.file)}${cause.pointer && `#${cause.pointer}`}`)
      : titleOf(group);
    const counted = tally(members.map(({ affected }) => affected));
    const isFolded = members.length > LONGEST_OPEN_LIST;
    const [start, end] = isFolded
      ? [`**${title}**\n\n<details><summary>${counted}</summary>\n\n`, '\n</details>\n\n']
      : [`**${title}**\n\n`, '\n'];
    if (!fits(start + end)) {
      hidden += members.length;
      continue;
    }
    // One wide cause must leave room for the others.
    const kept = room * (1 - 1 / Math.min(groups.length - at, LONGEST_OPEN_LIST));
    text += start;
    for (const { affected, chain } of members) {
      const via = chain.map((place) => link(place, `${nameOf(place.file)}:${place.line}`)).join(' → ');
      const line = `- ${codeText(nameIn(affected, showPath))}${markOf(affected)}${via && ` via ${via}`}\n`;
      if (room - Buffer.byteLength(line) >= (Number.isFinite(kept) ? kept : 0) && fits(line)) text += line;
      else hidden++;
    }
    text += end;
  }
  return hidden > 0
    ? `${text}**${plural(hidden, 'more line')}** did not fit here.${fullList ? ` See ${fullList}.` : ''}\n`
    : text;
}
