import type { Diagram, DiagramEdge } from '../operations/inspect/graph.js';
import { formatJson } from './json.js';
import { escapeUnprintable } from './printable.js';

export type GraphFormat = 'mermaid' | 'dot' | 'json';

const MERMAID_ARROWS = { dangling: '-.->', cycle: '==>' };

function getEdgeLabel({ dangling, cyclic }: DiagramEdge): 'dangling' | 'cycle' | undefined {
  if (dangling) return 'dangling';
  return cyclic ? 'cycle' : undefined;
}

function formatMermaid({ nodes, edges }: Diagram): string[] {
  const mermaidIds = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const escapeName = (name: string): string =>
    escapeUnprintable(name).replace(/[#"<>&`%]/g, (character) => `#${character.charCodeAt(0)};`);
  return [
    'flowchart LR',
    ...nodes.map(
      ({ id, kind }) => `  ${mermaidIds.get(id)}["${escapeName(id)}"]${kind === 'file' ? '' : `:::${kind}`}`,
    ),
    ...edges.map((edge) => {
      const label = getEdgeLabel(edge);
      const arrow = label ? MERMAID_ARROWS[label] : '-->';
      return `  ${mermaidIds.get(edge.from)} ${arrow}${label ? `|${label}|` : ''} ${mermaidIds.get(edge.to)}`;
    }),
    '  classDef missing stroke:#d1242f,stroke-dasharray:4',
    '  classDef external stroke-dasharray:2',
  ];
}

function formatDot({ nodes, edges }: Diagram): string[] {
  const escapeName = (name: string): string => JSON.stringify(escapeUnprintable(name));
  const styles = { file: '', missing: ' [color=red, style=dashed]', external: ' [style=dotted]' };
  return [
    'digraph references {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...nodes.map(({ id, kind }) => `  ${escapeName(id)}${styles[kind]};`),
    ...edges.map((edge) => {
      const style = edge.dangling ? 'color=red, style=dashed' : 'color=orange, style=bold';
      const label = getEdgeLabel(edge);
      return `  ${escapeName(edge.from)} -> ${escapeName(edge.to)}${label ? ` [label=${label}, ${style}]` : ''};`;
    }),
    '}',
  ];
}

export function formatGraph(graph: Diagram, format: GraphFormat): string {
  if (format === 'json') return formatJson({ version: 1, ...graph });
  const lines = format === 'dot' ? formatDot(graph) : formatMermaid(graph);
  return `${lines.join('\n')}\n`;
}
