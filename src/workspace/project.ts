import { once } from '../base/collections.js';
import { analyze } from '../check/analyze.js';
import type { Finding } from '../check/finding.js';
import type { Settings } from '../config/settings.js';
import type { Config } from '../config/types.js';
import { findDialect } from '../dialects/index.js';
import type { ResolveSettings } from '../resolve/document-store.js';
import { FileGraph } from '../resolve/file-graph.js';
import { buildReferenceGraph, listDeclaredRoots, type ReferenceGraph } from '../resolve/reference-graph.js';
import { deduplicateReferences } from '../resolve/reference.js';
import { Registry } from '../resolve/registry.js';
import { Resolver } from '../resolve/resolver.js';
import { isApiRoot } from '../resolve/typed-node.js';
import { toGitPath, type GitDirectories } from '../sources/git/directories.js';
import { fromNative, toNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import { FileStore, type FileStoreOptions } from './files/file-store.js';

export interface Counts {
  files: number;
  refs: number;
  /** The number of files that could not be read or parsed. */
  unread: number;
}

/** A set of files that includes all of their referrers, so that checking it alone gives the same findings in it. */
export interface Subgraph {
  files: ReadonlySet<string>;
  /** The API documents of the whole project. */
  apiFiles: readonly string[];
}

/** The references and findings of a store's files, or of a subgraph. Each result is computed once, on first use. */
export class Analysis {
  private readonly getCheckedFiles = once(() => this.store.listCheckedFiles(this.subgraph?.files));

  readonly getGraph = once((): ReferenceGraph =>
    buildReferenceGraph(this.resolver, this.getCheckedFiles(), this.subgraph?.files),
  );

  readonly getFileGraph = once((): FileGraph => FileGraph.fromReferences(this.getGraph().references));

  /** Returns the findings whose rule is not switched off. */
  readonly getFindings = once((): Finding[] => {
    const { rules } = this.store.settings;
    const coverage = { isReported: this.store.getDiscovery().isReported, isEnabled: rules.isOnAnywhere.bind(rules) };
    return analyze(this.getGraph(), this.resolver, coverage).filter(
      ({ code, location: { path } }) =>
        rules.getSeverity(code, path) && (!this.subgraph || this.subgraph.files.has(path)),
    );
  });

  readonly getUnreadFiles = once(() =>
    [...this.getGraph().files].filter((path) => this.resolver.registry.getDocuments(path).length === 0),
  );

  readonly getCounts = once((): Counts => ({
    files: this.getGraph().files.size,
    refs: deduplicateReferences(this.getGraph().references).length,
    unread: this.getUnreadFiles().length,
  }));

  readonly resolver: Resolver;

  constructor(
    readonly store: FileStore,
    registry: Registry,
    readonly subgraph?: Subgraph,
  ) {
    const apiRoots = once(() => {
      const paths = subgraph
        ? [...new Set([...subgraph.apiFiles, ...this.getCheckedFiles()])].sort()
        : this.getCheckedFiles();
      return listDeclaredRoots(registry, paths).filter(isApiRoot);
    });
    this.resolver = new Resolver(registry, apiRoots);
  }
}

/** A set of files under one config, at one moment. */
export class Project extends Analysis {
  static open(
    source: Source,
    settings: Settings,
    git: GitDirectories | undefined,
    options: FileStoreOptions = {},
  ): Project {
    const store = new FileStore(source, settings, options);
    const registry = new Registry(store, settings);
    const { dialect } = settings;
    if (!findDialect(dialect) && !registry.findMetaSchemaDialect(dialect, settings.rootUri)) {
      const hint =
        'Use a dialect name such as 2020-12, or the URI of a meta-schema. A custom meta-schema must be found by its id or through "map".';
      throw settings.createError({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
    }
    return new Project(store, registry, git);
  }

  private constructor(
    store: FileStore,
    registry: Registry,
    readonly git: GitDirectories | undefined,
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

  /** Converts a path from the project root to a path from the repository root. Outside git, the two are the same. */
  toRepositoryPath(path: string): string {
    const native = toNative(this.root, path);
    return this.git ? toGitPath(this.git, native) : fromNative(this.root, native);
  }

  /** Opens the same files with additional settings. Paths in `addition` are relative to the project root. */
  extendConfig(addition: Config): Project {
    return Project.open(this.source, this.settings.extend(addition), this.git, this.store.createChildOptions());
  }

  analyzeSubgraph(subgraph: Subgraph): Analysis {
    return new Analysis(this.store, this.resolver.registry, subgraph);
  }

  /**
   * Creates a separate resolver for building artifacts. It reads full documents, never stripped ones from the cache.
   */
  createArtifactResolver(changes: Partial<ResolveSettings> = {}): Resolver {
    return new Resolver(new Registry(this.store.toExactStore(), { ...this.settings, forArtifacts: true, ...changes }));
  }
}
