// Finds cycles of references. Two files may refer to each other without forming one.
//
// Each reference target is a vertex. It has an edge for each reference inside it, and an edge to each target nested in
// it. What it only stores, such as the entries of `$defs`, gets no edge.
import { append, compareStrings, getOrInsert } from '../base/collections.js';
import { formatCount } from '../base/wording.js';
import { isContainer, type Json } from '../document/value.js';
import { formatNode } from '../resolve/describe.js';
import {
  appliesTarget,
  deduplicateReferences,
  getReferenceText,
  getTarget,
  type Reference,
} from '../resolve/reference.js';
import { findCyclicComponents } from '../resolve/strongly-connected.js';
import { getDocument, getPointer, isData, type Document, type TypedNode } from '../resolve/typed-node.js';
import { formatPointer } from '../uri/json-pointer.js';
import { getReferenceLocation, type Finding } from './finding.js';

interface Vertex {
  edges: Edge[];
  /** The type under which this vertex was last linked to the enclosing target. A value can be read under several. */
  linkedType: TypedNode['type'] | undefined;
}

interface Edge {
  from: Vertex;
  to: Vertex;
  /** True if the edge moves to a part of the instance, as `properties` and `items` do and `allOf` does not. */
  descends: boolean;
  /** Unset on an edge to a nested target. */
  reference: Reference | undefined;
}

type ReferenceEdge = Edge & { reference: Reference };

export interface Cycle {
  /** True if the cycle never descends into the instance, so a validator would never finish. */
  isLoop: boolean;
  /** All the references in the strongly connected component. */
  members: Reference[];
  /** A shortest cycle that starts at the first member. */
  chain: Reference[];
}

const MAX_CHAIN_SHOWN = 12;

/** Keeps the references whose target document leads back to their own. Only these few can be part of a cycle. */
function keepReferencesInDocumentCycles(references: readonly Reference[]): Reference[] {
  const dependencies = new Map<Document, Document[]>();
  for (const reference of references) {
    const target = getTarget(reference);
    if (target) append(dependencies, getDocument(reference.owner), getDocument(target));
  }
  const components = new Map<Document, Document[]>();
  const getDependencies = (document: Document): Document[] => dependencies.get(document) ?? [];
  for (const component of findCyclicComponents(dependencies.keys(), getDependencies))
    for (const document of component) components.set(document, component);
  return references.filter((reference) => {
    const component = components.get(getDocument(reference.owner));
    const target = getTarget(reference);
    return component !== undefined && target !== undefined && components.get(getDocument(target)) === component;
  });
}

/** Builds the graph. With `onlyInPlace`, it leaves out the edges that descend into the instance. */
function buildVertices(references: readonly Reference[], { onlyInPlace = false } = {}): Iterable<Vertex> {
  const vertices = new Map<Json, Vertex>();
  const getAppliedValue = (reference: Reference): Json =>
    (appliesTarget(reference) ? getTarget(reference)?.value : undefined) ?? null;
  for (const reference of references) {
    const value = getAppliedValue(reference);
    if (isContainer(value) && !vertices.has(value)) vertices.set(value, { edges: [], linkedType: undefined });
  }
  for (const reference of references) {
    let to = vertices.get(getAppliedValue(reference));
    let via: Reference | undefined = reference;
    let descends = false;
    // Walk up from the reference. The nearest enclosing target gets an edge for the reference, and each target above
    // that gets an edge to the one below it.
    for (let node = reference.owner; to; node = node.parent) {
      const from = vertices.get(node.value);
      from?.edges.push({ from, to, descends, reference: via });
      if (!node.parent || node.role === 'store' || (onlyInPlace && node.role === 'into')) break;
      if (from?.linkedType === node.type || (isData(node.parent.type) && !isData(node.type))) break;
      descends = node.role === 'into' || (descends && !from);
      if (!from) continue;
      from.linkedType = node.type;
      to = from;
      via = undefined;
    }
  }
  return vertices.values();
}

/** Finds the cycle through `first` with the fewest references, breadth first. Edges to nested targets cost nothing. */
function findShortestChain(first: ReferenceEdge, isUsable: (edge: Edge) => boolean): Reference[] {
  const arrivals = new Map<Vertex, Edge>([[first.to, first]]);
  let level = [first.to];
  while (level.length > 0 && !arrivals.has(first.from)) {
    const referenceEdges: Edge[] = [];
    const arrive = (edge: Edge): void => {
      if (arrivals.has(edge.to)) return;
      arrivals.set(edge.to, edge);
      level.push(edge.to);
    };
    for (const vertex of level) {
      for (const edge of vertex.edges.filter(isUsable)) {
        if (edge.reference) referenceEdges.push(edge);
        else arrive(edge);
      }
    }
    level = [];
    if (!arrivals.has(first.from)) referenceEdges.forEach(arrive);
  }
  const chain: Reference[] = [];
  for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) {
    if (edge.reference) chain.push(edge.reference);
  }
  return [first.reference, ...chain.reverse()];
}

