// `init` writes the shortest config that is true, and a report names the line that many findings share.
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { project } from '../support/project.js';
import { answering, D2020, D7, openapi, STRING, to, TREE } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const anyOf = (...targets) => ({ anyOf: targets.map((target) => to(target)) });
const FROM_ONE_FOLDER = {
  'model/shop/order.json': anyOf('parts/money.json', 'parts/address.json'),
  'model/shop/cart.json': anyOf('parts/money.json', 'shop/order.json'),
  'model/parts/address.json': anyOf('parts/money.json'),
  'model/parts/money.json': STRING,
};
const MODELS = ['Bed', 'Chair', 'Desk', 'Lamp'];
const each = (names, make) => Object.fromEntries(names.map(make));
const usingLibrary = (name) =>
  openapi({ components: { schemas: { [name]: { anyOf: MODELS.slice(0, 3).map((model) => own(model)) } } } });
const OFF = { 'recursive-ref': 'off' };

async function inferred(files) {
  const folder = project(files);
  expect((await folder.run('init')).exit).toBe(0);
  const { version, onlyNew, ...keys } = YAML.parse(folder.read('.schema-ref.yaml'));
  const config = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null));
  expect([version, onlyNew ?? false]).toEqual([1, (await folder.run('check')).exit === 1]);
  return { config, codes: await folder.codes(), folder };
}

test.each([
  [
    'nothing, if nothing is needed',
    { 'a.json': { $id: 'https://x.test/a.json', ...anyOf('b.json') }, 'b.json': { $id: 'https://x.test/b.json' } },
    {},
  ],
  ['the folder that paths start at', FROM_ONE_FOLDER, { searchPath: ['model'] }],
  [
    'the base of dotted paths',
    { 'api/a.json': anyOf('./api/c.json'), 'api/b.json': anyOf('./api/c.json'), 'api/c.json': STRING },
    { overrides: [{ files: 'api', base: '.' }] },
  ],
  [
    'a map past a misspelt id',
    {
      's/a.json': { $id: 'https://x.test/v1/a.json', ...anyOf('b.json') },
      's/b.json': { $id: 'https://x.test/v1/bjson' },
    },
    { map: { 'https://x.test/v1/': 's/' } },
  ],
  [
    'the document that parts belong to',
    {
      'api.json': openapi({
        paths: { '/a': to('paths/a.json'), '/b': to('paths/b.json') },
        components: { schemas: { Sku: STRING, Ean: STRING } },
      }),
      'paths/a.json': answering({ schema: { anyOf: [own('Sku'), own('Ean')] } }),
      'paths/b.json': answering({ schema: { anyOf: [own('Sku'), own('Ean')] } }),
    },
    { overrides: [{ files: 'paths', partOf: 'api.json' }] },
  ],
  [
    'parts that a build step merges',
    {
      'src/types/a.json': { Sku: STRING, Line: { items: own('Sku') } },
      'src/types/b.json': { Order: { items: own('Line') } },
      'src/methods/m.json': [{ result: own('Order') }],
    },
    {
      overrides: [
        { files: 'src/methods', partOf: 'merged' },
        { files: 'src/types', partOf: 'merged', at: '/components/schemas' },
      ],
    },
  ],
  [
    'the base of one pasted file among ordinary neighbours',
    {
      'spec/main.json': openapi({ components: { schemas: { Room: to('./shared/models/Room.json') } } }),
      'spec/shared/_models.json': each(MODELS, (name) => [name, to(`./shared/models/${name}.json`)]),
      'spec/shared/models/Room.json': anyOf(...MODELS.map((name) => `./${name}.json`)),
      'spec/shared/Size.json': anyOf('./models/Bed.json'),
      ...each(MODELS, (name) => [`spec/shared/models/${name}.json`, STRING]),
    },
    { overrides: [{ files: 'spec/shared/_models.json', base: 'spec' }] },
  ],
  [
    'a library that is merged into several documents',
    {
      'src/orders.json': usingLibrary('Order'),
      'src/stock.json': usingLibrary('Item'),
      'src/lib/common.json': { components: { schemas: each(MODELS, (name) => [name, STRING]) } },
    },
    { overrides: [{ files: 'src/lib', partOf: ['src/orders.json', 'src/stock.json'], at: '/' }] },
  ],
  [
    'the document that a JSON Patch changes',
    {
      'api.json': openapi({ components: { schemas: { Pay: {}, Card: STRING } } }),
      'patches/pay.json': [{ op: 'add', path: '/components/schemas/Pay/oneOf', value: [own('Card')] }],
    },
    { overrides: [{ files: 'patches', partOf: 'api.json' }] },
  ],
  [
    'the one of two directories that has every file',
    {
      'v1/order.json': anyOf(...MODELS.slice(1).map((name) => `https://parts.test/p/${name}.json`)),
      'v2/order.json': anyOf(...MODELS.map((name) => `https://parts.test/p/${name}.json`)),
      ...each(MODELS.slice(1), (name) => [`v1/copies/${name}.json`, STRING]),
      ...each(MODELS, (name) => [`v2/copies/${name}.json`, STRING]),
    },
    { map: { 'https://parts.test/p/': 'v2/copies/' } },
  ],
  [
    'the draft that writes "id"',
    { 'a.json': { properties: { a: { id: 'urn:x:a' }, b: to('urn:x:a') } } },
    { dialect: 'draft-04' },
  ],
  [
    'schemas without an extension',
    { 'json/A': { $schema: D2020, ...anyOf('B') }, 'json/B': STRING },
    { include: ['**/*.*', 'json'] },
  ],
  [
    'examples that are includes',
    { 'api.json': openapi({ paths: { '/a': answering({ example: to('e.json') }) } }), 'e.json': {} },
    { followExamples: true },
  ],
  [
    'a keyword that holds samples',
    { 'a.json': { $schema: D7, 'x-samples': MODELS.map((name) => to(`#/${name}`)) } },
    { dataKeywords: ['x-samples'] },
  ],
  [
    'hosts that no id is on',
    { 'a.json': anyOf('https://far.test/a/Point.json', 'http://json-schema.org/geo') },
    { external: ['http://json-schema.org/geo', 'https://far.test/'] },
  ],
  [
    "another tool's notation",
    {
      'src/rules/a.yaml': Array.from({ length: 10 }, (_, at) => `r${at}: { $ref: objects.files.f${at} }\n`).join(''),
      'src/meta.json': TREE,
    },
    { exclude: ['src/rules'], overrides: [{ files: 'src/meta.json', rules: OFF }] },
  ],
  [
    'recursion everywhere, if it is the habit',
    Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`${at}.json`, TREE])),
    { rules: OFF },
  ],
])('it finds %s', async (_, files, config) => {
  expect(await inferred(files)).toMatchObject({ codes: [] });
  expect((await inferred(files)).config).toEqual(config);
});

