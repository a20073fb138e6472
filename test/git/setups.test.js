// Hook managers, git settings and checkouts that users have.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { BUILT_CLI, CHECKOUT, Project, project } from '../support/project.js';
import { BOOKS, NUMBER, STRING, to } from '../support/schemas.js';

const OUTPUT = 'out/book.json';
const BUILDING = { ...BOOKS, '.schema-ref.yaml': `outputs: [{ entry: book.json, to: ${OUTPUT}, mode: inline }]\n` };
const NUMERIC = { 'types.json': { $defs: { isbn: NUMBER } } };
const HOOK = `"${process.execPath}" "${BUILT_CLI}" pre-commit`;

function executable(folder, name, text) {
  fs.chmodSync(folder.write({ [name]: `#!/bin/sh\n${text}\n` }).path(name), 0o755);
  return folder;
}

async function built(files = {}) {
  const folder = project({ ...BUILDING, ...files }).init();
  await folder.run('build');
  return folder.commit();
}

describe('old problems', () => {
  const before = { 'a.json': { title: 'a', items: to('gone.json') } };
  const edited = { 'a.json': { title: 'b', items: to('gone.json') } };

  test('are marked, come last, and name the key only when they alone block', async () => {
    const folder = project().commit(before).stage(edited);
    expect(await folder.run('pre-commit')).toMatchObject({
      exit: 1,
      out: expect.stringMatching(/\(old\)[^]*onlyNew: true/),
    });
    expect((await folder.run('check --staged --format markdown')).out).toMatch(/onlyNew: true[^]*there before/);
    folder.stage({ 'z.json': { items: to('lost.json') } });
    for (const flags of ['--staged', '--since HEAD'])
      expect((await folder.findings(flags)).map(({ file, isNew }) => [file, isNew])).toEqual([
        ['z.json', true],
        ['a.json', false],
      ]);
    expect((await folder.run('pre-commit')).out).not.toContain('onlyNew');
    expect((await folder.findings())[0]).not.toHaveProperty('isNew');
  });

  test('block no commit after init, though new ones do, and a whole check still fails', async () => {
    const folder = project(before).init();
    await folder.run('init');
    folder.commit().stage(edited);
    const exits = async (...lines) => Promise.all(lines.map(async (line) => (await folder.run(line)).exit));
    expect(await exits('pre-commit', 'check --since HEAD', 'check')).toEqual([0, 0, 1]);
    folder.stage({ 'z.json': { items: to('lost.json') } });
    expect(await exits('pre-commit')).toEqual([1]);
  });
});

test('build does not overwrite a file that its own glob takes for an entry', async () => {
  const folder = project({
    '.schema-ref.yaml': 'outputs: [{ entry: "s/*.{json,yaml}", to: "s/{name}.json" }]',
    's/a.yaml': 'type: string\n',
    's/a.json': NUMBER,
  }).init();
  expect([(await folder.run('build')).exit, folder.json('s/a.json')]).toEqual([2, NUMBER]);
  await folder.delete('s/a.json').run('build');
  await folder.write({ 's/a.yaml': 'type: number\n' }).run('build');
  expect(folder.json('s/a.json')).toEqual(NUMBER);
});

test('under lefthook, no unstaged edit leaves the work tree', async () => {
  const config = YAML.stringify({ 'pre-commit': { commands: { refs: { run: HOOK } } } });
  const folder = await built({ 'lefthook.yml': config, 'notes.txt': 'one\n' });
  const lefthook = path.join(CHECKOUT, 'node_modules', '.bin', 'lefthook');
  executable(folder, '.git/hooks/pre-commit', `exec "${lefthook}" run pre-commit --no-auto-install`);
  const unstaged = { 'notes.txt': 'three\n', [OUTPUT]: '{ "by": "hand" }\n' };
  // Lefthook puts aside the edits of those files that are staged in part.
  await folder.write({ 'types.json': { $defs: { isbn: {} } } }).run('build');
  folder.stage({ ...NUMERIC, 'notes.txt': 'two\n' }).write(unstaged);
  const first = folder.spawn('git', ['commit', '-m', 'change']);
  expect(folder.snapshot(), first.text).toMatchObject(unstaged);
  expect(first).toMatchObject({ exit: 1, text: expect.stringContaining('lefthook could not put back') });
  folder.git('restore', OUTPUT);
  expect(folder.spawn('git', ['commit', '-m', 'change']).exit).toBe(0);
  expect([JSON.parse(folder.git('show', `HEAD:${OUTPUT}`)).properties.isbn, folder.read('notes.txt')]).toEqual([
    NUMBER,
    'three\n',
  ]);
});

