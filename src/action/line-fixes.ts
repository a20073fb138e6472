// Turns the fixes for one file into replacements of whole lines, which is all that a review suggestion can express.
import type { Diagnostic } from '../base/diagnostic.js';
import type { Limits } from '../base/limits.js';
import { applyEdits, type Edit } from '../document/edit/edits.js';
import { applyReplacements, createEditor, createReplacementEdit } from '../document/edit/replace.js';
import type { TextReplacement } from '../document/edit/replace.js';
import type { DecodedText } from '../document/encoding.js';
import type { SourceMap } from '../document/parse/source-map.js';
import type { LineRange } from './diff-lines.js';

export interface Fix extends TextReplacement {
  diagnostic: Diagnostic;
}

export interface LineFix extends LineRange {
  fixes: Fix[];
  /** The lines as they are and as they should be, joined by `\n`, without the last line's ending. */
  oldText: string;
  newText: string;
}

interface EditedLines extends LineRange {
  fixes: Fix[];
  edits: Edit[];
}

/** A suggestion is UTF-8 and has no line endings of its own, so it can be exact only in a file with one kind of them. */
function canSuggestIn({ text, encoding, fault }: DecodedText): boolean {
  const endings = new Set(text.match(/\r\n?|\n/g));
  return encoding === 'utf-8' && !fault && endings.size <= 1 && !endings.has('\r');
}

/** Puts the edits that share a line into one group, since accepting one suggestion would outdate another on its line. */
function groupByLines(sourceMap: SourceMap, fixes: readonly Fix[]): EditedLines[] {
  const editor = createEditor(sourceMap);
  const edited = fixes.flatMap((fix) => {
    const edit = createReplacementEdit(editor, fix);
    return edit ? [{ fix, edit }] : [];
  });
  const groups: EditedLines[] = [];
  for (const { fix, edit } of edited.sort((a, b) => a.edit.start - b.edit.start)) {
    const firstLine = sourceMap.getPosition(edit.start).line;
    const lastLine = sourceMap.getPosition(edit.end).line;
    const previous = groups.at(-1);
    if (previous && firstLine <= previous.lastLine) {
      previous.lastLine = Math.max(previous.lastLine, lastLine);
      previous.fixes.push(fix);
      previous.edits.push(edit);
    } else groups.push({ firstLine, lastLine, fixes: [fix], edits: [edit] });
  }
  return groups;
}

function toLineFix(sourceMap: SourceMap, { edits, ...group }: EditedLines): LineFix | undefined {
  const firstOffset = edits[0]?.start ?? 0;
  const lastOffset = edits.at(-1)?.end ?? 0;
  const start = firstOffset - sourceMap.getLineBefore(firstOffset).length;
  const end = lastOffset - sourceMap.getLineBefore(lastOffset).length + sourceMap.getLineText(group.lastLine).length;
  const oldText = sourceMap.decoded.text.slice(start, end);
  const newText = applyEdits(
    oldText,
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  if (newText === undefined) return undefined;
  return { ...group, oldText: oldText.replaceAll('\r\n', '\n'), newText: newText.replaceAll('\r\n', '\n') };
}

/** Returns the fixes that lie within one of the `hunks`, and that change no value but their own references. */
export function listLineFixes(
  sourceMap: SourceMap,
  fixes: readonly Fix[],
  { hunks, limits }: { hunks: readonly LineRange[]; limits: Limits },
): LineFix[] {
  if (!canSuggestIn(sourceMap.decoded)) return [];
  const isSafe = (some: readonly Fix[]): boolean =>
    applyReplacements(sourceMap.path, sourceMap, some, limits) !== undefined;
  const areAllSafe = isSafe(fixes);
  // A byte order mark is part of the first line, and a suggestion might drop it.
  const firstUsableLine = sourceMap.decoded.hasByteOrderMark ? 2 : 1;
  return groupByLines(sourceMap, fixes)
    .filter(({ firstLine }) => firstLine >= firstUsableLine)
    .filter(({ firstLine, lastLine }) => hunks.some((hunk) => hunk.firstLine <= firstLine && lastLine <= hunk.lastLine))
    .filter((group) => areAllSafe || isSafe(group.fixes))
    .flatMap((group) => toLineFix(sourceMap, group) ?? []);
}
