// What counts as a reference, and where it leads.
import { createRequire } from 'node:module';
import { getSchema } from '@hyperjump/json-schema/experimental';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D2019, D2020, D3, D4, D6, D7, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';
import '../support/validator.js';

const GONE = to('gone.json');
const asyncapi = (version, parts) => ({ asyncapi: version, info: INFO, ...parts });

describe('these are data', () => {
  test.each(
    Object.entries({
      'const, enum, default and examples': { const: GONE, enum: [GONE], default: { a: GONE }, examples: [GONE] },
      'a property named $ref': { properties: { $ref: STRING } },
      'the default of a schema under an unknown key': { models: { Book: { type: 'object', default: GONE } } },
      'an OpenAPI example': openapi({ paths: { '/a': answering({ example: GONE, schema: { example: GONE } }) } }),
      "an Example's value": openapi({ components: { examples: { a: { value: GONE } } } }),
      'dataValue in 3.2': openapi({ components: { examples: { a: { dataValue: GONE } } } }, '3.2.0'),
      "a link's parameters": openapi({
        components: { links: { a: { operationId: 'a', parameters: { b: GONE }, requestBody: GONE } } },
      }),
      'examples and defaults in 2.0': {
        swagger: '2.0',
        responses: { a: { examples: { 'a/b': GONE } } },
        parameters: { p: { default: GONE } },
      },
      "a message's examples": asyncapi('2.6.0', { components: { messages: { m: { examples: [{ payload: GONE }] } } } }),
      'an example in an unreferenced path item': answering({ example: GONE }),
      'the example of an unreferenced parameter': { name: 'p', in: 'query', example: GONE },
      '$dynamicRef before 2020-12': { $schema: D7, items: { $dynamicRef: '#gone' } },
    }),
  )('%s', async (_, document) => {
    expect(await project({ 'a.json': document }).codes()).toEqual([]);
  });
});

describe('these are references', () => {
  test.each(
    Object.entries({
      'a property named enum': [{ properties: { enum: GONE } }, '/properties/enum/$ref'],
      'a definition named const': [{ $schema: D7, $defs: { const: GONE } }, '/$defs/const/$ref'],
      'an unknown keyword': [{ 'x-more': [{ deep: GONE }] }, '/x-more/0/deep/$ref'],
      'a description': [{ description: GONE }, '/description/$ref'],
      'a whole properties map': [{ properties: GONE }, '/properties/$ref'],
      'draft-03 extends': [{ $schema: D3, extends: [GONE] }, '/extends/0/$ref'],
      $dynamicRef: [{ items: { $dynamicRef: 'gone.json#a' } }, '/items/$dynamicRef'],
      $recursiveRef: [{ $schema: D2019, items: { $recursiveRef: 'gone.json' } }, '/items/$recursiveRef'],
      'an example of an unreferenced parameter': [
        { name: 'p', in: 'query', examples: { a: GONE } },
        '/examples/a/$ref',
      ],
      'the default among unreferenced responses': [{ 200: {}, default: GONE }, '/default/$ref'],
      'an operation': [openapi({ paths: { '/a': { get: GONE } } }), '/paths/~1a/get/$ref'],
      'a default response in an unreferenced file': [
        { operationId: 'a', responses: { default: GONE } },
        '/responses/default/$ref',
      ],
      'an entry of examples': [
        openapi({ paths: { '/a': { parameters: [{ examples: { value: GONE } }] } } }),
        '/paths/~1a/parameters/0/examples/value/$ref',
      ],
      operationRef: [
        openapi({ components: { links: { a: { operationRef: 'gone.json#/get' } } } }),
        '/components/links/a/operationRef',
      ],
      defaultMapping: [
        openapi({ components: { schemas: { a: { discriminator: { defaultMapping: './gone.json' } } } } }, '3.2.0'),
        '/components/schemas/a/discriminator/defaultMapping',
      ],
      "an operation's channel": [
        asyncapi('3.0.0', { operations: { o: { channel: GONE } } }),
        '/operations/o/channel/$ref',
      ],
    }),
  )('%s', async (_, [document, pointer]) => {
    expect(await project({ 'a.json': document }).findings()).toMatchObject([{ code: 'unresolved-document', pointer }]);
  });
});

