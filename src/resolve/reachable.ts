import { createNamedUseFinder } from './named-uses.js';
import { Resolver } from './resolver.js';
import { Traversal } from './traversal.js';
import { getIdentity, isApiRoot, isData, isDefinitionMap, type Resource, type TypedNode } from './typed-node.js';

/**
 * The identities of all that `roots` use, by reference or by name, and of the containers around it. A definition is
 * not used merely because it stands in a used document. With `wholeDocuments`, using any part of a document also uses
 * its root.
 */
export function collectReachableNodes(
  roots: readonly TypedNode[],
  resolver: Resolver,
  wholeDocuments = false,
): Set<object | string> {
  const used = new Set<object | string>();
  const entered = new Set<Resource>();
  const usedByName = createNamedUseFinder(roots.filter(isApiRoot), resolver);
  const traversal: Traversal = new Traversal(resolver, {
    wholeDocuments,
    shouldEnter: (node) => !isDefinitionMap(node),
    shouldFollow(target) {
      for (let at: TypedNode | undefined = target; at && !used.has(getIdentity(at)); at = at.parent) {
        used.add(getIdentity(at));
        // A definition of which any part is used is kept whole, so all that it refers to is used as well.
        if (at !== target && at.parent && isDefinitionMap(at.parent)) traversal.add(at);
      }
      enter(target.resource);
      return true;
    },
    onNode(node) {
      enter(node.resource);
      if (!isData(node.type)) for (const target of usedByName(node)) traversal.add(target);
    },
  });
  const enter = (resource: Resource): void => {
    if (entered.has(resource)) return;
    entered.add(resource);
    for (const anchor of resource.dynamicAnchors.values()) traversal.add(anchor);
  };
  traversal.run(roots);
  return used;
}
