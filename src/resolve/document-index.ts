// Finds the ids and anchors of a document.
import { append, remember } from '../base/collections.js';
import { isApi } from '../dialects/index.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, resolveUri, splitFragment } from '../uri/uri.js';
import { hasAny, isObject, stringMember } from '../document/value.js';
import { IDENTIFYING } from './landmarks.js';
import type { Document, DocumentIndex, Resource, TypedNode } from './typed-node.js';
import {
  forEachChildWithReferences,
  forEachContainer,
  ignoresSiblings,
  isData,
  landmarksOf,
  resourceAt,
} from './typed-node.js';

/** The stand-in base under which relative ids are matched as written. */
export const AS_WRITTEN = 'relative:/';

export interface IndexOptions {
  dialect: Dialect;
  declared: boolean;
  rootType: NodeType;
  dataKeywords: ReadonlySet<string>;
  dialectOfMetaSchema(uri: string): Dialect | undefined;
}

function unique(uris: readonly string[]): readonly string[] {
  return uris.length > 1 ? [...new Set(uris)] : uris;
}

function addResource(index: DocumentIndex, node: TypedNode, id: string | undefined, outer: Resource | undefined): void {
  const against = outer?.bases ?? index.document.names;
  const ids = id === undefined ? [] : unique(against.map((base) => resolveUri(id, base)));
  const relative = id !== undefined && !hasScheme(id);
  const knowsIds = node.type.dialect.rules.idKeyword !== undefined;
  // A relative id leaves open where the file was retrieved from, so the file's own names stay in force beside it.
  const bases =
    id === undefined ? against : !knowsIds ? [...against, ...ids] : relative && !outer ? [...ids, ...against] : ids;
  const resource: Resource = {
    index,
    root: node,
    id,
    ids,
    bases: unique(bases),
    writtenUri:
      relative && (!outer?.id || outer.writtenUri) ? resolveUri(id, outer?.writtenUri ?? AS_WRITTEN) : undefined,
    metaSchema: stringMember(node.value, '$schema') ?? outer?.metaSchema,
    anchors: new Map(),
    dynamicAnchors: new Map(),
  };
  node.resource = resource;
  index.resources.push(resource);
  if (!outer) index.rootUris = id === undefined ? against : [...ids, ...against];
  else for (const uri of ids) claim(index, uri, resource);
}

function claim(index: DocumentIndex, uri: string, resource: Resource): void {
  const holder = resourceAt(index, uri);
  if (!holder) index.innerByUri.set(uri, resource);
  else append(index.rivals, holder.root.value, { name: uri, node: resource.root });
}

function addAnchors(index: DocumentIndex, node: TypedNode, idFragment: string): void {
  const { value, resource } = node;
  const { anchorKeyword, dynamicRef } = node.type.dialect.rules;
  const add = (kind: 'anchors' | 'dynamicAnchors', name: string | undefined): void => {
    const holder = name === undefined ? node : remember(resource[kind], name, () => node);
    if (holder !== node && kind === 'anchors') append(index.rivals, holder.value, { name: `#${name}`, node });
  };
  if (idFragment.startsWith('/')) index.invalidIds.push(node);
  // A file that declares no draft and writes `$id: "#a"` can only mean an anchor.
  else if (idFragment && (!anchorKeyword || !index.declared)) add('anchors', percentDecode(idFragment));
  if (anchorKeyword) add('anchors', stringMember(value, '$anchor'));
  if (dynamicRef === '$dynamicRef') {
    add('anchors', stringMember(value, '$dynamicAnchor'));
    add('dynamicAnchors', stringMember(value, '$dynamicAnchor'));
  } else if (dynamicRef && isObject(value) && value.get('$recursiveAnchor') === true && resource.root === node) {
    add('dynamicAnchors', '');
  }
}

