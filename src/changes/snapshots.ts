// Opens the index or a revision as a project, config included.
import { basename, join } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import { findConfigIn, loadConfigFile, type ConfigFile, type ReadFile } from '../config/file.js';
import { LOCK_NAME } from '../config/names.js';
import { resolveSettings, type Settings } from '../config/settings.js';
import { mayBeJsonOrYaml } from '../document/formats.js';
import { BlobReader } from '../sources/git/blob-reader.js';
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

/** `earlier` is a baseline to compare with. Paths that its config names need not exist. */
type SnapshotKind = 'index' | 'commit' | 'earlier';

/** Snapshots of one repository, which share the blobs that they have read. */
export class Snapshots {
  readonly blobs: BlobReader;

  constructor(
    private readonly repository: Repository,
    private readonly options: OpenOptions,
  ) {
    this.blobs = new BlobReader(repository);
  }

  open(entries: GitEntries, kind: SnapshotKind = 'index'): OpenedSnapshot {
    return this.openAtRoot(findProjectRoot(this.options, this.createFileReader(entries)), entries, kind);
  }

  async openCommit(commit: string): Promise<{ projectRoot: ProjectRoot; project: Project }> {
    const { projectRoot, source, settings } = this.open(await this.repository.readTree(commit), 'commit');
    const project = Project.open(source, settings, this.repository.gitDirectories);
    const { candidates, targets } = project.store.getDiscovery();
    await source.preload([...candidates, ...targets]);
    return { projectRoot, project };
  }

  /**
   * Opens an earlier state at the current project root. If its config or lock file is invalid, it is opened with the
   * current config and no lock file, so that a commit can fix them.
   */
  openEarlier(entries: GitEntries, currentRoot: ProjectRoot): OpenedSnapshot {
    try {
      return this.openAtRoot(
        { ...currentRoot, file: this.readEarlierConfig(entries, currentRoot) },
        entries,
        'earlier',
      );
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      return this.openAtRoot(
        currentRoot,
        new Map([...entries].filter(([path]) => getBaseName(path) !== LOCK_NAME)),
        'earlier',
      );
    }
  }

  /** Opens an earlier state as a project, which reuses the parsed files of `current` that `changes` do not touch. */
  async openEarlierProject(
    entries: GitEntries,
    currentRoot: ProjectRoot,
    current: Project,
    changes: readonly Change[],
  ): Promise<Project> {
    const { source, settings } = this.openEarlier(entries, currentRoot);
    const changedPaths = collectChangedPaths(changes);
    await source.preload([...changedPaths].filter(mayBeJsonOrYaml));
    return Project.open(source, settings, this.repository.gitDirectories, {
      parent: { store: current.store, changedPaths },
    });
  }

  private readEarlierConfig(entries: GitEntries, { root, file }: ProjectRoot): ConfigFile | undefined {
    const { config } = this.options;
    const read = this.createFileReader(entries);
    if (typeof config !== 'string') return config === false ? undefined : findConfigIn(root, read);
    const configPath = join(root, file?.name ?? basename(config));
    return read(configPath) && loadConfigFile(configPath, root, read);
  }

  private openAtRoot(projectRoot: ProjectRoot, entries: GitEntries, kind: SnapshotKind): OpenedSnapshot {
    const { given = {}, confineTo } = this.options;
    const createSource = (configuredPaths: readonly string[]): SnapshotSource =>
      new SnapshotSource(projectRoot.root, this.repository, entries, {
        isIndex: kind !== 'commit',
        configuredPaths,
        blobs: this.blobs,
      });
    const settings = resolveSettings(createSource([]), {
      file: projectRoot.file,
      given,
      cwd: projectRoot.cwd,
      confineTo,
      allowMissingPaths: kind === 'earlier',
    });
    return { projectRoot, source: createSource(settings.configuredPaths), settings };
  }

  /** Returns a function that reads a native path from `entries`, or from disk if it is outside the repository. */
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
