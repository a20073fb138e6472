// Lets every git command of this run use the checkout and its remote, also those that git starts by itself.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { setSecret } from '@actions/core';
import type { GitDirectories } from '../sources/git/directories.js';
import { addGitConfig, findOldGitError } from '../sources/git/runner.js';

/** In a container job the checkout belongs to another user. Before 2.38, git takes `safe.directory` from a file only. */
function trustCheckout({ repositoryRoot }: GitDirectories): void {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME, RUNNER_TEMP } = process.env;
  const usual = [join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config'), join(homedir(), '.gitconfig')];
  const quoted = (path: string): string => `"${path.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const includes = (GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : usual).map(
    (file) => `[include]\npath = ${quoted(file)}\n`,
  );
  const folder = mkdtempSync(join(RUNNER_TEMP || tmpdir(), 'schema-ref-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'gitconfig');
  writeFileSync(file, `${includes.join('')}[safe]\ndirectory = ${quoted(repositoryRoot.split(sep).join('/'))}\n`);
  process.env['GIT_CONFIG_GLOBAL'] = file;
}

/** The token travels in git's environment only. */
export function grantGitAccess(gitFolders: GitDirectories, serverUrl: string, token: string): void {
  const tooOld = findOldGitError();
  if (tooOld) throw tooOld;
  trustCheckout(gitFolders);
  process.env['GIT_TERMINAL_PROMPT'] = '0';
  if (!token) return;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  setSecret(credentials);
  // The empty value clears the header that the checkout may have left: GitHub refuses two.
  for (const value of ['', `AUTHORIZATION: basic ${credentials}`])
    addGitConfig(process.env, `http.${serverUrl}/.extraheader`, value);
}
