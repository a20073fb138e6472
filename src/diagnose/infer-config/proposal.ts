// A setting that might explain why references dangle, and what all kinds of such proposals share.
import { groupBy, getOrInsert } from '../../base/collections.js';
import { escapeGlob } from '../../config/globs.js';
import type { Config } from '../../config/types.js';
import { getDirectory, listParentDirectories, isWithin } from '../../uri/paths.js';
import { splitFragment } from '../../uri/uri.js';
import { deduplicateReferences, getReferenceText, type Failure, type Reference } from '../../resolve/reference.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { findSimilarNames } from '../../suggest/typos.js';
import { Project } from '../../workspace/project.js';
import { createSummary } from '../../workspace/project-summary.js';

export type DanglingReference = Reference & { outcome: Failure };

export interface Proposal {
  addition: Config;
  /** What it says about the repository, as a sentence. */
  reason: string;
  /** The references that it is expected to mend. */
  expected: readonly DanglingReference[];
  /** It takes references out of the check, or has its own proof, so where they then lead need not be plausible. */
  isExclusion?: boolean;
  /** It makes the check see more, so new failures do not speak against it. */
  addsFiles?: boolean;
  /** A test that takes the whole project, and so is put off until the proposal is of interest. */
  isRefuted?: () => boolean;
}

export function getReferenceFile({ owner }: Reference): string {
  return getDocument(owner).path;
}

/** The same for one reference under any config. */
export function getReferenceKey({ owner, key }: Reference): string {
  return `${getNodeKey(owner)}\0${key}`;
}

export function getNodeKey(node: TypedNode): string {
  const { path, number } = getDocument(node);
  return `${path}\0${number}${getPointer(node)}`;
}

export function listDanglingReferences(project: Project, survey = createSummary(project)): DanglingReference[] {
  const { isReported } = project.store.getDiscovery();
  const isDangling = (reference: Reference): reference is DanglingReference => reference.outcome.status === 'failed';
  return deduplicateReferences(survey.listFailingReferences())
    .filter(isDangling)
    .filter((reference) => isReported(getReferenceFile(reference)));
}

export function getWrittenDocumentUri(reference: Reference): string {
  return splitFragment(getReferenceText(reference))[0];
}

export function findCommonDirectory(paths: readonly string[]): string {
  return paths
    .map(getDirectory)
    .reduce((common, folder) => listParentDirectories(`${common}/`).find((each) => isWithin(folder, each)) ?? '');
}

const resolvedReferencesCache = new WeakMap<readonly Reference[], Reference[]>();

/**
 * A convention is how most references of one form are written in some folder. One slip is none, and neither are a few
 * among many that are written the usual way.
 */
export function isConvention(
  { getGraph }: Project,
  failing: readonly DanglingReference[],
  hasForm: (reference: Reference) => boolean,
): boolean {
  if (failing.length < 2) return false;
  const folder = findCommonDirectory(failing.map(getReferenceFile));
  const { references } = getGraph();
  const sound = getOrInsert(resolvedReferencesCache, references, () =>
    references.filter(({ outcome, kind }) => outcome.status === 'found' && kind !== 'example'),
  );
  let working = 0;
  return !sound.some((each) => isWithin(getReferenceFile(each), folder) && hasForm(each) && ++working > failing.length);
}

/** The fewest globs for `files`: folders in which `others` has no file, else the files themselves. */
export function computeCoveringGlobs(files: Iterable<string>, others: Iterable<string>): string[] {
  const blocked = new Set([...others].flatMap(listParentDirectories));
  const groups = groupBy(
    files,
    (path) => listParentDirectories(path).findLast((folder) => folder !== '' && !blocked.has(folder)) ?? path,
  );
  return Array.from(groups, ([top, paths]) => (paths.includes(top) ? top : findCommonDirectory(paths)))
    .sort()
    .map(escapeGlob);
}

/** One value where the config takes one or a list. */
export function unwrapSingle(globs: string[]): string | string[] {
  return globs.length === 1 ? (globs[0] ?? '') : globs;
}

/** Hosts that serve many owners, each under the first segments of the path. */
const SHARED_HOST =
  /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;

/** The start of a web address that one owner controls. */
export function findSite(uri: string): string | undefined {
  return (SHARED_HOST.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}

export function getSiteName(uri: string): string {
  return (findSite(uri) ?? '').replace(/^https?:\/\/(?:www\.)?/, '');
}

/** The sites that an id or a mapping of this project is on. */
export function collectOwnSites({ resolver: { registry }, settings }: Project): Set<string> {
  const ids = registry
    .getIdIndexes()
    .flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
  return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(getSiteName));
}

export function isMisspeltSite(uri: string, claimed: ReadonlySet<string>): boolean {
  return !claimed.has(getSiteName(uri)) && findSimilarNames(getSiteName(uri), claimed).length > 0;
}
