// In a small heap, the built command passes or says limit-exceeded. It never aborts.
import { describe, expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { to } from '../support/schemas.js';

const times = (count, create) => Array.from({ length: count }, (_, at) => create(at));
const runIn = (mib, folder, line) =>
  folder.spawn(process.execPath, [`--max-old-space-size=${mib}`, BUILT_CLI, ...line.split(' ')]);
const REFUSAL = /limit-exceeded[^]*needs more memory[^]*--max-old-space-size=(\d+)/;

function denseSchema(count) {
  const definition = (at) => ({
    description: `Number ${at} of many.`,
    type: 'object',
    properties: { name: { type: 'string' }, half: to(`#/$defs/d${at >> 1}`) },
  });
  return JSON.stringify({ $defs: Object.fromEntries(times(count, (at) => [`d${at}`, at ? definition(at) : {}])) });
}

function filesWithIds(files, ids) {
  const text = (file) => JSON.stringify({ anyOf: times(ids, (at) => ({ $id: `urn:${file}:${at}` })) });
  return Object.fromEntries(times(files, (file) => [`${file}.json`, text(file)]));
}

test('a file that cannot fit is a finding, and passes with the heap that the hint names, in the hook too', () => {
  const folder = project({ 'a.json': { anyOf: times(70_000, () => to('#/$defs/a')), $defs: { a: {} } } });
  folder.git('init');
  folder.git('add', '.');
  const { exit, out } = runIn(64, folder, 'check --staged');
  expect([exit, out]).toEqual([1, expect.stringMatching(REFUSAL)]);
  expect(runIn(REFUSAL.exec(out)[1], folder, 'check --staged')).toMatchObject({
    exit: 0,
    out: expect.stringContaining('70,000 references'),
  });
});

test('dense JSON is checked in a heap of 30 times its size', () => {
  const text = denseSchema(30_000);
  const mib = Math.ceil((30 * text.length) / 2 ** 20);
  expect(runIn(mib, project({ 'a.json': text }), 'check')).toMatchObject({ exit: 0 });
});

test('a large file of few values is not refused for its size', () => {
  const folder = project({ 'a.json': { $id: 'urn:a', description: 'text '.repeat(3_000_000) } });
  expect(runIn(64, folder, 'check')).toMatchObject({ exit: 0 });
});

// Without the guard, each of these aborts.
describe('input that does not fit is refused', () => {
  const doubling = (at) => [`d${at}`, at ? { allOf: times(2, () => to(`#/$defs/d${at - 1}`)) } : { type: 'string' }];
  test.each([
    ['many files that each fit', 96, 'check', () => filesWithIds(60, 10_000)],
    ['a text that is larger than the heap', 32, 'check', () => ({ 'a.json': { $id: 'é'.repeat(20_000_000) } })],
    ['empty objects', 64, 'check', () => ({ 'a.json': { $id: 'urn:a', anyOf: times(400_000, () => ({})) } })],
    ['YAML with an anchor', 64, 'check', () => ({ 'a.yaml': `$id: &id urn:a\nenum:\n${'- a: b\n'.repeat(150_000)}` })],
    ['the position of a finding', 64, 'check', () => ({ 'a.json': denseSchema(15_000).replace('d3"}', 'x"}') })],
    ['many findings', 64, 'check', () => ({ 'a.json': { anyOf: times(20_000, (at) => to(`#/x${at}`)) } })],
    [
      'a bundle of a file that a check can hold',
      64,
      'bundle a.json',
      () => ({
        'a.json': { not: to('#/$defs/a'), $defs: { a: { anyOf: times(40_000, () => to('b.json')) } } },
        'b.json': {},
      }),
    ],
    [
      'a large output of a small file',
      64,
      'inline a.json',
      () => ({ 'a.json': { not: to('#/$defs/d17'), $defs: Object.fromEntries(times(18, doubling)) } }),
    ],
  ])('%s', (_, mib, line, createFiles) => {
    const { exit, out, err } = runIn(mib, project(createFiles()), line);
    expect([exit, out + err]).toEqual([1, expect.stringMatching(REFUSAL)]);
  });
});
