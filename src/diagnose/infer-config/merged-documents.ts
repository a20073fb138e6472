// Proposes `partOf` with `at`, for files that a build step merges into one or more documents.
import { append, groupBy } from '../../base/collections.js';
import { createMatcher } from '../../config/globs.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { detectApiDialect } from '../../dialects/index.js';
import { getValueAt, isContainer, isObject, type Json } from '../../document/value.js';
import { FileGraph } from '../../resolve/file-graph.js';
import { getTarget, type Reference } from '../../resolve/reference.js';
import { getDocument, type Document } from '../../resolve/typed-node.js';
import { computeDirectoryDistance } from '../../suggest/suggestion-index.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { getDirectory, isWithin } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import { computeCoveringGlobs, findCommonDirectory, unwrapSingle } from './covering-globs.js';
import { createPartOfOverrides, declaresDialect, isFragmentOnly, type UnresolvedPointer } from './partial-files.js';
import {
  getReferenceFile,
  listReferenceFiles,
  listWorkingReferences,
  type DanglingReference,
  type Proposal,
} from './proposal.js';

/** The deepest `at` that is tried. */
const MAX_MERGE_DEPTH = 3;

/** A pointer, and the files that would define its target if they were merged in at `at`. */
interface SuppliedPointer {
  reference: DanglingReference;
  at: string;
  suppliers: string[];
}

/** Indexes the files near the pointers that could be merged into a document, by their top-level keys. */
function indexMergeableFiles(project: Project, pointers: readonly UnresolvedPointer[]): Map<string, Document[]> {
  const { store, settings, resolver } = project;
  const directory = getDirectory(findCommonDirectory(pointers.map(({ reference }) => getReferenceFile(reference))));
  const byKey = new Map<string, Document[]>();
  for (const path of store.getDiscovery().candidates) {
    if (!isWithin(path, directory) || settings.listPartOf(path).some(({ at }) => at)) continue;
    for (const document of resolver.registry.getDocuments(path)) {
      const { root } = document;
      if (!isObject(root) || looksLikeSchema(root) || root.has('$schema')) continue;
      for (const key of root.keys()) append(byKey, key, document);
    }
  }
  return byKey;
}

function findSuppliers(
  project: Project,
  { reference, tokens }: UnresolvedPointer,
  filesByKey: ReadonlyMap<string, Document[]>,
): SuppliedPointer[] {
  const referrer = getReferenceFile(reference);
  // A complete API document is more likely the result of the merge than a part of it, so it is tried last.
  for (const isApiDocument of [false, true]) {
    if (isApiDocument && !declaresDialect(project, referrer)) break;
    const maxDepth = isApiDocument ? 0 : Math.min(MAX_MERGE_DEPTH, tokens.length - 1);
    for (let depth = 0; depth <= maxDepth; depth++) {
      const paths = (filesByKey.get(tokens[depth] ?? '') ?? [])
        .filter(({ root }) => (detectApiDialect(root) !== undefined) === isApiDocument)
        .filter(({ root }) => isContainer(getValueAt(root, tokens.slice(depth))))
        .map(({ path }) => path);
      const nearest = Math.min(...paths.map((path) => computeDirectoryDistance(path, referrer)));
      const suppliers = paths.filter((path) => computeDirectoryDistance(path, referrer) === nearest);
      if (suppliers.length > 0) return [{ reference, at: formatPointer(tokens.slice(0, depth)) || '/', suppliers }];
    }
  }
  return [];
}

/** Splits the pointers into groups that share no file, since unrelated parts of a repository are merged separately. */
function groupConnected(pointers: readonly SuppliedPointer[]): SuppliedPointer[][] {
  const graph = new FileGraph();
  for (const { reference, suppliers } of pointers) {
    for (const supplier of suppliers) {
      graph.add(getReferenceFile(reference), supplier);
      graph.add(supplier, getReferenceFile(reference));
    }
  }
  const groupNames = new Map<string, string>();
  for (const file of listReferenceFiles(pointers.map(({ reference }) => reference)))
    if (!groupNames.has(file))
      for (const connected of graph.collectDependencies([file])) groupNames.set(connected, file);
  return [...groupBy(pointers, ({ reference }) => groupNames.get(getReferenceFile(reference))).values()];
}

/** Names what the files are merged into: the documents among the referrers, a file that they name, or a new label. */
function chooseDocumentNames(
  project: Project,
  expected: readonly DanglingReference[],
  suppliers: ReadonlySet<string>,
): string[] {
  const documents = listReferenceFiles(expected.filter(isFragmentOnly)).filter(
    (path) => declaresDialect(project, path) && !suppliers.has(path),
  );
  if (documents.length > 0) return documents;
  const attempts = expected.flatMap(({ outcome }) => ('attempts' in outcome ? outcome.attempts : []));
  const generated = attempts.find(({ step }) => step === 'disk');
  if (generated) return [generated.subject];
  let label = 'merged';
  for (let number = 2; project.settings.mergedDocumentNames.includes(label); number++) label = `merged-${number}`;
  return [label];
}

