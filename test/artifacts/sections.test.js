// Entries of unusual shapes: an alias of an API, no id, and sections that are empty or in other files.
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D2020, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';
import { verdictsAlone } from '../support/validator.js';

const returning = (schema, more) => openapi({ paths: { '/a': answering({ schema }) }, ...more });

describe('an entry that is only a $ref to an API', () => {
  const api = returning(to('id.json'), { components: { examples: { E: { externalValue: 'e.xml' } } } });
  const files = {
    'api.json': to('latest.json'),
    'latest.json': to('v2/api.json'),
    'v2/api.json': api,
    'v2/id.json': STRING,
  };

  test('is that API, with URLs that start from the entry', async () => {
    expect(await project(files).output('bundle api.json')).toEqual(
      returning(to('#/components/schemas/id'), {
        components: { examples: { E: { externalValue: 'v2/e.xml' } }, schemas: { id: STRING } },
      }),
    );
    expect(await project(files).output('inline api.json')).toEqual(returning(STRING));
  });

  test('is a source, and so is not overwritten', async () => {
    expect((await project(files).run('bundle api.json -o latest.json')).exit).toBe(2);
  });

  test.each([
    ['other keys beside the $ref', { 'api.json': to('v2/api.json', { info: INFO }) }],
    ['only a part of its file', { 'api.json': to('all.json#/shop'), 'all.json': { shop: openapi() } }],
  ])('is refused for %s', async (reason, changed) => {
    expect(await project({ ...files, ...changed }).run('bundle api.json')).toMatchObject({
      exit: 1,
      err: expect.stringContaining(reason),
    });
  });
});

describe('--with-id', () => {
  const files = {
    'a.json': { prefixItems: [to('https://lib.test/isbn'), to('b.json')] },
    'isbn.json': { $id: 'https://lib.test/isbn', ...STRING },
    'b.json': NUMBER,
  };

  test('embeds each schema under its id, also as an output', async () => {
    const folder = project({
      ...files,
      '.schema-ref.yaml': 'outputs: [{ entry: a.json, to: out.json, withId: true }]',
    });
    const bundle = await folder.output('bundle a.json --with-id');
    expect(bundle.prefixItems).toEqual(files['a.json'].prefixItems);
    expect(Object.keys(bundle.$defs)).toEqual(['https://lib.test/isbn', 'https://schema-ref.invalid/b.json']);
    expect(await verdictsAlone(bundle, D2020, [['a', 1], [1], ['a', 'b']])).toEqual([true, false, false]);
    await folder.run('build');
    expect(folder.json('out.json')).toEqual(bundle);
  });

  test.each([
    ['a.json --without-id', 2],
    ['a.json --as draft-07', 2],
    ['a.json#/prefixItems/0', 2],
    ['api.json', 2],
    ['part.json', 1],
  ])('is refused for %s', async (args, exit) => {
    const api = openapi({ components: { schemas: { S: STRING } } });
    const folder = project({ ...files, 'api.json': api, 'part.json': { items: to('api.json#/components/schemas/S') } });
    expect(await folder.run(`bundle ${args} --with-id`)).toMatchObject({
      exit,
      err: expect.stringContaining('Leave out --with-id'),
    });
  });

  test('a refusal names the reference whose target cannot be embedded', async () => {
    const folder = project({
      ...files,
      'part.yaml': 'not: { $ref: b.json }\nitems: { $ref: "#/examples/0" }\nexamples: [{}]',
    });
    const { err } = await folder.run('bundle part.yaml --with-id');
    expect(err).toMatch(/part\.yaml:2:\d+ +error +cannot-preserve\n.*"#\/examples\/0" leads to something else/);
  });

  test('a refusal names a partial file by its path in the project', async () => {
    const folder = project({
      '.schema-ref.yaml': 'overrides: [{ files: parts, partOf: a.json, at: /properties }]',
      'a.json': { type: 'object' },
      'parts/p.json': { b: STRING },
    });
    const { err } = await folder.run('bundle a.json --with-id');
    expect(err).toContain('but "partOf" merges parts/p.json#/b into another file.');
  });
});

test.each([
  ['components', (empty) => returning(to('b.json'), { components: empty }), { components: { schemas: { b: STRING } } }],
  [
    'schemas',
    (empty) => returning(to('b.json'), { components: { schemas: empty } }),
    { components: { schemas: { b: STRING } } },
  ],
  ['$defs', (empty) => ({ items: to('b.json'), $defs: empty }), { $defs: { b: STRING } }],
])('an empty %s is filled, and one that is not an object is refused', async (key, create, expected) => {
  expect(await project({ 'a.json': create(null), 'b.json': STRING }).output('bundle a.json')).toMatchObject(expected);
  expect(await project({ 'a.json': create('text'), 'b.json': STRING }).run('bundle a.json')).toMatchObject({
    exit: 1,
    err: expect.stringContaining('Make it an object'),
  });
});

test('--keep-definitions keeps components that are in another file', async () => {
  const folder = project({
    'api.json': returning(to('#/components/schemas/Isbn'), { components: to('parts.json') }),
    'parts.json': { schemas: { Isbn: to('isbn.json') } },
    'isbn.json': STRING,
  });
  expect(await folder.output('inline api.json --keep-definitions')).toEqual(
    returning(STRING, { components: { schemas: { Isbn: STRING } } }),
  );
});

test('kept recursion joins the definitions of plain data', async () => {
  const folder = project({ 'a.json': { definitions: { owner: to('b.json') } }, 'b.json': { partner: to('b.json') } });
  const person = { partner: to('#/definitions/b') };
  expect(await folder.output('inline a.json --dialect json-ref --recursion keep')).toEqual({
    definitions: { owner: person, b: person },
  });
});

test('inline keeps a message that an operation names in components', async () => {
  const sold = to('#/components/messages/Sold');
  const rest = {
    asyncapi: '3.0.0',
    info: INFO,
    operations: { tell: { action: 'send', channel: to('#/channels/sales'), messages: [sold] } },
    components: { messages: { Sold: { payload: STRING } } },
  };
  expect(
    await project({ 'a.json': { ...rest, channels: { sales: { messages: { sold } } } } }).output('inline a.json'),
  ).toEqual({
    ...rest,
    channels: { sales: { messages: { sold: { payload: STRING } } } },
  });
});

test.each(['inline', 'bundle --prune'])('%s of a library warns with content-dropped', async (command) => {
  const folder = project({ 'a.json': openapi({ components: { schemas: { S: STRING } } }) });
  expect(await folder.run(`${command} a.json`)).toMatchObject({
    exit: 0,
    err: expect.stringMatching(/warning +content-dropped/),
  });
  expect((await folder.run(`${command} a.json --rule content-dropped=error`)).exit).toBe(1);
});
