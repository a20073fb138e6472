// A finding names its real cause, and its advice works when it is followed.
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { dereference } from '../../src/index.js';
import { project } from '../support/project.js';
import { answering, D7, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const anyOf = (...targets) => ({ anyOf: targets.map((target) => to(target)) });
const NAMES = ['a', 'b', 'c', 'd'];
const filesIn = (folder) => Object.fromEntries(NAMES.map((name) => [`${folder}/${name}.json`, STRING]));
const TEMPLATE = '{\n  {{#if badges}}\n  "items": { "$ref": "b.json" }\n  {{/if}}\n}\n';
const notesOf = async (folder) => (await folder.output('check --format json')).notes ?? [];

describe('advice works when it is followed', () => {
  /** Adds the line to a config as a reader would: arrays and objects are merged into the existing key. */
  function merge(config, line) {
    const [[key, value]] = Object.entries(YAML.parse(line));
    if (Array.isArray(value)) return { ...config, [key]: [...(config[key] ?? []), ...value] };
    return { ...config, [key]: typeof value === 'object' ? { ...config[key], ...value } : value };
  }

  test.each([
    ['recursion', { 'a.json': TREE }],
    [
      'recursion that an override forbids',
      { 'a.json': TREE },
      { overrides: [{ files: '*', rules: { 'recursive-ref': 'error' } }] },
    ],
    ['a template', { 'a.json': TEMPLATE }],
    ['a template that something refers to', { 'a.json': anyOf('[t].json'), '[t].json': TEMPLATE }],
    [
      'URLs of local files',
      { 'x.json': anyOf(...NAMES.map((name) => `https://x.test/${name}.json`)), ...filesIn('s') },
    ],
    ['one URL of a local file', { 'x.json': anyOf('https://x.test/a.json', 's/b.json'), ...filesIn('s') }],
    ['paths from one directory', { 'm/x/x.json': anyOf(...NAMES.map((name) => `s/${name}.json`)), ...filesIn('m/s') }],
    ['a pasted file', { 's/x.json': anyOf('./s/a.json', './s/b.json'), 'y.json': anyOf('s/a.json'), ...filesIn('s') }],
    [
      'a pointer through a reference',
      { 'a.json': { x: to('b.json'), items: to('#/x/items') }, 'b.json': { items: STRING } },
    ],
    [
      'the same in a file that declares its draft',
      { 'a.json': { $schema: D7, not: to('b.json'), items: to('#/not/items') }, 'b.json': { items: STRING } },
    ],
    ['draft-04 ids', { 'a.json': { properties: { a: { id: 'urn:x:a' }, b: to('urn:x:a') } } }],
    ['samples', { 'a.json': { $schema: D7, 'x-samples': NAMES.map((name) => to(`#/${name}`)) } }],
    [
      'a partial file',
      {
        'api.json': openapi({ paths: { '/a': to('a.json') }, components: { schemas: { A: STRING, B: STRING } } }),
        'a.json': answering({ schema: { anyOf: [own('A'), own('B')] } }),
      },
    ],
  ])('for %s', async (_, files, config = { exclude: ['unrelated'] }) => {
    const folder = project({ ...files, '.schema-ref.yml': config });
    const findings = await folder.findings();
    expect(findings).not.toEqual([]);
    for (const { hint, file, pointer } of findings) {
      const [, line, flag] = /\.schema-ref\.yml: (.*?)(?: \(or pass (.*)\)\.)?$/.exec(hint) ?? expect.unreachable(hint);
      const isSame = (finding) => finding.file === file && finding.pointer === pointer;
      if (flag) expect((await folder.findings(flag)).filter(isSame)).toEqual([]);
      const advised = project({ ...files, '.schema-ref.yml': merge(config, line) });
      expect((await advised.findings()).filter(isSame)).toEqual([]);
    }
  });

  test('a hint names package.json if the config is there, and is written as JSON', async () => {
    const [{ hint }] = await project({ 'a.json': TREE, 'package.json': { 'schema-ref': {} } }).findings();
    expect(hint).toContain('"schema-ref" in package.json: "rules": { "recursive-ref": "off" }');
  });

  test('a pointer through a reference names --dialect json-ref', async () => {
    const folder = project({ 'a.json': { x: to('b.json'), items: to('#/x/items') }, 'b.json': { items: STRING } });
    expect((await folder.findings())[0].hint).toContain('--dialect json-ref');
  });
});

describe('a submodule that is not checked out', () => {
  function withSubmodule(files) {
    const folder = project({
      ...files,
      '.gitmodules': '[submodule "s"]\n\tpath = shared\n\turl = ../s.git\n',
    }).commit();
    folder.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},shared`);
    return folder.write({ 'shared/x': '' }).delete('shared/x');
  }

  test('is reported once, with the command to run', async () => {
    const folder = withSubmodule({ 'a.json': anyOf('shared/a.json', 'shared/b.json', 'gone.json') });
    expect(await folder.findings()).toMatchObject([
      {
        message: expect.stringMatching(/submodule shared.*1 other/),
        hint: expect.stringContaining('git submodule update --init'),
      },
      { ref: 'gone.json' },
    ]);
  });

  test('is mentioned if there are no references at all', async () => {
    const { exit, out } = await withSubmodule({}).run('check');
    expect([exit, out]).toEqual([0, expect.stringMatching(/submodule shared is not checked out/)]);
    expect(await notesOf(withSubmodule({ 'a.json': anyOf('b.json'), 'b.json': STRING }))).toEqual([]);
  });
});

test('plain check reads only what a sparse checkout has, and says so; --fix also knows the rest', async () => {
  const files = { 'a.json': anyOf('stock/parcel.json'), 'stock/parcel.json': STRING, 'stock/parcell.json': STRING };
  const folder = project({ ...files, 'docs/b.json': anyOf('gone.json') })
    .commit()
    .leaveOut('docs');
  expect([await folder.codes(), await notesOf(folder)]).toEqual([
    [],
    [expect.stringMatching(/leaves out 1 JSON or YAML file/)],
  ]);
  await folder.leaveOut('stock/parcel.json').run('check --fix');
  expect(folder.json('a.json')).toEqual(files['a.json']);
});

describe('a config as people type it', () => {
  const FILES = { 'a.json': anyOf('b.json'), 'b.json': STRING };

  test.each(['rules:\n  # recursive-ref: "off"\n', 'exclude:\n', 'limits: { fileSize: 1e6 }', 'version: "1"'])(
    'may be %j',
    async (config) => {
      expect((await project({ ...FILES, '.schema-ref.yaml': config }).run('check')).exit).toBe(0);
    },
  );

  test('a number in quotes has its effect', async () => {
    const folder = project({ ...FILES, '.schema-ref.yaml': 'limits: { fileSize: "20" }' });
    expect(await folder.codes()).toContain('limit-exceeded');
  });

  test('external: ["/"] covers the references that start with a slash, and no others', async () => {
    const folder = project({ 'a.json': anyOf('/power#/Watts', 'gone.json'), '.schema-ref.yaml': { external: ['/'] } });
    expect(await folder.findings()).toMatchObject([{ ref: 'gone.json' }]);
  });

  test.each([
    [{ external: ['https://*.test/'] }, /"external" has no effect/],
    [{ overrides: [{ files: 'gone', dialect: 'draft-07' }] }, /matches no JSON or YAML file/],
    [{ overrides: [{ files: 'b.json', partOf: 'gone.json' }] }, /"partOf" with no effect: gone.json does not exist/],
    [{ overrides: [{ files: 'b.json', partOf: 'a.json' }] }, /"partOf" with no effect.*at: \//],
  ])('%j says that it has no effect', async (config, note) => {
    const folder = project({ ...FILES, '.schema-ref.yaml': config });
    expect(await notesOf(folder)).toEqual([expect.stringMatching(note)]);
    expect((await folder.run('check')).out).toMatch(note);
  });
});

describe('a partial file of several documents', () => {
  const shared = () =>
    project({
      '.schema-ref.yaml': { overrides: [{ files: 'lib.json', partOf: ['a.json', 'b.json'], at: '/' }] },
      'lib.json': { components: { schemas: { Page: { items: own('Item') } } } },
      'a.json': openapi({ components: { schemas: { Item: STRING, List: own('Page') } } }),
      'b.json': openapi({ components: { schemas: { Item: NUMBER, List: own('Page') } } }),
    });

  test('is checked in each, also by the hook', async () => {
    const folder = shared().commit();
    expect((await folder.run('pre-commit')).exit).toBe(0);
    folder.stage({ 'b.json': openapi({ components: { schemas: { List: own('Page') } } }) });
    const finding = { code: 'unresolved-pointer', file: 'lib.json', message: expect.stringContaining('b.json') };
    expect(await folder.findings()).toMatchObject([finding]);
    expect((await folder.run('pre-commit')).exit).toBe(1);
  });

  test.each([
    ['a.json', STRING],
    ['b.json', NUMBER],
  ])('means %s in what is made of it', async (entry, items) => {
    const folder = shared();
    const inlined = await folder.output(`inline ${entry} --keep-definitions`);
    expect(inlined.components.schemas.List).toEqual({ items });
    expect(dereference(folder.path(entry), { root: folder.root }).components.schemas.List).toEqual({ items });
  });
});

test('1.0 and 1 are the same value in two copies of a schema', async () => {
  const copy = (minimum) => `{"$id":"urn:x:a","minimum":${minimum}}`;
  const codesWith = (minimum) =>
    project({ 'a.json': copy('1'), 'b.json': copy(minimum), 'c.json': to('urn:x:a') }).codes();
  expect(await codesWith('1.0')).not.toContain('ambiguous-ref');
  expect(await codesWith('1.5')).toContain('ambiguous-ref');
});

test('"$ref" in a comment does not make a template a schema', async () => {
  expect(await project({ 'job.yaml': '# no $ref: here\nname: {{ .Values.name }}\n{{- end }}\n' }).codes()).toEqual([]);
});

test.each([
  [
    '#/paths as a path item',
    {
      'a.json': openapi({ paths: { '/a': to('b.json#/paths') } }),
      'b.json': openapi({ paths: { '/a': answering({}) } }),
    },
  ],
  ['#/properties as a schema', { 'a.json': anyOf('b.json#/properties'), 'b.json': { properties: { name: STRING } } }],
])('%s is a whole section where one member belongs', async (_, files) => {
  expect(await project(files).codes()).toEqual(['wrong-kind']);
});
