// Replaces references in a text, and proves that the file says nothing else differently.
import type { Limits } from '../../base/limits.js';
import { parseContent } from '../parse/content.js';
import type { DecodedText } from '../encoding.js';
import type { SourceMap } from '../parse/source-map.js';
import { CopyOnWrite, isJsonEqual, getValueAt, type Json } from '../value.js';
import { applyEdits, type Edit, type Editor } from './edits.js';
import { JsonEditor } from './json-editor.js';
import { YamlEditor } from './yaml-editor.js';

export interface TextReplacement {
  location: { tokens: string[]; documentNumber: number; atKey?: boolean };
  to: string;
}

/** The edit that gives a reference another text. A security requirement has its text for a key. */
export function createReplacementEdit(editor: Editor, { location, to }: TextReplacement): Edit | undefined {
  const { tokens, documentNumber, atKey } = location;
  return atKey ? editor.rename(tokens, to) : editor.replaceString(tokens, documentNumber, to);
}

function computeExpectedRoots(roots: readonly Json[], replacements: readonly TextReplacement[]): Json[] {
  const expected = [...roots];
  const copies = new CopyOnWrite();
  for (const { location, to } of replacements) {
    const { tokens, documentNumber, atKey } = location;
    const root = expected[documentNumber];
    const renamed = (): Json | undefined => {
      const added = copies.setMember(root, [...tokens.slice(0, -1), to], getValueAt(roots[documentNumber], tokens));
      return copies.setMember(added, tokens, undefined);
    };
    expected[documentNumber] = (atKey ? renamed() : copies.setMember(root, tokens, to)) ?? null;
  }
  return expected;
}

/**
 * The text with these replacements, if all of it, read again, differs by them alone. It does not where a YAML alias
 * shares one of the strings with a place that must keep it.
 */
export function applyReplacements(
  path: string,
  sourceMap: SourceMap,
  replacements: readonly TextReplacement[],
  limits: Limits,
): DecodedText | undefined {
  const editor = createEditor(sourceMap);
  const text = applyEdits(
    sourceMap.decoded.text,
    replacements.flatMap((each) => createReplacementEdit(editor, each) ?? []),
  );
  if (text === undefined) return undefined;
  const edited = { ...sourceMap.decoded, text };
  const isAsExpected = isJsonEqual(
    parseContent(path, edited, limits).roots,
    computeExpectedRoots(sourceMap.getContent().roots, replacements),
  );
  return isAsExpected ? edited : undefined;
}

export function createEditor(sourceMap: SourceMap): Editor {
  return sourceMap.getContent().format === 'json' ? new JsonEditor(sourceMap) : new YamlEditor(sourceMap);
}
