// Checks, pruning, outputs, `graph` and `mv` agree on what a file reaches.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, openapi, STRING, to } from '../support/schemas.js';

const NUMBER = { type: 'number' };

test.each([
  [
    'a part of a target that only a compound bundle takes in',
    {
      '.schema-ref.yaml': 'resolve: [lib]\noutputs: [{ entry: a.json, to: out/a.json }]',
      'a.json': { $id: 'https://x.test/a', items: to('b#/$defs/x') },
      'lib/b.json': { $id: 'https://x.test/b', $defs: { x: {}, y: to('c') } },
      'lib/c.json': { $id: 'https://x.test/c', ...STRING },
    },
    { 'lib/c.json': { $id: 'https://x.test/c', ...NUMBER } },
  ],
  [
    'what the check reads as example data',
    {
      '.schema-ref.yaml': 'outputs: [{ entry: pet.json, to: out/a.json }]',
      'api.json': openapi({ components: { schemas: { Pet: to('pet.json') } } }),
      'pet.json': { type: 'object', example: to('sample.json') },
      'sample.json': STRING,
    },
    { 'sample.json': NUMBER },
  ],
  [
    'a text file behind an entry that is not checked',
    {
      '.schema-ref.yaml': 'include: [other.json]\noutputs: [{ entry: a.json, to: out/a.json }]',
      'other.json': {},
      'a.json': { description: to('a.md') },
      'a.md': 'A string.',
    },
    { 'a.md': 'A number.' },
  ],
])('an output is rebuilt for %s, with a warm cache and with none', async (_, files, edit) => {
  for (const flags of ['', '--no-cache']) {
    const folder = project(files).init();
    await folder.stage().run('pre-commit');
    expect((await folder.commit().stage({ 'unrelated.json': {} }).run(`pre-commit ${flags}`)).out).toBe('');
    await folder.commit().stage(edit).run(`pre-commit ${flags}`);
    expect(folder.git('show', ':out/a.json')).toContain('number');
  }
});

test('--prune keeps a scheme that an included list of requirements names', async () => {
  const securitySchemes = { key: { type: 'http', scheme: 'basic' } };
  const folder = project({
    'api.json': openapi({
      security: to('security.json'),
      components: { securitySchemes: { ...securitySchemes, idle: {} } },
    }),
    'security.json': [{ key: [] }],
  });
  expect((await folder.output('bundle api.json --prune')).components).toEqual({ securitySchemes });
});

test('graph counts the file that a pointer passes through', async () => {
  const folder = project({
    'api.json': openapi({ paths: { '/a': answering({ schema: to('index.json#/Pet/properties/name') }) } }),
    'index.json': { Pet: to('pet.json') },
    'pet.json': { properties: { name: STRING } },
  });
  const { edges } = await folder.output('graph index.json --dependents --format json');
  expect(edges).toMatchObject([{ from: 'api.json', to: 'index.json' }]);
});

test('mv rewrites the parts of a file outside "include" that nothing reaches', async () => {
  const folder = project({
    '.schema-ref.yaml': 'include: [api.json]',
    'api.json': { items: to('common.json#/$defs/a') },
    'common.json': { $defs: { a: {}, b: to('x.json') } },
    'loose.json': { items: to('x.json') },
    'x.json': STRING,
  });
  await folder.run('mv x.json y.json');
  await folder.run('mv common.json lib/common.json');
  await folder.run('mv loose.json lib/loose.json');
  expect(folder.json('lib/common.json').$defs.b).toEqual(to('../y.json'));
  expect(folder.json('lib/loose.json').items).toEqual(to('../x.json'));
});

test('outside git, files are found whatever their names, but not in node_modules or behind a link to a folder', async () => {
  const names = ['\nq/z\n/a.json', '.hidden/a.json', 'b\\c/[x].json', 'y\n.json'];
  const folder = project(
    Object.fromEntries([...names, 'node_modules/a.json'].map((name) => [name, to('gone.json')])),
  ).link('loop', '.');
  expect((await folder.findings()).map(({ file }) => file)).toEqual(names);
});
