// The built command on hostile input, with a small heap. A hang ends at the timeout, and fails.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { FUZZ } from '../support/random.js';
import { BOOKS, openapi, STRING, to } from '../support/schemas.js';

/** More links than Node's stack has frames. */
const LONG = FUZZ ? 30_000 : 15_000;
const DENSE = FUZZ ? 250 : 120;
const capped = (folder, line) =>
  folder.spawn(process.execPath, ['--max-old-space-size=400', BUILT_CLI, ...line.split(' ')], { timeout: 60_000 });
const inShell = (folder, script) =>
  folder.spawn('bash', ['-c', `run() { "${process.execPath}" "${BUILT_CLI}" "$@"; }; ${script}`]);
const definitions = (count, create) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`d${at}`, create(at, `#/$defs/d${at + 1}`)]));
const chain = (create, last = STRING) => ({
  'a.json': to('#/$defs/d0', { $defs: { ...definitions(LONG, (_, next) => create(next)), [`d${LONG}`]: last } }),
});

describe('past a limit comes limit-exceeded', () => {
  const bomb = Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]`).join(
    '\n',
  );

  test.each([
    ['deep JSON', { 'a.json': `{"$ref": "#", "a": ${'['.repeat(200_000)}` }, 'check', 'nesting'],
    ['deep YAML', { 'a.yaml': `$ref: b\na: ${'['.repeat(200_000)}` }, 'check', 'nesting'],
    ['an alias bomb', { 'a.yaml': `$ref: b\na0: &a0 x\n${bomb}` }, 'check', 'aliasGrowth'],
    [
      'a large file',
      { 'a.json': { $ref: '#', title: 'x'.repeat(2000) }, '.schema-ref.yaml': 'limits: { fileSize: 1000 }' },
      'check',
      'fileSize',
    ],
    ['a chain that would nest too deeply', chain((next) => ({ items: to(next) })), 'inline a.json', 'nesting'],
    [
      'doubling',
      {
        'a.json': to('#/$defs/d0', {
          $defs: { ...definitions(60, (_, next) => ({ items: to(next), not: to(next) })), d60: STRING },
        }),
      },
      'inline a.json',
      'inlinedSize',
    ],
    [
      'doubling includes',
      {
        'a.json': openapi({ 'x-a': to('b.json#/d0') }),
        'b.json': Object.fromEntries(
          Array.from({ length: 61 }, (_, at) => [`d${at}`, at < 60 ? Array(2).fill(to(`#/d${at + 1}`)) : 1]),
        ),
      },
      'bundle a.json',
      'inlinedSize',
    ],
    [
      'many findings',
      { 'a.json': { anyOf: Array.from({ length: 600 }, (_, at) => to(`gone${at}`)) } },
      'check',
      'findingsShown',
    ],
  ])('%s', (_, files, line, limit) => {
    expect(capped(project(files), line)).toMatchObject({
      exit: 1,
      text: expect.stringMatching(new RegExp(`limit-exceeded[^]*limits\\.${limit}`)),
    });
  });
});

test.each(['a.json', 'a.yaml'])('%s at the highest nesting that can be configured goes through everything', (name) => {
  const folder = project({
    [name]: `${'{"items": '.repeat(990)}{"$ref": "b.json"}${'}'.repeat(990)}`,
    'b.json': STRING,
    '.schema-ref.yaml': 'limits: { nesting: 1000 }',
  })
    .init()
    .stage();
  for (const line of ['check --staged --rule unused-definition=warn', `bundle ${name} --prune`, `inline ${name}`]) {
    expect(capped(folder, line)).toMatchObject({ exit: 0, err: '' });
  }
});

test('a long chain is checked, bundled and inlined', () => {
  const folder = project(chain((next) => to(next)));
  expect(capped(folder, 'check --rule unused-definition=error').exit).toBe(0);
  for (const line of ['bundle a.json --prune', 'graph a.json', 'mv a.json b.json --dry-run'])
    expect(capped(folder, line).exit, line).toBe(0);
  expect(JSON.parse(capped(folder, 'inline a.json').out)).toEqual(STRING);
});

