import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, STRING, to, TREE } from '../support/schemas.js';

const OLD_FAULT = {
  'old.json': { title: 'An old fault, in a file that is long enough for git to follow', anyOf: [to('gone.json')] },
};

describe.each(['--staged', '--since HEAD'])('check %s', (flag) => {
  const base = (more = {}) => project().commit({ ...BOOKS, ...OLD_FAULT, ...more });

  test.each([
    ['a deleted file', {}, (folder) => folder.delete('types.json'), { file: 'types.json', change: 'deleted' }],
    [
      'a renamed file',
      {},
      (folder) => folder.git('mv', 'types.json', 'kinds.json'),
      { file: 'types.json', change: 'renamed', to: 'kinds.json' },
    ],
    [
      'a removed definition',
      {},
      (folder) => folder.write({ 'types.json': {} }),
      { file: 'types.json', change: 'modified' },
    ],
    [
      'a changed id',
      { 'book.json': to('urn:x:t'), 't.json': { $id: 'urn:x:t' } },
      (folder) => folder.write({ 't.json': { $id: 'urn:x:u' }, 'a.json': {} }),
      { file: 't.json' },
    ],
    [
      'a changed map',
      { 'book.json': to('urn:x:types'), '.schema-ref.yaml': 'map: { "urn:x:": . }' },
      (folder) => folder.write({ '.schema-ref.yaml': '' }),
      { file: '.schema-ref.yaml' },
    ],
    [
      'a deleted text',
      { 'book.json': { description: to('a.md') }, 'a.md': 'Hello' },
      (folder) => folder.delete('a.md'),
      { file: 'a.md' },
    ],
    [
      'a closed cycle',
      {},
      (folder) => folder.write({ 'types.json': { $defs: { isbn: to('book.json') } } }),
      { file: 'types.json' },
    ],
  ])('%s breaks an untouched file, and is named as the cause', async (_, files, change, cause) => {
    const folder = base(files);
    expect(await folder.findings(flag)).toEqual([]);
    change(folder);
    expect(await folder.stage().findings(flag)).toMatchObject([{ file: 'book.json', cause }]);
  });

  test('an old problem counts in a changed file, unless only new ones do', async () => {
    const folder = base();
    folder.git('mv', 'old.json', 'moved.json');
    folder.stage({ 'moved.json': { ...OLD_FAULT['old.json'], anyOf: [true, to('gone.json')] } });
    expect(await folder.findings(flag)).toMatchObject([{ file: 'moved.json' }]);
    expect(await folder.findings(`${flag} --only-new`)).toEqual([]);
  });

  test('a second copy of an old fault is new', async () => {
    const folder = base().stage({ 'old.json': { ...OLD_FAULT['old.json'], not: to('gone.json') } });
    expect(await folder.findings(`${flag} --only-new`)).toMatchObject([{ pointer: '/not/$ref' }]);
  });

  test('an old cycle stays old when one of its files is renamed', async () => {
    const folder = base({ 'a.json': { items: to('b.json') }, 'b.json': { items: to('a.json') } });
    await folder.run('mv b.json c.json');
    expect(await folder.stage().findings(`${flag} --only-new`)).toEqual([]);
  });

  test('a warning that the config turns into an error is new', async () => {
    const folder = base({ '.schema-ref.yaml': 'rules: { unresolved-document: warn }' }).stage({
      '.schema-ref.yaml': '',
    });
    expect(await folder.findings(flag)).toMatchObject([{ file: 'old.json', severity: 'error' }]);
  });

  test('a deleted path stands for its dependents', async () => {
    expect(await base().delete('types.json').stage().findings(`${flag} types.json`)).toMatchObject([
      { file: 'book.json' },
    ]);
  });

  test('a commit may repair a broken config', async () => {
    expect(
      await base({ '.schema-ref.yaml': 'mapp: {}' }).stage({ '.schema-ref.yaml': 'map: {}' }).findings(flag),
    ).toEqual([]);
  });

  test('ignored folders that the config names are read from disk', async () => {
    const folder = project({
      '.gitignore': 'node_modules\n',
      'node_modules/lib/a.json': { $id: 'urn:lib:a' },
      'node_modules/more/b.json': STRING,
    }).commit();
    folder.stage({
      '.schema-ref.yaml': 'resolve: [node_modules/lib]\nmap: { "urn:more:": node_modules/more }',
      'a.json': { anyOf: [to('urn:lib:a'), to('urn:more:b')] },
    });
    expect(await folder.findings(flag)).toEqual([]);
  });

  test('submodules are read from disk, and moving one is a change', async () => {
    const library = project().commit({
      'lib.json': { $id: 'urn:lib:a', $defs: { s: STRING } },
      'own-fault.json': to('gone.json'),
    });
    const folder = project().commit();
    folder.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.root, 'lib');
    folder.stage({ 'a.json': { anyOf: [to('urn:lib:a'), to('lib/lib.json#/$defs/s')] } });
    expect(await folder.findings(flag)).toEqual([]);
    folder
      .commit()
      .in('lib')
      .commit({ 'lib.json': { $id: 'urn:lib:a' } });
    expect(await folder.stage().codes(flag)).toEqual(['unresolved-pointer']);
  });
});

