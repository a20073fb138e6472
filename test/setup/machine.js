// A user's machine for the set-up tests: its own HOME, no registry, and only the tools that a test asks for on the PATH.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect } from 'vitest';
import { CHECKOUT, Project, project, remove, tempFolder } from '../support/project.js';
import { STRING, to } from '../support/schemas.js';

const shared = new Project(tempFolder());
afterAll(() => remove(shared.root));

const NO_REGISTRY = 'http://127.0.0.1:1';
const inCheckout = (...names) => path.join(CHECKOUT, 'node_modules', ...names);

/** What each tool is called on the PATH, and the file behind it. */
const TOOLS = {
  pnpm: ['pnpm', inCheckout('pnpm/bin/pnpm.cjs')],
  yarn1: ['yarn', inCheckout('yarn/bin/yarn.js')],
  yarn4: ['yarn', inCheckout('@yarnpkg/cli-dist/bin/yarn.js')],
  lefthook: ['lefthook', inCheckout(`lefthook-${process.platform}-${process.arch}/bin/lefthook`)],
  'lint-staged': ['lint-staged', inCheckout('lint-staged/bin/lint-staged.js')],
  'schema-ref': ['schema-ref', path.join(CHECKOUT, 'dist/cli/index.js')],
};

/** `npm test` adds the checkout's node_modules/.bin, where a hook would find commands that a user does not have. */
const SYSTEM_PATH = process.env.PATH.split(path.delimiter).filter((each) => !each.includes('node_modules/.bin'));

function findPreCommit(command, versionPattern) {
  const { stdout } = spawnSync('sh', ['-c', 'command -v "$0" && "$0" --version', command], { encoding: 'utf8' });
  const [file, version = ''] = stdout.split('\n');
  return versionPattern.test(version) ? file : undefined;
}

/** The paths of the two versions of the pre-commit framework, or `undefined` for one that is missing. */
export const PRE_COMMIT = {
  'before 3.2': findPreCommit(process.env.SCHEMA_REF_PRE_COMMIT_OLD ?? 'pre-commit', /^pre-commit (?:2\.|3\.[01]\.)/),
  '4 or later': findPreCommit(process.env.SCHEMA_REF_PRE_COMMIT_4 ?? 'pre-commit', /^pre-commit (?:[4-9]|\d\d)\./),
};

export const SCHEMAS = { 'api/order.json': { items: to('line.json') }, 'api/line.json': STRING };

/** A line of shell code that refuses a commit if a file named secret.key is staged. */
export const GUARD = 'if git diff --cached --name-only | grep -q secret.key; then echo NO SECRETS; exit 7; fi';

