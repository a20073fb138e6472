import { analyze } from '../check/analyze.js';
import type { Finding } from '../check/finding.js';
import { findDialect } from '../dialects/index.js';
import { once } from '../document/collections.js';
import { buildGraph, type Graph } from '../resolve/graph.js';
import { Registry } from '../resolve/registry.js';
import { Resolver } from '../resolve/resolver.js';
import type { ResolveSettings } from '../resolve/shelf.js';
import type { GitLocation } from '../sources/git-location.js';
import type { Source } from '../sources/source.js';
import type { Settings } from './config/settings.js';
import { FileShelf, type ShelfOptions } from './shelf.js';

/** A set of files under one config, at one moment. Everything is worked out on first use and then remembered. */
export class Workspace {
  readonly shelf: FileShelf;
  readonly resolver: Resolver;

  readonly graph = once((): Graph => buildGraph(this.resolver, this.shelf.checkedFiles()));

  /** The findings that the rules leave on. */
  readonly findings = once((): Finding[] => {
    const { rules } = this.settings;
    const coverage = { reports: this.shelf.discovery().reports, wants: rules.isOnAnywhere.bind(rules) };
    return analyze(this.graph(), this.resolver, coverage).filter(({ code, spot }) => rules.severity(code, spot.path));
  });

  readonly counts = once(() => ({
    files: this.graph().files.size,
    refs: this.graph().sites.filter(({ kind }) => kind !== 'example').length,
  }));

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly git: GitLocation | undefined,
    options: ShelfOptions = {},
  ) {
    this.shelf = new FileShelf(source, settings, options);
    this.resolver = new Resolver(new Registry(this.shelf, settings));
    const { dialect } = settings;
    if (!findDialect(dialect) && !this.resolver.registry.dialectOfMetaSchema(dialect, settings.rootUri)) {
      const hint = 'Name a dialect, an official meta-schema, or a meta-schema that "map" or its id leads to.';
      throw settings.complain({ tokens: ['dialect'], message: `Unknown dialect "${dialect}".`, hint });
    }
  }

  get root(): string {
    return this.source.root;
  }

  /** A resolver of its own over the same files, which sees every value and may have other settings. */
  exactResolver(changes: Partial<ResolveSettings> = {}): Resolver {
    return new Resolver(new Registry(this.shelf.exact(), { ...this.settings, ...changes }));
  }
}
