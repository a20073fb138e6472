// Parsed objects keep every key in its place, and large results are written in chunks.
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { parseJson } from '../../src/document/parse/json.js';
import { fromPlain } from '../../src/document/plain.js';
import { writeJson } from '../../src/document/write/json.js';
import { project } from '../support/project.js';

const parse = (members) =>
  parseJson(`{${members.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join()}}`, DEFAULT_LIMITS);

describe('an object', () => {
  const members = ['200', '__proto__', 'constructor', '', '1', 'key'].map((key, at) => [key, at % 2 ? null : at]);

  test('keeps the order of its keys, also of those that JavaScript treats specially', () => {
    expect([...parse(members).roots[0]]).toEqual(members);
  });

  test('keeps the last of a repeated key in the place of the first', () => {
    const { roots, problems } = parse([['a', 1], ...members, ['a', 2], ['z', 3]]);
    expect([...roots[0]]).toEqual([['a', 2], ...members, ['z', 3]]);
    expect(problems.map(({ repeatedKeyTokens }) => repeatedKeyTokens)).toEqual([['a']]);
  });
});

describe('JSON of many chunks', () => {
  const texts = ['plain', 'é😀'.repeat(150), 'a"\\\n', '\ud800', 'x'.repeat(300)];
  const value = {
    enum: [
      ...Array.from({ length: 9000 }, (_, at) => ({ [texts[at % 5]]: [texts[at % 4], at, {}] })),
      '€'.repeat(400_000),
    ],
  };
  const expected = `${JSON.stringify(value, undefined, 2)}\n`;

  test('is what JSON.stringify writes, as text and in a file', async () => {
    const folder = project({ 'a.json': value });
    expect(writeJson(fromPlain(value, 9)) === expected).toBe(true);
    expect((await folder.run('bundle a.json -o out.json')).exit).toBe(0);
    expect(folder.read('out.json') === expected).toBe(true);
  });

  test('leaves the old file if a late value cannot be written', async () => {
    const folder = project({ 'a.yaml': `title: ${'x'.repeat(400_000)}\nmaximum: .inf\n`, 'out.json': 'old' });
    const before = folder.snapshot();
    const { exit, err } = await folder.run('bundle a.yaml -o out.json --origins origins.json');
    expect([exit, err]).toEqual([1, expect.stringContaining('cannot-preserve')]);
    expect(folder.snapshot()).toEqual(before);
  });
});
