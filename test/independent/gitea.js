// Starts a Gitea on loopback, with one user who writes pull requests and one whose token the Action gets.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { Project, remove, tempFolder } from '../support/project.js';
import { findProgram } from './programs.js';

/** The network namespace is this suite's own, so the port is free. */
const PORT = 3000;
export const ORIGIN = `http://127.0.0.1:${PORT}`;
/** Gitea must not run as root, so root starts it as `nobody`. */
const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

const SETTINGS = `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${PORT}
ROOT_URL = ${ORIGIN}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
DISABLE_GIT_HOOKS = true
[cron]
ENABLED = false
[cron.update_checker]
ENABLED = false
[mirror]
ENABLED = false
[actions]
ENABLED = false
[picture]
DISABLE_GRAVATAR = true
[log]
LEVEL = Warn
`;

export async function startGitea() {
  const home = new Project(tempFolder()).write({ 'app.ini': SETTINGS });
  if (ACCOUNT) for (const file of [home.root, home.path('app.ini')]) fs.chownSync(file, ACCOUNT.uid, ACCOUNT.gid);
  const program = findProgram('gitea');
  const flags = ['--work-path', home.root, '--config', home.path('app.ini')];
  const env = { HOME: home.root, USER: 'gitea', PATH: `${path.dirname(program)}:/usr/bin:/bin` };
  const options = { ...ACCOUNT, cwd: home.root, env };
  const run = (...args) => execFileSync(program, [...flags, ...args], { ...options, encoding: 'utf8' });
  const createUser = (name) => {
    const account = ['--username', name, '--email', `${name}@example.com`, '--random-password'];
    run('admin', 'user', 'create', ...account, '--must-change-password=false');
    return run('admin', 'user', 'generate-access-token', '--username', name, '--scopes', 'all', '--raw').trim();
  };
  run('migrate');
  const tokens = { author: createUser('author'), bot: createUser('bot') };

  const server = spawn(program, [...flags, 'web'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
  const closed = once(server, 'close');
  const stop = async () => {
    server.kill('SIGKILL');
    await closed;
    remove(home.root);
  };
  /** Calls the API as the author, and returns the answer's JSON. */
  const call = async (method, route, body) => {
    const response = await fetch(`${ORIGIN}/api/v1${route}`, {
      method,
      headers: { authorization: `token ${tokens.author}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route} gave ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  };
  try {
    await vi.waitFor(() => call('GET', '/version'), { timeout: 60_000, interval: 200 });
  } catch (error) {
    await stop();
    throw error;
  }
  const getDirectory = (repository) => home.path(`data/gitea-repositories/${repository}.git`);
  /** Runs git on the server's own copy of a repository, as the server's user. */
  const runGit = (repository, ...args) =>
    execFileSync('git', ['--git-dir', getDirectory(repository), ...args], { ...options, encoding: 'utf8' }).trim();
  return { tokens, call, runGit, stop };
}
