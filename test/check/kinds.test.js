// Targets of the wrong kind, neighbouring formats, and files that must not pass unread.
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D2020, D7, INFO, openapi, STRING, to } from '../support/schemas.js';

const PAGE = { name: 'page', in: 'query', schema: STRING };
const components = {
  schemas: { Sku: STRING, Problem: { description: 'bad', type: 'object' } },
  parameters: { Page: PAGE },
  responses: { Bad: { description: 'bad', content: {} }, Misfiled: { type: 'object' } },
  examples: { Hello: { value: 'hi' } },
};
const codesOf = (pathItem, files) =>
  project({ 'api.json': openapi({ paths: { '/a': pathItem }, components }), ...files }).codes();
const asParameter = (text) => ({ parameters: [to(text)] });
const asSchema = (text) => answering({ schema: to(text) });

test.each([
  ['a schema as a parameter', asParameter('#/components/schemas/Sku')],
  ['a file with a schema as a parameter', asParameter('b.json'), { 'b.json': STRING }],
  ['a list as a parameter', asParameter('b.json'), { 'b.json': [PAGE] }],
  ['a response as a parameter', asParameter('#/components/responses/Bad')],
  ['a schema as a response', { get: { responses: { 400: to('#/components/schemas/Problem') } } }],
  ['a parameter as a schema', asSchema('#/components/parameters/Page')],
  ['a string as a schema', asSchema('#/components/schemas/Sku/type')],
  ['a section as a schema', asSchema('#/components/schemas')],
  ['an API document as a schema', asSchema('b.json'), { 'b.json': openapi({}) }],
])('%s is of the wrong kind', async (_, pathItem, files) => {
  expect(await codesOf(pathItem, files)).toEqual(['wrong-kind']);
});

test.each([
  [
    'a parameter among the definitions of a schema file',
    asParameter('b.json#/definitions/p'),
    { 'b.json': { $schema: D7, definitions: { p: PAGE } } },
  ],
  ["a parameter's schema", asSchema('#/components/parameters/Page/schema')],
  ['a schema in the wrong section', asSchema('#/components/responses/Misfiled')],
  [
    'keys beside a reference that repeat the target',
    { parameters: [to('#/components/parameters/Page', { name: 'page', schema: STRING })] },
  ],
])('%s is no finding', async (_, pathItem, files) => {
  expect(await codesOf(pathItem, files)).toEqual([]);
});

test('a key beside a reference that starts to differ from the target is seen by the hook', async () => {
  const folder = project({
    'api.json': openapi({ paths: { '/a': { parameters: [to('p.json', { name: 'page' })] } } }),
    'p.json': PAGE,
  }).init();
  await folder.stage().run('check --staged');
  expect(
    await folder
      .commit()
      .stage({ 'p.json': { ...PAGE, name: 'size' } })
      .codes('--staged'),
  ).toEqual(['ignored-siblings']);
});

test('an example that is only a reference to an Example is shown as it is', async () => {
  expect(await codesOf(answering({ example: to('#/components/examples/Hello') }))).toEqual(['ref-in-data']);
});

describe('neighbouring formats', () => {
  test('OpenRPC is draft-07, and keeps its targets under components', async () => {
    const folder = project({
      'pair.json': { $schema: D7, items: [STRING, STRING] },
      'rpc.json': {
        openrpc: '1.3.2',
        info: INFO,
        methods: [
          {
            name: 'get',
            params: [{ name: 'p', schema: to('pair.json') }],
            examples: [{ result: { value: to('gone') } }],
          },
        ],
      },
    });
    expect(await folder.codes()).toEqual([]);
    expect((await folder.output('bundle rpc.json')).components).toEqual({
      schemas: { pair: { items: [STRING, STRING] } },
    });
  });

  test('Arazzo keeps the components that it uses by name, and its sources follow the artifact', async () => {
    const parameters = { page: { name: 'page', in: 'query', value: 1 } };
    const folder = project({
      'in.json': STRING,
      'flow.json': {
        arazzo: '1.0.1',
        info: INFO,
        sourceDescriptions: [{ url: 'api.json' }],
        workflows: [{ inputs: to('in.json') }],
        components: { parameters },
      },
    });
    await folder.run('inline flow.json -o out/flow.json');
    expect(folder.json('out/flow.json')).toMatchObject({
      sourceDescriptions: [{ url: '../api.json' }],
      workflows: [{ inputs: STRING }],
      components: { parameters },
    });
  });

  test('the body of an x-ms-examples file is data, but the file must exist', async () => {
    const examples = { 'x-ms-examples': { one: to('one.json'), two: to('gone.json') } };
    const folder = project({
      'one.json': { responses: { 200: { body: to('#/theirs') } } },
      'api.json': { swagger: '2.0', 'x-ms-paths': { '/a': { get: examples } } },
    });
    expect(await folder.findings()).toMatchObject([{ ref: 'gone.json' }]);
  });
});

describe('no false all-clear', () => {
  const BARE = { 'json/Order': { $schema: D2020, items: to('Gone') }, 'json/Makefile': 'all:\n\tsed s/"$ref":/x/\n' };

  test('a file without an extension is checked when it is named or included, by the hook too', async () => {
    expect(await project(BARE).codes()).toEqual([]);
    expect(await project(BARE).codes('json/Order')).toEqual(['unresolved-document']);
    const folder = project({ ...BARE, 'json/Order': {}, '.schema-ref.yaml': 'include: [json]' }).init();
    await folder.stage().run('check --staged');
    expect(await folder.commit().stage(BARE).output('check --staged --format json')).toMatchObject({
      summary: { files: 1, errors: 1 },
    });
  });

  test('the summary counts a file that could not be read, when that is off or old', async () => {
    const folder = project({ 'a.yaml': '$ref: [' }).init();
    for (const format of ['pretty', 'markdown'])
      expect(await folder.run(`check --rule parse-error=off --format ${format}`)).toMatchObject({
        exit: 0,
        out: expect.stringContaining('1 file could not be read'),
      });
    await folder.stage().run('check --staged');
    folder.commit().stage({ 'b.json': to('c.json'), 'c.json': {} });
    expect((await folder.output('check --staged --format json')).summary).toMatchObject({ errors: 0, unread: 1 });
    expect((await folder.run('pre-commit')).out).toContain('1 file could not be read');
  });
});

test.each([
  ['lint a.json', 'check'],
  ['validate a.json', 'check'],
  ['dereference a.json', 'inline'],
  ['bundle a.json --dereferenced', 'inline'],
])('"%s" points to %s', async (line, word) => {
  expect(await project().run(line)).toMatchObject({ exit: 2, err: expect.stringContaining(`"schema-ref ${word}"`) });
});
