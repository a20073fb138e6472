import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { project } from '../support/project.js';
import { answering, BOOKS, INFO, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';
import { sendJson, serve } from '../support/server.js';

const { bundle, check, createWorkspace, dereference, inline, lazy, materialize, tools, SchemaRefError } = library;

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaRefError);
    return error;
  }
  throw new Error('Nothing was thrown.');
}

function deepFreeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe('check, bundle and inline', () => {
  test('take a value, and leave it as it is', () => {
    const schema = deepFreeze({ items: to('#/$defs/s'), $defs: { s: { type: 'null' } } });
    expect(inline(schema)).toStrictEqual({ items: { type: 'null' } });
    expect(bundle(schema)).toStrictEqual(schema);
    expect(check(schema).summary).toEqual({ files: 1, refs: 1, errors: 0, warnings: 0 });
    expect(check({ items: to('#/gone') }).diagnostics).toMatchObject([
      { code: 'unresolved-pointer', pointer: '/items/$ref' },
    ]);
  });

  test("take a path, and give the command's results", async () => {
    const folder = project({ ...BOOKS, 'user.json': to('bad.json'), 'bad.json': to('gone.json') });
    const options = { cwd: folder.root };
    expect(library.bundleText('book.json', options)).toBe((await folder.run('bundle book.json')).out);
    expect(inline('book.json#/properties/isbn', options)).toEqual(STRING);
    expect(check(undefined, options).diagnostics).toMatchObject(await folder.findings());
    expect([check('book.json', options).summary.errors, check('user.json', options).summary.errors]).toEqual([0, 1]);
  });

  test("take the config's options, and refuse unknown ones", () => {
    const { root } = project({ 'lib/s.json': STRING });
    expect(inline(to('urn:x:s'), { cwd: root, map: { 'urn:x:': 'lib' } })).toEqual(STRING);
    expect(inline(to('s.json'), { cwd: root, baseUri: 'lib/' })).toEqual(STRING);
    expect(thrownBy(() => inline({}, { recursoin: 'keep' }))).toMatchObject({
      code: 'usage',
      hint: 'Did you mean "recursion"?',
    });
    expect(thrownBy(() => inline({}, { recursion: 'yes' })).code).toBe('usage');
  });

  test('readFiles: false keeps a schema away from the disk', () => {
    expect(thrownBy(() => inline(to('types.json'), { cwd: project(BOOKS).root, readFiles: false })).code).toBe(
      'outside-root',
    );
  });

  test('never round a number in silence', () => {
    const options = {
      documents: { 'urn:x:n': '{"maximum": 9007199254740993, "minimum": 1.50, "multipleOf": 1e-400}' },
    };
    expect(thrownBy(() => inline('urn:x:n', options))).toMatchObject({ code: 'inexact-number', pointer: '/maximum' });
    expect(inline('urn:x:n', { ...options, numbers: 'exact' })).toEqual({
      maximum: { text: '9007199254740993' },
      minimum: 1.5,
      multipleOf: { text: '1e-400' },
    });
    expect(library.inlineText('urn:x:n', options)).toContain('9007199254740993');
  });

  test('a key named __proto__ stays a key', () => {
    const schema = JSON.parse(
      '{"properties": {"__proto__": {"$ref": "#/$defs/s"}}, "$defs": {"s": {"type": "string"}}}',
    );
    for (const convert of [inline, dereference, lazy])
      expect(Object.entries(convert(schema).properties)).toEqual([['__proto__', STRING]]);
  });

  test('a value that contains itself is refused', () => {
    const schema = {};
    schema.items = schema;
    expect(thrownBy(() => inline(schema)).message).toContain('/items contains itself');
  });
});

test('the error says where, what and against which base', () => {
  const { root } = project({ 'a.yaml': '$id: https://x.test/v1/a\nitems:\n  $ref: b#/c\n' });
  expect({ ...thrownBy(() => bundle('a.yaml', { cwd: root })) }).toMatchObject({
    code: 'unresolved-document',
    ref: 'b#/c',
    uri: 'https://x.test/v1/b',
    base: 'https://x.test/v1/a',
    file: 'a.yaml',
    pointer: '/items/$ref',
    line: 3,
    column: 9,
  });
});

