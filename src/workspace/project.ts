import { once } from '../base/collections.js';
import { analyze } from '../check/analyze.js';
import type { Finding } from '../check/finding.js';
import type { Settings } from '../config/settings.js';
import type { Config } from '../config/types.js';
import { findDialect } from '../dialects/index.js';
import type { ResolveSettings } from '../resolve/document-store.js';
import { FileGraph } from '../resolve/file-graph.js';
import { buildReferenceGraph, declaredRoots, type ReferenceGraph } from '../resolve/reference-graph.js';
import { distinctReferences } from '../resolve/reference.js';
import { Registry } from '../resolve/registry.js';
import { Resolver } from '../resolve/resolver.js';
import { isApiRoot } from '../resolve/typed-node.js';
import { pathInGit, type GitFolders } from '../sources/git/folders.js';
import { fromNative, toNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import { FileStore, type FileStoreOptions } from './files/file-store.js';

export interface Counts {
  files: number;
  refs: number;
  unread: number;
}

/** A part of a project that holds everything which refers to it, so that it reads the same without the rest. */
export interface Slice {
  files: ReadonlySet<string>;
  /** The API documents of the whole project. */
  apiFiles: readonly string[];
}

/** The references and findings of a store's files, or of a slice of them. Worked out on first use, then remembered. */
export class Analysis {
  private readonly checkedFiles = once(() => this.store.checkedFiles(this.slice?.files));

  readonly graph = once((): ReferenceGraph =>
    buildReferenceGraph(this.resolver, this.checkedFiles(), this.slice?.files),
  );

  readonly fileGraph = once((): FileGraph => FileGraph.of(this.graph().references));

  /** The findings that the rules leave on. */
  readonly findings = once((): Finding[] => {
    const { rules } = this.store.settings;
    const coverage = { reports: this.store.discovery().reports, wants: rules.isOnAnywhere.bind(rules) };
    return analyze(this.graph(), this.resolver, coverage).filter(
      ({ code, location: { path } }) => rules.severity(code, path) && (!this.slice || this.slice.files.has(path)),
    );
  });

  readonly unreadFiles = once(() =>
    [...this.graph().files].filter((path) => this.resolver.registry.documentsOf(path).length === 0),
  );

  readonly counts = once((): Counts => ({
    files: this.graph().files.size,
    refs: distinctReferences(this.graph().references).length,
    unread: this.unreadFiles().length,
  }));

  readonly resolver: Resolver;

  constructor(
    readonly store: FileStore,
    registry: Registry,
    readonly slice?: Slice,
  ) {
    const apiRoots = once(() => {
      const paths = slice ? [...new Set([...slice.apiFiles, ...this.checkedFiles()])].sort() : this.checkedFiles();
      return declaredRoots(registry, paths).filter(isApiRoot);
    });
    this.resolver = new Resolver(registry, apiRoots);
  }
}

/** A set of files under one config, at one moment. */
export class Project extends Analysis {
  static open(
    source: Source,
    settings: Settings,
    git: GitFolders | undefined,
    options: FileStoreOptions = {},
  ): Project {
    const store = new FileStore(source, settings, options);
    const registry = new Registry(store, settings);
    const { dialect } = settings;
    if (!findDialect(dialect) && !registry.dialectOfMetaSchema(dialect, settings.rootUri)) {
      const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
      throw settings.complain({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
    }
    return new Project(store, registry, git);
  }

  private constructor(
    store: FileStore,
    registry: Registry,
    readonly git: GitFolders | undefined,
  ) {
    super(store, registry);
  }

  get source(): Source {
    return this.store.source;
  }

  get settings(): Settings {
    return this.store.settings;
  }

  get root(): string {
    return this.source.root;
  }

  /** A path from the root as a path from the top of the repository, if there is one. */
  fromTop(path: string): string {
    const native = toNative(this.root, path);
    return this.git ? pathInGit(this.git, native) : fromNative(this.root, native);
  }

  /** The same files with more settings, whose paths start at the root. */
  withConfig(addition: Config): Project {
    return Project.open(this.source, this.settings.extendedBy(addition), this.git, this.store.optionsForTwin());
  }

  sliced(slice: Slice): Analysis {
    return new Analysis(this.store, this.resolver.registry, slice);
  }

  /** A resolver of its own over the same files, which sees them as an artifact does and may have other settings. */
  exactResolver(changes: Partial<ResolveSettings> = {}): Resolver {
    return new Resolver(new Registry(this.store.exact(), { ...this.settings, forArtifacts: true, ...changes }));
  }
}
