// Proposes `map` entries: for URIs whose files are in the repository, and for ids that generated copies declare too.
import { getOrInsert, groupBy, once } from '../../base/collections.js';
import { isPlausibleTarget } from '../../check/kinds.js';
import { detectFormat } from '../../document/formats.js';
import { isJsonEqual } from '../../document/value.js';
import { IMPLIED_EXTENSIONS, PrefixMap } from '../../resolve/prefix-map.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, type TypedNode } from '../../resolve/typed-node.js';
import { deriveMapEntry } from '../../uri/map-entry.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { getBaseName, joinPath, stripExtension } from '../../uri/paths.js';
import { isFileUri, splitFragment } from '../../uri/uri.js';
import type { Project } from '../../workspace/project.js';
import { getReferenceFile, type DanglingReference, type Proposal } from './proposal.js';
import { collectOwnSites, getSiteName, isMisspeltSite, lacksDomain } from './sites.js';

const GENERATED_WORD =
  /^(?:dist|build|out|output|target|generated|gen|bundled?|bundles|compiled|expanded|public|_site|_build)$/i;
const VERSION_SEGMENT = /\/v?\d+(?:\.\d+)*(?:[-+][\w.]+)?\/|\/[\da-f]{40}\//;
/** With more single-file entries than this, the config would no longer be short. */
const MAX_FILE_ENTRIES = 5;
/** A site that needs this many entries serves old releases, or has another layout than the repository. */
const MIN_UNRELATED_PREFIXES = 3;

/** A file that a reference would reach through the entry `prefix: directory`. */
interface Match {
  reference: DanglingReference;
  path: string;
  prefix: string;
  directory: string;
  /** How many trailing segments the URI and the path have in common. */
  shared: number;
}

export interface MapCandidate {
  prefix: string;
  directory: string;
  matches: Match[];
  /** True if another directory holds the same file names, with other content. */
  isAmbiguous: boolean;
  /** True if the prefix is one of many on its site, so that none can be assumed to be the work tree. */
  isOneOfMany: boolean;
}

function isGeneratedPath(path: string): boolean {
  return path.split(/[/.]/).some((word) => GENERATED_WORD.test(word));
}

function getFileName(uri: string): string {
  const name = uri.replace(/^.*[/:]/, '');
  return percentDecode(name) ?? name;
}

function isNamedBy(path: string, uri: string): boolean {
  return IMPLIED_EXTENSIONS.some((extension) => getBaseName(path) === getFileName(uri) + extension);
}

function listMatches({ store, resolver: { registry } }: Project, dangling: readonly DanglingReference[]): Match[] {
  const getFilesByStem = once(() =>
    groupBy(store.getDiscovery().candidates, (path) => stripExtension(getBaseName(path))),
  );
  return dangling.flatMap((reference) => {
    const { code, uri } = reference.outcome;
    if (code !== 'unresolved-document' || isFileUri(uri)) return [];
    const hasFragment = splitFragment(getReferenceText(reference))[1] !== '';
    const canBeTarget = (path: string): boolean => {
      const [document] = registry.getDocuments(path);
      const root = document && registry.getIndex(document, reference.owner.type.dialect).root;
      return root !== undefined && (hasFragment || isPlausibleTarget(reference, root));
    };
    return (getFilesByStem().get(stripExtension(getFileName(uri))) ?? [])
      .filter((path) => isNamedBy(path, uri) && (hasFragment || path !== getReferenceFile(reference)))
      .filter(canBeTarget)
      .map((path) => ({ reference, path, ...deriveMapEntry(uri, path) }));
  });
}

/** Orders two entries, the better first: it explains more, shares more of the path, and is not generated. */
function compareEntries(left: readonly Match[], right: readonly Match[]): number {
  const getShared = (matches: readonly Match[]): number => matches[0]?.shared ?? 0;
  const isGenerated = (matches: readonly Match[]): number => Number(isGeneratedPath(matches[0]?.directory ?? ''));
  return right.length - left.length || getShared(right) - getShared(left) || isGenerated(left) - isGenerated(right);
}

