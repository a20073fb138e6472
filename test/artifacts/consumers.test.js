import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { bundle, inline, lazy, tools } from '../../src/index.js';
import { project } from '../support/project.js';
import { JUDGES, PROFILES } from '../support/providers.js';
import { answering, D2020, D4, D7, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';

const object = (properties, required = []) => ({ type: 'object', properties, required });
const posting = (schema, more = {}) => ({
  post: { ...more, requestBody: { required: true, content: { 'application/json': { schema } } } },
});

describe.each(PROFILES)('zod output for %s', (profile) => {
  const Address = z.object({ street: z.string().min(1), zip: z.string().regex(/^\d{4}$/) }).meta({ id: 'Address' });
  const Shelf = z.object({
    name: z.string(),
    get shelves() {
      return z.array(Shelf).optional();
    },
  });
  const [Card, Cash] = [z.object({ via: z.literal('card'), pan: z.string() }), z.object({ via: z.literal('cash') })];
  test.each(
    Object.entries({
      formats: z.object({ mail: z.email(), site: z.url().optional(), id: z.uuid(), at: z.iso.datetime().nullish() }),
      numbers: z.object({
        count: z.int().positive(),
        share: z.number().gt(0).lt(1).default(0.5),
        level: z.literal([1, 2]),
      }),
      reuse: z.object({ home: Address, work: Address.nullable().describe('If any') }),
      recursion: Shelf,
      'a union': z.object({ pay: z.discriminatedUnion('via', [Card, Cash]) }),
      'a union at the root': z.discriminatedUnion('via', [Card, Cash]),
      'an intersection': z.intersection(z.looseObject({ a: z.string() }), z.looseObject({ b: z.boolean() })),
      'tuples and maps': z.object({
        point: z.tuple([z.number(), z.string()]),
        labels: z.record(z.string(), z.string()).optional(),
      }),
      anything: z.object({ value: z.unknown(), list: z.array(z.any()), data: z.json().optional() }),
    }),
  )('%s', (_, schema) => {
    for (const target of ['draft-2020-12', 'draft-7']) {
      const inputSchema = inline(z.toJSONSchema(schema, { target }), { for: profile });
      JUDGES[profile]({ name: 'tool', inputSchema });
      expect(new Ajv({ strict: false, validateFormats: false }).compile(inputSchema)(7)).toBe(false);
    }
  });
});

describe('a profile', () => {
  const fitted = (schema, profile, options) => {
    const warnings = [];
    return {
      value: inline(schema, {
        for: profile,
        onWarning: (each) => warnings.push([each.code, each.pointer]),
        ...options,
      }),
      warnings,
    };
  };

  test('moves what it cannot say into the description, and reports it at its source', () => {
    const { value, warnings } = fitted(
      { ...object({ a: to('#/$defs/s') }), $defs: { s: { ...STRING, description: 'Text.', minLength: 2 } } },
      'openai-strict',
    );
    expect(value).toEqual({
      ...object({ a: { type: ['string', 'null'], description: 'Text.\nminLength: 2' } }, ['a']),
      additionalProperties: false,
    });
    expect(warnings).toEqual([['loosened', '/$defs/s/minLength']]);
  });

  test('cuts recursion down to the type of its target', () => {
    const { value, warnings } = fitted(object({ next: to('#') }), 'gemini', { maxDepth: 1 });
    expect([value.properties.next.properties.next, warnings]).toEqual([
      { type: 'object' },
      [['loosened', '/properties/next']],
    ]);
  });

  test('leaves out an optional map, and refuses a required one at its place', () => {
    const map = { labels: { type: 'object', additionalProperties: STRING } };
    expect(fitted(object(map), 'openai-strict').warnings).toEqual([['content-dropped', '/properties/labels']]);
    expect(() => fitted(object(map, ['labels']), 'openai-strict')).toThrow(
      expect.objectContaining({ code: 'cannot-preserve', pointer: '/properties/labels' }),
    );
    expect(() => fitted(STRING, 'mcp')).toThrow('the root must be an object');
  });

  test('is an option of outputs', async () => {
    const folder = project({
      'a.json': object({ a: { const: 'x' } }),
      '.schema-ref.yaml': 'outputs: [{ entry: a.json, to: b.json, mode: inline, for: gemini }]',
    });
    await folder.run('build');
    expect(folder.json('b.json').properties.a).toEqual({ type: 'string', enum: ['x'] });
  });
});

describe('tools', () => {
  const parameters = [{ name: 'filter[name]', in: 'query', example: 'mine', schema: { ...STRING, example: 'any' } }];
  const book = {
    allOf: [object({ id: { ...STRING, readOnly: true }, title: STRING, note: STRING }), { required: ['id', 'title'] }],
  };
  const api = openapi({
    paths: {
      '/books': posting(book, { operationId: 'add', tags: ['books'], parameters }),
      '/maps': posting({ type: 'object' }, { operationId: 'map' }),
    },
  });

  test('ask for nothing that is read-only, and say how to map a call back', () => {
    expect(tools(api)[0].inputSchema.properties).toEqual({
      'filter[name]': { ...STRING, example: 'mine' },
      body: { allOf: [object({ title: STRING, note: STRING }), { required: ['title'] }] },
    });
    expect(tools(api, { for: 'anthropic' })[0].arguments.filter_name).toEqual({ in: 'query', name: 'filter[name]' });
    expect(tools(api, { for: 'openai-strict' })[0].arguments).toMatchObject({
      'filter[name]': { nullIsAbsent: true },
      body: { dropNull: ['note'] },
    });
  });

  test('the command selects, and a refused tool does not stop the others', async () => {
    const folder = project({ 'api.json': api });
    const { exit, out, err } = await folder.run('tools api.json --for openai-strict');
    expect([exit, JSON.parse(out).map(({ name }) => name)]).toEqual([1, ['add']]);
    expect(err).toMatch(/api\.json:\d+[^]*"map" cannot be made to fit/);
    expect((await folder.output('tools api.json --tag books')).map(({ name }) => name)).toEqual(['add']);
    expect((await folder.output('tools api.json --operation map')).map(({ name }) => name)).toEqual(['map']);
    expect(await folder.run('tools api.json --tag boks')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('"books"'),
    });
    expect((await folder.run('tools api.json -o api.json')).exit).toBe(2);
  });

  test('a bound beyond 2^53 is narrowed', () => {
    const text = JSON.stringify(openapi({ paths: { '/': posting({ maximum: 7 }) } })).replace(
      ':7',
      ':9223372036854775807',
    );
    expect(tools('api.json', { documents: { 'api.json': text } })[0].inputSchema.properties.body.maximum).toBe(
      2 ** 53 - 1,
    );
  });
});

