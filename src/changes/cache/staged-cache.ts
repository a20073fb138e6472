// What a staged check keeps between commits, and the shortcut that this allows.
import { formatOf, mayBeData } from '../../document/formats.js';
import { FileGraph } from '../../resolve/file-graph.js';
import { rootRelative } from '../../sources/git/folders.js';
import { withReplaced, type GitEntries } from '../../sources/git/output.js';
import { SnapshotSource } from '../../sources/git/snapshot.js';
import { Analysis, Project } from '../../workspace/project.js';
import { isSettingsFile } from '../cause.js';
import { advance } from './incremental-check.js';
import { BlobCache } from './blob-cache.js';
import { probesHold, type CachedCheck } from './cached-check.js';
import { CheckStore, dependenceOf, differingPaths, MOST_CHANGES_FOLLOWED, redirects } from './check-store.js';

/** The checks of HEAD and of the index, where the second follows from the first without a whole check. */
export interface Shortcut {
  before: CachedCheck;
  after: CachedCheck;
  /** The slice of the index that this took, if any. */
  part?: Analysis;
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
  about(project: Project, source: SnapshotSource): StagedCache {
    return new StagedCache(this.store, this.blobs, project, source, this.settingsKey);
  }

  /** The check of a state that has the index's settings. */
  saved(entries: GitEntries): CachedCheck | undefined {
    const stored = this.store?.load(entries);
    const cached = stored?.settings === this.settingsKey ? stored.check : undefined;
    return cached && probesHold(cached, this.source.showing(entries), this.current, true) ? cached : undefined;
  }

  save(entries: GitEntries, create: () => CachedCheck | undefined): void {
    const check = this.store && create();
    if (check) this.store?.save(entries, { settings: this.settingsKey, check });
  }

  /** For a state that no hook has seen, as after a pull: its check, worked out from the last one that was saved. */
  async caughtUp(): Promise<CachedCheck | undefined> {
    const { current, source } = this;
    const latest = this.store?.latestState();
    const stored = latest && this.store?.load(latest);
    if (!latest || stored?.settings !== this.settingsKey || !current.git) return undefined;
    const differing = differingPaths(latest, source.files);
    const paths = new Set(differing.map(rootRelative(current.git, current.root)));
    // The other files that it has read are not in that listing, so they must be as they were.
    if (
      redirects(differing, latest, source.files) ||
      [...paths].some((path) => isSettingsFile(path, current)) ||
      !probesHold(stored.check, source, current, true)
    )
      return undefined;
    return (await this.advanced(stored.check, latest, paths))?.after;
  }

  /** The index's check also holds once these outputs are staged, unless something refers to one. */
  carryOver(outputs: GitEntries, paths: readonly string[]): void {
    const cached = this.saved(this.source.files);
    if (cached && !paths.some(dependenceOf(cached))) this.save(withReplaced(this.source.files, outputs), () => cached);
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  async preload({ store, source }: Project, only?: Iterable<string>): Promise<void> {
    const { candidates, targets } = store.discovery();
    const isUnknown = (path: string): boolean => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
    await source.preload([...(only ?? [...candidates, ...targets])].filter(isUnknown));
  }

  /** The check of this state, worked out from that of `head`. `paths` are those that differ, from the root. */
  async advanced(before: CachedCheck, head: GitEntries, paths: ReadonlySet<string>): Promise<Shortcut | undefined> {
    const { current, source } = this;
    const isRead = dependenceOf(before);
    const touched = [...paths].filter((path) => mayBeData(path) || isRead(path));
    if (touched.length === 0) return probesHold(before, source, current, true) ? { before, after: before } : undefined;
    if (touched.length > MOST_CHANGES_FOLLOWED || before.compared.some((path) => paths.has(path))) return undefined;

    await source.preload(touched);
    const earlier = source.showing(head);
    const hasSameOutline = (path: string): boolean => {
      const old = this.blobs.record(earlier.blobId(path) ?? '', path) ?? '';
      if (old.length < 2 || !formatOf(path) || source.blobId(path) === undefined) return false;
      current.store.content(path);
      return old === this.blobs.record(source.blobId(path) ?? '', path);
    };
    const isSame = touched.every(hasSameOutline) && probesHold(before, source, current, true);
    const graph = new FileGraph(before.dependencies.files);
    const nearby = (): string[] => [
      ...graph.dependents(touched),
      ...touched.flatMap((path) => graph.edgesOf(path).map(({ to }) => to)),
      ...before.idFiles,
    ];
    // The sources of outputs are traced from their entries, through every file.
    if (!isSame) await this.preload(current, before.outputs.length > 0 ? undefined : nearby());
    const result = isSame ? { after: before } : advance(before, graph, touched, current, source);
    this.save(source.files, () => result?.after);
    return result && { before, ...result };
  }
}
