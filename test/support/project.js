import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { inject, onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';

export const CHECKOUT = path.resolve(import.meta.dirname, '..', '..');
export const BUILT_CLI = path.join(CHECKOUT, 'dist', 'cli', 'index.js');

/** Does not block, since the command may talk to a server in this process. */
async function runBuilt(cwd, args, input) {
  const child = spawn(process.execPath, [BUILT_CLI, ...args], { cwd });
  // A command may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  const [out, err, [exit]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { out, err, exit, text: out + err };
}

export function tempFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'schema-ref-test-')));
}

export function remove(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
}

/** A folder of files, in which commands run. */
export class Project {
  constructor(root) {
    this.root = root;
  }

  path(name) {
    return path.join(this.root, name);
  }

  in(folder) {
    return new Project(this.path(folder));
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      fs.writeFileSync(this.path(name), isRaw ? content : `${JSON.stringify(content, undefined, 2)}\n`);
    }
    return this;
  }

  link(name, target) {
    fs.symlinkSync(target, this.path(name));
    return this;
  }

  delete(name) {
    remove(this.path(name));
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  json(name) {
    return JSON.parse(this.read(name));
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  /** Every file outside `.git`, with its content. */
  snapshot() {
    const names = fs.readdirSync(this.root, { recursive: true }).filter((name) => !/^\.git(?:\/|$)/.test(name));
    return Object.fromEntries(
      names.filter((name) => fs.lstatSync(this.path(name)).isFile()).map((name) => [name, this.read(name)]),
    );
  }

  git(...args) {
    return execFileSync('git', args, {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    }).trimEnd();
  }

  init() {
    this.git('init', '-q', '-b', 'main');
    return this;
  }

  stage(files = {}) {
    this.write(files).git('add', '-A');
    return this;
  }

  commit(files = {}) {
    if (!this.has('.git')) this.init();
    this.stage(files).git('commit', '-q', '--no-verify', '--allow-empty', '-m', 'change');
    return this;
  }

  /** Makes the checkout sparse, so that it lacks these paths. With none, it is whole again. */
  leaveOut(...paths) {
    if (paths.length === 0) this.git('sparse-checkout', 'disable');
    else this.git('sparse-checkout', 'set', '--no-cone', '/*', ...paths.map((name) => `!/${name}`));
    return this;
  }

  /** Runs another program. `text` is all that it printed. */
  spawn(command, args, options = {}) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: this.root,
      encoding: 'utf8',
      maxBuffer: Infinity,
      ...options,
    });
    return { exit: status, out: stdout, err: stderr, text: stdout + stderr };
  }

  /**
   * Runs the command from its source, in this process. With SCHEMA_REF_BUILT it starts the built command instead,
   * unless the test needs a terminal. `line` is split at spaces unless it is a list.
   */
  async run(line, { input = '', color = false, isInteractive = false } = {}) {
    const args = Array.isArray(line) ? line : line.split(' ').filter(Boolean);
    if (process.env.SCHEMA_REF_BUILT && !color && !isInteractive) return runBuilt(this.root, args, input);
    const result = { out: '', err: '' };
    const channel = (name) => ({ write: (text) => (result[name] += text), color });
    const terminal = {
      cwd: this.root,
      out: channel('out'),
      err: channel('err'),
      isInteractive,
      readInput: () => Buffer.from(input),
    };
    const exit = await main(args, terminal);
    return { ...result, exit, text: result.out + result.err };
  }

  /** The JSON that a command prints; it must not have failed to run. */
  async output(line) {
    const { exit, out, err } = await this.run(line);
    if (out === '') throw new Error(`"${line}" exited with ${exit}: ${err}`);
    return JSON.parse(out);
  }

  async findings(flags = '') {
    return (await this.output(`check --format json ${flags}`)).diagnostics;
  }

  async codes(flags) {
    return (await this.findings(flags)).map(({ code }) => code);
  }
}

/** A project that is removed when the test ends. */
export function project(files = {}) {
  const root = tempFolder();
  onTestFinished(() => remove(root));
  return new Project(root).write(files);
}

/** A project that `fill` makes once for the whole run. Tests must not change it. */
export function sharedProject(name, fill) {
  const root = path.join(inject('sharedFolder'), name);
  if (!fs.existsSync(root)) {
    const draft = fs.mkdtempSync(`${root}-`);
    fill(new Project(draft));
    try {
      fs.renameSync(draft, root);
    } catch (error) {
      // Another worker may have finished first.
      if (!fs.existsSync(root)) throw error;
    }
  }
  return new Project(root);
}
