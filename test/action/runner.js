// Starts the built Action as a runner would: away from node_modules, in a shallow checkout of a bare remote.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import YAML from 'yaml';
import { CHECKOUT, Project, project, sharedProject } from '../support/project.js';
import { fakeGitHub } from './github.js';
import { createPayload } from './payloads.js';

export const TOKEN = 'ghs_only-for-tests';
export const MANIFEST = YAML.parse(new Project(CHECKOUT).read('action.yml'));
const NAME = 'acme/library';
const NO_COMMIT = '0'.repeat(40);

/** `.ci/run` sets SCHEMA_REF_NODE24 to the Node that the Action declares. */
const NODE = process.env.SCHEMA_REF_NODE24 || process.execPath;

const installed = sharedProject('action', (folder) =>
  fs.cpSync(path.join(CHECKOUT, 'dist', 'action'), folder.path('dist/action'), { recursive: true }),
);

/** The lines that a runner would obey. */
function commandsIn(log) {
  const commands = [];
  let resumeAt;
  for (const line of log.split(/\r\n?|\n/)) {
    const name = /^\s*::([\w-]+)/.exec(line)?.[1] ?? /##\[(\w+)/.exec(line)?.[1];
    if (resumeAt) resumeAt = line === resumeAt ? undefined : resumeAt;
    else if (name === 'stop-commands') resumeAt = `::${line.split('::')[2]}::`;
    else if (name) commands.push({ name, line });
  }
  return commands;
}

class Repository {
  constructor(node, github, files) {
    Object.assign(this, { node, github, remote: github.remote, author: project().commit(files) });
    this.remote.git('init', '-q', '--bare', '-b', 'main');
    this.remote.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    this.author.git('remote', 'add', 'origin', this.remote.root);
    this.author.git('push', '-q', 'origin', 'main');
  }

  tip(branch) {
    return this.remote.git('rev-parse', branch);
  }

  /** Commits on a branch, which starts from main if it is new. `null` deletes a file. Returns the push event. */
  push(branch, files, { amend = false } = {}) {
    const { author } = this;
    const exists = this.remote.git('branch', '--list', branch) !== '';
    const before = exists ? this.tip(branch) : NO_COMMIT;
    author.git('fetch', '-q', 'origin');
    author.git('switch', '-q', '-C', branch, `origin/${exists ? branch : 'main'}`);
    if (amend) author.git('reset', '-q', '--soft', 'HEAD^');
    for (const [name, content] of Object.entries(files))
      content === null ? author.delete(name) : author.write({ [name]: content });
    author.commit().git('push', '-q', '--force', 'origin', branch);
    return { name: 'push', ref: `refs/heads/${branch}`, payload: { before, after: this.tip(branch), forced: amend } };
  }

  /** Pushes to the branch `work` and makes the test merge. Returns the pull_request event. */
  pullRequest(files, { from = NAME } = {}) {
    const { author } = this;
    this.push('work', files);
    const base = {
      sha: author.git('merge-base', 'origin/main', 'work'),
      ref: 'main',
      repo: { id: 1, full_name: NAME },
    };
    author.git('switch', '-q', '--detach', 'origin/main');
    author.git('merge', '-q', '--no-ff', '-m', 'test merge', 'work');
    author.git('push', '-q', '--force', 'origin', 'HEAD:refs/pull/7/merge', 'work:refs/pull/7/head');
    const head = { sha: this.tip('work'), ref: 'work', repo: { id: from === NAME ? 1 : 2, full_name: from } };
    const payload = { number: 7, pull_request: { number: 7, base, head } };
    this.github.pullRequest = createPayload('pull_request', payload).pull_request;
    return { name: 'pull_request', ref: 'refs/pull/7/merge', payload };
  }

  checkOut(ref, { depth = 1 } = {}) {
    const workspace = project().init();
    workspace.git('remote', 'add', 'origin', `file://${this.remote.root}`);
    workspace.git('fetch', '-q', `--depth=${depth}`, 'origin', ref);
    workspace.git('switch', '-q', '--detach', 'FETCH_HEAD');
    return workspace;
  }

  async run({ name, ref, payload = {} }, given = {}, { workspace = this.checkOut(ref), env = {} } = {}) {
    const temp = project({ event: createPayload(name, payload), output: '', summary: '' });
    const defaults = Object.fromEntries(
      Object.entries(MANIFEST.inputs).map(([input, spec]) => [input, spec.default ?? '']),
    );
    const inputs = Object.entries({ ...defaults, token: TOKEN, ...given }).map(([input, value]) => [
      `INPUT_${input.toUpperCase()}`,
      value,
    ]);
    const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:1:2' })).toString('base64url');
    const child = spawn(this.node, [installed.path(MANIFEST.runs.main)], {
      cwd: workspace.root,
      env: {
        PATH: process.env.PATH,
        GIT_CONFIG_GLOBAL: process.env.GIT_CONFIG_GLOBAL,
        GITHUB_API_URL: this.github.apiUrl,
        GITHUB_EVENT_NAME: name,
        GITHUB_EVENT_PATH: temp.path('event'),
        GITHUB_OUTPUT: temp.path('output'),
        GITHUB_STEP_SUMMARY: temp.path('summary'),
        GITHUB_REF: ref,
        GITHUB_REPOSITORY: NAME,
        GITHUB_RUN_ID: '9',
        GITHUB_WORKSPACE: workspace.root,
        RUNNER_TEMP: temp.root,
        ACTIONS_RESULTS_URL: this.github.origin,
        ACTIONS_RUNTIME_TOKEN: `e30.${claims}.x`,
        ...Object.fromEntries(inputs),
        ...env,
      },
    });
    const [out, err, [exit]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, 'close'),
    ]);
    expect(this.github.problems).toEqual([]);
    const log = Buffer.concat([...out, ...err]).toString();
    const commands = commandsIn(log);
    const named = (wanted) => commands.filter((command) => command.name === wanted).map(({ line }) => line);
    const outputs = Object.fromEntries(
      Array.from(temp.read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm), ([, key, , value]) => [key, value]),
    );
    return {
      exit,
      log,
      commands,
      errors: named('error'),
      warnings: named('warning'),
      outputs,
      summary: temp.read('summary'),
      workspace,
    };
  }
}

export async function repositoryWith(files, { node = NODE } = {}) {
  return new Repository(node, await fakeGitHub(project()), files);
}
