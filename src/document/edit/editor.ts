import { SourceMap } from '../positions.js';
import type { Edit, Editor } from './edits.js';
import { JsonEditor } from './json-editor.js';
import { YamlEditor } from './yaml-editor.js';

export function editorFor(sourceMap: SourceMap): Editor {
  return sourceMap.content().format === 'json' ? new JsonEditor(sourceMap) : new YamlEditor(sourceMap);
}

/** The edit that gives a reference another text. A security requirement has its text for a key. */
export function replacementOf(
  editor: Editor,
  { tokens, documentNumber, atKey }: { tokens: string[]; documentNumber: number; atKey?: boolean },
  text: string,
): Edit | undefined {
  return atKey ? editor.rename(tokens, text) : editor.replaceString(tokens, documentNumber, text);
}
