// Walks a workspace and collects its references.
import { remember } from '../base/collections.js';
import type { NodeType } from '../dialects/types.js';
import type { Json } from '../document/value.js';
import type { Reference } from './reference.js';
import type { Resolver } from './resolver.js';
import { documentOf, forEachChildWithReferences, isApiRoot, isLocal, mayHoldReferences } from './typed-node.js';
import type { Document, DocumentIndex, TypedNode } from './typed-node.js';

export interface ReferenceGraph {
  /** In the order of the passes. */
  references: Reference[];
  /** How many of the sites each pass found. */
  referencesPerPass: number[];
  /** One view of each document that was walked. */
  indexes: Map<Document, DocumentIndex>;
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
export function continuationOf({ kind, outcome }: Reference): TypedNode | undefined {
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
  private readonly graph: ReferenceGraph = {
    references: [],
    referencesPerPass: [],
    indexes: new Map(),
    files: new Set(),
  };
  private readonly readings = new Map<Json, { pass: number; type: NodeType; more: NodeType[] | undefined }>();
  private readonly typed: TypedNode[] = [];
  private readonly untyped: TypedNode[] = [];
  private pass = DECLARED;

  constructor(
    private readonly resolver: Resolver,
    private readonly slice: Slice | undefined,
  ) {}

  run(paths: readonly string[]): ReferenceGraph {
    const { registry } = this.resolver;
    const declaredRoots = (some: readonly string[]): TypedNode[] =>
      some
        .flatMap((path) => registry.documentsOf(path))
        .filter((each) => registry.declaredDialect(each))
        .map((each) => registry.indexFor(each).root);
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
        this.enqueue((this.graph.indexes.get(document) ?? registry.indexFor(document)).root);
    }
    this.drain(this.typed);

    this.pass = UNTYPED;
    this.drain(this.untyped);
    return this.graph;
  }

  private enqueue(node: TypedNode, referrer?: NodeType): void {
    const { index } = node.resource;
    const { indexes, files } = this.graph;
    if (this.slice && !this.slice.files.has(index.document.path)) return;
    files.add(index.document.path);
    const known = indexes.get(index.document);
    if (referrer?.kind !== 'unknown' && (!known || index.dialect.name < known.dialect.name))
      indexes.set(index.document, index);
    const isVague = referrer?.kind === 'unknown' || node.type.kind === 'unknown';
    if (mayHoldReferences(node)) (isVague || this.pass === UNTYPED ? this.untyped : this.typed).push(node);
  }

  private drain(queue: TypedNode[]): void {
    const { references, referencesPerPass } = this.graph;
    const before = references.length;
    for (const node of queue) this.walk(node);
    queue.length = 0;
    referencesPerPass.push(references.length - before);
  }

  private isNew({ value, type }: TypedNode): boolean {
    const reading = this.readings.get(value);
    if (!reading) this.readings.set(value, { pass: this.pass, type, more: undefined });
    else if (reading.pass !== this.pass || reading.type === type || reading.more?.includes(type)) return false;
    else (reading.more ??= []).push(type);
    return true;
  }

  private readonly walk = (node: TypedNode): void => {
    if (node.type.kind === 'data') return;
    if (node.type.kind === 'unknown' && this.pass !== UNTYPED) this.untyped.push(node);
    else if (this.isNew(node)) {
      for (const reference of this.resolver.referencesAt(node)) this.record(reference);
      forEachChildWithReferences(node, this.walk);
    }
  };

  private record(reference: Reference): void {
    const { outcome } = reference;
    const { references, files } = this.graph;
    const next = continuationOf(reference);
    references.push(reference);
    if (next) this.enqueue(next, reference.holder.type);
    else if (reference.kind === 'example') return;
    else if (outcome.status === 'unreadable') files.add(outcome.path);
    else if ('resource' in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  }
}

export function buildReferenceGraph(resolver: Resolver, paths: readonly string[], slice?: Slice): ReferenceGraph {
  return new Walker(resolver, slice).run(paths);
}

function lastFilesBehind({ outcome }: Reference): string[] {
  if (outcome.status === 'found') return [documentOf(outcome.target).path];
  if (outcome.status === 'unreadable') return [outcome.path];
  if (outcome.status === 'blocked') return [documentOf(outcome.by.holder).path];
  if (outcome.status !== 'failed') return [];
  if ('claimants' in outcome) return outcome.claimants.map((node) => documentOf(node).path);
  if ('reached' in outcome) return [documentOf(outcome.reached).path];
  if ('resource' in outcome) return [outcome.resource.index.document.path];
  return 'path' in outcome ? [outcome.path] : [];
}

/** The files that a reference leads to, or would lead to if it were not broken, and those that it passes through. */
export function filesBehind(reference: Reference): string[] {
  const { passed } = reference.outcome;
  return passed ? [...lastFilesBehind(reference), ...passed] : lastFilesBehind(reference);
}

export type FileEdges = Map<string, Set<string>>;

/** For each file, the files that it uses and the files that use it. */
export function fileEdges(graph: ReferenceGraph): { uses: FileEdges; usedBy: FileEdges } {
  const uses: FileEdges = new Map();
  const usedBy: FileEdges = new Map();
  for (const reference of graph.references) {
    if (reference.kind === 'example') continue;
    const from = documentOf(reference.holder).path;
    for (const to of filesBehind(reference)) {
      remember(uses, from, () => new Set()).add(to);
      remember(usedBy, to, () => new Set()).add(from);
    }
  }
  return { uses, usedBy };
}
