import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createEnvironmentError, SchemaRefError } from '../../base/error.js';
import { catFiles, runGit } from './async-runner.js';
import { findGit, type GitDirectories } from './directories.js';
import type { Change, GitEntries, GitEntry, Replacements } from './output.js';
import { FILE_MODE, parseBlobs, parseChanges, parseEntries, parseOldEntries, splitRecords } from './output.js';
import { type RunOptions } from './runner.js';

/** Returns the mode for a rewritten file, which stays executable if it was. */
function chooseFileMode(previous: GitEntry | undefined): string {
  return previous?.mode === '100755' ? '100755' : FILE_MODE;
}

/** The asynchronous git commands. Paths are relative to the repository root. */
export class Repository {
  constructor(readonly gitDirectories: GitDirectories) {}

  static open(directory: string, purpose: string): Repository {
    const gitDirectories = findGit(directory);
    if (gitDirectories) return new Repository(gitDirectories);
    throw createEnvironmentError(
      `${purpose} needs a git repository, and this folder is not in one.`,
      'Run it inside a repository, or run plain "schema-ref check".',
    );
  }

  run(args: readonly string[], options?: RunOptions): Promise<string> {
    return runGit(this.gitDirectories, args, options);
  }

  /** Like `run`, but returns `undefined` if git fails. */
  async tryRun(args: readonly string[], options?: RunOptions): Promise<string | undefined> {
    try {
      return await this.run(args, options);
    } catch (error) {
      if (error instanceof SchemaRefError) return undefined;
      throw error;
    }
  }

  async resolveCommit(revision: string): Promise<string | undefined> {
    if (revision.startsWith('-')) return undefined;
    return (await this.tryRun(['rev-parse', '--verify', `${revision}^{commit}`]))?.trim();
  }

  isShallow(): boolean {
    return existsSync(join(this.gitDirectories.commonDir, 'shallow'));
  }

  /** Returns the commits that a merge in progress is merging into HEAD. */
  readMergeHeads(): string[] {
    const file = join(this.gitDirectories.gitDir, 'MERGE_HEAD');
    return existsSync(file) ? readFileSync(file, 'utf8').split(/\s+/).filter(Boolean) : [];
  }

  /** Runs `work` with a temporary index file, so that the real index does not change. */
  async runWithTemporaryIndex<Result>(work: (env: { GIT_INDEX_FILE: string }) => Promise<Result>): Promise<Result> {
    const directory = mkdtempSync(join(tmpdir(), 'schema-ref-'));
    try {
      return await work({ GIT_INDEX_FILE: join(directory, 'index') });
    } finally {
      rmSync(directory, { recursive: true, force: true });
    }
  }

  /** Copies the index file. Unlike a listing, a copy keeps the skip-worktree bits and the cached file timestamps. */
  copyIndexTo(file: string): void {
    const { repositoryRoot, gitDir } = this.gitDirectories;
    cpSync(resolve(repositoryRoot, process.env['GIT_INDEX_FILE'] || join(gitDir, 'index')), file, {
      preserveTimestamps: true,
    });
  }

  /** Unlike `resolveCommit`, this never makes a partial clone fetch the commit with all its history. */
  async hasCommit(id: string): Promise<boolean> {
    return Boolean(await this.tryRun(['rev-list', '--missing=allow-any', '--no-walk', id, '--']));
  }

