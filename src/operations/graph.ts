// The references between files, for `schema-ref graph`.
import { closure, compareText, groupBy, remember } from '../base/collections.js';
import { findCycles } from '../check/cycles.js';
import { isFileUri } from '../document/uri.js';
import { showUri } from '../resolve/describe.js';
import { filesBehind } from '../resolve/reference-graph.js';
import { textOf, type Site } from '../resolve/reference.js';
import { documentOf } from '../resolve/typed-node.js';
import type { Workspace } from '../workspace/project.js';

export interface GraphNode {
  /** A path from the root, or a URI. */
  id: string;
  kind: 'file' | 'missing' | 'external';
}

export interface GraphEdge {
  from: string;
  to: string;
  refs: number;
  /** Whether any of its references is part of a cycle, or does not resolve. */
  cyclic: boolean;
  dangling: boolean;
}

export interface FileGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

function targetOf(site: Site, rootUri: string): GraphNode {
  const { outcome } = site;
  const [file] = filesBehind(site);
  if (file !== undefined && !(outcome.status === 'failed' && outcome.code === 'outside-root'))
    return { id: file, kind: 'file' };
  const isShowable =
    'uri' in outcome && outcome.uri !== '' && (!isFileUri(outcome.uri) || outcome.uri.startsWith(rootUri));
  return {
    id: isShowable ? showUri(outcome.uri, rootUri) : textOf(site),
    kind: outcome.status === 'external' ? 'external' : 'missing',
  };
}

/** With `starts`, only what they use, or with `dependents` only what uses them. */
export function fileGraph(workspace: Workspace, starts: readonly string[], dependents: boolean): FileGraph {
  const graph = workspace.graph();
  const cyclic = new Set(findCycles(graph.sites).flatMap(({ members }) => members));
  const nodes = new Map([...graph.files, ...starts].map((id): [string, GraphNode] => [id, { id, kind: 'file' }]));
  const edges = new Map<string, GraphEdge>();
  for (const site of graph.sites) {
    if (site.kind === 'example' || site.outcome.status === 'skipped') continue;
    const from = documentOf(site.holder).path;
    const target = targetOf(site, workspace.settings.rootUri);
    const dangling = site.outcome.status !== 'found' && site.outcome.status !== 'external';
    if (from === target.id && !dangling && !cyclic.has(site)) continue;
    remember(nodes, target.id, () => target);
    const edge = remember(edges, `${from}\0${target.id}`, () => ({
      from,
      to: target.id,
      refs: 0,
      cyclic: false,
      dangling: false,
    }));
    edge.refs++;
    edge.cyclic ||= cyclic.has(site);
    edge.dangling ||= dangling;
  }
  const outgoing = groupBy(edges.values(), ({ from, to }) => (dependents ? to : from));
  const next = (id: string): string[] => (outgoing.get(id) ?? []).map(({ from, to }) => (dependents ? from : to));
  const kept = starts.length > 0 ? closure(starts, next) : new Set(nodes.keys());
  return {
    nodes: [...nodes.values()].filter(({ id }) => kept.has(id)).sort((a, b) => compareText(a.id, b.id)),
    edges: [...edges.values()]
      .filter(({ from, to }) => kept.has(from) && kept.has(to))
      .sort((a, b) => compareText(a.from, b.from) || compareText(a.to, b.to)),
  };
}
