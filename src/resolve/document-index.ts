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

/** A placeholder base URI, used to match relative ids as written: `$id: record` becomes `relative:/record`. */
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

/** Makes `node` the root of a new resource. `outer` is the enclosing resource, and is unset at the document root. */
function addResource(index: DocumentIndex, node: TypedNode, id: string | undefined, outer: Resource | undefined): void {
  const outerBases = outer?.bases ?? index.document.retrievalUris;
  const ids = id === undefined ? [] : deduplicate(outerBases.map((base) => resolveUri(id, base)));
  const isRelative = id !== undefined && !hasScheme(id);
  const dialectHasIds = node.type.dialect.rules.idKeyword !== undefined;
  let bases = ids;
  if (id === undefined) bases = outerBases;
  else if (!dialectHasIds) bases = [...outerBases, ...ids];
  // A relative root id does not say where the file was retrieved from, so the retrieval URIs remain bases too.
  else if (isRelative && !outer) bases = [...ids, ...outerBases];
  const resource: Resource = {
    index,
    root: node,
    id,
    ids,
    bases: deduplicate(bases),
    relativeIdUri:
      isRelative && (!outer?.id || outer.relativeIdUri)
        ? resolveUri(id, outer?.relativeIdUri ?? RELATIVE_ID_BASE)
        : undefined,
    metaSchema: getStringMember(node.value, '$schema') ?? outer?.metaSchema,
    anchors: new Map(),
    dynamicAnchors: new Map(),
  };
  node.resource = resource;
  index.resources.push(resource);
  if (!outer) index.rootUris = id === undefined ? outerBases : [...ids, ...outerBases];
  else for (const uri of ids) registerId(index, uri, resource);
}

function registerId(index: DocumentIndex, uri: string, resource: Resource): void {
  const first = findResource(index, uri);
  if (!first) index.embeddedByUri.set(uri, resource);
  else append(index.duplicateIds, first.root.value, { name: uri, node: resource.root });
}

function addAnchors(index: DocumentIndex, node: TypedNode, idFragment: string): void {
  const { value, resource } = node;
  const { hasAnchorKeyword, dynamicRef } = node.type.dialect.rules;
  const add = (kind: 'anchors' | 'dynamicAnchors', name: string | undefined): void => {
    if (name === undefined) return;
    const first = getOrInsert(resource[kind], name, () => node);
    if (first !== node && kind === 'anchors') append(index.duplicateIds, first.value, { name: `#${name}`, node });
  };
  if (idFragment.startsWith('/')) index.invalidIds.push(node);
  // `$id: "#a"` is an anchor before 2019-09. In a file that declares no draft, it cannot mean anything else.
  else if (idFragment && (!hasAnchorKeyword || !index.declaresDialect)) add('anchors', percentDecode(idFragment));
  if (hasAnchorKeyword) add('anchors', getStringMember(value, '$anchor'));
  if (dynamicRef === '$dynamicRef') {
    add('anchors', getStringMember(value, '$dynamicAnchor'));
    add('dynamicAnchors', getStringMember(value, '$dynamicAnchor'));
  } else if (dynamicRef && isObject(value) && value.get('$recursiveAnchor') === true && resource.root === node) {
    add('dynamicAnchors', '');
  }
}

/** Splits a schema's id at `#`. An id with a pointer as its fragment is invalid, so it yields no URI. */
function readId({ value, type }: TypedNode, fallbackKeyword?: string): [uri: string | undefined, fragment: string] {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [uri, fragment] = splitFragment((keyword && getStringMember(value, keyword)) ?? '');
  return [uri === '' || fragment.startsWith('/') ? undefined : uri, fragment];
}

class Indexer {
  /** The dialect that OpenAPI's `jsonSchemaDialect` sets for the schemas in this document. */
  private readonly schemaDialect: Dialect | undefined;
  /** True for a file that holds pieces of an API document. It has no fixed shape, so any object may be a schema. */
  private readonly isPartialApiFile: boolean;

  constructor(
    private readonly index: DocumentIndex,
    private readonly options: IndexOptions,
  ) {
    this.isPartialApiFile = isApi(index.dialect) && options.rootType !== index.dialect.root;
    this.schemaDialect = this.findNamedDialect(getStringMember(index.document.root, 'jsonSchemaDialect'));
  }

  indexRoot(): void {
    const { root, dialect, document } = this.index;
    if (isApi(dialect) && !this.isPartialApiFile) {
      const self = dialect.selfKeyword && getStringMember(root.value, dialect.selfKeyword);
      addResource(this.index, root, self && splitFragment(self)[0], undefined);
    } else {
      // Before 2019-09 an id beside `$ref` is ignored. At the root it still counts, as tools register the file under
      // it.
      const [id, fragment] = readId(root, '$id');
      addResource(this.index, root, id, undefined);
      if (dialect.rules.idKeyword) addAnchors(this.index, root, fragment);
    }
    if (dialect.rules.idKeyword && (this.schemaDialect || getKeywordSubtrees(document).hasInnerIds))
      this.indexMembers(root);
  }

  /** Returns the dialect for a meta-schema URI. An API document keeps its own dialect if the schema rules match. */
  private findNamedDialect(uri: string | undefined): Dialect | undefined {
    const namedDialect = uri === undefined ? undefined : this.options.findMetaSchemaDialect(uri);
    return namedDialect?.rules === this.index.dialect.rules && isApi(this.index.dialect)
      ? this.index.dialect
      : namedDialect;
  }

  private indexMembers(node: TypedNode): void {
    // `jsonSchemaDialect` changes the dialect of every schema, even one with no reference or id, so none can be
    // skipped.
    const mustVisitAll =
      this.schemaDialect !== undefined && this.schemaDialect !== this.index.dialect && node.type.kind !== 'schema';
    const forEachChild = mustVisitAll ? forEachContainer : forEachChildWithReferences;
    forEachChild(node, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || (!this.isPartialApiFile && (kind === 'unknown' || kind === 'plain'))) return;
      if (node.type.kind === 'schema' && node.type.fields.get(child.key)?.isFromOtherDraft) return;
      if (isObject(child.value) && (kind === 'schema' || kind === 'unknown')) this.indexSchema(child, node);
      this.indexMembers(child);
    });
  }

  private indexSchema(node: TypedNode, parent: TypedNode): void {
    const { type, resource, value } = node;
    if (!this.schemaDialect && isObject(value) && !hasAnyKey(value, IDENTIFYING_KEYWORDS)) return;
    const isOutermostSchema = isApi(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
    const namedDialect =
      this.findNamedDialect(getStringMember(node.value, '$schema')) ??
      (isOutermostSchema ? this.schemaDialect : undefined);
    if (namedDialect) node.type = namedDialect.schema;
    const [id, fragment] = ignoresSiblings(node) ? [undefined, ''] : readId(node);
    // `$schema` counts only at the root of a resource.
    if (id === undefined && !isApi(type.dialect)) node.type = type;
    // Before 2019-09, `$id: "a.json#name"` inside a.json only declares an anchor. It does not start a resource.
    const isOnlyAnchor =
      id !== undefined && fragment !== '' && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== undefined && !isOnlyAnchor) addResource(this.index, node, id, resource);
    if (node.type !== type || node.resource !== resource) this.index.scopeChanges.set(node.value, node);
    addAnchors(this.index, node, fragment);
  }
}

export function indexDocument(document: Document, options: IndexOptions): DocumentIndex {
  const { dialect, declaresDialect, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, undefined) ?? rootType;
  // The root node and its resource refer to each other, so `resource` stays unset until `indexRoot` runs.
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
