// Opens the two states that `affected` compares.
import type { AffectedReport } from '../../base/affected.js';
import type { Comparison } from '../../changes/comparison.js';
import { createUsageError } from '../../base/error.js';
import { compareSince } from '../../changes/since.js';
import { Snapshots } from '../../changes/snapshots.js';
import { readStaging } from '../../changes/staging.js';
import { Repository } from '../../sources/git/repository.js';
import { resolveRealPath } from '../../sources/write.js';
import { toProjectChanges } from '../../diagnose/history.js';
import type { OpenOptions } from '../../workspace/open.js';
import { Project } from '../../workspace/project.js';
import { computeAffected } from './affected.js';

export interface ChangeToCompare {
  /** Compare the index with `HEAD`. */
  staged?: boolean | undefined;
  /** Compare the work tree with the merge base of `HEAD` and this revision. */
  since?: string | undefined;
}

async function openStagedComparison(repository: Repository, options: OpenOptions): Promise<Comparison> {
  const {
    index,
    parents: [head],
  } = await readStaging(repository);
  const snapshots = new Snapshots(repository, options);
  const { source, settings, projectRoot } = snapshots.open(index);
  const current = Project.open(source, settings, repository.gitDirectories);
  const { candidates, targets } = current.store.getDiscovery();
  await source.preload([...candidates, ...targets]);
  const changes = toProjectChanges(head.changes, repository.gitDirectories, projectRoot.root);
  const loadProject = (): Promise<Project> => snapshots.openEarlierProject(head.entries, projectRoot, current, changes);
  return { current, baselines: [{ changes, loadProject }] };
}

export async function findAffectedInComparison({
  current,
  baselines: [{ changes, loadProject }],
}: Comparison): Promise<AffectedReport> {
  return changes.length === 0 ? { version: 1, affected: [] } : computeAffected(await loadProject(), current, changes);
}

export async function findAffectedByChange(
  { staged, since }: ChangeToCompare,
  options: OpenOptions,
): Promise<{ report: AffectedReport; project: Project }> {
  if (Boolean(staged) === (since !== undefined))
    throw createUsageError('"affected" needs exactly one change to compare.', {
      text: 'Give either --staged or --since REV.',
      libraryText: 'Give either the option staged or the option since.',
    });
  const comparison =
    since === undefined
      ? await openStagedComparison(Repository.open(resolveRealPath(options.cwd), 'Comparing what is staged'), options)
      : (await compareSince(since, options)).comparison;
  return { report: await findAffectedInComparison(comparison), project: comparison.current };
}
