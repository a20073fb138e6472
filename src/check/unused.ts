import { forEachMember } from '../document/value.js';
import type { Graph } from '../resolve/reference-graph.js';
import { childOf, forEachContainer, identityOf, isData, isStore, type Place } from '../resolve/typed-node.js';
import { reachable } from '../resolve/reachable.js';
import type { Resolver } from '../resolve/resolver.js';
import { spotOf, type Finding } from './finding.js';
import { quote } from '../base/wording.js';

/** Every document counts as used; a definition counts when a document's root leads to it. */
export function unusedDefinitions(graph: Graph, resolver: Resolver): Finding[] {
  const roots = Array.from(graph.views.values(), ({ root }) => root);
  const used = reachable(roots, resolver);
  const findings: Finding[] = [];
  const visit = (place: Place): void => {
    if (isData(place.type)) return;
    if (!isStore(place)) return forEachContainer(place, visit);
    forEachMember(place.value, (value, name) => {
      const definition = childOf(place, name, value);
      if (used.has(identityOf(definition))) return visit(definition);
      if (name === '$ref') return;
      findings.push({
        code: 'unused-definition',
        message: `Nothing in the workspace reaches the definition ${quote(name)}.`,
        hint: 'Remove it, unless another repository refers to it.',
        spot: { ...spotOf(definition), atKey: true },
        subject: name,
      });
    });
  };
  roots.forEach(visit);
  return findings;
}
