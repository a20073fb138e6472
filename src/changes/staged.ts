// Compares the index with HEAD, reading nothing from the work tree that git holds.
import { once, remember } from '../base/collections.js';
import type { Report } from '../base/diagnostic.js';
import { vendorFolder } from '../config/lock.js';
import { LOCK_NAME, OWN_CONFIG_NAMES } from '../config/names.js';
import { reportOf } from '../diagnose/check-result.js';
import { changesFromRoot } from '../diagnose/history.js';
import { textWithLf } from '../document/encoding.js';
import { touchedPaths, type GitEntries } from '../sources/git/output.js';
import { committedChanges } from '../sources/git/recent.js';
import { Repository } from '../sources/git/repository.js';
import type { SnapshotSource } from '../sources/git/snapshot.js';
import { toNative } from '../sources/native-paths.js';
import { readIfPresent, realPath } from '../sources/write.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { readHeapLimit } from '../workspace/files/heap-guard.js';
import { pathFromRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';
import { requireIncludeMatches } from '../workspace/selection.js';
import { BlobCache } from './cache/blob-cache.js';
import { CacheFolder } from './cache/cache-folder.js';
import { cachedCheckOf, type CachedCheck } from './cache/cached-check.js';
import { CachedSurvey } from './cache/cached-survey.js';
import { CheckStore, redirects } from './cache/check-store.js';
import { countsOf } from './cache/dependencies.js';
import { StagedCache, type Shortcut } from './cache/staged-cache.js';
import { isSettingsFile } from './cause.js';
import { findingsOfChange, resultOfChange, sparesOld, type Baseline, type Comparison } from './comparison.js';
import { newFindingKeys } from './finding-keys.js';
import { Snapshots, type OpenedSnapshot } from './snapshots.js';
import { readStaging, type Parent, type Staging } from './staging.js';
import { withStagingAdvice } from './unstaged.js';

export interface StagedOptions extends OpenOptions, Pick<FileStoreOptions, 'onProgress'> {
  cache: boolean;
  onlyNew?: boolean | undefined;
}

function projectOf(
  { source, settings }: OpenedSnapshot,
  { gitFolders }: Repository,
  blobs: BlobCache,
  { onProgress }: StagedOptions,
): Project {
  return Project.open(source, settings, gitFolders, {
    outlines: blobs.fits(settings.limits) ? blobs : undefined,
    onProgress,
  });
}

export class StagedCheck {
  readonly projectRoot: ProjectRoot;
  readonly comparison: Comparison;
  private readonly source: SnapshotSource;
  private readonly blobs: BlobCache;
  private readonly cache: StagedCache;

  static async open(options: StagedOptions): Promise<StagedCheck> {
    const repository = Repository.open(realPath(options.cwd), 'Checking what is staged');
    const staging = await readStaging(repository);
    const snapshots = new Snapshots(repository, options);
    const opened = snapshots.open(staging.index);
    const { root, cwd, file } = opened.projectRoot;
    const folder = options.cache ? new CacheFolder(repository.gitFolders) : undefined;
    const blobs = new BlobCache(folder, root, opened.settings.limits);
    const current = projectOf(opened, repository, blobs, options);
    const settingsKey = JSON.stringify([root, cwd, file?.config, readHeapLimit()]);
    const cache = new StagedCache(
      folder && new CheckStore(folder, options),
      blobs,
      current,
      opened.source,
      settingsKey,
    );
    return new StagedCheck(repository, staging, options, snapshots, { ...opened, current, blobs, cache });
  }

  private constructor(
    readonly repository: Repository,
    readonly staging: Staging,
    private readonly options: StagedOptions,
    readonly snapshots: Snapshots,
    index: OpenedSnapshot & { current: Project; blobs: BlobCache; cache: StagedCache },
  ) {
    ({ projectRoot: this.projectRoot, source: this.source, blobs: this.blobs, cache: this.cache } = index);
    const [head, ...others] = staging.parents;
    this.comparison = {
      current: index.current,
      loadCached: () => this.cache.saved(staging.index),
      baselines: [this.baselineOf(head), ...others.map((each) => this.baselineOf(each))],
    };
  }

  private readonly opened = new Map<Parent, { project: Project; source: SnapshotSource }>();

  private readonly shortcut = once(async (): Promise<Shortcut | undefined> => {
    const { index, parents } = this.staging;
    const [head] = parents;
    const steers = redirects(touchedPaths(head.changes), head.entries, index);
    if (parents.length > 1 || steers || !this.keepsSettings(head)) return undefined;
    const before = this.cache.saved(head.entries) ?? (await this.caughtUpWith(head));
    return before && this.cache.advanced(before, head.entries, touchedPaths(this.comparison.baselines[0].changes));
  });

  async check(): Promise<Report> {
    const { current } = this.comparison;
    const paths = (this.options.subjects ?? []).map((subject) => pathFromRoot(this.projectRoot, subject));
    const shortcut = paths.length === 0 ? await this.shortcut() : undefined;
    if (shortcut && this.isClean(shortcut.before, shortcut.after)) {
      requireIncludeMatches(current);
      return reportOf([], countsOf(shortcut.after.dependencies));
    }
    await this.cache.preload(current);
    if (!shortcut) this.cache.save(this.staging.index, () => cachedCheckOf(current, this.source));
    const comparison = shortcut ? this.narrowedBy(shortcut) : this.comparison;
    const findings = await findingsOfChange(comparison, { onlyNew: this.options.onlyNew, paths });
    const dangles = findings.some(({ code }) => code.startsWith('unresolved-'));
    const [advised, recent] = await Promise.all([
      withStagingAdvice(findings, current, this.repository),
      dangles ? committedChanges(this.repository) : undefined,
    ]);
    return (await resultOfChange(comparison, advised, recent)).report();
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

  /** Lets the next commit start from this check, although the hook has added to the index. */
  noteStagedOutputs(entries: GitEntries, paths: readonly string[]): void {
    this.cache.carryOver(entries, paths);
  }

  saveCache(): void {
    this.blobs.save(this.staging);
  }

  /** The same comparison, which reads only the files that the change reaches. */
  private narrowedBy({ before, after, part }: Shortcut): Comparison {
    const {
      current,
      baselines: [baseline],
    } = this.comparison;
    const survey = new CachedSurvey(current, after, part ? [part] : []);
    const reached = part ?? survey.around([...touchedPaths(baseline.changes)]);
    return {
      current,
      reached,
      survey,
      baselines: [{ ...baseline, surveyOf: (earlier) => new CachedSurvey(earlier, before) }],
    };
  }

  private isClean(before: CachedCheck, after: CachedCheck): boolean {
    const [{ changes }] = this.comparison.baselines;
    const changed = new Set(sparesOld(this.comparison.current, this.options) ? [] : changes.map(({ path }) => path));
    return (
      !after.findingKeys.some(([, file]) => changed.has(file)) &&
      newFindingKeys(after.findingKeys, before.findingKeys, changes).length === 0
    );
  }

  private baselineOf(parent: Parent): Baseline {
    const loadCached = (): CachedCheck | undefined =>
      this.keepsSettings(parent) ? this.cache.saved(parent.entries) : undefined;
    const project = once(async () => {
      const { project: loaded, source } = this.open(parent);
      await this.cache.preload(loaded);
      if (this.keepsSettings(parent) && !loadCached())
        this.cache.save(parent.entries, () => cachedCheckOf(loaded, source));
      return loaded;
    });
    return { changes: this.changesOf(parent), project, loadCached };
  }

  private open(parent: Parent): { project: Project; source: SnapshotSource } {
    return remember(this.opened, parent, () => {
      const earlier = this.snapshots.openEarlier(parent.entries, this.projectRoot);
      return { project: projectOf(earlier, this.repository, this.blobs, this.options), source: earlier.source };
    });
  }

  private async caughtUpWith(head: Parent): Promise<CachedCheck | undefined> {
    if (!this.options.cache || head.entries.size === 0) return undefined;
    const { project, source } = this.open(head);
    return this.cache.about(project, source).caughtUp();
  }

  private changesOf({ changes }: Parent): Baseline['changes'] {
    return changesFromRoot(changes, this.repository.gitFolders, this.projectRoot.root);
  }

  private keepsSettings(parent: Parent): boolean {
    return ![...touchedPaths(this.changesOf(parent))].some((path) => isSettingsFile(path, this.comparison.current));
  }
}
