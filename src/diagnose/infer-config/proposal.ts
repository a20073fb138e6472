// A setting that might explain why references dangle, and what all kinds of such proposals share.
import { groupBy, remember } from '../../base/collections.js';
import { literalGlob } from '../../config/globs.js';
import type { Config } from '../../config/types.js';
import { folderOf, foldersAbove, isWithin } from '../../uri/paths.js';
import { splitFragment } from '../../uri/uri.js';
import { distinctReferences, textOf, type Failure, type Reference } from '../../resolve/reference.js';
import { documentOf, pointerOf, type TypedNode } from '../../resolve/typed-node.js';
import { similarNames } from '../../suggest/similar.js';
import { Project } from '../../workspace/project.js';
import { surveyOf } from '../../workspace/survey.js';

export type Dangling = Reference & { outcome: Failure };

export interface Proposal {
  addition: Config;
  /** What it says about the repository, as a sentence. */
  reason: string;
  /** The references that it is expected to mend. */
  expected: readonly Dangling[];
  /** It takes references out of the check, or has its own proof, so where they then lead need not be plausible. */
  isExclusion?: boolean;
  /** It makes the check see more, so new failures do not speak against it. */
  seesMore?: boolean;
  /** A test that takes the whole project, and so is put off until the proposal is of interest. */
  isRefuted?: () => boolean;
}

export function fileOfReference({ holder }: Reference): string {
  return documentOf(holder).path;
}

/** The same for one reference under any config. */
export function keyOfReference({ holder, key }: Reference): string {
  return `${identityKey(holder)}\0${key}`;
}

export function identityKey(node: TypedNode): string {
  const { path, number } = documentOf(node);
  return `${path}\0${number}${pointerOf(node)}`;
}

export function danglingIn(project: Project, survey = surveyOf(project)): Dangling[] {
  const { reports } = project.store.discovery();
  const isDangling = (reference: Reference): reference is Dangling => reference.outcome.status === 'failed';
  return distinctReferences(survey.failingReferences())
    .filter(isDangling)
    .filter((reference) => reports(fileOfReference(reference)));
}

export function addressOf(reference: Reference): string {
  return splitFragment(textOf(reference))[0];
}

export function commonFolder(paths: readonly string[]): string {
  return paths
    .map(folderOf)
    .reduce((common, folder) => foldersAbove(`${common}/`).find((each) => isWithin(folder, each)) ?? '');
}

const soundReferences = new WeakMap<readonly Reference[], Reference[]>();

/**
 * A convention is how most references of one form are written in some folder. One slip is none, and neither are a few
 * among many that are written the usual way.
 */
export function isConvention(
  { graph }: Project,
  failing: readonly Dangling[],
  hasForm: (reference: Reference) => boolean,
): boolean {
  if (failing.length < 2) return false;
  const folder = commonFolder(failing.map(fileOfReference));
  const { references } = graph();
  const sound = remember(soundReferences, references, () =>
    references.filter(({ outcome, kind }) => outcome.status === 'found' && kind !== 'example'),
  );
  let working = 0;
  return !sound.some((each) => isWithin(fileOfReference(each), folder) && hasForm(each) && ++working > failing.length);
}

/** The fewest globs for `files`: folders in which `others` has no file, else the files themselves. */
export function coverOf(files: Iterable<string>, others: Iterable<string>): string[] {
  const blocked = new Set([...others].flatMap(foldersAbove));
  const groups = groupBy(
    files,
    (path) => foldersAbove(path).findLast((folder) => folder !== '' && !blocked.has(folder)) ?? path,
  );
  return Array.from(groups, ([top, paths]) => (paths.includes(top) ? top : commonFolder(paths)))
    .sort()
    .map(literalGlob);
}

/** One value where the config takes one or a list. */
export function oneOrList(globs: string[]): string | string[] {
  return globs.length === 1 ? (globs[0] ?? '') : globs;
}

/** Hosts that serve many owners, each under the first segments of the path. */
const SHARED_HOST =
  /^https?:\/\/(?:(?:raw|gist)\.githubusercontent\.com|github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\//;

/** The start of a web address that one owner controls. */
export function siteOf(uri: string): string | undefined {
  return (SHARED_HOST.exec(uri) ?? /^https?:\/\/[^/]+\//.exec(uri))?.[0];
}

export function siteName(uri: string): string {
  return (siteOf(uri) ?? '').replace(/^https?:\/\/(?:www\.)?/, '');
}

/** The sites that an id or a mapping of this project is on. */
export function claimedSites({ resolver: { registry }, settings }: Project): Set<string> {
  const ids = registry.idIndexes().flatMap(({ resources, unreadable }) => [...resources.keys(), ...unreadable.keys()]);
  return new Set([...ids, ...settings.map.map(({ prefix }) => prefix)].map(siteName));
}

export function isMisspeltSite(uri: string, claimed: ReadonlySet<string>): boolean {
  return !claimed.has(siteName(uri)) && similarNames(siteName(uri), claimed).length > 0;
}
