// The README's two commands in the layouts that users have, with the packed package and the real tools.
import { describe, expect, test } from 'vitest';
import { copyCheckoutTo } from '../support/package.js';
import { project } from '../support/project.js';
import { Clone, GUARD, PRE_COMMIT, repository, tarball } from './machine.js';

const PRIVATE = { 'package.json': { private: true } };
const COMMANDS = {
  npm: { add: 'npm install --save-dev', run: 'npx' },
  pnpm: { add: 'pnpm add --save-dev', run: 'pnpm exec' },
  yarn1: { add: 'yarn add --dev', run: 'yarn' },
  yarn4: { add: 'yarn add --dev', run: 'yarn' },
};

/** Runs the README's block with tarballs in place of the registry, and expects a second `init` to change nothing. */
function setUp(clone, { manager = 'npm', directory = '', husky = 'husky' } = {}) {
  const { add, run } = COMMANDS[manager];
  const packages = ['schema-ref-action', husky].map(
    (name) => `${name.replace('husky-8', 'husky')}@file:${tarball(name)}`,
  );
  clone.sh(`${add} ${packages.join(' ')}`, directory);
  const output = clone.initHook(directory, `${run} schema-ref init --hook --workflow`);
  clone.sh(/^ {2}(git add .*)/m.exec(output)[1], directory);
  expect(clone.git('status', '--porcelain')).not.toMatch(/^.\S/m);
  return output;
}

/** Clones the repository, and runs the commands that `init` printed for a teammate. */
function cloneAsTeammate(clone, output) {
  const teammate = clone.clone();
  teammate.sh(/a teammate must run:\n((?: {2}.*\n)+)/.exec(output)[1]);
  return teammate;
}

describe('with no hooks yet, husky is used', () => {
  test('a new clone gets the hook from npm install, and other installs still work', () => {
    const clone = repository({ 'package.json': { private: true, scripts: { prepare: 'echo mine > prepared.tmp' } } });
    const output = setUp(clone);
    expect(output).toMatch(/through husky[^]*a teammate must run:\n {2}npm install\n$/);
    const teammate = cloneAsTeammate(clone.expectCheck(), output).expectCheck();

    teammate.delete('prepared.tmp').sh('npm ci --omit=dev');
    expect([teammate.has('prepared.tmp'), teammate.has('node_modules/husky')]).toEqual([true, false]);
    teammate.delete('.git').sh('npm ci');
  });

  test('husky 8, also without .git', () => {
    const clone = repository(PRIVATE);
    const output = setUp(clone, { husky: 'husky-8' });
    cloneAsTeammate(clone.expectCheck(), output).expectCheck().delete('.git').sh('npm ci');
  });

  test.each([
    ['npm', 'in a subfolder', 'web app', {}],
    ['npm', 'in a workspace', 'packages/web app', { 'package.json': { private: true, workspaces: ['packages/*'] } }],
    ['pnpm', 'at the root', '', {}],
    ['pnpm', 'in a workspace', 'packages/web app', { ...PRIVATE, 'pnpm-workspace.yaml': 'packages: [packages/*]\n' }],
    ['yarn1', 'in a workspace', 'packages/web app', { 'package.json': { private: true, workspaces: ['packages/*'] } }],
    ['yarn4', 'at the root', '', {}],
    ['yarn4', 'in a workspace', 'packages/web app', { 'package.json': { private: true, workspaces: ['packages/*'] } }],
  ])('%s, with the package %s', (manager, _, directory, files) => {
    const manifest = { [`${directory || '.'}/package.json`]: { name: 'web', version: '1.0.0', private: true } };
    const clone = repository({ ...files, ...manifest }, manager === 'npm' ? [] : [manager]);
    const output = setUp(clone, { manager, directory });
    expect(clone.has('.pnp.cjs')).toBe(manager === 'yarn4');
    const teammate = cloneAsTeammate(clone.expectCheck(), output).expectCheck();

    teammate.sh('rm -rf .pnp.* .yarn; find . -name node_modules -prune -exec rm -r {} +');
    teammate.expectRefusal({ 'a.txt': '' }, `schema-ref is not installed. Run: .*${manager.replace(/\d/, '')} install`);
  });

  test.each([
    ['pnpm', 'prepare', 'pnpm install --prod'],
    ['yarn4', 'postinstall', 'yarn workspaces focus --production'],
  ])('%s: a production install still runs the existing %s script', (manager, name, install) => {
    const manifest = { private: true, scripts: { [name]: 'echo mine > prepared.tmp' } };
    const clone = repository({ 'web/package.json': manifest }, [manager]);
    setUp(clone, { manager, directory: 'web' });
    const server = clone.commit().clone().delete('web/prepared.tmp');
    server.sh(install, 'web');
    expect(server.has('web/prepared.tmp')).toBe(true);
  });

  test('Yarn 1 runs the existing prepare script in a full install, and none in a production install', () => {
    const manifest = { private: true, scripts: { prepare: 'echo mine > prepared.tmp' } };
    const clone = repository({ 'web/package.json': manifest }, ['yarn1']);
    setUp(clone, { manager: 'yarn1', directory: 'web' });
    const server = clone.commit().clone();
    server.sh('yarn install --production', 'web');
    expect(server.has('web/prepared.tmp')).toBe(false);
    server.sh('yarn install', 'web');
    expect(server.has('web/prepared.tmp')).toBe(true);
  });

  test('Yarn 4: a published package gets no postinstall script, and a config in a subfolder is found', () => {
    const files = { 'web/package.json': { name: 'web', version: '1.0.0' }, 'web/.schema-ref.yaml': 'version: 1\n' };
    const clone = repository(files, ['yarn4']);
    const output = setUp(clone, { manager: 'yarn4', directory: 'web' });
    expect(clone.json('web/package.json').scripts).toBeUndefined();
    cloneAsTeammate(clone.expectCheck('web'), output).expectCheck('web');
  });
});

