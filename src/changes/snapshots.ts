// Opens the index or a revision as a project, config included.
import { basename, join } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import { findConfigIn, loadConfigFile, type ConfigFile, type ReadFile } from '../config/file.js';
import { LOCK_NAME } from '../config/names.js';
import { resolveSettings, type Settings } from '../config/settings.js';
import { mayBeJsonOrYaml } from '../document/formats.js';
import { BlobCache } from '../sources/git/blob-cache.js';
import { toGitPath } from '../sources/git/directories.js';
import { collectChangedPaths, type Change, type GitEntries } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';
import { SnapshotSource } from '../sources/git/snapshot.js';
import { readIfPresent } from '../sources/write.js';
import { isOutsideRoot, getBaseName } from '../uri/paths.js';
import { findProjectRoot, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';

export interface OpenedSnapshot {
  projectRoot: ProjectRoot;
  source: SnapshotSource;
  settings: Settings;
}

type SnapshotKind = 'index' | 'commit' | 'earlier';

/** Snapshots of one repository, which share the blobs that they have read. */
export class Snapshots {
  readonly blobs: BlobCache;

  constructor(
    private readonly repository: Repository,
    private readonly options: OpenOptions,
  ) {
    this.blobs = new BlobCache(repository);
  }

  open(entries: GitEntries, state: SnapshotKind = 'index'): OpenedSnapshot {
    return this.openAtRoot(findProjectRoot(this.options, this.createFileReader(entries)), entries, state);
  }

  async openCommit(commit: string): Promise<{ projectRoot: ProjectRoot; project: Project }> {
    const { projectRoot, source, settings } = this.open(await this.repository.readTree(commit), 'commit');
    const project = Project.open(source, settings, this.repository.gitDirectories);
    const { candidates, targets } = project.store.getDiscovery();
    await source.preload([...candidates, ...targets]);
    return { projectRoot, project };
  }

  /** The same root at an earlier time. If its config was unusable, today's stands in, so that a commit can repair it. */
  openEarlier(entries: GitEntries, today: ProjectRoot): OpenedSnapshot {
    try {
      return this.openAtRoot({ ...today, file: this.readEarlierConfig(entries, today) }, entries, 'earlier');
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      return this.openAtRoot(
        today,
        new Map([...entries].filter(([path]) => getBaseName(path) !== LOCK_NAME)),
        'earlier',
      );
    }
  }

  /** An earlier state as a project that shares with `current` the parse of each file that `changes` leave alone. */
  async openEarlierProject(
    entries: GitEntries,
    today: ProjectRoot,
    current: Project,
    changes: readonly Change[],
  ): Promise<Project> {
    const { source, settings } = this.openEarlier(entries, today);
    const differing = collectChangedPaths(changes);
    await source.preload([...differing].filter(mayBeJsonOrYaml));
    return Project.open(source, settings, this.repository.gitDirectories, {
      parent: { store: current.store, changedPaths: differing },
    });
  }

  private readEarlierConfig(entries: GitEntries, { root, file }: ProjectRoot): ConfigFile | undefined {
    const { config } = this.options;
    const read = this.createFileReader(entries);
    if (typeof config !== 'string') return config === false ? undefined : findConfigIn(root, read);
    const named = join(root, file?.name ?? basename(config));
    return read(named) && loadConfigFile(named, root, read);
  }

  private openAtRoot(projectRoot: ProjectRoot, entries: GitEntries, state: SnapshotKind): OpenedSnapshot {
    const { given = {}, confineTo } = this.options;
    const open = (namedPaths: readonly string[]): SnapshotSource =>
      new SnapshotSource(projectRoot.root, this.repository, entries, {
        isIndex: state !== 'commit',
        configuredPaths: namedPaths,
        blobs: this.blobs,
      });
    const settings = resolveSettings(open([]), {
      file: projectRoot.file,
      given,
      cwd: projectRoot.cwd,
      confineTo,
      allowMissingPaths: state === 'earlier',
    });
    return { projectRoot, source: open(settings.configuredPaths), settings };
  }

  private createFileReader(entries: GitEntries): ReadFile {
    const { repositoryRoot } = this.repository.gitDirectories;
    const source = new SnapshotSource(repositoryRoot, this.repository, entries, {
      isIndex: true,
      configuredPaths: [],
      blobs: this.blobs,
    });
    return (file) => {
      const path = toGitPath(this.repository.gitDirectories, file);
      if (isOutsideRoot(path)) return readIfPresent(file);
      const located = entries.has(path) ? source.locate(path, () => true) : undefined;
      return located?.status === 'file' ? source.read(located.path, Infinity) : undefined;
    };
  }
}
