// Loads, validates, updates and saves the cached checks for a staged check. See docs/cache-design.md.
import { detectFormat, mayBeJsonOrYaml } from '../../document/formats.js';
import { FileGraph } from '../../resolve/file-graph.js';
import { createProjectPathConverter } from '../../sources/git/directories.js';
import { applyEntryReplacements, type GitEntries } from '../../sources/git/output.js';
import { SnapshotSource } from '../../sources/git/snapshot.js';
import { Analysis, Project } from '../../workspace/project.js';
import { isSettingsFile } from '../cause.js';
import { checkIncrementally } from './incremental-check.js';
import { BlobCache } from './blob-cache.js';
import { areLookupsUnchanged, type CachedCheck } from './cached-check.js';
import {
  CheckStore,
  createWasReadTest,
  listDifferingPaths,
  MAX_INCREMENTAL_CHANGES,
  mayRedirectPaths,
} from './check-store.js';

/** The checks before and after a change, where `after` was derived from `before` without a full check. */
export interface IncrementalResult {
  before: CachedCheck;
  after: CachedCheck;
  /** The subgraph that was analyzed. Unset if no stripped document changed, so that `before` was reused. */
  analysis?: Analysis;
}

export class StagedCache {
  constructor(
    /** Unset when the cache is switched off. */
    private readonly store: CheckStore | undefined,
    private readonly blobs: BlobCache,
    /** The state that is being checked: the index, or HEAD while the cache catches up. */
    private readonly current: Project,
    private readonly source: SnapshotSource,
    /** Identifies the current settings. A check that was saved with other settings is not used. */
    private readonly settingsKey: string,
  ) {}

  /** Returns the same cache for another state that has the same settings. */
  forSnapshot(project: Project, source: SnapshotSource): StagedCache {
    return new StagedCache(this.store, this.blobs, project, source, this.settingsKey);
  }

  /** Returns the cached check of a state, if it ran with the current settings and its path lookups still hold. */
  load(entries: GitEntries): CachedCheck | undefined {
    const stored = this.store?.load(entries);
    const cached = stored?.settingsKey === this.settingsKey ? stored.check : undefined;
    if (!cached) return undefined;
    const source = this.source.cloneWithFiles(entries);
    return areLookupsUnchanged(cached, source, this.current, { compareBlobs: true }) ? cached : undefined;
  }

  save(entries: GitEntries, create: () => CachedCheck | undefined): void {
    const check = this.store && create();
    if (check) this.store?.save(entries, { settingsKey: this.settingsKey, check });
  }

  /** Derives and saves the check of a state that no hook has seen, as after a pull, from the last saved check. */
  async refreshFromLatest(): Promise<CachedCheck | undefined> {
    const { current, source } = this;
    const latest = this.store?.loadLatestEntries();
    const stored = latest && this.store?.load(latest);
    if (!latest || stored?.settingsKey !== this.settingsKey || !current.git) return undefined;
    const differing = listDifferingPaths(latest, source.files);
    const paths = new Set(differing.map(createProjectPathConverter(current.git, current.root)));
    // `latest` lacks the other files that the check read, such as included Markdown. Their lookups must be unchanged.
    if (
      mayRedirectPaths(differing, latest, source.files) ||
      [...paths].some((path) => isSettingsFile(path, current)) ||
      !areLookupsUnchanged(stored.check, source, current, { compareBlobs: true })
    )
      return undefined;
    return (await this.updateAndSave(stored.check, latest, paths))?.after;
  }

  /** Saves the index's check under the key that the index has once `outputs` are staged, unless one of them is read. */
  saveWithOutputs(outputs: GitEntries, paths: readonly string[]): void {
    const cached = this.load(this.source.files);
    if (cached && !paths.some(createWasReadTest(cached)))
      this.save(applyEntryReplacements(this.source.files, outputs), () => cached);
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  async preload({ store, source }: Project, only?: Iterable<string>): Promise<void> {
    const { candidates, targets } = store.getDiscovery();
    const isUnknown = (path: string): boolean =>
      this.blobs.findRecord(source.getBlobId(path) ?? '', path) === undefined;
    await source.preload([...(only ?? [...candidates, ...targets])].filter(isUnknown));
  }

  /**
   * Derives the check of this state from `before`, the check of `oldEntries`, and saves it. `paths` are the project
   * paths that differ between the two states. Returns `undefined` if a full check is needed.
   */
  async updateAndSave(
    before: CachedCheck,
    oldEntries: GitEntries,
    paths: ReadonlySet<string>,
  ): Promise<IncrementalResult | undefined> {
    const { current, source } = this;
    const wasRead = createWasReadTest(before);
    const touched = [...paths].filter((path) => mayBeJsonOrYaml(path) || wasRead(path));
    const hasSameLookups = (): boolean => areLookupsUnchanged(before, source, current, { compareBlobs: true });
    if (touched.length === 0) return hasSameLookups() ? { before, after: before } : undefined;
    if (touched.length > MAX_INCREMENTAL_CHANGES || before.comparedFiles.some((path) => paths.has(path)))
      return undefined;

    await source.preload(touched);
    const oldSource = source.cloneWithFiles(oldEntries);
    const hasSameStrippedDocument = (path: string): boolean => {
      const oldRecord = this.blobs.findRecord(oldSource.getBlobId(path) ?? '', path) ?? '';
      if (oldRecord.length < 2 || !detectFormat(path) || source.getBlobId(path) === undefined) return false;
      // Reading the file adds the record of its new blob to the cache.
      current.store.readContent(path);
      return oldRecord === this.blobs.findRecord(source.getBlobId(path) ?? '', path);
    };
    const canReuseCheck = touched.every(hasSameStrippedDocument) && hasSameLookups();
    const graph = new FileGraph(before.dependencies.files);
    const listNearbyFiles = (): string[] => [
      ...graph.collectDependents(touched),
      ...touched.flatMap((path) => graph.listEdges(path).map(({ to }) => to)),
      ...before.idFiles,
    ];
    // With outputs, any file may be needed, because their sources are traced again from the entries.
    if (!canReuseCheck) await this.preload(current, before.outputs.length > 0 ? undefined : listNearbyFiles());
    const result = canReuseCheck ? { after: before } : checkIncrementally(before, graph, touched, current, source);
    this.save(source.files, () => result?.after);
    return result && { before, ...result };
  }
}
