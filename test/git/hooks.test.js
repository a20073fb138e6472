// Real commits, through real husky and the real pre-commit framework, with the packed package.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { copyCheckoutTo, npm, packed } from '../support/package.js';
import { CHECKOUT, Project, project, remove, tempFolder } from '../support/project.js';
import { BOOKS, NUMBER, STRING, to, TREE } from '../support/schemas.js';

const OUTPUT = 'out/book.json';
const CONFIG = { '.schema-ref.yaml': `outputs:\n  - { entry: book.json, to: ${OUTPUT}, mode: inline }\n` };
const NUMERIC = { 'types.json': { $defs: { isbn: NUMBER } } };
const BROKEN = { 'types.json': { $defs: {} } };

const shared = new Project(tempFolder());
afterAll(() => remove(shared.root));

const typeIn = (text) => JSON.parse(text).properties.isbn.type;

function scenarios(setUp, environment) {
  const commit = (folder, ...args) =>
    folder.spawn('git', ['commit', '-m', 'change', ...args], { env: { ...process.env, ...environment() } });
  const succeed = (folder, ...args) => {
    const result = commit(folder, ...args);
    expect(result.exit, result.text).toBe(0);
    return result;
  };
  const started = (files = {}) => {
    const folder = setUp(project().init());
    succeed(folder.stage({ ...BOOKS, ...CONFIG, ...files }));
    return folder;
  };
  const committedType = (folder, output = OUTPUT) => typeIn(folder.git('show', `HEAD:${output}`));
  const status = (folder) => folder.git('status', '--porcelain');

  test('a first commit is refused, and then accepted with its output', () => {
    const folder = setUp(project().init()).stage({ ...BOOKS, ...CONFIG, ...BROKEN });
    expect(commit(folder)).toMatchObject({ exit: 1, text: expect.stringContaining('unresolved-pointer') });
    succeed(folder.stage(BOOKS));
    expect([committedType(folder), status(folder)]).toEqual(['string', '']);
  });

  test('of a partly staged file, only the staged part counts and the rest stays', () => {
    const folder = started().stage(NUMERIC).write(BROKEN);
    succeed(folder);
    expect([committedType(folder), folder.json('types.json'), folder.git('stash', 'list')]).toEqual([
      'number',
      BROKEN['types.json'],
      '',
    ]);
    expect(commit(folder.stage().write(BOOKS)).exit).toBe(1);
  });

  test('deletions and renames are refused while something needs the file', () => {
    const folder = started();
    folder.git('mv', 'types.json', 'kinds.json');
    expect(commit(folder)).toMatchObject({
      exit: 1,
      text: expect.stringContaining('did you mean: kinds.json#/$defs/isbn'),
    });
    folder.git('rm', '-qf', 'kinds.json');
    expect(commit(folder)).toMatchObject({ exit: 1, text: expect.stringContaining('types.json was deleted') });
  });

  test('a changed config is judged, and rebuilds the outputs', () => {
    const allowing = `${CONFIG['.schema-ref.yaml']}rules: { recursive-ref: off }\n`;
    const folder = started({ 'tree.json': TREE, '.schema-ref.yaml': allowing });
    expect(commit(folder.stage(CONFIG))).toMatchObject({
      exit: 1,
      text: expect.stringContaining('.schema-ref.yaml was changed'),
    });
    succeed(folder.stage({ '.schema-ref.yaml': allowing.replace('inline', 'bundle') }));
    expect(folder.git('show', `HEAD:${OUTPUT}`)).toContain('$defs');
  });

  test('commit -a, and --amend', () => {
    const folder = started();
    expect(commit(folder.write(BROKEN), '-a').exit).toBe(1);
    succeed(folder.write(NUMERIC), '-a');
    expect([committedType(folder), status(folder)]).toEqual(['number', '']);
    succeed(folder.stage(BOOKS), '--amend', '--allow-empty');
    expect([committedType(folder), status(folder), folder.git('rev-list', '--count', 'HEAD')]).toEqual([
      'string',
      '',
      '2',
    ]);
  });

  test('with a pathspec, the commit and the real index both end up right', () => {
    const folder = started()
      .stage({ 'other.json': to('gone.json') })
      .write(NUMERIC);
    succeed(folder, 'types.json');
    expect([committedType(folder), status(folder)]).toEqual(['number', 'A  other.json']);
  });

  test('an output that was edited by hand is never lost', () => {
    const folder = started()
      .stage(NUMERIC)
      .write({ [OUTPUT]: 'by hand', 'book.json': { title: 'unstaged', ...BOOKS['book.json'] } });
    const { exit, text } = commit(folder);
    expect([folder.read(OUTPUT), folder.json('book.json').title]).toEqual(['by hand', 'unstaged']);
    // The framework could not put the edit back, so there the hook stops instead.
    expect([exit, committedType(folder)], text).toEqual(environment().PRE_COMMIT_HOME ? [1, 'string'] : [0, 'number']);
  });

  test('nor under commit -a', () => {
    const folder = started().write({ ...NUMERIC, [OUTPUT]: 'by hand' });
    commit(folder, '-a');
    expect(folder.read(OUTPUT)).toBe('by hand');
    expect(folder.git('show', `HEAD:${OUTPUT}`)).not.toContain('by hand');
  });

  test('a linked worktree', () => {
    const tree = project().in('linked');
    started().git('worktree', 'add', '-q', tree.root);
    setUp(tree);
    expect(commit(tree.stage(BROKEN)).exit).toBe(1);
    succeed(tree.stage(NUMERIC));
    expect([committedType(tree), status(tree)]).toEqual(['number', '']);
  });

  test('a merge in progress is blamed only for what neither side had', () => {
    const folder = started();
    folder.git('switch', '-qc', 'side');
    folder
      .commit({
        'fault.json': to('gone.json'),
        'user.json': to('spare.json'),
        'spare.json': STRING,
        'note.txt': 'side',
      })
      .git('switch', '-q', 'main');
    folder.commit({ 'note.txt': 'main' });
    expect(folder.spawn('git', ['merge', 'side']).exit).toBe(1);
    expect(commit(folder.delete('spare.json').stage({ 'note.txt': 'both' })).exit).toBe(1);
    succeed(folder.stage({ 'spare.json': STRING }));
  });

  test('a config in a subfolder, with spaces and accents in the names', () => {
    const folder = setUp(project().init(), 'schémas v1/.schema-ref.yaml');
    const inner = folder.in('schémas v1');
    inner.write({
      '.schema-ref.yaml': 'outputs: [{ entry: é a.json, to: out/é b.json, mode: inline }]',
      'é a.json': BOOKS['book.json'],
      ...BROKEN,
    });
    expect(commit(folder.stage()).exit).toBe(1);
    inner.write(NUMERIC);
    succeed(folder.stage());
    expect([committedType(folder, 'schémas v1/out/é b.json'), status(folder)]).toEqual(['number', '']);
  });

  test('core.autocrlf', () => {
    const folder = started();
    folder.git('config', 'core.autocrlf', 'true');
    folder.delete(OUTPUT).git('checkout', OUTPUT);
    expect(folder.read(OUTPUT)).toContain('\r\n');
    succeed(folder.stage({ 'types.json': `${JSON.stringify(NUMERIC['types.json'])}\r\n` }));
    expect([committedType(folder), typeIn(folder.read(OUTPUT)), status(folder)]).toEqual(['number', 'number', '']);
  });

  return { started, succeed, commit, committedType };
}

