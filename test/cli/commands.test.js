import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import YAML from 'yaml';
import { BUILT_CLI, CHECKOUT, Project, project } from '../support/project.js';
import { BOOKS, D7, STRING, to, TREE } from '../support/schemas.js';

const ESCAPE = '\u001b';
const MISTYPED = {
  ...BOOKS,
  'book.json': { properties: { isbn: to('tpyes.json#/$defs/isbn') }, not: to('gone.json') },
};

describe('check', () => {
  test('the report for people', async () => {
    expect((await project(MISTYPED).run('check')).out).toBe(`book.json
  book.json:4:15  error  unresolved-document
    "tpyes.json#/$defs/isbn" does not resolve: there is no file tpyes.json.
    4 │ "$ref": "tpyes.json#/$defs/isbn"
      │         ^^^^^^^^^^^^^^^^^^^^^^^^
    tried: file tpyes.json: no such file
    did you mean: types.json#/$defs/isbn

  book.json:8:13  error  unresolved-document
    "gone.json" does not resolve: there is no file gone.json.
    8 │ "$ref": "gone.json"
      │         ^^^^^^^^^^^
    tried: file gone.json: no such file
    next: Correct the path, or add the file.

✗ 2 errors (2 references in 1 file). "schema-ref check --fix" can fix 1.
`);
  });

  test('colour only on a terminal', async () => {
    const folder = project(MISTYPED);
    expect((await folder.run('check', { color: true })).out).toContain(`${ESCAPE}[31m`);
    expect(
      folder.spawn(process.execPath, [BUILT_CLI, 'check'], { env: { ...process.env, CI: '1', NO_COLOR: '' } }).text,
    ).not.toContain(ESCAPE);
  });

  test('progress only on a terminal, and only in a long run', async () => {
    const folder = project(BOOKS);
    expect((await folder.run('check', { isInteractive: true })).err).toBe('');
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    expect((await folder.run('check', { isInteractive: true })).err).toContain('Reading file 1 of 2');
    expect((await folder.run('check')).err).toBe('');
  });

  test('from a subfolder, people see paths from there and programs from the root', async () => {
    const folder = project({ 'a/x.json': to('gone.json'), 'b/y.json': {} })
      .init()
      .in('b');
    expect((await folder.run('check')).out).toContain('../a/x.json:2:11');
    expect(await folder.findings()).toMatchObject([{ file: 'a/x.json' }]);
  });

  test('a folder with a config of its own can be named from outside', async () => {
    const folder = project({ 'sub/a.json': TREE, 'sub/.schema-ref.yaml': 'rules: { recursive-ref: off }' });
    expect(await folder.codes('sub')).toEqual([]);
    expect((await folder.run('check')).err).toContain('--config sub/.schema-ref.yaml');
  });

  test('says so when there is nothing to check', async () => {
    expect(await project({ 'a.json': {} }).run('check')).toMatchObject({
      exit: 0,
      out: expect.stringContaining('nothing to check'),
    });
  });

  test('--watch checks again after a change, also in a new folder', async () => {
    const folder = project(BOOKS);
    const child = spawn(process.execPath, [BUILT_CLI, 'check', '--watch'], { cwd: folder.root });
    onTestFinished(() => child.kill());
    let text = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk));
    const after = async (change, expected) => {
      change();
      while (!text.includes(expected) || !text.includes('Watching'))
        await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
      expect(text).toContain(expected);
      text = '';
    };
    await after(() => undefined, 'No problems');
    await after(() => folder.write({ 'new/deep/a.json': to('gone.json') }), 'unresolved-document');
    await after(() => folder.write({ '.schema-ref.yaml': 'mapp: 1' }), 'Unknown key');
    await after(() => folder.write({ '.schema-ref.yaml': 'exclude: [new]' }), 'No problems');
  });
});

