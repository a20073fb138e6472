// Gives every git command of this run access to the checkout and its remote, including commands that git starts itself.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { setSecret } from '@actions/core';
import type { GitDirectories } from '../sources/git/directories.js';
import { addGitConfig, findOldGitError } from '../sources/git/runner.js';

/**
 * Marks the checkout as a `safe.directory`, since in a container job it belongs to another user. Git before 2.38 reads
 * that setting only from a file, so this writes a temporary global config that includes the user's own.
 */
function trustCheckout({ repositoryRoot }: GitDirectories): void {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME, RUNNER_TEMP } = process.env;
  const defaultConfigs = [
    join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config'),
    join(homedir(), '.gitconfig'),
  ];
  const quote = (path: string): string => `"${path.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const includes = (GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : defaultConfigs).map(
    (file) => `[include]\npath = ${quote(file)}\n`,
  );
  const directory = mkdtempSync(join(RUNNER_TEMP || tmpdir(), 'schema-ref-'));
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }));
  const file = join(directory, 'gitconfig');
  writeFileSync(file, `${includes.join('')}[safe]\ndirectory = ${quote(repositoryRoot.split(sep).join('/'))}\n`);
  process.env['GIT_CONFIG_GLOBAL'] = file;
}

/** Trusts the checkout, and passes the token to git through environment variables so that it is never on disk. */
export function grantGitAccess(gitDirectories: GitDirectories, serverUrl: string, token: string): void {
  const versionError = findOldGitError();
  if (versionError) throw versionError;
  trustCheckout(gitDirectories);
  process.env['GIT_TERMINAL_PROMPT'] = '0';
  if (!token) return;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  setSecret(credentials);
  // The empty value clears any header that actions/checkout left, because GitHub rejects a request with two.
  for (const value of ['', `AUTHORIZATION: basic ${credentials}`])
    addGitConfig(process.env, `http.${serverUrl}/.extraheader`, value);
}
