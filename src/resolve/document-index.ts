// Finds the ids and anchors of a document.
import { append, getOrInsert } from '../base/collections.js';
import { isApi } from '../dialects/index.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { percentDecode } from '../uri/json-pointer.js';
import { hasScheme, resolveUri, splitFragment } from '../uri/uri.js';
import { hasAnyKey, isObject, getStringMember } from '../document/value.js';
import { IDENTIFYING_KEYWORDS } from './keyword-subtrees.js';
import type { Document, DocumentIndex, Resource, TypedNode } from './typed-node.js';
import {
  forEachChildWithReferences,
  forEachContainer,
  ignoresSiblings,
  isData,
  getKeywordSubtrees,
  findResource,
} from './typed-node.js';

/** The stand-in base under which relative ids are matched as written. */
export const RELATIVE_ID_BASE = 'relative:/';

export interface IndexOptions {
  dialect: Dialect;
  declaresDialect: boolean;
  rootType: NodeType;
  dataKeywords: ReadonlySet<string>;
  findMetaSchemaDialect(uri: string): Dialect | undefined;
}

function deduplicate(uris: readonly string[]): readonly string[] {
  return uris.length > 1 ? [...new Set(uris)] : uris;
}

function addResource(index: DocumentIndex, node: TypedNode, id: string | undefined, outer: Resource | undefined): void {
  const against = outer?.bases ?? index.document.retrievalUris;
  const ids = id === undefined ? [] : deduplicate(against.map((base) => resolveUri(id, base)));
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
    bases: deduplicate(bases),
    relativeIdUri:
      relative && (!outer?.id || outer.relativeIdUri)
        ? resolveUri(id, outer?.relativeIdUri ?? RELATIVE_ID_BASE)
        : undefined,
    metaSchema: getStringMember(node.value, '$schema') ?? outer?.metaSchema,
    anchors: new Map(),
    dynamicAnchors: new Map(),
  };
  node.resource = resource;
  index.resources.push(resource);
  if (!outer) index.rootUris = id === undefined ? against : [...ids, ...against];
  else for (const uri of ids) registerId(index, uri, resource);
}

function registerId(index: DocumentIndex, uri: string, resource: Resource): void {
  const holder = findResource(index, uri);
  if (!holder) index.embeddedByUri.set(uri, resource);
  else append(index.duplicateIds, holder.root.value, { name: uri, node: resource.root });
}

function addAnchors(index: DocumentIndex, node: TypedNode, idFragment: string): void {
  const { value, resource } = node;
  const { hasAnchorKeyword, dynamicRef } = node.type.dialect.rules;
  const add = (kind: 'anchors' | 'dynamicAnchors', name: string | undefined): void => {
    const holder = name === undefined ? node : getOrInsert(resource[kind], name, () => node);
    if (holder !== node && kind === 'anchors') append(index.duplicateIds, holder.value, { name: `#${name}`, node });
  };
  if (idFragment.startsWith('/')) index.invalidIds.push(node);
  // A file that declares no draft and writes `$id: "#a"` can only mean an anchor.
  else if (idFragment && (!hasAnchorKeyword || !index.declaresDialect)) add('anchors', percentDecode(idFragment));
  if (hasAnchorKeyword) add('anchors', getStringMember(value, '$anchor'));
  if (dynamicRef === '$dynamicRef') {
    add('anchors', getStringMember(value, '$dynamicAnchor'));
    add('dynamicAnchors', getStringMember(value, '$dynamicAnchor'));
  } else if (dynamicRef && isObject(value) && value.get('$recursiveAnchor') === true && resource.root === node) {
    add('dynamicAnchors', '');
  }
}

/** The address and the fragment of a schema's id. An id with a pointer moves no base. */
function readId({ value, type }: TypedNode, fallbackKeyword?: string): [address: string | undefined, fragment: string] {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [address, fragment] = splitFragment((keyword && getStringMember(value, keyword)) ?? '');
  return [address === '' || fragment.startsWith('/') ? undefined : address, fragment];
}

