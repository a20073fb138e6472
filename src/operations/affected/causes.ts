// Carries each difference back along the references that lead to it.
import { getOrInsert } from '../../base/collections.js';
import { isContainer, type Json } from '../../document/value.js';
import { getIdentity, isDefinitionMap, type TypedNode } from '../../resolve/typed-node.js';
import { Differ, type Region } from './differ.js';

export interface CauseChain {
  /** The definition that differs, in the later state. */
  cause: TypedNode;
  isAnnotation: boolean;
  /** The next reference on the way to it, and the rest of that way. */
  owner?: TypedNode;
  rest?: CauseChain;
}

/** A stretch keeps no more causes than this, so the work stays linear. */
const MAX_CAUSES = 20;

function getEnclosingDefinition(node: TypedNode, targets: ReadonlySet<Json>): TypedNode {
  const { parent, value, type } = node;
  const isUnit = (isContainer(value) && targets.has(value)) || type.isOperation;
  return !parent || isUnit || isDefinitionMap(parent) ? node : getEnclosingDefinition(parent, targets);
}

/** For each stretch, the causes that it reaches, each by a shortest chain. Those that are no annotations come first. */
export function propagateCauses({ regions, targets }: Differ): Map<Region, CauseChain[]> {
  const reaches = new Map<Region, CauseChain[]>();
  const waiting: [Region, CauseChain][] = [];
  const annotations: [Region, CauseChain][] = [];
  const offer = (stretch: Region, reach: CauseChain): unknown =>
    (reach.isAnnotation ? annotations : waiting).push([stretch, reach]);
  for (const stretch of regions)
    for (const { node, isAnnotation } of stretch.differences)
      offer(stretch, { cause: getEnclosingDefinition(node, targets), isAnnotation });
  for (const queue of [waiting, annotations]) {
    for (const [stretch, reach] of queue) {
      const known = getOrInsert(reaches, stretch, () => []);
      if (known.length >= MAX_CAUSES || known.some(({ cause }) => getIdentity(cause) === getIdentity(reach.cause)))
        continue;
      known.push(reach);
      for (const { from, owner, isRedirected, isAnnotation: isInAnnotation } of stretch.referrers) {
        const isAnnotation = reach.isAnnotation || isInAnnotation;
        offer(
          from,
          isRedirected
            ? { cause: getEnclosingDefinition(owner, targets), isAnnotation }
            : { cause: reach.cause, isAnnotation, owner, rest: reach },
        );
      }
    }
  }
  return reaches;
}