test('it prefers the original of an id to a generated copy', async () => {
  const id = 'https://x.test/b.json';
  const { config, codes } = await inferred({
    'a.json': anyOf(id),
    'src/b.json': { $id: id },
    'dist/b.json': { $id: id, title: 'built' },
  });
  expect([config, codes]).toEqual([{ map: { 'https://x.test/': 'src/' } }, ['duplicate-id']]);
});

test.each([
  ['one path from the root', { 's/a.json': anyOf('s/b.json'), 's/b.json': STRING }],
  [
    'a few such paths among many right ones',
    {
      's/a.json': anyOf('s/x/b.json', 'x/b.json', 'x/c.json'),
      's/d.json': anyOf('s/x/c.json', 'x/b.json'),
      's/x/b.json': STRING,
      's/x/c.json': STRING,
    },
  ],
  [
    'a file that was copied from another',
    {
      'a.json': { ...anyOf('#/$defs/a', '#/$defs/a'), $defs: { a: STRING } },
      'b.json': { ...anyOf('#/$defs/a', '#/$defs/a'), $defs: { b: STRING } },
    },
  ],
  ['a missing file on the host of an id', { 'a.json': { $id: 'https://shop.test/a', ...anyOf('gone') } }],
  ['a misspelt host', { 'a.json': { $id: 'https://shop.test/a' }, 'b.json': anyOf('https://shpo.test/a') }],
  ['a host without a dot', { 'a.json': anyOf('https://schemas/shop.test/a.json', 'https://schemas/shop.test/b.json') }],
  [
    'references under a name that starts with "default"',
    { 'a.json': { signals: { default_price: MODELS.map((name) => to(`${name}.json`)) } } },
  ],
  [
    'a typo that only a map against the declared ids would resolve',
    {
      's/a/order.json': { $id: 'https://x.test/v1/a/order.json', ...anyOf('../../b/money.json', '../b/money.json') },
      's/b/money.json': { $id: 'https://x.test/v1/b/money.json' },
    },
  ],
  [
    'empty files and sample data of the same name',
    {
      'a.json': { $id: 'https://x.test/a', ...anyOf('one', 'two') },
      'samples/one.json': '',
      'samples/two.json': { paid: true },
    },
  ],
])('it does not explain away %s', async (_, files) => {
  const { config, codes } = await inferred(files);
  expect(config).toEqual({});
  expect(codes).toEqual(await project(files).codes());
  expect(codes).not.toEqual([]);
});