test.each([
  ['check nothing.json', {}, /nothing\.json does not exist/],
  ['check docs', { 'docs/a.md': '' }, /holds no JSON or YAML/],
  ['check --config none.yaml', {}, /does not exist/],
  ['check --map nonsense', {}, /PREFIX=PATH/],
  ['check --map urn:x:=nowhere', {}, /"nowhere".* does not exist/],
  ['check --dialect draft7', {}, /Did you mean "draft-07"/],
  ['check --dialect https://x.test/meta', {}, /Unknown dialect/],
  ['check --rule recursive=off', {}, /Did you mean "recursive-ref"/],
  ['check --only-new', {}, /--staged or --since/],
  ['check --staged --fix', {}, /cannot be used with/],
  ['check --formt json', {}, /Did you mean --format/],
  ['chek', {}, /Did you mean check/],
  ['', {}, /Usage:/],
  ['bundle nothing.json', {}, /does not exist/],
  ['bundle .', {}, /not a file/],
  ['build', {}, /no outputs/],
  [
    'check',
    { '.schema-ref.yaml': 'map: {}\nexlude: []\n' },
    /\.schema-ref\.yaml:2:1: Unknown key "exlude"\.\n {2}Did you mean "exclude"/,
  ],
  ['check', { '.schema-ref.yaml': 'rules:\n  recursive-ref: false\n' }, /:2:18: .*one of: error, warn, off/],
  ['check', { '.schema-ref.yaml': 'include: a\n' }, /must be a list/],
  ['check', { '.schema-ref.yaml': 'include: [schemsa/**]\n' }, /:1:11: .*matches no/],
  ['check', { '.schema-ref.yaml': 'include: ["*.yaml"]\n' }, /matches no/],
  ['check', { '.schema-ref.yaml': 'searchPath: [none]\n' }, /:1:14: .*does not exist/],
  ['check', { '.schema-ref.yaml': 'map: [\n' }, /Invalid YAML/],
  ['check', { '.schema-ref.yaml': 'version: 2\n' }, /"version"/],
  ['check', { '.schema-ref.yaml': '', '.schema-ref.json': {} }, /two configs/],
  ['check', { 'package.json': { name: 'a', 'schema-ref': { maps: {} } } }, /package\.json:4:5: Unknown key/],
])('"%s" with %j exits with 2 and says why', async (line, files, message) => {
  const { exit, err } = await project({ ...BOOKS, ...files }).run(line);
  expect([exit, err]).toEqual([2, expect.stringMatching(message)]);
  expect(err).not.toMatch(/^\s+at /m);
});

test('--version is that of the package, and every command has help with examples', async () => {
  const folder = project();
  expect((await folder.run('--version')).out).toBe(`${new Project(CHECKOUT).json('package.json').version}\n`);
  for (const command of [
    '',
    'check',
    'bundle',
    'inline',
    'build',
    'pre-commit',
    'resolve',
    'init',
    'graph',
    'mv',
    'vendor',
  ]) {
    expect(await folder.run(`${command} --help`)).toMatchObject({
      exit: 0,
      out: expect.stringContaining(`Examples:\n  schema-ref ${command}`),
    });
  }
});

test.each([
  ['book.json', 'out.json', 0],
  ['book.json', 'out.yaml', 0],
  ['book.json', '-', 0],
  ['book.json', '--prune', 0],
  ['book.json', 'types.json', 2],
  ['gone.json', 'out.json', 2],
  ['--help', 'out.json', 0],
])('bundle %s -o %s, which may skip the parser of flags, does as --output does', async (entry, output, exit) => {
  const runs = ['-o', '--output'].map(async (flag) => {
    const folder = project(BOOKS);
    return { ...(await folder.run(`bundle ${entry} ${flag} ${output}`)), files: folder.snapshot() };
  });
  const [short, long] = await Promise.all(runs);
  expect(short).toEqual({ ...long, exit });
});

