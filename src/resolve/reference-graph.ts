// Collects the references of a project.
import type { Reference } from './reference.js';
import { Registry } from './registry.js';
import { Resolver } from './resolver.js';
import { continuationOf, Traversal } from './traversal.js';
import { documentOf, isLocal, type Document, type DocumentIndex, type TypedNode } from './typed-node.js';

export interface ReferenceGraph {
  /** In the order of the passes. */
  references: Reference[];
  /** How many of the references each pass found. */
  referencesPerPass: number[];
  /** Whether a reference may be among them twice, read under two types. */
  mayRepeat: boolean;
  /** One index of each document that was visited. */
  indexes: Map<Document, DocumentIndex>;
  /** Every file that was checked or referred to. */
  files: Set<string>;
}

export interface Part {
  files: ReadonlySet<string>;
  /** Those that matter only as the way to others. Their references to files outside the part may be missing. */
  conduits: ReadonlySet<string>;
}

/** The roots of the documents in these files that declare their dialect. */
export function declaredRoots(registry: Registry, paths: readonly string[]): TypedNode[] {
  return paths
    .flatMap((path) => registry.documentsOf(path))
    .filter((each) => registry.declaredDialect(each))
    .map((each) => registry.indexFor(each).root);
}

/**
 * How a file is read depends on who refers to it, so there are three passes, from what is certain to what is guessed:
 * declared files and all that they give a type to; then the remaining files in the default dialect; last, the nodes
 * that nothing gives a type. No pass reads a value that an earlier one has read. With a `part`, references are not
 * followed out of it.
 */
export function buildReferenceGraph(resolver: Resolver, paths: readonly string[], part?: Part): ReferenceGraph {
  const { registry } = resolver;
  const graph: ReferenceGraph = {
    references: [],
    referencesPerPass: [],
    mayRepeat: false,
    indexes: new Map(),
    files: new Set(paths),
  };
  const { references, indexes, files } = graph;
  const passes: Traversal[] = [];
  const untyped: TypedNode[] = [];

  const onReference = (reference: Reference): void => {
    const { outcome } = reference;
    references.push(reference);
    if (reference.kind === 'example' || continuationOf(reference)) return;
    if (outcome.status === 'unreadable') files.add(outcome.path);
    else if ('resource' in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  };
  const onlyInto = (node: TypedNode): ReadonlySet<string> | undefined =>
    part?.conduits.has(documentOf(node).path) ? part.files : undefined;

  const wasRead = ({ value }: TypedNode): boolean => passes.some((pass) => pass.hasVisited(value));

  const runPass = (starts: readonly TypedNode[], isLast: boolean): void => {
    const before = references.length;
    const isPutOff = (node: TypedNode, isVague: boolean): boolean => isVague && !isLast && untyped.push(node) > 0;
    const follows = (target: TypedNode, reference: Reference | undefined): boolean => {
      // What an earlier pass has put off is in the graph already.
      if (isLast && !reference) return true;
      const { index } = target.resource;
      if (part && !part.files.has(index.document.path)) return false;
      files.add(index.document.path);
      const isVague = reference?.holder.type.kind === 'unknown';
      const known = indexes.get(index.document);
      if (!isVague && (!known || index.dialect.name < known.dialect.name)) indexes.set(index.document, index);
      return !isPutOff(target, isVague || target.type.kind === 'unknown');
    };
    const enters = (node: TypedNode): boolean =>
      !isPutOff(node, node.type.kind === 'unknown') && (passes.length === 0 || !wasRead(node));
    passes.push(new Traversal(resolver, { follows, enters, onlyInto, onReference }).run(starts));
    graph.referencesPerPass.push(references.length - before);
  };

  runPass(declaredRoots(registry, paths), false);
  const documents = paths.flatMap((path) => registry.documentsOf(path));
  runPass(
    documents.map((document) => (indexes.get(document) ?? registry.indexFor(document)).root),
    false,
  );
  runPass(untyped, true);
  graph.mayRepeat = passes.some(({ hasReread }) => hasReread);
  return graph;
}
