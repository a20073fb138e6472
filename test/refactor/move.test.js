import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, D2020, D7, openapi, STRING, to } from '../support/schemas.js';

async function moved(files, line) {
  const folder = project(files);
  const { exit, text } = await folder.run(`mv ${line}`);
  expect(exit, text).toBe(0);
  expect(await folder.codes()).toEqual([]);
  return folder;
}

describe('a file or a folder', () => {
  test('each reference keeps its style', async () => {
    const user = (a, b, c) =>
      `anyOf:\n  - $ref: ${a} # plain\n  - $ref: "${b}#/$defs/s"\n  - $ref: 'https://x.test/${c}'\n  - $ref: urn:x:b\n`;
    const files = {
      '.schema-ref.yaml': 'map: { "https://x.test/": . }',
      'a.yaml': user('b.json', './b.json', 'b'),
      'c.json': { $id: 'urn:x:b' },
    };
    const folder = await moved({ ...files, 'b.json': { items: to('c.json'), $defs: { s: STRING } } }, 'b.json lib/');
    expect(folder.read('a.yaml')).toBe(user('lib/b.json', './lib/b.json', 'lib/b'));
    expect(folder.json('lib/b.json').items).toEqual(to('../c.json'));
  });

  test('a folder takes its inner references along unchanged, with mappings, texts and the config', async () => {
    const schemas = {
      A: { description: to('old/a.md'), oneOf: [to('old/a.json')], discriminator: { mapping: { a: './old/a.json' } } },
    };
    const config = (folder) =>
      `# mine\nmap:\n  "urn:x:": ${folder}/\noutputs: [{ entry: ${folder}/a.json, to: out.json }]\n`;
    const files = {
      'api.json': openapi({ components: { schemas } }),
      'old/a.md': 'A',
      'old/a.json': to('b.json'),
      'old/b.json': STRING,
      'u.json': to('urn:x:b'),
    };
    const folder = await moved({ ...files, '.schema-ref.yaml': config('old') }, 'old new/place');
    expect(folder.read('api.json')).toBe(project(files).read('api.json').replaceAll('old/', 'new/place/'));
    expect([folder.json('new/place/a.json'), folder.json('u.json'), folder.read('.schema-ref.yaml')]).toEqual([
      to('b.json'),
      to('urn:x:b'),
      config('new/place'),
    ]);
  });

  test('a relative $schema and externalValue follow', async () => {
    const files = {
      'meta.json': { $schema: D7 },
      'a.json': { $schema: './meta.json', not: to('e.json') },
      'e.json': { x: { externalValue: 'data/a.csv' } },
    };
    const folder = await moved(files, 'a.json sub/a.json');
    await folder.run('mv e.json sub/e.json');
    expect([folder.json('sub/a.json').$schema, folder.json('sub/e.json').x.externalValue]).toEqual([
      '../meta.json',
      '../data/a.csv',
    ]);
  });

  test('a reference that dangled before keeps pointing at the same place', async () => {
    const folder = project({ 'a.json': { anyOf: [to('later.json'), to('b.json#/nothing')] }, 'b.json': {} });
    await folder.run('mv a.json sub/a.json');
    expect(folder.json('sub/a.json').anyOf).toEqual([to('../later.json'), to('../b.json#/nothing')]);
  });
});

describe('a definition', () => {
  test('is renamed in place, with pointers into it and mapping names', async () => {
    const api = (name) =>
      `openapi: 3.0.3\ncomponents:\n  schemas:\n    ${name}: # why\n      items: {}\n    U:\n      not: { $ref: '#/components/schemas/${name}/items' }\n      discriminator: { mapping: { a: ${name} } }\n`;
    const folder = await moved(
      { 'a.yaml': api('Old') },
      'a.yaml#/components/schemas/Old a.yaml#/components/schemas/New',
    );
    expect(folder.read('a.yaml')).toBe(api('New'));
  });

  test('moves to another JSON file, with its own references and digits', async () => {
    const folder = await moved(
      {
        'a.json':
          '{\n  "not": { "$ref": "#/$defs/x" },\n  "$defs": {\n    "y": {},\n    "x": {\n      "maximum": 1.0,\n      "items": { "$ref": "#/$defs/y" }\n    }\n  }\n}\n',
        'lib/b.json': '{\n  "title": "B"\n}\n',
      },
      'a.json#/$defs/x lib/b.json#/$defs/z',
    );
    expect(folder.read('a.json')).toBe(
      '{\n  "not": { "$ref": "lib/b.json#/$defs/z" },\n  "$defs": {\n    "y": {}\n  }\n}\n',
    );
    expect(folder.read('lib/b.json')).toBe(
      '{\n  "title": "B",\n  "$defs": {\n    "z": {\n      "maximum": 1.0,\n      "items": { "$ref": "../a.json#/$defs/y" }\n    }\n  }\n}\n',
    );
  });

  test('moves between YAML files with its comments, and between formats', async () => {
    const files = {
      'a.yaml': "$defs:\n  x:\n    # why\n    enum:\n    - 1\n\nnot: { $ref: '#/$defs/x' }\n",
      'b.yaml': 'definitions:\n    y: {}\ntitle: B\n',
      'c.json': '{}',
    };
    const folder = await moved(files, 'a.yaml#/$defs/x b.yaml#/definitions/x');
    expect(folder.read('b.yaml')).toBe(
      'definitions:\n    y: {}\n    x:\n      # why\n      enum:\n      - 1\ntitle: B\n',
    );
    folder.write({ 'b.yaml': folder.read('b.yaml').replace('      # why\n', '') });
    expect((await folder.run('mv b.yaml#/definitions/x c.json#/$defs/x')).exit).toBe(0);
    expect(await folder.output('inline a.yaml --format json')).toEqual({ not: { enum: [1] } });
  });
});

test.each([
  ['types.json lib/types.json --dry-run', 0, /book\.json:4:15 .*lib\/types\.json#/],
  ['types.json book.json', 2, /already exists/],
  ['types.json ../out.json', 2, /below the root/],
  ['nothing.json a.json', 2, /does not exist/],
  ['types.json#/$defs/isbn types.json#/$defs', 2, /already exists/],
  ['types.json#/$defs/isbn other.json', 2, /both sides/],
  ['types.json book.json/in-a-file.json', 2, /error/],
  ['aliased.json lib/aliased.json', 1, /alias/],
])('mv %s changes nothing', async (line, exit, message) => {
  const folder = project({
    ...BOOKS,
    'aliased.json': STRING,
    'a.yaml': 'title: &name aliased.json\nnot: { $ref: *name }\n',
  });
  const before = folder.snapshot();
  expect(await folder.run(`mv ${line}`)).toMatchObject({ exit, text: expect.stringMatching(message) });
  expect(folder.snapshot()).toEqual(before);
});

test.each([
  ['types.json types.txt', /another format/],
  ['types.json build/types.json', /Git ignores/],
  ['old/a.json a.json', /another dialect/],
  ['seven.json#/definitions/a new.json#/$defs/a', /may mean something else/],
])('mv %s would change a meaning, and is refused', async (line, message) => {
  const folder = project({
    ...BOOKS,
    '.gitignore': 'build/',
    '.schema-ref.yaml': 'overrides: [{ files: "old/*", dialect: draft-04 }]',
    'old/a.json': to('../book.json'),
    'seven.json': { $schema: D7, definitions: { a: {} } },
    'new.json': { $schema: D2020 },
  }).init();
  expect(await folder.run(`mv ${line}`)).toMatchObject({ exit: 1, err: expect.stringMatching(message) });
});
