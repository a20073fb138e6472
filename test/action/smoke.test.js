// With SCHEMA_REF_NODE24, the Action's other tests run on that Node. This one always takes the Node that runs the tests.
import { expect, test } from 'vitest';
import { BOOKS } from '../support/schemas.js';
import { repositoryWith } from './runner.js';

test(`the Action fails a pull request and comments on it under Node ${process.versions.node}`, async () => {
  const repository = await repositoryWith(BOOKS, { node: process.execPath });
  const { exit, errors } = await repository.run(repository.pullRequest({ 'types.json': { $defs: {} } }));
  expect([exit, errors]).toEqual([1, [expect.stringContaining('file=book.json')]]);
  expect(repository.github.comments).toMatchObject([{ body: expect.stringContaining('book.json') }]);
});