test('a long loop and a dense cycle are one finding each', () => {
  const dense = definitions(DENSE, () => ({
    items: { anyOf: Array.from({ length: DENSE }, (_, at) => to(`#/$defs/d${at}`)) },
  }));
  const folder = project({
    ...chain((next) => to(next), to('#/$defs/d0')),
    'b.json': to('#/$defs/d0', { $defs: dense }),
  });
  expect(JSON.parse(capped(folder, 'check --format json').out).diagnostics.map(({ code }) => code)).toEqual([
    'ref-loop',
    'recursive-ref',
  ]);
  expect(capped(folder, 'inline b.json --recursion keep').exit).toBe(0);
  expect(capped(folder, 'inline b.json --recursion cut').text).toContain('limit-exceeded');
});

test('link loops, pipes and binary files', () => {
  const folder = project({
    'a.json': { anyOf: ['loop.json', 'pipe.json', 'up/up/b.png'].map((name) => to(name)) },
    'b.png': Buffer.alloc(9),
    'c.json': Buffer.alloc(9),
  });
  folder.link('loop.json', 'loop.json').link('up', '.');
  execFileSync('mkfifo', [folder.path('pipe.json')]);
  expect(JSON.parse(capped(folder, 'check --format json').out).diagnostics.map(({ code }) => code)).toEqual([
    'unresolved-document',
    'unresolved-document',
    'parse-error',
  ]);
});

test.each([
  'check',
  'check --format json',
  'check --format github',
  'check --format markdown',
  'check --format sarif',
  'graph',
  'bundle b.json',
  'bundle b.json --format yaml',
  'resolve b.json',
])('%s prints no control character from a file', (line) => {
  const nasty = '\u001b[2J\u009b\u0007';
  const folder = project({
    [`${nasty}.json`]: `{"title": "\u009b", "$ref": ${JSON.stringify(nasty)}}`,
    'a.yaml': `$ref: "#/x\u001b`,
    'b.json': { [nasty]: nasty },
  });
  const { text } = capped(folder, line);
  expect(text.length).toBeGreaterThan(20);
  expect([...nasty.replace('[2J', '')].filter((character) => text.includes(character))).toEqual([]);
});

describe('writing', () => {
  const large = { 'a.json': { enum: Array.from({ length: 100_000 }, (_, at) => at) } };

  test('a closed pipe ends quietly', () => {
    expect(inShell(project(large), 'run bundle a.json | head -c 1; exit ${PIPESTATUS[0]}')).toMatchObject({
      exit: 0,
      out: '{',
      err: '',
    });
  });

  test('a write that runs out of room leaves the old file and nothing else', () => {
    const folder = project({ ...large, 'out.json': 'earlier' });
    const before = folder.snapshot();
    expect(inShell(folder, 'ulimit -f 8; run bundle a.json -o out.json')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('Nothing was changed'),
    });
    expect(folder.snapshot()).toEqual(before);
  });

  test('a kill in mid-write leaves the old file', () => {
    const dying = `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const write = fs.writeFileSync;
      fs.writeFileSync = (file, text) => { write(file, text.slice(0, 100)); process.kill(process.pid, 'SIGKILL'); };
      syncBuiltinESMExports();`;
    const folder = project({ ...large, 'out.json': 'earlier', 'dying.mjs': dying });
    expect(
      folder.spawn(process.execPath, ['--import', './dying.mjs', BUILT_CLI, 'bundle', 'a.json', '-o', 'out.json']).exit,
    ).toBe(null);
    expect(folder.read('out.json')).toBe('earlier');
  });

  test.skipIf(!fs.existsSync('/dev/full'))('a full standard output is an error', () => {
    expect(inShell(project(BOOKS), 'run bundle book.json > /dev/full')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('ENOSPC'),
    });
  });
});

test('a discriminator that includes what is around it does not keep the verifier going round', () => {
  const schema = { type: 'object', discriminator: to('#/paths/~1a/get', { description: '' }) };
  const folder = project({ 'a.json': openapi({ paths: { '/a': { get: { 'x-body': schema } } } }) });
  expect(capped(folder, 'bundle a.json')).toMatchObject({ exit: 0, out: expect.stringContaining('discriminator') });
});
