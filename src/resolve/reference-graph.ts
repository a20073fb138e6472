// Collects the references of a project.
import type { Reference } from './reference.js';
import { Registry } from './registry.js';
import { Resolver } from './resolver.js';
import { findNextNode, Traversal } from './traversal.js';
import { isLocal, type Document, type DocumentIndex, type TypedNode } from './typed-node.js';

export interface ReferenceGraph {
  /** In the order of the passes. */
  references: Reference[];
  /** How many of the references each pass found. */
  referencesPerPass: number[];
  /** One index of each document that was visited. */
  indexes: Map<Document, DocumentIndex>;
  /** Every file that was checked or referred to. */
  files: Set<string>;
}

/** The roots of the documents in these files that declare their dialect. */
export function listDeclaredRoots(registry: Registry, paths: readonly string[]): TypedNode[] {
  return paths
    .flatMap((path) => registry.getDocuments(path))
    .filter((each) => registry.findDeclaredDialect(each))
    .map((each) => registry.getIndex(each).root);
}

/**
 * How a file is read depends on who refers to it, so there are three passes, from what is certain to what is guessed:
 * declared files and all that they give a type to; then the remaining files in the default dialect; last, the nodes
 * that nothing gives a type. No pass reads a value that an earlier one has read. With `onlyFiles`, references are not
 * followed into any other file.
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
  const untyped: TypedNode[] = [];

  const onReference = (reference: Reference): void => {
    const { outcome } = reference;
    references.push(reference);
    if (reference.kind === 'example' || findNextNode(reference)) return;
    if (outcome.status === 'unreadable') files.add(outcome.path);
    else if ('resource' in outcome && isLocal(outcome.resource.index.document))
      files.add(outcome.resource.index.document.path);
  };
  const wasRead = ({ value }: TypedNode): boolean => passes.some((pass) => pass.hasVisited(value));

  const runPass = (starts: readonly TypedNode[], isLast: boolean): void => {
    const before = references.length;
    const isPutOff = (node: TypedNode, isVague: boolean): boolean => isVague && !isLast && untyped.push(node) > 0;
    const follows = (target: TypedNode, reference: Reference | undefined): boolean => {
      // What an earlier pass has put off is in the graph already.
      if (isLast && !reference) return true;
      const { index } = target.resource;
      if (onlyFiles && !onlyFiles.has(index.document.path)) return false;
      files.add(index.document.path);
      const isVague = reference?.owner.type.kind === 'unknown';
      const known = indexes.get(index.document);
      if (!isVague && (!known || index.dialect.name < known.dialect.name)) indexes.set(index.document, index);
      return !isPutOff(target, isVague || target.type.kind === 'unknown');
    };
    const enters = (node: TypedNode): boolean =>
      !isPutOff(node, node.type.kind === 'unknown') && (passes.length === 0 || !wasRead(node));
    passes.push(new Traversal(resolver, { shouldFollow: follows, shouldEnter: enters, onReference }).run(starts));
    graph.referencesPerPass.push(references.length - before);
  };

  runPass(listDeclaredRoots(registry, paths), false);
  const documents = paths.flatMap((path) => registry.getDocuments(path));
  runPass(
    documents.map((document) => (indexes.get(document) ?? registry.getIndex(document)).root),
    false,
  );
  runPass(untyped, true);
  return graph;
}
