// The check of a change: what is wrong in the changed files, and what the change breaks elsewhere.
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
  /** From the root. */
  changes: Change[];
  loadProject(): Promise<Project>;
  /** Returns the check of this state, if the hook's cache has it. */
  loadCached?(): CachedCheck | undefined;
  /** Set if there is a quicker way than reading all of its project. */
  createCachedSummary?(project: Project): ProjectSummary;
}

export interface Comparison {
  current: Project;
  baselines: [Baseline, ...Baseline[]];
  /** Set when it is known that this slice holds the changed files and every new finding. */
  reachedAnalysis?: Analysis;
  summary?: ProjectSummary;
  /** Returns the check of `current`, if the hook's cache has it. */
  loadCached?(): CachedCheck | undefined;
}

export interface ChangeOptions extends CheckScope {
  /** Spare old problems in changed files too. */
  onlyNew?: boolean | undefined;
}

export function ignoresPreexisting({ settings }: Project, { onlyNew }: ChangeOptions): boolean {
  return Boolean(onlyNew || settings.config.onlyNew);
}

/** In a merge, a file that one side brings along unchanged is no work of this commit. */
function collectChangedFiles({ baselines }: Comparison): Set<string> {
  const [first = [], ...others] = baselines.map(({ changes }) => changes.map(({ path }) => path));
  const alsoChanged = others.map((paths) => new Set(paths));
  return new Set(first.filter((path) => alsoChanged.every((paths) => paths.has(path))));
}

/** Submodules are read from disk on both sides, so a baseline cannot show what moving one has broken. */
function dependsOnMovedSubmodule({ reference }: Finding, moved: readonly string[]): boolean {
  if (moved.length === 0 || reference?.outcome.status !== 'failed') return false;
  const { outcome } = reference;
  const isMoved = (path: string): boolean => moved.some((folder) => isWithin(path, folder));
  if ('attempts' in outcome) return outcome.attempts.some(({ step, subject }) => step === 'id' || isMoved(subject));
  return 'resource' in outcome && isMoved(outcome.resource.index.document.path);
}

async function findNewAgainstBaseline(baseline: Baseline, current: Analysis): Promise<Set<Finding>> {
  const { changes } = baseline;
  const old = baseline.loadCached?.()?.findingKeys ?? listFindingKeys(await baseline.loadProject());
  const fresh = selectNewFindings(current, old, changes);
  const moved = current.store.source.list().submodules.filter((folder) => changes.some(({ path }) => path === folder));
  for (const finding of current.getFindings()) if (dependsOnMovedSubmodule(finding, moved)) fresh.add(finding);
  return fresh;
}

/** A path that the change has removed stands for the files that used it. */
async function expandChangedPaths(
  { current, baselines: [baseline] }: Comparison,
  paths: readonly string[],
): Promise<string[]> {
  const gone = new Set(baseline.changes.map(({ status, path, from }) => (status === 'deleted' ? path : from)));
  const removed = paths.filter((path) => gone.has(path));
  const referrers =
    removed.length > 0 ? (await baseline.loadProject()).getFileGraph().collectDependents(removed, 1) : [];
  return [
    ...expandPaths(
      current,
      paths.filter((path) => !gone.has(path)),
    ),
    ...referrers,
  ];
}

export async function collectChangeFindings(comparison: Comparison, options: ChangeOptions): Promise<Finding[]> {
  const { current, baselines, reachedAnalysis = current, summary = createSummary(current) } = comparison;
  const { paths = [], withTargets } = options;
  const onlyNew = ignoresPreexisting(current, options);
  requireIncludeMatches(current);
  const changed = collectChangedFiles(comparison);
  const inChangedFile = ({ location }: Finding): boolean => changed.has(location.path);
  let findings =
    paths.length > 0
      ? selectFindings(current, await expandChangedPaths(comparison, paths), withTargets)
      : reachedAnalysis.getFindings();
  const old = new Set<Finding>();
  for (const baseline of baselines) {
    if (findings.length === 0) break;
    const fresh = await findNewAgainstBaseline(baseline, reachedAnalysis);
    for (const finding of findings) if (!fresh.has(finding)) old.add(finding);
    findings = findings.filter((finding) => fresh.has(finding) || (!onlyNew && inChangedFile(finding)));
  }
  findings = findings.map((finding) => ({ ...finding, isNew: !old.has(finding) }));
  if (findings.every(inChangedFile)) return findings;
  const [baseline] = baselines;
  const files = findings.filter((finding) => !inChangedFile(finding)).map(({ location }) => location.path);
  const before = (baseline.createCachedSummary ?? createSummary)(await baseline.loadProject());
  const causeOf = createCauseFinder(
    baseline.changes,
    current,
    () => summary.listReferencesAround(files),
    () => before.listReferencesAround(files),
  );
  return findings.map((finding) => {
    const cause = inChangedFile(finding) ? undefined : causeOf(finding);
    return cause ? { ...finding, cause } : finding;
  });
}

/** `recent` is git's history, if the caller has already asked for it. */
export async function createChangeResult(
  { current, baselines: [{ changes, loadProject }], summary = createSummary(current) }: Comparison,
  findings: readonly Finding[],
  recent?: RecentChanges,
): Promise<CheckResult> {
  await current.source.preload(
    findings.flatMap(({ location, related = [] }) => [location.path, ...related.map((each) => each.location.path)]),
  );
  const hasLostDefinition = findings.some(({ code }) => code === 'unresolved-pointer');
  const before = hasLostDefinition ? await loadProject() : undefined;
  return new CheckResult(current, findings, { changes, only: findings, before, summary, recent });
}

export async function checkChange(comparison: Comparison, options: ChangeOptions): Promise<CheckResult> {
  return createChangeResult(comparison, await collectChangeFindings(comparison, options));
}
