// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.
import { append, groupBy, once, getOrInsert } from '../base/collections.js';
import { isPlausibleTarget } from '../check/kinds.js';
import { looksLikeSchema } from '../dialects/builder.js';
import { mayBeJsonOrYaml } from '../document/formats.js';
import { encodePath, getDirectory, getBaseName, stripExtension } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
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

export const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];

/** A file by its path, or a resource by its id. */
export type PathOrId = { path: string } | { id: string };

export interface MapProposal {
  prefix: string;
  directory: string;
}

function normalizeName(name: string): string {
  return stripExtension(getBaseName(name)).toLowerCase();
}

/** How many folders lie between two files. */
export function computeDirectoryDistance(a: string, b: string): number {
  const [from, to] = [getDirectory(a).split('/'), getDirectory(b).split('/')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return from.length + to.length - 2 * shared;
}

function splitUriPath(uri: string): { origin: string; segments: string[] } {
  const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
  return {
    origin,
    segments: uri
      .slice(origin.length)
      .split('/')
      .map((segment) => percentDecode(segment) ?? segment),
  };
}

/** The shortest prefix and folder that make `uri` this file. They have `shared` segments in common, the name included. */
export function deriveMapEntry(uri: string, path: string): MapProposal & { shared: number } {
  const { origin, segments } = splitUriPath(uri);
  const parts = path.split('/');
  let shared = 1;
  while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
    shared++;
  const prefix =
    origin +
    segments
      .slice(0, -shared)
      .map((segment) => `${encodePath(segment)}/`)
      .join('');
  return { prefix, directory: `${parts.slice(0, -shared).join('/') || '.'}/`, shared };
}

/** The definitions of a resource. A file that is no schema and no API is a map of them. */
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

/** As deep as `components/schemas/Name`, or a group of definitions. */
const DEFINITION_DEPTH = 3;

function listKeysToDepth(value: Json, depth: number): string[] {
  if (depth === 0 || !isObject(value)) return [];
  return [...value].flatMap(([key, item]) => [key, ...(key === 'properties' ? [] : listKeysToDepth(item, depth - 1))]);
}

/** Beyond this many names, or documents that may define one, indexing them all is quicker. */
const [MAX_TEXT_SEARCHES, MAX_DOCUMENTS_PER_SEARCH] = [8, 300];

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
    /** With a name, it may leave out documents that cannot define it. */
    private readonly listDocuments: (name?: string) => readonly Document[],
    /** The references in some files and those that lead to them, and perhaps more. */
    private readonly listReferencesAround: (paths: readonly string[]) => readonly Reference[],
  ) {}

  get registry(): Registry {
    return this.resolver.registry;
  }

  /** It knows all about these nodes' documents. */
  getUsage(nodes: readonly TypedNode[]): Usage {
    const references = this.listReferencesAround(nodes.map((node) => getDocument(node).path));
    return getOrInsert(this.usages, references, () => new Usage(references));
  }

  getDefinitions(resource: Resource): TypedNode[] {
    return getOrInsert(this.definitions, resource, () => collectDefinitions(resource));
  }

  /** Seen from its own document, a definition that only others use is still waiting for its reference. */
  getUnusedDefinitions(resource: Resource, from: Document): TypedNode[] {
    const isOwn = resource.index.document === from;
    const usage = once(() => this.getUsage([resource.root]));
    const known = getOrInsert(this.unused, resource, () => new Map());
    return getOrInsert(known, isOwn, () =>
      this.getDefinitions(resource).filter((each) => !usage().isUsed(each, isOwn)),
    );
  }

  /** Every object of a resource that is no data, by its key. */
  getNodeIndex(resource: Resource): NameIndex<TypedNode> {
    return getOrInsert(this.nodes, resource, () => {
      const nodes = [resource.root];
      for (const node of nodes) forEachContainer(node, (child) => isData(child.type) || nodes.push(child));
      const named = nodes.filter(({ parent, value }) => isObject(value) && isObject(parent?.value));
      return new NameIndex(named, ({ key }) => key);
    });
  }

  /** What the references of a node, or those of a list's items, lead to. */
  getTargets(node: TypedNode | undefined): ReadonlySet<Json | undefined> {
    return getOrInsert(this.targets, node?.value, () => {
      const holders = isArray(node?.value) ? listChildren(node) : node ? [node] : [];
      return new Set(
        holders.flatMap((holder) => this.resolver.resolveReferencesAt(holder)).map((each) => getTarget(each)?.value),
      );
    });
  }

  isDefinition({ resource, value }: TypedNode): boolean {
    return getOrInsert(
      this.definitionValues,
      resource,
      () => new Set(this.getDefinitions(resource).map((each) => each.value)),
    ).has(value);
  }

  loadResource(candidate: PathOrId, { owner }: WrittenReference): Resource | undefined {
    const { registry } = this;
    if ('id' in candidate) return registry.getIdIndexes()[0]?.resources.get(candidate.id)?.[0];
    const located = registry.store.locate(candidate.path);
    const document = located.status === 'file' ? registry.getDocuments(located.path)[0] : undefined;
    return document && registry.getIndex(document, owner.type.dialect).root.resource;
  }

  /** Files of this name, whatever their folder, letter case and extension. */
  findFilesNamed(name: string): readonly string[] {
    return this.getFilesByStem().get(normalizeName(name)) ?? [];
  }

  findIdsNamed(name: string): readonly string[] {
    return this.getIdsByStem().get(normalizeName(name)) ?? [];
  }

  /** Documents that have an anchor of this name, or such a key near their top. */
  findDocumentsDefining(name: string): readonly Document[] {
    return getOrInsert(this.definingDocuments, name, () => {
      const few = this.definingDocuments.size < MAX_TEXT_SEARCHES ? this.listDocuments(name) : undefined;
      return (
        (few && few.length <= MAX_DOCUMENTS_PER_SEARCH ? this.groupByDefinedName(few) : this.getDocumentsByName()).get(
          name,
        ) ?? []
      );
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

  /** The `map` entry under which `uri` would be a file that is here and fits the reference. */
  proposeMapEntry(reference: WrittenReference, uri: string): (MapProposal & { isCorroborated: boolean }) | undefined {
    const { owner } = reference;
    const referrer = getDocument(owner).path;
    const last = splitUriPath(uri).segments.at(-1) ?? '';
    const [, fragment] = splitFragment(getReferenceText(reference));
    const fits = (path: string): boolean => {
      const [document] = this.registry.store.locate(path).status === 'file' ? this.registry.getDocuments(path) : [];
      const root = document && this.registry.getIndex(document, owner.type.dialect).root;
      return root !== undefined && (fragment !== '' || isPlausibleTarget(reference, root));
    };
    const best = this.findFilesNamed(last)
      .filter((path) => path !== referrer && (getBaseName(path) === last || stripExtension(getBaseName(path)) === last))
      .map((path) => ({ path, distance: computeDirectoryDistance(path, referrer), ...deriveMapEntry(uri, path) }))
      .sort((a, b) => b.shared - a.shared || a.distance - b.distance)
      .find(({ path }) => fits(path));
    if (!best) return undefined;
    const { prefix, directory, shared } = best;
    const isOwnPrefix = owner.resource.bases.some((base) => base.startsWith(prefix));
    return { prefix, directory, isCorroborated: shared > 1 || isOwnPrefix || prefix === splitUriPath(uri).origin };
  }
}
