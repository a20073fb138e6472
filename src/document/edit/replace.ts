// Replaces references in a file's text, and verifies that no other value changed.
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

/** Returns the edit that rewrites one reference. With `atKey` the reference is a key, as in a security requirement. */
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
    if (atKey) {
      const value = getValueAt(roots[documentNumber], tokens);
      const withNewKey = copies.setMember(root, [...tokens.slice(0, -1), to], value);
      expected[documentNumber] = copies.setMember(withNewKey, tokens, undefined);
    } else expected[documentNumber] = copies.setMember(root, tokens, to);
  }
  return expected;
}

/**
 * Applies the replacements and parses the result again. Returns `undefined` unless exactly those values changed: a YAML
 * alias, for example, may share a replaced string with a value that must stay as it is.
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
    replacements.flatMap((replacement) => createReplacementEdit(editor, replacement) ?? []),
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