describe('check --staged', () => {
  test('reads the config from the index', async () => {
    const folder = project()
      .init()
      .stage({ 'a.json': TREE })
      .write({ '.schema-ref.yaml': 'rules: { recursive-ref: off }' });
    expect(await folder.codes('--staged')).toEqual(['recursive-ref']);
    expect(await folder.stage().write({ '.schema-ref.yaml': '[' }).codes('--staged')).toEqual([]);
  });

  test('a target that is only announced with add -N is not staged', async () => {
    const folder = project(BOOKS).init();
    folder.git('add', 'book.json');
    folder.git('add', '-N', 'types.json');
    expect(await folder.findings('--staged')).toMatchObject([
      { code: 'unresolved-document', hint: 'Run: git add types.json' },
    ]);
  });

  test('a target with an id that is not staged says so too', async () => {
    const folder = project()
      .init()
      .stage({ 'a.json': to('urn:x:b') })
      .write({ 'lib/other.json': { $id: 'urn:x:b' } });
    expect(await folder.findings('--staged')).toMatchObject([
      { code: 'unresolved-document', hint: 'Run: git add lib/other.json' },
    ]);
  });

  test('an ignored file or an unstaged link is no target', async () => {
    const folder = project({
      '.gitignore': 'local.json',
      'local.json': STRING,
      'a.json': { anyOf: [to('local.json'), to('alias/b.json')] },
      'lib/b.json': STRING,
    });
    expect(await folder.init().stage().link('alias', 'lib').codes('--staged --map urn:x:=.')).toEqual([
      'unresolved-document',
      'unresolved-document',
    ]);
  });

  test('says when the config is not staged', async () => {
    const folder = project()
      .init()
      .stage({ 'a.json': TREE })
      .write({ '.schema-ref.yaml': 'rules: { recursive-ref: off }' });
    expect((await folder.run('pre-commit')).err).toContain(
      '.schema-ref.yaml has unstaged changes, which this check ignores',
    );
  });

  test('follows the links that are staged', async () => {
    const folder = project({ 'a.json': to('alias/b.json'), 'lib/b.json': STRING })
      .init()
      .link('alias', 'lib')
      .stage();
    expect(await folder.delete('alias').codes('--staged')).toEqual([]);
  });
});

test('--since compares with the merge base, and sees untracked files', async () => {
  const folder = project().commit(BOOKS);
  folder.git('switch', '-qc', 'work');
  folder.git('switch', '-q', 'main');
  folder.commit({ 'types.json': { $defs: {} } }).git('switch', '-q', 'work');
  expect(await folder.codes('--since main')).toEqual([]);
  expect(await folder.write({ 'new.json': to('gone.json') }).codes('--since main')).toEqual(['unresolved-document']);
});

test('--since follows a rename that is not staged', async () => {
  const folder = project().commit(OLD_FAULT);
  fs.renameSync(folder.path('old.json'), folder.path('moved.json'));
  expect([await folder.codes('--since HEAD --only-new'), await folder.codes('--since HEAD')]).toEqual([
    [],
    ['unresolved-document'],
  ]);
  expect(folder.git('status', '--porcelain')).toContain('?? moved.json');
});

