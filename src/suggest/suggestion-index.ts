// What the project holds, indexed for suggestions. Nothing here is built until a reference dangles.
import { append, groupBy, once, remember } from '../base/collections.js';
import { isPlausible } from '../check/kinds.js';
import { looksLikeSchema } from '../dialects/builder.js';
import { mayBeData } from '../document/formats.js';
import { encodePath, folderOf, nameOf, withoutExtension } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import { isFileUri, splitFragment } from '../uri/uri.js';
import { isArray, isObject, type Json } from '../document/value.js';
import { foundTarget, textOf, type Reference, type WrittenReference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import type { Resolver } from '../resolve/resolver.js';
import {
  childrenOf,
  documentOf,
  forEachContainer,
  isApiRoot,
  isData,
  isDefinitionMap,
  type Document,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { stemOf } from './clue.js';
import { NameIndex } from './name-index.js';
import { NameTree } from './similar.js';
import { Usage } from './usage.js';

export const DEFINITION_PATHS = [['$defs'], ['definitions'], ['components', 'schemas'], []];

/** A file by its path, or a resource by its id. */
export type Candidate = { path: string } | { id: string };

export interface MapProposal {
  prefix: string;
  folder: string;
}

function plainName(name: string): string {
  return withoutExtension(nameOf(name)).toLowerCase();
}

/** How many folders lie between two files. */
export function distanceBetween(a: string, b: string): number {
  const [from, to] = [folderOf(a).split('/'), folderOf(b).split('/')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return from.length + to.length - 2 * shared;
}

function segmentsOf(uri: string): { origin: string; segments: string[] } {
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
export function mapEntryBetween(uri: string, path: string): MapProposal & { shared: number } {
  const { origin, segments } = segmentsOf(uri);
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
  return { prefix, folder: `${parts.slice(0, -shared).join('/') || '.'}/`, shared };
}

/** The definitions of a resource. A file that is no schema and no API is a map of them. */
function definitionsIn({ root }: Resource): TypedNode[] {
  const maps = childrenOf(root)
    .flatMap((child) => (child.key === 'components' ? childrenOf(child) : [child]))
    .filter(
      (map) =>
        isDefinitionMap(map) || map.key === 'definitions' || map.key === '$defs' || map.parent?.key === 'components',
    );
  const isPlainMap = maps.length === 0 && !isApiRoot(root) && isObject(root.value) && !looksLikeSchema(root.value);
  return (isPlainMap ? [root] : maps).flatMap(childrenOf).filter(({ value }) => isObject(value));
}

/** As deep as `components/schemas/Name`, or a group of definitions. */
const DEFINITION_DEPTH = 3;

function keysDownTo(value: Json, depth: number): string[] {
  if (depth === 0 || !isObject(value)) return [];
  return [...value].flatMap(([key, item]) => [key, ...(key === 'properties' ? [] : keysDownTo(item, depth - 1))]);
}

/** Beyond this many names, or documents that may define one, indexing them all is quicker. */
const [MOST_SEARCHES, MOST_SEARCHED] = [8, 300];

export function addressOfCandidate(candidate: Candidate): string {
  return 'id' in candidate ? candidate.id : candidate.path;
}

export class SuggestionIndex {
  readonly byName = once(
    () =>
      new NameIndex<Candidate>(
        [...new Set(this.files())]
          .filter(mayBeData)
          .map<Candidate>((path) => ({ path }))
          .concat(this.knownIds().map((id) => ({ id }))),
        (candidate) => stemOf(addressOfCandidate(candidate)),
      ),
  );
  private readonly nodes = new Map<Resource, NameIndex<TypedNode>>();
  private readonly definitions = new Map<Resource, TypedNode[]>();
  private readonly definitionValues = new Map<Resource, Set<Json>>();
  private readonly targets = new Map<Json | undefined, Set<Json | undefined>>();
  private readonly unused = new Map<Resource, Map<boolean, TypedNode[]>>();

  private readonly usages = new Map<readonly Reference[], Usage>();

  readonly paths = once(() => new NameTree(this.files()));
  readonly ids = once(() => new NameTree(this.knownIds()));
  private readonly filesByStem = once(() => groupBy(this.files(), plainName));
  private readonly idsByStem = once(() => groupBy(this.knownIds(), plainName));
  private readonly knownIds = once(() =>
    this.registry.idIndexes().flatMap(({ resources }) => [...resources.keys()].filter((uri) => !isFileUri(uri))),
  );

  private readonly documentsByName = once(() => this.byDefinedName(this.documents()));
  private readonly definers = new Map<string, readonly Document[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly files: () => readonly string[],
    /** With a name, it may leave out documents that cannot define it. */
    private readonly documents: (name?: string) => readonly Document[],
    /** The references in some files and those that lead to them, and perhaps more. */
    private readonly referencesAround: (paths: readonly string[]) => readonly Reference[],
  ) {}

  get registry(): Registry {
    return this.resolver.registry;
  }

  /** It knows all about these nodes' documents. */
  usageOf(nodes: readonly TypedNode[]): Usage {
    const references = this.referencesAround(nodes.map((node) => documentOf(node).path));
    return remember(this.usages, references, () => new Usage(references));
  }

  definitionsOf(resource: Resource): TypedNode[] {
    return remember(this.definitions, resource, () => definitionsIn(resource));
  }

  /** Seen from its own document, a definition that only others use is still waiting for its reference. */
  unusedIn(resource: Resource, from: Document): TypedNode[] {
    const isOwn = resource.index.document === from;
    const usage = once(() => this.usageOf([resource.root]));
    const known = remember(this.unused, resource, () => new Map());
    return remember(known, isOwn, () => this.definitionsOf(resource).filter((each) => !usage().isUsed(each, isOwn)));
  }

  /** Every object of a resource that is no data, by its key. */
  nodesOf(resource: Resource): NameIndex<TypedNode> {
    return remember(this.nodes, resource, () => {
      const nodes = [resource.root];
      for (const node of nodes) forEachContainer(node, (child) => isData(child.type) || nodes.push(child));
      const named = nodes.filter(({ parent, value }) => isObject(value) && isObject(parent?.value));
      return new NameIndex(named, ({ key }) => key);
    });
  }

  /** What the references of a node, or those of a list's items, lead to. */
  targetsIn(node: TypedNode | undefined): ReadonlySet<Json | undefined> {
    return remember(this.targets, node?.value, () => {
      const holders = isArray(node?.value) ? childrenOf(node) : node ? [node] : [];
      return new Set(
        holders.flatMap((holder) => this.resolver.referencesAt(holder)).map((each) => foundTarget(each)?.value),
      );
    });
  }

  isDefinition({ resource, value }: TypedNode): boolean {
    return remember(
      this.definitionValues,
      resource,
      () => new Set(this.definitionsOf(resource).map((each) => each.value)),
    ).has(value);
  }

  resourceOf(candidate: Candidate, { holder }: WrittenReference): Resource | undefined {
    const { registry } = this;
    if ('id' in candidate) return registry.idIndexes()[0]?.resources.get(candidate.id)?.[0];
    const located = registry.store.locate(candidate.path);
    const document = located.status === 'file' ? registry.documentsOf(located.path)[0] : undefined;
    return document && registry.indexFor(document, holder.type.dialect).root.resource;
  }

  /** Files of this name, whatever their folder, letter case and extension. */
  filesNamed(name: string): readonly string[] {
    return this.filesByStem().get(plainName(name)) ?? [];
  }

  idsNamed(name: string): readonly string[] {
    return this.idsByStem().get(plainName(name)) ?? [];
  }

  /** Documents that have an anchor of this name, or such a key near their top. */
  documentsDefining(name: string): readonly Document[] {
    return remember(this.definers, name, () => {
      const few = this.definers.size < MOST_SEARCHES ? this.documents(name) : undefined;
      return (few && few.length <= MOST_SEARCHED ? this.byDefinedName(few) : this.documentsByName()).get(name) ?? [];
    });
  }

  private byDefinedName(documents: readonly Document[]): Map<string, Document[]> {
    const byName = new Map<string, Document[]>();
    for (const document of documents) {
      const names = keysDownTo(document.root, DEFINITION_DEPTH);
      const anchors = this.registry.indexFor(document).root.resource.anchors.keys();
      for (const name of new Set([...names, ...anchors])) append(byName, name, document);
    }
    return byName;
  }

  /** The `map` entry under which `uri` would be a file that is here and fits the reference. */
  mapEntryFor(reference: WrittenReference, uri: string): (MapProposal & { isCorroborated: boolean }) | undefined {
    const { holder } = reference;
    const referrer = documentOf(holder).path;
    const last = segmentsOf(uri).segments.at(-1) ?? '';
    const [, fragment] = splitFragment(textOf(reference));
    const fits = (path: string): boolean => {
      const [document] = this.registry.store.locate(path).status === 'file' ? this.registry.documentsOf(path) : [];
      const root = document && this.registry.indexFor(document, holder.type.dialect).root;
      return root !== undefined && (fragment !== '' || isPlausible(reference, root));
    };
    const best = this.filesNamed(last)
      .filter((path) => path !== referrer && (nameOf(path) === last || withoutExtension(nameOf(path)) === last))
      .map((path) => ({ path, distance: distanceBetween(path, referrer), ...mapEntryBetween(uri, path) }))
      .sort((a, b) => b.shared - a.shared || a.distance - b.distance)
      .find(({ path }) => fits(path));
    if (!best) return undefined;
    const { prefix, folder, shared } = best;
    const isOwnPrefix = holder.resource.bases.some((base) => base.startsWith(prefix));
    return { prefix, folder, isCorroborated: shared > 1 || isOwnPrefix || prefix === segmentsOf(uri).origin };
  }
}