/** Keeps one reference per position. Building an artifact reads a reference once for each copy that contains it. */
function deduplicateByPosition(references: readonly Reference[]): Reference[] {
  const keys = new Map<Json, Set<string>>();
  return deduplicateReferences(references).filter(({ owner, key }) => {
    const seen = getOrInsert(keys, owner.value, () => new Set());
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** Converts a component to a cycle, if it has a reference. Its members are sorted by `rank`, then by position. */
function toCycles(component: readonly Vertex[], isLoop: boolean, rank: (reference: Reference) => number): Cycle[] {
  const inside = new Set(component);
  const isUsable = ({ to, descends }: Edge): boolean => inside.has(to) && !(isLoop && descends);
  const ordered = component
    .flatMap(({ edges }) =>
      edges.filter((edge): edge is ReferenceEdge => edge.reference !== undefined && isUsable(edge)),
    )
    .map((edge) => ({ edge, name: `${rank(edge.reference)} ${formatNode(edge.reference.owner)}` }))
    .sort((a, b) => compareStrings(a.name, b.name))
    .map(({ edge }) => edge);
  const [first] = ordered;
  if (!first) return [];
  const members = deduplicateByPosition(ordered.map(({ reference }) => reference));
  return [{ isLoop, members, chain: findShortestChain(first, isUsable) }];
}

/** Returns one cycle per strongly connected component, or its loops. Chains start at a preferred reference if any. */
export function findCycles(
  references: readonly Reference[],
  isPreferred: (reference: Reference) => boolean = () => true,
): Cycle[] {
  const rank = (reference: Reference): number => Number(!isPreferred(reference));
  return findCyclicComponents(buildVertices(keepReferencesInDocumentCycles(references)), ({ edges }) =>
    edges.map(({ to }) => to),
  ).flatMap((component) => {
    const inside = new Set(component);
    const loops = findCyclicComponents(component, ({ edges }) =>
      edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to),
    );
    return loops.length > 0 ? loops.flatMap((loop) => toCycles(loop, true, rank)) : toCycles(component, false, rank);
  });
}

/** Finds only the cycles that never descend into the instance. This needs a much smaller graph than `findCycles`. */
export function findLoops(references: readonly Reference[]): Cycle[] {
  const targets = new Set(references.map((reference) => getTarget(reference)?.value));
  const inPlace = references.filter(({ owner }) => owner.role !== 'into' || targets.has(owner.value));
  const vertices = buildVertices(inPlace, { onlyInPlace: true });
  return findCyclicComponents(vertices, ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) =>
    toCycles(loop, true, () => 0),
  );
}

/** Formats a chain as `a.json → b.json#/$defs/x → #/$defs/y → a.json`. A file is named only where it is entered. */
export function formatChain(chain: readonly Reference[]): string {
  const targets = [...chain.slice(-1), ...chain.slice(0, MAX_CHAIN_SHOWN)].flatMap(
    (reference) => getTarget(reference) ?? [],
  );
  const names = targets.map((target, index) => {
    const previous = targets[index - 1];
    return previous && target.parent && getDocument(previous) === getDocument(target)
      ? `#${getPointer(target)}`
      : formatNode(target);
  });
  const hidden = chain.length - MAX_CHAIN_SHOWN;
  return names.join(' → ') + (hidden > 0 ? ` → … (${hidden} more)` : '');
}

export function createCycleFindings({ isLoop, members, chain }: Cycle): Finding[] {
  const [reference] = chain;
  if (!reference) return [];
  const others = members.length - chain.length;
  const more = others > 0 ? ` Connected cycles have ${formatCount(others, 'more reference')}.` : '';
  const finding: Finding = {
    code: isLoop ? 'ref-loop' : 'recursive-ref',
    message: isLoop
      ? `These references form an endless loop, so a validator would never finish: ${formatChain(chain)}.${more}`
      : `These references are recursive: ${formatChain(chain)}.${more}`,
    hint: isLoop
      ? 'Remove one of the references, or move what the schemas share into a separate definition.'
      : {
          text: 'Recursion is legal, but some tools cannot handle it.',
          purpose: 'To allow it',
          setting: { rules: { 'recursive-ref': 'off' } },
          flag: '--allow-recursion',
        },
    location: getReferenceLocation(reference),
    reference,
    members,
    related: chain.slice(0, MAX_CHAIN_SHOWN).map((link) => {
      const location = getReferenceLocation(link);
      return { location, message: `${formatPointer(location.tokens)} refers to ${getReferenceText(link)}` };
    }),
  };
  return [finding];
}