class Indexer {
  private readonly schemaDialect: Dialect | undefined;
  /** A file of parts for an API has no fixed shape, so any object in it may be a schema. */
  private readonly isApiPartsFile: boolean;

  constructor(
    private readonly index: DocumentIndex,
    private readonly options: IndexOptions,
  ) {
    this.isApiPartsFile = isApi(index.dialect) && options.rootType !== index.dialect.root;
    this.schemaDialect = this.findNamedDialect(getStringMember(index.document.root, 'jsonSchemaDialect'));
  }

  indexRoot(): void {
    const { root, dialect, document } = this.index;
    if (isApi(dialect) && !this.isApiPartsFile) {
      const self = dialect.selfKeyword && getStringMember(root.value, dialect.selfKeyword);
      addResource(this.index, root, self && splitFragment(self)[0], undefined);
    } else {
      // Before 2019-09 a root `$ref` hides the id beside it, yet that id is how everyone registers the file.
      const [id, fragment] = readId(root, '$id');
      addResource(this.index, root, id, undefined);
      if (dialect.rules.idKeyword) addAnchors(this.index, root, fragment);
    }
    if (dialect.rules.idKeyword && (this.schemaDialect || getKeywordSubtrees(document).hasInnerIds))
      this.indexMembers(root);
  }

  private findNamedDialect(uri: string | undefined): Dialect | undefined {
    const named = uri === undefined ? undefined : this.options.findMetaSchemaDialect(uri);
    return named?.rules === this.index.dialect.rules && isApi(this.index.dialect) ? this.index.dialect : named;
  }

  private indexMembers(node: TypedNode): void {
    // Under `jsonSchemaDialect`, even a schema with no keyword of note has another dialect than its document.
    const shiftsAll =
      this.schemaDialect !== undefined && this.schemaDialect !== this.index.dialect && node.type.kind !== 'schema';
    (shiftsAll ? forEachContainer : forEachChildWithReferences)(node, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || (!this.isApiPartsFile && (kind === 'unknown' || kind === 'plain'))) return;
      if (node.type.kind === 'schema' && node.type.fields.get(child.key)?.isFromOtherDraft) return;
      if (isObject(child.value) && (kind === 'schema' || kind === 'unknown')) this.indexSchema(child, node);
      this.indexMembers(child);
    });
  }

  private indexSchema(node: TypedNode, parent: TypedNode): void {
    const { type, resource, value } = node;
    if (!this.schemaDialect && isObject(value) && !hasAnyKey(value, IDENTIFYING_KEYWORDS)) return;
    const topmost = isApi(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
    const named =
      this.findNamedDialect(getStringMember(node.value, '$schema')) ?? (topmost ? this.schemaDialect : undefined);
    if (named) node.type = named.schema;
    const [id, fragment] = ignoresSiblings(node) ? [undefined, ''] : readId(node);
    // `$schema` counts only at the root of a resource.
    if (id === undefined && !isApi(type.dialect)) node.type = type;
    // Before 2019-09, an id that repeats the base only serves to name an anchor.
    const staysPut =
      id !== undefined && fragment !== '' && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== undefined && !staysPut) addResource(this.index, node, id, resource);
    if (node.type !== type || node.resource !== resource) this.index.scopeChanges.set(node.value, node);
    addAnchors(this.index, node, fragment);
  }
}

export function indexDocument(document: Document, options: IndexOptions): DocumentIndex {
  const { dialect, declaresDialect, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, undefined) ?? rootType;
  // The root and its resource refer to each other; indexing fills the resource in.
  const root = { value: document.root, type, resource: undefined, parent: undefined, key: '', role: 'into' };
  const index: DocumentIndex = {
    document,
    dialect,
    declaresDialect,
    dataKeywords,
    root: root as unknown as TypedNode,
    resources: [],
    rootUris: [],
    embeddedByUri: new Map(),
    scopeChanges: new Map(),
    duplicateIds: new Map(),
    invalidIds: [],
  };
  new Indexer(index, options).indexRoot();
  return index;
}
