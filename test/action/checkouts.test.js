// Checkouts, events and git set-ups other than the default.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, NUMBER, STRING, to } from '../support/schemas.js';
import { sendJson } from '../support/server.js';
import { serveGit } from './git-server.js';
import { repositoryWith, TOKEN } from './runner.js';

const BROKEN = { 'types.json': { $defs: {} } };
const NUMERIC = { 'types.json': { $defs: { isbn: NUMBER } } };
const BUILDING = { ...BOOKS, '.schema-ref.yaml': 'outputs: [{ entry: book.json, to: out/book.json, mode: inline }]' };
const COMMIT = { artifacts: 'commit' };
const SPREAD = {
  'api/book.json': { items: to('../common/isbn.json') },
  'common/isbn.json': STRING,
  'common/day.json': STRING,
};

/** As actions/checkout leaves it with `sparse-checkout` and `persist-credentials: false`. */
async function partialCheckout(repository, ref, folder) {
  const server = await serveGit(repository, TOKEN);
  repository.remote.git('config', 'uploadpack.allowFilter', 'true');
  const workspace = project().init();
  workspace.git('remote', 'add', 'origin', `file://${repository.remote.root}`);
  workspace.git('fetch', '-q', '--depth=1', '--filter=blob:none', 'origin', ref);
  const commit = workspace.git('rev-parse', 'FETCH_HEAD');
  workspace.git('sparse-checkout', 'set', folder);
  workspace.git('switch', '-q', '--detach', commit);
  workspace.git('remote', 'set-url', 'origin', `${server.origin}/`);
  const fetches = () =>
    server.requests.filter(({ body, headers }) => headers['content-encoding'] || body.includes('want ')).length;
  return { workspace, env: { GITHUB_SERVER_URL: server.origin }, fetches };
}

describe('a sparse, partial checkout without credentials', () => {
  test('finds what a change breaks outside it', async () => {
    const repository = await repositoryWith(SPREAD);
    const event = repository.pullRequest({ 'common/isbn.json': null });
    const { exit, errors } = await repository.run(event, {}, await partialCheckout(repository, event.ref, 'common'));
    expect([exit, errors]).toEqual([1, [expect.stringContaining('file=api/book.json')]]);
  });

  test('passes a clean change, with one fetch for the base and one for all blobs, and no history', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [`more/${at}.json`, { title: `${at}`, items: to('../common/isbn.json') }]),
    );
    const repository = await repositoryWith({ ...SPREAD, ...many });
    const first = repository.tip('main');
    repository.push('main', { 'notes.txt': 'later' });
    const event = repository.pullRequest({ 'api/book.json': { not: to('../common/day.json') } });
    const checkout = await partialCheckout(repository, event.ref, 'api');
    const { exit, log, outputs, warnings } = await repository.run(event, {}, checkout);
    expect([exit, outputs.refs, warnings], log).toEqual([0, '31', []]);
    expect(checkout.fetches()).toBe(2);
    expect(checkout.workspace.git('cat-file', '--batch-check', '--batch-all-objects')).not.toContain(first);
    expect(checkout.workspace.read('.git/config')).not.toMatch(/extraheader/i);
  });
});

test('a workspace with no checkout fails', async () => {
  const repository = await repositoryWith(BOOKS);
  const { exit, errors } = await repository.run(repository.pullRequest(NUMERIC), {}, { workspace: project() });
  expect([exit, errors]).toEqual([1, [expect.stringContaining('actions/checkout')]]);
});

test('a checkout that another user owns, with a git that reads safe.directory from files only', async () => {
  const repository = await repositoryWith(BOOKS);
  const event = repository.pullRequest(BROKEN);
  const { origin } = await serveGit(repository);
  const workspace = repository.checkOut(event.ref);
  workspace.git('remote', 'set-url', 'origin', `${origin}/`);
  const git = spawnSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).stdout.trim();
  const bin = project({
    git: `#!/bin/sh\nenv | grep -q '^GIT_CONFIG_KEY_.*=safe.directory' && unset GIT_CONFIG_COUNT\nexec ${git} "$@"\n`,
  });
  fs.chmodSync(bin.path('git'), 0o755);
  const env = { PATH: `${bin.root}:${process.env.PATH}`, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  const { errors, warnings } = await repository.run(event, {}, { workspace, env });
  expect([errors, warnings]).toEqual([[expect.stringContaining('unresolved-pointer')], []]);
  bin.write({ git: '#!/bin/sh\necho git version 2.25.1\n' });
  expect((await repository.run(event, {}, { workspace, env })).errors).toEqual([
    expect.stringMatching(/2\.25\.1 is too old.*2\.32/),
  ]);
});

test('in a merge queue, an entry answers for those ahead of it', async () => {
  const repository = await repositoryWith(BOOKS);
  repository.push('queue', BROKEN);
  const ahead = repository.tip('queue');
  const { ref } = repository.push('queue', { 'notes.txt': 'harmless' });
  const payload = { merge_group: { base_sha: ahead, base_ref: 'refs/heads/main' } };
  expect((await repository.run({ name: 'merge_group', ref, payload })).exit).toBe(1);
});

test('SARIF holds the old findings that the report spares', async () => {
  const repository = await repositoryWith({ ...BOOKS, 'old.json': { items: to('gone.json') } });
  const { exit, workspace } = await repository.run(repository.pullRequest(NUMERIC), { 'sarif-file': 'found.sarif' });
  expect([exit, workspace.json('found.sarif').runs[0].results.map(({ ruleId }) => ruleId)]).toEqual([
    0,
    ['unresolved-document'],
  ]);
});

