// Which hook manager `init --hook` joins, and how it edits that manager's files.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { CHECKOUT } from '../support/project.js';
import { GUARD, repository } from './machine.js';

const GUARD_SCRIPT = `#!/bin/sh\n${GUARD}\n`;
const LEFTHOOK_GUARD = `pre-commit:\n  commands:\n    guard:\n      run: ${GUARD}\n`;
const withTools = (files, ...tools) => repository(files, ['schema-ref', ...tools]);

/** A repository whose package in `directory` has husky installed, but not switched on. */
function withHusky(manifest = '{ "devDependencies": { "husky": "^9" } }', directory = '.') {
  const clone = withTools({ [`${directory}/package.json`]: manifest }, 'lefthook');
  fs.mkdirSync(clone.path(`${directory}/node_modules/.bin`), { recursive: true });
  return clone.link(`${directory}/node_modules/.bin/husky`, path.join(CHECKOUT, 'node_modules/husky/bin.js'));
}

/** Expects `after` to be `before` with one piece of text inserted, and returns that piece. */
function findInsertion(before, after) {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  const end = start + after.length - before.length;
  expect(after.slice(0, start) + after.slice(end)).toBe(before);
  return after.slice(start, end);
}

describe('husky', () => {
  test('the prepare script is added in the format of package.json', () => {
    const clone = withHusky('{\r\n\t"devDependencies": { "husky": "^9" }\r\n}');
    clone.initHook();
    expect(clone.read('package.json')).toBe(
      '{\r\n\t"devDependencies": { "husky": "^9" },\r\n\t"scripts": {\r\n\t\t"prepare": "husky || exit 0"\r\n\t}\r\n}',
    );
  });

  test('an existing prepare script still fails the install if it fails', () => {
    const clone = withHusky({ scripts: { prepare: 'exit 3' }, devDependencies: { husky: '^9' } });
    clone.initHook();
    expect(clone.try(clone.json('package.json').scripts.prepare).exit).toBe(3);
  });

  test('the directory that the prepare script names is used', () => {
    const manifest = { scripts: { prepare: 'cd .. && husky web/.hooks' }, devDependencies: { husky: '^9' } };
    const clone = withHusky(manifest, 'web').write({ 'web/.hooks/pre-commit': 'cd web # CRLF\r\n' });
    clone.initHook('web');
    expect([clone.git('config', 'core.hooksPath'), clone.json('web/package.json')]).toEqual(['web/.hooks/_', manifest]);
    clone.expectCheck();
  });

  test('it is not switched on over another hook, even if that is no pre-commit hook', () => {
    const clone = withHusky().writeExecutable({ '.git/hooks/commit-msg': GUARD_SCRIPT });
    expect(clone.initHook()).toContain('through a plain git hook');
    clone.expectCheck().expectGuard();
    clone.delete('.git/hooks/pre-commit').write({ '.husky/pre-push': 'true\n' });
    clone.expectInitToFail('would switch off .git/hooks/commit-msg');
  });

  test('if it does not switch on, every file is restored', () => {
    const clone = withHusky();
    clone.env.HUSKY = '0';
    clone.expectInitToFail('"husky" did not switch the hook on: HUSKY=0');
  });

  test('--husky warns of the hooks that husky would switch off, and only then', () => {
    const clone = withHusky();
    expect(clone.sh('schema-ref init --husky')).not.toContain('warning');
    clone.writeExecutable({ '.git/hooks/commit-msg': GUARD_SCRIPT });
    expect(clone.sh('schema-ref init --husky')).toContain('will switch off .git/hooks/commit-msg');
  });
});

describe('with several managers', () => {
  test('the one that git runs is joined, and the other is named', () => {
    const clone = withHusky().write({
      'lefthook.yml': 'pre-push:\n  jobs: [{ run: "true" }]\n',
      '.husky/pre-push': '',
    });
    clone.expectInitToFail('both lefthook and husky');
    clone.sh('lefthook install');
    expect(clone.initHook()).toMatch(/through lefthook[^]*also set up for husky/);
    clone.expectCheck();
  });

  test('a script that calls a manager is extended as a script', () => {
    const clone = withTools({ 'lefthook.yml': LEFTHOOK_GUARD }, 'lefthook');
    clone.writeExecutable({ '.git/hooks/pre-commit': '#!/bin/sh\nexec lefthook run pre-commit --no-auto-install\n' });
    clone.initHook();
    expect(clone.read('lefthook.yml')).toBe(LEFTHOOK_GUARD);
    clone.expectCheck().expectGuard();
  });
});

