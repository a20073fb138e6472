// Opens the code that this run is about, and checks it.
import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { createEnvironmentError } from '../base/error.js';
import { openCheckout } from '../changes/checkout.js';
import { checkChange, ignoresPreexisting, type Comparison } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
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
  /** Both are missing when the checkout is not a git repository. */
  remote: Remote | undefined;
  revision: Revision | undefined;
  /** The commit that the change starts from, if only the change is to be checked and that could be learnt. */
  base: string | undefined;
  projectRoot: ProjectRoot;
  project: Project;
  /** A path from the root as a path from the top of the repository. */
  toRepositoryPath(path: string): string;
}

function shouldCheckChangesOnly(event: RunEvent, { scope }: Inputs): boolean {
  return scope === 'changed' && isChangeEvent(event);
}

async function openRevision(
  open: OpenOptions,
  remote: Remote | undefined,
  subject: Revision | undefined,
): Promise<Pick<Job, 'projectRoot' | 'project'>> {
  return remote && subject && !subject.isCheckedOut
    ? new Snapshots(remote.repository, open).openCommit(subject.commit)
    : openCheckout(open);
}

export function listPathsInScope({ projectRoot }: Pick<Job, 'projectRoot'>): string[] {
  return [toProjectPath(projectRoot, '.')].filter((path) => path !== '' && !path.startsWith('..'));
}

export async function openJob(event: RunEvent, inputs: Inputs): Promise<Job> {
  const cwd = resolveRealPath(resolve(event.workspace, inputs.workingDirectory));
  // The config may come from a stranger's pull request, so it cannot name folders elsewhere on the runner.
  const open: OpenOptions = { cwd, config: inputs.config, confineTo: realpathSync(event.workspace) };
  const gitFolders = findGit(cwd);
  if (gitFolders) grantGitAccess(gitFolders, event.serverUrl, inputs.token);
  const remote = gitFolders && new Remote(new Repository(gitFolders));
  const subject = await findRevision(event, remote);
  if (!subject && readdirSync(event.workspace).every((name) => name === '.git'))
    throw createEnvironmentError(
      'The workspace is empty, so nothing was checked.',
      'Run actions/checkout before this step.',
    );
  const base =
    shouldCheckChangesOnly(event, inputs) && remote && subject ? await findBase(event, subject, remote) : undefined;
  if (remote && subject) await fetchDataBlobs(remote.repository, [subject.commit, ...(base ? [base] : [])]);
  const { projectRoot, project } = await openRevision(open, remote, subject);
  const prefix = gitFolders
    ? toGitPath(gitFolders, projectRoot.root)
    : fromNative(realpathSync(event.workspace), projectRoot.root);
  return {
    event,
    inputs,
    openOptions: open,
    remote,
    revision: subject,
    base,
    projectRoot,
    project,
    toRepositoryPath: (path) => joinPath(prefix, path),
  };
}

/** `note` says what the report covers. */
export async function checkJob({
  event,
  inputs,
  openOptions,
  remote,
  revision,
  base,
  projectRoot,
  project,
}: Job): Promise<{ report: Report; note: string; comparison?: Comparison }> {
  const paths = listPathsInScope({ projectRoot });
  if (base && remote && revision) {
    logInfo(`Checking what changed since ${base.slice(0, 12)}, and what that breaks.`);
    const checked = { project, projectRoot, ...(!revision.isCheckedOut && { commit: revision.commit }) };
    const comparison = await compareWithCommit(remote.repository, base, checked, openOptions);
    const result = await checkChange(comparison, { onlyNew: inputs.onlyNew, paths, withTargets: true });
    return {
      report: result.createReport(),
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
  return { report: checkProject(project, { paths, withTargets: true }).createReport(), note };
}
