// What a staged check keeps between commits, and the shortcut that this allows.
import { once, remember } from '../../base/collections.js';
import { formatOf, mayBeData } from '../../document/content.js';
import { withReplaced, type GitEntries } from '../../sources/git/output.js';
import { SnapshotSource } from '../../sources/git/snapshot.js';
import { Analysis, Project } from '../../workspace/project.js';
import { advance } from './advance.js';
import { BlobCache } from './blob-cache.js';
import { CacheFolder } from './cache-folder.js';
import { probesHold, stateOf, type CachedCheck } from './cached-check.js';

/** Enough for a few branches, and for several configs in one repository. */
const CHECKS_KEPT = 12;
/** Past this many changed files, following each of them takes longer than a whole check. */
const MOST_CHANGES_FOLLOWED = 300;

/** The checks of HEAD and of the index, where the second follows from the first without a whole check. */
export interface Shortcut {
  before: CachedCheck;
  after: CachedCheck;
  /** The slice of the index that this took, if any. */
  part?: Analysis;
}

function dependenceOf({ dependencies, outputSources, compared }: CachedCheck): (path: string) => boolean {
  const read = once(() => new Set([...dependencies.files.paths, ...outputSources.paths, ...compared]));
  return (path) => read().has(path);
}

export class StagedCache {
  private readonly names = new Map<GitEntries, string>();

  constructor(
    /** Unset when the cache is switched off. */
    private readonly folder: CacheFolder | undefined,
    private readonly blobs: BlobCache,
    /** The index. */
    private readonly current: Project,
    private readonly source: SnapshotSource,
    /** Tells this run's settings from others. */
    private readonly settingsKey: string,
  ) {}

  /** The check of a state that has the index's settings. */
  saved(entries: GitEntries): CachedCheck | undefined {
    const text = this.folder?.read(this.nameOf(entries));
    const cached = text === undefined ? undefined : (JSON.parse(text) as CachedCheck);
    return cached && probesHold(cached, this.source.showing(entries), this.current, true) ? cached : undefined;
  }

  save(entries: GitEntries, create: () => CachedCheck | undefined): void {
    const cached = this.folder && create();
    if (!cached) return;
    this.folder?.write(this.nameOf(entries), () => JSON.stringify(cached));
    this.folder?.trim('verdict-', CHECKS_KEPT);
  }

  /** The index's check also holds once these outputs are staged, unless something refers to one. */
  carryOver(outputs: GitEntries, paths: readonly string[]): void {
    const cached = this.saved(this.source.files);
    if (cached && !paths.some(dependenceOf(cached))) this.save(withReplaced(this.source.files, outputs), () => cached);
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  async preload({ store, source }: Project): Promise<void> {
    const { candidates, targets } = store.discovery();
    const isUnknown = (path: string): boolean => this.blobs.record(source.blobId(path) ?? '', path) === undefined;
    await source.preload([...candidates, ...targets].filter(isUnknown));
  }

  /** The check of the index, worked out from that of `head`. `paths` are those that differ, from the root. */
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
    if (!isSame) await this.preload(current);
    const result = isSame ? { after: before } : advance(before, touched, current, source);
    this.save(source.files, () => result?.after);
    return result && { before, ...result };
  }

  private nameOf(entries: GitEntries): string {
    return remember(this.names, entries, () => `verdict-${stateOf(entries, this.settingsKey)}`);
  }
}