describe('--as', () => {
  const Pet = object({
    nick: { ...STRING, nullable: true },
    kilos: { ...NUMBER, minimum: 0, exclusiveMinimum: true },
    mother: to('#/components/schemas/Pet'),
  });
  const files = { 'api.json': openapi({ components: { schemas: { Pet } } }) };

  test.each(['bundle', 'inline --recursion keep'])('%s gives what Ajv takes, and warns without it', async (command) => {
    const line = `${command} api.json#/components/schemas/Pet`;
    const translated = await project(files).output(`${line} --as 2020-12`);
    const accepts = new Ajv().compile(translated);
    expect([translated.$schema, accepts({ nick: null }), accepts({ mother: { kilos: 0 } })]).toEqual([
      D2020,
      true,
      false,
    ]);
    expect((await project(files).run(line)).err).toContain('--as');
  });

  test('carries the id over, and refuses what the dialect cannot say', async () => {
    expect(bundle({ $schema: D4, id: 'https://a.test/s', items: [STRING] }, { as: '2020-12' })).toEqual({
      $schema: D2020,
      $id: 'https://a.test/s',
      prefixItems: [STRING],
    });
    expect(inline({ prefixItems: [STRING] }, { as: 'draft-07' })).toEqual({ $schema: D7, items: [STRING] });
    expect(() => inline({ unevaluatedProperties: false }, { as: 'draft-07' })).toThrow(
      expect.objectContaining({ code: 'cannot-preserve' }),
    );
    expect((await project(files).run('bundle api.json --as 2020-12')).exit).toBe(2);
  });
});

test('keepDefinitions keeps them, inlined, under their own names', () => {
  expect(inline(TREE, { keepDefinitions: true, recursion: 'keep' })).toEqual({
    ...TREE,
    properties: { ...TREE.properties, label: STRING },
  });
  const own = (name) => to(`#/components/schemas/${name}`);
  const schemas = { Day: STRING, Node: object({ day: own('Day'), next: own('Node') }) };
  const kept = inline(openapi({ paths: { '/': answering({ schema: own('Node') }) }, components: { schemas } }), {
    keepDefinitions: true,
    recursion: 'keep',
  });
  expect(kept.components.schemas).toEqual({ Day: STRING, Node: object({ day: STRING, next: own('Node') }) });
});

test('componentNames: title names what the entry does not', () => {
  const documents = {
    'a.json': { title: 'order line' },
    'b.json': { title: 'Twin' },
    'c.json': { title: 'Twin', ...STRING },
    'd.json': STRING,
    'e.json': { title: 'Theirs' },
  };
  const api = openapi({
    components: { schemas: { Mine: to('e.json'), All: { anyOf: Object.keys(documents).map((name) => to(name)) } } },
  });
  expect(Object.keys(bundle(api, { documents, componentNames: 'title' }).components.schemas).sort()).toEqual([
    'All',
    'Mine',
    'Twin_b',
    'Twin_c',
    'd',
    'orderLine',
  ]);
});

test('drop takes wildcards, but not one that covers $ref', () => {
  expect(inline({ 'x-a': 1, minLength: 1, properties: { 'x-b': { 'x-c': 1 } } }, { drop: ['x-*', '*Len*'] })).toEqual({
    properties: { 'x-b': {} },
  });
  expect(() => inline({}, { drop: ['$*'] })).toThrow('$ref cannot be dropped');
});

test("the library's errors name options and places, and a zod object is one", () => {
  expect(() => inline(TREE)).toThrow(
    expect.objectContaining({ hint: expect.stringMatching(/^(?!.*--).*recursion: 'keep'.*maxDepth/) }),
  );
  const documents = { 'a.json': { items: to('b.yaml') }, 'b.yaml': 'type: integer\nmaximum: 9007199254740993\n' };
  for (const read of [() => inline('a.json', { documents }), () => lazy('a.json', { documents }).items.maximum])
    expect(read).toThrow(expect.objectContaining({ code: 'inexact-number', file: 'b.yaml', line: 2 }));
  expect(() => inline(z.object({}))).toThrow(
    expect.objectContaining({ hint: expect.stringContaining('toJSONSchema') }),
  );
});
