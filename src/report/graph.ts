import type { Diagram, DiagramEdge } from '../operations/inspect/graph.js';
import { formatJson } from './json.js';
import { escapeUnprintable } from './printable.js';

export type GraphFormat = 'mermaid' | 'dot' | 'json';

function getEdgeLabel({ dangling, cyclic }: DiagramEdge): string | undefined {
  return dangling ? 'dangling' : cyclic ? 'cycle' : undefined;
}

function formatMermaid({ nodes, edges }: Diagram): string[] {
  const numbers = new Map(nodes.map(({ id }, number) => [id, `n${number}`]));
  const text = (name: string): string =>
    escapeUnprintable(name).replace(/[#"<>&`%]/g, (character) => `#${character.charCodeAt(0)};`);
  return [
    'flowchart LR',
    ...nodes.map(({ id, kind }) => `  ${numbers.get(id)}["${text(id)}"]${kind === 'file' ? '' : `:::${kind}`}`),
    ...edges.map((edge) => {
      const arrow = edge.dangling ? '-.->' : edge.cyclic ? '==>' : '-->';
      const label = getEdgeLabel(edge);
      return `  ${numbers.get(edge.from)} ${arrow}${label ? `|${label}|` : ''} ${numbers.get(edge.to)}`;
    }),
    '  classDef missing stroke:#d1242f,stroke-dasharray:4',
    '  classDef external stroke-dasharray:2',
  ];
}

function formatDot({ nodes, edges }: Diagram): string[] {
  const text = (name: string): string => JSON.stringify(escapeUnprintable(name));
  const styles = { file: '', missing: ' [color=red, style=dashed]', external: ' [style=dotted]' };
  return [
    'digraph references {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...nodes.map(({ id, kind }) => `  ${text(id)}${styles[kind]};`),
    ...edges.map((edge) => {
      const look = edge.dangling ? 'color=red, style=dashed' : 'color=orange, style=bold';
      const label = getEdgeLabel(edge);
      return `  ${text(edge.from)} -> ${text(edge.to)}${label ? ` [label=${label}, ${look}]` : ''};`;
    }),
    '}',
  ];
}

export function formatGraph(graph: Diagram, format: GraphFormat): string {
  return format === 'json'
    ? formatJson({ version: 1, ...graph })
    : `${(format === 'dot' ? formatDot : formatMermaid)(graph).join('\n')}\n`;
}