function leadToDifferentContent({ store }: Project, chosen: readonly Match[], other: readonly Match[]): boolean {
  const otherPaths = new Map(other.map(({ reference, path }) => [reference, path]));
  return chosen.some(({ reference, path }) => {
    const otherPath = otherPaths.get(reference) ?? path;
    return !isJsonEqual(store.readExactContent(path).roots, store.readExactContent(otherPath).roots);
  });
}

/** Finds the entries that would lead the references to files of the right name. Each reference is in one at most. */
export function findMapCandidates(project: Project, dangling: readonly DanglingReference[]): MapCandidate[] {
  const entries = [
    ...groupBy(listMatches(project, dangling), ({ prefix, directory }) => `${prefix} ${directory}`).values(),
  ];
  const taken = new Set<Reference>();
  const candidates: MapCandidate[] = [];
  for (const entry of entries.sort(compareEntries)) {
    const matches = entry.filter(({ reference }) => !taken.has(reference));
    const [first] = matches;
    // One prefix leads to one directory, so the files that the best directory lacks stay unexplained.
    if (!first || candidates.some(({ prefix }) => prefix === first.prefix)) continue;
    for (const { reference } of matches) taken.add(reference);
    const isAmbiguous = entries.some(
      (other) =>
        other !== entry && compareEntries(entry, other) === 0 && leadToDifferentContent(project, matches, other),
    );
    candidates.push({ prefix: first.prefix, directory: first.directory, matches, isAmbiguous, isOneOfMany: false });
  }
  for (const onSite of groupBy(candidates, ({ prefix }) => getSiteName(prefix)).values()) {
    const versioned = onSite.filter(({ prefix }) => VERSION_SEGMENT.test(prefix));
    const prefixCount = new Set(versioned.map(({ prefix }) => stripScheme(prefix))).size;
    for (const candidate of versioned) candidate.isOneOfMany = prefixCount >= MIN_UNRELATED_PREFIXES;
  }
  return candidates;
}

function stripScheme(uri: string): string {
  return uri.replace(/^https?:/, '');
}

/** Counts the ids under the entry's prefix that the entry leads to their own files, and those that it does not. */
function countIds({ resolver: { registry } }: Project, { prefix, directory }: MapCandidate) {
  const map = new PrefixMap([{ prefix, path: joinPath(directory), isFile: false }]);
  const agreeing = new Set<string>();
  let disagreeing = 0;
  for (const [id, resources] of registry.getIdIndexes()[0]?.resources ?? []) {
    const paths = resources.filter(({ root }) => !root.parent).map(({ index }) => index.document.path);
    if (!id.startsWith(prefix) || paths.length === 0) continue;
    const path = map.listPaths(id).find((mapped) => paths.includes(mapped));
    if (path === undefined) disagreeing++;
    else agreeing.add(path);
  }
  return { agreeing, disagreeing };
}

/** Finds another prefix on the same site that leads to the same directory, as two releases of one repository do. */
function findOtherRelease(project: Project, candidate: MapCandidate, all: readonly MapCandidate[]): string | undefined {
  const entries = [
    ...project.settings.map.map(({ prefix, path }) => ({ prefix, directory: path })),
    ...all.filter(({ prefix }) => prefix !== candidate.prefix),
  ];
  const isOtherRelease = ({ prefix, directory }: { prefix: string; directory: string }): boolean =>
    joinPath(directory) === joinPath(candidate.directory) &&
    getSiteName(prefix) === getSiteName(candidate.prefix) &&
    stripScheme(prefix) !== stripScheme(candidate.prefix);
  return VERSION_SEGMENT.test(candidate.prefix) ? entries.find(isOtherRelease)?.prefix : undefined;
}

function findDoubt(project: Project, candidate: MapCandidate, all: readonly MapCandidate[]): string | undefined {
  if (lacksDomain(candidate.prefix) || isMisspeltSite(candidate.prefix, collectOwnSites(project)))
    return 'The host may be a typo.';
  if (candidate.isAmbiguous) return 'Another directory has different files of the same names.';
  const release = findOtherRelease(project, candidate, all);
  if (release !== undefined) return `${release} leads to the same files, and only one release can be the work tree.`;
  return candidate.isOneOfMany ? 'The URLs name many releases, which may differ from the work tree.' : undefined;
}