describe('hooks that were there keep working', () => {
  test('pre-commit and commit-msg in .git/hooks', () => {
    const clone = repository(PRIVATE).writeExecutable({
      '.git/hooks/pre-commit': `#!/bin/sh\n${GUARD}\n`,
      '.git/hooks/commit-msg': '#!/bin/sh\nif grep -q wip "$1"; then echo NO WIP; exit 1; fi\n',
    });
    const output = setUp(clone);
    expect(output).toContain('The hook lives only in this clone: .git/hooks/pre-commit');
    clone.expectCheck().expectGuard();
    clone.expectRefusal({ 'a.txt': '' }, 'NO WIP', 'wip');
    expect(clone.json('package.json').scripts).toBeUndefined();

    expect(output).toMatch(/husky is not used.*Uninstall it/);
    clone.sh('npm uninstall husky; git commit -qam "Remove husky"');
    expect(cloneAsTeammate(clone, output).expectCheck().git('status', '--porcelain')).toBe('');
  });

  test('a core.hooksPath of their own', () => {
    const clone = repository(PRIVATE).writeExecutable({ 'git hooks/pre-commit': `#!/bin/sh\n${GUARD}\n` });
    clone.git('config', 'core.hooksPath', 'git hooks');
    const output = setUp(clone);
    clone.expectCheck().expectGuard();
    cloneAsTeammate(clone, output).expectCheck().expectGuard();
  });

  test.each([
    ['husky', 'npx husky', ''],
    ['husky-8', 'npx husky install', '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\n'],
  ])('a hook of %s that runs lint-staged and ends in exit 0', (husky, install, header) => {
    const files = { ...PRIVATE, '.lintstagedrc.json': { '*.json': 'sed -i s/LINE.json/line.json/' } };
    const clone = repository(files, ['lint-staged']);
    clone.writeExecutable({ '.husky/pre-commit': `${header}echo THEIRS\n${GUARD}\nlint-staged -q\nexit 0\n` }).commit();
    clone.sh(`npm install --save-dev ${tarball(husky)}; ${install}`);
    setUp(clone, { husky });
    clone.expectCheck().expectGuard();
    // This reference resolves only after the formatter has run.
    expect(clone.tryCommit({ 'api/new.json': { $ref: 'LINE.json' } })).toMatchObject({ exit: 0, text: 'THEIRS\n' });
    clone.env.HUSKY = '0';
    expect(clone.tryCommit({ 'api/broken.json': { $ref: 'gone.json' } }).exit).toBe(0);
  });

  test('lefthook', () => {
    const config = `# Our hooks\npre-commit:\n  commands:\n    trailing: # sorts after "schema-ref"\n      run: ${GUARD}\n`;
    const clone = repository({ ...PRIVATE, 'lefthook.yml': config }, ['lefthook']);
    clone.sh('lefthook install');
    const output = setUp(clone);
    expect(clone.read('lefthook.yml').startsWith(config)).toBe(true);
    clone.expectCheck().expectRefusal({ 'secret.key': 'x' }, /NO SECRETS[^]*schema-ref/);
    clone.delete('api/line.json').expectRefusal({}, 'line.json was deleted');
    cloneAsTeammate(clone, output).expectCheck().expectGuard();
  });

  test('simple-git-hooks, beside a hook that its install command would delete', () => {
    const manifest = { private: true, 'simple-git-hooks': { 'pre-commit': `${GUARD}; cd api; exit 0 # done` } };
    const clone = repository({ 'package.json': manifest });
    clone.sh(`npm install --save-dev ${tarball('simple-git-hooks')}; npx simple-git-hooks`);
    clone.writeExecutable({ '.git/hooks/post-commit': '#!/bin/sh\n' });
    const output = setUp(clone);
    clone.expectCheck().expectGuard();
    expect(clone.has('.git/hooks/post-commit')).toBe(true);
    const teammate = cloneAsTeammate(clone, output);
    expect(teammate.read('.git/hooks/pre-commit')).toBe(clone.read('.git/hooks/pre-commit'));
  });
});

