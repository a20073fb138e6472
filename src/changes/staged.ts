// Compares the index with HEAD, reading nothing from the work tree that git holds.
import { once, remember } from '../base/collections.js';
import { formatOf } from '../document/content.js';
import type { Report } from '../base/diagnostic.js';
import { textWithLf } from '../document/encoding.js';
import { touchedPaths, type GitEntries } from '../sources/git/output.js';
import { toNative } from '../sources/native-paths.js';
import { Repository } from '../sources/git/repository.js';
import { SnapshotSource } from '../sources/git/snapshot.js';
import { readIfPresent, realLocation } from '../sources/write.js';
import { OWN_CONFIG_NAMES } from '../config/file.js';
import { LOCK_NAME, vendorFolder } from '../config/lock.js';
import { requireIncludeMatches } from '../workspace/selection.js';
import { reportOf } from '../workspace/diagnose.js';
import { pathFromRoot, type Home, type OpenOptions } from '../workspace/open.js';
import type { ShelfOptions } from '../workspace/file-store.js';
import { Workspace } from '../workspace/project.js';
import { advance } from './cache/advance.js';
import { BlobCache } from './cache/blob-cache.js';
import { CacheFolder } from './cache/cache-folder.js';
import { isSettingsFile } from './cause.js';
import { findingsOfChange, reportOfChange, type Baseline, type Comparison } from './comparison.js';
import { Dependencies } from './cache/dependencies.js';
import { newMarks } from './finding-keys.js';
import { readStaging, type Parent, type Staging } from './staging.js';
import { changesFromRoot } from '../workspace/renames.js';
import { Snapshots, type OpenedSnapshot } from './snapshots.js';
import { withStagingAdvice } from './unstaged.js';
import { probesHold, stateOf, steersPaths, verdictOf, type Verdict } from './cache/cached-check.js';

export interface StagedOptions extends OpenOptions, Pick<ShelfOptions, 'onProgress'> {
  cache: boolean;
  onlyNew?: boolean | undefined;
}

/** Enough for a few branches, and for several configs in one repository. */
const VERDICTS_KEPT = 12;
/** Past this many changed files, following each of them takes longer than a whole check. */
const MOST_CHANGES_FOLLOWED = 300;

export class StagedCheck {
  readonly home: Home;
  readonly comparison: Comparison;
  private readonly source: SnapshotSource;
  private readonly snapshots: Snapshots;
  private readonly cache: CacheFolder;
  private readonly blobs: BlobCache;
  private readonly verdictNames = new Map<GitEntries, string>();

  static async open(options: StagedOptions): Promise<StagedCheck> {
    const repository = Repository.open(realLocation(options.cwd), 'Checking what is staged');
    return new StagedCheck(repository, await readStaging(repository), options);
  }

