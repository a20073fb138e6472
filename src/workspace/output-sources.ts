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

/** Returns no node if the entry does not resolve. The build reports that, once a change reaches the entry's file. */
function findEntryNodes({ store, resolver }: Project, { entry, fragment }: Output): TypedNode[] {
  const located = store.locate(entry);
  const [document] = located.status === 'file' ? resolver.registry.getDocuments(located.path) : [];
  const found = document && lookUpEntry(resolver.registry.getIndex(document).root, resolver, { path: entry, fragment });
  return !found || 'outcome' in found ? [] : [found];
}

/**
 * Returns the graph of the files that the outputs' entries reach. Like a build, it includes files that are not checked,
 * and follows every reference of a document, because a compound bundle embeds the entire document.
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
  const visited = new Set<MergedDocument>();
  // Always true. Reaching one file of a merged document also queues all of its partial files.
  const enterTarget = (target: TypedNode): boolean => {
    const mergedDocument = registry.findMergedDocument(getDocument(target).path);
    if (!mergedDocument || visited.has(mergedDocument)) return true;
    visited.add(mergedDocument);
    for (const partial of mergedDocument.partials) {
      graph.add(mergedDocument.name, partial.path);
      traversal.add(registry.getIndex(partial, target.type.dialect).root);
    }
    if (mergedDocument.unreadablePath !== undefined) graph.add(mergedDocument.name, mergedDocument.unreadablePath);
    return true;
  };
  const traversal = new Traversal(project.resolver.scopeToEntries(nodes), {
    wholeDocuments: true,
    onReference,
    shouldFollow: enterTarget,
  });
  traversal.run(nodes);
  return graph;
}
