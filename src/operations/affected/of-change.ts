// Opens the two states that `affected` compares.
import type { AffectedReport } from '../../base/affected.js';
import type { Comparison } from '../../changes/comparison.js';
import { usageError } from '../../base/error.js';
import { comparisonSince } from '../../changes/since.js';
import { Snapshots } from '../../changes/snapshots.js';
import { readStaging } from '../../changes/staging.js';
import { Repository } from '../../sources/git/repository.js';
import { realPath } from '../../sources/write.js';
import { changesFromRoot } from '../../diagnose/history.js';
import type { OpenOptions } from '../../workspace/open.js';
import { Project } from '../../workspace/project.js';
import { affectedBetween } from './affected.js';

export interface ChangeToCompare {
  /** The index, against `HEAD`. */
  staged?: boolean | undefined;
  /** The work tree, against its merge base with this revision. */
  since?: string | undefined;
}

async function stagedComparison(repository: Repository, options: OpenOptions): Promise<Comparison> {
  const {
    index,
    parents: [head],
  } = await readStaging(repository);
  const snapshots = new Snapshots(repository, options);
  const { source, settings, projectRoot } = snapshots.open(index);
  const current = Project.open(source, settings, repository.gitFolders);
  const { candidates, targets } = current.store.discovery();
  await source.preload([...candidates, ...targets]);
  const changes = changesFromRoot(head.changes, repository.gitFolders, projectRoot.root);
  const project = (): Promise<Project> => snapshots.openTwin(head.entries, projectRoot, current, changes);
  return { current, baselines: [{ changes, project }] };
}

export async function affectedIn({ current, baselines: [{ changes, project }] }: Comparison): Promise<AffectedReport> {
  return changes.length === 0 ? { version: 1, affected: [] } : affectedBetween(await project(), current, changes);
}

export async function affectedByChange(
  { staged, since }: ChangeToCompare,
  options: OpenOptions,
): Promise<{ report: AffectedReport; project: Project }> {
  if (Boolean(staged) === (since !== undefined))
    throw usageError('affected needs one thing to compare with.', {
      text: 'Give either --staged or --since REV.',
      libraryText: 'Give either the option staged or the option since.',
    });
  const comparison =
    since === undefined
      ? await stagedComparison(Repository.open(realPath(options.cwd), 'Comparing what is staged'), options)
      : (await comparisonSince(since, options)).comparison;
  return { report: await affectedIn(comparison), project: comparison.current };
}
