// A cycle is one of references. The graph's nodes are the objects that hold references and their ancestors; edges
// lead from a parent to each member that it does not merely store, and from a reference to its target.
import { append, compareText, remember } from '../base/collections.js';
import { plural } from '../base/wording.js';
import { formatPointer } from '../document/pointer.js';
import { isContainer, type Json } from '../document/value.js';
import { showPlace } from '../resolve/describe.js';
import { applies, distinctSites, foundTarget, textOf, type Site } from '../resolve/reference.js';
import { cyclicGroups } from '../resolve/strong-groups.js';
import { documentOf, isData, pointerOf, type Document, type Place } from '../resolve/typed-node.js';
import { spotOfReference, type Finding } from './finding.js';

interface Node {
  edges: Edge[];
  /** The type under which its parent's edge to it was last added; one value can be read under several. */
  linkedAs: Place['type'] | undefined;
}

interface Edge {
  from: Node;
  to: Node;
  descends: boolean;
  site?: Site;
}

type SiteEdge = Edge & { site: Site };

export interface Cycle {
  /** Whether it goes round without ever descending into the data. */
  isLoop: boolean;
  members: Site[];
  /** A shortest way round from the first member. */
  chain: Site[];
}

const LONGEST_CHAIN_SHOWN = 12;

/** A reference can only be part of a cycle if its target's document leads back to its own. Few do. */
function withinDocumentCycles(sites: readonly Site[]): Site[] {
  const uses = new Map<Document, Document[]>();
  for (const site of sites) {
    const target = foundTarget(site);
    if (target) append(uses, documentOf(site.holder), documentOf(target));
  }
  const groups = new Map<Document, Document[]>();
  const onward = (document: Document): Document[] => uses.get(document) ?? [];
  for (const group of cyclicGroups(uses.keys(), onward)) for (const document of group) groups.set(document, group);
  return sites.filter((site) => {
    const [group, target] = [groups.get(documentOf(site.holder)), foundTarget(site)];
    return group !== undefined && target !== undefined && groups.get(documentOf(target)) === group;
  });
}

function buildNodes(sites: readonly Site[], onlyInPlace: boolean): Node[] {
  const nodes = new Map<Json, Node>();
  const nodeOf = ({ value }: Place): Node => remember(nodes, value, () => ({ edges: [], linkedAs: undefined }));
  const targets: Node[] = [];
  for (const site of sites) {
    const target = applies(site) ? foundTarget(site) : undefined;
    if (!target || !isContainer(target.value)) continue;
    const from = nodeOf(site.holder);
    const to = nodeOf(target);
    from.edges.push({ from, to, descends: false, site });
    targets.push(to);
    for (let place = site.holder; place.parent && place.role !== 'store'; place = place.parent) {
      if (onlyInPlace && place.role === 'into') break;
      const node = nodeOf(place);
      if (node.linkedAs === place.type || (isData(place.parent.type) && !isData(place.type))) break;
      node.linkedAs = place.type;
      const parent = nodeOf(place.parent);
      parent.edges.push({ from: parent, to: node, descends: place.role === 'into' });
    }
  }
  return targets;
}

/** Fewest references first: edges into members are free. */
function shortestChain(first: SiteEdge, usable: (edge: Edge) => boolean): Site[] {
  const arrivals = new Map<Node, Edge>([[first.to, first]]);
  for (let level = [first.to]; level.length > 0 && !arrivals.has(first.from);) {
    const hops: Edge[] = [];
    const arrive = (edge: Edge): void => {
      if (arrivals.has(edge.to)) return;
      arrivals.set(edge.to, edge);
      level.push(edge.to);
    };
    for (const node of level) {
      for (const edge of node.edges.filter(usable)) {
        if (edge.site) hops.push(edge);
        else arrive(edge);
      }
    }
    level = [];
    if (!arrivals.has(first.from)) hops.forEach(arrive);
  }
  const chain: Site[] = [];
  for (let edge = arrivals.get(first.from); edge && edge !== first; edge = arrivals.get(edge.from)) {
    if (edge.site) chain.push(edge.site);
  }
  return [first.site, ...chain.reverse()];
}