/** The address and the fragment of a schema's id. An id with a pointer moves no base. */
function idOf({ value, type }: TypedNode, fallbackKeyword?: string): [address: string | undefined, fragment: string] {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [address, fragment] = splitFragment((keyword && stringMember(value, keyword)) ?? '');
  return [address === '' || fragment.startsWith('/') ? undefined : address, fragment];
}

class Indexer {
  private readonly schemaDialect: Dialect | undefined;
  /** A file of parts for an API has no fixed shape, so any object in it may be a schema. */
  private readonly shapeless: boolean;

  constructor(
    private readonly index: DocumentIndex,
    private readonly options: IndexOptions,
  ) {
    this.shapeless = isApi(index.dialect) && options.rootType !== index.dialect.root;
    this.schemaDialect = this.dialectNamed(stringMember(index.document.root, 'jsonSchemaDialect'));
  }

  indexRoot(): void {
    const { root, dialect, document } = this.index;
    if (isApi(dialect) && !this.shapeless) {
      const self = dialect.selfKeyword && stringMember(root.value, dialect.selfKeyword);
      addResource(this.index, root, self && splitFragment(self)[0], undefined);
    } else {
      // Before 2019-09 a root `$ref` hides the id beside it, yet that id is how everyone registers the file.
      const [id, fragment] = idOf(root, '$id');
      addResource(this.index, root, id, undefined);
      if (dialect.rules.idKeyword) addAnchors(this.index, root, fragment);
    }
    if (dialect.rules.idKeyword && (this.schemaDialect || landmarksOf(document).hasInnerIds)) this.indexMembers(root);
  }

  private dialectNamed(uri: string | undefined): Dialect | undefined {
    const named = uri === undefined ? undefined : this.options.dialectOfMetaSchema(uri);
    return named?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : named;
  }

  private indexMembers(node: TypedNode): void {
    // Under `jsonSchemaDialect`, even a schema with no keyword of note has another dialect than its document.
    const shiftsAll =
      this.schemaDialect !== undefined && this.schemaDialect !== this.index.dialect && node.type.kind !== 'schema';
    (shiftsAll ? forEachContainer : forEachChildWithReferences)(node, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || (!this.shapeless && (kind === 'unknown' || kind === 'plain'))) return;
      if (node.type.kind === 'schema' && node.type.fields.get(child.key)?.borrowed) return;
      if (isObject(child.value) && (kind === 'schema' || kind === 'unknown')) this.indexSchema(child, node);
      this.indexMembers(child);
    });
  }

  private indexSchema(node: TypedNode, parent: TypedNode): void {
    const { type, resource, value } = node;
    if (!this.schemaDialect && isObject(value) && !hasAny(value, IDENTIFYING)) return;
    const topmost = isApi(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
    const named = this.dialectNamed(stringMember(node.value, '$schema')) ?? (topmost ? this.schemaDialect : undefined);
    if (named) node.type = named.schema;
    const [id, fragment] = ignoresSiblings(node) ? [undefined, ''] : idOf(node);
    // `$schema` counts only at the root of a resource.
    if (id === undefined && !isApi(type.dialect)) node.type = type;
    // Before 2019-09, an id that repeats the base only serves to name an anchor.
    const staysPut =
      id !== undefined && fragment !== '' && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== undefined && !staysPut) addResource(this.index, node, id, resource);
    if (node.type !== type || node.resource !== resource) this.index.shifts.set(node.value, node);
    addAnchors(this.index, node, fragment);
  }
}

export function indexDocument(document: Document, options: IndexOptions): DocumentIndex {
  const { dialect, declared, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, undefined) ?? rootType;
  // The root and its resource refer to each other; indexing fills the resource in.
  const root = { value: document.root, type, resource: undefined, parent: undefined, key: '', role: 'into' };
  const index: DocumentIndex = {
    document,
    dialect,
    declared,
    dataKeywords,
    root: root as unknown as TypedNode,
    resources: [],
    rootUris: [],
    innerByUri: new Map(),
    shifts: new Map(),
    rivals: new Map(),
    invalidIds: [],
  };
  new Indexer(index, options).indexRoot();
  return index;
}
