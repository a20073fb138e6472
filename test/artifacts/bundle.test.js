import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, D2020, D4, D7, NUMBER, refsIn, STRING, to, TREE } from '../support/schemas.js';
import { verdictsAlone } from '../support/validator.js';

const HOST = 'https://library.test/';
const resource = (name, body, $schema = D2020) => ({ $schema, $id: HOST + name, ...body });

describe('with ids', () => {
  const files = {
    'a.json': resource('a', { items: to('b#/$defs/n') }),
    'b.json': resource('b', { $defs: { n: NUMBER, spare: STRING } }),
  };

  test('resources are embedded whole, and references stay as written', async () => {
    expect(await project(files).output('bundle a.json')).toEqual({
      ...files['a.json'],
      $defs: { [`${HOST}b`]: files['b.json'] },
    });
  });

  test('a reference changes only when the id is not the URI that found it', async () => {
    const folder = project({
      'a.json': resource('a', { items: to('b.json#/items') }),
      'b.json': { $id: 'urn:x:b', items: STRING },
    });
    expect((await folder.output(`bundle a.json --map ${HOST}=.`)).items).toEqual(to('urn:x:b#/items'));
  });

  test('a root reference before 2019-09 moves into allOf, and what it hid stays idle', async () => {
    const folder = project({
      'a.json': resource('a', to('b', { type: 'null', title: 'A' }), D7),
      'b.json': resource('b', to('#/definitions/s', { definitions: { s: STRING } }), D7),
    });
    const bundle = await folder.output('bundle a.json');
    expect(bundle).toMatchObject({ allOf: [to('b')], title: 'A' });
    expect(await verdictsAlone(bundle, D7, ['x', null])).toEqual([true, false]);
  });

  test('definitions can be named by a UUID of the URI', async () => {
    const folder = project({
      'a.json': resource('a', to('http://www.example.com/')),
      'b.json': { $id: 'http://www.example.com/' },
    });
    expect(Object.keys((await folder.output('bundle a.json --definition-names uuid')).$defs)).toEqual([
      'fcde3c85-2270-590f-9e7c-ee003d65e0e2',
    ]);
  });

  test('dialects are stated on request', async () => {
    const folder = project({ 'a.json': { $id: `${HOST}a`, items: to('b') }, 'b.json': { $id: `${HOST}b` } });
    expect(JSON.stringify(await folder.output('bundle a.json'))).not.toContain('$schema');
    expect(await folder.output('bundle a.json --explicit-dialects')).toMatchObject({
      $schema: D2020,
      $defs: { [`${HOST}b`]: { $schema: D2020 } },
    });
  });

  test('embedded resources stay, or are flattened', async () => {
    const folder = project({
      'a.json': resource('a', { items: to('b#/items/not') }),
      'b.json': resource('b', { items: { $id: 'c', not: STRING } }),
    });
    expect(Object.keys((await folder.output('bundle a.json')).$defs)).toEqual([`${HOST}b`]);
    expect(await folder.output('bundle a.json --flatten')).toMatchObject({
      items: to(`${HOST}c#/not`),
      $defs: { [`${HOST}b`]: { items: to(`${HOST}c`) }, [`${HOST}c`]: { $id: `${HOST}c`, not: STRING } },
    });
  });

  test('pruning is on request', async () => {
    expect((await project(files).output('bundle a.json --prune')).$defs[`${HOST}b`].$defs).toEqual({ n: NUMBER });
  });

  test('external prefixes and meta-schemas stay references', async () => {
    const folder = project({ ...files, 'a.json': resource('a', { items: to('b'), not: to(D7) }) });
    expect(await folder.output(`bundle a.json --external ${HOST}b`)).toEqual(folder.json('a.json'));
    expect(refsIn(await folder.output(`inline a.json --external ${HOST}b`))).toEqual([`${HOST}b`, D7]);
  });

  test('text is included', async () => {
    const folder = project({ 'a.json': resource('a', { description: to('a.md') }), 'a.md': '# A\r\n' });
    expect((await folder.output(`bundle a.json --map ${HOST}=.`)).description).toBe('# A\n');
  });
});

