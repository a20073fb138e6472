// `#` does not always mean the file: partial files, schemas inside data, and overlays.
import { describe, expect, test } from 'vitest';
import { dereference, tools } from '../../src/index.js';
import { project } from '../support/project.js';
import { answering, D7, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const configOf = (partOf) => ({
  '.schema-ref.yaml': {
    overrides: [
      { files: 'types', partOf, at: '/components/schemas' },
      { files: 'paths', partOf, at: '/paths' },
    ],
    outputs: partOf === 'rpc' ? [] : [{ entry: partOf, to: 'out/api.json' }],
  },
});
const PARTS = {
  'types/base.json': { Sku: STRING, default: { items: own('Sku') } },
  'types/order.json': {
    Order: { properties: { lines: own('default'), sku: own('default/items'), note: to('../note.json') } },
  },
  'note.json': { maxLength: 9 },
  'paths/orders.json': {
    '/orders': answering({ schema: own('Order') }, { parameters: [{ name: 'q', in: 'query', schema: own('Sku') }] }),
  },
};
const whole = () =>
  project({
    ...configOf('api.json'),
    ...PARTS,
    'api.json': openapi({ components: { schemas: { Own: { items: own('Order') } } } }),
  });

describe('parts that a build step merges', () => {
  test('resolve among each other under a label, where a fault is still found and fixed', async () => {
    const folder = project({ ...configOf('rpc'), ...PARTS });
    expect(await folder.codes()).toEqual([]);
    folder.write({ 'types/more.json': { More: own('Odrer') } });
    expect(await folder.findings()).toMatchObject([
      { code: 'unresolved-pointer', suggestion: '#/components/schemas/Order' },
    ]);
  });

  test('are bundled into the named file, which then stands alone', async () => {
    const bundle = await whole().output('bundle api.json');
    expect(Object.keys(bundle.components.schemas)).toEqual(['Own', 'Sku', 'default', 'Order', 'note']);
    expect(bundle.components.schemas.Order.properties).toEqual({
      lines: own('default'),
      sku: own('default/items'),
      note: own('note'),
    });
    expect(bundle.paths).toEqual(PARTS['paths/orders.json']);
    expect(await project({ 'a.json': bundle }).codes()).toEqual([]);
  });

  test('are seen by inline and by the library', async () => {
    const folder = whole();
    const order = { properties: { lines: { items: STRING }, sku: STRING, note: { maxLength: 9 } } };
    expect(
      (await folder.output('inline api.json')).paths['/orders'].get.responses[200].content['application/json'].schema,
    ).toEqual(order);
    expect(await folder.output('inline api.json#/components/schemas/Order')).toEqual(order);
    expect(dereference('api.json', { cwd: folder.root }).components.schemas.Order).toEqual(order);
    expect(tools('api.json', { cwd: folder.root })[0].inputSchema.properties).toEqual({ q: STRING });
  });

  test('go into a JSON Schema with an id, and into a list', async () => {
    const folder = project({
      '.schema-ref.yaml':
        'overrides: [{ files: defs, partOf: a.json, at: /definitions }, { files: cases, partOf: a.json, at: /anyOf }]',
      'a.json': { $schema: D7, $id: 'https://x.test/a', anyOf: [NUMBER] },
      'defs/b.json': { B: STRING },
      'cases/c.json': [to('#/definitions/B')],
    });
    expect(await folder.output('bundle a.json')).toEqual({
      ...folder.json('a.json'),
      anyOf: [NUMBER, to('#/definitions/B')],
      definitions: { B: STRING },
    });
  });

  test('may share a name only with an equal member', async () => {
    expect(
      await whole()
        .write({ 'types/copy.json': { Sku: STRING } })
        .codes(),
    ).toEqual([]);
    for (const name of ['Sku', 'Own']) {
      const folder = whole().write({ 'types/copy.json': { [name]: NUMBER } });
      expect(await folder.findings()).toMatchObject([{ code: 'ambiguous-ref', file: 'types/copy.json' }]);
      expect(await folder.run('bundle api.json')).toMatchObject({ exit: 1, out: '' });
    }
  });

  test('are one finding when one does not parse, and stop a bundle', async () => {
    const folder = whole().write({ 'types/base.json': '{ "Sku": ' });
    expect(await folder.codes()).toEqual(['parse-error']);
    expect((await folder.run('bundle api.json')).exit).toBe(1);
  });

  test('are followed by the hook, with a warm cache', async () => {
    const folder = whole().init();
    await folder.stage().run('pre-commit');
    await folder
      .commit()
      .stage({ 'types/new.json': { New: NUMBER } })
      .run('pre-commit');
    expect(folder.git('show', ':out/api.json')).toContain('"New"');
    await folder
      .commit()
      .stage({ 'types/new.json': { New: { type: 'null' } } })
      .run('pre-commit');
    expect(folder.git('show', ':out/api.json')).toContain('"null"');
    folder.commit().stage({ 'types/order.json': { Renamed: {} } });
    expect((await folder.findings('--staged')).map(({ file }) => file)).toEqual(['api.json', 'paths/orders.json']);
  });

  test('can be named by the file that the build step writes', async () => {
    const folder = project({
      '.schema-ref.yaml': 'overrides: [{ files: defs, partOf: all.json, at: /definitions }]',
      'defs/a.json': { A: STRING },
      'use.json': { items: to('all.json#/definitions/A'), not: to('all.json#/definitions/Gone') },
    });
    expect(await folder.findings()).toMatchObject([{ code: 'unresolved-pointer', ref: 'all.json#/definitions/Gone' }]);
  });
});

test('a pointer that the part itself answers wins', async () => {
  const folder = project({
    '.schema-ref.yaml': 'overrides: [{ files: b.json, partOf: a.json }]',
    'a.json': { items: to('b.json'), $defs: { x: STRING, y: STRING } },
    'b.json': { anyOf: [to('#/$defs/x'), to('#/$defs/y')], $defs: { x: NUMBER } },
  });
  expect(await folder.output('inline a.json')).toEqual({ items: { anyOf: [NUMBER, STRING] } });
  await folder.run('mv a.json main.json');
  expect(folder.read('.schema-ref.yaml')).toContain('partOf: main.json');
});

test.each([
  ['overrides: [{ files: a, at: /x }]', /needs "partOf"/],
  ['overrides: [{ files: a, partOf: b, at: x }]', /not a JSON Pointer/],
  ['overrides: [{ files: a, base: gone }]', /does not exist/],
])('%s is refused at its line', async (config, message) => {
  expect(await project({ '.schema-ref.yaml': config }).run('check')).toMatchObject({
    exit: 2,
    err: expect.stringMatching(message),
  });
});

describe('a schema with its own definitions', () => {
  const embedded = (name) => ({
    type: 'object',
    properties: { a: to(`#/definitions/${name}`) },
    definitions: { A: STRING },
  });

  test.each([
    ['inside data', { plugins: [{ settings: embedded('A') }] }, []],
    ['inside data that names its own schema', { $schema: 'meta.json', settings: embedded('A') }, []],
    ['inside data, with a fault', { settings: embedded('B') }, ['unresolved-pointer']],
    ['inside a schema', { properties: { p: embedded('A') } }, ['unresolved-pointer']],
    ['under an unknown keyword of a schema', { $schema: D7, 'x-form': embedded('A') }, ['unresolved-pointer']],
    ['inside an API document', openapi({ 'x-form': embedded('A') }), ['unresolved-pointer']],
  ])('%s', async (_, content, codes) => {
    expect(await project({ 'a.json': content, 'meta.json': { $schema: D7 } }).codes()).toEqual(codes);
  });
});

describe('an overlay', () => {
  const overlay = (name, more) => ({
    overlay: '1.0.0',
    info: INFO,
    ...more,
    actions: [
      { target: '$.paths.*.get', update: { parameters: [{ schema: own(name) }] } },
      { target: '$.components.schemas', update: { Added: STRING } },
    ],
  });

  test.each([
    ['Sku', { extends: 'api.json' }, []],
    ['Added', { extends: 'api.json' }, []],
    ['Gone', { extends: 'api.json' }, ['unresolved-pointer']],
    ['Gone', {}, []],
  ])('that refers to %s, with %j', async (name, more, codes) => {
    const folder = project({
      'api.json': openapi({ components: { schemas: { Sku: STRING } } }),
      'o.json': overlay(name, more),
    });
    expect(await folder.codes()).toEqual(codes);
    expect(await folder.output('bundle o.json')).toEqual(overlay(name, more));
  });
});
