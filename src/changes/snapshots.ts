// Opens the index or a revision as a project, config included.
import { basename, join } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import { configIn, namedConfig, type ConfigFile, type ReadFile } from '../config/file.js';
import { LOCK_NAME } from '../config/names.js';
import { resolveSettings, type Settings } from '../config/settings.js';
import { mayBeData } from '../document/formats.js';
import { Blobs } from '../sources/git/blobs.js';
import { pathInGit } from '../sources/git/folders.js';
import { touchedPaths, type Change, type GitEntries } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';
import { SnapshotSource } from '../sources/git/snapshot.js';
import { readIfPresent } from '../sources/write.js';
import { leavesRoot, nameOf } from '../uri/paths.js';
import { findProjectRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';

export interface OpenedSnapshot {
  projectRoot: ProjectRoot;
  source: SnapshotSource;
  settings: Settings;
}

type State = 'index' | 'commit' | 'earlier';

/** Snapshots of one repository, which share the blobs that they have read. */
export class Snapshots {
  readonly blobs: Blobs;

  constructor(
    private readonly repository: Repository,
    private readonly options: OpenOptions,
  ) {
    this.blobs = new Blobs(repository);
  }

  open(entries: GitEntries, state: State = 'index'): OpenedSnapshot {
    return this.at(findProjectRoot(this.options, this.reader(entries)), entries, state);
  }

  async openCommit(commit: string): Promise<{ projectRoot: ProjectRoot; project: Project }> {
    const { projectRoot, source, settings } = this.open(await this.repository.treeEntries(commit), 'commit');
    const project = Project.open(source, settings, this.repository.gitFolders);
    const { candidates, targets } = project.store.discovery();
    await source.preload([...candidates, ...targets]);
    return { projectRoot, project };
  }

  /** The same root at an earlier time. If its config was unusable, today's stands in, so that a commit can repair it. */
  openEarlier(entries: GitEntries, today: ProjectRoot): OpenedSnapshot {
    try {
      return this.at({ ...today, file: this.earlierConfig(entries, today) }, entries, 'earlier');
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      return this.at(today, new Map([...entries].filter(([path]) => nameOf(path) !== LOCK_NAME)), 'earlier');
    }
  }

  /** An earlier state as a project that shares with `current` the parse of each file that `changes` leave alone. */
  async openTwin(
    entries: GitEntries,
    today: ProjectRoot,
    current: Project,
    changes: readonly Change[],
  ): Promise<Project> {
    const { source, settings } = this.openEarlier(entries, today);
    const differing = touchedPaths(changes);
    await source.preload([...differing].filter(mayBeData));
    return Project.open(source, settings, this.repository.gitFolders, { twin: { store: current.store, differing } });
  }

  private earlierConfig(entries: GitEntries, { root, file }: ProjectRoot): ConfigFile | undefined {
    const { config } = this.options;
    const read = this.reader(entries);
    if (typeof config !== 'string') return config === false ? undefined : configIn(root, read);
    const named = join(root, file?.name ?? basename(config));
    return read(named) && namedConfig(named, root, read);
  }

  private at(projectRoot: ProjectRoot, entries: GitEntries, state: State): OpenedSnapshot {
    const { given = {}, confineTo } = this.options;
    const open = (namedPaths: readonly string[]): SnapshotSource =>
      new SnapshotSource(projectRoot.root, this.repository, entries, {
        isIndex: state !== 'commit',
        namedPaths,
        blobs: this.blobs,
      });
    const settings = resolveSettings(open([]), {
      file: projectRoot.file,
      given,
      cwd: projectRoot.cwd,
      confineTo,
      lenient: state === 'earlier',
    });
    return { projectRoot, source: open(settings.namedPaths), settings };
  }

  private reader(entries: GitEntries): ReadFile {
    const { top } = this.repository.gitFolders;
    const source = new SnapshotSource(top, this.repository, entries, {
      isIndex: true,
      namedPaths: [],
      blobs: this.blobs,
    });
    return (file) => {
      const path = pathInGit(this.repository.gitFolders, file);
      if (leavesRoot(path)) return readIfPresent(file);
      const located = entries.has(path) ? source.locate(path, () => true) : undefined;
      return located?.status === 'file' ? source.read(located.path, Infinity) : undefined;
    };
  }
}
