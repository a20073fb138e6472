// Walks a workspace and collects its references.
import { isApi } from '../dialects/index.js';
import type { NodeType } from '../dialects/types.js';
import { isFileUri } from '../document/uri.js';
import { isContainer, type Json } from '../document/value.js';
import { documentOf, forEachContainer, type Document, type Place, type View } from './place.js';
import type { Resolver } from './resolver.js';
import type { Site } from './site.js';

export interface Graph {
  sites: Site[];
  /** One view of each document that was walked. */
  views: Map<Document, View>;
  /** Every file that was checked or referred to. */
  files: Set<string>;
}

/**
 * How a file is read depends on who refers to it, so the walk goes from what is certain to what is guessed: declared
 * files and all that they give a type to; then the remaining files in the default dialect; last, the places that
 * nothing gives a type. A later pass never reads again what an earlier one has read.
 */
class Walker {
  readonly graph: Graph = { sites: [], views: new Map(), files: new Set() };
  private readonly typesSeen = new Map<Json, NodeType | NodeType[]>();
  private readonly typed: Place[] = [];
  private readonly untyped: Place[] = [];
  private pass: 'declared' | 'guessed' | 'untyped' = 'declared';

  constructor(
    private readonly resolver: Resolver,
    private readonly onFile: (() => void) | undefined,
  ) {}

  run(paths: readonly string[]): Graph {
    const { registry } = this.resolver;
    const documents = paths.flatMap((path) => {
      this.graph.files.add(path);
      this.onFile?.();
      return registry.documentsOf(path);
    });
    const declared = documents
      .filter((each) => registry.declaredDialect(each))
      .map((each) => registry.viewOf(each).root);
    this.resolver.apiRoots = declared.filter(({ type }) => isApi(type.dialect) && type === type.dialect.root);
    for (const root of declared) this.enqueue(root);
    this.drain(this.typed);

    this.pass = 'guessed';
    for (const document of documents) this.enqueue((this.graph.views.get(document) ?? registry.viewOf(document)).root);
    this.drain(this.typed);

    this.pass = 'untyped';
    this.drain(this.untyped);
    return this.graph;
  }

  private enqueue(place: Place, referrer?: NodeType): void {
    const { view } = place.resource;
    const vague = referrer?.kind === 'unknown' || place.type.kind === 'unknown';
    this.graph.files.add(view.document.path);
    if (!this.graph.views.has(view.document) && referrer?.kind !== 'unknown') this.graph.views.set(view.document, view);
    (vague || this.pass === 'untyped' ? this.untyped : this.typed).push(place);
  }

  private drain(queue: Place[]): void {
    for (const place of queue) if (isContainer(place.value)) this.walk(place);
    queue.length = 0;
  }

  private isNew({ value, type }: Place): boolean {
    const seen = this.typesSeen.get(value);
    if (seen === undefined) {
      this.typesSeen.set(value, type);
      return true;
    }
    if (this.pass !== 'declared' || seen === type || (Array.isArray(seen) && seen.includes(type))) return false;
    this.typesSeen.set(value, [seen, type].flat());
    return true;
  }

  private walk(place: Place): void {
    if (place.type.kind === 'data') return;
    if (place.type.kind === 'unknown' && this.pass !== 'untyped') {
      this.untyped.push(place);
      return;
    }
    if (!this.isNew(place)) return;
    for (const site of this.resolver.sitesAt(place)) this.record(site);
    forEachContainer(place, this.visit);
  }

  private readonly visit = (child: Place): void => this.walk(child);

  private record(site: Site): void {
    const { outcome } = site;
    this.graph.sites.push(site);
    if (site.kind === 'example') return;
    if (outcome.status === 'found') this.enqueue(outcome.target, site.holder.type);
    else if (outcome.status === 'unreadable') this.graph.files.add(outcome.path);
    else if (outcome.status === 'blocked') this.enqueue(outcome.by.holder, site.holder.type);
    else if ('resource' in outcome && isFileUri(outcome.resource.view.document.names.at(-1) ?? ''))
      this.graph.files.add(outcome.resource.view.document.path);
  }
}

export function buildGraph(resolver: Resolver, paths: readonly string[], onFile?: () => void): Graph {
  return new Walker(resolver, onFile).run(paths);
}

/** The files that a reference leads to, or would lead to if it were not broken. */
export function filesBehind({ outcome }: Site): string[] {
  if (outcome.status === 'found') return [documentOf(outcome.target).path, outcome.resource.view.document.path];
  if (outcome.status === 'unreadable') return [outcome.path];
  if (outcome.status === 'blocked') return [documentOf(outcome.by.holder).path];
  if (outcome.status !== 'failed') return [];
  if ('claimants' in outcome) return outcome.claimants.map(({ view }) => view.document.path);
  if ('reached' in outcome) return [documentOf(outcome.reached).path, outcome.resource.view.document.path];
  if ('resource' in outcome) return [outcome.resource.view.document.path];
  return 'path' in outcome ? [outcome.path] : [];
}

export type FileEdges = Map<string, Set<string>>;

/** For each file, the files that it uses and the files that use it. */
export function fileEdges(graph: Graph): { uses: FileEdges; usedBy: FileEdges } {
  const uses: FileEdges = new Map();
  const usedBy: FileEdges = new Map();
  for (const site of graph.sites) {
    if (site.kind === 'example') continue;
    const from = documentOf(site.holder).path;
    for (const to of filesBehind(site)) {
      uses.set(from, (uses.get(from) ?? new Set<string>()).add(to));
      usedBy.set(to, (usedBy.get(to) ?? new Set<string>()).add(from));
    }
  }
  return { uses, usedBy };
}
