// Compares the index with HEAD, reading nothing from the work tree that git holds.
import { once } from '../../document/collections.js';
import { formatOf } from '../../document/content.js';
import type { Report } from '../../document/diagnostic.js';
import type { Change, GitEntries } from '../../sources/git-output.js';
import { Repository } from '../../sources/repository.js';
import { SnapshotSource } from '../../sources/snapshot.js';
import { realLocation } from '../../sources/write.js';
import { reportOf } from '../diagnose.js';
import { pathFromRoot, type Home, type OpenOptions } from '../open.js';
import type { ShelfOptions } from '../shelf.js';
import { Workspace } from '../workspace.js';
import { BlobCache } from './cache.js';
import { isSettingsFile } from './cause.js';
import { findingsOfChange, reportOfChange, type Baseline, type Comparison } from './comparison.js';
import { changesFromRoot } from './renames.js';
import { Snapshots, type OpenedSnapshot } from './snapshots.js';
import { withStagingAdvice } from './unstaged.js';
import { stateOf, steersPaths, Verdicts, type Verdict } from './verdicts.js';

export interface StagedOptions extends OpenOptions, Pick<ShelfOptions, 'onProgress'> {
  cache: boolean;
  onlyNew?: boolean | undefined;
}

const EMPTY_BLOBS =
  /^(?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813)$/;

function differences(before: GitEntries, after: GitEntries): Change[] {
  const changes: Change[] = [];
  let kept = 0;
  after.forEach(({ id, mode }, path) => {
    const old = before.get(path);
    if (old) kept++;
    if (old?.id !== id || old.mode.slice(0, 3) !== mode.slice(0, 3))
      changes.push({ status: old ? 'modified' : 'added', path });
  });
  if (kept < before.size)
    for (const path of before.keys()) if (!after.has(path)) changes.push({ status: 'deleted', path });
  return changes;
}

/** Git is asked only for what the listings cannot tell: renames, and files added with `git add -N`, which leave `index`. */
async function stagedChanges(
  repository: Repository,
  before: GitEntries,
  index: GitEntries,
  against: string[],
): Promise<Change[]> {
  const changes = differences(before, index);
  const added = changes.filter(({ status }) => status === 'added');
  const empty = added.filter(({ path }) => EMPTY_BLOBS.test(index.get(path)?.id ?? ''));
  if (empty.length === 0 && (added.length === 0 || changes.every(({ status }) => status !== 'deleted'))) return changes;
  const told = await repository.changes(['--cached', ...against]);
  const staged = new Set(told.map(({ path }) => path));
  for (const { path } of empty) if (!staged.has(path)) index.delete(path);
  return told;
}

export class StagedCheck {
  readonly home: Home;
  readonly comparison: Comparison;
  private readonly source: SnapshotSource;
  private readonly blobCache: BlobCache;
  private readonly verdicts: Verdicts;
  private readonly settingsKey: string;
  /** Whether the change does more to the schema files than edit them. */
  private readonly isRearranged: boolean;

  static async open(options: StagedOptions): Promise<StagedCheck> {
    const repository = Repository.open(realLocation(options.cwd), 'Checking what is staged');
    const [index, head] = await Promise.all([repository.indexEntries(), repository.headEntries()]);
    const parents = [{ entries: head, changes: await stagedChanges(repository, head, index, []) }];
    for (const commit of repository.mergeHeads()) {
      const entries = await repository.treeEntries(commit);
      parents.push({ entries, changes: await stagedChanges(repository, entries, index, [commit]) });
    }
    return new StagedCheck(repository, index, head, parents, options);
  }