  private constructor(
    readonly repository: Repository,
    readonly staging: Staging,
    private readonly options: StagedOptions,
  ) {
    this.snapshots = new Snapshots(repository, options);
    const opened = this.snapshots.open(staging.index);
    ({ home: this.home, source: this.source } = opened);
    this.cache = new CacheFolder(options.cache ? repository.location : undefined);
    this.blobs = new BlobCache(this.cache, this.home.root, opened.settings.limits);
    const [head, ...others] = staging.parents;
    this.comparison = {
      current: this.workspaceOf(opened),
      baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))],
    };
  }

  private readonly headVerdict = once(() => this.savedVerdict(this.staging.parents[0]));

  /** The verdicts on HEAD and on the index, if the second follows from the first without a whole check. */
  readonly shortcut = once(async (): Promise<{ before: Verdict; after: Verdict } | undefined> => {
    const { index, parents } = this.staging;
    const [head] = parents;
    const { current, baselines } = this.comparison;
    const steers = head.changes.some(
      ({ path, from = path }) =>
        steersPaths(path, index.get(path)?.mode) || steersPaths(from, head.entries.get(from)?.mode),
    );
    const before = parents.length === 1 && !steers ? this.headVerdict() : undefined;
    if (!before) return undefined;
    const known = new Set(before.dependencies.paths);
    const paths = touchedPaths(baselines[0].changes);
    const touched = [...paths].filter((path) => formatOf(path) || known.has(path));
    if (touched.length === 0)
      return probesHold(before, this.source, current, true) ? { before, after: before } : undefined;
    if (touched.length > MOST_CHANGES_FOLLOWED) return undefined;

    await this.source.preload(touched);
    const earlier = new SnapshotSource(this.home.root, this.repository, head.entries);
    const readsTheSame = (path: string): boolean => {
      const old = this.blobs.record(earlier.blobId(path) ?? '', path) ?? '';
      if (old.length < 2 || !formatOf(path) || this.source.blobId(path) === undefined) return false;
      current.shelf.content(path);
      return old === this.blobs.record(this.source.blobId(path) ?? '', path);
    };
    const isSame = touched.every(readsTheSame) && probesHold(before, this.source, current, true);
    if (!isSame) await this.preload(current);
    const after = isSame ? before : advance(before, touched, current, this.source);
    if (after) this.saveVerdict(index, () => after);
    return after && { before, after };
  });

  async check(): Promise<Report> {
    const { current } = this.comparison;
    const paths = (this.options.subjects ?? []).map((subject) => pathFromRoot(this.home, subject));
    const shortcut = paths.length === 0 ? await this.shortcut() : undefined;
    // Whatever there is to report takes the whole workspace, for its cause and its suggestion.
    if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
      requireIncludeMatches(current);
      return reportOf([], new Dependencies(shortcut.after.dependencies).counts());
    }
    await this.preload(current);
    if (!shortcut) this.saveVerdict(this.staging.index, () => verdictOf(current, this.source));
    const findings = await findingsOfChange(this.comparison, { onlyNew: this.options.onlyNew, paths });
    return reportOfChange(this.comparison, withStagingAdvice(findings, current));
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  private async preload({ shelf, source }: Workspace): Promise<void> {
    const { candidates, targets } = shelf.discovery();
    const isUnknown = (path: string): boolean => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
    await source.preload([...candidates, ...targets].filter(isUnknown));
  }

  /** The config and the lock, where the work tree has another version than the one that was used. */
  unstagedSettings(): string[] {
    const { root, settings, shelf, source } = this.comparison.current;
    const paths = [...OWN_CONFIG_NAMES, `${vendorFolder(settings.config, settings.complain)}/${LOCK_NAME}`];
    return paths.filter((path) => {
      const onDisk = readIfPresent(toNative(root, path));
      const staged = shelf.locate(path).status === 'file' ? source.read(path, Infinity) : '';
      return onDisk !== undefined && textWithLf(onDisk) !== textWithLf(staged ?? '');
    });
  }

  saveCache(): void {
    const { index, parents } = this.staging;
    const live = once(() => new Set([...index.values(), ...parents[0].entries.values()].map(({ id }) => id)));
    this.blobs.save((id) => live().has(id));
  }

  private isClean(before: Verdict, after: Verdict): boolean {
    const [{ changes }] = this.comparison.baselines;
    const changed = new Set(this.options.onlyNew ? [] : changes.map(({ path }) => path));
    return (
      !after.marks.some(([, file]) => changed.has(file)) && newMarks(after.marks, before.marks, changes).length === 0
    );
  }

  private baselineOf(parent: Parent): Baseline {
    const workspace = once(async () => {
      const earlier = this.snapshots.openEarlier(parent.entries, this.home);
      const loaded = this.workspaceOf(earlier);
      await this.preload(loaded);
      if (this.keepsSettings(parent) && !knownMarks())
        this.saveVerdict(parent.entries, () => verdictOf(loaded, earlier.source));
      return loaded;
    });
    const knownMarks = once(
      () => (parent === this.staging.parents[0] ? this.headVerdict() : this.savedVerdict(parent))?.marks,
    );
    return { changes: this.changesOf(parent), workspace, knownMarks };
  }

  private changesOf({ changes }: Parent): Baseline['changes'] {
    return changesFromRoot(changes, this.repository.location.top, this.home.root);
  }

  private keepsSettings(parent: Parent): boolean {
    return ![...touchedPaths(this.changesOf(parent))].some((path) => isSettingsFile(path, this.comparison.current));
  }

  private verdictName(entries: GitEntries): string {
    const { home, options } = this;
    const settings = [home.root, home.cwd, home.file?.config, options.config, options.given];
    return remember(this.verdictNames, entries, () => `verdict-${stateOf(entries, JSON.stringify(settings))}`);
  }

  private savedVerdict(parent: Parent): Verdict | undefined {
    const text =
      this.options.cache && this.keepsSettings(parent) ? this.cache.read(this.verdictName(parent.entries)) : undefined;
    const verdict = text === undefined ? undefined : (JSON.parse(text) as Verdict);
    const source = new SnapshotSource(this.home.root, this.repository, parent.entries);
    source.namedPaths = this.source.namedPaths;
    return verdict && probesHold(verdict, source, this.comparison.current, true) ? verdict : undefined;
  }

  private saveVerdict(entries: GitEntries, create: () => Verdict | undefined): void {
    const verdict = this.options.cache ? create() : undefined;
    if (!verdict) return;
    this.cache.write(this.verdictName(entries), () => JSON.stringify(verdict));
    this.cache.trim('verdict-', VERDICTS_KEPT);
  }

  private workspaceOf({ source, settings }: OpenedSnapshot): Workspace {
    const outlines = this.blobs.fits(settings.limits) ? this.blobs : undefined;
    return new Workspace(source, settings, this.repository.location, { outlines, onProgress: this.options.onProgress });
  }
}
