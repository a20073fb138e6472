// The hook passes many commits on its cache alone. That must never hide what a check would have said or done.
import { describe, expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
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
const SAYS_WHAT_LOADED = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';

function warm(more = {}) {
  const folder = project({ ...FILES, ...more });
  const preload = project({ 'loaded.cjs': SAYS_WHAT_LOADED }).path('loaded.cjs');
  const hook = (...flags) => {
    const { exit, out, err } = folder.spawn(process.execPath, ['-r', preload, BUILT_CLI, 'pre-commit', ...flags]);
    return { exit, out, isIdle: !/chunks.staged\.js/.test(err) };
  };
  folder.spawn(process.execPath, [BUILT_CLI, 'build']);
  folder.commit();
  expect(hook().isIdle).toBe(false);
  return { folder, hook };
}

test('the engine is not even loaded for one commit after another that changes no reference', () => {
  const { folder, hook } = warm();
  for (const change of [
    {},
    { 'notes.md': 'Other text', 'src/new.ts': '' },
    { 'a.json': { ...FILES['a.json'], title: 'another' } },
    { 'b.yaml': `# A comment\n${FILES['b.yaml']}`, 'data.json': { other: [] } },
    { 'a.json': FILES['a.json'] },
  ]) {
    folder.stage(change);
    expect(hook(), JSON.stringify(change)).toEqual({ exit: 0, out: '', isIdle: true });
    folder.git('commit', '-q', '--allow-empty', '-m', 'change');
  }
  folder.stage({ 'b.yaml': 'title: b\n' });
  expect(hook()).toMatchObject({ exit: 1, out: expect.stringContaining('unresolved-pointer') });
});

describe('the check takes over for', () => {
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
  ])('%s', (_, change, exit, text) => {
    const { folder, hook } = warm();
    folder.stage(change);
    expect(hook()).toEqual({ exit, out: expect.stringContaining(text), isIdle: false });
  });

  test('a config that is a link to a file of another kind', () => {
    const { folder, hook } = warm({ 'settings.conf': JSON.stringify(FILES['.schema-ref.json']) });
    folder.delete('.schema-ref.json').link('.schema-ref.json', 'settings.conf').stage();
    hook();
    folder.commit().stage({ 'settings.conf': '{"unknown": 1}' });
    expect(hook().exit).toBe(2);
  });
});

test('the work tree stands in for a blob only where it has the same bytes', () => {
  const { folder, hook } = warm();
  const reworded = { ...FILES['a.json'], title: 'another' };
  folder.stage({ 'a.json': to('gone.json') }).write({ 'a.json': reworded });
  expect(hook()).toMatchObject({ exit: 1, out: expect.stringContaining('gone.json') });
  folder.stage({ 'a.json': reworded }).delete('a.json').spawn('mkfifo', ['a.json']);
  expect(hook()).toEqual({ exit: 0, out: '', isIdle: true });
});
