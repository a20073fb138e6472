// Proposals that `#` means a larger document: `partOf` and `at`.
import { append, groupBy } from '../../base/collections.js';
import { createMatcher } from '../../config/globs.js';
import type { Override } from '../../config/types.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { detectApiDialect } from '../../dialects/index.js';
import { getDirectory, isWithin } from '../../uri/paths.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { isContainer, isObject, getMember, getValueAt } from '../../document/value.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, type Document } from '../../resolve/typed-node.js';
import { parseFragmentLeniently } from '../../suggest/query.js';
import { computeDirectoryDistance } from '../../suggest/suggestion-index.js';
import type { Project } from '../../workspace/project.js';
import {
  getWrittenDocumentUri,
  findCommonDirectory,
  computeCoveringGlobs,
  getReferenceFile,
  isConvention,
  unwrapSingle,
  type DanglingReference,
  type Proposal,
} from './proposal.js';

/** The deepest `at` that is tried. */
const MAX_AT_DEPTH = 3;

interface UnresolvedPointer {
  reference: DanglingReference;
  tokens: string[];
}

/** References that begin with `#` and miss in their file, or that point into a file which a build step may write. */
function listUnresolvedPointers(dangling: readonly DanglingReference[]): UnresolvedPointer[] {
  return dangling.flatMap((reference) => {
    const [address, fragment] = splitFragment(getReferenceText(reference));
    const isLost = reference.outcome.code === (address === '' ? 'unresolved-pointer' : 'unresolved-document');
    return isLost && fragment.startsWith('/') ? [{ reference, tokens: parseFragmentLeniently(fragment) }] : [];
  });
}

function isSameDocumentReference(reference: Reference): boolean {
  return getWrittenDocumentUri(reference) === '';
}

/** A file that declares itself is a whole, and must go on answering for its own pointers. */
function declaresDialect({ resolver: { registry } }: Project, path: string): boolean {
  return registry.getDocuments(path).some((document) => registry.findDeclaredDialect(document) !== undefined);
}

function createReferrerOverrides(
  project: Project,
  referrers: readonly string[],
  partOf: string,
  covered: readonly string[] = [],
): Override[] {
  const files = new Set(referrers.filter((path) => path !== partOf && !covered.includes(path)));
  const others = [...project.getGraph().files].filter(
    (path) => !files.has(path) && (declaresDialect(project, path) || project.settings.findPartOf(path)),
  );
  return files.size > 0 ? [{ files: unwrapSingle(computeCoveringGlobs(files, others)), partOf }] : [];
}

function isPartialFileConvention(project: Project, expected: readonly DanglingReference[]): boolean {
  const files = new Set(expected.map(getReferenceFile));
  return isConvention(
    project,
    expected,
    (reference) =>
      isSameDocumentReference(reference) &&
      files.has(getReferenceFile(reference)) &&
      !declaresDialect(project, getReferenceFile(reference)),
  );
}

/** Parts whose pointers a committed document answers: one that refers to them, or else an API document above them. */
function proposeCommittedDocuments(project: Project, lost: readonly UnresolvedPointer[]): Proposal[] {
  const { getGraph, resolver } = project;
  const inParts = lost.filter(
    ({ reference }) => isSameDocumentReference(reference) && !declaresDialect(project, getReferenceFile(reference)),
  );
  const wholes = [...getGraph().indexes.values()].filter(
    ({ declaresDialect, document }) => declaresDialect && document.number === 0,
  );
  return wholes.flatMap(({ document: { path, root } }) => {
    const answered = inParts
      .filter(({ tokens }) => getValueAt(root, tokens) !== undefined)
      .map(({ reference }) => reference);
    const used = answered.length > 0 ? project.getFileGraph().collectDependencies([path]) : new Set();
    const isApiFile = resolver.getApiRoots().some((each) => getDocument(each).path === path);
    const referrers = answered.map(getReferenceFile);
    const belongs = (file: string): boolean =>
      used.has(file) || (isApiFile && isWithin(file, getDirectory(path)) && referrers.some((each) => used.has(each)));
    const expected = answered.filter((reference) => belongs(getReferenceFile(reference)));
    if (!isPartialFileConvention(project, expected)) return [];
    return [
      {
        addition: { overrides: createReferrerOverrides(project, expected.map(getReferenceFile), path) },
        reason: `In these parts of ${path}, "#" means that document`,
        expected,
      },
    ];
  });
}

