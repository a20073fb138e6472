// Proposals that `#` means a larger document: `partOf` and `at`.
import { append, groupBy } from '../../base/collections.js';
import { matcherOf } from '../../config/globs.js';
import type { Override } from '../../config/types.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { apiDialect } from '../../dialects/index.js';
import { folderOf, isWithin } from '../../uri/paths.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { isContainer, isObject, member, valueAt } from '../../document/value.js';
import { textOf, type Reference } from '../../resolve/reference.js';
import { documentOf, type Document } from '../../resolve/typed-node.js';
import { tokensIn } from '../../suggest/clue.js';
import { distanceBetween } from '../../suggest/suggestion-index.js';
import type { Project } from '../../workspace/project.js';
import {
  addressOf,
  commonFolder,
  coverOf,
  fileOfReference,
  isConvention,
  oneOrList,
  type Dangling,
  type Proposal,
} from './proposal.js';

/** The deepest `at` that is tried. */
const DEEPEST = 3;

interface Lost {
  reference: Dangling;
  tokens: string[];
}

/** References that begin with `#` and miss in their file, or that point into a file which a build step may write. */
function lostPointers(dangling: readonly Dangling[]): Lost[] {
  return dangling.flatMap((reference) => {
    const [address, fragment] = splitFragment(textOf(reference));
    const isLost = reference.outcome.code === (address === '' ? 'unresolved-pointer' : 'unresolved-document');
    return isLost && fragment.startsWith('/') ? [{ reference, tokens: tokensIn(fragment) }] : [];
  });
}

function isBare(reference: Reference): boolean {
  return addressOf(reference) === '';
}

/** A file that declares itself is a whole, and must go on answering for its own pointers. */
function standsAlone({ resolver: { registry } }: Project, path: string): boolean {
  return registry.documentsOf(path).some((document) => registry.declaredDialect(document) !== undefined);
}

function referrersOverride(
  project: Project,
  referrers: readonly string[],
  partOf: string,
  covered: readonly string[] = [],
): Override[] {
  const files = new Set(referrers.filter((path) => path !== partOf && !covered.includes(path)));
  const others = [...project.graph().files].filter(
    (path) => !files.has(path) && (standsAlone(project, path) || project.settings.membershipOf(path)),
  );
  return files.size > 0 ? [{ files: oneOrList(coverOf(files, others)), partOf }] : [];
}

function isConventionOfParts(project: Project, expected: readonly Dangling[]): boolean {
  const files = new Set(expected.map(fileOfReference));
  return isConvention(
    project,
    expected,
    (reference) =>
      isBare(reference) && files.has(fileOfReference(reference)) && !standsAlone(project, fileOfReference(reference)),
  );
}

/** Parts whose pointers a committed document answers: one that refers to them, or else an API document above them. */
function committedWholes(project: Project, lost: readonly Lost[]): Proposal[] {
  const { graph, resolver } = project;
  const inParts = lost.filter(
    ({ reference }) => isBare(reference) && !standsAlone(project, fileOfReference(reference)),
  );
  const wholes = [...graph().indexes.values()].filter(({ declared, document }) => declared && document.number === 0);
  return wholes.flatMap(({ document: { path, root } }) => {
    const answered = inParts
      .filter(({ tokens }) => valueAt(root, tokens) !== undefined)
      .map(({ reference }) => reference);
    const used = answered.length > 0 ? project.fileGraph().dependencies([path]) : new Set();
    const isApiFile = resolver.apiRoots().some((each) => documentOf(each).path === path);
    const referrers = answered.map(fileOfReference);
    const belongs = (file: string): boolean =>
      used.has(file) || (isApiFile && isWithin(file, folderOf(path)) && referrers.some((each) => used.has(each)));
    const expected = answered.filter((reference) => belongs(fileOfReference(reference)));
    if (!isConventionOfParts(project, expected)) return [];
    return [
      {
        addition: { overrides: referrersOverride(project, expected.map(fileOfReference), path) },
        reason: `In these parts of ${path}, "#" means that document`,
        expected,
      },
    ];
  });
}

