// Builds the outputs from the tip of a branch, and pushes them to it as a commit. The checkout is not changed.
import { getErrorMessage, SchemaRefError } from '../base/error.js';
import { collectChangeFindings } from '../changes/comparison.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import { buildOutputs } from '../operations/build/outputs.js';
import type { GitEntries } from '../sources/git/output.js';
import { fetchDataBlobs } from '../sources/git/partial-clone.js';
import type { Repository } from '../sources/git/repository.js';
import type { OpenOptions } from '../workspace/open.js';
import { pushLfsObjects } from './lfs.js';
import type { Remote } from './remote.js';
import { writeStaleBlobs } from './stale-blobs.js';
import type { TestMerge } from './test-merge.js';

export interface CommitRequest {
  branch: string;
  /** The commit of that branch which passed the check. */
  checked: string;
  /** The config's path from the repository root. */
  configPath: string;
  message: string;
  serverUrl: string;
  openOptions: OpenOptions;
  /** Set for a pull request. Nothing is pushed unless the outputs would then be current in the merge too. */
  testMerge: TestMerge | undefined;
}

export type CommitResult =
  | { outcome: 'committed'; commit: string; paths: string[] }
  | { outcome: 'unchanged' }
  /** No commit of outputs helps until the branch has the base branch's changes. */
  | { outcome: 'behind' }
  | { outcome: 'refused'; reason: string };

const MAX_ATTEMPTS = 3;

function createBotIdentity(serverUrl: string): Record<string, string> {
  const { hostname } = new URL(serverUrl);
  const name = 'github-actions[bot]';
  const email =
    hostname === 'github.com' ? `41898282+${name}@users.noreply.github.com` : `${name}@users.noreply.${hostname}`;
  return { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_COMMITTER_NAME: name, GIT_COMMITTER_EMAIL: email };
}

async function createCommit(
  repository: Repository,
  parent: string,
  entries: GitEntries,
  { message, serverUrl, branch }: CommitRequest,
): Promise<string> {
  const shouldSign = (await repository.tryRun(['config', '--type=bool', 'commit.gpgsign']))?.trim() === 'true';
  // GitHub verifies a signature only if the committer owns the key, so a signed commit keeps the configured user.
  const useConfiguredUser = shouldSign && Boolean(await repository.tryRun(['config', 'user.email']));
  // Without this line, Dependabot stops rebasing its branch.
  const input = `${message}\n${branch.startsWith('dependabot/') ? '\n[dependabot skip]\n' : ''}`;
  const env = useConfiguredUser ? {} : createBotIdentity(serverUrl);
  const tree = await repository.writeTree(parent, entries);
  const signFlags = shouldSign ? ['-S'] : [];
  return (await repository.run(['commit-tree', ...signFlags, '-p', parent, tree], { env, input })).trim();
}

/**
 * Builds the outputs at `tip`, writes the stale ones as git blobs, and returns their index entries by path from the
 * repository root. Returns `undefined` if `tip` has errors that the checked commit did not have.
 */
async function writeStaleOutputBlobs(
  { repository }: Remote,
  tip: string,
  { checked, openOptions }: CommitRequest,
): Promise<GitEntries | undefined> {
  await fetchDataBlobs(repository, [tip, checked]);
  const { project, projectRoot } = await new Snapshots(repository, openOptions).openCommit(tip);
  if (tip !== checked) {
    const comparison = await compareWithCommit(repository, checked, { project, projectRoot, commit: tip }, openOptions);
    const findings = await collectChangeFindings(comparison, { onlyNew: true });
    if (findings.some(({ code, location }) => project.settings.rules.getSeverity(code, location.path) === 'error'))
      return undefined;
  }
  const stale = await writeStaleBlobs(repository, { revision: tip, project }, buildOutputs(project).built);
  return new Map(stale.map(({ path, entry }) => [path, entry]));
}

/** Commits and pushes the stale outputs. If the branch moves in the meantime, builds again on its new tip. */
export async function commitOutputs(remote: Remote, request: CommitRequest): Promise<CommitResult> {
  const { branch, checked, testMerge } = request;
  let tip = await remote.fetchBranchTip(branch);
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    if (tip === undefined || !(await remote.ensureCommit(checked)))
      return { outcome: 'refused', reason: `the branch ${branch} could not be fetched.` };
    if (!(await remote.repository.tryRun(['rev-parse', '--verify', `${tip}:${request.configPath}`]))) {
      return {
        outcome: 'refused',
        reason: `the branch ${branch} does not have ${request.configPath} yet. Merge the base branch into it.`,
      };
    }
    const entries = await writeStaleOutputBlobs(remote, tip, request);
    if (!entries) return { outcome: 'refused', reason: 'the branch has moved on to a commit that has errors.' };
    if (testMerge && !(await testMerge.isCurrentWith(tip, entries))) return { outcome: 'behind' };
    if (entries.size === 0) return { outcome: 'unchanged' };
    // The push moves the checkout's `origin/` branch to the new commit. Fetch what lies between, so that it keeps its history.
    if (tip !== checked) await remote.fetchMergeBase(tip, checked);
    let commit: string;
    try {
      commit = await createCommit(remote.repository, tip, entries, request);
      await pushLfsObjects(remote.repository, entries);
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      return { outcome: 'refused', reason: error.message };
    }
    try {
      await remote.push(commit, branch);
      return { outcome: 'committed', commit, paths: [...entries.keys()] };
    } catch (error) {
      const newTip = await remote.fetchBranchTip(branch);
      if (newTip === tip) {
        return {
          outcome: 'refused',
          reason: `the push was refused. The token needs "contents: write", and the branch must allow it. ${getErrorMessage(error)}`,
        };
      }
      tip = newTip;
    }
  }
  return { outcome: 'refused', reason: `the branch ${branch} moved during each of ${MAX_ATTEMPTS} attempts.` };
}