describe('without ids', () => {
  test("targets get the author's name, or one from their path", async () => {
    const folder = project({
      'a.json': {
        anyOf: [to('x/n.json'), to('y/n.json'), to('s.json'), to('x/n.json#/not')],
        $defs: { Text: to('s.json') },
      },
      'x/n.json': { not: NUMBER },
      'y/n.json': NUMBER,
      's.json': STRING,
    });
    expect(await folder.output('bundle a.json')).toEqual({
      anyOf: ['x_n', 'y_n', 'Text', 'x_n/not'].map((name) => to(`#/$defs/${name}`)),
      $defs: { Text: STRING, x_n: { not: NUMBER }, y_n: NUMBER },
    });
  });

  test('a schema under an unknown key keeps its data', async () => {
    const document = { items: to('#/models/a'), models: { a: { const: to('data.json'), not: to('s.json') } } };
    expect((await project({ 'a.json': document, 's.json': STRING }).output('bundle a.json')).models.a).toEqual({
      const: to('data.json'),
      not: to('#/$defs/s'),
    });
  });

  test('mixed drafts keep their ids by default, and are translated on request', async () => {
    const folder = project({
      'a.json': { $schema: D2020, items: to('old.json') },
      'old.json': { $schema: D4, minimum: 1, exclusiveMinimum: true },
    });
    const bundle = await folder.output('bundle a.json');
    expect(Object.values(bundle.$defs)).toMatchObject([{ $schema: D4, id: 'https://schema-ref.invalid/old.json' }]);
    expect((await folder.output('bundle a.json --without-id')).$defs).toEqual({ old: { exclusiveMinimum: 1 } });
  });

  test('what no translation can keep is refused', async () => {
    const folder = project({
      'a.json': { $schema: D7, items: to('new.json') },
      'new.json': { $schema: D2020, unevaluatedProperties: false },
    });
    expect(await folder.run('bundle a.json --without-id')).toMatchObject({
      exit: 1,
      out: '',
      err: expect.stringMatching(/cannot-preserve[^]*unevaluatedProperties/),
    });
  });

  test('a generic is copied for each dynamic scope', async () => {
    const listOf = (name, schema) =>
      resource(name, to('list', { $defs: { item: { $dynamicAnchor: 'item', ...schema } } }));
    const folder = project({
      'a.json': resource('a', { properties: { s: to('strings'), n: to('numbers') } }),
      'list.json': resource('list', { items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } }),
      'strings.json': listOf('strings', STRING),
      'numbers.json': listOf('numbers', NUMBER),
    });
    const bundle = await folder.output('bundle a.json --without-id');
    expect(JSON.stringify(bundle)).not.toContain('$dynamic');
    expect(await verdictsAlone(bundle, D2020, [{ s: ['x'], n: [1] }, { s: [1] }, { n: ['x'] }])).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('an extension of the meta-schema keeps the anchor that the meta-schema looks for', async () => {
    const folder = project({
      'a.json': resource('strict', { $dynamicAnchor: 'meta', $ref: D2020, required: ['title'] }),
    });
    const inlined = await folder.output('inline a.json');
    expect(
      await verdictsAlone(inlined, D2020, [
        { title: 't', not: { title: 't' } },
        { title: 't', not: {} },
      ]),
    ).toEqual([true, false]);
  });
});

describe('what stops a bundle', () => {
  test('not recursion, nor an error that the entry does not reach', async () => {
    const folder = project({
      ...BOOKS,
      'types.json': { $defs: { isbn: STRING, bad: to('gone.json') } },
      'tree.json': TREE,
    });
    expect((await folder.run('bundle book.json')).exit).toBe(0);
    expect(await folder.output('bundle tree.json')).toEqual(TREE);
  });

  test.each([
    ['unresolved-document', { 'a.json': { items: to('b.json') }, 'b.json': to('gone.json') }],
    ['cannot-preserve', { 'a.json': { required: ['a'], not: to('#/required') } }],
    ['cannot-preserve', { 'a.json': { not: to('a.md') }, 'a.md': 'Text' }],
    ['ref-loop', { 'a.json': { allOf: [to('#')] } }],
    ['parse-error', { 'a.json': to('b.json'), 'b.json': '{' }],
    ['parse-error', { 'a.json': to('b.json'), 'b.json': '{"type": "null", "type": "string"}' }],
  ])('%s, even with its rule lowered', async (code, files) => {
    const result = await project(files).run('bundle a.json --rule unresolved-document=off');
    expect(result).toMatchObject({ exit: 1, out: '', err: expect.stringContaining(code) });
  });

  test('a repeated annotation only warns', async () => {
    expect(await project({ 'a.json': '{"title": "a", "title": "b"}' }).run('bundle a.json')).toMatchObject({
      exit: 0,
      err: expect.stringContaining('warning'),
    });
  });
});

describe('formats', () => {
  const yaml =
    "maximum: 9007199254740993\nminimum: 1.0\nmultipleOf: 1e3\nproperties: { '200': {}, '10': {} }\nenum: [no, 2031-05-06, 1_0, '012']\n";

  test('YAML keeps digits and order, and quotes what 1.1 would retype', async () => {
    expect((await project({ 'a.yaml': yaml }).run('bundle a.yaml')).out).toBe(
      "maximum: 9007199254740993\nminimum: 1.0\nmultipleOf: 1.0e+3\nproperties:\n  '200': {}\n  '10': {}\nenum:\n  - 'no'\n  - '2031-05-06'\n  - '1_0'\n  - '012'\n",
    );
  });

  test('the extension of -o chooses the format', async () => {
    const folder = project({ 'a.yaml': yaml });
    await folder.run('bundle a.yaml -o out/a.json');
    expect(folder.read('out/a.json')).toMatch(/^\{\n {2}"maximum": 9007199254740993,\n {2}"minimum": 1\.0,/);
  });

  test('infinity cannot become JSON', async () => {
    expect(await project({ 'a.yaml': 'maximum: .inf\n' }).run('bundle a.yaml --format json')).toMatchObject({
      exit: 1,
      out: '',
    });
  });

  test('standard input refers to files in the working directory', async () => {
    const { out } = await project(BOOKS).run('inline -', { input: "items: { $ref: 'types.json#/$defs/isbn' }" });
    expect(out).toBe('items:\n  type: string\n');
  });

  test('-o may not name a source', async () => {
    const folder = project(BOOKS);
    expect((await folder.run('bundle book.json -o types.json')).exit).toBe(2);
    expect(folder.json('types.json')).toEqual(BOOKS['types.json']);
  });
});