describe('a file that declares nothing', () => {
  test('takes the node type of its referrer, also when an unreferenced file uses it too', async () => {
    const folder = project({
      'api.json': openapi({ paths: { '/a': { get: { responses: { 200: to('parts.json#/ok') } } } } }),
      'parts.json': {
        ok: { content: { 'a/b': { example: GONE } } },
        spare: { content: { 'a/b': { schema: to('#/missing') } } },
      },
      'a-orphan.json': { responses: { 200: to('parts.json#/ok') } },
    });
    expect(await folder.findings()).toMatchObject([{ file: 'parts.json', ref: '#/missing' }]);
  });

  test('takes the dialect of its referrer', async () => {
    const files = { 'b.json': { id: 'urn:x:b', definitions: { n: { id: '#n' } }, items: to('#n', { minLength: 1 }) } };
    expect(await project({ ...files, 'a.json': { $schema: D4, items: to('urn:x:b') } }).codes()).toEqual([
      'ignored-siblings',
    ]);
    expect(await project(files).codes()).toEqual(['unresolved-anchor']);
    expect(await project(files).codes('--dialect draft-04')).toEqual(['ignored-siblings']);
  });

  test('follows overrides', async () => {
    const files = {
      'data/a.yaml': "who: { $ref: 'b.yaml#person' }\ndefault: { $ref: 'b.yaml#nobody' }\n",
      'data/b.yaml': 'person: 1\n',
    };
    const folder = project({ ...files, '.schema-ref.yaml': 'overrides: [{ files: data, dialect: json-ref }]\n' });
    expect(await folder.findings()).toMatchObject([{ code: 'unresolved-pointer', ref: 'b.yaml#nobody' }]);
  });
});

test.each([D7, D7.slice(0, -1), D7.replace('http', 'https'), 'https://meta.test/house', './meta.json'])(
  '$schema %s is draft-07',
  async ($schema) => {
    const folder = project({
      'meta.json': { $schema: D7, $id: 'https://meta.test/house' },
      'a.json': { $schema, items: to('#/definitions/a', { minimum: 1 }), definitions: { a: {} } },
    });
    expect(await folder.codes()).toEqual(['ignored-siblings']);
  },
);

describe('the lookup order', () => {
  const typeFound = async (files) => (await project(files).output('inline sub/a.json')).items.type;
  const map = 'map: { "https://x.test/": short/, "https://x.test/v1": long/ }\n';

  test('the longest prefix wins, and ends at a segment', async () => {
    const files = {
      '.schema-ref.yaml': map,
      'short/v1/b.json': NUMBER,
      'short/v10/b.json': NUMBER,
      'long/b.schema.json': STRING,
    };
    expect(await typeFound({ ...files, 'sub/a.json': { items: to('https://x.test/v1/b') } })).toBe('string');
    expect(await typeFound({ ...files, 'sub/a.json': { items: to('https://x.test/v10/b') } })).toBe('number');
  });

  test('the document comes before the map, and the map before ids', async () => {
    const files = {
      '.schema-ref.yaml': map,
      'short/b.json': STRING,
      'long/c.json': { $id: 'https://x.test/b.json', ...NUMBER },
    };
    const items = to('https://x.test/b.json');
    expect(await typeFound({ ...files, 'sub/a.json': { items } })).toBe('string');
    expect(
      await typeFound({ ...files, 'sub/a.json': { items, $defs: { b: { $id: items.$ref, type: 'null' } } } }),
    ).toBe('null');
  });

  test('a neighbour comes before a far id that is written the same, and before the search path', async () => {
    const files = {
      '.schema-ref.yaml': 'searchPath: [far]\n',
      'sub/a.json': { items: to('b.json') },
      'far/b.json': { $id: 'b.json', ...NUMBER },
    };
    expect(await typeFound({ ...files, 'sub/b.json': STRING })).toBe('string');
    expect(await typeFound(files)).toBe('number');
  });

  test('a file without an id may refer by its place or by its mapped URI', async () => {
    const folder = project({
      '.schema-ref.yaml': 'map: { "https://x.test/a/": one/, "https://x.test/b/": two/ }\n',
      'one/a.json': { anyOf: [to('../b/b.json'), to('../two/b.json'), to('file:../two/b.json')] },
      'two/b.json': STRING,
    });
    expect(await folder.codes()).toEqual([]);
  });

  test('the search path is not for ./ references', async () => {
    const folder = project({ 'a.json': { anyOf: [to('b.json'), to('./b.json')] }, 'lib/b.json': STRING });
    expect(await folder.findings('--search-path lib')).toMatchObject([{ ref: './b.json' }]);
  });
});

