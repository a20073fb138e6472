// The built command is stopped, or its write fails, at each of its renames.
import { describe, expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { STRING, to } from '../support/schemas.js';

const FILES = { 'money.json': STRING, 'a.json': { items: to('money.json') }, 'b.json': { not: to('money.json') } };
const MOVE = 'mv money.json types/new/amount.json';
const UNDO = 'mv types/new/amount.json money.json';

/** Runs the command, and executes `action` in it just before its rename number `step`. */
function runUntil(folder, line, step, action) {
  const script = `const fs = require('fs'), rename = fs.renameSync; let count = 0;
    fs.renameSync = (...args) => { if (++count === ${step}) ${action}; rename(...args); };`;
  const preload = project({ 'stop.cjs': script }).path('stop.cjs');
  return folder.spawn(process.execPath, ['-r', preload, BUILT_CLI, ...line.split(' ')]);
}

const send = (signal) => `process.kill(process.pid, '${signal}')`;

describe.skipIf(process.platform === 'win32')('an edit that is stopped', () => {
  test.each([
    ['SIGINT', 1, send('SIGINT'), null],
    ['SIGTERM', 3, send('SIGTERM'), null],
    ['a failed write', 2, 'throw new Error("no space")', 2],
    ['a failed move', 3, 'throw new Error("no space")', 2],
  ])('is undone after %s', (_, step, action, exit) => {
    const folder = project(FILES);
    const before = folder.snapshot();
    expect([runUntil(folder, MOVE, step, action).exit, folder.snapshot(), folder.has('types')]).toEqual([
      exit,
      before,
      false,
    ]);
  });

  test.each([
    [2, MOVE],
    [2, UNDO],
    [3, UNDO],
  ])('after a kill at step %i, the next run names "%s", which works', async (step, line) => {
    const [folder, expected] = [project(FILES), project(FILES)];
    if (line === MOVE) await expected.run(MOVE);
    runUntil(folder, MOVE, step, send('SIGKILL'));
    expect((await folder.run('check')).err).toContain(`"schema-ref ${line}"`);
    for (const other of ['mv a.json c.json', 'check --fix'])
      expect(await folder.run(other)).toMatchObject({ exit: 2, err: expect.stringContaining(line) });
    expect((await folder.run(line)).exit).toBe(0);
    expect([folder.snapshot(), folder.has('types')]).toEqual([expected.snapshot(), line === MOVE]);
  });

  test('a file that was edited after the kill is not overwritten', async () => {
    const folder = project(FILES);
    runUntil(folder, MOVE, 2, send('SIGKILL'));
    folder.write({ 'b.json': { title: 'New' } });
    expect(await folder.run(MOVE)).toMatchObject({ exit: 2, err: expect.stringContaining('b.json has changed') });
    expect(folder.json('b.json')).toEqual({ title: 'New' });
  });

  test('--fix finishes what it began', async () => {
    const folder = project({ ...FILES, 'a.json': { items: to('Money.json') }, 'b.json': { not: to('Money.json') } });
    runUntil(folder, 'check --fix', 2, send('SIGKILL'));
    expect((await folder.run('check')).err).toContain('"schema-ref check --fix" was stopped');
    expect([(await folder.run('check --fix')).exit, folder.snapshot()]).toEqual([0, project(FILES).snapshot()]);
  });
});

test('a journal that names a file outside the project is not followed', async () => {
  const files = [{ path: '../outside.json', before: btoa('{}'), after: btoa('[]') }];
  const journal = { command: { name: 'check --fix' }, processId: 1, files };
  const folder = project({ 'outside.json': '{}', 'inner/.schema-ref.journal': journal });
  expect(await folder.in('inner').run('check --fix')).toMatchObject({
    exit: 2,
    err: expect.stringContaining('not a valid'),
  });
  expect(folder.read('outside.json')).toBe('{}');
});