describe('dereference', () => {
  test('shares targets, and makes recursion a real cycle', () => {
    const tree = dereference(TREE);
    expect(tree.properties.children.items).toBe(tree);
    expect(tree.properties.label).toBe(tree.$defs.label);
    expect(Object.getPrototypeOf(tree)).toBe(Object.prototype);
  });

  test('keeps constraints beside a reference, and merges on request', () => {
    const schema = {
      items: to('#/$defs/s', { maxLength: 9 }),
      not: to('#/$defs/s', { title: 'N' }),
      $defs: { s: { maxLength: 3 } },
    };
    expect(dereference(schema)).toMatchObject({
      items: { maxLength: 9, allOf: [{ maxLength: 3 }] },
      not: { maxLength: 3 },
    });
    expect(dereference(schema, { siblings: 'merge' })).toEqual({
      items: { maxLength: 9 },
      not: { maxLength: 3, title: 'N' },
      $defs: schema.$defs,
    });
  });

  test('follows a long chain, and refuses a loop', () => {
    const $defs = Object.fromEntries(
      Array.from({ length: 20_000 }, (_, at) => [at, at === 0 ? STRING : to(`#/$defs/${at - 1}`)]),
    );
    expect(dereference({ items: to('#/$defs/19999'), $defs }).items).toEqual(STRING);
    expect(thrownBy(() => dereference({ a: to('#/b'), b: to('#/a') })).code).toBe('ref-loop');
  });
});

describe('lazy', () => {
  const FILES = {
    'site.yaml': "name: North\nstaff:\n  - $ref: 'people.yaml#ada'\nbroken: { $ref: gone.yaml }\nself: { $ref: '#' }\n",
    'people.yaml': 'ada:\n  name: A\n  age: 1.0\n',
  };
  const open = (folder = project(FILES)) => lazy('site.yaml', { cwd: folder.root, dialect: 'json-ref' });

  test('reads a file when it is touched, and a broken reference hurts only its reader', () => {
    const folder = project(FILES);
    const site = open(folder);
    folder.write({ 'people.yaml': 'ada: { name: changed }' });
    expect([site.staff[0].name, site.self.self.self.name]).toEqual(['changed', 'North']);
    expect(thrownBy(() => site.broken)).toMatchObject({ code: 'unresolved-document', line: 4 });
  });

  test('behaves like read-only data', () => {
    const site = open();
    expect([Object.keys(site), 'broken' in site, Array.isArray(site.staff), site.staff.length]).toEqual([
      ['name', 'staff', 'broken', 'self'],
      true,
      true,
      1,
    ]);
    expect([[...site.staff], JSON.stringify(site.staff), structuredClone(site.staff)]).toEqual([
      [{ name: 'A', age: 1 }],
      '[{"name":"A","age":1}]',
      [{ name: 'A', age: 1 }],
    ]);
    expect(inspect(site)).toMatch(/name: 'North'[^]*name: 'A'[^]*gone\.yaml/);
    expect(() => (site.name = 'x')).toThrow(TypeError);
    expect(() => site.staff.push(1)).toThrow(TypeError);
  });

  test('knows its references and places, and can put the references back', () => {
    const site = open();
    expect([
      library.referenceOf(site.staff[0]),
      library.referenceOf(site, 'broken'),
      library.referenceOf(site.staff),
    ]).toEqual(['people.yaml#ada', 'gone.yaml', undefined]);
    expect(library.locationOf(site.staff[0], 'age')).toEqual({
      file: 'people.yaml',
      pointer: '/ada/age',
      line: 3,
      column: 8,
    });
    expect(library.withReferences(site.staff)).toEqual([to('people.yaml#ada')]);
    expect(library.stringify(site.staff[0], { format: 'yaml' })).toBe('name: A\nage: 1.0\n');
  });

  test('materialize selects keys and maps values', () => {
    expect(materialize(open(), { exclude: ['broken', 'self'], mapValue: String })).toStrictEqual({
      name: 'North',
      staff: [{ name: 'A', age: '1' }],
    });
    const plain = materialize(open(), { include: ['name', 'self'] });
    expect([Object.keys(plain), plain.self === plain]).toEqual([['name', 'self'], true]);
  });
});

