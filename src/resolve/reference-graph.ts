// Walks a workspace and collects its references.
import type { NodeType } from '../dialects/types.js';
import { remember } from '../base/collections.js';
import type { Json } from '../document/value.js';
import {
  bears,
  documentOf,
  forEachBearer,
  isApiRoot,
  isLocal,
  type Document,
  type Place,
  type View,
} from './typed-node.js';
import type { Resolver } from './resolver.js';
import type { Site } from './reference.js';

export interface Graph {
  /** In the order of the passes. */
  sites: Site[];
  /** How many of the sites each pass found. */
  sitesPerPass: number[];
  /** One view of each document that was walked. */
  views: Map<Document, View>;
  /** Every file that was checked or referred to. */
  files: Set<string>;
}

/** A part of a workspace that holds everything which refers to it, so that it reads the same without the rest. */
export interface Slice {
  files: ReadonlySet<string>;
  /** The API documents of the whole workspace. */
  apiFiles: readonly string[];
}

const [DECLARED, GUESSED, UNTYPED] = [0, 1, 2];

/** The place at which the walk goes on after this reference. */
export function continuationOf({ kind, outcome }: Site): Place | undefined {
  if (kind === 'example') return undefined;
  return outcome.status === 'found' ? outcome.target : outcome.status === 'blocked' ? outcome.by.holder : undefined;
}

/**
 * How a file is read depends on who refers to it, so the walk goes from what is certain to what is guessed: declared
 * files and all that they give a type to; then the remaining files in the default dialect; last, the places that
 * nothing gives a type. A pass reads a value once for each type, and never one that an earlier pass has read. The
 * order within a pass makes no difference.
 */
class Walker {
  private readonly graph: Graph = { sites: [], sitesPerPass: [], views: new Map(), files: new Set() };
  private readonly readings = new Map<Json, { pass: number; type: NodeType; more: NodeType[] | undefined }>();
  private readonly typed: Place[] = [];
  private readonly untyped: Place[] = [];
  private pass = DECLARED;

  constructor(
    private readonly resolver: Resolver,
    private readonly slice: Slice | undefined,
  ) {}

  run(paths: readonly string[]): Graph {
    const { registry } = this.resolver;
    const declaredRoots = (some: readonly string[]): Place[] =>
      some
        .flatMap((path) => registry.documentsOf(path))
        .filter((each) => registry.declaredDialect(each))
        .map((each) => registry.viewOf(each).root);
    for (const path of paths) this.graph.files.add(path);
    const declared = declaredRoots(paths);
    this.resolver.apiRoots = (
      this.slice ? declaredRoots([...new Set([...this.slice.apiFiles, ...paths])].sort()) : declared
    ).filter(isApiRoot);
    for (const root of declared) this.enqueue(root);
    this.drain(this.typed);

    this.pass = GUESSED;
    for (const path of paths) {
      for (const document of registry.documentsOf(path))
        this.enqueue((this.graph.views.get(document) ?? registry.viewOf(document)).root);
    }
    this.drain(this.typed);

    this.pass = UNTYPED;
    this.drain(this.untyped);
    return this.graph;
  }

  private enqueue(place: Place, referrer?: NodeType): void {
    const { view } = place.resource;
    const { views, files } = this.graph;
    if (this.slice && !this.slice.files.has(view.document.path)) return;
    files.add(view.document.path);
    const known = views.get(view.document);
    if (referrer?.kind !== 'unknown' && (!known || view.dialect.name < known.dialect.name))
      views.set(view.document, view);
    const isVague = referrer?.kind === 'unknown' || place.type.kind === 'unknown';
    if (bears(place)) (isVague || this.pass === UNTYPED ? this.untyped : this.typed).push(place);
  }

  private drain(queue: Place[]): void {
    const { sites, sitesPerPass } = this.graph;
    const before = sites.length;
    for (const place of queue) this.walk(place);
    queue.length = 0;
    sitesPerPass.push(sites.length - before);
  }

  private isNew({ value, type }: Place): boolean {
    const reading = this.readings.get(value);
    if (!reading) this.readings.set(value, { pass: this.pass, type, more: undefined });
    else if (reading.pass !== this.pass || reading.type === type || reading.more?.includes(type)) return false;
    else (reading.more ??= []).push(type);
    return true;
  }

  private readonly walk = (place: Place): void => {
    if (place.type.kind === 'data') return;
    if (place.type.kind === 'unknown' && this.pass !== UNTYPED) this.untyped.push(place);
    else if (this.isNew(place)) {
      for (const site of this.resolver.sitesAt(place)) this.record(site);
      forEachBearer(place, this.walk);
    }
  };

  private record(site: Site): void {
    const { outcome } = site;
    const { sites, files } = this.graph;
    const next = continuationOf(site);
    sites.push(site);
    if (next) this.enqueue(next, site.holder.type);
    else if (site.kind === 'example') return;
    else if (outcome.status === 'unreadable') files.add(outcome.path);
    else if ('resource' in outcome && isLocal(outcome.resource.view.document))
      files.add(outcome.resource.view.document.path);
  }
}

export function buildGraph(resolver: Resolver, paths: readonly string[], slice?: Slice): Graph {
  return new Walker(resolver, slice).run(paths);
}

function lastFilesBehind({ outcome }: Site): string[] {
  if (outcome.status === 'found') return [documentOf(outcome.target).path];
  if (outcome.status === 'unreadable') return [outcome.path];
  if (outcome.status === 'blocked') return [documentOf(outcome.by.holder).path];
  if (outcome.status !== 'failed') return [];
  if ('claimants' in outcome) return outcome.claimants.map((place) => documentOf(place).path);
  if ('reached' in outcome) return [documentOf(outcome.reached).path];
  if ('resource' in outcome) return [outcome.resource.view.document.path];
  return 'path' in outcome ? [outcome.path] : [];
}

/** The files that a reference leads to, or would lead to if it were not broken, and those that it passes through. */
export function filesBehind(site: Site): string[] {
  const { passed } = site.outcome;
  return passed ? [...lastFilesBehind(site), ...passed] : lastFilesBehind(site);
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
      remember(uses, from, () => new Set()).add(to);
      remember(usedBy, to, () => new Set()).add(from);
    }
  }
  return { uses, usedBy };
}
