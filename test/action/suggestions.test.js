import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { STRING, to } from '../support/schemas.js';
import { sendJson } from '../support/server.js';
import { BOT } from './github.js';
import { acceptSuggestions } from './reviews.js';
import { repositoryWith } from './runner.js';

const SUGGEST = { suggestions: 'true' };
/** A reference to `Isbn.json` or `Day.json` differs only in case, so `--fix` repairs it. */
const START = { 'isbn.json': STRING, 'day.json': STRING, 'types.json': { $defs: { isbn: STRING } } };
const ONE_FIX = { 'a.json': { items: to('Isbn.json') } };
const filler = (name, count) => Array.from({ length: count }, (_, at) => `x-${name}${at}: ${at}\n`).join('');
const listPlaces = ({ comments }) => comments.map(({ path, line }) => `${path}:${line}`);

/** Returns the head's files after accepting every suggestion, and after the real `check --fix`. */
async function acceptAndFix(repository) {
  const [accepted, fixed] = [repository.checkOut('refs/heads/work'), repository.checkOut('refs/heads/work')];
  acceptSuggestions(accepted, repository.github.reviews[0].comments);
  await fixed.run('check --fix');
  return [accepted.snapshot(), fixed.snapshot()];
}

describe('review suggestions', () => {
  test('give the bytes of check --fix, in one review of the head', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest({
      'alias.yaml': 'items:\n  $ref: &target Isbn.json\nnot:\n  $ref: *target\n',
      'block.yaml': 'items:\n  $ref: >-\n    Isbn.json\n',
      'crlf.json': '{\r\n\t"items": {\t"$ref": "Isbn.json" }  \r\n}\r\n',
      'documents.yaml': 'title: First\n---\nitems: { $ref: Isbn.json }\n',
      'fence.yaml': 'items: { $ref: Isbn.json, title: "``` ```` </code> @someone" } # ~~~\n',
      'folded.yaml': 'items:\r\n  $ref: "Isbn\\\r\n    .json"\r\n',
      'marked.yaml': "\uFEFFitems:\n  $ref: 'Isbn.json' # é 📚\n",
      'one line é.json': '{"items":{"$ref":"Isbn.json"},"not":{"$ref":"Day.json"}}',
      'unquoted.yaml': '$defs: { a: {} }\nitems:\n  $ref: #/$defs/a\n',
    });
    const { exit, warnings } = await repository.run(event, SUGGEST);
    const { reviews, comments } = repository.github;
    expect([exit, warnings, comments.length]).toEqual([1, [], 1]);
    expect(reviews).toMatchObject([{ event: 'COMMENT', commit_id: repository.tip('work') }]);
    const [accepted, fixed] = await acceptAndFix(repository);
    expect(accepted).toEqual(fixed);
    expect(listPlaces(reviews[0]).sort()).toEqual([
      'alias.yaml:2',
      'block.yaml:3',
      'crlf.json:2',
      'documents.yaml:3',
      'fence.yaml:1',
      'folded.yaml:3',
      'marked.yaml:2',
      'one line é.json:1',
      'unquoted.yaml:3',
    ]);
  });

  test("use the head's lines, and leave guesses and lines outside the diff to the comment", async () => {
    const text = (title) =>
      `not: { $ref: Day.json }\n${filler('a', 10)}title: ${title}\nitems: { $ref: Isbn.json }\n${filler('b', 10)}`;
    const repository = await repositoryWith({
      ...START,
      'api/old.yaml': text('Old'),
      'api/isbn.json': STRING,
      'api/day.json': STRING,
    });
    repository.push('work', {
      'api/old.yaml': null,
      'api/new.yaml': text('New'),
      'api/guess.json': to('../types.json#/$defs/isbx'),
    });
    repository.push('main', { 'api/old.yaml': `# Two more\n# lines\n${text('Old')}`, 'api/.schema-ref.yaml': '' });
    const event = repository.pullRequest({ 'api/guess.json': { $defs: { cat: {}, car: {} }, not: to('#/$defs/cab') } });
    await repository.run(event, { ...SUGGEST, 'working-directory': 'api' });
    const { reviews, comments } = repository.github;
    expect(reviews.map(listPlaces)).toEqual([['api/new.yaml:13']]);
    expect(comments[0].body).toMatch(/guess\.json:\d+.*Did you mean[^]*new\.yaml:1`.*Did you mean/);
  });

  test('are not made where they could not be exact', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest({
      ...ONE_FIX,
      'huge.json': JSON.stringify({ items: to('Isbn.json'), title: 'x'.repeat(70_000) }),
      'marked.yaml': '\uFEFFitems: { $ref: Isbn.json }\n',
      'mixed.yaml': 'title: A\r\nitems: { $ref: Isbn.json }\n',
      'shared.yaml':
        'title: &name Isbn.json\nitems: { $ref: *name }\nnot: { $ref: &other Day.json }\ndefault: *other\n',
      'wide.yaml': Buffer.from('\uFEFFtitle: A\nitems: { $ref: Isbn.json }\n', 'utf16le'),
    });
    await repository.run(event, SUGGEST);
    expect(repository.github.reviews.map(listPlaces)).toEqual([['a.json:3']]);
  });

  test('are not repeated, even after their lines and pointers have moved', async () => {
    const repository = await repositoryWith(START);
    const { reviews } = repository.github;
    const item = '  - $ref: Isbn.json\n';
    const runWith = (text) => repository.run(repository.pullRequest({ 'a.yaml': text }), SUGGEST);
    await runWith(`allOf:\n${item}`);
    await runWith(`anyOf:\n${item}allOf:\n${item}`);
    await runWith(`anyOf:\n  - {}\n${item}allOf:\n${item}`);
    expect(reviews.map(listPlaces)).toEqual([['a.yaml:2'], ['a.yaml:2']]);

    // The same markers in someone else's reviews count for nothing.
    for (const review of reviews) review.user = { login: 'someone' };
    await runWith(`allOf:\n${item}`);
    expect(reviews).toHaveLength(3);
  });

  test('stop at 25, say so, and make one review although GitHub reported a failure', async () => {
    const repository = await repositoryWith(START);
    const { github } = repository;
    github.intercept = ({ method, url, body }, response) => {
      if (method !== 'POST' || !url.pathname.endsWith('/reviews')) return false;
      github.reviews.push({ user: BOT, ...JSON.parse(body) });
      return !sendJson(response, 502, { message: 'Server Error' }, { 'retry-after': '0' });
    };
    const event = repository.pullRequest({ 'a.json': { anyOf: Array(30).fill(to('Isbn.json')) } });
    expect((await repository.run(event, SUGGEST)).warnings).toEqual([]);
    expect(github.reviews.map(({ comments }) => comments.length)).toEqual([25]);
    expect(github.reviews[0].body).toMatch(/at most 25.*other 5/);
  });

  test.each([
    [403, /pull-requests: write/],
    [422, /GitHub answered 422/],
  ])('that are refused with %i cost a warning, and neither the comment nor the verdict', async (status, warning) => {
    const repository = await repositoryWith(START);
    repository.github.intercept = ({ method, url }, response) =>
      method === 'POST' && url.pathname.endsWith('/reviews') && !sendJson(response, status, { message: 'No' });
    const { exit, warnings } = await repository.run(repository.pullRequest(ONE_FIX), {
      ...SUGGEST,
      'fail-on': 'never',
    });
    expect([exit, warnings, repository.github.comments.length]).toEqual([0, [expect.stringMatching(warning)], 1]);
  });

  test('are off by default and on a closed pull request, and work under pull_request_target', async () => {
    const repository = await repositoryWith(START);
    const event = repository.pullRequest(ONE_FIX);
    await repository.run(event);
    await repository.run({ ...event, payload: { ...event.payload, action: 'closed' } }, SUGGEST);
    expect(repository.github.reviews).toEqual([]);
    const target = { ...event, name: 'pull_request_target', ref: 'refs/heads/main' };
    await repository.run(target, { ...SUGGEST, scope: 'all', comment: 'false' });
    expect(repository.github.reviews.map(listPlaces)).toEqual([['a.json:3']]);
  });

  test('keep text from the repository as text', async () => {
    const name = '@someone ``` <img src=x> [a](b) **c**.json';
    const repository = await repositoryWith({ [name]: STRING });
    await repository.run(repository.pullRequest({ 'a.json': { items: to(name.toUpperCase()) } }), SUGGEST);
    const [{ body }] = repository.github.reviews[0].comments;
    const html = new MarkdownIt({ html: true, linkify: true }).render(body.replace('**schema-ref:**', ''));
    expect([...new Set(html.match(/<[^\s/>]+/g))].sort()).toEqual(['<code', '<p', '<pre']);
    expect(html.split('<pre>')[0]).not.toMatch(/@someone/i);
    const [accepted, fixed] = await acceptAndFix(repository);
    expect(accepted).toEqual(fixed);
  });
});
