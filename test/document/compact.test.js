// Parsed objects are not all real Maps, and large results are written in chunks.
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { copyOf } from '../../src/document/compact-object.js';
import { parseJson } from '../../src/document/parse/json.js';
import { fromPlain } from '../../src/document/plain.js';
import { writeJson } from '../../src/document/write/json.js';
import { project } from '../support/project.js';

const parse = (members) =>
  parseJson(`{${members.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join()}}`, DEFAULT_LIMITS);

describe.each([0, 1, 16, 17, 60])('an object of %i members', (size) => {
  const keys = ['200', '__proto__', 'constructor', '', '1', ...Array.from({ length: 60 }, (_, at) => `key${at}`)];
  const members = keys.slice(0, size).map((key, at) => [key, at % 2 ? null : keys[at + 1]]);

  test('answers as a Map does', () => {
    const [object] = parse(members).roots;
    const visited = [];
    object.forEach((value, key) => visited.push([key, value]));
    expect([object instanceof Map, object.size]).toEqual([true, size]);
    expect([visited, [...object], [...object.entries()], [...new Map(object)]]).toEqual(Array(4).fill(members));
    expect([[...object.keys()], [...object.values()]]).toEqual([0, 1].map((at) => members.map((each) => each[at])));
    const real = new Map(members);
    for (const key of keys) expect([object.has(key), object.get(key)]).toEqual([real.has(key), real.get(key)]);
  });

  test('has a copy that changes as a Map does, and leaves it as it was', () => {
    const [object] = parse(members).roots;
    const [copy, real] = [copyOf(object), new Map(members)];
    const steps = [
      ['set', '200', 'x'],
      ['delete', '__proto__'],
      ['delete', 'gone'],
      ['set', '__proto__', 1],
      ['clear'],
      ['set', 'a', null],
    ];
    for (const [method, ...args] of steps) {
      const [ours, theirs] = [copy[method](...args), real[method](...args)];
      expect([copy.size, [...copy], ours === copy || ours]).toEqual([real.size, [...real], theirs === real || theirs]);
    }
    expect([...object]).toEqual(members);
  });

  test('keeps the last of a repeated key in the place of the first', () => {
    const twice = [['a', 1], ...members, ['a', 2], ['z', 3]];
    const { roots, problems } = parse(twice);
    expect([...roots[0]]).toEqual([...new Map(twice)]);
    expect(problems.map(({ repeated }) => repeated)).toEqual([['a']]);
  });
});

test('keys read the same after more have come up than are kept', () => {
  const objects = Array.from({ length: 2000 }, (_, at) => ({ [`a key that stands once ${at}`]: at, late: at % 7 }));
  const [list] = parseJson(JSON.stringify(objects), DEFAULT_LIMITS).roots;
  expect(list.map((object) => Object.fromEntries(object))).toEqual(objects);
  expect(list[1999].get('a key that stands once 1999')).toBe(1999);
  expect(
    parse([
      ['later', 1],
      ['later', 2],
    ]).problems,
  ).toHaveLength(1);
});

test('a small parsed object refuses to change, as it shares its list with others', () => {
  expect(() => parse([['a', 1]]).roots[0].set('a', 2)).toThrow(TypeError);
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
