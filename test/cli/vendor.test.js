import { createHash } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chooseVendoredPath } from '../../src/operations/vendor/file-name.js';
import { HostPolicy, isPrivateAddress } from '../../src/sources/http/hosts.js';
import { project } from '../support/project.js';
import { NUMBER, STRING, to } from '../support/schemas.js';
import { sendJson, serve } from '../support/server.js';

const LOCK = 'vendor/schemas/schema-ref.lock.json';

/** A route is a schema, or a function that writes the response. */
function host(routes) {
  return serve(({ url }, response) => {
    const route = routes[url.pathname + url.search];
    return typeof route === 'function' ? route(response) : sendJson(response, route ? 200 : 404, route ?? {});
  });
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const using = (url, more = {}) => project({ 'a.json': { items: to(url) }, ...more });
const savedAs = (folder, url) => `vendor/schemas/${folder.json(LOCK).schemas[url].path}`;

test('downloads transitively, locks, and then works offline', async () => {
  const server = await host({
    '/latest': redirect('/v2/list'),
    '/v2/list': { items: to('item.yaml') },
    '/v2/item.yaml': (response) => response.end('type: string\n'),
  });
  const url = `${server.origin}/latest`;
  const folder = using(url, { 'b.json': { examples: [to(`${server.origin}/data`)] } });
  expect((await folder.findings())[0].hint).toContain('schema-ref vendor');
  expect((await folder.run('vendor --check')).exit).toBe(1);
  expect(server.requests).toEqual([]);

  expect((await folder.run('vendor')).exit).toBe(0);
  server.stop();
  expect(folder.json(LOCK).version).toBe(1);
  expect(folder.json(LOCK).schemas[`${server.origin}/v2/item.yaml`].sha256).toBe(
    createHash('sha256').update('type: string\n').digest('hex'),
  );
  expect(await folder.output('inline a.json')).toEqual({ items: { items: STRING } });
  expect(await folder.init().stage().codes('--staged')).toEqual([]);
  expect([(await folder.run('vendor --check')).exit, (await folder.run('vendor')).exit]).toEqual([0, 0]);
});

test('a tampered file is noticed, --update refreshes, and what is no longer needed goes', async () => {
  const routes = { '/s.json': STRING };
  const url = `${(await host(routes)).origin}/s.json`;
  const folder = using(url);
  await folder.run('vendor');
  const file = savedAs(folder, url);
  folder.write({ [file]: '{}' });
  for (const line of ['vendor --check', 'vendor'])
    expect(await folder.run(line)).toMatchObject({ exit: 1, err: expect.stringContaining('SHA-256') });
  routes['/s.json'] = NUMBER;
  expect(await folder.delete(file).run('vendor')).toMatchObject({
    exit: 1,
    err: expect.stringContaining('changed since it was locked'),
  });
  expect(await folder.run('vendor --update')).toMatchObject({
    exit: 0,
    out: expect.stringContaining(`updated: ${url}`),
  });
  expect(folder.json(file)).toEqual(NUMBER);
  await folder.write({ 'a.json': {} }).run('vendor');
  expect([folder.has(file), folder.json(LOCK).schemas]).toEqual([false, {}]);
});

test.each([
  ['a 404', undefined, /answered 404/],
  ['a login page', (response) => response.end('<!DOCTYPE html><title>Sign in</title>'), /login page/],
  ['plain words', (response) => response.end('Please sign in'), /not a JSON or YAML schema/],
  ['a stall before the headers', () => undefined, /timed out/],
  ['a stall in the body', (response) => response.writeHead(200).write('{'), /timed out/],
  ['too many bytes', { title: 'x'.repeat(2000) }, /maxFileSize/],
  ['too many files', { anyOf: ['a', 'b', 'c', 'd'].map((name) => to(name)) }, /maxFiles/],
  ['endless redirects', redirect('/bad'), /redirects more than/],
  ['a redirect to a file', redirect('file:///a.json'), /not safe/],
  ['a reference to a local file', to('file:///a.json'), /local file/],
])('%s fails, and leaves the folder and the lock as they were', async (_, route, message) => {
  const routes = { '/good': STRING, '/bad': route };
  const { origin } = await host(routes);
  const folder = using(`${origin}/good`, {
    '.schema-ref.yaml': 'vendor: { timeoutSeconds: 2, maxFileSize: 1000, maxFiles: 4 }',
  });
  await folder.run('vendor');
  const before = folder.write({ 'b.json': to(`${origin}/bad`) }).snapshot();
  routes['/good'] = NUMBER;
  expect(await folder.run('vendor --update')).toMatchObject({ exit: 1, err: expect.stringMatching(message) });
  expect(folder.snapshot()).toEqual(before);
});

describe('another host', () => {
  test.each([
    ['a reference', (url) => to(url)],
    ['a redirect', redirect],
    ['a reference by name', (url) => to(url.replace('127.0.0.1', 'localhost'))],
  ])('with a private address is not reached through %s', async (_, leadTo) => {
    const inner = await host({ '/s': STRING });
    const outer = await host({ '/a': leadTo(`${inner.origin}/s`) });
    expect(await using(`${outer.origin}/a`).run('vendor')).toMatchObject({
      exit: 1,
      err: expect.stringContaining('--allow-host'),
    });
    expect(inner.requests).toEqual([]);
  });

  test("is reached once allowed, and never sees the first host's headers", async () => {
    const inner = await host({ '/s?signature=hidden': STRING });
    const outer = await host({ '/a': redirect('/b'), '/b': redirect(`${inner.origin}/s?signature=hidden`) });
    vi.stubEnv('SCHEMA_REF_HEADERS', `${outer.host} PRIVATE-TOKEN: hidden\n`);
    onTestFinished(() => vi.unstubAllEnvs());
    const folder = using(`${outer.origin}/a`);
    const { exit, text } = await folder.run(`vendor --allow-host ${inner.host}`);
    expect([...outer.requests, ...inner.requests].map(({ headers }) => headers['private-token'])).toEqual([
      'hidden',
      'hidden',
      undefined,
    ]);
    expect([exit, (text + JSON.stringify(folder.snapshot())).includes('hidden')]).toEqual([0, false]);
  });
});

test('a vendored schema cannot reach a file of the repository by a relative path', async () => {
  const url = `${(await host({ '/s.json': STRING })).origin}/s.json`;
  const folder = using(url, { 'secret.json': { title: 'secret' } });
  await folder.run('vendor');
  expect(await folder.write({ [savedAs(folder, url)]: to('../../../secret.json') }).run('inline a.json')).toMatchObject(
    { exit: 1, out: '' },
  );
});

test('a lock that names a path outside its folder is refused', async () => {
  const folder = project({
    'a.json': {},
    [LOCK]: { version: 1, schemas: { 'https://x.test/a': { path: '../../a.json', sha256: '0' } } },
  });
  expect([(await folder.run('vendor')).exit, folder.has('a.json')]).toEqual([2, true]);
});

test.each([
  ['https://x.test/a/..%2F..%2F..%2Fb', 'x.test/a/_._2F.._2F.._2Fb.json'],
  ['https://x.test/%2e%2e/.git/a.json/con', 'x.test/_git/a.json_/_con.json'],
  ['https://x.test:8443//a%5Cb/', 'x.test_8443/_/a_5Cb/index.json'],
])('%s is kept as %s', (url, path) => {
  expect(chooseVendoredPath(url, 'json', () => false)).toBe(path);
});

test('addresses are classified without being contacted', () => {
  expect(
    ['10.1.2.3', '172.31.0.1', '169.254.1.1', '::1', '::ffff:192.168.0.1', 'fd00::1'].filter(
      (each) => !isPrivateAddress(each),
    ),
  ).toEqual([]);
  expect(['172.32.0.1', '203.0.113.9', '2001:db8::1'].filter(isPrivateAddress)).toEqual([]);
});

test('a header goes over plain HTTP only where that is spelt out', () => {
  const policy = new HostPolicy([], 'a.test A: 1\nhttp://b.test B: 2');
  expect(
    ['https://a.test/', 'http://a.test/', 'https://sub.a.test/', 'http://b.test/'].map((url) =>
      policy.getHeaders(new URL(url)),
    ),
  ).toEqual([{ A: '1' }, {}, {}, { B: '2' }]);
});

test('a source that does not parse loses no pin, and a lost download fails the check', async () => {
  const { origin } = await host({ '/a': to('b'), '/b': STRING });
  const folder = using(`${origin}/a`);
  await folder.run('vendor');
  const [source, lock] = [folder.read('a.json'), folder.read(LOCK)];
  expect([(await folder.write({ 'a.json': `${source},` }).run('vendor')).exit, folder.read(LOCK)]).toEqual([1, lock]);
  folder.write({ 'a.json': source }).delete(savedAs(folder, `${origin}/b`));
  expect(await folder.findings()).toMatchObject([
    { code: 'unresolved-document', hint: expect.stringContaining('schema-ref vendor') },
  ]);
});