describe.each(Object.entries(PRE_COMMIT))('the pre-commit framework, version %s', (version, executable) => {
  // CI must have both versions, so there a missing one fails.
  const withFramework = test.skipIf(!executable && !process.env.CI);
  const guard = `  - repo: local
    hooks:
      - id: guard # keeps keys out
        name: guard
        entry: sh -c '${GUARD}'
        language: system
`;

  withFramework('gets a local hook, with no warning', () => {
    const clone = repository({ ...PRIVATE, '.pre-commit-config.yaml': `repos:\n${guard}` }, [executable]);
    clone.sh('pre-commit install');
    const output = setUp(clone);
    clone.expectCheck().expectGuard();
    expect(clone.sh('pre-commit run')).toMatch(/^guard.*\nschema-ref.*Passed\n$/);
    cloneAsTeammate(clone, output).expectCheck();
  });

  withFramework('is switched on if it was not, and runs the check at no other stage', () => {
    const config = `default_install_hook_types: [pre-commit, post-checkout]\nrepos:\n${guard}`;
    const clone = repository({ ...PRIVATE, '.pre-commit-config.yaml': config }, [executable]);
    setUp(clone);
    clone.expectCheck().expectGuard();
    expect(clone.sh('git switch -qc side')).toMatch(/^guard.*\n$/);
  });

  withFramework('accepts our manifest, which draws the warning that the manual explains', () => {
    const source = copyCheckoutTo(project());
    // Before 4.6.1, the framework would download the development dependencies.
    source
      .delete('package-lock.json')
      .commit({ 'package.json': { ...source.json('package.json'), devDependencies: {} } });
    const hooks = [{ id: 'schema-ref', language_version: 'system' }];
    const config = { repos: [{ repo: source.root, rev: source.git('rev-parse', 'HEAD'), hooks }] };
    const clone = repository({ '.pre-commit-config.yaml': config }, [executable]);
    const output = clone.sh('pre-commit install --install-hooks');
    expect(output.includes('deprecated stage names')).toBe(version === '4 or later');
    clone.expectCheck();
    expect(clone.sh('pre-commit run')).not.toContain('deprecated');
  });
});

test('a new worktree of a husky repository gets the hook from init', () => {
  const clone = repository(PRIVATE);
  setUp(clone);
  const worktree = new Clone(project().path('linked'));
  clone.commit().git('worktree', 'add', '-q', worktree.root);
  worktree.sh('npm ci --ignore-scripts; npx schema-ref init --hook');
  expect(worktree.git('status', '--porcelain')).toBe('');
  worktree.expectCheck();
});
