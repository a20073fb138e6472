import { createNamedUseFinder } from './named-uses.js';
import { Resolver } from './resolver.js';
import { Traversal } from './traversal.js';
import { getIdentity, isApiRoot, isData, isDefinitionMap, type Resource, type TypedNode } from './typed-node.js';

/**
 * Returns the `getIdentity` of every node that `roots` use, by reference or by name, and of its ancestors. A definition
 * does not count as used just because its document is. With `wholeDocuments`, using any part of a document also uses
 * its root.
 */
export function collectReachableNodes(
  roots: readonly TypedNode[],
  resolver: Resolver,
  wholeDocuments = false,
): Set<object | string> {
  const used = new Set<object | string>();
  const entered = new Set<Resource>();
  const findNamedUses = createNamedUseFinder(roots.filter(isApiRoot), resolver);
  const traversal: Traversal = new Traversal(resolver, {
    wholeDocuments,
    shouldEnter: (node) => !isDefinitionMap(node),
    shouldFollow(target) {
      for (let node: TypedNode | undefined = target; node && !used.has(getIdentity(node)); node = node.parent) {
        used.add(getIdentity(node));
        // A definition is kept in full if any part of it is used, so everything that it refers to is used too.
        if (node !== target && node.parent && isDefinitionMap(node.parent)) traversal.add(node);
      }
      enterResource(target.resource);
      return true;
    },
    onNode(node) {
      enterResource(node.resource);
      if (!isData(node.type)) for (const target of findNamedUses(node)) traversal.add(target);
    },
  });
  // A `$dynamicRef` may lead to any dynamic anchor of a resource that is entered, so they all count as used.
  const enterResource = (resource: Resource): void => {
    if (entered.has(resource)) return;
    entered.add(resource);
    for (const anchor of resource.dynamicAnchors.values()) traversal.add(anchor);
  };
  traversal.run(roots);
  return used;
}
