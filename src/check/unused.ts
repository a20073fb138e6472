import { quote } from '../base/wording.js';
import { forEachMember } from '../document/value.js';
import { reachable } from '../resolve/reachable.js';
import type { ReferenceGraph } from '../resolve/reference-graph.js';
import type { Resolver } from '../resolve/resolver.js';
import { childOf, forEachContainer, identityOf, isData, isDefinitionMap } from '../resolve/typed-node.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { locationOfNode, type Finding } from './finding.js';

/** Every document counts as used; a definition counts when a document's root leads to it. */
export function unusedDefinitions(graph: ReferenceGraph, resolver: Resolver): Finding[] {
  const roots = Array.from(graph.indexes.values(), ({ root }) => root);
  const used = reachable(roots, resolver);
  const findings: Finding[] = [];
  const visit = (node: TypedNode): void => {
    if (isData(node.type)) return;
    if (!isDefinitionMap(node)) return forEachContainer(node, visit);
    forEachMember(node.value, (value, name) => {
      const definition = childOf(node, name, value);
      if (used.has(identityOf(definition))) return visit(definition);
      if (name === '$ref') return;
      findings.push({
        code: 'unused-definition',
        message: `Nothing in the workspace reaches the definition ${quote(name)}.`,
        hint: 'Remove it, unless another repository refers to it.',
        location: { ...locationOfNode(definition), atKey: true },
        subject: name,
      });
    });
  };
  roots.forEach(visit);
  return findings;
}