describe('husky', () => {
  beforeAll(() => {
    shared.write({ 'package.json': { private: true } });
    npm(shared, 'install', packed().tarball);
  });

  const setUp = (folder, config) => {
    folder.write({ '.gitignore': 'node_modules\n' }).link('node_modules', shared.path('node_modules'));
    folder.write({ '.husky/pre-commit': `schema-ref pre-commit${config ? ` --config '${config}'` : ''}\n` });
    expect(folder.spawn(process.execPath, [path.join(CHECKOUT, 'node_modules', 'husky', 'bin.js')]).text).toBe('');
    return folder;
  };
  const { started, succeed, commit, committedType } = scenarios(setUp, () => ({}));

  test("the README's lines switch the hook on, in this clone and in the next", () => {
    const folder = project({
      ...BOOKS,
      'package.json': { private: true, scripts: { prepare: 'echo mine' } },
      '.gitignore': 'node_modules\n',
    }).init();
    const [install, ...lines] = /```sh\n([^]*?)\n```/.exec(new Project(CHECKOUT).read('README.md'))[1].split('\n');
    expect(install).toBe('npm install --save-dev schema-ref-action husky');
    npm(folder, 'install', '--save-dev', packed().tarball, path.join(CHECKOUT, 'node_modules', 'husky'));
    for (const line of lines)
      expect(folder.spawn('sh', ['-c', line], { env: { ...process.env, npm_config_offline: 'true' } }).exit, line).toBe(
        0,
      );
    expect(folder.json('package.json').scripts.prepare).toBe('(husky || exit 0) && echo mine');
    expect(commit(folder.delete('types.json').stage())).toMatchObject({
      exit: 1,
      text: expect.stringContaining('unresolved-document'),
    });
  });

  test('with no relevant change it is silent, and rebuilds only what the change reaches', () => {
    const folder = started().commit({ [OUTPUT]: { stale: true } });
    expect(succeed(folder.stage({ 'README.md': 'Hello' }), '-q').text).toBe('');
    expect(succeed(folder.stage({ 'other.json': to('types.json') }), '-q').text).toBe('');
    expect(folder.json(OUTPUT)).toEqual({ stale: true });
  });

  test('a changed text include rebuilds its output', () => {
    const folder = started({ 'book.json': { description: to('a.md') }, 'a.md': 'one' });
    succeed(folder.stage({ 'a.md': 'two' }));
    expect(folder.git('show', `HEAD:${OUTPUT}`)).toContain('two');
  });

  test('a retargeted link rebuilds the outputs', () => {
    const folder = started({ 'v2.json': NUMERIC['types.json'], 'v1.json': BOOKS['types.json'] });
    succeed(folder.delete('types.json').link('types.json', 'v1.json').stage());
    succeed(folder.delete('types.json').link('types.json', 'v2.json').stage());
    expect(committedType(folder)).toBe('number');
  });

  test("an output goes through git's filters", () => {
    const folder = started({ '.gitattributes': 'out/* filter=shout' });
    folder.git('config', 'filter.shout.clean', 'tr a-z A-Z');
    succeed(folder.stage(NUMERIC));
    expect(folder.git('show', `HEAD:${OUTPUT}`)).toContain('NUMBER');
  });

  test('an edit to an output that exists only in the index is not discarded', () => {
    const folder = started().stage({ [OUTPUT]: 'staged by hand' });
    folder.git('restore', '--source=HEAD', '--worktree', OUTPUT);
    expect([commit(folder).exit, folder.git('show', `:${OUTPUT}`)]).toEqual([1, 'staged by hand']);
  });

  test('the output of a removed entry is pointed out', () => {
    const folder = started({
      '.schema-ref.yaml': 'outputs: [{ entry: "s/*.json", to: "out/{name}.json" }]',
      's/a.json': STRING,
    });
    folder.git('mv', 's/a.json', 's/b.json');
    expect(succeed(folder).text).toMatch(/staged out\/b\.json\n.*out\/a\.json is gone/);
  });

  test('an output that git ignores is not committed', () => {
    const folder = started({ '.gitignore': 'node_modules\nout/\n' });
    expect(folder.git('ls-files', 'out')).toBe('');
  });

  test('a pathspec stops, and says what to run, when the output has staged edits', () => {
    const folder = started()
      .stage({ [OUTPUT]: 'staged by hand' })
      .write(NUMERIC);
    expect(commit(folder, 'types.json')).toMatchObject({ exit: 1, text: expect.stringContaining('without paths') });
    expect(folder.git('show', `:${OUTPUT}`)).toBe('staged by hand');
  });

  test('a hook that changes into a subfolder, in a linked worktree', () => {
    const tree = project().in('linked');
    started().git('worktree', 'add', '-q', tree.root);
    setUp(tree).write({
      '.husky/pre-commit': 'hook="$PWD/node_modules/.bin/schema-ref"\ncd sub && "$hook" pre-commit\n',
    });
    tree.in('sub').write({ ...BOOKS, ...CONFIG, ...NUMERIC });
    succeed(tree.stage());
    expect(committedType(tree, `sub/${OUTPUT}`)).toBe('number');
  });
});

const hasFramework = spawnSync('pre-commit', ['--version']).status === 0;

describe.skipIf(!hasFramework && !process.env.CI)(
  `the pre-commit framework${hasFramework ? '' : ' (install pre-commit to run)'}`,
  () => {
    const source = shared.in('source');
    const environment = () => ({ PRE_COMMIT_HOME: shared.path('pre-commit'), npm_config_offline: 'true' });
    // The framework would download the development dependencies, which the hook does not use.
    beforeAll(() => {
      const manifest = { ...copyCheckoutTo(source).json('package.json'), devDependencies: {}, overrides: {} };
      source.delete('package-lock.json').commit({ 'package.json': manifest });
    });

    scenarios((folder, config) => {
      const hook = { id: 'schema-ref', language_version: 'system', ...(config && { args: ['--config', config] }) };
      folder.write({
        '.pre-commit-config.yaml': {
          repos: [{ repo: source.root, rev: source.git('rev-parse', 'HEAD'), hooks: [hook] }],
        },
      });
      const { exit, text } = folder.spawn('pre-commit', ['install', '--install-hooks'], {
        env: { ...process.env, ...environment() },
      });
      expect(exit, text).toBe(0);
      return folder;
    }, environment);
  },
);
