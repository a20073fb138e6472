// Indexes of a project's files, ids and definitions, for suggestions. None is built until a reference is broken.
import { append, groupBy, once, getOrInsert } from '../base/collections.js';
import { isPlausibleTarget } from '../check/kinds.js';
import { looksLikeSchema } from '../dialects/builder.js';
import { mayBeJsonOrYaml } from '../document/formats.js';
import { getDirectory, getBaseName, listParentDirectories, stripExtension } from '../uri/paths.js';
import { splitUriPath } from '../uri/map-entry.js';
import { isFileUri, splitFragment } from '../uri/uri.js';
import { isArray, isObject, type Json } from '../document/value.js';
import { getTarget, getReferenceText, type Reference, type WrittenReference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import {
  listChildren,
  getDocument,
  forEachContainer,
  isApiRoot,
  isData,
  isDefinitionMap,
  type Document,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { getSchemaStem } from './query.js';
import { NameIndex } from './name-index.js';
import { NameTree } from './typos.js';
import { Usage } from './usage.js';

/** The pointers under which definitions are commonly stored. The empty one means the top level of a file. */
export const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];

/** A file by its path, or a resource by its id. */
export type PathOrId = { path: string } | { id: string };

function normalizeName(name: string): string {
  return stripExtension(getBaseName(name)).toLowerCase();
}

/** Counts the steps up and down between the directories of two files: `a/b/x.json` and `a/c/y.json` -> 2. */
export function computeDirectoryDistance(a: string, b: string): number {
  const [from, to] = [getDirectory(a).split('/'), getDirectory(b).split('/')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return from.length + to.length - 2 * shared;
}

/**
 * Collects a resource's definitions. In a file that is neither a schema nor an API, these are its top-level members.
 */
function collectDefinitions({ root }: Resource): TypedNode[] {
  const maps = listChildren(root)
    .flatMap((child) => (child.key === 'components' ? listChildren(child) : [child]))
    .filter(
      (map) =>
        isDefinitionMap(map) || map.key === 'definitions' || map.key === '$defs' || map.parent?.key === 'components',
    );
  const isPlainMap = maps.length === 0 && !isApiRoot(root) && isObject(root.value) && !looksLikeSchema(root.value);
  return (isPlainMap ? [root] : maps).flatMap(listChildren).filter(({ value }) => isObject(value));
}

/** Deep enough for `components/schemas/Name`, or for definitions that are nested in a group. */
const DEFINITION_DEPTH = 3;

function listKeysToDepth(value: Json, depth: number): string[] {
  if (depth === 0 || !isObject(value)) return [];
  return [...value].flatMap(([key, item]) => [key, ...(key === 'properties' ? [] : listKeysToDepth(item, depth - 1))]);
}

/** Past either limit, indexing all documents once is faster than searching their text for each name. */
const MAX_TEXT_SEARCHES = 8;
const MAX_DOCUMENTS_PER_SEARCH = 300;

export function unwrapPathOrId(candidate: PathOrId): string {
  return 'id' in candidate ? candidate.id : candidate.path;
}

export class SuggestionIndex {
  readonly getNameIndex = once(
    () =>
      new NameIndex<PathOrId>(
        [...new Set(this.listFiles())]
          .filter(mayBeJsonOrYaml)
          .map<PathOrId>((path) => ({ path }))
          .concat(this.getKnownIds().map((id) => ({ id }))),
        (candidate) => getSchemaStem(unwrapPathOrId(candidate)),
      ),
  );
  private readonly nodes = new Map<Resource, NameIndex<TypedNode>>();
  private readonly definitions = new Map<Resource, TypedNode[]>();
  private readonly definitionValues = new Map<Resource, Set<Json>>();
  private readonly targets = new Map<Json | undefined, Set<Json | undefined>>();
  private readonly unused = new Map<Resource, Map<boolean, TypedNode[]>>();

  private readonly usages = new Map<readonly Reference[], Usage>();

  readonly getPathTree = once(() => new NameTree(this.listFiles()));
  readonly getIdTree = once(() => new NameTree(this.getKnownIds()));
  /** Every directory that holds a file, directly or below. */
  readonly getDirectories = once(() => [...new Set(this.listFiles().flatMap(listParentDirectories))]);
  private readonly getFilesByStem = once(() => groupBy(this.listFiles(), normalizeName));
  private readonly getIdsByStem = once(() => groupBy(this.getKnownIds(), normalizeName));
  private readonly getKnownIds = once(() =>
    this.registry.getIdIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))),
  );

  private readonly getDocumentsByName = once(() => this.groupByDefinedName(this.listDocuments()));
  private readonly definingDocuments = new Map<string, readonly Document[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly listFiles: () => readonly string[],
    /** Lists the project's documents. Given a name, it may leave out those that cannot define it. */
    private readonly listDocuments: (name?: string) => readonly Document[],
    /** Lists at least the references in these files and the references that lead to them. */
    private readonly listReferencesAround: (paths: readonly string[]) => readonly Reference[],
  ) {}

  get registry(): Registry {
    return this.resolver.registry;
  }

  /** Returns a `Usage` that covers at least the references in and to the documents of these nodes. */
  getUsage(nodes: readonly TypedNode[]): Usage {
    const references = this.listReferencesAround(nodes.map((node) => getDocument(node).path));
    return getOrInsert(this.usages, references, () => new Usage(references));
  }

  getDefinitions(resource: Resource): TypedNode[] {
    return getOrInsert(this.definitions, resource, () => collectDefinitions(resource));
  }

  /** Lists the unused definitions of a resource. If `from` is its own document, uses from other files do not count. */
  getUnusedDefinitions(resource: Resource, from: Document): TypedNode[] {
    const isOwn = resource.index.document === from;
    const usage = once(() => this.getUsage([resource.root]));
    const cache = getOrInsert(this.unused, resource, () => new Map());
    return getOrInsert(cache, isOwn, () =>
      this.getDefinitions(resource).filter((definition) => !usage().isUsed(definition, isOwn)),
    );
  }

  /** Indexes the objects in a resource by their key, skipping data. */
  getNodeIndex(resource: Resource): NameIndex<TypedNode> {
    return getOrInsert(this.nodes, resource, () => {
      const nodes = [resource.root];
      for (const node of nodes) {
        forEachContainer(node, (child) => {
          if (!isData(child.type)) nodes.push(child);
        });
      }
      const named = nodes.filter(({ parent, value }) => isObject(value) && isObject(parent?.value));
      return new NameIndex(named, ({ key }) => key);
    });
  }

  /** Returns the targets of the references in a node or, for an array, in its items. */
  getTargets(node: TypedNode | undefined): ReadonlySet<Json | undefined> {
    return getOrInsert(this.targets, node?.value, () => {
      const owners = node && !isArray(node.value) ? [node] : listChildren(node);
      const references = owners.flatMap((owner) => this.resolver.resolveReferencesAt(owner));
      return new Set(references.map((reference) => getTarget(reference)?.value));
    });
  }

  isDefinition({ resource, value }: TypedNode): boolean {
    return getOrInsert(
      this.definitionValues,
      resource,
      () => new Set(this.getDefinitions(resource).map((definition) => definition.value)),
    ).has(value);
  }

  loadResource(candidate: PathOrId, { owner }: WrittenReference): Resource | undefined {
    const { registry } = this;
    if ('id' in candidate) return registry.getIdIndexes()[0]?.resources.get(candidate.id)?.[0];
    const located = registry.store.locate(candidate.path);
    const document = located.status === 'file' ? registry.getDocuments(located.path)[0] : undefined;
    return document && registry.getIndex(document, owner.type.dialect).root.resource;
  }

  /** Finds the files with this name, ignoring directory, letter case and extension. */
  findFilesNamed(name: string): readonly string[] {
    return this.getFilesByStem().get(normalizeName(name)) ?? [];
  }

  findIdsNamed(name: string): readonly string[] {
    return this.getIdsByStem().get(normalizeName(name)) ?? [];
  }

  /** Finds the documents that have an anchor of this name, or such a key within `DEFINITION_DEPTH` levels. */
  findDocumentsDefining(name: string): readonly Document[] {
    return getOrInsert(this.definingDocuments, name, () => {
      const matches = this.definingDocuments.size < MAX_TEXT_SEARCHES ? this.listDocuments(name) : undefined;
      const byName =
        matches && matches.length <= MAX_DOCUMENTS_PER_SEARCH
          ? this.groupByDefinedName(matches)
          : this.getDocumentsByName();
      return byName.get(name) ?? [];
    });
  }

  private groupByDefinedName(documents: readonly Document[]): Map<string, Document[]> {
    const byName = new Map<string, Document[]>();
    for (const document of documents) {
      const names = listKeysToDepth(document.root, DEFINITION_DEPTH);
      const anchors = this.registry.getIndex(document).root.resource.anchors.keys();
      for (const name of new Set([...names, ...anchors])) append(byName, name, document);
    }
    return byName;
  }

  /** Whether another file has the name that `uri` ends in, and fits the reference. */
  hasFileNamedBy(reference: WrittenReference, uri: string): boolean {
    const { owner } = reference;
    const referrer = getDocument(owner).path;
    const fileName = splitUriPath(uri).segments.at(-1) ?? '';
    const [, fragment] = splitFragment(getReferenceText(reference));
    const isPlausibleFile = (path: string): boolean => {
      const [document] = this.registry.store.locate(path).status === 'file' ? this.registry.getDocuments(path) : [];
      const root = document && this.registry.getIndex(document, owner.type.dialect).root;
      return root !== undefined && (fragment !== '' || isPlausibleTarget(reference, root));
    };
    const hasName = (path: string): boolean =>
      [getBaseName(path), stripExtension(getBaseName(path))].includes(fileName);
    return this.findFilesNamed(fileName).some((path) => path !== referrer && hasName(path) && isPlausibleFile(path));
  }
}
