// Compares the work tree, or a commit, with an earlier commit.
import { once } from '../base/collections.js';
import { createEnvironmentError, createUsageError } from '../base/error.js';
import { toProjectChanges } from '../diagnose/history.js';
import { detectFormat } from '../document/formats.js';
import type { Change } from '../sources/git/output.js';
import { fetchDataBlobs } from '../sources/git/partial-clone.js';
import { Repository } from '../sources/git/repository.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { findProjectRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';
import { openCheckout } from './checkout.js';
import type { Comparison } from './comparison.js';
import { Snapshots } from './snapshots.js';

async function requireMergeBase(repository: Repository, revision: string): Promise<string> {
  const isShallow = repository.isShallow();
  const unshallowHint = 'Run "git fetch --unshallow", or check out with fetch-depth: 0.';
  const commit = await repository.resolveCommit(revision);
  if (!commit) {
    const hint = `Correct the name, or fetch it with "git fetch origin".${isShallow ? ` This clone is shallow. ${unshallowHint}` : ''}`;
    throw createUsageError(`git cannot find the revision "${revision}".`, hint);
  }
  const base = (await repository.tryRun(['merge-base', commit, 'HEAD']))?.trim();
  if (base) return base;
  throw isShallow
    ? createEnvironmentError(`This clone is shallow, and has no merge base of "${revision}" and HEAD.`, unshallowHint)
    : createEnvironmentError(
        `"${revision}" and HEAD have no commit in common.`,
        'Name the branch that this one was started from.',
      );
}

/** Lists the changes from `commit` to the work tree, including untracked files and renames that are not staged. */
async function listWorkTreeChanges(repository: Repository, commit: string): Promise<Change[]> {
  const [tracked, untracked] = await Promise.all([repository.listChanges([commit]), repository.listUntracked()]);
  const toAdditions = (paths: string[]): Change[] => paths.map((path) => ({ status: 'added', path }));
  const untrackedData = untracked.filter((path) => detectFormat(path));
  if (untrackedData.length === 0 || tracked.every(({ status }) => status !== 'deleted'))
    return [...tracked, ...toAdditions(untracked)];
  // Git sees a plain `mv` as a rename only once the new name is in an index.
  const withRenames = await repository.runWithTemporaryIndex(async (env) => {
    repository.copyIndexTo(env.GIT_INDEX_FILE);
    await repository.run(['--literal-pathspecs', 'add', '-N', '--pathspec-from-file=-', '--pathspec-file-nul'], {
      env,
      config: [['core.sparseCheckout', 'false']],
      input: untrackedData.join('\0'),
    });
    return repository.listChanges([commit], { env });
  });
  return [...withRenames, ...toAdditions(untracked.filter((path) => !detectFormat(path)))];
}

export interface CurrentState {
  project: Project;
  projectRoot: ProjectRoot;
  /** The commit that `project` was read from. Unset for the work tree. */
  commit?: string;
}

export async function compareWithCommit(
  repository: Repository,
  commit: string,
  subject: CurrentState,
  options: OpenOptions,
): Promise<Comparison> {
  const { project: current, projectRoot, commit: currentCommit } = subject;
  const repositoryChanges = await (currentCommit
    ? repository.listChanges([commit, currentCommit])
    : listWorkTreeChanges(repository, commit));
  const changes = toProjectChanges(repositoryChanges, repository.gitDirectories, current.root);

  const loadProject = once(async () =>
    new Snapshots(repository, options).openEarlierProject(
      await repository.readTree(commit),
      projectRoot,
      current,
      changes,
    ),
  );
  return { current, baselines: [{ changes, loadProject }] };
}

/** Compares the work tree with the merge base of HEAD and `revision`. */
export async function compareSince(
  revision: string,
  options: OpenOptions,
  getStoreOptions?: (projectRoot: ProjectRoot) => FileStoreOptions,
): Promise<{ subject: CurrentState; comparison: Comparison }> {
  const repository = Repository.open(findProjectRoot(options).root, '--since');
  const base = await requireMergeBase(repository, revision);
  await fetchDataBlobs(repository, ['HEAD', base]);
  const subject = await openCheckout(options, getStoreOptions);
  return { subject, comparison: await compareWithCommit(repository, base, subject, options) };
}
