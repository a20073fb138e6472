// Walks everything that a node reaches: its descendants, and the targets of their references.
import type { NodeType } from '../dialects/types.js';
import type { Json } from '../document/value.js';
import type { Reference } from './reference.js';
import type { Resolver } from './resolver.js';
import { forEachChildWithReferences, mayHoldReferences, type DocumentIndex, type TypedNode } from './typed-node.js';

export interface TraversalOptions {
  /** Reaching any part of a document also reaches its root. */
  wholeDocuments?: boolean;
  /** Return false to skip this node and its descendants. */
  shouldEnter?(node: TypedNode): boolean;
  /** Return false to skip the target of `reference`. `reference` is unset for a start node or one passed to `add`. */
  shouldFollow?(target: TypedNode, reference: Reference | undefined): boolean;
  onNode?(node: TypedNode): void;
  onReference?(reference: Reference): void;
}

/**
 * Returns the node at which a traversal continues: the target, or the owner of a broken reference on the way to it.
 * Returns `undefined` for example data, and for a reference that fails by itself.
 */
export function findNextNode({ kind, outcome }: Reference): TypedNode | undefined {
  if (kind === 'example') return undefined;
  if (outcome.status === 'found') return outcome.target;
  return outcome.status === 'blocked' ? outcome.by.owner : undefined;
}

/**
 * Visits each value once for each type that it is read under. Skips data, and containers without references. Recursion
 * stays within a document and targets go on a queue, so a chain of references can be of any length.
 */
export class Traversal {
  private readonly visited = new Map<Json, NodeType | NodeType[]>();
  private readonly indexes = new Set<DocumentIndex>();
  private readonly queue: TypedNode[] = [];

  constructor(
    private readonly resolver: Resolver,
    private readonly options: TraversalOptions,
  ) {}

  /** Queues a node for a visit. Callbacks may call this during `run`. */
  add(node: TypedNode, reference?: Reference): void {
    if (this.options.shouldFollow?.(node, reference) === false) return;
    if (mayHoldReferences(node)) this.queue.push(node);
    const { index } = node.resource;
    if (!this.options.wholeDocuments || this.indexes.has(index)) return;
    this.indexes.add(index);
    this.add(index.root);
  }

  run(starts: Iterable<TypedNode>): this {
    for (const start of starts) this.add(start);
    for (const node of this.queue) this.visit(node);
    this.queue.length = 0;
    return this;
  }

  hasVisited(value: Json): boolean {
    return this.visited.has(value);
  }

  /** Records a visit. Returns false if the value was already visited under this type. */
  private markVisited({ value, type }: TypedNode): boolean {
    const types = this.visited.get(value);
    if (types === type || (Array.isArray(types) && types.includes(type))) return false;
    this.visited.set(value, types === undefined ? type : [types, type].flat());
    return true;
  }

  private readonly visit = (node: TypedNode): void => {
    const { shouldEnter, onNode, onReference } = this.options;
    if (node.type.kind === 'data' || shouldEnter?.(node) === false) return;
    const isFirstVisit = this.markVisited(node);
    if (!isFirstVisit) return;
    onNode?.(node);
    for (const reference of this.resolver.resolveReferencesAt(node)) {
      onReference?.(reference);
      const next = findNextNode(reference);
      if (next) this.add(next, reference);
      if (reference.outcome.status === 'found' && reference.outcome.otherTargets)
        for (const target of reference.outcome.otherTargets) this.add(target, reference);
    }
    forEachChildWithReferences(node, this.visit);
  };
}
