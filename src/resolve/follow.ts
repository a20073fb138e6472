// Follows a chain of `$ref`s to its end, and applies the siblings of each `$ref` on the way.
import { isContainer, type Json } from '../document/value.js';
import { getTarget, type Reference } from './reference.js';
import type { TypedNode } from './typed-node.js';

/** Customizes `followRef`. `Result` is how the caller represents a node once its `$ref` has been followed. */
export interface FollowPolicy<Result> {
  /** Returns the reference to follow from a node. Without one, or if it has no target, the chain ends there. */
  findReference(node: TypedNode): Reference | undefined;
  /** Returns the result for the node at which the chain ends. */
  finish(node: TypedNode): Result;
  /** Returns the result for the object that holds `reference`, given the result for its target. */
  applySiblings(reference: Reference, target: Result): Result;
  /** Called with the references of a loop. Unless it throws, the chain ends at the first node that is reached twice. */
  onLoop?(loop: Reference[]): void;
  /** Results, keyed by node value. With a cache, chains that meet are followed only once and share their result. */
  cache?: Map<Json, Result>;
}

/**
 * Given `a: { $ref: b, title: A }`, `b: { $ref: c }` and `c: { type: string }`, following `a` returns
 * `applySiblings(a's reference, applySiblings(b's reference, finish(c)))`.
 */
export function followRef<Result>(start: TypedNode, policy: FollowPolicy<Result>): Result {
  const { cache } = policy;
  const chain = new Map<Json, Reference>();
  let node = start;
  while (!cache?.has(node.value) && !chain.has(node.value)) {
    const reference = policy.findReference(node);
    const target = reference && getTarget(reference);
    if (!target) break;
    chain.set(node.value, reference);
    node = target;
  }
  if (chain.has(node.value)) policy.onLoop?.([...chain.values()].slice([...chain.keys()].indexOf(node.value)));

  let result = cache?.get(node.value) ?? policy.finish(node);
  // Equal scalars at different places are one key of a Map, so they cannot be cached.
  if (isContainer(node.value)) cache?.set(node.value, result);
  for (const [value, reference] of [...chain].reverse()) {
    result = policy.applySiblings(reference, result);
    cache?.set(value, result);
  }
  return result;
}
