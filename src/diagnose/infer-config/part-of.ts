// Proposes `partOf`, for files in which `#` means a larger document that is in the repository.
import { append, groupBy } from '../../base/collections.js';
import { getValueAt } from '../../document/value.js';
import { isJsonPatch } from '../../resolve/json-patch.js';
import { getTarget, type Reference } from '../../resolve/reference.js';
import { getDocument, type Document } from '../../resolve/typed-node.js';
import { computeDirectoryDistance } from '../../suggest/suggestion-index.js';
import { getDirectory } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import { proposeMergedDocuments } from './merged-documents.js';
import {
  createPartOfOverrides,
  declaresDialect,
  isFragmentOnly,
  listUnresolvedPointers,
  type UnresolvedPointer,
} from './partial-files.js';
import { getReferenceFile, listWorkingReferences, type DanglingReference, type Proposal } from './proposal.js';

/** Returns the documents that declare a dialect, and so answer for their own pointers. */
function listMainDocuments({ getGraph, store, resolver: { registry } }: Project): Document[] {
  return [...new Set([...getGraph().files, ...store.listDefinitionFiles()])]
    .flatMap((path) => registry.getDocuments(path).slice(0, 1))
    .filter((document) => registry.findDeclaredDialect(document) !== undefined);
}

function countAnswered(project: Project, { path, root }: Document, pointers: readonly UnresolvedPointer[]): number {
  const mergedRoot = project.resolver.registry.findMergedDocument(path)?.merged.root ?? root;
  return pointers.filter(({ tokens }) => getValueAt(mergedRoot, tokens) !== undefined).length;
}

/** Of the documents that answer most of a JSON Patch's pointers, finds the nearest. */
function findPatchedDocument(
  project: Project,
  path: string,
  pointers: readonly UnresolvedPointer[],
  documents: readonly Document[],
): Document | undefined {
  const ranked = documents.map((document) => ({
    document,
    answered: countAnswered(project, document, pointers),
    distance: computeDirectoryDistance(document.path, path),
  }));
  const [best] = ranked.sort((a, b) => b.answered - a.answered || a.distance - b.distance);
  return best?.answered ? best.document : undefined;
}

/** Maps each file to the documents that it seems to belong to. */
function findContainingDocuments(
  project: Project,
  pointersByFile: ReadonlyMap<string, UnresolvedPointer[]>,
): Map<string, string[]> {
  const documents = listMainDocuments(project);
  const containing = new Map<string, string[]>();
  for (const document of documents) {
    const answered = [...pointersByFile]
      .filter(([, pointers]) => countAnswered(project, document, pointers) > 0)
      .map(([path]) => path);
    const included = answered.length > 0 ? project.getFileGraph().collectDependencies([document.path]) : new Set();
    // A file that the document does not refer to yet belongs to it if its neighbours do.
    const directories = new Set(answered.filter((path) => included.has(path)).map(getDirectory));
    const isUnused = (path: string): boolean => project.getFileGraph().collectDependents([path], 1).size === 1;
    for (const path of answered)
      if (included.has(path) || (directories.has(getDirectory(path)) && isUnused(path)))
        append(containing, path, document.path);
  }
  for (const [path, pointers] of pointersByFile) {
    const patched = isPatchFile(project, path) && findPatchedDocument(project, path, pointers, documents);
    if (patched) containing.set(path, [patched.path]);
  }
  return containing;
}

function isPatchFile({ store }: Project, path: string): boolean {
  return isJsonPatch(store.readContent(path).roots[0]);
}

/** Lists the references that work without the setting: inside one of the files, or by naming the document's file. */
function listOrdinaryReferences(project: Project, files: readonly string[], documents: readonly string[]): Reference[] {
  const directories = new Set(files.map(getDirectory));
  return listWorkingReferences(project).filter((reference) => {
    const [path, target] = [getReferenceFile(reference), getTarget(reference)];
    if (isFragmentOnly(reference)) return files.includes(path);
    return directories.has(getDirectory(path)) && target?.parent && documents.includes(getDocument(target).path);
  });
}

function proposeExistingDocuments(project: Project, pointers: readonly UnresolvedPointer[]): Proposal[] {
  const inPartials = pointers.filter(({ reference }) => {
    const path = getReferenceFile(reference);
    return (
      isFragmentOnly(reference) && !declaresDialect(project, path) && project.settings.listPartOf(path).length === 0
    );
  });
  const pointersByFile = groupBy(inPartials, ({ reference }) => getReferenceFile(reference));
  if (pointersByFile.size === 0) return [];
  const groups = groupBy(findContainingDocuments(project, pointersByFile), ([, documents]) => documents.join('\0'));
  return Array.from(groups.values(), (group): Proposal => {
    const files = group.map(([path]) => path);
    const documents = group[0]?.[1] ?? [];
    return {
      addition: { overrides: createPartOfOverrides(project, files, documents, pointersByFile.keys()) },
      reason: `In these files, "#" means ${documents.join(' and ')}`,
      effect: 'resolves',
      expected: files.flatMap((path) => pointersByFile.get(path) ?? []).map(({ reference }) => reference),
      listExceptions: () => listOrdinaryReferences(project, files, documents),
      // A JSON Patch has no definitions of its own, so its pointers can only mean the document that it patches.
      isCorroborated: files.every((path) => isPatchFile(project, path)),
    };
  });
}

export function proposePartOf(project: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const pointers = listUnresolvedPointers(dangling);
  // A single pointer is a typo, unless it is in a JSON Patch. Saying so early spares the hook reading every file.
  const [first, second] = pointers;
  if (!first || (!second && !isPatchFile(project, getReferenceFile(first.reference)))) return [];
  return [...proposeExistingDocuments(project, pointers), ...proposeMergedDocuments(project, pointers)];
}
