// Which files can change the bytes of an output.
import { getOrInsert } from '../base/collections.js';
import type { Output } from '../config/outputs.js';
import { FileGraph } from '../resolve/file-graph.js';
import type { Reference } from '../resolve/reference.js';
import { Traversal } from '../resolve/traversal.js';
import { getDocument, type TypedNode } from '../resolve/typed-node.js';
import type { MergedDocument } from '../resolve/merged-document.js';
import { lookUpEntry } from './entry.js';
import type { Project } from './project.js';

const graphsByProject = new WeakMap<Project, FileGraph>();

/** None for an entry that is not there. The build reports that, once a change reaches the entry's file. */
function findEntryNodes({ store, resolver }: Project, { entry, fragment }: Output): TypedNode[] {
  const located = store.locate(entry);
  const [document] = located.status === 'file' ? resolver.registry.getDocuments(located.path) : [];
  const found = document && lookUpEntry(resolver.registry.getIndex(document).root, resolver, { path: entry, fragment });
  return !found || 'outcome' in found ? [] : [found];
}

/**
 * The files that the entries reach, read as a build reads them: whether or not they are checked, and each document
 * whole, as a compound bundle embeds it.
 */
export function getOutputSources(project: Project): FileGraph {
  return getOrInsert(graphsByProject, project, () => buildSourceGraph(project));
}

function buildSourceGraph(project: Project): FileGraph {
  const graph = new FileGraph();
  const starts = project.store.getDiscovery().outputs.flatMap((output) => {
    const nodes = findEntryNodes(project, output);
    graph.clear(output.entry);
    return nodes.map((node) => ({ entry: output.entry, node }));
  });
  for (const { entry, node } of starts) graph.add(entry, getDocument(node).path);
  const nodes = starts.map(({ node }) => node);
  const onReference = (reference: Reference): void => graph.addReference(reference);
  const { registry } = project.resolver;
  const merged = new Set<MergedDocument>();
  const follows = (target: TypedNode): boolean => {
    const whole = registry.findMergedDocument(getDocument(target).path);
    if (!whole || merged.has(whole)) return true;
    merged.add(whole);
    for (const part of whole.partials) {
      graph.add(whole.name, part.path);
      traversal.add(registry.getIndex(part, target.type.dialect).root);
    }
    if (whole.unreadablePath !== undefined) graph.add(whole.name, whole.unreadablePath);
    return true;
  };
  const traversal = new Traversal(project.resolver.scopeToEntries(nodes), {
    wholeDocuments: true,
    onReference,
    shouldFollow: follows,
  });
  traversal.run(nodes);
  return graph;
}