test('it does not map old versions to the current files', async () => {
  const names = ['a', 'b', 'c'];
  const { config } = await inferred({
    'old.json': anyOf(...names.flatMap((name) => [1, 2].map((at) => `https://x.test/${name}/5.1/${name}${at}`))),
    ...Object.fromEntries(names.flatMap((name) => [1, 2].map((at) => [`s/${name}/${name}${at}.json`, STRING]))),
  });
  expect(config).toEqual({ external: ['https://x.test/'] });
});

test('it maps no file to itself, and not several releases to the work tree', async () => {
  const url = (name) => `https://x.test/store/${name}.json`;
  const extended = await inferred(each(MODELS, (name) => [`cold/${name}.json`, { allOf: [to(url(name))] }]));
  expect([extended.config.map, extended.codes.includes('ref-loop')]).toEqual([undefined, false]);
  const tags = [1, 2, 3, 4].map((tag) => `https://raw.githubusercontent.com/shop/till/v${tag}.0.0/conf/a.json`);
  const releases = await inferred({ 'all.json': anyOf(...tags), 'conf/a.json': STRING });
  expect(releases.config.map).toBeUndefined();
});

test('it prefers the file that an id names to a generated copy beside it', async () => {
  const id = 'https://x.test/book.json';
  const files = { 'a.json': anyOf(id), 's/book.json': { $id: id }, 's/book.full.json': { $id: id, title: 'built' } };
  expect((await (await inferred(files)).folder.output(`resolve ${id} --format json`)).file).toBe('s/book.json');
});

test('what is not proven is commented out with its evidence, and works without the "#"', async () => {
  const { config, codes, folder } = await inferred({
    'a.json': anyOf('b.json', 'https://x.test/v1/c.json'),
    'b.json': STRING,
    's/c.json': STRING,
  });
  expect([config, codes]).toEqual([{}, ['unresolved-document']]);
  const text = folder.read('.schema-ref.yaml');
  expect(text).toMatch(/Not proven:[^]*would resolve 1 reference, such as "https:\/\/x.test\/v1\/c.json" in a.json/);
  folder.write({ '.schema-ref.yaml': text.replace('# "https://x.test/v1/"', '"https://x.test/v1/"') });
  expect(await folder.codes()).toEqual([]);
});

test('a setting that takes references out of the check says how many, in the config and the summary', async () => {
  const folder = project({ 'a.json': anyOf('https://far.test/a', 'https://far.test/b'), 'tree.json': TREE });
  const { out } = await folder.run('init');
  expect(out).toMatch(/now finds[^]*"external" leaves 2 references unchecked[^]*allows 1 recursive cycle/);
  expect(folder.read('.schema-ref.yaml')).toMatch(/leaves 2 references unchecked[^]*allows the 1 recursive cycle/);
});

test('it does not explain deleted files by their namesakes', async () => {
  const users = each(['order', 'cart'], (name) => [`api/${name}.json`, anyOf('money.json', 'address.json')]);
  const targets = (folder) => each(['money', 'address'], (name) => [`${folder}/${name}.json`, STRING]);
  const folder = project().commit({ ...users, ...targets('api'), ...targets('legacy') });
  await folder.delete('api/money.json').delete('api/address.json').commit().run('init');
  expect(await folder.codes()).toEqual(Array(4).fill('unresolved-document'));
});

test('a new cycle still fails, whatever the old one is called', async () => {
  const { folder } = await inferred({ '[a] (1).json': TREE });
  expect(await folder.write({ 'new.json': TREE }).findings()).toMatchObject([
    { code: 'recursive-ref', file: 'new.json' },
  ]);
});

test('with a config present, it prints what it would add', async () => {
  const files = { ...FROM_ONE_FOLDER, '.schema-ref.yaml': 'version: 1\n' };
  const folder = project(files);
  expect((await folder.run('init')).out).toMatch(/searchPath:[^]*- "model"/);
  expect(folder.read('.schema-ref.yaml')).toBe('version: 1\n');
});

describe('findings that share a cause', () => {
  const line = 'searchPath: ["model"]';

  test('get its line once, at the end of the report and the top of the comment', async () => {
    const folder = project(FROM_ONE_FOLDER);
    const { out } = await folder.run('check');
    expect([out.split(line).length, out.endsWith(`${line}\n`), out.match(/unresolved-document/g).length]).toEqual([
      2,
      true,
      3,
    ]);
    expect((await folder.run('check --format markdown')).out).toMatch(
      /^### .*\n\n5 findings share one cause[^]*searchPath[^]*#### Unresolved references \(5\)/,
    );
    expect((await folder.findings()).map(({ remedy }) => remedy)).toEqual(Array(5).fill(line));
    expect(await folder.write({ '.schema-ref.yaml': line }).codes()).toEqual([]);
  });

  test('are not rewritten by --fix', async () => {
    const folder = project(FROM_ONE_FOLDER);
    const before = folder.snapshot();
    await folder.run('check --fix');
    expect(folder.snapshot()).toEqual(before);
  });
});