/** Returns globs for the suppliers, and for their neighbours of the same shape that nothing refers to yet. */
function computeSupplierGlobs(
  project: Project,
  files: ReadonlySet<string>,
  allSuppliers: ReadonlySet<string>,
): string[] {
  const directories = new Set(Array.from(files, getDirectory));
  const isMapOfDefinitions = (root: Json): boolean =>
    isObject(root) && !looksLikeSchema(root) && [...root.values()].every(isContainer);
  const isAlike = (path: string): boolean =>
    directories.has(getDirectory(path)) &&
    !allSuppliers.has(path) &&
    !declaresDialect(project, path) &&
    project.store.readContent(path).roots.every(isMapOfDefinitions);
  const others = project.store.getDiscovery().candidates.filter((path) => !files.has(path) && !isAlike(path));
  const parents = Array.from(directories, (directory) => `${getDirectory(directory)}/`);
  return computeCoveringGlobs(files, [...others, ...parents]);
}

function findDoubt(project: Project, referrers: readonly string[], suppliers: ReadonlySet<string>): string | undefined {
  if (new Set([...referrers, ...suppliers]).size === 1)
    return 'Only one file is involved, so its pointers may simply be wrong.';
  for (const referrer of referrers.filter((path) => declaresDialect(project, path))) {
    const isNear = (path: string): boolean =>
      isWithin(path, getDirectory(referrer)) || computeDirectoryDistance(path, referrer) <= 2;
    if (![...suppliers].some(isNear))
      return `The files are not beside ${referrer}, and may only happen to have the names that it lacks.`;
  }
  const document = [...suppliers].find((path) => declaresDialect(project, path));
  return document && `${document} is a complete document, from which the references may have been copied.`;
}

function proposeMerge(
  project: Project,
  group: readonly SuppliedPointer[],
  all: readonly UnresolvedPointer[],
): Proposal[] {
  const expected = group.map(({ reference }) => reference);
  const suppliers = new Set(group.flatMap((pointer) => pointer.suppliers));
  const documents = chooseDocumentNames(project, expected, suppliers);
  const merges = Array.from(
    groupBy(group, ({ at }) => at),
    ([at, pointers]) => ({
      globs: computeSupplierGlobs(project, new Set(pointers.flatMap((pointer) => pointer.suppliers)), suppliers),
      at,
    }),
  );
  const isMerged = createMatcher(merges.flatMap(({ globs }) => globs));
  const referrers = listReferenceFiles(expected.filter(isFragmentOnly));
  const otherPartials = referrers.filter((path) => !isMerged(path) && !documents.includes(path));
  const listExceptions = (): Reference[] => {
    const explained = new Set<Reference>(expected);
    const unanswered = all
      .map(({ reference }) => reference)
      .filter((reference) => !explained.has(reference) && referrers.includes(getReferenceFile(reference)));
    // A file that is merged in is not also referred to by its path.
    const byPath = listWorkingReferences(project).filter((reference) => {
      const target = getTarget(reference);
      return target?.parent && !isFragmentOnly(reference) && suppliers.has(getDocument(target).path);
    });
    return [...unanswered, ...byPath];
  };
  const overrides = [
    ...createPartOfOverrides(project, otherPartials, documents),
    ...merges.map(({ globs, at }) => ({ files: unwrapSingle(globs), partOf: unwrapSingle(documents), at })),
  ];
  const proposal: Proposal = {
    addition: { overrides },
    reason: `A build step merges these files into ${documents.length > 1 ? 'each of these documents' : 'one document'}, which is what "#" means`,
    effect: 'resolves',
    expected,
    listExceptions,
    doubt: findDoubt(project, referrers, suppliers),
  };
  const [library] = suppliers;
  if (library === undefined || suppliers.size > 1 || otherPartials.length > 0 || group.some(({ at }) => at !== '/'))
    return [proposal];
  // A document may redefine a name of its library. That would be a conflict in a merge, but not in a lookup.
  const lookup = createPartOfOverrides(
    project,
    referrers.filter((path) => path !== library),
    [library],
  );
  const reason = `These documents take the definitions that they lack from ${library}`;
  return [proposal, { ...proposal, addition: { overrides: lookup }, reason }];
}

export function proposeMergedDocuments(project: Project, all: readonly UnresolvedPointer[]): Proposal[] {
  const pointers = all.filter(
    ({ reference }) => !project.settings.listPartOf(getReferenceFile(reference)).some(({ at }) => at),
  );
  if (pointers.length < 2) return [];
  const filesByKey = indexMergeableFiles(project, pointers);
  const supplied = pointers.flatMap((pointer) => findSuppliers(project, pointer, filesByKey));
  // A document with broken pointers of its own may happen to need the same names, so also try without the documents.
  const inPartials = supplied.filter(({ reference }) => !declaresDialect(project, getReferenceFile(reference)));
  const groups = [
    ...groupConnected(supplied),
    ...(inPartials.length < supplied.length ? groupConnected(inPartials) : []),
  ];
  return groups.filter((group) => group.length > 1).flatMap((group) => proposeMerge(project, group, pointers));
}
