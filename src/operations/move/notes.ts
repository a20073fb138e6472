// Says what the user must still see to after a move.
import { formatShortList } from '../../base/wording.js';
import { getFileLocation } from '../../check/finding.js';
import { getBaseName, isWithin, stripExtension } from '../../uri/paths.js';
import { collectAffectedFiles } from '../edit/affected.js';
import { pairOutputs } from '../edit/compare-builds.js';
import type { Comparison } from '../edit/project-state.js';
import { relocate } from '../edit/relocation.js';

/** A file that does not parse shows no references, so its text is searched for the name that changes. */
function listUnparsableNotes({ before: { project, files }, relocation: { from } }: Comparison): string[] {
  const name = from.tokens.at(-1) ?? stripExtension(getBaseName(from.path));
  const mayRefer = (path: string): boolean => {
    const { text } = project.store.getSourceMap(path).decoded;
    return text.includes('$ref') && (isWithin(path, from.path) || text.includes(name));
  };
  return files
    .filter((path) => project.store.readContent(path).roots.length === 0 && mayRefer(path))
    .map((path) => `${path} does not parse, so its references were not rewritten. Check them by hand.`);
}

function listOutputNotes(comparison: Comparison): string[] {
  const affected = collectAffectedFiles(comparison);
  const notes: string[] = [];
  const stale: string[] = [];
  for (const { old, current } of pairOutputs(comparison)) {
    if (!current) continue;
    if (!old) notes.push(`${current.entry} is now the entry of a new output, ${current.to}.`);
    else if (relocate(getFileLocation(old.to), comparison.relocation).path !== current.to)
      notes.push(`The output ${old.to} is now called ${current.to}. Delete the old file.`);
    if (!old || affected.has(old.entry)) stale.push(current.to);
  }
  return stale.length > 0 ? [...notes, `Run "schema-ref build" to update ${formatShortList(stale)}.`] : notes;
}

/** An overlay names its targets by JSONPath, which no check follows. */
function listOverlayNotes({ before: { project, files }, relocation: { from } }: Comparison): string[] {
  const name = from.tokens.at(-1);
  const { registry } = project.resolver;
  const isOverlay = (path: string): boolean =>
    registry.getDocuments(path).some((document) => registry.findDeclaredDialect(document)?.family === 'overlay');
  return files
    .filter((path) => name && isOverlay(path) && project.store.getSourceMap(path).decoded.text.includes(name))
    .map(
      (path) =>
        `The targets of the overlay ${path} were not rewritten, and may name what has moved. Check them by hand.`,
    );
}

function listIncludeNotes({ before, after, relocation }: Comparison): string[] {
  const { candidates, isReported } = after.project.store.getDiscovery();
  const included = new Set(candidates);
  const dropped = before.project.store
    .getDiscovery()
    .candidates.map((path) => relocate(getFileLocation(path), relocation).path)
    .filter((path) => !included.has(path));
  const key = dropped.every(isReported) ? 'include' : 'exclude';
  return dropped.length > 0
    ? [`Because of "${key}" in the config, ${formatShortList(dropped)} will no longer be checked in full.`]
    : [];
}

export function listNotes(comparison: Comparison): string[] {
  return [listOutputNotes, listIncludeNotes, listOverlayNotes, listUnparsableNotes].flatMap((list) => list(comparison));
}
