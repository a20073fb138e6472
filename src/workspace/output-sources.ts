// Which files can change the bytes of an output.
import { remember } from '../base/collections.js';
import type { Output } from '../config/outputs.js';
import { FileGraph } from '../resolve/file-graph.js';
import type { Reference } from '../resolve/reference.js';
import { Traversal } from '../resolve/traversal.js';
import { documentOf, type TypedNode } from '../resolve/typed-node.js';
import type { Whole } from '../resolve/wholes.js';
import { nodeNamed } from './entry.js';
import type { Project } from './project.js';

const known = new WeakMap<Project, FileGraph>();

/** None for an entry that is not there. The build reports that, once a change reaches the entry's file. */
function startsOf({ store, resolver }: Project, { entry, fragment }: Output): TypedNode[] {
  const located = store.locate(entry);
  const [document] = located.status === 'file' ? resolver.registry.documentsOf(located.path) : [];
  const found = document && nodeNamed(resolver.registry.indexFor(document).root, resolver, { path: entry, fragment });
  return !found || 'outcome' in found ? [] : [found];
}

/**
 * The files that the entries reach, read as a build reads them: whether or not they are checked, and each document
 * whole, as a compound bundle embeds it.
 */
export function outputSources(project: Project): FileGraph {
  return remember(known, project, () => findSources(project));
}

function findSources(project: Project): FileGraph {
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
