import { expect, test } from 'vitest';
import { answering, NUMBER, openapi, STRING, to } from '../support/schemas.js';
import { repositoryWith } from './runner.js';

const apiWith = (paths) => ({
  'api.json': openapi({
    paths: Object.fromEntries(paths.map((path) => [path, answering({ schema: to('day.json') })])),
  }),
  'day.json': STRING,
});

test('what a change reaches is in the summary and the output, and in the comment on request', async () => {
  const repository = await repositoryWith(apiWith(['/loans', '/@team/<img src=x>']));
  const event = repository.pullRequest({ 'day.json': NUMBER });
  const { exit, summary, outputs } = await repository.run(event);
  expect([exit, JSON.parse(outputs.affected).affected.length, repository.github.comments]).toEqual([0, 2, []]);
  expect(summary).toMatch(/\[`day\.json`\]\(.*\/day\.json#L1\)[^]*GET \/loans/);
  expect(summary).not.toMatch(/<img|@team/);
  const silent = await repository.run(event, { affected: 'none' });
  expect([silent.summary.includes('reaches'), silent.outputs.affected]).toEqual([false, '']);
  await repository.run(event, { affected: 'comment' });
  expect(repository.github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/no problems[^]*GET \/loans/),
  ]);
});

test('a long list is folded, and cut before any finding is', async () => {
  const repository = await repositoryWith(apiWith(Array.from({ length: 2000 }, (_, at) => `/shelves/${at}`)));
  const event = repository.pullRequest({ 'day.json': { items: to('gone.json') } });
  const { exit, outputs } = await repository.run(event, { affected: 'comment' });
  expect(repository.github.comments[0].body).toMatch(
    /gone\.json[^]*<summary>2,000 operations[^]*<\/details>[^]*did not fit here\. See the \[job summary\]/,
  );
  expect([exit, JSON.parse(outputs.affected).truncated, outputs.affected.length <= 100_000]).toEqual([1, true, true]);
});
