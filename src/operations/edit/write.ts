// Writes a draft to disk.
import { encode } from '../../document/encoding.js';
import { applyEdit, type EditCommand } from '../../sources/journal.js';
import { applyPathMove } from '../../sources/pending.js';
import type { Draft } from './draft.js';

/** Returns the path that a file of the draft has on disk, before the move. */
export function getOldPath({ move }: Draft, path: string): string {
  return move ? applyPathMove(path, { from: move.to, to: move.from }) : path;
}

/** Makes every change of the draft, or none. `command` lets a later run say how to recover from a hard kill. */
export async function writeDraft(draft: Draft, command: EditCommand): Promise<void> {
  const { original, move, texts } = draft;
  const files = Array.from(texts, ([newPath, text]) => {
    const path = getOldPath(draft, newPath);
    return { path, before: encode(original.store.getSourceMap(path).decoded), after: encode(text) };
  });
  if (move || files.length > 0) await applyEdit(original.root, { move, files, command });
}
