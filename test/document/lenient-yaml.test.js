// YAML that version 1.2 forbids is read as libyaml and js-yaml 4 read it.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import jsYaml4 from 'js-yaml-4';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { parseContent } from '../../src/document/parse/content.js';
import { decode } from '../../src/document/encoding.js';
import { toPlain } from '../../src/document/plain.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';

const PYTHON = ['python3', '/usr/bin/python3'].find(
  (python) => spawnSync(python, ['-c', 'import yaml; yaml.CBaseLoader']).status === 0,
);

/** Documents whose brackets and quotes go on at any indentation, among text that only looks like such. */
function randomDocument(random) {
  const lineBreak = () => `\n${' '.repeat(random.below(7))}`;
  const gap = () => random.pick(['', ' ', ' ', '\t', lineBreak(), lineBreak(), ` # it's [${lineBreak()}`]);
  const quoted = () =>
    random.pick([`"a \\" ]${lineBreak()}b"`, `'it''s${lineBreak()}\n${lineBreak()}{'`, `"a\\${lineBreak()}b"`, '"x"']);
  const flow = (depth) => {
    if (depth === 0 || random.chance(0.3))
      return random.pick([quoted(), 'a b', "it's", 'http://x', '-', `a${lineBreak()}b`]);
    const isMap = random.chance(0.5);
    const items = random.several(
      3,
      (at) => `${gap()}${isMap ? random.pick([`k${at}: `, `"k${at}":`]) : ''}${flow(depth - 1)}`,
    );
    return `${isMap ? '{' : '['}${items.join(',')}${gap()}${isMap ? '}' : ']'}`;
  };
  const block = (indent, depth) => {
    const isList = random.chance(0.3);
    const margin = ' '.repeat(indent);
    return Array.from({ length: 1 + random.below(3) }, (_, at) => {
      const value = random.pick([
        () => ` [${gap()}${flow(2)}${gap()}]${random.pick(['', '#c', ' # c'])}\n`,
        () => ` &a${at} {${gap()}k: ${flow(2)}${gap()}}\n`,
        () => ` ${quoted()}\n`,
        () => ` |\n${margin}  { "\n\n${margin}  [ '\n`,
        () => ` it's a\n${margin}  [plain "one\n`,
        () => (depth > 0 ? `\n${block(indent + 2, depth - 1)}` : ' x\n'),
      ])();
      return `${margin}${isList ? '-' : `k${at}:`}${value}`;
    }).join('');
  };
  return block(0, 2).replaceAll('\n', random.pick(['\n', '\n', '\r\n']));
}

function randomTexts() {
  const random = seeded(12);
  return Array.from({ length: rounds(600) }, () => randomDocument(random));
}

function expectSameAs(texts, readings) {
  let nonstandard = 0;
  texts.forEach((text, at) => {
    if (!readings[at]) return;
    const { roots, problems } = parseContent('a.yaml', decode(text), DEFAULT_LIMITS);
    expect(
      roots.map((root) => toPlain(root, 'round')),
      text,
    ).toEqual(readings[at]);
    nonstandard += problems.filter(({ code }) => code === 'nonstandard-yaml').length;
  });
  expect(nonstandard).toBeGreaterThan(texts.length / 5);
}

test('what js-yaml 4 reads, we read to the same value', () => {
  const texts = randomTexts();
  expectSameAs(
    texts,
    texts.map((text) => {
      try {
        return jsYaml4.loadAll(text);
      } catch {
        return undefined;
      }
    }),
  );
});

test.skipIf(!PYTHON)('what libyaml reads, we read to the same value (needs PyYAML)', () => {
  const texts = randomTexts();
  const options = { input: JSON.stringify(texts), maxBuffer: Infinity };
  expectSameAs(texts, JSON.parse(spawnSync(PYTHON, [path.join(import.meta.dirname, 'libyaml.py')], options).stdout));
});

describe('in such a file', () => {
  const text =
    'properties:\n  a:\n    example: {\n"x": [\n1]\n    }\n    items: {\n$ref: b.jsno\n    }\n$defs:\n  Code:\n    enum: [\n      1\n    ]\n';

  test('positions are those of the text as it is written', async () => {
    const findings = await project({ 'a.yaml': text }).findings('--rule nonstandard-yaml=warn');
    expect(findings).toMatchObject([
      { code: 'nonstandard-yaml', line: 4, column: 1 },
      { code: 'unresolved-document', line: 8, column: 7, endColumn: 13 },
    ]);
  });

  test('edits change only what they must', async () => {
    const folder = project({ 'a.yaml': text, 'b.json': {}, 'c.yaml': '$defs: {}\n' });
    expect((await folder.run('check --fix')).exit).toBe(0);
    expect((await folder.run('mv a.yaml#/$defs/Code c.yaml#/$defs/Code')).exit).toBe(0);
    expect(folder.read('a.yaml')).toBe(text.replace('jsno', 'json').replace(/Code:[^]*/, '{}\n'));
    expect(folder.read('c.yaml')).toBe(text.slice(text.indexOf('$defs')));
  });
});

test.each([
  ['a.json', '```json\n{"$ref":"#"}\n```\n', /Markdown code fence/, 1],
  ['a.yaml', '```yaml\n$ref: b\n```\n', /Markdown code fence/, 1],
  ['a.yaml', 'title: a\ntype:\u00a0array\nitems:\n  $ref: b\n', /no-break space/, 2],
  ['a.json', '{\n\u00a0"$ref": "#"}', /no-break space/, 2],
  ['a.json', '{"$ref": "#",\n"maximum": NaN}', /NaN is not a JSON number/, 2],
  ['a.yaml', '$ref: b\n{{- if .Values.x }}\nb: 1\n', /template/, 2],
])('what is left of %s as %j gets its cause named', async (name, content, message, line) => {
  expect(await project({ [name]: content }).findings()).toMatchObject([
    { code: 'parse-error', message: expect.stringMatching(message), line },
  ]);
});
