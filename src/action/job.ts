// Opens the code that this run is about, and checks it.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { findingsOfChange, reportOfChange, type Comparison } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import { joinPath } from '../document/paths.js';
import { checkWorkspace } from '../operations/check.js';
import { findGit } from '../sources/git/folders.js';
import { addGitConfig, Repository } from '../sources/git/repository.js';
import { fromNative } from '../sources/native-paths.js';
import { realLocation } from '../sources/write.js';
import { findHome, openAt, pathFromRoot, type Home, type OpenOptions } from '../workspace/open.js';
import type { Workspace } from '../workspace/project.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { info, warn } from './log.js';
import { Remote } from './remote.js';
import { findBase, findScope, hasChanges, type Scope } from './subject.js';

export interface Job {
  event: RunEvent;
  inputs: Inputs;
  open: OpenOptions;
  /** Both are missing when the checkout is not a git repository. */
  remote: Remote | undefined;
  scope: Scope | undefined;
  home: Home;
  workspace: Workspace;
  /** A path from the root as a path from the top of the repository. */
  fromTop(path: string): string;
}

export async function openJob(event: RunEvent, inputs: Inputs): Promise<Job> {
  const cwd = realLocation(resolve(event.workspace, inputs.workingDirectory));
  // The config may come from a stranger's pull request, so it cannot name folders elsewhere on the runner.
  const open: OpenOptions = { cwd, config: inputs.config, confineTo: realpathSync(event.workspace) };
  const location = findGit(cwd);
  // In a container job the checkout belongs to another user.
  if (location) addGitConfig(process.env, 'safe.directory', location.top);
  const remote = location && new Remote(new Repository(location), event, inputs.token);
  const scope = await findScope(event, remote);
  const openCheckout = (): { home: Home; workspace: Workspace } => {
    const home = findHome(open);
    return { home, workspace: openAt(home, open) };
  };
  const { home, workspace } =
    remote && scope?.isCheckedOut === false
      ? await new Snapshots(remote.repository, open).openCommit(scope.commit)
      : openCheckout();
  const prefix = fromNative(location?.top ?? realpathSync(event.workspace), home.root);
  return { event, inputs, open, remote, scope, home, workspace, fromTop: (path) => joinPath(prefix, path) };
}

/** `note` says what the report covers. */
export async function checkJob({
  event,
  inputs,
  open,
  remote,
  scope,
  home,
  workspace,
}: Job): Promise<{ report: Report; note: string; comparison?: Comparison }> {
  const paths = [pathFromRoot(home, '.')].filter((path) => path !== '' && !path.startsWith('..'));
  const wantsChanges = inputs.scope === 'changed' && hasChanges(event);
  const base = wantsChanges && remote && scope ? await findBase(event, scope, remote) : undefined;
  if (base && remote && scope) {
    info(`Checking what changed since ${base.slice(0, 12)}, and what that breaks.`);
    const subject = { workspace, home, ...(!scope.isCheckedOut && { commit: scope.commit }) };
    const comparison = await compareWithCommit(remote.repository, base, subject, open);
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
  return { report: checkWorkspace(workspace, paths), note };
}
