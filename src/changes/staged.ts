// Checks the index against HEAD, for the hook and `check --staged`. See docs/cache-design.md for how the cache is used.
import { once, getOrInsert } from '../base/collections.js';
import type { Report } from '../base/diagnostic.js';
import { requireVendorDirectory } from '../config/lock.js';
import { LOCK_NAME, STANDALONE_CONFIG_NAMES } from '../config/names.js';
import { createReport } from '../diagnose/check-result.js';
import { toProjectChanges } from '../diagnose/history.js';
import { toLfText } from '../document/encoding.js';
import { collectChangedPaths, type GitEntries } from '../sources/git/output.js';
import { readCommittedChanges } from '../sources/git/recent.js';
import { Repository } from '../sources/git/repository.js';
import type { SnapshotSource } from '../sources/git/snapshot.js';
import { toNative } from '../sources/native-paths.js';
import { readIfPresent, resolveRealPath } from '../sources/write.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { readHeapLimit } from '../workspace/files/heap-guard.js';
import { toProjectPath, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';
import { requireIncludeMatches } from '../workspace/selection.js';
import { BlobCache } from './cache/blob-cache.js';
import { CacheDirectory } from './cache/cache-directory.js';
import { computeCachedCheck, type CachedCheck } from './cache/cached-check.js';
import { CachedSummary } from './cache/cached-summary.js';
import { CheckStore, mayRedirectPaths } from './cache/check-store.js';
import { computeCounts } from './cache/dependencies.js';
import { StagedCache, type IncrementalResult } from './cache/staged-cache.js';
import { isSettingsFile } from './cause.js';
import {
  collectChangeFindings,
  createChangeResult,
  ignoresPreexisting,
  type Baseline,
  type Comparison,
} from './comparison.js';
import { selectNewKeys } from './finding-keys.js';
import { Snapshots, type OpenedSnapshot } from './snapshots.js';
import { readStaging, type ParentCommit, type Staging } from './staging.js';
import { addStagingHints } from './unstaged.js';

export interface StagedOptions extends OpenOptions, Pick<FileStoreOptions, 'onProgress'> {
  cache: boolean;
  onlyNew?: boolean | undefined;
}

function openCachedProject(
  { source, settings }: OpenedSnapshot,
  { gitDirectories }: Repository,
  blobs: BlobCache,
  { onProgress }: StagedOptions,
): Project {
  return Project.open(source, settings, gitDirectories, {
    contentCache: blobs.isValidFor(settings.limits) ? blobs : undefined,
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
    const repository = Repository.open(resolveRealPath(options.cwd), 'Checking what is staged');
    const staging = await readStaging(repository);
    const snapshots = new Snapshots(repository, options);
    const opened = snapshots.open(staging.index);
    const { root, cwd, file } = opened.projectRoot;
    const directory = options.cache ? new CacheDirectory(repository.gitDirectories) : undefined;
    const blobs = new BlobCache(directory, root, opened.settings.limits);
    const current = openCachedProject(opened, repository, blobs, options);
    const settingsKey = JSON.stringify([root, cwd, file?.config, readHeapLimit()]);
    const cache = new StagedCache(
      directory && new CheckStore(directory, options),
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
      loadCached: () => this.cache.load(staging.index),
      baselines: [this.createBaseline(head), ...others.map((parent) => this.createBaseline(parent))],
    };
  }

  private readonly openedParents = new Map<ParentCommit, { project: Project; source: SnapshotSource }>();

  /** Derives the check of the index from the cached check of HEAD. Gives `undefined` if a full check is needed. */
  private readonly tryIncrementalCheck = once(async (): Promise<IncrementalResult | undefined> => {
    const { index, parents } = this.staging;
    const [head] = parents;
    const redirectsPaths = mayRedirectPaths(collectChangedPaths(head.changes), head.entries, index);
    if (parents.length > 1 || redirectsPaths || !this.hasSameSettings(head)) return undefined;
    const before = this.cache.load(head.entries) ?? (await this.refreshCache(head));
    return (
      before &&
      this.cache.updateAndSave(before, head.entries, collectChangedPaths(this.comparison.baselines[0].changes))
    );
  });

  async check(): Promise<Report> {
    const { current } = this.comparison;
    const paths = (this.options.inputPaths ?? []).map((path) => toProjectPath(this.projectRoot, path));
    const incremental = paths.length === 0 ? await this.tryIncrementalCheck() : undefined;
    if (incremental && this.hasNothingToReport(incremental.before, incremental.after)) {
      requireIncludeMatches(current);
      return createReport([], computeCounts(incremental.after.dependencies));
    }
    await this.cache.preload(current);
    if (!incremental) this.cache.save(this.staging.index, () => computeCachedCheck(current, this.source));
    const comparison = incremental ? this.narrowComparison(incremental) : this.comparison;
    const findings = await collectChangeFindings(comparison, { onlyNew: this.options.onlyNew, paths });
    const hasUnresolved = findings.some(({ code }) => code.startsWith('unresolved-'));
    const [findingsWithHints, recent] = await Promise.all([
      addStagingHints(findings, current, this.repository),
      hasUnresolved ? readCommittedChanges(this.repository) : undefined,
    ]);
    return (await createChangeResult(comparison, findingsWithHints, recent)).createReport();
  }

  /** Lists the config and lock files whose work tree version differs from the staged one, which the check used. */
  listUnstagedSettingsFiles(): string[] {
    const { root, settings, store, source } = this.comparison.current;
    const paths = [
      ...STANDALONE_CONFIG_NAMES,
      `${requireVendorDirectory(settings.config, settings.createError)}/${LOCK_NAME}`,
    ];
    return paths.filter((path) => {
      const onDisk = readIfPresent(toNative(root, path));
      const staged = store.locate(path).status === 'file' ? source.read(path, Infinity) : '';
      return onDisk !== undefined && toLfText(onDisk) !== toLfText(staged ?? '');
    });
  }

  /** Saves this check for the index with the rebuilt outputs too, so that the next commit finds it in the cache. */
  updateCacheForOutputs(entries: GitEntries, paths: readonly string[]): void {
    this.cache.saveWithOutputs(entries, paths);
  }

  saveCache(): void {
    this.blobs.save(this.staging);
  }

  /** Returns the comparison, narrowed so that it reads only the files that the change reaches. */
  private narrowComparison({ before, after, analysis }: IncrementalResult): Comparison {
    const {
      current,
      baselines: [baseline],
    } = this.comparison;
    const summary = new CachedSummary(current, after, analysis ? [analysis] : []);
    const reachedAnalysis = analysis ?? summary.analyzeAround([...collectChangedPaths(baseline.changes)]);
    return {
      current,
      reachedAnalysis,
      summary,
      baselines: [{ ...baseline, createCachedSummary: (earlier) => new CachedSummary(earlier, before) }],
    };
  }

  private hasNothingToReport(before: CachedCheck, after: CachedCheck): boolean {
    const [{ changes }] = this.comparison.baselines;
    const changed = new Set(
      ignoresPreexisting(this.comparison.current, this.options) ? [] : changes.map(({ path }) => path),
    );
    return (
      !after.findingKeys.some(([, file]) => changed.has(file)) &&
      selectNewKeys(after.findingKeys, before.findingKeys, changes).length === 0
    );
  }

  private createBaseline(parent: ParentCommit): Baseline {
    const loadCached = (): CachedCheck | undefined =>
      this.hasSameSettings(parent) ? this.cache.load(parent.entries) : undefined;
    const loadProject = once(async () => {
      const { project: loaded, source } = this.openParent(parent);
      await this.cache.preload(loaded);
      if (this.hasSameSettings(parent) && !loadCached())
        this.cache.save(parent.entries, () => computeCachedCheck(loaded, source));
      return loaded;
    });
    return { changes: this.listChanges(parent), loadProject, loadCached };
  }

  private openParent(parent: ParentCommit): { project: Project; source: SnapshotSource } {
    return getOrInsert(this.openedParents, parent, () => {
      const earlier = this.snapshots.openEarlier(parent.entries, this.projectRoot);
      return { project: openCachedProject(earlier, this.repository, this.blobs, this.options), source: earlier.source };
    });
  }

  /** Computes the check of a HEAD that is not in the cache, as after a pull or a switch of branch. */
  private async refreshCache(head: ParentCommit): Promise<CachedCheck | undefined> {
    if (!this.options.cache || head.entries.size === 0) return undefined;
    const { project, source } = this.openParent(head);
    return this.cache.forSnapshot(project, source).refreshFromLatest();
  }

  private listChanges({ changes }: ParentCommit): Baseline['changes'] {
    return toProjectChanges(changes, this.repository.gitDirectories, this.projectRoot.root);
  }

  private hasSameSettings(parent: ParentCommit): boolean {
    return ![...collectChangedPaths(this.listChanges(parent))].some((path) =>
      isSettingsFile(path, this.comparison.current),
    );
  }
}