describe('the cache', () => {
  const warm = async () => {
    const folder = project().commit({ ...BOOKS, ...OLD_FAULT });
    await folder.stage({ 'types.json': { title: 'a', ...BOOKS['types.json'] } }).run('check --staged');
    return folder;
  };
  const cacheFiles = (folder) =>
    fs.readdirSync(folder.path('.git/schema-ref')).map((name) => `.git/schema-ref/${name}`);

  test('counts right after catching up with a commit that it has not seen', async () => {
    // The example's target is in the graph, though it is not among the files that are read.
    const folder = project().commit({ 'a.json': { examples: [to('sample.json')] }, 'sample.json': {} });
    await folder.run('pre-commit');
    folder.commit({ 'z.json': to('a.json') }).stage({ 'y.json': to('z.json') });
    expect(await folder.output('check --staged --format json')).toEqual(
      await folder.output('check --staged --format json --no-cache'),
    );
  });

  test('spares reading the blobs that did not change', async () => {
    const folder = await warm();
    const blob = folder.git('rev-parse', ':old.json');
    folder
      .delete(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`)
      .delete('old.json')
      .write({ 'new.json': to('book.json') })
      .git('add', 'new.json');
    expect((await folder.run('check --staged')).exit).toBe(0);
    expect((await folder.run('check --staged --no-cache')).exit).toBe(2);
  });

  test.each([
    ['cut short', (text) => text.slice(0, -20)],
    ['altered', (text) => text.replaceAll('isbn', 'nbsi').replace('gone', 'gene')],
    ['from another version', (text) => text.replace(/^schema-ref \S+/, 'schema-ref 0.0.1')],
    ['garbage', () => '\0\0\0'],
  ])('is ignored when %s', async (_, damage) => {
    const folder = await warm();
    for (const name of cacheFiles(folder)) folder.write({ [name]: damage(folder.read(name)) });
    expect(await folder.codes('--staged')).toEqual([]);
    expect(await folder.stage({ 'types.json': {} }).codes('--staged')).toEqual(['unresolved-pointer']);
  });

  test('is done without when it cannot be written', async () => {
    const folder = project().commit(BOOKS).write({ '.git/schema-ref': 'in the way' });
    expect(await folder.stage({ 'types.json': {} }).codes('--staged')).toEqual(['unresolved-pointer']);
  });

  test('is not written with --no-cache', async () => {
    const folder = project().init().stage(BOOKS);
    await folder.run('check --staged --no-cache');
    expect(folder.has('.git/schema-ref')).toBe(false);
  });

  test('does not hide a change of flags, or of a value that decides whether ids clash', async () => {
    const copies = {
      'x.json': { $id: 'urn:x:a', title: 'same' },
      'y.json': { $id: 'urn:x:a', title: 'same' },
      'user.json': to('urn:x:a'),
    };
    const folder = project()
      .init()
      .stage({ ...copies, 'tree.json': TREE });
    await folder.run('check --staged --allow-recursion');
    folder.commit().stage({ 'x.json': { $id: 'urn:x:a', title: 'differs' }, 'tree.json': { ...TREE, type: 'array' } });
    expect(await folder.codes('--staged --allow-recursion')).toEqual(['ambiguous-ref']);
    expect(await folder.codes('--staged')).toEqual(['ambiguous-ref', 'recursive-ref']);
  });
});

describe('exit 2, with the remedy', () => {
  test.each(['check --staged', 'check --since main', 'pre-commit'])('%s outside a repository', async (command) => {
    expect(await project(BOOKS).run(command)).toMatchObject({
      exit: 2,
      err: expect.stringContaining('inside a repository'),
    });
  });

  test.each(['nothing', '--output=x'])('the unknown revision %s', async (revision) => {
    expect(await project().commit(BOOKS).run(`check --since=${revision}`)).toMatchObject({
      exit: 2,
      err: expect.stringContaining('git fetch'),
    });
  });

  test('a shallow clone with no merge base', async () => {
    const origin = project().commit(BOOKS);
    origin.git('branch', 'work');
    origin.commit({ 'a.json': {} }).git('switch', '-q', 'work');
    origin.commit({ 'b.json': {} });
    const clone = project();
    clone.git('clone', '-q', '--depth=1', '--no-single-branch', `file://${origin.root}`, '.');
    expect(await clone.run('check --since origin/main')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('--unshallow'),
    });
  });
});
