import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, BOOKS, D7, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';

test('the JSON report', async () => {
  const folder = project({ ...BOOKS, 'book.json': { properties: { isbn: to('types.json#/$def/isbn') } } });
  const { exit, out } = await folder.run('check --format json');
  expect(exit).toBe(1);
  expect(JSON.parse(out)).toEqual({
    version: 1,
    diagnostics: [
      {
        code: 'unresolved-pointer',
        severity: 'error',
        message: '"types.json#/$def/isbn" does not resolve: types.json has no "$def".',
        file: 'book.json',
        line: 4,
        column: 15,
        endColumn: 38,
        pointer: '/properties/isbn/$ref',
        ref: 'types.json#/$def/isbn',
        uri: 'types.json',
        base: 'book.json',
        suggestion: 'types.json#/$defs/isbn',
        fixable: true,
        hint: 'Its keys are "$defs".',
        related: [{ file: 'types.json', line: 1, column: 1, message: 'the pointer resolves up to here' }],
      },
    ],
    summary: { files: 2, refs: 1, errors: 1, warnings: 0 },
  });
});

test.each([
  [7, 'invalid-ref'],
  [{}, 'invalid-ref'],
  ['sub\\b.json', 'invalid-ref'],
  ['#/$defs/5%', 'invalid-ref'],
  ['#/$defs/a~2', 'invalid-ref'],
  ['b.json\n', 'invalid-ref'],
  ['sub', 'unresolved-document'],
  ['/sub/b.json', 'unresolved-document'],
  ['#/anyOf/01', 'unresolved-pointer'],
  ['#/anyOf/length', 'unresolved-pointer'],
  ['#/$defs/constructor', 'unresolved-pointer'],
  ['#nobody', 'unresolved-anchor'],
  ['SUB/b.json', 'case-mismatch'],
  ['../b.json', 'outside-root'],
  ['sub/..%2F..%2Fb.json', 'outside-root'],
  ['.git/config', 'outside-root'],
])('%j is %s', async (text, code) => {
  const folder = project({ 'a.json': { items: to(text), anyOf: [{}, {}], $defs: {} }, 'sub/b.json': STRING }).init();
  expect(await folder.codes()).toEqual([code]);
  expect((await folder.run('check --format json')).out).not.toContain(folder.root);
});

describe('symbolic links', () => {
  test('are followed inside the root, without doubling ids', async () => {
    const folder = project({
      'a.json': { items: to('alias/b.json'), not: to('c.json') },
      'lib/b.json': { $id: 'urn:x:b' },
    });
    expect(await folder.link('alias', 'lib').link('c.json', 'lib/b.json').codes()).toEqual([]);
  });

  test('lead outside only into a named folder', async () => {
    const folder = project({ 'in/a.json': { items: to('out/b.json') }, 'out/b.json': STRING })
      .link('in/out', '../out')
      .in('in');
    expect(await folder.codes()).toEqual(['outside-root']);
    expect(await folder.codes('--resolve out')).toEqual([]);
  });
});

