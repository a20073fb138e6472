// Opens the project at the revision that this run is about, and checks it.
import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { createEnvironmentError } from '../base/error.js';
import { openCheckout } from '../changes/checkout.js';
import { checkChange, ignoresPreexisting, type Comparison } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import type { CheckResult } from '../diagnose/check-result.js';
import { checkProject } from '../operations/check/check.js';
import { findGit, toGitPath } from '../sources/git/directories.js';
import { fetchDataBlobs } from '../sources/git/partial-clone.js';
import { Repository } from '../sources/git/repository.js';
import { fromNative } from '../sources/native-paths.js';
import { resolveRealPath } from '../sources/write.js';
import { joinPath } from '../uri/paths.js';
import { toProjectPath, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';
import type { RunEvent } from './event.js';
import { grantGitAccess } from './git-access.js';
import type { Inputs } from './inputs.js';
import { logInfo, logWarning } from './log.js';
import { Remote } from './remote.js';
import { findBase, findRevision, isChangeEvent, type Revision } from './revision.js';

export interface Job {
  event: RunEvent;
  inputs: Inputs;
  openOptions: OpenOptions;
  /** `remote` and `revision` are `undefined` if the checkout is not a git repository. */
  remote: Remote | undefined;
  revision: Revision | undefined;
  /** The commit to compare with. `undefined` if everything is to be checked, or if no base could be found. */
  base: string | undefined;
  projectRoot: ProjectRoot;
  project: Project;
  /** Converts a path from the project root to a path from the repository root. */
  toRepositoryPath(path: string): string;
}

function shouldCheckChangesOnly(event: RunEvent, { scope }: Inputs): boolean {
  return scope === 'changed' && isChangeEvent(event);
}

async function openRevision(
  openOptions: OpenOptions,
  remote: Remote | undefined,
  revision: Revision | undefined,
): Promise<Pick<Job, 'projectRoot' | 'project'>> {
  return remote && revision && !revision.isCheckedOut
    ? new Snapshots(remote.repository, openOptions).openCommit(revision.commit)
    : openCheckout(openOptions);
}

/** Returns the working directory if it is below the project root. An empty array means the whole project. */
export function listPathsInScope({ projectRoot }: Pick<Job, 'projectRoot'>): string[] {
  return [toProjectPath(projectRoot, '.')].filter((path) => path !== '' && !path.startsWith('..'));
}

export async function openJob(event: RunEvent, inputs: Inputs): Promise<Job> {
  const cwd = resolveRealPath(resolve(event.workspace, inputs.workingDirectory));
  // The config may come from an untrusted pull request, so it must not name paths outside the workspace.
  const openOptions: OpenOptions = { cwd, config: inputs.config, confineTo: realpathSync(event.workspace) };
  const gitDirectories = findGit(cwd);
  if (gitDirectories) grantGitAccess(gitDirectories, event.serverUrl, inputs.token);
  const remote = gitDirectories && new Remote(new Repository(gitDirectories));
  const revision = await findRevision(event, remote);
  if (!revision && readdirSync(event.workspace).every((name) => name === '.git'))
    throw createEnvironmentError(
      'The workspace is empty, so nothing was checked.',
      'Run actions/checkout before this step.',
    );
  const base =
    shouldCheckChangesOnly(event, inputs) && remote && revision ? await findBase(event, revision, remote) : undefined;
  if (remote && revision) await fetchDataBlobs(remote.repository, [revision.commit, ...(base ? [base] : [])]);
  const { projectRoot, project } = await openRevision(openOptions, remote, revision);
  const prefix = gitDirectories
    ? toGitPath(gitDirectories, projectRoot.root)
    : fromNative(realpathSync(event.workspace), projectRoot.root);
  return {
    event,
    inputs,
    openOptions,
    remote,
    revision,
    base,
    projectRoot,
    project,
    toRepositoryPath: (path) => joinPath(prefix, path),
  };
}

/** Checks the change, or everything if there is no base. The returned `note` tells the reader which was done. */
export async function checkJob({
  event,
  inputs,
  openOptions,
  remote,
  revision,
  base,
  projectRoot,
  project,
}: Job): Promise<{ result: CheckResult; note: string; comparison?: Comparison }> {
  const paths = listPathsInScope({ projectRoot });
  if (base && remote && revision) {
    logInfo(`Checking what changed since ${base.slice(0, 12)}, and what that breaks.`);
    const checked = { project, projectRoot, ...(!revision.isCheckedOut && { commit: revision.commit }) };
    const comparison = await compareWithCommit(remote.repository, base, checked, openOptions);
    const result = await checkChange(comparison, { onlyNew: inputs.onlyNew, paths, withTargets: true });
    return {
      result,
      comparison,
      note: ignoresPreexisting(project, inputs)
        ? 'Only new problems are listed.'
        : 'Old problems in untouched files are not listed.',
    };
  }
  const isFallback = shouldCheckChangesOnly(event, inputs);
  const note = isFallback
    ? 'What changed could not be determined, so everything was checked.'
    : 'Everything was checked.';
  (isFallback ? logWarning : logInfo)(note);
  return { result: checkProject(project, { paths, withTargets: true }), note };
}
