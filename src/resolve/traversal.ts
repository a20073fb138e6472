// The one answer to "what does this reach?": down through members, and along references.
import type { NodeType } from '../dialects/types.js';
import type { Json } from '../document/value.js';
import type { Reference } from './reference.js';
import { Resolver } from './resolver.js';
import { forEachChildWithReferences, mayHoldReferences, type DocumentIndex, type TypedNode } from './typed-node.js';

export interface TraversalOptions {
  /** Reaching any part of a document also reaches its root. */
  wholeDocuments?: boolean;
  /** Whether to look at this node and below it. Default: yes. */
  shouldEnter?(node: TypedNode): boolean;
  /** Whether to go on at a node that `reference` leads to, or that was added. Default: yes. */
  shouldFollow?(target: TypedNode, reference: Reference | undefined): boolean;
  onNode?(node: TypedNode): void;
  onReference?(reference: Reference): void;
}

/** The node at which a traversal goes on after this reference. */
export function findNextNode({ kind, outcome }: Reference): TypedNode | undefined {
  if (kind === 'example') return undefined;
  return outcome.status === 'found' ? outcome.target : outcome.status === 'blocked' ? outcome.by.owner : undefined;
}

/**
 * Visits each value once for each type that it is read under. It passes over data, and over containers that hold no
 * reference. It recurses only within a document, so chains of references can be of any length.
 */
export class Traversal {
  private readonly visited = new Map<Json, NodeType | NodeType[]>();
  private readonly indexes = new Set<DocumentIndex>();
  private readonly queue: TypedNode[] = [];

  constructor(
    private readonly resolver: Resolver,
    private readonly options: TraversalOptions,
  ) {}

  /** Callbacks may call this too. */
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

  private markVisited({ value, type }: TypedNode): boolean {
    const types = this.visited.get(value);
    if (types === type || (Array.isArray(types) && types.includes(type))) return false;
    this.visited.set(value, types === undefined ? type : [types, type].flat());
    return true;
  }

  private readonly visit = (node: TypedNode): void => {
    const { shouldEnter, onNode, onReference } = this.options;
    if (node.type.kind === 'data' || shouldEnter?.(node) === false || !this.markVisited(node)) return;
    onNode?.(node);
    for (const reference of this.resolver.resolveReferencesAt(node)) {
      onReference?.(reference);
      const next = findNextNode(reference);
      if (next) this.add(next, reference);
    }
    forEachChildWithReferences(node, this.visit);
  };
}
