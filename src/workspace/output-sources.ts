// Which files can change the bytes of an output.
import { SchemaRefError } from '../base/error.js';
import type { Output } from '../config/outputs.js';
import { FileGraph } from '../resolve/file-graph.js';
import type { Reference } from '../resolve/reference.js';
import { Traversal } from '../resolve/traversal.js';
import { documentOf, type TypedNode } from '../resolve/typed-node.js';
import type { Whole } from '../resolve/wholes.js';
import { nodeOfEntry } from './entry.js';
import { Project } from './project.js';

function startsOf(project: Project, { entry, fragment }: Output): TypedNode[] {
  try {
    return [nodeOfEntry(project, project.resolver, { path: entry, fragment })];
  } catch (error) {
    // The build reports this, once a change reaches the entry's file.
    if (error instanceof SchemaRefError) return [];
    throw error;
  }
}

/**
 * The files that the entries reach, read as a build reads them: whether or not they are checked, and each document
 * whole, as a compound bundle embeds it.
 */
export function outputSources(project: Project): FileGraph {
  const graph = new FileGraph();
  const starts = project.store.discovery().outputs.flatMap((output) => {
    const nodes = startsOf(project, output);
    graph.clear(output.entry);
    return nodes.map((node) => ({ entry: output.entry, node }));
  });
  for (const { entry, node } of starts) graph.add(entry, documentOf(node).path);
  const nodes = starts.map(({ node }) => node);
  const onReference = (reference: Reference): void => graph.addReference(reference);
  const { registry } = project.resolver;
  const merged = new Set<Whole>();
  const follows = (target: TypedNode): boolean => {
    const whole = registry.wholeNamed(documentOf(target).path);
    if (!whole || merged.has(whole)) return true;
    merged.add(whole);
    for (const part of whole.parts) {
      graph.add(whole.name, part.path);
      traversal.add(registry.indexFor(part, target.type.dialect).root);
    }
    if (whole.unreadable !== undefined) graph.add(whole.name, whole.unreadable);
    return true;
  };
  const traversal = new Traversal(project.resolver.forEntries(nodes), { wholeDocuments: true, onReference, follows });
  traversal.run(nodes);
  return graph;
}