/** For each pointer, the files that would answer it if they were merged in at its first `depth` tokens. */
function suppliersOf(project: Project, lost: readonly Lost[]): { lost: Lost; at: string; files: string[] }[] {
  const { store, resolver } = project;
  const byKey = new Map<string, Document[]>();
  const folder = commonFolder(lost.map(({ reference }) => fileOfReference(reference)));
  const near = store
    .discovery()
    .candidates.filter((path) => isWithin(path, folderOf(folder)) && !project.settings.membershipOf(path)?.at);
  for (const document of near.flatMap((path) => resolver.registry.documentsOf(path))) {
    const isSchemaOrApi = looksLikeSchema(document.root) || member(document.root, '$schema') !== undefined;
    if (isObject(document.root) && !isSchemaOrApi) for (const key of document.root.keys()) append(byKey, key, document);
  }
  return lost.flatMap((each) => {
    const { tokens, reference } = each;
    for (let depth = 0; depth <= Math.min(DEEPEST, tokens.length - 1); depth++) {
      const answers = ({ root }: Document): boolean =>
        isContainer(valueAt(root, tokens.slice(depth))) &&
        (depth === 0
          ? standsAlone(project, fileOfReference(reference)) === (apiDialect(root) !== undefined)
          : apiDialect(root) === undefined);
      const files = (byKey.get(tokens[depth] ?? '') ?? []).filter(answers).map(({ path }) => path);
      const nearest = Math.min(...files.map((path) => distanceBetween(path, fileOfReference(reference))));
      if (files.length > 0)
        return [
          {
            lost: each,
            at: formatPointer(tokens.slice(0, depth)),
            files: files.filter((path) => distanceBetween(path, fileOfReference(reference)) === nearest),
          },
        ];
    }
    return [];
  });
}

/** The document that the parts go into: the one declared file among the referrers, a file that they name, or a label. */
function wholeFor(project: Project, expected: readonly Dangling[], parts: readonly string[]): string {
  const declared = [...new Set(expected.filter(isBare).map(fileOfReference))].filter(
    (path) => standsAlone(project, path) && !parts.includes(path),
  );
  const named = expected.flatMap(({ outcome }) =>
    'attempts' in outcome ? outcome.attempts.filter(({ step }) => step === 'disk') : [],
  );
  const label = ['merged', ...project.settings.wholes.map((_, at) => `merged-${at + 2}`)].find(
    (name) => !project.settings.wholes.includes(name),
  );
  return (declared.length === 1 ? declared[0] : undefined) ?? named[0]?.subject ?? label ?? '';
}

function mergedWholes(project: Project, lost: readonly Lost[]): Proposal[] {
  const found = suppliersOf(
    project,
    lost.filter(({ reference }) => !project.settings.membershipOf(fileOfReference(reference))?.at),
  );
  const expected = found.map(({ lost: { reference } }) => reference);
  const parts = [...new Set(found.flatMap(({ files }) => files))];
  const referrers = [...new Set(expected.filter(isBare).map(fileOfReference))];
  // One file that gets its own pointers wrong, or that was copied from another, is not a build step.
  const isSpread = new Set([...parts, ...referrers]).size > 1 && new Set(expected.map(textOf)).size > 1;
  const isMostly =
    expected.length * 2 > lost.filter(({ reference }) => referrers.includes(fileOfReference(reference))).length;
  if (!isSpread || !isMostly || !isConventionOfParts(project, expected)) return [];
  const partOf = wholeFor(project, expected, parts);
  const candidates = project.store.discovery().candidates;
  const merged = [...groupBy(found, ({ at }) => at)].map(([at, group]) => {
    const files = new Set(group.flatMap((each) => each.files));
    // A neighbour of the parts that nothing refers to yet is a part too, if it has their shape.
    const folders = new Set(Array.from(files, folderOf));
    const isAlike = (path: string): boolean =>
      folders.has(folderOf(path)) &&
      !parts.includes(path) &&
      !standsAlone(project, path) &&
      project.store
        .content(path)
        .roots.every((root) => isObject(root) && !looksLikeSchema(root) && [...root.values()].every(isContainer));
    const others = candidates.filter((path) => !files.has(path) && !isAlike(path));
    return {
      globs: coverOf(files, [...others, ...[...folders].map((folder) => `${folderOf(folder)}/`)]),
      at: at || '/',
    };
  });
  const isMerged = matcherOf(merged.flatMap(({ globs }) => globs));
  const overrides = [
    ...referrersOverride(project, referrers, partOf, referrers.filter(isMerged)),
    ...merged.map(({ globs, at }) => ({ files: oneOrList(globs), partOf, at })),
  ];
  return [
    {
      addition: { overrides },
      reason: 'A build step merges these files into one document, which is what "#" means in them',
      expected,
    },
  ];
}

export function partProposals(project: Project, dangling: readonly Dangling[]): Proposal[] {
  const lost = lostPointers(dangling);
  return lost.length < 2 ? [] : [...committedWholes(project, lost), ...mergedWholes(project, lost)];
}
