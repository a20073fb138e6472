// What a staged check keeps between commits, and the shortcut that this allows.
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

/** The checks of HEAD and of the index, where the second follows from the first without a whole check. */
export interface IncrementalResult {
  before: CachedCheck;
  after: CachedCheck;
  /** The slice of the index that this took, if any. */
  analysis?: Analysis;
}

export class StagedCache {
  constructor(
    /** Unset when the cache is switched off. */
    private readonly store: CheckStore | undefined,
    private readonly blobs: BlobCache,
    /** The index, or `HEAD`. */
    private readonly current: Project,
    private readonly source: SnapshotSource,
    /** Tells the settings in force from others. */
    private readonly settingsKey: string,
  ) {}

  /** The same cache, for another state with the same settings. */
  forSnapshot(project: Project, source: SnapshotSource): StagedCache {
    return new StagedCache(this.store, this.blobs, project, source, this.settingsKey);
  }

  /** The check of a state that has the index's settings. */
  load(entries: GitEntries): CachedCheck | undefined {
    const stored = this.store?.load(entries);
    const cached = stored?.settingsKey === this.settingsKey ? stored.check : undefined;
    return cached && areLookupsUnchanged(cached, this.source.cloneWithFiles(entries), this.current, true)
      ? cached
      : undefined;
  }

  save(entries: GitEntries, create: () => CachedCheck | undefined): void {
    const check = this.store && create();
    if (check) this.store?.save(entries, { settingsKey: this.settingsKey, check });
  }

  /** For a state that no hook has seen, as after a pull: its check, worked out from the last one that was saved. */
  async refreshFromLatest(): Promise<CachedCheck | undefined> {
    const { current, source } = this;
    const latest = this.store?.loadLatestEntries();
    const stored = latest && this.store?.load(latest);
    if (!latest || stored?.settingsKey !== this.settingsKey || !current.git) return undefined;
    const differing = listDifferingPaths(latest, source.files);
    const paths = new Set(differing.map(createProjectPathConverter(current.git, current.root)));
    // The other files that it has read are not in that listing, so they must be as they were.
    if (
      mayRedirectPaths(differing, latest, source.files) ||
      [...paths].some((path) => isSettingsFile(path, current)) ||
      !areLookupsUnchanged(stored.check, source, current, true)
    )
      return undefined;
    return (await this.updateAndSave(stored.check, latest, paths))?.after;
  }

  /** The index's check also holds once these outputs are staged, unless something refers to one. */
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

  /** The check of this state, worked out from that of `head`. `paths` are those that differ, from the root. */
  async updateAndSave(
    before: CachedCheck,
    head: GitEntries,
    paths: ReadonlySet<string>,
  ): Promise<IncrementalResult | undefined> {
    const { current, source } = this;
    const isRead = createWasReadTest(before);
    const touched = [...paths].filter((path) => mayBeJsonOrYaml(path) || isRead(path));
    if (touched.length === 0)
      return areLookupsUnchanged(before, source, current, true) ? { before, after: before } : undefined;
    if (touched.length > MAX_INCREMENTAL_CHANGES || before.comparedFiles.some((path) => paths.has(path)))
      return undefined;

    await source.preload(touched);
    const earlier = source.cloneWithFiles(head);
    const hasSameOutline = (path: string): boolean => {
      const old = this.blobs.findRecord(earlier.getBlobId(path) ?? '', path) ?? '';
      if (old.length < 2 || !detectFormat(path) || source.getBlobId(path) === undefined) return false;
      current.store.readContent(path);
      return old === this.blobs.findRecord(source.getBlobId(path) ?? '', path);
    };
    const isSame = touched.every(hasSameOutline) && areLookupsUnchanged(before, source, current, true);
    const graph = new FileGraph(before.dependencies.files);
    const nearby = (): string[] => [
      ...graph.collectDependents(touched),
      ...touched.flatMap((path) => graph.listEdges(path).map(({ to }) => to)),
      ...before.idFiles,
    ];
    // The sources of outputs are traced from their entries, through every file.
    if (!isSame) await this.preload(current, before.outputs.length > 0 ? undefined : nearby());
    const result = isSame ? { after: before } : checkIncrementally(before, graph, touched, current, source);
    this.save(source.files, () => result?.after);
    return result && { before, ...result };
  }
}