function describe(group: readonly Node[], isLoop: boolean, rank: (site: Site) => number): Cycle[] {
  const inside = new Set(group);
  const usable = ({ to, descends }: Edge): boolean => inside.has(to) && !(isLoop && descends);
  const ordered = group
    .flatMap(({ edges }) => edges.filter((edge): edge is SiteEdge => edge.site !== undefined && usable(edge)))
    .map((edge) => ({ edge, name: `${rank(edge.site)} ${showPlace(edge.site.holder)}` }))
    .sort((a, b) => compareText(a.name, b.name))
    .map(({ edge }) => edge);
  const [first] = ordered;
  return first
    ? [{ isLoop, members: distinctSites(ordered.map(({ site }) => site)), chain: shortestChain(first, usable) }]
    : [];
}

/** One cycle for each strongly connected group. A chain starts at a reference that `preferred` accepts, if it can. */
export function findCycles(sites: readonly Site[], preferred: (site: Site) => boolean = () => true): Cycle[] {
  const rank = (site: Site): number => Number(!preferred(site));
  return cyclicGroups(buildNodes(withinDocumentCycles(sites), false), ({ edges }) => edges.map(({ to }) => to)).flatMap(
    (group) => {
      const inside = new Set(group);
      const loops = cyclicGroups(group, ({ edges }) =>
        edges.filter(({ to, descends }) => !descends && inside.has(to)).map(({ to }) => to),
      );
      return loops.length > 0 ? loops.flatMap((loop) => describe(loop, true, rank)) : describe(group, false, rank);
    },
  );
}

/** Only the cycles that never descend into the data, which takes a much smaller graph. */
export function findLoops(sites: readonly Site[]): Cycle[] {
  const targets = new Set(sites.map((site) => foundTarget(site)?.value));
  const inPlace = sites.filter(({ holder }) => holder.role !== 'into' || targets.has(holder.value));
  return cyclicGroups(buildNodes(inPlace, true), ({ edges }) => edges.map(({ to }) => to)).flatMap((loop) =>
    describe(loop, true, () => 0),
  );
}

/** A file is named only where the chain enters it. */
export function showChain(chain: readonly Site[]): string {
  const targets = [...chain.slice(-1), ...chain.slice(0, LONGEST_CHAIN_SHOWN)].flatMap(
    (site) => foundTarget(site) ?? [],
  );
  const names = targets.map((target, at) => {
    const previous = targets[at - 1];
    return previous && target.parent && documentOf(previous) === documentOf(target)
      ? `#${pointerOf(target)}`
      : showPlace(target);
  });
  const hidden = chain.length - LONGEST_CHAIN_SHOWN;
  return names.join(' → ') + (hidden > 0 ? ` → … (${hidden} more)` : '');
}

export function cycleFinding({ isLoop, members, chain }: Cycle): Finding[] {
  const [site] = chain;
  if (!site) return [];
  const others = members.length - chain.length;
  const group = others > 0 ? ` The group has ${plural(others, 'more reference')}.` : '';
  const finding: Finding = {
    code: isLoop ? 'ref-loop' : 'recursive-ref',
    message: isLoop
      ? `These references loop without reading any data, so nothing can evaluate them: ${showChain(chain)}.${group}`
      : `These references are recursive: ${showChain(chain)}.${group}`,
    hint: isLoop
      ? 'Remove one of them, or move what they share into a definition of its own.'
      : 'Recursion is legal. To allow it, put this line in .schema-ref.yaml: rules: { recursive-ref: "off" } (or pass --allow-recursion).',
    spot: spotOfReference(site),
    site,
    members,
    related: chain.slice(0, LONGEST_CHAIN_SHOWN).map((link) => {
      const spot = spotOfReference(link);
      return { spot, message: `${formatPointer(spot.tokens)} refers to ${textOf(link)}` };
    }),
  };
  return [finding];
}
