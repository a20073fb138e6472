import { SourceMap } from '../positions.js';
import type { Editor } from './edits.js';
import { JsonEditor } from './json-editor.js';
import { YamlEditor } from './yaml-editor.js';

export function editorFor(sourceMap: SourceMap): Editor {
  return sourceMap.content().format === 'json' ? new JsonEditor(sourceMap) : new YamlEditor(sourceMap);
}