describe('resolve', () => {
  const files = {
    's/a.json': { $id: 'https://x.test/a', $defs: { inner: { $id: 'deep/inner', ...STRING } } },
    ...BOOKS,
  };

  test('gives the target and the base in force there', async () => {
    expect(
      await project(files).output('resolve a#/$defs/inner --base https://x.test/other --format json'),
    ).toMatchObject({
      uri: 'https://x.test/a#/$defs/inner',
      base: 'https://x.test/deep/inner',
      file: 's/a.json',
      line: 4,
      column: 14,
      value: files['s/a.json'].$defs.inner,
    });
  });

  test('starts from the working directory, or from a file', async () => {
    expect(
      await project(files).in('s').output('resolve ../types.json#/$defs/isbn --format json --resolve ..'),
    ).toMatchObject({ value: STRING });
    expect(await project(files).output('resolve #/$defs/isbn --base types.json --format json')).toMatchObject({
      file: 'types.json',
      value: STRING,
    });
    expect(await project().output(`resolve ${D7}/definitions/simpleTypes --format json`)).toMatchObject({
      file: null,
      value: { enum: expect.any(Array) },
    });
  });

  test('says what was tried', async () => {
    const result = await project(files).run('resolve https://x.test/b --map https://x.test/=s');
    expect(result).toMatchObject({
      exit: 1,
      err: expect.stringMatching(/tried: map s\/b: no such file, nor with \.json[^]*tried: id https:\/\/x\.test\/b/),
    });
  });
});

describe('init', () => {
  test('infers the map, allows the recursion that is there, and says what check finds', async () => {
    const folder = project({
      's/a.json': { $id: 'https://x.test/v1/a', anyOf: [to('sub/b'), to('gone')] },
      's/sub/b.json': TREE,
    }).init();
    const { exit, out } = await folder.run('init --husky --workflow');
    expect([exit, out]).toEqual([
      0,
      expect.stringMatching(/allows the 1 recursive cycle[^]*now finds 1 error[^]*1 unresolved-document\n/),
    ]);
    expect(YAML.parse(folder.read('.schema-ref.yaml'))).toEqual({
      version: 1,
      map: { 'https://x.test/v1/': 's/' },
      onlyNew: true,
      overrides: [{ files: 's/sub/b.json', rules: { 'recursive-ref': 'off' } }],
    });
    expect(folder.read('.husky/pre-commit')).toBe('schema-ref pre-commit\n');
    expect(YAML.parse(folder.read('.github/workflows/schema-ref.yml')).jobs['schema-ref'].steps[1]).toEqual({
      uses: 'org/schema-ref-action@v1',
    });
  });

  test('writes down the flags that it was given', async () => {
    const folder = project({ 'a.json': to('b.json'), 'lib/b.json': STRING });
    await folder.run('init --dialect draft-07 --search-path lib');
    expect(YAML.parse(folder.read('.schema-ref.yaml'))).toEqual({
      version: 1,
      dialect: 'draft-07',
      searchPath: ['lib'],
    });
  });

  test('overwrites nothing', async () => {
    const files = {
      '.schema-ref.yml': 'exclude: []',
      '.husky/pre-commit': 'npm test',
      '.github/workflows/schema-ref.yml': 'mine',
    };
    const folder = project(files);
    await folder.run('init --husky --workflow');
    await folder.run('init --husky');
    expect(folder.snapshot()).toEqual({ ...files, '.husky/pre-commit': 'npm test\nschema-ref pre-commit\n' });
  });
});

describe('graph', () => {
  const files = {
    'a.json': { items: to('b.json') },
    'b.json': { items: to('a.json'), not: to('c.json') },
    'c.json': to('"gone".json'),
    'd.json': to('c.json'),
  };

  test('marks cycles and dangling edges', async () => {
    const folder = project(files);
    const { edges } = await folder.output('graph a.json --format json');
    expect(edges.map(({ from, to: target, cyclic, dangling }) => [from, target, cyclic, dangling])).toEqual([
      ['a.json', 'b.json', true, false],
      ['b.json', 'a.json', true, false],
      ['b.json', 'c.json', false, false],
      ['c.json', '"gone".json', false, true],
    ]);
    expect((await folder.run('graph d.json')).out).toContain(
      'n0["#34;gone#34;.json"]:::missing\n  n1["c.json"]\n  n2["d.json"]\n  n1 -.->|dangling| n0\n  n2 --> n1\n',
    );
    expect((await folder.run('graph --format dot')).out).toContain('"a.json" -> "b.json" [label=cycle');
  });

  test('--dependents says what a change can break', async () => {
    expect((await project(files).output('graph b.json --dependents --format json')).nodes.map(({ id }) => id)).toEqual([
      'a.json',
      'b.json',
    ]);
  });
});