test('resolve folders supply ids and are not checked, unless a target there does not parse', async () => {
  const folder = project({
    'a.json': { items: to('urn:lib:b') },
    'node_modules/lib/b.json': { $id: 'urn:lib:b', items: to('urn:lib:gone') },
  });
  expect(await folder.codes()).toEqual(['unresolved-document']);
  expect(await folder.codes('--resolve node_modules/lib')).toEqual([]);
  folder.write({ 'node_modules/lib/b.json': '{"$id": "urn:lib:b", ' });
  expect(await folder.findings('--resolve node_modules/lib')).toMatchObject([
    { code: 'parse-error', file: 'node_modules/lib/b.json' },
  ]);
});

test('external prefixes and data keywords are left alone', async () => {
  const files = { 'a.json': { items: to('https://cdn.test/a#/b'), 'x-sample': GONE } };
  expect(await project(files).codes()).toEqual(['unresolved-document', 'unresolved-document']);
  expect(
    await project({
      ...files,
      '.schema-ref.yaml': 'external: [https://cdn.test/]\ndataKeywords: [x-sample]\n',
    }).codes(),
  ).toEqual([]);
});

test('a pointer passes through a reference in OpenAPI, and not in JSON Schema', async () => {
  const book = { 'book.json': { properties: { isbn: STRING } } };
  const api = openapi({
    components: { schemas: { Book: to('book.json'), Isbn: to('#/components/schemas/Book/properties/isbn') } },
  });
  expect(await project({ ...book, 'api.json': api }).codes()).toEqual([]);
  expect(await project({ 'api.json': api }).findings()).toMatchObject([{ ref: 'book.json' }]);
  expect(
    await project({ ...book, 'a.json': { $defs: { b: to('book.json'), i: to('#/$defs/b/properties/isbn') } } }).codes(),
  ).toEqual(['unresolved-pointer']);
});

test('mapping names are looked up in the API document, also from another file', async () => {
  const folder = project({
    'api.json': openapi({ components: { schemas: { Item: to('item.json'), Book: STRING } } }),
    'item.json': {
      oneOf: [to('Film.json')],
      discriminator: { propertyName: 'kind', mapping: { b: 'Book', f: 'Film', x: 'Bok' } },
    },
    'Film.json': STRING,
  });
  expect(await folder.findings()).toMatchObject([{ code: 'unresolved-pointer', ref: 'Bok', suggestion: 'Book' }]);
});

test('ids count in OpenAPI 3.1 schemas, and $self in 3.2', async () => {
  const schemas = {
    A: { $id: 'https://x.test/a', items: to('#/$defs/n'), not: to('b#k'), $defs: { n: STRING } },
    B: { $id: 'https://x.test/b', $anchor: 'k' },
  };
  expect(await project({ 'api.json': openapi({ components: { schemas } }, '3.1.0') }).codes()).toEqual([]);
  const self = openapi({ $self: 'https://x.test/api', components: { schemas: { A: STRING } } }, '3.2.0');
  expect(await project({ 'api.json': self, 'a.json': to('https://x.test/api#/components/schemas/A') }).codes()).toEqual(
    [],
  );
});

test.each([D4, D6, D7])('every keyword of the meta-schema %s can be pointed at, offline', async (uri) => {
  const { document } = await getSchema(uri);
  const anyOf = Object.keys(document.root.properties).map((keyword) => to(`${uri}/properties/${keyword}`));
  expect(anyOf.length).toBeGreaterThan(30);
  expect(await project({ 'a.json': { anyOf, not: to(`${uri}/properties/nothing`) } }).findings()).toMatchObject([
    { pointer: '/not/$ref' },
  ]);
});

test('the vocabularies of 2020-12 are known offline', async () => {
  const { allOf } = createRequire(import.meta.url)('ajv/dist/refs/json-schema-2020-12/schema.json');
  expect(await project({ 'a.json': { $id: D2020.replace(/schema$/, 'mine'), allOf } }).codes()).toEqual([]);
});
