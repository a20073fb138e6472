// Compares the index with HEAD, reading nothing from the work tree that git holds.
import { once, remember } from '../base/collections.js';
import type { Report } from '../base/diagnostic.js';
import { OWN_CONFIG_NAMES } from '../config/file.js';
import { LOCK_NAME, vendorFolder } from '../config/lock.js';
import { formatOf } from '../document/content.js';
import { textWithLf } from '../document/encoding.js';
import { touchedPaths, type GitEntries } from '../sources/git/output.js';
import { Repository } from '../sources/git/repository.js';
import { SnapshotSource } from '../sources/git/snapshot.js';
import { toNative } from '../sources/native-paths.js';
import { readIfPresent, realPath } from '../sources/write.js';
import { reportOf } from '../workspace/diagnose.js';
import type { FileStoreOptions } from '../workspace/file-store.js';
import { pathFromRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';
import { changesFromRoot } from '../workspace/renames.js';
import { requireIncludeMatches } from '../workspace/selection.js';
import { advance } from './cache/advance.js';
import { BlobCache } from './cache/blob-cache.js';
import { CacheFolder } from './cache/cache-folder.js';
import { cachedCheckOf, probesHold, stateOf, steersPaths, type CachedCheck } from './cache/cached-check.js';
import { Dependencies } from './cache/dependencies.js';
import { isSettingsFile } from './cause.js';
import { findingsOfChange, reportOfChange, type Baseline, type Comparison } from './comparison.js';
import { newFindingKeys } from './finding-keys.js';
import { Snapshots, type OpenedSnapshot } from './snapshots.js';
import { readStaging, type Parent, type Staging } from './staging.js';
import { withStagingAdvice } from './unstaged.js';

export interface StagedOptions extends OpenOptions, Pick<FileStoreOptions, 'onProgress'> {
  cache: boolean;
  onlyNew?: boolean | undefined;
}

/** Enough for a few branches, and for several configs in one repository. */
const CHECKS_KEPT = 12;
/** Past this many changed files, following each of them takes longer than a whole check. */
const MOST_CHANGES_FOLLOWED = 300;

export class StagedCheck {
  readonly projectRoot: ProjectRoot;
  readonly comparison: Comparison;
  private readonly source: SnapshotSource;
  private readonly snapshots: Snapshots;
  private readonly cache: CacheFolder;
  private readonly blobs: BlobCache;
  private readonly checkNames = new Map<GitEntries, string>();

  static async open(options: StagedOptions): Promise<StagedCheck> {
    const repository = Repository.open(realPath(options.cwd), 'Checking what is staged');
    return new StagedCheck(repository, await readStaging(repository), options);
  }

  private constructor(
    readonly repository: Repository,
    readonly staging: Staging,
    private readonly options: StagedOptions,
  ) {
    this.snapshots = new Snapshots(repository, options);
    const opened = this.snapshots.open(staging.index);
    ({ projectRoot: this.projectRoot, source: this.source } = opened);
    this.cache = new CacheFolder(options.cache ? repository.gitFolders : undefined);
    this.blobs = new BlobCache(this.cache, this.projectRoot.root, opened.settings.limits);
    const [head, ...others] = staging.parents;
    this.comparison = {
      current: this.projectOf(opened),
      baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))],
    };
  }

  private readonly headCheck = once(() => this.savedCheck(this.staging.parents[0]));

  /** The verdicts on HEAD and on the index, if the second follows from the first without a whole check. */
  readonly shortcut = once(async (): Promise<{ before: CachedCheck; after: CachedCheck } | undefined> => {
    const { index, parents } = this.staging;
    const [head] = parents;
    const { current, baselines } = this.comparison;
    const steers = head.changes.some(
      ({ path, from = path }) =>
        steersPaths(path, index.get(path)?.mode) || steersPaths(from, head.entries.get(from)?.mode),
    );
    const before = parents.length === 1 && !steers ? this.headCheck() : undefined;
    if (!before) return undefined;
    const known = new Set(before.dependencies.paths);
    const paths = touchedPaths(baselines[0].changes);
    const touched = [...paths].filter((path) => formatOf(path) || known.has(path));
    if (touched.length === 0)
      return probesHold(before, this.source, current, true) ? { before, after: before } : undefined;
    if (touched.length > MOST_CHANGES_FOLLOWED) return undefined;

    await this.source.preload(touched);
    const earlier = new SnapshotSource(this.projectRoot.root, this.repository, head.entries);
    const readsTheSame = (path: string): boolean => {
      const old = this.blobs.record(earlier.blobId(path) ?? '', path) ?? '';
      if (old.length < 2 || !formatOf(path) || this.source.blobId(path) === undefined) return false;
      current.store.content(path);
      return old === this.blobs.record(this.source.blobId(path) ?? '', path);
    };
    const isSame = touched.every(readsTheSame) && probesHold(before, this.source, current, true);
    if (!isSame) await this.preload(current);
    const after = isSame ? before : advance(before, touched, current, this.source);
    if (after) this.saveCheck(index, () => after);
    return after && { before, after };
  });

  async check(): Promise<Report> {
    const { current } = this.comparison;
    const paths = (this.options.subjects ?? []).map((subject) => pathFromRoot(this.projectRoot, subject));
    const shortcut = paths.length === 0 ? await this.shortcut() : undefined;
    // Whatever there is to report takes the whole workspace, for its cause and its suggestion.
    if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
      requireIncludeMatches(current);
      return reportOf([], new Dependencies(shortcut.after.dependencies).counts());
    }
    await this.preload(current);
    if (!shortcut) this.saveCheck(this.staging.index, () => cachedCheckOf(current, this.source));
    const findings = await findingsOfChange(this.comparison, { onlyNew: this.options.onlyNew, paths });
    return reportOfChange(this.comparison, withStagingAdvice(findings, current));
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  private async preload({ store, source }: Project): Promise<void> {
    const { candidates, targets } = store.discovery();
    const isUnknown = (path: string): boolean => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
    await source.preload([...candidates, ...targets].filter(isUnknown));
  }

  /** The config and the lock, where the work tree has another version than the one that was used. */
  unstagedSettings(): string[] {
    const { root, settings, store, source } = this.comparison.current;
    const paths = [...OWN_CONFIG_NAMES, `${vendorFolder(settings.config, settings.complain)}/${LOCK_NAME}`];
    return paths.filter((path) => {
      const onDisk = readIfPresent(toNative(root, path));
      const staged = store.locate(path).status === 'file' ? source.read(path, Infinity) : '';
      return onDisk !== undefined && textWithLf(onDisk) !== textWithLf(staged ?? '');
    });
  }

  saveCache(): void {
    const { index, parents } = this.staging;
    const live = once(() => new Set([...index.values(), ...parents[0].entries.values()].map(({ id }) => id)));
    this.blobs.save((id) => live().has(id));
  }

  private isClean(before: CachedCheck, after: CachedCheck): boolean {
    const [{ changes }] = this.comparison.baselines;
    const changed = new Set(this.options.onlyNew ? [] : changes.map(({ path }) => path));
    return (
      !after.findingKeys.some(([, file]) => changed.has(file)) &&
      newFindingKeys(after.findingKeys, before.findingKeys, changes).length === 0
    );
  }

  private baselineOf(parent: Parent): Baseline {
    const project = once(async () => {
      const earlier = this.snapshots.openEarlier(parent.entries, this.projectRoot);
      const loaded = this.projectOf(earlier);
      await this.preload(loaded);
      if (this.keepsSettings(parent) && !knownFindingKeys())
        this.saveCheck(parent.entries, () => cachedCheckOf(loaded, earlier.source));
      return loaded;
    });
    const knownFindingKeys = once(
      () => (parent === this.staging.parents[0] ? this.headCheck() : this.savedCheck(parent))?.findingKeys,
    );
    return { changes: this.changesOf(parent), project, knownFindingKeys };
  }

  private changesOf({ changes }: Parent): Baseline['changes'] {
    return changesFromRoot(changes, this.repository.gitFolders.top, this.projectRoot.root);
  }

  private keepsSettings(parent: Parent): boolean {
    return ![...touchedPaths(this.changesOf(parent))].some((path) => isSettingsFile(path, this.comparison.current));
  }

  private checkName(entries: GitEntries): string {
    const { projectRoot, options } = this;
    const settings = [projectRoot.root, projectRoot.cwd, projectRoot.file?.config, options.config, options.given];
    return remember(this.checkNames, entries, () => `verdict-${stateOf(entries, JSON.stringify(settings))}`);
  }

  private savedCheck(parent: Parent): CachedCheck | undefined {
    const text =
      this.options.cache && this.keepsSettings(parent) ? this.cache.read(this.checkName(parent.entries)) : undefined;
    const cached = text === undefined ? undefined : (JSON.parse(text) as CachedCheck);
    const source = new SnapshotSource(this.projectRoot.root, this.repository, parent.entries);
    source.namedPaths = this.source.namedPaths;
    return cached && probesHold(cached, source, this.comparison.current, true) ? cached : undefined;
  }

  private saveCheck(entries: GitEntries, create: () => CachedCheck | undefined): void {
    const cached = this.options.cache ? create() : undefined;
    if (!cached) return;
    this.cache.write(this.checkName(entries), () => JSON.stringify(cached));
    this.cache.trim('verdict-', CHECKS_KEPT);
  }

  private projectOf({ source, settings }: OpenedSnapshot): Project {
    const outlines = this.blobs.fits(settings.limits) ? this.blobs : undefined;
    return new Project(source, settings, this.repository.gitFolders, { outlines, onProgress: this.options.onProgress });
  }
}