describe('a workspace', () => {
  test('keeps what it has read until it is cleared, and shares nothing with another', () => {
    const folder = project(BOOKS);
    const workspace = createWorkspace({ cwd: folder.root });
    const isbn = (from) => from.inline('book.json').properties.isbn;
    isbn(workspace).type = 'spoilt';
    folder.write({ 'types.json': { $defs: { isbn: NUMBER } } });
    expect([isbn(workspace), isbn(createWorkspace({ cwd: folder.root }))]).toEqual([STRING, NUMBER]);
    workspace.clear();
    expect(isbn(workspace)).toEqual(NUMBER);
  });

  test('asks its loader once for each URI, and not for example data', () => {
    const asked = [];
    const workspace = createWorkspace({
      documents: { 'db://s/list': { items: to('item') } },
      loader: (uri) => (asked.push(uri), 'type: string'),
    });
    for (let call = 0; call < 2; call++)
      expect(workspace.inline(to('db://s/list', { examples: [to('db://s/no')] })).items).toEqual(STRING);
    expect(asked).toEqual(['db://s/item']);
  });

  test('an async loader may use HTTP, and its failure is the cause', async () => {
    const routes = { '/a': { items: to('b') }, '/b': STRING };
    const { origin } = await serve(({ url }, response) =>
      sendJson(response, routes[url.pathname] ? 200 : 500, routes[url.pathname] ?? {}),
    );
    const failure = new Error('down');
    const loader = async (uri) => {
      const response = await fetch(uri);
      return response.ok ? response.text() : Promise.reject(failure);
    };
    expect(await library.inlineAsync(`${origin}/a`, { loader, readFiles: false })).toEqual({ items: STRING });
    expect((await library.checkAsync(to(`${origin}/a`), { loader })).summary.errors).toBe(0);
    await expect(library.dereferenceAsync(to(`${origin}/c`), { loader })).rejects.toMatchObject({
      code: 'unresolved-document',
      cause: failure,
    });
    expect(thrownBy(() => inline(to('urn:x:a'), { loader: async () => ({}) })).hint).toContain('Async');
  });
});

describe('tools', () => {
  test('each operation becomes one 2020-12 schema', () => {
    const api = openapi({
      paths: {
        '/shelves/{id}': {
          parameters: [to('#/components/parameters/id'), { name: 'limit', in: 'query', schema: STRING }],
          ...answering({}),
          put: {
            operationId: 'shelves.replace',
            summary: 'Replace a shelf.',
            parameters: [
              { name: 'limit', in: 'query', schema: { ...NUMBER, nullable: true } },
              { name: 'id', in: 'header', schema: STRING },
              { name: 'Accept', in: 'header' },
            ],
            requestBody: {
              required: true,
              content: { 'text/csv': {}, 'application/json': { schema: to('#/components/schemas/Shelf') } },
            },
          },
        },
      },
      components: {
        parameters: { id: { name: 'id', in: 'path', description: 'Which.', schema: STRING } },
        schemas: { Shelf: { title: 'S', items: to('#/components/schemas/Shelf') } },
      },
    });
    const [get, put] = tools(api, { drop: ['title'] });
    const shelf = { items: to('#/$defs/Shelf') };
    expect(get).toMatchObject({ name: 'get_shelves_id', description: 'GET /shelves/{id}' });
    expect(put).toEqual({
      name: 'shelves_replace',
      description: 'Replace a shelf.',
      method: 'put',
      path: '/shelves/{id}',
      inputSchema: {
        type: 'object',
        properties: {
          id: { ...STRING, description: 'Which.' },
          limit: { type: ['number', 'null'] },
          header_id: STRING,
          body: shelf,
        },
        required: ['id', 'body'],
        $defs: { Shelf: shelf },
      },
      arguments: {
        id: { in: 'path', name: 'id' },
        limit: { in: 'query', name: 'limit' },
        header_id: { in: 'header', name: 'id' },
        body: { in: 'body', name: 'body', mediaType: 'application/json' },
      },
    });
  });

  test('OpenAPI 2.0 parameters are their own schemas', () => {
    const parameters = [
      { name: 'n', in: 'query', type: 'integer', minimum: 0, exclusiveMinimum: true },
      { name: 'tags', in: 'query', items: to('#/definitions/B') },
      { name: 'book', in: 'body', schema: to('#/definitions/B') },
    ];
    const [{ inputSchema }] = tools({
      swagger: '2.0',
      info: INFO,
      paths: { '/a': { post: { parameters } } },
      definitions: { B: STRING },
    });
    expect(inputSchema.properties).toEqual({
      n: { type: 'integer', exclusiveMinimum: 0 },
      tags: { items: STRING },
      body: STRING,
    });
  });
});

test.each([
  ['a Response for a document', () => inline(to('urn:x:a'), { loader: () => new Response('{}') })],
  ['text where a schema belongs', () => inline({ not: to('urn:x:a') }, { loader: () => '<html>Not found</html>' })],
  ['text for a flag', () => inline({}, { readFiles: 'false' })],
  ['null for the options', () => inline({}, null)],
  ['an unknown selection', () => materialize({}, { excludeKeys: [] })],
])('%s is an error, not a wrong value', (_, work) => {
  expect(work).toThrow(SchemaRefError);
});

test('a URL is a path, text stays text, and check names a failed load', () => {
  const folder = project({ 'a.json': { description: to('a.md') } });
  expect(
    inline(pathToFileURL(folder.path('a.json')), { cwd: folder.root, documents: { 'a.md': 'Note: text\n' } }),
  ).toEqual({ description: 'Note: text\n' });
  const loader = () => JSON.parse('{');
  expect(check(to('urn:x:a'), { loader }).diagnostics[0].message).toContain('The loader failed');
});
