// In a small heap, the built command passes or says limit-exceeded. It never dies.
import { expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { to } from '../support/schemas.js';

const times = (count, create) => Array.from({ length: count }, (_, at) => create(at));
const runIn = (mib, folder, ...args) =>
  folder.spawn(process.execPath, [`--max-old-space-size=${mib}`, BUILT_CLI, ...args]);

test('a file that the heap cannot hold is refused, and passes with the heap that the hint names', () => {
  const folder = project({ 'a.json': { anyOf: times(200_000, () => to('#/$defs/a')), $defs: { a: {} } } });
  const { exit, out } = runIn(64, folder, 'check');
  expect([exit, out]).toEqual([1, expect.stringContaining('limit-exceeded')]);
  expect(runIn(/--max-old-space-size=(\d+)/.exec(out)[1], folder, 'check').exit).toBe(0);
});

test('a dense file is checked in a heap of twelve times its size', () => {
  const definition = (at) => ({
    description: `Number ${at} of many.`,
    type: 'object',
    properties: { name: { type: 'string' }, half: to(`#/$defs/d${at >> 1}`) },
  });
  const text = JSON.stringify({
    $defs: Object.fromEntries(times(100_000, (at) => [`d${at}`, at ? definition(at) : {}])),
  });
  expect(runIn(Math.round((12 * text.length) / 2 ** 20), project({ 'a.json': text }), 'check')).toMatchObject({
    exit: 0,
  });
});

const manyIds = (file) => JSON.stringify({ anyOf: times(10_000, (at) => ({ $id: `urn:${file}:${at}` })) });

test.each([
  ['many files that each fit', 'check', () => Object.fromEntries(times(40, (at) => [`${at}.json`, manyIds(at)]))],
  [
    'YAML that takes the full parser',
    'check',
    () => ({ 'a.yaml': `$id: &id urn:a\nenum:\n${'- a: b\n'.repeat(400_000)}` }),
  ],
  [
    'a bundle of a file that a check can hold',
    'bundle a.json',
    () => ({
      'a.json': { not: to('#/$defs/a'), $defs: { a: { anyOf: times(70_000, () => to('b.json')) } } },
      'b.json': {},
    }),
  ],
])('%s', (_, line, files) => {
  const { exit, err } = runIn(64, project(files()), ...line.split(' '));
  expect([exit, err]).toEqual([1, expect.stringMatching(/limit-exceeded: This run.*\n.*--max-old-space-size=\d+/)]);
});
