import { quote } from '../base/wording.js';
import { forEachMember } from '../document/value.js';
import { collectReachableNodes } from '../resolve/reachable.js';
import type { ReferenceGraph } from '../resolve/reference-graph.js';
import type { Resolver } from '../resolve/resolver.js';
import { createChild, forEachContainer, getIdentity, isData, isDefinitionMap } from '../resolve/typed-node.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { getNodeLocation, type Finding } from './finding.js';

/** Reports the definitions that cannot be reached from the root of any document. */
export function checkUnusedDefinitions(graph: ReferenceGraph, resolver: Resolver): Finding[] {
  const roots = Array.from(graph.indexes.values(), ({ root }) => root);
  const used = collectReachableNodes(roots, resolver);
  const findings: Finding[] = [];
  const visit = (node: TypedNode): void => {
    if (isData(node.type)) return;
    if (!isDefinitionMap(node)) return forEachContainer(node, visit);
    forEachMember(node.value, (value, name) => {
      const definition = createChild(node, name, value);
      if (used.has(getIdentity(definition))) return visit(definition);
      if (name === '$ref') return;
      findings.push({
        code: 'unused-definition',
        message: `The definition ${quote(name)} is not used by any schema or API document in this project.`,
        hint: 'Remove it, unless another repository refers to it.',
        location: { ...getNodeLocation(definition), atKey: true },
        subject: name,
      });
    });
  };
  roots.forEach(visit);
  return findings;
}
