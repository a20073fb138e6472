import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { BOOKS, NUMBER, STRING, to } from '../support/schemas.js';
import { sendJson } from '../support/server.js';
import { serveGit } from './git-server.js';
import { repositoryWith, TOKEN } from './runner.js';

const OUTPUT = 'out/book.json';
const built = (isbn, more = {}) => ({ ...more, properties: { isbn } });
const START = {
  ...BOOKS,
  [OUTPUT]: built(STRING),
  '.schema-ref.yaml': `outputs: [{ entry: book.json, to: ${OUTPUT}, mode: inline }]`,
};
const NUMERIC = { 'types.json': { $defs: { isbn: NUMBER } } };
const COMMIT = { artifacts: 'commit' };
const outputOn = ({ remote }, branch) => JSON.parse(remote.git('show', `${branch}:${OUTPUT}`));

function addHook({ remote }, script) {
  remote.write({ 'hooks/pre-receive': `#!/bin/sh\n${script}\n` });
  fs.chmodSync(remote.path('hooks/pre-receive'), 0o755);
}

describe("the Action's artifacts", () => {
  test('check fails on a stale output', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(NUMERIC);
    expect(await repository.run(event)).toMatchObject({
      exit: 1,
      errors: [expect.stringContaining('stale-output')],
      outputs: { 'changed-outputs': `["${OUTPUT}"]` },
    });
    expect((await repository.run(event, { artifacts: 'none' })).exit).toBe(0);
  });

  test('an output that was stale before is an old problem', async () => {
    const repository = await repositoryWith({ ...START, ...NUMERIC });
    const event = repository.pullRequest({ 'a.txt': 'harmless' });
    expect([(await repository.run(event)).exit, (await repository.run(event, { scope: 'all' })).exit]).toEqual([0, 1]);
  });

  test('commit falls back to check on a branch that predates the config', async () => {
    const repository = await repositoryWith(BOOKS);
    repository.push('work', NUMERIC);
    repository.push('main', START);
    expect(await repository.run(repository.pullRequest({}), COMMIT)).toMatchObject({
      exit: 1,
      warnings: [expect.stringContaining('Merge the base branch')],
    });
  });

  test('commit adds only the outputs to the head branch, built from its content, and only once', async () => {
    const repository = await repositoryWith(START);
    repository.push('work', NUMERIC);
    const title = { title: 'only on main' };
    repository.push('main', { 'book.json': { ...title, ...BOOKS['book.json'] }, [OUTPUT]: built(STRING, title) });
    const event = repository.pullRequest({});
    const head = repository.tip('work');
    const { exit, outputs, workspace } = await repository.run(event, { ...COMMIT, 'commit-message': '--Rebuild' });
    expect([exit, outputs.commit, outputOn(repository, 'work')]).toEqual([0, repository.tip('work'), built(NUMBER)]);
    expect(repository.remote.git('show', '--format=%P %an %s', '--name-only', 'work')).toBe(
      `${head} github-actions[bot] --Rebuild\n\n${OUTPUT}`,
    );
    expect(workspace.git('status', '--porcelain')).toBe('');
    expect(await repository.run(event, COMMIT)).toMatchObject({ exit: 0, outputs: { commit: '' } });
    expect(repository.tip('work')).toBe(outputs.commit);
  });

  test('commit on a push sends one authorization header, and leaves none behind', async () => {
    const repository = await repositoryWith(START);
    const event = repository.push('main', NUMERIC);
    const { origin, requests } = await serveGit(repository);
    const workspace = repository.checkOut(event.ref);
    workspace.git('remote', 'set-url', 'origin', `${origin}/`);
    workspace.git('config', `http.${origin}/.extraheader`, 'AUTHORIZATION: basic from-the-checkout');
    const config = workspace.read('.git/config');
    const { exit } = await repository.run(event, COMMIT, { workspace, env: { GITHUB_SERVER_URL: origin } });
    expect([exit, outputOn(repository, 'main'), workspace.read('.git/config')]).toEqual([0, built(NUMBER), config]);
    expect([...new Set(requests.map(({ headers }) => headers.authorization))]).toEqual([
      `basic ${btoa(`x-access-token:${TOKEN}`)}`,
    ]);
  });

  test('when the branch moves during the push, nothing is lost and the output fits the new tip', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(NUMERIC);
    repository.author.git('push', '-q', 'origin', 'work:refs/heads/rival');
    repository.push('rival', { 'book.json': { title: 'Rival', ...BOOKS['book.json'] } });
    addHook(
      repository,
      `rm "$0"; env -u GIT_QUARANTINE_PATH git update-ref refs/heads/work ${repository.tip('rival')}`,
    );
    expect((await repository.run(event, COMMIT)).exit).toBe(0);
    expect([repository.tip('work^'), outputOn(repository, 'work')]).toEqual([
      repository.tip('rival'),
      built(NUMBER, { title: 'Rival' }),
    ]);
  });

  test('when the branch has moved on to errors, nothing is committed and the stale output fails', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(NUMERIC);
    const { after } = repository.push('work', { 'bad.json': to('gone.json') }).payload;
    expect(await repository.run(event, COMMIT)).toMatchObject({
      exit: 1,
      errors: [expect.stringContaining('stale-output')],
      warnings: [expect.stringContaining('has moved on')],
    });
    expect(repository.tip('work')).toBe(after);
  });

  test.each([
    ['a fork', { from: 'someone/library' }, /fork/],
    ['a refused push', {}, /contents: write/],
  ])('with %s, commit falls back to check', async (_, origin, warning) => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(NUMERIC, origin);
    addHook(repository, 'exit 1');
    expect(await repository.run(event, COMMIT)).toMatchObject({
      exit: 1,
      errors: [expect.stringContaining('stale-output')],
      warnings: [expect.stringMatching(warning)],
    });
    expect(outputOn(repository, 'work')).toEqual(built(STRING));
  });

  test('upload sends a zip of the outputs, and a taken name is explained', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(NUMERIC);
    const inputs = { artifacts: 'upload', 'artifact-name': 'api', 'retention-days': '3' };
    const { exit, outputs, workspace } = await repository.run(event, inputs);
    const { upload } = repository.github;
    const files = Object.entries(unzipSync(upload.zip)).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]);
    expect(files).toEqual([[OUTPUT, (await workspace.run('inline book.json')).out]]);
    expect([exit, upload.name, outputs['artifact-url']]).toEqual([
      0,
      'api',
      'https://github.com/acme/library/actions/runs/9/artifacts/77',
    ]);
    expect(Math.round((Date.parse(upload.expires_at) - Date.now()) / 86_400_000)).toBe(3);
    expect(await repository.run(event, inputs)).toMatchObject({
      exit: 1,
      errors: [expect.stringContaining('artifact-name')],
    });
  });

  test.each([
    ['another server', { GITHUB_SERVER_URL: 'https://git.acme.test' }, /refuses other servers/],
    ['a runner without the service', { ACTIONS_RUNTIME_TOKEN: '' }, /has no artifact service/],
    ['a server that does not know a field', {}, /reject the field "mime_type"/],
  ])('upload to %s names the cause and the way round', async (_, env, cause) => {
    const repository = await repositoryWith(START);
    repository.github.intercept = ({ url }, response) =>
      url.pathname.endsWith('/CreateArtifact') && !sendJson(response, 400, { msg: 'unknown field "mime_type"' });
    const { exit, errors } = await repository.run(repository.push('main', NUMERIC), { artifacts: 'upload' }, { env });
    expect([exit, errors]).toEqual([1, [expect.stringMatching(cause)]]);
    expect(errors[0]).toContain('Run "schema-ref build" instead');
    expect(errors[0]).not.toContain('Run the job again');
  });

  test.each(['commit', 'upload'])('%s does nothing when the check failed', async (artifacts) => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest({ ...NUMERIC, 'bad.json': to('gone.json') });
    await repository.run(event, { artifacts, 'fail-on': 'never' });
    expect([repository.tip('work'), repository.github.upload]).toEqual([
      event.payload.pull_request.head.sha,
      undefined,
    ]);
  });
});
