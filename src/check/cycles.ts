// A cycle is one of references. The graph's vertices are the targets. Each has an edge for each reference that it
// holds, and one to each target inside it, unless it merely stores those.
import { append, compareStrings, getOrInsert } from '../base/collections.js';
import { formatCount } from '../base/wording.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isContainer, type Json } from '../document/value.js';
import { formatNode } from '../resolve/describe.js';
import {
  appliesTarget,
  deduplicateReferences,
  getTarget,
  getReferenceText,
  type Reference,
} from '../resolve/reference.js';
import { findCyclicComponents } from '../resolve/strongly-connected.js';
import { getDocument, isData, getPointer, type Document, type TypedNode } from '../resolve/typed-node.js';
import { getReferenceLocation, type Finding } from './finding.js';

interface Vertex {
  edges: Edge[];
  /** The type under which it was last linked to the target around it; one value can be read under several. */
  linkedAs: TypedNode['type'] | undefined;
}

interface Edge {
  from: Vertex;
  to: Vertex;
  descends: boolean;
  reference: Reference | undefined;
}

type ReferenceEdge = Edge & { reference: Reference };

export interface Cycle {
  /** Whether it goes round without ever descending into the data. */
  isLoop: boolean;
  members: Reference[];
  /** A shortest way round from the first member. */
  chain: Reference[];
}

const MAX_CHAIN_SHOWN = 12;

/** A reference can only be part of a cycle if its target's document leads back to its own. Few do. */
function keepReferencesInDocumentCycles(references: readonly Reference[]): Reference[] {
  const uses = new Map<Document, Document[]>();
  for (const reference of references) {
    const target = getTarget(reference);
    if (target) append(uses, getDocument(reference.owner), getDocument(target));
  }
  const groups = new Map<Document, Document[]>();
  const onward = (document: Document): Document[] => uses.get(document) ?? [];
  for (const group of findCyclicComponents(uses.keys(), onward))
    for (const document of group) groups.set(document, group);
  return references.filter((reference) => {
    const [group, target] = [groups.get(getDocument(reference.owner)), getTarget(reference)];
    return group !== undefined && target !== undefined && groups.get(getDocument(target)) === group;
  });
}

function buildVertices(references: readonly Reference[], onlyInPlace: boolean): Iterable<Vertex> {
  const vertices = new Map<Json, Vertex>();
  const appliedBy = (reference: Reference): Json =>
    (appliesTarget(reference) ? getTarget(reference)?.value : undefined) ?? null;
  for (const reference of references) {
    const value = appliedBy(reference);
    if (isContainer(value) && !vertices.has(value)) vertices.set(value, { edges: [], linkedAs: undefined });
  }
  for (const reference of references) {
    let to = vertices.get(appliedBy(reference));
    let via: Reference | undefined = reference;
    let descends = false;
    for (let node = reference.owner; to; node = node.parent) {
      const from = vertices.get(node.value);
      from?.edges.push({ from, to, descends, reference: via });
      if (!node.parent || node.role === 'store' || (onlyInPlace && node.role === 'into')) break;
      if (from?.linkedAs === node.type || (isData(node.parent.type) && !isData(node.type))) break;
      descends = node.role === 'into' || (descends && !from);
      if (!from) continue;
      from.linkedAs = node.type;
      to = from;
      via = undefined;
    }
  }
  return vertices.values();
}

/** Fewest references first: edges into members are free. */
function findShortestChain(first: ReferenceEdge, usable: (edge: Edge) => boolean): Reference[] {
  const arrivals = new Map<Vertex, Edge>([[first.to, first]]);
  for (let level = [first.to]; level.length > 0 && !arrivals.has(first.from);) {
    const hops: Edge[] = [];
    const arrive = (edge: Edge): void => {
      if (arrivals.has(edge.to)) return;
      arrivals.set(edge.to, edge);
      level.push(edge.to);
    };
    for (const vertex of level) {
      for (const edge of vertex.edges.filter(usable)) {
        if (edge.reference) hops.push(edge);
        else arrive(edge);
      }
    }
    level = [];
    if (!arrivals.has(first.from)) hops.forEach(arrive);
  }
  const chain: Reference[] = [];
  for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) {
    if (edge.reference) chain.push(edge.reference);
  }
  return [first.reference, ...chain.reverse()];
}

/** An artifact reads a reference once for each fragment that it stands in. */
function deduplicateByPosition(references: readonly Reference[]): Reference[] {
  const keys = new Map<Json, Set<string>>();
  return deduplicateReferences(references).filter(({ owner, key }) => {
    const seen = getOrInsert(keys, owner.value, () => new Set());
    return seen.size < seen.add(key).size;
  });
}

function describeCycle(group: readonly Vertex[], isLoop: boolean, rank: (reference: Reference) => number): Cycle[] {
  const inside = new Set(group);
  const usable = ({ to, descends }: Edge): boolean => inside.has(to) && !(isLoop && descends);
  const ordered = group
    .flatMap(({ edges }) => edges.filter((edge): edge is ReferenceEdge => edge.reference !== undefined && usable(edge)))
    .map((edge) => ({ edge, name: `${rank(edge.reference)} ${formatNode(edge.reference.owner)}` }))
    .sort((a, b) => compareStrings(a.name, b.name))
    .map(({ edge }) => edge);
  const [first] = ordered;
  return first
    ? [
        {
          isLoop,
          members: deduplicateByPosition(ordered.map(({ reference }) => reference)),
          chain: findShortestChain(first, usable),
        },
      ]
    : [];
}

/** One cycle for each strongly connected group. A chain starts at a reference that `preferred` accepts, if it can. */
export function findCycles(
  references: readonly Reference[],
  preferred: (reference: Reference) => boolean = () => true,
): Cycle[] {
  const rank = (reference: Reference): number => Number(!preferred(reference));
  return findCyclicComponents(buildVertices(keepReferencesInDocumentCycles(references), false), ({ edges }) =>
    edges.map(({ to }) => to),
  ).flatMap((group) => {
    const inside = new Set(group);
    const loops = findCyclicComponents(group, ({ edges }) =>
      edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to),
    );
    return loops.length > 0
      ? loops.flatMap((loop) => describeCycle(loop, true, rank))
      : describeCycle(group, false, rank);
  });
}

/** Only the cycles that never descend into the data, which takes a much smaller graph. */
export function findLoops(references: readonly Reference[]): Cycle[] {
  const targets = new Set(references.map((reference) => getTarget(reference)?.value));
  const inPlace = references.filter(({ owner }) => owner.role !== 'into' || targets.has(owner.value));
  return findCyclicComponents(buildVertices(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) =>
    describeCycle(loop, true, () => 0),
  );
}

/** A file is named only where the chain enters it. */
export function formatChain(chain: readonly Reference[]): string {
  const targets = [...chain.slice(-1), ...chain.slice(0, MAX_CHAIN_SHOWN)].flatMap(
    (reference) => getTarget(reference) ?? [],
  );
  const names = targets.map((target, at) => {
    const previous = targets[at - 1];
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
  const group = others > 0 ? ` The group has ${formatCount(others, 'more reference')}.` : '';
  const finding: Finding = {
    code: isLoop ? 'ref-loop' : 'recursive-ref',
    message: isLoop
      ? `These references loop without reading any data, so nothing can evaluate them: ${formatChain(chain)}.${group}`
      : `These references are recursive: ${formatChain(chain)}.${group}`,
    hint: isLoop
      ? 'Remove one of them, or move what they share into a definition of its own.'
      : {
          text: 'Recursion is legal.',
          purpose: 'To allow it',
          configLine: 'rules: { recursive-ref: "off" }',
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
