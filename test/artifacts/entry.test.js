// What a bundle makes of the entry's own components, definitions and operations.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, openapi, STRING, to } from '../support/schemas.js';

test.each([[undefined], [{ other: 'as it is' }]])(
  'a discriminator that counts as data, with the mapping %j',
  async (mapping) => {
    const pet = { oneOf: [to('x/cat.json'), to('y/cat.json')], discriminator: { propertyName: 'kind', mapping } };
    const { components } = await project({
      '.schema-ref.yaml': 'dataKeywords: [discriminator]',
      'a.json': openapi({ components: { schemas: { Pet: pet } } }),
      'x/cat.json': { type: 'object' },
      'y/cat.json': { type: 'object' },
    }).output('bundle a.json');
    expect(components.schemas.Pet.discriminator.mapping).toEqual({ ...mapping, cat: '#/components/schemas/x_cat' });
  },
);

const api = (schema, more = {}) => openapi({ paths: { '/a': answering({ schema }) }, ...more });

test('an API that refers only to its own components is its own bundle', async () => {
  const schemas = {
    A: { items: to('#/components/schemas/B') },
    B: { properties: { id: STRING, a: to('#/components/schemas/A') } },
  };
  const source = api(to('#/components/schemas/A'), { components: { schemas } });
  expect(await project({ 'a.json': source }).output('bundle a.json')).toEqual(source);
});

test('a target of the entry that stands in data becomes a component, with what it refers to', async () => {
  const schemas = { A: { default: { items: to('b.json') } } };
  const folder = project({
    'a.json': api(to('#/components/schemas/A/default'), { components: { schemas } }),
    'b.json': STRING,
  });
  expect((await folder.output('bundle a.json')).components.schemas).toEqual({
    ...schemas,
    b: STRING,
    default: { items: to('#/components/schemas/b') },
  });
});

test('an operation of the entry takes the place of a reference to it', async () => {
  const item = answering({ schema: STRING });
  const folder = project({ 'a.json': openapi({ paths: { '/a': item, '/b': { get: to('#/paths/~1a/get') } } }) });
  expect((await folder.output('bundle a.json')).paths).toEqual({ '/a': item, '/b': item });
});

test('a loop counts each reference once, though two fragments hold it', async () => {
  const folder = project({ 'a.json': { not: to('b.json'), $defs: { a: { not: to('#/$defs/a') } } }, 'b.json': {} });
  const { exit, err } = await folder.run('bundle a.json');
  expect([exit, err]).toEqual([1, expect.stringContaining('a.json#/$defs/a → #/$defs/a.\n')]);
});
