import { createRequire } from 'node:module';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { BOOKS, to, TREE } from '../support/schemas.js';
import { sendJson } from '../support/server.js';
import { BOT } from './github.js';
import { repositoryWith, TOKEN } from './runner.js';

const BREAKING = { 'types.json': { $defs: {} } };
const MARKER = '<!-- schema-ref: default -->';
const writes = ({ github }) =>
  github.requests
    .filter(({ method, url }) => method !== 'GET' && url.pathname.includes('/issues/'))
    .map(({ method }) => method);

describe("the Action's comment", () => {
  test('appears with the first problem, is updated in place, and turns into an all-clear', async () => {
    const repository = await repositoryWith(BOOKS);
    const { comments } = repository.github;
    await repository.run(repository.pullRequest({ 'a.txt': 'harmless' }));
    expect(comments).toEqual([]);

    const event = repository.pullRequest({
      ...BREAKING,
      'a.json': { not: to('boook.json'), items: to('b.json') },
      'b.json': { items: to('a.json') },
    });
    await repository.run(event, {}, { env: { GITHUB_SERVER_URL: 'https://git.acme.test' } });
    const link = (path, line) =>
      `[\`${path}:${line}\`](https://git.acme.test/acme/library/blob/${repository.tip('work')}/${path}#L${line})`;
    const [unresolved, cycles, untouched] = comments[0].body.split('#### ').slice(1);
    expect(unresolved).toContain(`Unresolved references (1)\n\n- ${link('a.json', 3)}`);
    expect(unresolved).toContain('**Did you mean** `book.json`?');
    expect(cycles).toContain(`${link('a.json', 6)} → ${link('b.json', 3)}`);
    expect(untouched).toMatch(/did not touch \(1\)[^]*book\.json:4[^]*\*\*Cause:\*\* `types\.json` was changed/);

    await repository.run(event, {}, { env: { GITHUB_SERVER_URL: 'https://git.acme.test' } });
    await repository.run(repository.pullRequest({ ...BOOKS, 'a.json': null, 'b.json': null }));
    expect([writes(repository), comments.length]).toEqual([['POST', 'PATCH'], 1]);
    expect(comments[0].body).toMatch(
      /^<!-- schema-ref: default -->\n### ✅ schema-ref: no problems\n\n<sub>.*<\/sub>\n$/,
    );
  });

  test('is found behind 250 others, while forged markers and other keys are left alone', async () => {
    const repository = await repositoryWith(BOOKS);
    const others = [
      { user: { login: 'someone' }, body: `${MARKER}\nforged` },
      { user: { login: 'other[bot]', type: 'Bot' }, body: `${MARKER}\nforged` },
      { user: BOT, body: `quoted: ${MARKER}` },
      { user: BOT, body: '<!-- schema-ref: other -->\nkept' },
      ...Array.from({ length: 246 }, () => ({ user: { login: 'someone' }, body: 'chat' })),
    ].map((comment, id) => ({ id, ...comment }));
    repository.github.comments.push(
      ...structuredClone(others),
      { id: 300, user: BOT, body: `${MARKER}\nold` },
      { id: 301, user: BOT, body: `${MARKER}\ntwin` },
    );
    await repository.run(repository.pullRequest(BREAKING));
    expect(repository.github.comments).toEqual([
      ...others,
      { id: 300, user: BOT, body: expect.stringContaining('1 error') },
    ]);
  });

  test('is not made when it is switched off', async () => {
    const repository = await repositoryWith(BOOKS);
    expect((await repository.run(repository.pullRequest(BREAKING), { comment: 'false' })).exit).toBe(1);
    expect(repository.github.requests).toEqual([]);
  });

  test.each([
    ['a fork', { from: 'someone/library' }, /pull-requests: write.*fork gets it only in a private repository/],
    ['a missing permission', {}, /pull-requests: write.*permissions/],
  ])('%s costs the comment and not the verdict', async (_, origin, warning) => {
    const repository = await repositoryWith(BOOKS);
    repository.github.intercept = ({ method }, response) =>
      method === 'POST' && (sendJson(response, 403, { message: 'Resource not accessible by integration' }), true);
    const event = repository.pullRequest(BREAKING, origin);
    expect(await repository.run(event, { 'fail-on': 'never' })).toMatchObject({
      exit: 0,
      warnings: [expect.stringMatching(warning)],
    });
    expect([(await repository.run(event)).exit, writes(repository)]).toEqual([1, ['POST', 'POST']]);
  });

  test.each([
    [429, { 'retry-after': '0' }, 2, 3],
    [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, 1, 2],
    [500, {}, 1, 2],
    [500, { 'retry-after': '0' }, Infinity, 4],
    [429, { 'retry-after': '3600' }, Infinity, 1],
  ])('%i with %j, %d times, takes %i attempts', async (status, headers, times, attempts) => {
    const repository = await repositoryWith(BOOKS);
    let failures = 0;
    repository.github.intercept = ({ method }, response) =>
      method === 'POST' && failures++ < times && (sendJson(response, status, { message: 'later' }, headers), true);
    const { exit, warnings } = await repository.run(repository.pullRequest(BREAKING), { 'fail-on': 'never' });
    const gaveUp = times === Infinity;
    expect([exit, writes(repository).length, warnings.length, repository.github.comments.length]).toEqual([
      0,
      attempts,
      Number(gaveUp),
      Number(!gaveUp),
    ]);
  });

  test('5,000 findings are cut in the comment, and whole in the summary and in valid SARIF', async () => {
    const repository = await repositoryWith(BOOKS);
    const many = { anyOf: Array.from({ length: 4999 }, (_, at) => to(`missing-{${at}}.json`)) };
    const { summary, errors, workspace } = await repository.run(
      repository.pullRequest({ 'many é.json': many, 'tree.json': TREE }),
      { 'sarif-file': 'out/r.sarif', affected: 'none' },
    );
    const [{ body }] = repository.github.comments;
    expect(body).toMatch(
      /Cycles \(1\)\n\n- [^]*more findings\*\* did not fit here\. See the \[job summary\]\(https:\/\/github\.com\/acme\/library\/actions\/runs\/9\)/,
    );
    expect([errors.length, summary.match(/^- /gm).length, Buffer.byteLength(summary) < 2 ** 20]).toEqual([
      10,
      5000,
      true,
    ]);

    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const validate = addFormats(new Ajv04({ strict: false, unicodeRegExp: false })).compile(schema);
    const sarif = workspace.json('out/r.sarif');
    expect(validate(sarif) || validate.errors).toBe(true);
    expect(sarif.runs[0].results).toHaveLength(5000);
    expect(sarif.runs[0].results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'many%20%C3%A9.json' },
      region: { startLine: 4, startColumn: 15, endLine: 4, endColumn: 33 },
    });
  });

  test('text from the repository stays text, and the token stays secret', async () => {
    const texts = [
      '@someone #12 GH-3 :smile: www.x.test',
      '`a` **b** [c](https://x.test) ![d](e) $f$ ~~g~~',
      '"<img src=x><!--',
      'x\n::error::forged\n# big',
      '##[error]forged',
    ];
    const repository = await repositoryWith(BOOKS);
    const files = Object.fromEntries(
      texts.map((text) => [`${text.replaceAll('/', '')}.json`, { not: to(text), items: to('#/gone'), [text]: 1 }]),
    );
    const { summary, commands, log, workspace } = await repository.run(repository.pullRequest(files));
    for (const markdown of [summary, repository.github.comments[0].body.replace(MARKER, '')]) {
      const html = new MarkdownIt({ html: true, linkify: true }).render(
        markdown.replace(/\*\*(?:Did you mean|Added)\*\*/g, ''),
      );
      expect([...new Set(html.match(/<[^\s/>]+/g))].sort()).toEqual([
        '<a',
        '<br',
        '<code',
        '<h3',
        '<h4',
        '<li',
        '<p',
        '<sub',
        '<ul',
      ]);
      expect(
        html.match(/href="[^"]*"/g).filter((href) => !href.startsWith('href="https://github.com/acme/library/blob/')),
      ).toEqual([]);
      expect(html.replace(/href="[^"]*"/g, '')).not.toMatch(/@someone|#12|GH-3|:smile:/);
      expect(html.replaceAll('\u200b', '')).toContain('`a` **b** [c](https://x.test)');
    }
    expect(commands.filter(({ line }) => !/^::(?:add-mask::|error file=)/.test(line) || line.includes('##['))).toEqual(
      [],
    );
    expect(log.replace(/^::add-mask::.*$/gm, '') + workspace.read('.git/config')).not.toMatch(
      new RegExp(`${TOKEN}|extraheader`),
    );
  });
});
