// Propagates each difference backwards along references, to find the changed definitions that each region depends on.
import { getOrInsert } from '../../base/collections.js';
import { isContainer, type Json } from '../../document/value.js';
import { getIdentity, isDefinitionMap, type TypedNode } from '../../resolve/typed-node.js';
import { Differ, type Region } from './differ.js';

export interface CauseChain {
  /** The definition that differs, in the later state. */
  cause: TypedNode;
  /** True if the difference is in an annotation, or is only reached through one. */
  isAnnotation: boolean;
  /** The object with the next `$ref` on the way to `cause`; `rest` continues from its target. Unset at the end. */
  owner?: TypedNode;
  rest?: CauseChain;
}

/** The maximum number of causes for one region. It keeps the work linear in the number of references. */
const MAX_CAUSES = 20;

/** Returns the nearest node at or above `node` that is a reference target, an operation, a definition or a root. */
function getEnclosingDefinition(node: TypedNode, targets: ReadonlySet<Json>): TypedNode {
  const { parent, value, type } = node;
  const isTargetOrOperation = (isContainer(value) && targets.has(value)) || type.isOperation;
  return !parent || isTargetOrOperation || isDefinitionMap(parent) ? node : getEnclosingDefinition(parent, targets);
}

/** Maps each region that is affected to its causes, each with a shortest chain. Changes to annotations come last. */
export function propagateCauses({ regions, targets }: Differ): Map<Region, CauseChain[]> {
  const causesByRegion = new Map<Region, CauseChain[]>();
  const mainQueue: [Region, CauseChain][] = [];
  const annotationQueue: [Region, CauseChain][] = [];
  const enqueue = (region: Region, chain: CauseChain): void => {
    (chain.isAnnotation ? annotationQueue : mainQueue).push([region, chain]);
  };
  for (const region of regions)
    for (const { node, isAnnotation } of region.differences)
      enqueue(region, { cause: getEnclosingDefinition(node, targets), isAnnotation });
  for (const queue of [mainQueue, annotationQueue]) {
    for (const [region, chain] of queue) {
      const known = getOrInsert(causesByRegion, region, () => []);
      if (known.length >= MAX_CAUSES || known.some(({ cause }) => getIdentity(cause) === getIdentity(chain.cause)))
        continue;
      known.push(chain);
      for (const { from, owner, isRedirected, isAnnotation: isInAnnotation } of region.referrers) {
        const isAnnotation = chain.isAnnotation || isInAnnotation;
        enqueue(
          from,
          isRedirected
            ? { cause: getEnclosingDefinition(owner, targets), isAnnotation }
            : { cause: chain.cause, isAnnotation, owner, rest: chain },
        );
      }
    }
  }
  return causesByRegion;
}