export class Clone extends Project {
  /** `tools` are keys of TOOLS, or the paths of other executables. */
  constructor(root, tools = []) {
    super(root);
    this.tools = tools;
    this.home = project({ '.gitconfig': '' });
    fs.mkdirSync(this.home.path('bin'));
    for (const tool of tools) {
      const [name, file] = TOOLS[tool] ?? [path.basename(tool), tool];
      const script = `#!/bin/sh\nexec ${/\.c?js$/.test(file) ? 'node ' : ''}'${file}' "$@"\n`;
      fs.writeFileSync(this.home.path(`bin/${name}`), script, { mode: 0o755 });
    }
    const inherited = Object.entries(process.env).filter(([name]) => /^(?:GIT_|GITHUB_API_URL$|TMPDIR$)/.test(name));
    this.env = {
      ...Object.fromEntries(inherited),
      HOME: this.home.root,
      PATH: [this.home.path('bin'), ...SYSTEM_PATH].join(path.delimiter),
      LANG: 'C.UTF-8',
      GIT_CONFIG_GLOBAL: this.home.path('.gitconfig'),
      npm_config_cache: shared.path('npm-cache'),
      npm_config_registry: NO_REGISTRY,
      npm_config_offline: 'true',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_update_notifier: 'false',
      ...(tools.includes('yarn1') && { YARN_REGISTRY: NO_REGISTRY, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
      ...(tools.includes('yarn4') && { YARN_ENABLE_NETWORK: 'false', YARN_ENABLE_TELEMETRY: 'false' }),
    };
  }

  /** Runs shell code, and returns its exit code and output. */
  try(code, directory = '') {
    return this.in(directory).spawn('sh', ['-ec', code], { env: this.env });
  }

  /** Runs shell code that must succeed, and returns its output. */
  sh(code, directory) {
    const { exit, text } = this.try(code, directory);
    expect(exit, `${code}\n${text}`).toBe(0);
    return text;
  }

  writeExecutable(files) {
    this.write(files);
    for (const name of Object.keys(files)) fs.chmodSync(this.path(name), 0o755);
    return this;
  }

  /** Commits `files` and all other changes through the hooks. After a refusal, `files` are removed again. */
  tryCommit(files = {}, message = 'change') {
    const result = this.write(files).try(`git add -A; git commit -qm '${message}'`);
    if (result.exit !== 0) for (const name of Object.keys(files)) this.git('rm', '-qf', name);
    return result;
  }

  /** Expects a clean commit to pass, and a broken one to be refused with the file's name. */
  expectCheck(directory = 'api') {
    const clean = this.tryCommit({ [`${directory}/clean.json`]: { title: this.home.root } });
    expect(clean.exit, clean.text).toBe(0);
    this.expectRefusal({ [`${directory}/broken.json`]: to('gone.json') }, /broken\.json[^]*unresolved-document/);
    return this;
  }

  expectRefusal(files, output, message) {
    expect(this.tryCommit(files, message)).toMatchObject({ exit: 1, text: expect.stringMatching(output) });
  }

  expectGuard() {
    this.expectRefusal({ 'secret.key': 'x' }, 'NO SECRETS');
  }

  /** The mode and content of every file that `init` could change. */
  state() {
    const names = this.sh('find . -name node_modules -prune -o -type f -print')
      .split('\n')
      .filter((name) => name !== '' && !/^\.\/(?:\.git\/(?!hooks\/|config$)|\.yarn\/)/.test(name));
    return Object.fromEntries(names.map((name) => [name, [fs.statSync(this.path(name)).mode, this.read(name)]]));
  }

  /** Runs `init --hook`, and expects a second run to change nothing. Returns the output of the first. */
  initHook(directory, command = 'schema-ref init --hook') {
    const output = this.sh(command, directory);
    const state = this.state();
    expect(this.sh(command, directory)).not.toMatch(/^(?:Wrote|Edited|Ran) /m);
    expect(this.state()).toEqual(state);
    return output;
  }

  /** Expects `init` to fail for `reason` and to change nothing. Returns the line that it says to add, if any. */
  expectInitToFail(reason) {
    const state = this.state();
    const { exit, out, err } = this.try('schema-ref init --hook --workflow');
    expect({ exit, out, err }).toEqual({ exit: 2, out: '', err: expect.stringMatching(reason) });
    expect(this.state()).toEqual(state);
    return /line of shell code:\n {2}(.*)\n$/.exec(err)?.[1];
  }

  /** A teammate's new clone. */
  clone() {
    const root = project().path('team mate');
    this.git('clone', '-q', '.', root);
    return new Clone(root, this.tools);
  }
}

/** A repository with a space in its path, in which SCHEMAS and `files` are committed. */
export function repository(files = {}, tools = []) {
  const ignored = 'node_modules\n.pnp.*\n.yarn\n*.tmp\n';
  return new Clone(project().path('my repo'), tools).write({ '.gitignore': ignored, ...SCHEMAS, ...files }).commit();
}

const tarballs = new Map();

/** Packs this package, or the one of that name in its node_modules, once for each test file. */
export function tarball(name) {
  if (!tarballs.has(name)) {
    const source = name === 'schema-ref-action' ? CHECKOUT : inCheckout(name);
    const args = ['pack', source, '--ignore-scripts', '--offline', '--silent'];
    tarballs.set(name, shared.path(execFileSync('npm', args, { cwd: shared.root, encoding: 'utf8' }).trim()));
  }
  return tarballs.get(name);
}
