// The hook passes many commits on its cache alone. That must never hide what a check would have said or done.
import { describe, expect, test } from 'vitest';
import { hookAsWithoutCache } from '../support/cache.js';
import { project } from '../support/project.js';
import { to } from '../support/schemas.js';

const FILES = {
  '.schema-ref.json': { outputs: [{ entry: 'built.json', to: 'out/built.json' }] },
  'a.json': { title: 'a', items: to('b.yaml#/$defs/b'), description: to('included.md') },
  'b.yaml': 'title: b\n$defs:\n  b: { type: string }\n',
  'built.json': { title: 'built', description: to('built.md') },
  'old.json': { title: 'old', anyOf: [to('absent.md')] },
  'data.json': { count: 1 },
  'included.md': 'Text',
  'built.md': 'Text',
  'notes.md': 'Text',
};

/** A repository whose last commit the hook has seen. */
async function warm(more = {}) {
  const folder = project({ ...FILES, ...more });
  await folder.run('build');
  expect((await folder.commit().run('pre-commit')).exit).toBe(0);
  return folder;
}

test('one commit after another that changes no reference passes in silence', async () => {
  const folder = await warm();
  for (const change of [
    {},
    { 'notes.md': 'Other text', 'src/new.ts': '' },
    { 'a.json': { ...FILES['a.json'], title: 'another' } },
    { 'b.yaml': `# A comment\n${FILES['b.yaml']}`, 'data.json': { other: [] } },
    { 'a.json': FILES['a.json'] },
  ]) {
    folder.stage(change);
    expect(await hookAsWithoutCache(folder), JSON.stringify(change)).toMatchObject({ exit: 0, text: '' });
    folder.git('commit', '-q', '--allow-empty', '-m', 'change');
  }
  folder.stage({ 'b.yaml': 'title: b\n' });
  expect(await hookAsWithoutCache(folder)).toMatchObject({
    exit: 1,
    out: expect.stringContaining('unresolved-pointer'),
  });
});

describe('the hook notices', () => {
  test.each([
    ['a reference in a file that had none', { 'data.json': to('gone.json') }, 1, 'gone.json'],
    ['a key that another file points at', { 'b.yaml': FILES['b.yaml'].replace('  b:', '  c:') }, 1, 'a.json'],
    ['broken syntax', { 'b.yaml': 'title: [' }, 1, 'parse-error'],
    ['an edit beside an old problem', { 'old.json': { ...FILES['old.json'], title: 'new' } }, 1, 'absent.md'],
    ['included text that is no text now', { 'included.md': 'a\0b' }, 1, 'binary'],
    ['a title in an output', { 'built.json': { ...FILES['built.json'], title: 'new' } }, 0, 'rebuilt'],
    ['text in an output', { 'built.md': 'Other text' }, 0, 'rebuilt'],
    ['a file that differs in case from a missing one', { 'Absent.md': 'Text' }, 1, 'case-mismatch'],
    ['a config', { '.schema-ref.json': { ...FILES['.schema-ref.json'], unknown: 1 } }, 2, ''],
  ])('%s', async (_, change, exit, text) => {
    const folder = await warm();
    expect(await hookAsWithoutCache(folder.stage(change))).toMatchObject({ exit, out: expect.stringContaining(text) });
  });

  test('a config that is a link to a file of another kind', async () => {
    const folder = await warm({ 'settings.conf': JSON.stringify(FILES['.schema-ref.json']) });
    folder.delete('.schema-ref.json').link('.schema-ref.json', 'settings.conf').stage();
    await folder.run('pre-commit');
    folder.commit().stage({ 'settings.conf': '{"unknown": 1}' });
    expect((await hookAsWithoutCache(folder)).exit).toBe(2);
  });
});

test('the index counts, whatever the work tree has in its place', async () => {
  const folder = await warm();
  const reworded = { ...FILES['a.json'], title: 'another' };
  folder.stage({ 'a.json': to('gone.json') }).write({ 'a.json': reworded });
  expect(await hookAsWithoutCache(folder)).toMatchObject({ exit: 1, out: expect.stringContaining('gone.json') });
  folder.stage({ 'a.json': reworded }).delete('a.json').spawn('mkfifo', ['a.json']);
  expect(await folder.run('pre-commit')).toMatchObject({ exit: 0, text: '' });
});

describe('after a commit that the hook never saw, it knows that a text target', () => {
  const retitled = (name) => ({ [name]: { ...FILES[name], title: 'another' } });

  test('was deleted', async () => {
    const folder = (await warm()).delete('included.md').commit().stage(retitled('a.json'));
    expect(await hookAsWithoutCache(folder)).toMatchObject({ exit: 1, out: expect.stringContaining('included.md') });
  });

  test('was added', async () => {
    const folder = (await warm()).commit({ 'absent.md': 'Text' });
    folder.delete('absent.md').stage();
    expect(await hookAsWithoutCache(folder)).toMatchObject({
      exit: 1,
      out: expect.stringContaining('absent.md was deleted'),
    });
  });

  test('was changed', async () => {
    const folder = (await warm()).commit({ 'included.md': 'a\0b' }).stage(retitled('a.json'));
    expect((await hookAsWithoutCache(folder)).out).toContain('1 file could not be read');
  });
});

test.each([
  ['an output', 'out'],
  ['a source', 'built.md'],
])('in a sparse checkout that leaves out %s, the hook stages the rebuilt output', async (_, path) => {
  const folder = (await warm()).leaveOut(path).stage({ 'built.json': { ...FILES['built.json'], title: 'new' } });
  expect([folder.has(path), (await hookAsWithoutCache(folder)).exit]).toEqual([false, 0]);
  expect(JSON.parse(folder.git('show', ':out/built.json'))).toMatchObject({ title: 'new', description: 'Text' });
});

test('an output that a sparse checkout leaves out is not stale, until its entry changes', async () => {
  const folder = (await warm()).leaveOut('out');
  expect(await folder.run('build --check')).toMatchObject({ exit: 0 });
  folder.write({ 'built.json': { ...FILES['built.json'], title: 'new' } });
  expect(await folder.run('build --check')).toMatchObject({ exit: 1, text: expect.stringContaining('stale-output') });
});
