import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { openapi, STRING, to } from '../support/schemas.js';

const copy = (name) => [`https://far.test/${name}`, { path: `far.test/${name}`, sha256: '0' }];
const vendored = (target) => ({
  'a.json': { items: to('https://far.test/b.json') },
  'vendor/schemas/far.test/b.json': { items: to(target) },
  'vendor/schemas/far.test/c.json': STRING,
  'vendor/schemas/schema-ref.lock.json': { version: 1, schemas: Object.fromEntries(['b.json', 'c.json'].map(copy)) },
});

async function refusal(folder, line) {
  const before = folder.snapshot();
  const { exit, text } = await folder.run(line);
  expect([exit, folder.snapshot()]).toEqual([1, before]);
  return text;
}

test('--fix leaves a vendored copy as it is', async () => {
  expect(await refusal(project(vendored('C.json')), 'check --fix')).toContain('c.json');
});

test('mv moves the vendor folder only with the setting that names it, and keeps the URLs', async () => {
  const folder = project(vendored('c.json'));
  expect(await refusal(folder, 'mv vendor/schemas theirs')).toContain('vendor: { folder: vendor/schemas }');
  expect(await refusal(folder, 'mv vendor/schemas/far.test/c.json c.json')).toContain('vendored copies');
  folder.write({ '.schema-ref.yaml': 'vendor: { folder: vendor/schemas }\n' });
  expect((await folder.run('mv vendor/schemas theirs')).exit).toBe(0);
  expect(folder.read('.schema-ref.yaml')).toBe('vendor: { folder: theirs }\n');
  expect([folder.json('a.json').items.$ref, await folder.codes()]).toEqual(['https://far.test/b.json', []]);
});

test('mv breaks no symbolic link, from either end', async () => {
  const folder = project({ 'a.json': { items: to('s/latest.json') }, 's/v2.json': STRING })
    .link('s/latest.json', 'v2.json')
    .link('s/up.json', '../a.json');
  expect(await refusal(folder, 'mv s/v2.json old/v2.json')).toContain('s/latest.json');
  expect(await refusal(folder, 'mv s deep/s')).toContain('s/up.json');
  expect((await folder.run('mv s t')).exit).toBe(0);
  expect(await folder.codes()).toEqual([]);
});

test('mv names a referrer that does not parse', async () => {
  const folder = project({
    'isbn.json': STRING,
    'a.json': '{ "$ref": "isbn.json"',
    'b.json': '{ "$ref": "other.json"',
  });
  const { exit, text } = await folder.run('mv isbn.json types/isbn.json');
  expect([exit, text.match(/\S+ does not parse/g)]).toEqual([0, ['a.json does not parse']]);
});

test('no edit reaches data through a YAML alias', async () => {
  const text = (target) => `items: { $ref: &r ${target} }\ndefault: *r\nnot: { $ref: '#$defs/x' }\n$defs: { x: {} }\n`;
  expect(
    await refusal(project({ 'a.yaml': text('b.json').replace('#$', '#/$'), 'b.json': STRING }), 'mv b.json c.json'),
  ).toContain('alias');
  const folder = project({ 'a.yaml': text('B.json'), 'b.json': STRING });
  await folder.run('check --fix');
  expect(folder.read('a.yaml')).toBe(text('B.json').replace('#$', '#/$'));
});

test('--fix repairs a security requirement, whose reference is a key', async () => {
  const api = (key) => openapi({ security: [{ [key]: ['read'] }] }, '3.2.0');
  const folder = project({ 'api.json': api('./Key.json'), 'key.json': { type: 'http', scheme: 'basic' } });
  expect((await folder.run('check --fix')).exit).toBe(0);
  expect(folder.json('api.json')).toEqual(api('./key.json'));
});