  private constructor(
    readonly repository: Repository,
    readonly index: GitEntries,
    readonly head: GitEntries,
    parents: { entries: GitEntries; changes: Change[] }[],
    private readonly options: StagedOptions,
  ) {
    const { location } = repository;
    const snapshots = new Snapshots(repository, options);
    const opened = snapshots.open(index);
    ({ home: this.home, source: this.source } = opened);
    const cacheHome = options.cache ? location : undefined;
    this.blobCache = new BlobCache(cacheHome, this.home.root, opened.settings.limits);
    this.verdicts = new Verdicts(cacheHome);
    this.settingsKey = JSON.stringify([
      this.home.root,
      this.home.cwd,
      this.home.file?.config,
      options.config,
      options.given,
    ]);
    this.isRearranged = (parents[0]?.changes ?? []).some(({ status, path, from = path }) => {
      const steers = steersPaths(path, index.get(path)?.mode) || steersPaths(from, head.get(from)?.mode);
      return steers || (status !== 'modified' && (formatOf(path) ?? formatOf(from)) !== undefined);
    });

    const baselines = parents.map(({ entries, changes }): Baseline => {
      const fromRoot = changesFromRoot(changes, location.top, this.home.root);
      const earlier = once(() => snapshots.openEarlier(entries, this.home));
      const knownMarks = () => this.verdictOn(entries, fromRoot)?.marks;
      const workspace = once(async () => {
        const loaded = this.workspaceOf(earlier());
        await this.preload(loaded);
        if (this.keepsSettings(fromRoot)) this.verdicts.record(this.stateOf(entries), earlier().source, loaded);
        return loaded;
      });
      return { changes: fromRoot, workspace, knownMarks };
    });
    this.comparison = { current: this.workspaceOf(opened), baselines: baselines as Comparison['baselines'] };
  }

  /** Whether the change is known to leave every finding as it was, and to touch no file that has one. */
  readonly unchangedVerdict = once(async (): Promise<Verdict | undefined> => {
    const { current, baselines } = this.comparison;
    const [{ changes }] = baselines;
    const verdict = baselines.length === 1 ? this.verdictOn(this.head, changes, this.source) : undefined;
    if (!verdict || (!this.options.onlyNew && changes.some(({ path }) => verdict.faulty.includes(path))))
      return undefined;
    const edited = changes.filter(({ path }) => formatOf(path));
    if (this.isRearranged) return undefined;

    await this.source.preload(edited.map(({ path }) => path));
    const before = new SnapshotSource(this.home.root, this.repository, this.head);
    const idle = new Set(verdict.idle);
    const readsTheSame = ({ path }: Change): boolean => {
      if (idle.has(path)) return (current.shelf.mentionsOf(path) & verdict.wakingMentions) === 0;
      current.shelf.content(path);
      const [old, now] = [before, this.source].map((source) => this.blobCache.record(source.blobId(path) ?? '', path));
      return old !== undefined && old === now;
    };
    if (!edited.every(readsTheSame)) return undefined;
    if (edited.length > 0) this.verdicts.add({ ...verdict, state: this.stateOf(this.index) });
    return verdict;
  });

  async check(): Promise<Report> {
    const { current } = this.comparison;
    const paths = (this.options.subjects ?? []).map((subject) => pathFromRoot(this.home, subject));
    const unchanged = paths.length === 0 ? await this.unchangedVerdict() : undefined;
    if (unchanged) return reportOf([], unchanged.counts);
    await this.preload(current);
    this.verdicts.record(this.stateOf(this.index), this.source, current);
    const findings = await findingsOfChange(this.comparison, { onlyNew: this.options.onlyNew, paths });
    return reportOfChange(this.comparison, withStagingAdvice(findings, current));
  }

  saveCache(): void {
    const live = once(() => new Set([...this.index.values(), ...this.head.values()].map(({ id }) => id)));
    this.blobCache.save((id) => live().has(id));
    this.verdicts.save();
  }

  private stateOf(entries: GitEntries): string {
    return stateOf(entries, this.settingsKey);
  }

  private keepsSettings(changes: readonly Change[]): boolean {
    const { current } = this.comparison;
    return !changes.some(({ path, from }) => isSettingsFile(path, current) || isSettingsFile(from ?? path, current));
  }

  private verdictOn(entries: GitEntries, changes: readonly Change[], probed?: SnapshotSource): Verdict | undefined {
    if (!this.keepsSettings(changes)) return undefined;
    const source = probed ?? new SnapshotSource(this.home.root, this.repository, entries);
    return this.verdicts.find(this.stateOf(entries), source, this.comparison.current);
  }

  private workspaceOf({ source, settings }: OpenedSnapshot): Workspace {
    const { onProgress } = this.options;
    // Outlines depend on the limits, so a snapshot with other limits does without.
    const fits = this.blobCache.fits(settings.limits);
    return new Workspace(source, settings, this.repository.location, {
      outlines: fits ? this.blobCache : undefined,
      onProgress,
    });
  }

  /** Reads, in one batch, the blobs that the cache does not know. */
  async preload({ shelf, source }: Workspace): Promise<void> {
    const { candidates, targets } = shelf.discovery();
    const isUnknown = (path: string): boolean => this.blobCache.record(source.blobId(path) ?? '', path) === undefined;
    await source.preload([...candidates, ...targets].filter(isUnknown));
  }
}
