// Opens the code that this run is about, and checks it.
import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { environmentError } from '../base/error.js';
import { openCheckout } from '../changes/checkout.js';
import { checkChange, sparesOld, type Comparison } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import { checkProject } from '../operations/check/check.js';
import { findGit, pathInGit } from '../sources/git/folders.js';
import { fetchDataBlobs } from '../sources/git/partial.js';
import { Repository } from '../sources/git/repository.js';
import { fromNative } from '../sources/native-paths.js';
import { realPath } from '../sources/write.js';
import { joinPath } from '../uri/paths.js';
import { pathFromRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';
import type { RunEvent } from './event.js';
import { grantGitAccess } from './git-access.js';
import type { Inputs } from './inputs.js';
import { info, warn } from './log.js';
import { Remote } from './remote.js';
import { findBase, findSubject, hasChanges, type Subject } from './subject.js';

export interface Job {
  event: RunEvent;
  inputs: Inputs;
  open: OpenOptions;
  /** Both are missing when the checkout is not a git repository. */
  remote: Remote | undefined;
  subject: Subject | undefined;
  /** The commit that the change starts from, if only the change is to be checked and that could be learnt. */
  base: string | undefined;
  projectRoot: ProjectRoot;
  project: Project;
  /** A path from the root as a path from the top of the repository. */
  fromTop(path: string): string;
}

function wantsChanges(event: RunEvent, { scope }: Inputs): boolean {
  return scope === 'changed' && hasChanges(event);
}

async function openSubject(
  open: OpenOptions,
  remote: Remote | undefined,
  subject: Subject | undefined,
): Promise<Pick<Job, 'projectRoot' | 'project'>> {
  return remote && subject && !subject.isCheckedOut
    ? new Snapshots(remote.repository, open).openCommit(subject.commit)
    : openCheckout(open);
}

export function pathsInScope({ projectRoot }: Pick<Job, 'projectRoot'>): string[] {
  return [pathFromRoot(projectRoot, '.')].filter((path) => path !== '' && !path.startsWith('..'));
}

export async function openJob(event: RunEvent, inputs: Inputs): Promise<Job> {
  const cwd = realPath(resolve(event.workspace, inputs.workingDirectory));
  // The config may come from a stranger's pull request, so it cannot name folders elsewhere on the runner.
  const open: OpenOptions = { cwd, config: inputs.config, confineTo: realpathSync(event.workspace) };
  const gitFolders = findGit(cwd);
  if (gitFolders) grantGitAccess(gitFolders, event.serverUrl, inputs.token);
  const remote = gitFolders && new Remote(new Repository(gitFolders));
  const subject = await findSubject(event, remote);
  if (!subject && readdirSync(event.workspace).every((name) => name === '.git'))
    throw environmentError('The workspace is empty, so nothing was checked.', 'Run actions/checkout before this step.');
  const base = wantsChanges(event, inputs) && remote && subject ? await findBase(event, subject, remote) : undefined;
  if (remote && subject) await fetchDataBlobs(remote.repository, [subject.commit, ...(base ? [base] : [])]);
  const { projectRoot, project } = await openSubject(open, remote, subject);
  const prefix = gitFolders
    ? pathInGit(gitFolders, projectRoot.root)
    : fromNative(realpathSync(event.workspace), projectRoot.root);
  return {
    event,
    inputs,
    open,
    remote,
    subject,
    base,
    projectRoot,
    project,
    fromTop: (path) => joinPath(prefix, path),
  };
}

/** `note` says what the report covers. */
export async function checkJob({
  event,
  inputs,
  open,
  remote,
  subject,
  base,
  projectRoot,
  project,
}: Job): Promise<{ report: Report; note: string; comparison?: Comparison }> {
  const paths = pathsInScope({ projectRoot });
  if (base && remote && subject) {
    info(`Checking what changed since ${base.slice(0, 12)}, and what that breaks.`);
    const checked = { project, projectRoot, ...(!subject.isCheckedOut && { commit: subject.commit }) };
    const comparison = await compareWithCommit(remote.repository, base, checked, open);
    const result = await checkChange(comparison, { onlyNew: inputs.onlyNew, paths, withTargets: true });
    return {
      report: result.report(),
      comparison,
      note: sparesOld(project, inputs)
        ? 'Only new problems are listed.'
        : 'Old problems in untouched files are not listed.',
    };
  }
  const isFallback = wantsChanges(event, inputs);
  const note = isFallback
    ? 'What changed could not be determined, so everything was checked.'
    : 'Everything was checked.';
  (isFallback ? warn : info)(note);
  return { report: checkProject(project, { paths, withTargets: true }).report(), note };
}
