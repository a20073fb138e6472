import { analyze } from '../check/analyze.js';
import type { Finding } from '../check/finding.js';
import { findDialect } from '../dialects/index.js';
import { once } from '../base/collections.js';
import { buildGraph, type Graph, type Slice } from '../resolve/reference-graph.js';
import { Registry } from '../resolve/registry.js';
import { Resolver } from '../resolve/resolver.js';
import type { ResolveSettings } from '../resolve/document-store.js';
import { distinctSites } from '../resolve/reference.js';
import type { GitLocation } from '../sources/git/folders.js';
import { fromNative, toNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import type { Settings } from '../config/settings.js';
import { FileShelf, type ShelfOptions } from './file-store.js';

/** The references and findings of a shelf's files, or of a slice of them. Worked out on first use, then remembered. */
export class Analysis {
  readonly graph = once((): Graph => buildGraph(this.resolver, this.shelf.checkedFiles(this.slice?.files), this.slice));

  /** The findings that the rules leave on. */
  readonly findings = once((): Finding[] => {
    const { rules } = this.shelf.settings;
    const coverage = { reports: this.shelf.discovery().reports, wants: rules.isOnAnywhere.bind(rules) };
    return analyze(this.graph(), this.resolver, coverage).filter(({ code, spot }) => rules.severity(code, spot.path));
  });

  readonly counts = once(() => ({
    files: this.graph().files.size,
    refs: distinctSites(this.graph().sites).length,
  }));

  readonly resolver: Resolver;

  constructor(
    readonly shelf: FileShelf,
    registry: Registry,
    private readonly slice?: Slice,
  ) {
    this.resolver = new Resolver(registry);
  }
}

/** A set of files under one config, at one moment. */
export class Workspace extends Analysis {
  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly git: GitLocation | undefined,
    options: ShelfOptions = {},
  ) {
    const shelf = new FileShelf(source, settings, options);
    super(shelf, new Registry(shelf, settings));
    const { dialect } = settings;
    if (!findDialect(dialect) && !this.resolver.registry.dialectOfMetaSchema(dialect, settings.rootUri)) {
      const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
      throw settings.complain({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
    }
  }

  get root(): string {
    return this.source.root;
  }

  /** A path from the root as a path from the top of the repository, if there is one. */
  fromTop(path: string): string {
    return fromNative(this.git?.top ?? this.root, toNative(this.root, path));
  }

  sliced(slice: Slice): Analysis {
    return new Analysis(this.shelf, this.resolver.registry, slice);
  }

  /** A resolver of its own over the same files, which sees every value and may have other settings. */
  exactResolver(changes: Partial<ResolveSettings> = {}): Resolver {
    return new Resolver(new Registry(this.shelf.exact(), { ...this.settings, ...changes }));
  }
}