test('SARIF is still written, with a warning, if an output that the change spares cannot be built', async () => {
  const repository = await repositoryWith({
    ...BOOKS,
    'shelf.json': { items: to('isbn.json') },
    'isbn.json': STRING,
    '.schema-ref.yaml': 'outputs: [{ entry: shelf.json, to: isbn.json }]',
  });
  const inputs = { artifacts: 'check', 'sarif-file': 'found.sarif' };
  const { exit, warnings, workspace } = await repository.run(repository.pullRequest(NUMERIC), inputs);
  expect([exit, workspace.json('found.sarif').runs[0].results]).toEqual([0, []]);
  expect(JSON.stringify(warnings)).toMatch(/SARIF file lacks older stale outputs.*would overwrite a source/);
});

describe('artifacts: commit', () => {
  const afterComment = async (prepare) => {
    const repository = await repositoryWith(BUILDING);
    repository.pullRequest(NUMERIC);
    const tips = () => ['main', 'work'].map((branch) => repository.tip(branch));
    const [before, workspace] = [tips(), repository.checkOut('refs/pull/7/head')];
    prepare(workspace);
    await repository.run({ name: 'issue_comment', ref: 'refs/heads/main' }, COMMIT, {
      workspace,
      env: { GITHUB_SHA: before[0] },
    });
    return tips().map((tip, at) => tip !== before[at]);
  };

  test('pushes only to the branch that is checked out', async () => {
    expect(await afterComment((workspace) => workspace.git('switch', '-qc', 'work'))).toEqual([false, true]);
    expect(await afterComment(() => undefined)).toEqual([false, false]);
    // As the branch of a fork may be called.
    expect(await afterComment((workspace) => workspace.git('switch', '-qC', 'main'))).toEqual([false, false]);
  });

  test('signs when signing is configured, and gives the reason on one line when that fails', async () => {
    const repository = await repositoryWith(BUILDING);
    const event = repository.pullRequest(NUMERIC);
    const [keys, workspace] = [project(), repository.checkOut(event.ref)];
    const settings = {
      'commit.gpgsign': 'true',
      'gpg.format': 'ssh',
      'user.signingkey': keys.path('key'),
      'user.name': 'Signer',
      'user.email': 'signer@example.com',
    };
    for (const setting of Object.entries(settings)) workspace.git('config', ...setting);
    const { warnings } = await repository.run(event, COMMIT, { workspace });
    expect(warnings).toEqual([expect.stringContaining('git commit-tree failed')]);
    expect(warnings[0]).not.toContain('\\u000a');
    keys.spawn('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', 'key']);
    await repository.run(event, COMMIT, { workspace });
    expect(repository.remote.git('cat-file', 'commit', 'work')).toMatch(/committer Signer.*\ngpgsig -----BEGIN SSH/);
  });

  test.skipIf(spawnSync('git', ['lfs', 'version']).status !== 0 && !process.env.CI)(
    'uploads what LFS keeps, or refuses',
    async () => {
      const repository = await repositoryWith({ ...BUILDING, '.gitattributes': 'out/* filter=lfs -text\n' });
      const event = repository.pullRequest(NUMERIC);
      const workspace = repository.checkOut(event.ref);
      const options = { workspace, env: { GIT_CONFIG_NOSYSTEM: '1' } };
      expect((await repository.run(event, COMMIT, options)).warnings).toEqual([expect.stringContaining('Git LFS')]);
      workspace.git('lfs', 'install', '--local');
      expect((await repository.run(event, COMMIT, options)).warnings).toEqual([]);
      const [id] = /(?<=sha256:)\w+/.exec(repository.remote.git('show', 'work:out/book.json'));
      expect(repository.remote.json(`lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`).properties.isbn).toEqual(
        NUMBER,
      );
    },
  );
});

describe('the comment', () => {
  test('is not repeated when GraphQL is at its rate limit', async () => {
    const repository = await repositoryWith(BOOKS);
    const { github } = repository;
    const event = repository.pullRequest(BROKEN);
    await repository.run(event);
    github.comments[0].user = { login: 'their-app[bot]', type: 'Bot' };
    const answers = [
      { errors: [{ type: 'RATE_LIMITED', message: 'Slow down' }] },
      { data: { viewer: { login: 'their-app' } } },
    ];
    github.intercept = ({ url }, response) =>
      url.pathname.endsWith('/graphql') && !sendJson(response, 200, answers.shift(), { 'retry-after': '0' });
    await repository.run(event);
    expect([github.comments.length, answers]).toEqual([1, []]);
  });

  test('on a locked pull request is not blamed on permissions', async () => {
    const repository = await repositoryWith(BOOKS);
    repository.github.intercept = ({ method }, response) =>
      method === 'POST' && !sendJson(response, 403, { message: 'Unable to create comment because issue is locked.' });
    expect((await repository.run(repository.pullRequest(BROKEN))).warnings).toEqual([
      expect.stringContaining('the conversation is locked'),
    ]);
  });

  test('gives way to a config error', async () => {
    const repository = await repositoryWith(BOOKS);
    await repository.run(repository.pullRequest(BROKEN));
    await repository.run(repository.pullRequest({ '.schema-ref.yaml': 'maps: {}' }));
    expect(repository.github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('could not finish')]);
  });
});
