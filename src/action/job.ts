// Opens the code that this run is about, and checks it.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { findingsOfChange, reportOfChange, type Comparison } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import { joinPath } from '../document/paths.js';
import { checkProject } from '../operations/check.js';
import { findGit } from '../sources/git/folders.js';
import { Repository } from '../sources/git/repository.js';
import { addGitConfig } from '../sources/git/runner.js';
import { fromNative } from '../sources/native-paths.js';
import { realPath } from '../sources/write.js';
import { findProjectRoot, openAt, pathFromRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';
import type { RunEvent } from './event.js';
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
  projectRoot: ProjectRoot;
  project: Project;
  /** A path from the root as a path from the top of the repository. */
  fromTop(path: string): string;
}

export async function openJob(event: RunEvent, inputs: Inputs): Promise<Job> {
  const cwd = realPath(resolve(event.workspace, inputs.workingDirectory));
  // The config may come from a stranger's pull request, so it cannot name folders elsewhere on the runner.
  const open: OpenOptions = { cwd, config: inputs.config, confineTo: realpathSync(event.workspace) };
  const gitFolders = findGit(cwd);
  // In a container job the checkout belongs to another user.
  if (gitFolders) addGitConfig(process.env, 'safe.directory', gitFolders.top);
  const remote = gitFolders && new Remote(new Repository(gitFolders), event, inputs.token);
  const subject = await findSubject(event, remote);
  const openCheckout = (): { projectRoot: ProjectRoot; project: Project } => {
    const projectRoot = findProjectRoot(open);
    return { projectRoot, project: openAt(projectRoot, open) };
  };
  const { projectRoot, project } =
    remote && subject?.isCheckedOut === false
      ? await new Snapshots(remote.repository, open).openCommit(subject.commit)
      : openCheckout();
  const prefix = fromNative(gitFolders?.top ?? realpathSync(event.workspace), projectRoot.root);
  return { event, inputs, open, remote, subject, projectRoot, project, fromTop: (path) => joinPath(prefix, path) };
}

/** `note` says what the report covers. */
export async function checkJob({
  event,
  inputs,
  open,
  remote,
  subject,
  projectRoot,
  project,
}: Job): Promise<{ report: Report; note: string; comparison?: Comparison }> {
  const paths = [pathFromRoot(projectRoot, '.')].filter((path) => path !== '' && !path.startsWith('..'));
  const wantsChanges = inputs.scope === 'changed' && hasChanges(event);
  const base = wantsChanges && remote && subject ? await findBase(event, subject, remote) : undefined;
  if (base && remote && subject) {
    info(`Checking what changed since ${base.slice(0, 12)}, and what that breaks.`);
    const checked = { project, projectRoot, ...(!subject.isCheckedOut && { commit: subject.commit }) };
    const comparison = await compareWithCommit(remote.repository, base, checked, open);
    const report = await reportOfChange(
      comparison,
      await findingsOfChange(comparison, { onlyNew: inputs.onlyNew, paths, withTargets: true }),
    );
    return {
      report,
      comparison,
      note: inputs.onlyNew ? 'Only new problems are listed.' : 'Old problems in untouched files are not listed.',
    };
  }
  const note = wantsChanges
    ? 'What changed could not be determined, so everything was checked.'
    : 'Everything was checked.';
  (wantsChanges ? warn : info)(note);
  return { report: checkProject(project, paths), note };
}
