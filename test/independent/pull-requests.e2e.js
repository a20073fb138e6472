// The built Action, started by act from the workflows that users are given, against Gitea's API and git server.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { BOOKS, NUMBER, STRING, to } from '../support/schemas.js';
import { CAN_RUN_ACT } from './act.js';
import { startGitea } from './gitea.js';
import { findProgram } from './programs.js';
import { createRepository } from './repository.js';
import { findManualWorkflow, writeInitWorkflow } from './workflows.js';

const BROKEN = { 'types.json': { $defs: {} } };
const BUILDING = {
  ...BOOKS,
  'day.json': STRING,
  'out.json': { properties: { isbn: STRING } },
  '.schema-ref.yaml': 'outputs: [{ entry: book.json, to: out.json, mode: inline }]',
};

/** Runs a workflow, and fails with act's log if the job ends otherwise or the Action has warned. */
async function expectRun(repository, workflow, event, exit) {
  const { log, ...result } = await repository.run(workflow, event);
  expect([result.exit, log.includes('::warning::')], log).toEqual([exit, false]);
  return log;
}

describe.skipIf(!CAN_RUN_ACT || !findProgram('gitea'))('under act, against Gitea', () => {
  let gitea;
  beforeAll(async () => {
    gitea = await startGitea();
  });
  afterAll(() => gitea?.stop());

  test.each([
    ['init', writeInitWorkflow],
    ['the manual', () => findManualWorkflow('merge_group')],
  ])('with the workflow of %s, a broken pull request gets one comment, and then the all-clear', async (_, load) => {
    const workflow = await load();
    const repository = await createRepository(gitea, { ...BOOKS, 'old.json': to('gone.json') });
    const listComments = () => repository.call('GET', '/issues/1/comments');
    repository.push('work', BROKEN);
    const event = await repository.updatePullRequest();
    expect(await expectRun(repository, workflow, event, 1)).toMatch(/::error file=book\.json,line=4/);
    await expectRun(repository, workflow, event, 1);
    const comments = await listComments();
    expect(comments).toMatchObject([
      { user: { login: 'bot' }, body: expect.stringMatching(/1 error[^]*book\.json:4/) },
    ]);

    repository.push('work', { ...BOOKS, 'notes.txt': 'Fixed' });
    await expectRun(repository, workflow, await repository.updatePullRequest(), 0);
    expect(await listComments()).toMatchObject([{ id: comments[0].id, body: expect.stringContaining('no problems') }]);
  });

  test('commit pushes once, a second run pushes nothing, and a later step reads the outputs', async () => {
    const workflow = findManualWorkflow('artifacts: commit');
    const repository = await createRepository(gitea, BUILDING);
    const head = repository.push('work', { 'types.json': { $defs: { isbn: NUMBER } } }).payload.after;
    const log = await expectRun(repository, workflow, await repository.updatePullRequest(), 0);
    const commit = repository.git('rev-parse', 'work');
    expect(repository.git('show', '--format=%P', '--name-only', commit)).toBe(`${head}\n\nout.json`);
    expect(JSON.parse(repository.git('show', 'work:out.json'))).toEqual({ properties: { isbn: NUMBER } });
    expect(log).toContain(`| Rebuilt ["out.json"] in ${commit}`);

    expect(await expectRun(repository, workflow, await repository.updatePullRequest(), 0)).not.toContain('| Rebuilt');
    expect(repository.git('rev-parse', 'work')).toBe(commit);
  });

  test('commit fails if the merge would be stale, and does not push once the pull request is closed', async () => {
    const workflow = findManualWorkflow('artifacts: commit');
    const repository = await createRepository(gitea, BUILDING);
    repository.push('work', { 'day.json': NUMBER });
    repository.push('main', { 'book.json': { items: to('day.json') }, 'out.json': { items: STRING } });
    const stale = await repository.run(workflow, await repository.updatePullRequest());
    expect([stale.exit, stale.log]).toEqual([1, expect.stringMatching(/stale-output.*Update the branch/)]);

    repository.author.git('push', '-q', 'origin', 'origin/main:refs/heads/work', '--force');
    const head = repository.push('work', { 'day.json': NUMBER }).payload.after;
    const event = await repository.updatePullRequest();
    await repository.call('PATCH', '/pulls/1', { state: 'closed' });
    expect((await repository.run(workflow, event)).log).toContain('the pull request is closed');
    expect(repository.git('rev-parse', 'work')).toBe(head);
  });

  test('Gitea accepts the review, and a second run posts none', async () => {
    const workflow = findManualWorkflow('suggestions: true');
    const repository = await createRepository(gitea, BOOKS);
    const head = repository.push('work', { 'shelf.yaml': 'items:\n  $ref: Book.json\n' }).payload.after;
    const event = await repository.updatePullRequest();
    await expectRun(repository, workflow, event, 1);
    await expectRun(repository, workflow, event, 1);
    const reviews = await repository.call('GET', '/pulls/1/reviews');
    expect(reviews).toMatchObject([{ state: 'COMMENT', commit_id: head, user: { login: 'bot' } }]);
    // Gitea has its own fields for a comment's line, so it keeps the file and the text, but not the line.
    expect(await repository.call('GET', `/pulls/1/reviews/${reviews[0].id}/comments`)).toMatchObject([
      { path: 'shelf.yaml', body: expect.stringContaining('```suggestion\n  $ref: book.json\n```') },
    ]);
  });

  test('a push is compared with the commit before it', async () => {
    const workflow = YAML.stringify({ ...YAML.parse(await writeInitWorkflow()), on: 'push' });
    const repository = await createRepository(gitea, { ...BOOKS, 'old.json': to('gone.json') });
    await expectRun(repository, workflow, repository.push('main', { 'new.json': to('book.json') }), 0);
    const log = await expectRun(repository, workflow, repository.push('main', BROKEN), 1);
    expect(log.match(/::error file=[^,]+/g)).toEqual(['::error file=book.json']);
  });

  test("the manual's push workflow writes SARIF for the next step, although the check has failed", async () => {
    const workflow = YAML.parse(findManualWorkflow('sarif-file'));
    const { steps } = workflow.jobs['schema-ref'];
    // Code scanning exists only on GitHub, so this step shows the file instead of sending it.
    const upload = steps.pop();
    steps.push({ if: upload.if, run: `cat ${upload.with.sarif_file}` });
    const repository = await createRepository(gitea, BOOKS);
    const log = await expectRun(repository, YAML.stringify(workflow), repository.push('main', BROKEN), 1);
    expect(log).toMatch(/"ruleId": ?"unresolved-pointer"/);
  });
});
