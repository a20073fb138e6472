// Later steps of a job use the same checkout, so the Action's fetches must take nothing from it.
import { expect, test } from 'vitest';
import { BOOKS, NUMBER } from '../support/schemas.js';
import { repositoryWith } from './runner.js';

const START = { ...BOOKS, '.schema-ref.yaml': 'outputs: [{ entry: book.json, to: out.json, mode: inline }]' };
const NUMERIC = { 'types.json': { $defs: { isbn: NUMBER } } };

/** Adds empty commits to a branch of the remote, with one process. */
function addCommits({ remote }, branch, count) {
  const commit = (at) => `commit refs/heads/${branch}\ncommitter Test <test@example.com> now\ndata <<END\n${at}\nEND\n`;
  const rest = Array.from({ length: count - 1 }, (_, at) => commit(at + 1));
  const input = [commit(0), `from refs/heads/${branch}^0\n`, ...rest].join('');
  expect(remote.spawn('git', ['fast-import', '--quiet', '--date-format=now'], { input }).text).toBe('');
}

function readState(workspace) {
  return {
    history: workspace.git('rev-list', 'HEAD').split('\n').length,
    refs: workspace.git('for-each-ref'),
    index: workspace.git('ls-files', '--stage'),
    config: workspace.read('.git/config'),
    fetchHead: workspace.read('.git/FETCH_HEAD'),
    problems: workspace.spawn('git', ['fsck', '--no-dangling']).exit,
  };
}

test.each([
  ['a pull request whose base lies within it', 3, 100],
  ['a pull request whose base has moved far', 70, 153],
])('fetch-depth: 100 keeps its history after %s', async (_, movedBy, history) => {
  const repository = await repositoryWith(START);
  addCommits(repository, 'main', 150);
  repository.push('work', NUMERIC);
  addCommits(repository, 'main', movedBy);
  const event = repository.pullRequest({});
  event.payload.pull_request.base.sha = repository.tip('main');
  const workspace = repository.checkOut('refs/heads/work', { depth: 100 });
  const before = readState(workspace);
  const { log } = await repository.run(event, {}, { workspace });
  expect(log).toContain(`Checking what changed since ${repository.tip('work~2').slice(0, 12)}`);
  expect([before.history, readState(workspace)]).toEqual([100, { ...before, history }]);
});

test('a server that refuses to fetch by id gets asked for a branch, which moves no ref', async () => {
  const repository = await repositoryWith(START);
  addCommits(repository, 'main', 80);
  const event = repository.push('work', NUMERIC);
  const workspace = repository.checkOut(event.ref, { depth: 70 });
  workspace.git('update-ref', 'refs/remotes/origin/main', 'HEAD^');
  addCommits(repository, 'main', 2);
  // The first fetch, which names the commit, fails.
  const refuseOnce = `test -e .git/asked-twice || { test -e .git/asked && : >.git/asked-twice && exit 1; : >.git/asked; }`;
  workspace.git('config', 'remote.origin.uploadpack', `${refuseOnce}; git upload-pack`);
  const before = readState(workspace);
  const { log } = await repository.run(event, {}, { workspace });
  expect([log.includes('Checking what changed'), workspace.has('.git/asked-twice')]).toEqual([true, true]);
  expect(readState(workspace)).toEqual(before);
});

test('after a commit to a branch that has moved, its remote-tracking branch still has the history', async () => {
  const repository = await repositoryWith(START);
  addCommits(repository, 'main', 120);
  const event = repository.push('main', NUMERIC);
  const workspace = repository.checkOut(event.ref, { depth: 100 });
  workspace.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  addCommits(repository, 'main', 3);
  const { outputs } = await repository.run(event, { artifacts: 'commit' }, { workspace });
  const count = (revision) => Number(workspace.git('rev-list', '--count', revision));
  expect([outputs.commit, count('HEAD'), count('origin/main')]).toEqual([repository.tip('main'), 100, 104]);
});
