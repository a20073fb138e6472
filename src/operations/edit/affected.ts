// Finds the documents whose meaning a move can change.
import type { Document } from '../../resolve/typed-node.js';
import { isWithin } from '../../uri/paths.js';
import type { Comparison } from './project-state.js';

/** Returns the files, by their old paths, that the move takes from, adds to or edits, and all that depend on those. */
export function collectAffectedFiles({ before, relocation: { from, to }, editedPaths }: Comparison): Set<string> {
  const edited = new Set([to.path, ...editedPaths]);
  const touched = [...before.getGraph().files].filter((path) => isWithin(path, from.path) || edited.has(path));
  const affected = before.getFileGraph().collectDependents(touched);
  // A merged document depends on its partial files without referring to them.
  const merged = [...affected].flatMap((path) =>
    before.project.settings.listPartOf(path).map(({ mergedName }) => mergedName),
  );
  return merged.length === 0 ? affected : before.getFileGraph().collectDependents([...affected, ...merged]);
}

/** Lists the affected documents as a build reads them, with their partial files merged in. */
export function listAffectedDocuments(comparison: Comparison): Document[] {
  const { registry } = comparison.before.getArtifactResolver();
  return [...collectAffectedFiles(comparison)]
    .filter((path) => registry.store.locate(path).status === 'file')
    .flatMap((path) => registry.getDocuments(path));
}