test('an emptied output with staged edits stops the hook, which does not hang', async () => {
  const folder = (await built()).stage({ ...NUMERIC, [OUTPUT]: { by: 'hand' } }).write({ [OUTPUT]: '' });
  expect(await folder.run('pre-commit')).toMatchObject({ exit: 2, err: expect.stringContaining('exist nowhere else') });
});

test.each([
  ['--literal-pathspecs', { '.gitignore': 'out/\n' }, ['--literal-pathspecs']],
  ['git -c', { ignores: 'out/\n' }, ['-c', 'core.excludesFile=ignores']],
])('under %s an ignored output stays out of the commit', (_, files, flags) => {
  const folder = executable(project().commit({ ...BUILDING, ...files }), '.git/hooks/pre-commit', HOOK).write(NUMERIC);
  folder.git(...flags, 'commit', '-qam', 'change');
  expect(folder.git('ls-files', 'out')).toBe('');
});

test('a file that was only touched is no change, whatever diff.autoRefreshIndex says', async () => {
  const folder = project().commit({ 'old.json': { items: to('gone.json') } });
  folder.git('config', 'diff.autoRefreshIndex', 'false');
  fs.utimesSync(folder.path('old.json'), 1e9, 1e9);
  expect(await folder.codes('--since HEAD')).toEqual([]);
});

test('--since reads what is not checked out from git, and writes none of it', async () => {
  const folder = project().commit({
    'api/a.json': { anyOf: [to('../common/b.json'), to('urn:c')] },
    'common/b.json': STRING,
    'common/d.json': { items: to('urn:c') },
    'far/c.json': { $id: 'urn:c' },
  });
  folder.git('sparse-checkout', 'set', 'common');
  expect(await folder.write({ 'common/d.json': { not: to('urn:c') } }).codes('--since HEAD')).toEqual([]);
  folder.delete('common/b.json').write({ 'elsewhere/b.json': STRING });
  expect(await folder.findings('--since HEAD --fix')).toMatchObject([
    { file: 'api/a.json', cause: { change: 'renamed' } },
  ]);
  expect(folder.has('api')).toBe(false);
});

test('a root whose accents are decomposed on disk and composed in git, as on macOS', async () => {
  const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'données'.normalize(form));
  const folder = project().commit({ [`${composed}/.schema-ref.yaml`]: '', [`${composed}/a.json`]: STRING });
  folder.stage({ [`${composed}/a.json`]: { items: to('gone.json') } }).git('config', 'core.precomposeunicode', 'true');
  fs.renameSync(folder.path(composed), folder.path(decomposed));
  for (const flags of ['', '--staged'])
    expect(await folder.in(decomposed).findings(flags), flags).toMatchObject([
      { file: 'a.json', code: 'unresolved-document' },
    ]);
});

test('the hook that init writes for husky 8 works without node_modules/.bin on the PATH', async () => {
  const folder = project({ ...BOOKS, '.gitignore': 'node_modules\n', 'package.json': {} }).init();
  fs.cpSync(path.join(CHECKOUT, 'node_modules', 'husky-8'), folder.path('node_modules/husky'), { recursive: true });
  executable(folder, 'node_modules/.bin/schema-ref', `exec "${process.execPath}" "${BUILT_CLI}" "$@"`);
  await folder.run('init --husky');
  folder.spawn(process.execPath, ['node_modules/husky/lib/bin.js', 'install']);
  const commit = () => folder.stage().spawn('git', ['commit', '-m', 'change']);
  expect(commit().exit).toBe(0);
  folder.write({ 'types.json': {} });
  expect(commit()).toMatchObject({ exit: 1, text: expect.stringContaining('unresolved-pointer') });
});

test("the pre-commit framework's hook that stages files runs on commits only", () => {
  expect(YAML.parse(new Project(CHECKOUT).read('.pre-commit-hooks.yaml'))[0].stages).toEqual(['commit']);
});