export function proposeMapEntries(
  project: Project,
  dangling: readonly DanglingReference[],
  candidates: readonly MapCandidate[],
): Proposal[] {
  const matched = new Set(candidates.flatMap(({ matches }) => matches.map(({ reference }) => reference)));
  const unmatched = dangling.filter(
    (reference) => !matched.has(reference) && reference.outcome.code === 'unresolved-document',
  );
  return candidates.flatMap((candidate): Proposal[] => {
    const { prefix, directory, matches } = candidate;
    const { agreeing, disagreeing } = countIds(project, candidate);
    if (disagreeing > agreeing.size || project.settings.map.some((entry) => entry.prefix === prefix)) return [];
    // Ids that follow the entry prove it for the files that lack such an id. A file that has one is simply misnamed.
    const isCorroborated = agreeing.size > 0 && matches.every(({ path }) => !agreeing.has(path));
    return [
      {
        addition: { map: { [prefix]: directory } },
        reason: `The files under ${prefix} are in ${directory === './' ? 'this directory' : directory}`,
        effect: 'resolves',
        expected: matches.map(({ reference }) => reference),
        listExceptions: () => (isCorroborated ? [] : unmatched.filter(({ outcome }) => outcome.uri.startsWith(prefix))),
        isCorroborated,
        doubt: isCorroborated && !candidate.isAmbiguous ? undefined : findDoubt(project, candidate, candidates),
      },
    ];
  });
}

/** Of the schemas that declare `id`, finds the file that the others were generated from. */
function findOriginal(id: string, declaring: readonly TypedNode[]): string | undefined {
  const allPaths = declaring.map((node) => getDocument(node).path);
  const isBesideYaml = (path: string): boolean =>
    allPaths.some(
      (other) =>
        detectFormat(other) === 'yaml' && getBaseName(stripExtension(other)) === getBaseName(stripExtension(path)),
    );
  const preferences = [
    (path: string): boolean => !isGeneratedPath(path),
    (path: string): boolean => isNamedBy(path, id),
    (path: string): boolean => detectFormat(path) === 'yaml' || !isBesideYaml(path),
  ];
  let paths = declaring.filter(({ parent }) => !parent).map((node) => getDocument(node).path);
  for (const isPreferred of preferences) {
    const preferred = paths.filter(isPreferred);
    if (preferred.length > 0) paths = preferred;
  }
  return paths.length === 1 ? paths[0] : undefined;
}

export function proposeMappingToOriginals(dangling: readonly DanglingReference[]): Proposal[] {
  const originals = new Map<string, string | null>();
  const matches = dangling.flatMap((reference) => {
    const { outcome } = reference;
    if (outcome.code !== 'ambiguous-ref' || outcome.isMergeConflict || isFileUri(outcome.uri)) return [];
    const path = getOrInsert(originals, outcome.uri, () => findOriginal(outcome.uri, outcome.duplicates) ?? null);
    return path === null ? [] : [{ reference, path, ...deriveMapEntry(outcome.uri, path) }];
  });
  return [...groupBy(matches, ({ prefix, directory }) => `${prefix} ${directory}`).values()].flatMap((group) => {
    const maps: Record<string, string>[] = [];
    const [first] = group;
    if (first && group.every(({ path, reference }) => isNamedBy(path, reference.outcome.uri)))
      maps.push({ [first.prefix]: first.directory });
    const fileEntries = Object.fromEntries(group.map(({ reference, path }) => [reference.outcome.uri, path]));
    if (Object.keys(fileEntries).length <= MAX_FILE_ENTRIES) maps.push(fileEntries);
    return maps.map((map): Proposal => ({
      addition: { map },
      reason: 'Generated copies declare these ids too, and references mean the originals',
      effect: 'resolves',
      expected: group.map(({ reference }) => reference),
      isCorroborated: true,
    }));
  });
}
