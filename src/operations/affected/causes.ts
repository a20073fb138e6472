// Carries each difference back along the references that lead to it.
import { remember } from '../../base/collections.js';
import { isContainer, type Json } from '../../document/value.js';
import { identityOf, isDefinitionMap, type TypedNode } from '../../resolve/typed-node.js';
import { Differ, type Stretch } from './differ.js';

export interface Reach {
  /** The definition that differs, in the later state. */
  cause: TypedNode;
  isAnnotation: boolean;
  /** The next reference on the way to it, and the rest of that way. */
  holder?: TypedNode;
  rest?: Reach;
}

/** A stretch keeps no more causes than this, so the work stays linear. */
const MOST_CAUSES = 20;

function definitionAround(node: TypedNode, targets: ReadonlySet<Json>): TypedNode {
  const { parent, value, type } = node;
  const isUnit = (isContainer(value) && targets.has(value)) || type.isOperation;
  return !parent || isUnit || isDefinitionMap(parent) ? node : definitionAround(parent, targets);
}

/** For each stretch, the causes that it reaches, each by a shortest chain. Those that are no annotations come first. */
export function reachesOf({ stretches, targets }: Differ): Map<Stretch, Reach[]> {
  const reaches = new Map<Stretch, Reach[]>();
  const waiting: [Stretch, Reach][] = [];
  const annotations: [Stretch, Reach][] = [];
  const offer = (stretch: Stretch, reach: Reach): unknown =>
    (reach.isAnnotation ? annotations : waiting).push([stretch, reach]);
  for (const stretch of stretches)
    for (const { node, isAnnotation } of stretch.differences)
      offer(stretch, { cause: definitionAround(node, targets), isAnnotation });
  for (const queue of [waiting, annotations]) {
    for (const [stretch, reach] of queue) {
      const known = remember(reaches, stretch, () => []);
      if (known.length >= MOST_CAUSES || known.some(({ cause }) => identityOf(cause) === identityOf(reach.cause)))
        continue;
      known.push(reach);
      for (const { from, holder, isRedirected, isAnnotation: isInAnnotation } of stretch.referrers) {
        const isAnnotation = reach.isAnnotation || isInAnnotation;
        offer(
          from,
          isRedirected
            ? { cause: definitionAround(holder, targets), isAnnotation }
            : { cause: reach.cause, isAnnotation, holder, rest: reach },
        );
      }
    }
  }
  return reaches;
}
