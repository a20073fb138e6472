// What we parse and write ourselves, against libraries as the oracle.
import fastUri from 'fast-uri';
import { load, YAML11_SCHEMA } from 'js-yaml';
import { parseTree } from 'jsonc-parser';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { parseContent } from '../../src/document/parse/content.js';
import { decode } from '../../src/document/encoding.js';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { parseBlockYaml } from '../../src/document/parse/yaml-fast-path.js';
import { parseYaml } from '../../src/document/parse/yaml.js';
import { fromPlain, toPlain } from '../../src/document/plain.js';
import { SourceMap } from '../../src/document/parse/source-map.js';
import { resolveUri } from '../../src/uri/uri.js';
import { writeJson } from '../../src/document/write/json.js';
import { writeYaml } from '../../src/document/write/yaml.js';
import { rounds, seeded } from '../support/random.js';

const PIECES = [
  ...[
    'a',
    'key',
    'Z',
    ' ',
    '  ',
    '\n',
    '\n\n',
    '\t',
    '\r',
    ':',
    ': ',
    ' #',
    '#',
    '-',
    '- ',
    '?',
    ',',
    '[',
    ']',
    '{',
    '}',
    '"',
    "'",
    '\\',
  ],
  ...[
    '&',
    '*',
    '!',
    '|',
    '>',
    '%',
    '@',
    '`',
    '=',
    '<<',
    '~',
    '---',
    '...',
    'no',
    'On',
    'null',
    'true',
    'y',
    'e3',
    '$ref',
    '/',
    '_',
  ],
  ...[
    '0',
    '12',
    '1.5',
    '0x1F',
    '0o7',
    '1_000',
    '1:30',
    '2031-05-06',
    '.inf',
    'é',
    '日本',
    '😀',
    '\u0085',
    '\u00a0',
    '\u2028',
    '\u001b',
    '\ufeff',
  ],
];

function randomValue(random, depth = 0) {
  const text = () => random.several(4, () => random.pick(PIECES)).join('');
  const kind = depth === 0 ? 5 + random.below(2) : random.below(depth > 3 ? 5 : 7);
  if (kind < 3) return text();
  if (kind === 3) return random.pick([0, -1, 7, 0.5, 1e21, 1.5e-9, 123456789]);
  if (kind === 4) return random.pick([true, false, null]);
  const items = random.several(4, () => randomValue(random, depth + 1));
  return kind === 5 ? items : Object.fromEntries(items.map((item) => [text(), item]));
}

function read(name, text) {
  return parseContent(name, decode(text), DEFAULT_LIMITS);
}

function mutate(random, text) {
  const at = random.below(text.length);
  return text.slice(0, at) + (random.chance(0.7) ? random.pick(PIECES) : '') + text.slice(at + random.below(3));
}

test('JSON is accepted, refused and read exactly as JSON.parse does', () => {
  const random = seeded(1);
  const outcomes = new Set();
  for (let round = 0; round < rounds(1200); round++) {
    const valid = JSON.stringify(randomValue(random), undefined, random.pick([0, 2, '\t']));
    const text = ` ${random.chance(0.7) ? mutate(random, valid) : valid}`;
    const { roots, problems } = read('a.json', text);
    const isStrict = roots.length === 1 && problems.every(({ code }) => code !== 'nonstandard-json');
    let expected;
    try {
      expected = { value: JSON.parse(text) };
    } catch {
      expected = undefined;
    }
    outcomes.add(isStrict);
    expect(isStrict ? { value: toPlain(roots[0], 'round') } : undefined, text).toEqual(expected);
  }
  expect(outcomes.size).toBe(2);
});

test('JSON positions are those of jsonc-parser', () => {
  const random = seeded(2);
  for (let round = 0; round < rounds(100); round++) {
    const value = { a: randomValue(random), b: [randomValue(random, 1), { c: randomValue(random, 1) }] };
    if (round % 20 === 0) value.b.unshift({ '}': ']' });
    const text = `// "[\n${JSON.stringify(value, undefined, random.below(3))}`.replace(
      /(?<=[^,[{\n])\n(?= *[\]}])|(?<=,)\n/g,
      (_, at, whole) =>
        whole[at - 1] === ',' ? random.pick(['\n', '/* "} */', '// ]\n']) : random.pick(['\n', ',\n']),
    );
    const sourceMap = new SourceMap('a.json', decode(text), DEFAULT_LIMITS);
    const visit = (node, tokens) => {
      if (tokens.length > 0)
        expect(sourceMap.getSpan(tokens), text).toMatchObject({ start: node.offset, end: node.offset + node.length });
      (node.children ?? [])
        .slice(0, 4)
        .forEach((child, at) =>
          child.type === 'property'
            ? visit(child.children[1], [...tokens, child.children[0].value])
            : visit(child, [...tokens, String(at)]),
        );
    };
    visit(parseTree(text), []);
  }
});

test('YAML is read as both libraries read it, wherever they agree', () => {
  const random = seeded(3);
  let compared = 0;
  for (let round = 0; round < rounds(800); round++) {
    const shared = randomValue(random);
    const style = {
      collectionStyle: random.pick(['any', 'flow']),
      defaultStringType: random.pick(['PLAIN', 'QUOTE_SINGLE', 'BLOCK_FOLDED']),
    };
    const valid = YAML.stringify(
      { first: shared, second: [shared, randomValue(random)] },
      { ...style, defaultKeyType: 'QUOTE_DOUBLE', lineWidth: 30 },
    );
    const text = random.chance(0.5) ? mutate(random, valid) : valid;
    const { roots } = read('a.yaml', text);
    let agreed;
    try {
      const document = YAML.parseDocument(text, { merge: true, stringKeys: true, logLevel: 'error' });
      const one = JSON.stringify(document.toJS());
      agreed =
        document.errors.length + document.warnings.length === 0 && one === JSON.stringify(load(text)) ? one : undefined;
    } catch {
      agreed = undefined;
    }
    if (agreed === undefined || agreed === 'null') continue;
    compared++;
    expect(
      roots.map((root) => JSON.stringify(toPlain(root, 'round'))),
      text,
    ).toEqual([agreed]);
  }
  expect(compared).toBeGreaterThan(rounds(400));
});

