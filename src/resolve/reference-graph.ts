// Collects the references of a project.
import type { Reference } from './reference.js';
import { Registry } from './registry.js';
import { Resolver } from './resolver.js';
import { findNextNode, Traversal } from './traversal.js';
import { isLocal, type Document, type DocumentIndex, type TypedNode } from './typed-node.js';

export interface ReferenceGraph {
  /** The references, in the order in which the passes of `buildReferenceGraph` found them. */
  references: Reference[];
  /** How many of the references each pass found. */
  referencesPerPass: number[];
  /** One index per visited document. Of several, the one whose dialect name sorts first. */
  indexes: Map<Document, DocumentIndex>;
  /** Every file that was checked or referred to. */
  files: Set<string>;
}

/** The roots of the documents in these files that declare their dialect. */
export function listDeclaredRoots(registry: Registry, paths: readonly string[]): TypedNode[] {
  return paths
    .flatMap((path) => registry.getDocuments(path))
    .filter((document) => registry.findDeclaredDialect(document))
    .map((document) => registry.getIndex(document).root);
}

/**
 * Collects the references in `paths` and in the files that they lead to, but not outside `onlyFiles` if that is given.
 * A file's type depends on what refers to it, so there are three passes, from certain to guessed:
 * 1. The files that declare a dialect, and everything that gets its type from them.
 * 2. The remaining files, in the default dialect.
 * 3. The nodes whose type is still unknown.
 * Each pass skips the values that an earlier pass has read.
 */
export function buildReferenceGraph(
  resolver: Resolver,
  paths: readonly string[],
  onlyFiles?: ReadonlySet<string>,
): ReferenceGraph {
  const { registry } = resolver;
  const graph: ReferenceGraph = {
    references: [],
    referencesPerPass: [],
    indexes: new Map(),
    files: new Set(paths),
  };
  const { references, indexes, files } = graph;
  const passes: Traversal[] = [];
  const postponed: TypedNode[] = [];

  const onReference = (reference: Reference): void => {
    const { outcome } = reference;
    references.push(reference);
    if (reference.kind === 'example' || findNextNode(reference)) return;
    if (outcome.status === 'unreadable') files.add(outcome.path);
    else if ('resource' in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  };
  const wasRead = ({ value }: TypedNode): boolean => passes.some((pass) => pass.hasVisited(value));

  const runPass = (starts: readonly TypedNode[], { isLast = false } = {}): void => {
    const countBefore = references.length;
    const shouldFollow = (target: TypedNode, reference: Reference | undefined): boolean => {
      // The last pass starts from postponed nodes, whose files are already in the graph.
      if (isLast && !reference) return true;
      const { index } = target.resource;
      if (onlyFiles && !onlyFiles.has(index.document.path)) return false;
      files.add(index.document.path);
      const isOwnerUntyped = reference?.owner.type.kind === 'unknown';
      const known = indexes.get(index.document);
      if (!isOwnerUntyped && (!known || index.dialect.name < known.dialect.name)) indexes.set(index.document, index);
      const shouldPostpone = !isLast && (isOwnerUntyped || target.type.kind === 'unknown');
      if (shouldPostpone) postponed.push(target);
      return !shouldPostpone;
    };
    const shouldEnter = (node: TypedNode): boolean => {
      const shouldPostpone = !isLast && node.type.kind === 'unknown';
      if (shouldPostpone) postponed.push(node);
      return !shouldPostpone && (passes.length === 0 || !wasRead(node));
    };
    passes.push(new Traversal(resolver, { shouldFollow, shouldEnter, onReference }).run(starts));
    graph.referencesPerPass.push(references.length - countBefore);
  };

  runPass(listDeclaredRoots(registry, paths));
  const documents = paths.flatMap((path) => registry.getDocuments(path));
  runPass(documents.map((document) => (indexes.get(document) ?? registry.getIndex(document)).root));
  runPass(postponed, { isLast: true });
  return graph;
}
