import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, NUMBER, STRING, to } from '../support/schemas.js';

const withOutputs = (outputs, files = BOOKS) => project({ ...files, '.schema-ref.json': { outputs } });

test('build writes each entry of a glob, and --check notices a stale or missing output', async () => {
  const folder = withOutputs([{ entry: 'tools/**/*.json', to: 'out/{dir}/{name}.yaml', mode: 'inline' }], {
    'tools/a.json': { items: to('../s.json') },
    'tools/deep/b.json': NUMBER,
    's.json': STRING,
  });
  expect(await folder.run('build --check')).toMatchObject({
    exit: 1,
    err: expect.stringContaining('has not been built'),
  });
  expect((await folder.run('build')).exit).toBe(0);
  expect([folder.read('out/a.yaml'), folder.read('out/deep/b.yaml')]).toEqual([
    'items:\n  type: string\n',
    'type: number\n',
  ]);
  expect((await folder.write({ 'out/a.yaml': 'items:\r\n  type: string\r\n' }).run('build --check')).exit).toBe(0);
  expect(await folder.write({ 's.json': NUMBER }).run('build --check')).toMatchObject({
    exit: 1,
    err: expect.stringMatching(/out\/a\.yaml.*stale-output/),
  });
});

test('a glob does not take its own outputs for entries', async () => {
  const folder = withOutputs([{ entry: 's/*.json', to: 's/{name}.out.json' }], { 's/a.json': STRING });
  await folder.run('build');
  await folder.run('build');
  expect(Object.keys(folder.snapshot()).sort()).toEqual(['.schema-ref.json', 's/a.json', 's/a.out.json']);
});

test.each([
  ['a refusal', { 'bad.json': to('gone.json') }, 1],
  ['a failed write', { 'bad.json': STRING, 'second.json/in-the-way': '' }, 2],
])('%s leaves every earlier output as it was', async (_, files, exit) => {
  const outputs = [
    { entry: 'book.json', to: 'first.json' },
    { entry: 'book.json', to: 'new/folder.json' },
    { entry: 'bad.json', to: 'second.json' },
  ];
  const folder = withOutputs(outputs, { ...BOOKS, 'first.json': 'earlier', ...files });
  const before = folder.snapshot();
  expect((await folder.run('build')).exit).toBe(exit);
  expect(folder.snapshot()).toEqual(before);
});

test.each([
  [[{ entry: 'book.json', to: 'book.json' }], /overwrite a source/],
  [[{ entry: 'book.json', to: 'types.json' }], /overwrite a source/],
  [[{ entry: 'book.json', to: '.schema-ref.json' }], /overwrite a source/],
  [[{ entry: '[bt]*.json', to: 'out/all.json' }], /both be written/],
  [
    [
      { entry: 'book.json', to: 'A.json' },
      { entry: 'types.json', to: 'a.json' },
    ],
    /both be written/,
  ],
  [[{ entry: 'book.json', to: '../out.json' }], /below the root/],
  [[{ entry: 'book.json', to: '/out.json' }], /below the root/],
  [[{ entry: 'book.json', to: '.git/hooks/x' }], /below the root/],
  [[{ entry: 'book.json', to: 'up/out.json' }], /symbolic link/],
  [[{ entry: 'none/*.json', to: '{name}.yaml' }], /matches no file/],
  [[{ entry: 'book.json', to: 'out.json', recursion: 'keep' }], /no effect/],
])('%j is refused at its line', async (outputs, message) => {
  const folder = withOutputs(outputs).link('up', '..');
  expect(await folder.run('build')).toMatchObject({ exit: 2, err: expect.stringMatching(message) });
  expect((await folder.run('build')).err).toMatch(/\.schema-ref\.json:\d+:\d+/);
  expect(folder.json('types.json')).toEqual(BOOKS['types.json']);
});

test.each(['mine.json', 'urn:x:mine'])('a file that another one uses as %s is not overwritten', async (text) => {
  const folder = withOutputs([{ entry: 'book.json', to: 'mine.json' }], {
    ...BOOKS,
    'mine.json': { $id: 'urn:x:mine' },
    'user.json': to(text),
  });
  expect([(await folder.run('build')).exit, folder.json('mine.json')]).toEqual([2, { $id: 'urn:x:mine' }]);
});