describe('lefthook', () => {
  test.each([
    ['lefthook.yml', '# only a comment'],
    ['.lefthook.yaml', 'pre-commit:\r\n    jobs:\r\n        - run: "true" # why\r\n\r\n# the end\r\n'],
    ['.config/lefthook.json', '{\n    "pre-commit": { "parallel": true }\n}\n'],
  ])('%s keeps its text', (name, text) => {
    const clone = withTools({ [name]: text }, 'lefthook');
    expect(clone.initHook().includes('beside your formatters')).toBe(text.includes('parallel'));
    expect(/(?<!\r)\n/.test(findInsertion(text, clone.read(name)))).toBe(!text.includes('\r'));
    clone.expectCheck();
  });

  test('a path is not taken for a template', () => {
    const directory = "{staged_files}: it's #1";
    const clone = withTools({ 'lefthook.yml': LEFTHOOK_GUARD, [`${directory}/.schema-ref.yaml`]: '' }, 'lefthook');
    clone.initHook(directory);
    clone.expectCheck(directory);
  });

  test('a hook that lefthook would replace stops init', () => {
    const clone = withTools({ 'lefthook.yml': 'commit-msg:\n  jobs: [{ run: "true" }]\n' }, 'lefthook');
    clone.writeExecutable({ '.git/hooks/commit-msg': GUARD_SCRIPT }).expectInitToFail('replace .git/hooks/commit-msg');
  });
});

describe('the pre-commit framework', () => {
  const withFramework = (config) =>
    withTools({ '.pre-commit-config.yaml': config }).writeExecutable({
      '.git/hooks/pre-commit': '#!/bin/sh\n# File generated by pre-commit: https://pre-commit.com\n',
    });

  test.each([
    ['unindented items', 'repos:\n-   repo: a\n# b\n-   repo: b # last\n\n# about ci\nci: { skip: [a] }\n'],
    ['CRLF and no final newline', '---\r\nrepos: # all\r\n  - repo: a\r\n    rev: "1"'],
    ['a block scalar at the end', 'repos:\n  - repo: a\n    exclude: |\n      a\n      # b\n'],
    ['flow style', '{ "repos": [{ "repo": "a" }] }'],
  ])('the check is appended to a config with %s', (_, text) => {
    const clone = withFramework(text);
    clone.initHook();
    const edited = clone.read('.pre-commit-config.yaml');
    findInsertion(text, edited);
    expect(YAML.parse(edited).repos).toMatchObject([...YAML.parse(text).repos, { hooks: [{ id: 'schema-ref' }] }]);
  });

  test.each([
    ['repos: []\n', undefined],
    ['default_stages: [push]\nrepos: []\n', ['commit']],
    ['repos: [{ hooks: [{ stages: [pre-commit, pre-push] }] }]\n', ['pre-commit']],
  ])('the stage for %j is %j', (text, stages) => {
    const clone = withFramework(text);
    clone.initHook();
    expect(YAML.parse(clone.read('.pre-commit-config.yaml')).repos.at(-1).hooks[0].stages).toEqual(stages);
  });

  test('the hook from our manifest counts as the check', () => {
    const clone = withFramework('repos: [{ repo: a, hooks: [{ id: schema-ref }] }]\n');
    expect(clone.initHook()).toContain('Kept the existing .pre-commit-config.yaml');
  });
});

test('simple-git-hooks is switched on from its JSON file, and the set -e of its command still works', () => {
  const clone = withTools({ 'package.json': {}, '.simple-git-hooks.json': { 'pre-commit': `set -e; (${GUARD}); :` } });
  clone.initHook();
  clone.expectCheck().expectGuard();
});

test.each([
  ['lefthook.toml', '[pre-commit]\n', 'is TOML'],
  ['lefthook.yml', 'pre-commit:\n  commands: [\n', 'lefthook.yml:\\d+:\\d+: '],
  [
    'lefthook.yml',
    'pre-commit: &both\n  commands: { a: { run: a } }\npre-push: *both\n',
    'lefthook.yml:2: .*cannot be set',
  ],
  ['lefthook.yml', 'pre-commit:\n  skip: true\n', 'skip: true'],
  ['.simple-git-hooks.cjs', 'module.exports = {};\n', 'is JavaScript'],
  ['.husky/pre-commit', 'true\n', 'husky is not installed'],
])('init refuses %s with %j', (name, text, reason) => {
  const clone = withTools({ 'package.json': {}, [name]: text }, 'lefthook');
  expect(clone.expectInitToFail(reason)).toContain('schema-ref pre-commit');
});
