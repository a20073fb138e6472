// `init --hook` with hook scripts of every shape, and the cases in which it refuses.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { Clone, GUARD, repository, SCHEMAS } from './machine.js';

const HOOK = '.git/hooks/pre-commit';
const GUARD_SCRIPT = `#!/bin/sh\n${GUARD}\n`;
const withCommand = (files) => repository(files, ['schema-ref']);

test.each([
  ['ends in exec', `#!/bin/sh\nexec sh -c '${GUARD}'\n`],
  ['fails by its last command, and has no final newline', `#!/bin/sh\n(${GUARD})`],
  ['relies on -e in its shebang, and changes directory', `#!/bin/sh -e\n(${GUARD})\ncd api\nexit 0\n`],
  ['has no shebang, and a failure that does not count', `false\n${GUARD}\n`],
  ['restarts itself in bash', `#!/bin/sh\n[ -n "$BASH" ] || exec bash "$0" "$@"\n[[ x ]] && ${GUARD}\n`],
  [
    'names the check in a comment, and after its exit',
    `# schema-ref pre-commit\n${GUARD}\nexit\nschema-ref pre-commit\n:`,
  ],
  ['has the line from --husky after its exit', `#!/bin/sh\n${GUARD}\n  exit 0\nschema-ref pre-commit\n`],
])('a script that %s keeps working, and the check runs', (_, script) => {
  const clone = withCommand().writeExecutable({ [HOOK]: script });
  clone.initHook();
  clone.expectCheck().expectGuard();
});

test('a script keeps its bytes, its mode and its exit code, and runs once', () => {
  const body = Buffer.from('# caf\xe9\r\necho once\nexit 7\n', 'latin1');
  const clone = withCommand().write({ [HOOK]: Buffer.concat([Buffer.from('#!/bin/sh\n'), body]) });
  fs.chmodSync(clone.path(HOOK), 0o700);
  clone.initHook();
  expect(fs.readFileSync(clone.path(HOOK)).subarray(-body.length)).toEqual(body);
  expect(fs.statSync(clone.path(HOOK)).mode & 0o777).toBe(0o700);
  expect(clone.try(HOOK)).toMatchObject({ exit: 7, text: 'once\n' });
});

test('a symlinked script is edited in place, and a teammate is told to link it', () => {
  const clone = withCommand().writeExecutable({ 'tools/hook.sh': GUARD_SCRIPT }).link(HOOK, '../../tools/hook.sh');
  expect(clone.initHook()).toMatch(/git add .*tools\/hook.sh[^]*ln -s ..\/..\/tools\/hook.sh .git\/hooks\/pre-commit/);
  expect(fs.readlinkSync(clone.path(HOOK))).toBe('../../tools/hook.sh');
  clone.expectCheck().expectGuard();
});

test('each config of a repository gets its own check, whatever its directory is called', () => {
  const odd = `it's $(touch x) "é"; {files}`;
  const configs = { 'api/.schema-ref.yaml': 'version: 1\n', [`${odd}/.schema-ref.yaml`]: 'version: 1\n' };
  const clone = withCommand(configs).writeExecutable({ [HOOK]: GUARD_SCRIPT });
  for (const directory of ['api', odd]) clone.initHook(directory);
  clone.expectCheck('api').expectCheck(odd).expectGuard();
  expect(clone.has('x')).toBe(false);
});

test('a linked worktree and a submodule use the hooks directory that git uses', () => {
  const clone = withCommand();
  const worktree = new Clone(project().path('linked'), clone.tools);
  clone.git('worktree', 'add', '-q', worktree.root);
  clone.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', repository().root, 'inner');
  const submodule = new Clone(clone.path('inner'), clone.tools);
  submodule.initHook();
  expect(clone.has(HOOK)).toBe(false);
  worktree.initHook();
  for (const each of [submodule, worktree]) each.expectCheck();
});

test('a hook that the user wrote to run the check is kept', () => {
  const script = '#!/bin/sh\nexec npx schema-ref pre-commit --allow-recursion\n';
  const clone = withCommand().writeExecutable({ [HOOK]: script });
  clone.initHook();
  expect(clone.read(HOOK)).toBe(script);
});

test('if the package is not installed, init and the hook both say how to install it', () => {
  const clone = withCommand({ 'package.json': {} });
  const command = clone.home.path('schema-ref');
  fs.renameSync(clone.home.path('bin/schema-ref'), command);
  const advice = 'npm install --save-dev schema-ref-action';
  expect(clone.initHook('', `${command} init --hook`)).toContain(`refuses commits until you run: ${advice}`);
  clone.expectRefusal({ 'a.txt': '' }, `schema-ref is not installed. Run: ${advice}`);
});

describe('init changes nothing and prints the line to add', () => {
  test.each([
    ['is not a shell script', (clone) => clone.writeExecutable({ [HOOK]: '#!/usr/bin/env python3\n' })],
    ['is a binary file', (clone) => clone.writeExecutable({ [HOOK]: '\x7fELF\0' })],
    ['has CRLF line endings', (clone) => clone.writeExecutable({ [HOOK]: '#!/bin/sh\r\ntrue\r\n' })],
    ['is not executable', (clone) => clone.write({ [HOOK]: GUARD_SCRIPT })],
    ['broken symlink', (clone) => clone.link(HOOK, 'gone')],
    [
      'same script',
      (clone) => clone.writeExecutable({ [HOOK]: GUARD_SCRIPT }).link('.git/hooks/pre-push', 'pre-commit'),
    ],
    [
      'does not belong to this repository',
      (clone) => clone.writeExecutable({ 'node_modules/a/hook': GUARD_SCRIPT }).link(HOOK, '../../node_modules/a/hook'),
    ],
    ['switches all hooks off', (clone) => clone.git('config', 'core.hooksPath', '/dev/null')],
    ['git config core.hooksPath .githooks', (clone) => clone.writeExecutable({ '.githooks/pre-push': GUARD_SCRIPT })],
    [
      'sets core.hooksPath, but it has not run',
      (clone) => clone.write({ 'package.json': { scripts: { prepare: 'git config core.hooksPath ci' } } }),
    ],
  ])('with the reason "%s"', (reason, arrange) => {
    const clone = withCommand();
    arrange(clone);
    expect(clone.expectInitToFail(reason)).toContain('schema-ref pre-commit');
  });

  test('for a global core.hooksPath, where that line spares other repositories', () => {
    const clone = withCommand();
    const globalHook = clone.home.path('hooks/pre-commit');
    clone.sh('mkdir ~/hooks; git config --global core.hooksPath ~/hooks');
    fs.writeFileSync(globalHook, GUARD_SCRIPT, { mode: 0o755 });
    const line = clone.expectInitToFail('the global core.hooksPath');
    expect(fs.readFileSync(globalHook, 'utf8')).toBe(GUARD_SCRIPT);

    fs.appendFileSync(globalHook, `${line}\n`);
    expect(clone.tryCommit({ 'other.json': { $ref: 'gone.json' } }).exit).toBe(0);
    expect(clone.initHook()).toContain('The hook lives only in this clone');
    clone.expectCheck().expectGuard();
  });
});

test('outside a repository, --hook fails and writes nothing', () => {
  new Clone(project(SCHEMAS).root, ['schema-ref']).expectInitToFail('not in a git repository');
});
