// Checks a change: reports what is wrong in the changed files, and what the change breaks elsewhere.
import type { Finding } from '../check/finding.js';
import { CheckResult } from '../diagnose/check-result.js';
import type { Change } from '../sources/git/output.js';
import type { RecentChanges } from '../sources/git/recent.js';
import { isWithin } from '../uri/paths.js';
import type { Analysis, Project } from '../workspace/project.js';
import { expandPaths, selectFindings, requireIncludeMatches, type CheckScope } from '../workspace/selection.js';
import { createSummary, type ProjectSummary } from '../workspace/project-summary.js';
import type { CachedCheck } from './cache/cached-check.js';
import { createCauseFinder } from './cause.js';
import { listFindingKeys, selectNewFindings } from './finding-keys.js';

/** A state that the change starts from. A merge has two. */
export interface Baseline {
  /** The changes since this state, with paths from the project root. */
  changes: Change[];
  loadProject(): Promise<Project>;
  /** Returns the check of this state, if the hook's cache has it. */
  loadCached?(): CachedCheck | undefined;
  /** Set if the cache can summarize this state without reading all of its files. */
  createCachedSummary?(project: Project): ProjectSummary;
}

export interface Comparison {
  current: Project;
  baselines: [Baseline, ...Baseline[]];
  /** The analysis of a subgraph that is known to contain the changed files and every new finding, if there is one. */
  reachedAnalysis?: Analysis;
  summary?: ProjectSummary;
  /** Returns the check of `current`, if the hook's cache has it. */
  loadCached?(): CachedCheck | undefined;
}

export interface ChangeOptions extends CheckScope {
  /** Ignore pre-existing findings in changed files too. */
  onlyNew?: boolean | undefined;
}

export function ignoresPreexisting({ settings }: Project, { onlyNew }: ChangeOptions): boolean {
  return Boolean(onlyNew || settings.config.onlyNew);
}

/** Returns the files that differ from every baseline. In a merge, a file taken as is from one side does not count. */
function collectChangedFiles({ baselines }: Comparison): Set<string> {
  const [first = [], ...others] = baselines.map(({ changes }) => changes.map(({ path }) => path));
  const alsoChanged = others.map((paths) => new Set(paths));
  return new Set(first.filter((path) => alsoChanged.every((paths) => paths.has(path))));
}

/**
 * Whether a failed reference may point into a submodule whose commit changed. Such a finding counts as new: both states
 * read submodules from disk, so the baseline cannot show what the update broke.
 */
function dependsOnUpdatedSubmodule({ reference }: Finding, submodules: readonly string[]): boolean {
  if (submodules.length === 0 || reference?.outcome.status !== 'failed') return false;
  const { outcome } = reference;
  const isInSubmodule = (path: string): boolean => submodules.some((submodule) => isWithin(path, submodule));
  if ('attempts' in outcome)
    return outcome.attempts.some(({ step, subject }) => step === 'id' || isInSubmodule(subject));
  return 'resource' in outcome && isInSubmodule(outcome.resource.index.document.path);
}

async function findNewAgainstBaseline(baseline: Baseline, current: Analysis): Promise<Set<Finding>> {
  const { changes } = baseline;
  const oldKeys = baseline.loadCached?.()?.findingKeys ?? listFindingKeys(await baseline.loadProject());
  const newFindings = selectNewFindings(current, oldKeys, changes);
  const submodules = current.store.source
    .list()
    .submodules.filter((submodule) => changes.some(({ path }) => path === submodule));
  for (const finding of current.getFindings())
    if (dependsOnUpdatedSubmodule(finding, submodules)) newFindings.add(finding);
  return newFindings;
}

/** Like `expandPaths`, but a path that the change deleted or renamed stands for the files that referred to it. */
async function expandChangedPaths(
  { current, baselines: [baseline] }: Comparison,
  paths: readonly string[],
): Promise<string[]> {
  const removedPaths = new Set(baseline.changes.map(({ status, path, from }) => (status === 'deleted' ? path : from)));
  const removed = paths.filter((path) => removedPaths.has(path));
  const referrers =
    removed.length > 0 ? (await baseline.loadProject()).getFileGraph().collectDependents(removed, 1) : [];
  return [
    ...expandPaths(
      current,
      paths.filter((path) => !removedPaths.has(path)),
    ),
    ...referrers,
  ];
}

/**
 * Returns the findings that are in no baseline and, unless `onlyNew` is set, the pre-existing ones in changed files.
 * Each has `isNew`, and a finding in an unchanged file also gets its `cause`.
 */
export async function collectChangeFindings(comparison: Comparison, options: ChangeOptions): Promise<Finding[]> {
  const { current, baselines, reachedAnalysis = current, summary = createSummary(current) } = comparison;
  const { paths = [], withTargets } = options;
  const onlyNew = ignoresPreexisting(current, options);
  requireIncludeMatches(current);
  const changed = collectChangedFiles(comparison);
  const isInChangedFile = ({ location }: Finding): boolean => changed.has(location.path);
  let findings =
    paths.length > 0
      ? selectFindings(current, await expandChangedPaths(comparison, paths), withTargets)
      : reachedAnalysis.getFindings();
  const preexisting = new Set<Finding>();
  for (const baseline of baselines) {
    if (findings.length === 0) break;
    const newFindings = await findNewAgainstBaseline(baseline, reachedAnalysis);
    for (const finding of findings) if (!newFindings.has(finding)) preexisting.add(finding);
    findings = findings.filter((finding) => newFindings.has(finding) || (!onlyNew && isInChangedFile(finding)));
  }
  findings = findings.map((finding) => ({ ...finding, isNew: !preexisting.has(finding) }));
  if (findings.every(isInChangedFile)) return findings;
  const [baseline] = baselines;
  const files = findings.filter((finding) => !isInChangedFile(finding)).map(({ location }) => location.path);
  const before = (baseline.createCachedSummary ?? createSummary)(await baseline.loadProject());
  const findCause = createCauseFinder(
    baseline.changes,
    current,
    () => summary.listReferencesAround(files),
    () => before.listReferencesAround(files),
  );
  return findings.map((finding) => {
    const cause = isInChangedFile(finding) ? undefined : findCause(finding);
    return cause ? { ...finding, cause } : finding;
  });
}

/** Reads the files that reporting the findings needs. `recent` is git's history, if the caller has read it already. */
export async function createChangeResult(
  { current, baselines: [{ changes, loadProject }], summary = createSummary(current) }: Comparison,
  findings: readonly Finding[],
  recent?: RecentChanges,
): Promise<CheckResult> {
  await current.source.preload(
    findings.flatMap(({ location, related = [] }) => [location.path, ...related.map((note) => note.location.path)]),
  );
  const hasLostDefinition = findings.some(({ code }) => code === 'unresolved-pointer');
  const before = hasLostDefinition ? await loadProject() : undefined;
  return new CheckResult(current, findings, { changes, only: findings, before, summary, recent });
}

export async function checkChange(comparison: Comparison, options: ChangeOptions): Promise<CheckResult> {
  return createChangeResult(comparison, await collectChangeFindings(comparison, options));
}