describe('cycles', () => {
  test.each(
    Object.entries({
      'a reference to itself': [{ $defs: { a: to('#/$defs/a') } }, ['ref-loop']],
      'through anyOf and not': [{ anyOf: [STRING, { not: to('#') }] }, ['ref-loop']],
      'through dependentSchemas': [{ dependentSchemas: { a: to('#') } }, ['ref-loop']],
      'a pointer through itself': [
        openapi({ components: { schemas: { a: to('#/components/schemas/a/b') } } }),
        ['ref-loop'],
      ],
      'a loop inside a recursive group': [{ allOf: [to('#')], items: to('#') }, ['ref-loop']],
      'then without if': [{ then: to('#') }, []],
      'a tree': [TREE, ['recursive-ref']],
      'two separate groups': [
        { $defs: { a: { items: to('#/$defs/a') }, b: { items: to('#/$defs/b') } } },
        ['recursive-ref', 'recursive-ref'],
      ],
      'a definition that uses the root': [{ type: 'object', $defs: { list: { items: to('#') } } }, []],
      'a diamond': [{ allOf: [to('#/$defs/a'), to('#/$defs/b')], $defs: { a: to('#/$defs/b'), b: STRING } }, []],
      'beside a $ref that hides it': [
        { $schema: D7, $ref: '#/definitions/a', allOf: [to('#')], definitions: { a: {} } },
        ['ignored-siblings'],
      ],
      'a discriminator and its subtypes': [
        openapi({
          components: {
            schemas: {
              Item: { discriminator: { mapping: { b: '#/components/schemas/Book' } } },
              Book: { allOf: [to('#/components/schemas/Item')] },
            },
          },
        }),
        [],
      ],
    }),
  )('%s', async (_, [document, codes]) => {
    expect(await project({ 'a.json': document }).codes()).toEqual(codes);
  });

  test('a group is one finding, with a shortest chain', async () => {
    const folder = project({
      'a.json': { items: to('b.json') },
      'b.json': { properties: { far: to('c.json'), near: to('a.json') } },
      'c.json': { items: to('a.json') },
    });
    const [finding, ...others] = await folder.findings();
    expect(others).toEqual([]);
    expect(finding.message).toContain('a.json → b.json → a.json. Connected cycles have 2 more references.');
    expect(finding.related.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.json:3', 'b.json:7']);
  });

  test('the line that the hint gives does allow recursion', async () => {
    const folder = project({ 'a.json': TREE });
    const [{ hint }] = await folder.findings();
    expect(await folder.write({ '.schema-ref.yaml': /rules: \{.*\}/.exec(hint)[0] }).codes()).toEqual([]);
  });
});

describe('ids', () => {
  const user = { 'a.json': { items: to('urn:x:b') }, 'b.json': { $id: 'urn:x:b', ...STRING } };

  test('different schemas under one id make a reference to it ambiguous', async () => {
    expect(await project({ ...user, 'c.json': { $id: 'urn:x:b', ...NUMBER } }).findings()).toMatchObject([
      { code: 'ambiguous-ref', related: [{ file: 'b.json' }, { file: 'c.json' }] },
      { code: 'duplicate-id', severity: 'warning', file: 'c.json' },
    ]);
  });

  test.each([
    [{ $anchor: 'k' }, '#k'],
    [{ $id: 'urn:x:k' }, 'urn:x:k'],
  ])('%j twice in one document is ambiguous too', async (declaration, text) => {
    const folder = project({
      'a.json': { items: to(text), $defs: { a: { ...declaration, ...STRING }, b: { ...declaration, ...NUMBER } } },
    });
    expect(await folder.codes('--rule duplicate-id=off')).toEqual(['ambiguous-ref']);
  });

  test('equal copies only warn', async () => {
    expect(await project({ ...user, 'c.yaml': 'type: string\n$id: urn:x:b\n' }).codes()).toEqual(['duplicate-id']);
  });

  test('a broken file is not reported again at a reference to its id', async () => {
    expect(await project({ ...user, 'b.json': '{"$id": "urn:x:b", "type": }' }).codes()).toEqual(['parse-error']);
  });

  test('an id with a pointer warns and moves no base', async () => {
    expect(
      await project({ 'a.json': { items: { $id: '#/items', not: to('#/$defs/a') }, $defs: { a: {} } } }).codes(),
    ).toEqual(['invalid-id']);
  });

  test('an output does not clash with the ids that it embeds', async () => {
    const folder = project({
      ...user,
      'a.json': { $id: 'urn:x:a', ...user['a.json'] },
      '.schema-ref.yaml': 'outputs: [{ entry: a.json, to: out.json }]\n',
    });
    await folder.run('build');
    expect(folder.json('out.json').$defs).toHaveProperty(['urn:x:b']);
    expect(await folder.codes()).toEqual([]);
  });
});

test('ignored siblings warn only where something is lost', async () => {
  const beside = (siblings) =>
    project({ 'a.json': { $schema: D7, items: to('b.json', siblings) }, 'b.json': STRING }).codes();
  expect(await beside({ title: 't', default: 1, 'x-y': 1, definitions: {}, type: 'string' })).toEqual([]);
  expect(await beside({ type: 'number' })).toEqual(['ignored-siblings']);
  const api = (version) =>
    project({
      'a.json': openapi(
        { paths: { '/a': answering({ schema: to('b.json', { nullable: true, maxLength: 1 }) }) } },
        version,
      ),
      'b.json': STRING,
    });
  expect(await api('3.0.3').codes()).toEqual(['ignored-siblings']);
  expect(await api('3.1.0').codes()).toEqual([]);
});

test('with followExamples, a reference in an example is checked', async () => {
  const folder = project({
    'api.json': openapi({ paths: { '/a': answering({ example: [to('one.json'), to('gone.json')] }) } }),
    'one.json': 1,
  });
  expect(await folder.findings()).toMatchObject([{ code: 'ref-in-data', ref: 'one.json' }]);
  expect(await folder.write({ '.schema-ref.yaml': 'followExamples: true\n' }).findings()).toMatchObject([
    { code: 'unresolved-document', ref: 'gone.json' },
  ]);
});

test('unused definitions are found across files, and uses by name count', async () => {
  const folder = project({
    ...BOOKS,
    'types.json': { $defs: { isbn: STRING, spare: to('#/$defs/onlyBySpare'), onlyBySpare: STRING } },
    'api.json': openapi({
      security: [{ key: [] }],
      paths: { '/a': answering({ schema: to('#/components/schemas/Item') }) },
      components: {
        securitySchemes: { key: {}, old: {} },
        schemas: {
          Item: { discriminator: { propertyName: 'kind' } },
          Book: { allOf: [to('#/components/schemas/Item')] },
        },
      },
    }),
  });
  expect(await folder.codes()).toEqual([]);
  const pointers = (await folder.findings('--rule unused-definition=warn')).map(({ pointer }) => pointer);
  expect(pointers).toEqual(['/components/securitySchemes/old', '/$defs/spare', '/$defs/onlyBySpare']);
});

describe('which files are checked', () => {
  const broken = { items: to('gone.json') };

  test('not those that git ignores, that are excluded, or that mention nothing', async () => {
    const folder = project({
      '.gitignore': 'tmp/\n',
      '.schema-ref.yaml': 'exclude: ["**/fixtures/**"]\n',
      'tmp/a.json': broken,
      'test/fixtures/a.json': broken,
      'node_modules/a/a.json': broken,
      'chart/t.yaml': '{{- $id := .Values.id }}\nid: [\n',
      '.hidden/a.json': broken,
    }).init();
    expect((await folder.findings()).map(({ file }) => file)).toEqual(['.hidden/a.json']);
  });

  test('a file outside include, when an included one refers to it', async () => {
    const folder = project({
      '.schema-ref.yaml': 'include: [api]\n',
      'api/a.json': to('../lib/b.json'),
      'lib/b.json': broken,
      'lib/c.json': broken,
    });
    expect((await folder.findings()).map(({ file }) => file)).toEqual(['lib/b.json']);
  });

  test('paths bring in their dependents', async () => {
    const folder = project({ ...BOOKS, 'types.json': { $defs: {} }, 'other.json': broken });
    expect((await folder.findings('types.json')).map(({ file }) => file)).toEqual(['book.json']);
  });

  test('a named file is parsed whatever it mentions', async () => {
    expect(await project({ 'a.json': '{"type": ' }).codes('a.json')).toEqual(['parse-error']);
  });

  test('a tracked file that is gone from the work tree is simply missing', async () => {
    const folder = project().commit(BOOKS);
    fs.rmSync(folder.path('types.json'));
    expect(await folder.codes()).toEqual(['unresolved-document']);
  });
});

test('rules come from flags, then overrides, then the config', async () => {
  const config = 'rules: { recursive-ref: warn }\noverrides: [{ files: [b.json], rules: { recursive-ref: off } }]\n';
  const folder = project({ 'a.json': TREE, 'b.json': TREE, '.schema-ref.yaml': config });
  expect(await folder.findings()).toMatchObject([{ file: 'a.json', severity: 'warning' }]);
  expect((await folder.run('check')).exit).toBe(0);
  expect(await folder.findings('--rule recursive-ref=error')).toMatchObject([
    { severity: 'error' },
    { severity: 'error' },
  ]);
});

test('an enum that is an include warns', async () => {
  expect(await project({ 'a.json': { enum: to('values.json') }, 'values.json': [1] }).codes()).toEqual(['ref-in-data']);
});
