import { describe, expect, test } from 'vitest';
import { BOOKS, to, TREE } from '../support/schemas.js';
import { MANIFEST, repositoryWith } from './runner.js';

const START = { ...BOOKS, 'old.json': to('gone.json') };
const BREAKING = { 'types.json': { $defs: {} } };
const HARMLESS = { 'new.json': to('book.json') };
const filesOf = ({ errors }) => errors.map((line) => /file=([^,]+)/.exec(line)?.[1] ?? line);

describe("the Action's scope", () => {
  test('a pull request is judged by its own changes, although main has moved', async () => {
    const repository = await repositoryWith(START);
    repository.push('work', HARMLESS);
    repository.push('main', { 'theirs.json': to('gone.json') });
    const passed = await repository.run(repository.pullRequest({}));
    expect(passed).toMatchObject({
      exit: 0,
      errors: [],
      warnings: [],
      outputs: { errors: '0', commit: '', 'changed-outputs': '[]' },
    });
    expect(Object.keys(passed.outputs).sort()).toEqual(Object.keys(MANIFEST.outputs).sort());
    const event = repository.pullRequest(BREAKING);
    const failed = await repository.run(event);
    expect([failed.exit, filesOf(failed)]).toEqual([1, ['book.json']]);
    expect(filesOf(await repository.run(event, {}, { workspace: repository.checkOut('refs/heads/work') }))).toEqual([
      'book.json',
    ]);
    expect(filesOf(await repository.run(event, { scope: 'all' }))).toEqual(['book.json', 'old.json', 'theirs.json']);
  });

  test("annotations and links use the lines of the pull request's head", async () => {
    const lines = (...more) => `title: A\n\n\n\n\nitems:\n${more.join('\n')}\n`;
    const repository = await repositoryWith({ 'api/a.yaml': lines('  type: string') });
    repository.push('work', { 'api/a.yaml': lines('  $ref: gone.yaml') });
    repository.push('main', {
      'api/a.yaml': `# two more\n# lines\n${lines('  type: string')}`,
      'api/.schema-ref.yaml': '',
      'outside.json': to('gone'),
    });
    const { errors, summary } = await repository.run(repository.pullRequest({}), { 'working-directory': 'api' });
    expect(errors).toEqual([
      expect.stringMatching(
        /^::error file=api\/a\.yaml,line=7,endLine=7,col=9,endColumn=18,title=unresolved-document::/,
      ),
    ]);
    expect(summary).toContain(`https://github.com/acme/library/blob/${repository.tip('work')}/api/a.yaml#L7`);
  });

  test('a push, a new branch and a force push', async () => {
    const repository = await repositoryWith(START);
    expect((await repository.run(repository.push('main', HARMLESS))).exit).toBe(0);
    const created = repository.push('work', BREAKING);
    repository.push('work', { 'a.txt': 'later' });
    expect(filesOf(await repository.run(created))).toEqual(['book.json']);
    expect(filesOf(await repository.run(repository.push('work', { 'a.txt': 'amended' }, { amend: true })))).toEqual([
      'book.json',
    ]);
    expect(filesOf(await repository.run(repository.push('main', BREAKING, { amend: true })))).toEqual(['book.json']);
  });

  test('a merge queue, and any other event', async () => {
    const repository = await repositoryWith(START);
    const { ref } = repository.push('queue', BREAKING);
    const queued = await repository.run({
      name: 'merge_group',
      ref,
      payload: { merge_group: { base_sha: repository.tip('main') } },
    });
    expect(filesOf(queued)).toEqual(['book.json']);
    expect(filesOf(await repository.run({ name: 'schedule', ref }))).toEqual(['book.json', 'old.json']);
    expect(repository.github.requests).toEqual([]);
  });

  test('when the changes cannot be learnt, it checks everything and says so', async () => {
    const repository = await repositoryWith(START);
    const event = repository.push('main', HARMLESS);
    const withoutGit = { workspace: repository.checkOut(event.ref).delete('.git') };
    for (const result of [
      await repository.run({ ...event, payload: { before: '1'.repeat(40) } }),
      await repository.run(event, {}, withoutGit),
    ]) {
      expect([filesOf(result), result.warnings]).toEqual([
        ['old.json'],
        [expect.stringContaining('everything was checked')],
      ]);
    }
  });

  test('pull_request_target checks the pull request, not the checkout, or else fails', async () => {
    const repository = await repositoryWith(START);
    const event = {
      ...repository.pullRequest({ 'types.json': null }),
      name: 'pull_request_target',
      ref: 'refs/heads/main',
    };
    expect((await repository.run(event)).errors).toEqual([
      expect.stringMatching(/file=book\.json.*types\.json was deleted/),
    ]);
    const workspace = repository.checkOut(event.ref);
    workspace.git('remote', 'remove', 'origin');
    expect(await repository.run(event, { 'fail-on': 'never' }, { workspace })).toMatchObject({
      exit: 1,
      errors: [expect.stringContaining('was not checked')],
    });
  });

  test('a working directory answers for what it refers to', async () => {
    const repository = await repositoryWith({ ...START, 'api/a.json': to('../book.json') });
    expect(filesOf(await repository.run(repository.pullRequest(BREAKING), { 'working-directory': 'api' }))).toEqual([
      'book.json',
    ]);
  });

  test('only-new and fail-on', async () => {
    const repository = await repositoryWith({ ...START, '.schema-ref.yaml': 'rules: { recursive-ref: warn }' });
    const event = repository.push('main', { 'old.json': to('gone.json', { title: 'touched' }), 'tree.json': TREE });
    const exitWith = async (inputs) => (await repository.run(event, inputs)).exit;
    expect([
      await exitWith({}),
      await exitWith({ 'only-new': 'true' }),
      await exitWith({ 'only-new': 'true', 'fail-on': 'warning' }),
    ]).toEqual([1, 0, 1]);
    expect(await repository.run(event, { 'fail-on': 'never' })).toMatchObject({
      exit: 0,
      outputs: { errors: '1', warnings: '1' },
    });
  });

  test.each([
    [{ scope: 'some' }, {}, /must be one of: changed, all/],
    [{ 'working-directory': 'nowhere' }, {}, /does not exist/],
    [{}, { '.schema-ref.yaml': 'resolve: [..]' }, /outside the workspace/],
  ])('bad input %j %j fails with one plain error', async (inputs, files, message) => {
    const repository = await repositoryWith({ ...BOOKS, ...files });
    expect(await repository.run({ name: 'schedule', ref: 'refs/heads/main' }, inputs)).toMatchObject({
      exit: 1,
      errors: [expect.stringMatching(message)],
    });
  });
});
