// The references between files, for `schema-ref graph`.
import { compareStrings, getOrInsert } from '../../base/collections.js';
import { findCycles } from '../../check/cycles.js';
import { isFileUri } from '../../uri/uri.js';
import { formatUri } from '../../resolve/describe.js';
import { listReachedFiles } from '../../resolve/file-graph.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument } from '../../resolve/typed-node.js';
import type { Project } from '../../workspace/project.js';

export interface DiagramNode {
  /** A path from the project root, or a URI. */
  id: string;
  kind: 'file' | 'missing' | 'external';
}

export interface DiagramEdge {
  from: string;
  to: string;
  /** The number of references that this edge stands for. */
  refs: number;
  /** True if one of them is part of a cycle. */
  cyclic: boolean;
  /** True if one of them does not resolve. */
  dangling: boolean;
}

export interface Diagram {
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}

function toTargetNode(reference: Reference, rootUri: string): DiagramNode {
  const { outcome } = reference;
  const [file] = listReachedFiles(reference);
  if (file !== undefined && !(outcome.status === 'failed' && outcome.code === 'outside-root'))
    return { id: file, kind: 'file' };
  // For a file outside the project root, show the reference as written, not an absolute path.
  const isShowable =
    'uri' in outcome && outcome.uri !== '' && (!isFileUri(outcome.uri) || outcome.uri.startsWith(rootUri));
  return {
    id: isShowable ? formatUri(outcome.uri, rootUri) : getReferenceText(reference),
    kind: outcome.status === 'external' ? 'external' : 'missing',
  };
}

/** Builds the file graph. `starts` limits it to those files and their dependencies, or else their `dependents`. */
export function buildDiagram(project: Project, starts: readonly string[], dependents: boolean): Diagram {
  const graph = project.getGraph();
  const cyclic = new Set(findCycles(graph.references).flatMap(({ members }) => members));
  const includedFiles =
    starts.length > 0
      ? project.getFileGraph()[dependents ? 'collectDependents' : 'collectDependencies'](starts)
      : undefined;
  const nodes = new Map(
    [...graph.files, ...starts]
      .filter((id) => includedFiles?.has(id) ?? true)
      .map((id): [string, DiagramNode] => [id, { id, kind: 'file' }]),
  );
  const edges = new Map<string, DiagramEdge>();
  for (const reference of graph.references) {
    if (reference.kind === 'example' || reference.outcome.status === 'skipped') continue;
    const from = getDocument(reference.owner).path;
    const dangling = reference.outcome.status !== 'found' && reference.outcome.status !== 'external';
    const viaNodes = (reference.outcome.viaFiles ?? []).map((id): DiagramNode => ({ id, kind: 'file' }));
    const targets = [...viaNodes, toTargetNode(reference, project.settings.rootUri)];
    for (const target of new Map(targets.map((node) => [node.id, node])).values()) {
      if (from === target.id && !dangling && !cyclic.has(reference)) continue;
      if (includedFiles && !(includedFiles.has(from) && (includedFiles.has(target.id) || !dependents))) continue;
      getOrInsert(nodes, target.id, () => target);
      const edge = getOrInsert(edges, `${from}\0${target.id}`, () => ({
        from,
        to: target.id,
        refs: 0,
        cyclic: false,
        dangling: false,
      }));
      edge.refs++;
      edge.cyclic ||= cyclic.has(reference);
      edge.dangling ||= dangling;
    }
  }

  return {
    nodes: [...nodes.values()].sort((a, b) => compareStrings(a.id, b.id)),
    edges: [...edges.values()].sort((a, b) => compareStrings(a.from, b.from) || compareStrings(a.to, b.to)),
  };
}