  /** Reads the parents from the commit object, because `git log` hides them at the boundary of a shallow clone. */
  async readParents(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run(['cat-file', 'commit', commit])).split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1] ?? '');
  }

  async readCurrentBranch(): Promise<string | undefined> {
    return /^refs\/heads\/(.+)/.exec((await this.tryRun(['symbolic-ref', '-q', 'HEAD'])) ?? '')?.[1];
  }

  async readIndex(options?: RunOptions): Promise<GitEntries> {
    const { entries, unmerged } = parseEntries(await this.run(['ls-files', '--stage', '-z'], options));
    if (unmerged.length === 0) return entries;
    throw createEnvironmentError(
      `${unmerged[0]} still has a merge conflict.`,
      'Resolve it and run "git add", then try again.',
    );
  }

  async readTree(revision: string): Promise<GitEntries> {
    return parseEntries(await this.run(['ls-tree', '-r', '-z', revision])).entries;
  }

  /** Returns the entries of `revision` that differ from the index, or `undefined` for HEAD before the first commit. */
  async diffIndex(revision: string): Promise<Replacements | undefined> {
    const format = ['--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];
    try {
      return parseOldEntries(await this.run(['diff-index', '--cached', ...format, revision, '--']));
    } catch (error) {
      if (revision !== 'HEAD' || (await this.resolveCommit(revision))) throw error;
      return undefined;
    }
  }

  /** Lists the files that are modified in the work tree, or untracked and not ignored. */
  async listUnstaged(): Promise<string[]> {
    return splitRecords(await this.run(['ls-files', '-z', '--modified', '--others', '--exclude-standard']));
  }

  /** `against` is what `git diff` takes, such as `['--cached']` or a revision. */
  async listChanges(against: readonly string[], options?: RunOptions): Promise<Change[]> {
    const format = ['-M', '--name-status', '-z', '--no-relative', '--no-ext-diff', '--ignore-submodules=dirty'];
    // Without this setting, a file counts as changed when only its timestamp has.
    const config = [['diff.autoRefreshIndex', 'true']] as const;
    return parseChanges(await this.run(['diff', ...format, ...against, '--'], { ...options, config }));
  }

  async listUntracked(): Promise<string[]> {
    return splitRecords(await this.run(['ls-files', '-z', '--others', '--exclude-standard']));
  }

  /** Returns those of `paths` that git ignores. */
  async selectIgnoredPaths(paths: readonly string[]): Promise<Set<string>> {
    if (paths.length === 0) return new Set();
    const input = paths.map((path) => `${path}\0`).join('');
    return new Set(splitRecords((await this.tryRun(['check-ignore', '-z', '--stdin'], { input })) ?? ''));
  }

  async readBlobs(ids: readonly string[]): Promise<Map<string, Buffer>> {
    if (ids.length === 0) return new Map();
    return parseBlobs(await catFiles(this.gitDirectories, ids));
  }

  async readBlob(id: string): Promise<Buffer> {
    return (await this.readBlobs([id])).get(id) ?? Buffer.alloc(0);
  }

  /** Stores a blob and returns its id. `path` decides which git filters apply, such as LFS or encryption. */
  async writeBlob(content: Uint8Array, path: string): Promise<string> {
    const options: RunOptions = { input: content, config: [['core.safecrlf', 'false']] };
    return (await this.run(['hash-object', '-w', '--stdin', `--path=${path}`], options)).trim();
  }

  /** Like `writeEntry`, for many files of the work tree with one git process. */
  async writeEntriesFromDisk(paths: readonly string[], previous: GitEntries): Promise<GitEntries> {
    if (paths.length === 0) return new Map();
    const toQuotedLine = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
    const options: RunOptions = { input: paths.map(toQuotedLine).join(''), config: [['core.safecrlf', 'false']] };
    const ids = (await this.run(['hash-object', '-w', '--stdin-paths'], options)).split('\n');
    return new Map(
      paths.map((path, index) => [path, { mode: chooseFileMode(previous.get(path)), id: ids[index] ?? '' }]),
    );
  }

  /** Stores `content` as a blob, and returns an index entry for it. The index itself does not change. */
  async writeEntry(content: Uint8Array, path: string, previous: GitEntry | undefined): Promise<GitEntry> {
    return { mode: chooseFileMode(previous), id: await this.writeBlob(content, path) };
  }

  /** Stores the tree of `revision` with the replacements applied, and returns its id. The index does not change. */
  writeTree(revision: string, replacements: Replacements): Promise<string> {
    return this.runWithTemporaryIndex(async (env) => {
      await this.run(['read-tree', '--no-sparse-checkout', revision], { env });
      const entries: GitEntries = new Map();
      let removed = '';
      for (const [path, entry] of replacements) {
        if (entry) entries.set(path, entry);
        else removed += `${path}\0`;
      }
      if (removed) await this.run(['update-index', '--force-remove', '-z', '--stdin'], { env, input: removed });
      await this.updateIndex(entries, { env });
      return (await this.run(['write-tree'], { env })).trim();
    });
  }

  /** Sets entries of an index without looking at the work tree. */
  async updateIndex(entries: GitEntries, options?: RunOptions): Promise<void> {
    const input = Array.from(entries, ([path, { mode, id }]) => `${mode} ${id}\t${path}\0`).join('');
    // `--verbose` makes it print, since simple-git waits 50 ms after a command that prints nothing.
    await this.run(['update-index', '--verbose', '--add', '-z', '--index-info'], { ...options, input });
  }
}
