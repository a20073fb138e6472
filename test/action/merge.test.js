// With `artifacts: commit`, the verdict is about what would be merged, and only an open pull request gets a push.
import { describe, expect, test } from 'vitest';
import { NUMBER, STRING, to } from '../support/schemas.js';
import { sendJson } from '../support/server.js';
import { repositoryWith } from './runner.js';

const COMMIT = { artifacts: 'commit' };
/** `out.json` is what `entry.json` builds, if the sources have the given content. */
const START = {
  '.schema-ref.yaml': 'outputs: [{ entry: entry.json, to: out.json, mode: inline }]',
  'entry.json': { items: to('a.json'), title: 'Entry', not: to('b.json') },
  'a.json': STRING,
  'b.json': STRING,
  'c.json': STRING,
  'out.json': { items: STRING, title: 'Entry', not: STRING },
};
const entry = (changes) => ({ 'entry.json': { ...START['entry.json'], ...changes } });
const output = (changes) => ({ 'out.json': { ...START['out.json'], ...changes } });
const USES_C = { ...entry({ contains: to('c.json') }), ...output({ contains: STRING }) };
const MUST_UPDATE = {
  exit: 1,
  errors: [expect.stringMatching(/stale-output.*Update the branch/)],
  outputs: { commit: '', 'changed-outputs': '["out.json"]' },
};

async function diverge(onBranch, onMain) {
  const repository = await repositoryWith(START);
  repository.push('work', onBranch);
  repository.push('main', onMain);
  return { repository, event: repository.pullRequest({}), head: repository.tip('work') };
}

/** Merges with git itself, and returns the exit code of `build --check` on the result. */
async function checkRealMerge({ author }) {
  author.git('fetch', '-q', 'origin');
  author.git('switch', '-q', '--detach', 'origin/main');
  author.git('merge', '-q', '--no-edit', 'origin/work');
  return (await author.run('build --check')).exit;
}

describe('the verdict of artifacts: commit', () => {
  test('fails if the base branch has made the entry use an edited file, until the branch is updated', async () => {
    const { repository, event, head } = await diverge({ 'c.json': NUMBER }, USES_C);
    expect(await repository.run(event, COMMIT)).toMatchObject(MUST_UPDATE);
    expect([repository.tip('work'), await checkRealMerge(repository)]).toEqual([head, 1]);

    repository.author.git('push', '-q', 'origin', 'HEAD:work');
    expect(await repository.run(repository.pullRequest({}), COMMIT)).toMatchObject({ exit: 0, warnings: [] });
    expect(await checkRealMerge(repository)).toBe(0);
  });

  test('is the same if the head is checked out, or the base branch before there is a test merge', async () => {
    const { repository, event } = await diverge({ 'c.json': NUMBER }, USES_C);
    const workspace = repository.checkOut('refs/heads/work');
    expect(await repository.run(event, COMMIT, { workspace })).toMatchObject(MUST_UPDATE);
    repository.remote.git('update-ref', '-d', 'refs/pull/7/merge');
    const target = { ...event, name: 'pull_request_target', ref: 'refs/heads/main' };
    expect(await repository.run(target, COMMIT)).toMatchObject(MUST_UPDATE);
  });

  test.each([
    ['leave the merge stale', { 'a.json': NUMBER, 'c.json': NUMBER }, USES_C],
    [
      'conflict',
      { 'a.json': NUMBER },
      { ...entry({ items: { not: to('a.json') } }), ...output({ items: { not: STRING } }) },
    ],
  ])('fails, and pushes nothing, if the commit would %s', async (_, onBranch, onMain) => {
    const { repository, event, head } = await diverge(onBranch, onMain);
    expect(await repository.run(event, COMMIT)).toMatchObject(MUST_UPDATE);
    expect(repository.tip('work')).toBe(head);
  });

  test.each([
    ['changed another part of the output', { 'b.json': NUMBER, ...output({ not: NUMBER }) }],
    [
      'renamed the edited file',
      { 'a.json': null, 'z.json': STRING, 'c.json': NUMBER, ...entry({ items: to('z.json') }) },
    ],
  ])('passes, with a commit that makes the merge current, if the base branch has %s', async (_, onMain) => {
    const { repository, event } = await diverge({ 'a.json': NUMBER }, onMain);
    const { exit, warnings, outputs } = await repository.run(event, COMMIT);
    expect([exit, warnings, outputs.commit]).toEqual([0, [], repository.tip('work')]);
    expect(await checkRealMerge(repository)).toBe(0);
  });

  test('does not blame a pull request for what the base branch left stale, unless the scope is all', async () => {
    const { repository, event } = await diverge({ 'c.json': NUMBER }, { 'b.json': NUMBER });
    expect(await repository.run(event, COMMIT)).toMatchObject({ exit: 0, warnings: [] });
    expect(await repository.run(event, { ...COMMIT, scope: 'all' })).toMatchObject(MUST_UPDATE);
  });
});

describe('artifacts: commit on a closed pull request', () => {
  const REFUSED = { warnings: [expect.stringContaining('the pull request is closed')], outputs: { commit: '' } };
  const readTips = (repository) => ['main', 'work'].map((branch) => repository.tip(branch));

  test('pushes nothing on the event of its merge', async () => {
    const repository = await repositoryWith(START);
    const { name, payload } = repository.pullRequest({ 'a.json': NUMBER });
    repository.remote.git('update-ref', 'refs/heads/main', 'refs/pull/7/merge');
    const tips = readTips(repository);
    const closed = { name, ref: 'refs/heads/main', payload: { ...payload, action: 'closed' } };
    expect(await repository.run(closed, COMMIT)).toMatchObject({ exit: 1, ...REFUSED });
    expect(readTips(repository)).toEqual(tips);
  });

  test('pushes nothing in a repeated run, or after a comment, but goes by the event if GitHub does not answer', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest({ 'a.json': NUMBER });
    const tips = readTips(repository);
    repository.github.pullRequest.state = 'closed';
    expect(await repository.run(event, COMMIT)).toMatchObject(REFUSED);

    const workspace = repository.checkOut('refs/heads/work');
    workspace.git('switch', '-qc', 'work');
    const comment = {
      name: 'issue_comment',
      ref: 'refs/heads/main',
      payload: { issue: { number: 7, pull_request: {} } },
    };
    expect(await repository.run(comment, COMMIT, { workspace })).toMatchObject(REFUSED);
    expect(readTips(repository)).toEqual(tips);

    repository.github.intercept = ({ url }, response) =>
      url.pathname.endsWith('/pulls/7') && !sendJson(response, 403, { message: 'Resource not accessible' });
    expect((await repository.run(event, COMMIT)).outputs.commit).toBe(repository.tip('work'));
  });
});
