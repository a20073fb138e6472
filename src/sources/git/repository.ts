import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simpleGit, type SimpleGit } from 'simple-git';
import { environmentError, messageOf, SchemaRefError } from '../../base/error.js';
import { findGit, gitEnvironment, type GitFolders } from './folders.js';
import { parseBlobs, parseChanges, parseEntries, splitRecords } from './output.js';
import type { Change, GitEntries, GitEntry } from './output.js';

export interface RunOptions {
  input?: string;
  env?: Readonly<Record<string, string>>;
  /** Settings for this one command. They travel in the environment, so they reach neither a file nor `ps`. */
  config?: readonly (readonly [key: string, value: string])[];
}

export function addGitConfig(env: NodeJS.ProcessEnv, key: string, value: string): void {
  const count = Number(env['GIT_CONFIG_COUNT'] ?? 0);
  Object.assign(env, {
    GIT_CONFIG_COUNT: String(count + 1),
    [`GIT_CONFIG_KEY_${count}`]: key,
    [`GIT_CONFIG_VALUE_${count}`]: value,
  });
}

/** Git, through simple-git. Paths are from the top of the work tree. */
export class Repository {
  constructor(readonly gitFolders: GitFolders) {}

  static open(folder: string, purpose: string): Repository {
    const gitFolders = findGit(folder);
    if (gitFolders) return new Repository(gitFolders);
    throw environmentError(
      `${purpose} needs a git repository, and this folder is not in one.`,
      'Run it inside a repository, or run plain "schema-ref check".',
    );
  }

  run(args: readonly string[], options: RunOptions = {}): Promise<string> {
    return this.call(args[0] ?? '', options, (git) => git.raw([...args]));
  }

  /** `undefined` when git says no. */
  async attempt(args: readonly string[], options?: RunOptions): Promise<string | undefined> {
    try {
      return await this.run(args, options);
    } catch (error) {
      if (error instanceof SchemaRefError) return undefined;
      throw error;
    }
  }

  async commitId(revision: string): Promise<string | undefined> {
    if (revision.startsWith('-')) return undefined;
    return (await this.attempt(['rev-parse', '--verify', `${revision}^{commit}`]))?.trim();
  }

  isShallow(): boolean {
    return existsSync(join(this.gitFolders.commonDir, 'shallow'));
  }

  /** The other parents of the commit that a merge in progress will make. */
  mergeHeads(): string[] {
    const file = join(this.gitFolders.gitDir, 'MERGE_HEAD');
    return existsSync(file) ? readFileSync(file, 'utf8').split(/\s+/).filter(Boolean) : [];
  }

  /** Runs `work` with an index of its own, so that the real one stays as it is. */
  async withScratchIndex<Result>(work: (env: { GIT_INDEX_FILE: string }) => Promise<Result>): Promise<Result> {
    const folder = mkdtempSync(join(tmpdir(), 'schema-ref-'));
    try {
      return await work({ GIT_INDEX_FILE: join(folder, 'index') });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  async indexEntries(options?: RunOptions): Promise<GitEntries> {
    const { entries, unmerged } = parseEntries(await this.run(['ls-files', '--stage', '-z'], options));
    if (unmerged.length === 0) return entries;
    throw environmentError(
      `${unmerged[0]} still has a merge conflict.`,
      'Resolve it and run "git add", then try again.',
    );
  }

  async treeEntries(revision: string): Promise<GitEntries> {
    return parseEntries(await this.run(['ls-tree', '-r', '-z', revision])).entries;
  }

  /** Empty before the first commit. */
  async headEntries(): Promise<GitEntries> {
    try {
      return await this.treeEntries('HEAD');
    } catch (error) {
      if (await this.commitId('HEAD')) throw error;
      return new Map();
    }
  }

  /** `against` is what `git diff` takes, such as `['--cached']` or a revision. */
  async changes(against: readonly string[], options?: RunOptions): Promise<Change[]> {
    const format = ['-M', '--name-status', '-z', '--no-relative', '--no-ext-diff', '--ignore-submodules=dirty'];
    return parseChanges(await this.run(['diff', ...format, ...against, '--'], options));
  }

  async untracked(): Promise<string[]> {
    return splitRecords(await this.run(['ls-files', '-z', '--others', '--exclude-standard']));
  }

  async ignored(paths: readonly string[]): Promise<Set<string>> {
    if (paths.length === 0) return new Set();
    const input = paths.map((path) => `${path}\0`).join('');
    return new Set(splitRecords((await this.attempt(['check-ignore', '-z', '--stdin'], { input })) ?? ''));
  }

  async blobs(ids: readonly string[]): Promise<Map<string, Buffer>> {
    if (ids.length === 0) return new Map();
    const input = `${ids.join('\n')}\n`;
    return parseBlobs(
      await this.call('cat-file', { input }, (git) => git.binaryCatFile(['--batch', '--buffer']) as Promise<Buffer>),
    );
  }

  /** The path decides which of git's filters apply, such as LFS or encryption. */
  async writeBlob(text: string, path: string): Promise<string> {
    const options: RunOptions = { input: text, config: [['core.safecrlf', 'false']] };
    return (await this.run(['hash-object', '-w', '--stdin', `--path=${path}`], options)).trim();
  }

  /** The entry of a regular file that holds `text`. It stays executable if `former` was. */
  async writeEntry(text: string, path: string, former: GitEntry | undefined): Promise<GitEntry> {
    return { mode: former?.mode === '100755' ? '100755' : '100644', id: await this.writeBlob(text, path) };
  }

  /** Sets entries of an index without looking at the work tree. */
  async updateIndex(entries: GitEntries, options?: RunOptions): Promise<void> {
    const input = Array.from(entries, ([path, { mode, id }]) => `${mode} ${id}\t${path}\0`).join('');
    await this.run(['update-index', '--add', '--verbose', '-z', '--index-info'], { ...options, input });
  }

  private async call<Result>(
    name: string,
    options: RunOptions,
    task: (git: SimpleGit) => Promise<Result>,
  ): Promise<Result> {
    const env = { ...gitEnvironment(this.gitFolders), ...options.env };
    delete env['GIT_CONFIG_PARAMETERS'];
    for (const [key, value] of options.config ?? []) addGitConfig(env, key, value);
    const git = simpleGit({
      baseDir: this.gitFolders.top,
      // Left alone, simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
      allowEnvironment: Object.keys(env),
      allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
      // Its default gives up on the output 50 ms after the exit, which can cut a long one short.
      completion: { onClose: true, onExit: false },
      input: () => options.input,
      // It also takes a failure that prints nothing for a success.
      errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : new Error(`exit code ${exitCode}`)),
    });
    try {
      return await task(git.env(env));
    } catch (error) {
      const missing = messageOf(error).includes('ENOENT');
      const hint = missing ? 'Install git and put it on the PATH.' : 'Repair what git reports.';
      throw environmentError(missing ? 'git was not found.' : `git ${name} failed: ${messageOf(error).trim()}`, hint);
    }
  }
}