/** For each pointer, the files that would answer it if they were merged in at its first `depth` tokens. */
function findSupplyingFiles(
  project: Project,
  lost: readonly UnresolvedPointer[],
): { lost: UnresolvedPointer; at: string; files: string[] }[] {
  const { store, resolver } = project;
  const byKey = new Map<string, Document[]>();
  const folder = findCommonDirectory(lost.map(({ reference }) => getReferenceFile(reference)));
  const near = store
    .getDiscovery()
    .candidates.filter((path) => isWithin(path, getDirectory(folder)) && !project.settings.findPartOf(path)?.at);
  for (const document of near.flatMap((path) => resolver.registry.getDocuments(path))) {
    const isSchemaOrApi = looksLikeSchema(document.root) || getMember(document.root, '$schema') !== undefined;
    if (isObject(document.root) && !isSchemaOrApi) for (const key of document.root.keys()) append(byKey, key, document);
  }
  return lost.flatMap((each) => {
    const { tokens, reference } = each;
    for (let depth = 0; depth <= Math.min(MAX_AT_DEPTH, tokens.length - 1); depth++) {
      const answers = ({ root }: Document): boolean =>
        isContainer(getValueAt(root, tokens.slice(depth))) &&
        (depth === 0
          ? declaresDialect(project, getReferenceFile(reference)) === (detectApiDialect(root) !== undefined)
          : detectApiDialect(root) === undefined);
      const files = (byKey.get(tokens[depth] ?? '') ?? []).filter(answers).map(({ path }) => path);
      const nearest = Math.min(...files.map((path) => computeDirectoryDistance(path, getReferenceFile(reference))));
      if (files.length > 0)
        return [
          {
            lost: each,
            at: formatPointer(tokens.slice(0, depth)),
            files: files.filter((path) => computeDirectoryDistance(path, getReferenceFile(reference)) === nearest),
          },
        ];
    }
    return [];
  });
}

/** The document that the parts go into: the one declared file among the referrers, a file that they name, or a label. */
function chooseMergedDocumentName(
  project: Project,
  expected: readonly DanglingReference[],
  parts: readonly string[],
): string {
  const declared = [...new Set(expected.filter(isSameDocumentReference).map(getReferenceFile))].filter(
    (path) => declaresDialect(project, path) && !parts.includes(path),
  );
  const named = expected.flatMap(({ outcome }) =>
    'attempts' in outcome ? outcome.attempts.filter(({ step }) => step === 'disk') : [],
  );
  const label = ['merged', ...project.settings.mergedDocumentNames.map((_, at) => `merged-${at + 2}`)].find(
    (name) => !project.settings.mergedDocumentNames.includes(name),
  );
  return (declared.length === 1 ? declared[0] : undefined) ?? named[0]?.subject ?? label ?? '';
}

function proposeMergedDocument(project: Project, lost: readonly UnresolvedPointer[]): Proposal[] {
  const found = findSupplyingFiles(
    project,
    lost.filter(({ reference }) => !project.settings.findPartOf(getReferenceFile(reference))?.at),
  );
  const expected = found.map(({ lost: { reference } }) => reference);
  const parts = [...new Set(found.flatMap(({ files }) => files))];
  const referrers = [...new Set(expected.filter(isSameDocumentReference).map(getReferenceFile))];
  // One file that gets its own pointers wrong, or that was copied from another, is not a build step.
  const isSpread = new Set([...parts, ...referrers]).size > 1 && new Set(expected.map(getReferenceText)).size > 1;
  const isMostly =
    expected.length * 2 > lost.filter(({ reference }) => referrers.includes(getReferenceFile(reference))).length;
  if (!isSpread || !isMostly || !isPartialFileConvention(project, expected)) return [];
  const partOf = chooseMergedDocumentName(project, expected, parts);
  const candidates = project.store.getDiscovery().candidates;
  const merged = [...groupBy(found, ({ at }) => at)].map(([at, group]) => {
    const files = new Set(group.flatMap((each) => each.files));
    // A neighbour of the parts that nothing refers to yet is a part too, if it has their shape.
    const folders = new Set(Array.from(files, getDirectory));
    const isAlike = (path: string): boolean =>
      folders.has(getDirectory(path)) &&
      !parts.includes(path) &&
      !declaresDialect(project, path) &&
      project.store
        .readContent(path)
        .roots.every((root) => isObject(root) && !looksLikeSchema(root) && [...root.values()].every(isContainer));
    const others = candidates.filter((path) => !files.has(path) && !isAlike(path));
    return {
      globs: computeCoveringGlobs(files, [...others, ...[...folders].map((folder) => `${getDirectory(folder)}/`)]),
      at: at || '/',
    };
  });
  const isMerged = createMatcher(merged.flatMap(({ globs }) => globs));
  const overrides = [
    ...createReferrerOverrides(project, referrers, partOf, referrers.filter(isMerged)),
    ...merged.map(({ globs, at }) => ({ files: unwrapSingle(globs), partOf, at })),
  ];
  return [
    {
      addition: { overrides },
      reason: 'A build step merges these files into one document, which is what "#" means in them',
      expected,
    },
  ];
}

export function proposePartOf(project: Project, dangling: readonly DanglingReference[]): Proposal[] {
  const lost = listUnresolvedPointers(dangling);
  return lost.length < 2 ? [] : [...proposeCommittedDocuments(project, lost), ...proposeMergedDocument(project, lost)];
}