const inOrder = (value) =>
  value instanceof Map ? { members: Array.from(value, inOrder) } : Array.isArray(value) ? value.map(inOrder) : value;

/** Asking for positions switches the shortcut off. */
const withPositions = (text, limits) => parseYaml(text, limits, new Map());

function outcome(parse, text) {
  try {
    const parsed = parse(text, DEFAULT_LIMITS);
    return { ...parsed, roots: parsed.roots.map(inOrder) };
  } catch (error) {
    return error.problem;
  }
}

test('the shortcut for block YAML reads and refuses exactly what the full parser does', () => {
  const random = seeded(6);
  const starts = [
    'a:',
    'b: ',
    'c d: ',
    '"e": ',
    "'f':  ",
    '- ',
    '- ',
    '-',
    '- - ',
    '- g: ',
    '',
    '',
    '# h',
    '---',
    '/i/{j}: ',
  ];
  const values = [
    '',
    '',
    '',
    'x',
    'x y ',
    '1',
    '-1',
    'a:b',
    'a#b',
    'a #b',
    '|',
    '|-',
    '>',
    '>- ',
    '|+',
    '>+',
    '|2-',
    '|1',
    '`x`',
    '- x',
    '? x',
    ': x',
    "'q'",
    "'q",
    "q'",
    "'q''r'",
    '"q\\n"',
    '"q',
    'q"',
    '[]',
    '{}',
    '[a, {b: 1}] # c',
    '[a,',
    'x:',
    '\t',
  ];
  const lineByLine = () => {
    let indent = 0;
    const line = () =>
      ' '.repeat((indent = Math.max(0, indent + random.pick([0, 0, 0, 2, 2, 1, -2, -2, -1])))) +
      random.pick(starts) +
      random.pick(values);
    return (
      ['k:', ...random.several(4, line)].join(random.pick(['\n', '\n', '\n\n', '\r\n'])) +
      random.pick(['', '\n', '\n ', '\n    '])
    );
  };
  const written = () =>
    YAML.stringify({ k: randomValue(random) }, { lineWidth: 20, minContentWidth: 0, indentSeq: random.chance(0.5) });
  let taken = 0;
  for (let round = 0; round < rounds(4000); round++) {
    const sound = round % 4 === 0 ? written() : lineByLine();
    const text = random.chance(0.3) ? mutate(random, sound).toWellFormed() : sound;
    expect(outcome(parseYaml, text), JSON.stringify(text)).toEqual(outcome(withPositions, text));
    if (parseBlockYaml(text, 9, () => undefined) !== undefined) taken++;
  }
  expect(taken).toBeGreaterThan(rounds(800));
});

test('a list on one line is read and refused as by the full parser', () => {
  const random = seeded(7);
  const items = ['a', 'a.b/c-d', '_', '1', '1.0', '01', '0x1F', '1e3', 'null', 'True', '"a, b"', '""', "'a]'", `'"'`];
  const item = () => random.pick(['', '', ' ']) + random.pick(items) + random.pick(['', '', ' ']);
  let lists = 0;
  for (let round = 0; round < rounds(1200); round++) {
    const sound = `[${random.several(4, item).join(',')}${random.pick(['', '', ',', ' '])}]`;
    const text = `k: ${random.chance(0.5) ? mutate(random, sound).toWellFormed() : sound}\n`;
    const read = outcome(parseYaml, text);
    expect(read, JSON.stringify(text)).toEqual(outcome(withPositions, text));
    if (Array.isArray(read.roots?.[0].members?.[0][1])) lists++;
  }
  expect(lists).toBeGreaterThan(rounds(600));
});

test('what we write is read back the same, by YAML 1.1 and 1.2 and by JSON.parse', () => {
  const random = seeded(4);
  for (let round = 0; round < rounds(600); round++) {
    const value = randomValue(random);
    const text = writeYaml(fromPlain(value, 20));
    expect(YAML.parse(text), text).toEqual(value);
    expect(YAML.parse(text, { version: '1.1' }), text).toEqual(value);
    expect(load(text, { schema: YAML11_SCHEMA }), text).toEqual(value);
    expect(JSON.parse(writeJson(fromPlain(value, 20)))).toEqual(value);
  }
});

test('URIs resolve as fast-uri resolves them', () => {
  const random = seeded(5);
  const path = () =>
    random.several(4, () => random.pick(['a', 'b.json', '.', '..', '..c', 'd;e', '%7E', '%C3%A9'])).join('/');
  for (let round = 0; round < rounds(600); round++) {
    const base = `https://host.test/${random.pick(['', 'x', 'x/y/', 'x/y/z.json?q'])}`;
    const reference =
      random.pick(['', '', '/', '//Other.test/', 'HTTP://Other.test:80/']) +
      path().replaceAll('%7E', 'f%7E') +
      random.pick(['', '', '?v=1']);
    expect(resolveUri(reference, base), `${reference} against ${base}`).toBe(
      fastUri.normalize(fastUri.resolve(base, reference)),
    );
  }
});
