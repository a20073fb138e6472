// Every test of the Action relies on this check of its requests, so it must be able to fail.
import { expect, test } from 'vitest';
import { listRequestProblems } from './description.js';

const REVIEWS = '/repos/acme/library/pulls/7/reviews';
const review = (comment) => ({ method: 'POST', path: REVIEWS, body: JSON.stringify({ comments: [comment] }) });

test.each([
  [{ method: 'PUT', path: REVIEWS }, /no such operation/],
  [{ method: 'GET', path: REVIEWS, query: new URLSearchParams('limit=1') }, /limit is unknown/],
  [{ method: 'GET', path: REVIEWS, query: new URLSearchParams('page=last') }, /must be integer/],
  [{ method: 'POST', path: '/repos/acme/library/issues/7/comments' }, /body is missing/],
  [review({ path: 'a.json' }), /required property 'body'/],
  [review({ path: 'a.json', body: 'text', startLine: 1 }), /unknown field/],
])("GitHub's description refuses %j", (request, problem) => {
  expect(listRequestProblems(request)).toEqual([expect.stringMatching(problem)]);
});
