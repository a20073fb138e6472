import { append, getOrInsert, once } from '../base/collections.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { detectApiDialect, findDialect, getDialect } from '../dialects/index.js';
import { META_SCHEMAS } from '../dialects/meta-schemas.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { fromPlain } from '../document/plain.js';
import { createObject, getMember, getStringMember, getValueAt, isObject, type Json } from '../document/value.js';
import { uriToPath } from '../uri/paths.js';
import { hasScheme, isFileUri, normalizeUri, resolveUri, splitFragment } from '../uri/uri.js';
import { indexDocument, RELATIVE_ID_BASE } from './document-index.js';
import type { DocumentStore, ResolveSettings } from './document-store.js';
import { mergePartials, type MergedDocument } from './merged-document.js';
import { PrefixMap } from './prefix-map.js';
import type { Failure } from './reference.js';
import { ResolutionCache } from './resolution-cache.js';
import {
  createChild,
  createDocument,
  getDocument,
  getTokens,
  type Document,
  type DocumentIndex,
  type Resource,
  type TypedNode,
} from './typed-node.js';

/** The ids that a project declares, keyed by resolved URI. */
export interface IdIndex {
  resources: Map<string, Resource[]>;
  /** Maps an id to the path of a file that seems to declare it but does not parse. */
  unreadable: Map<string, string>;
}

/** The resource that a URI has led to. */
export interface ResourceMatch {
  status: 'resource';
  resource: Resource;
  uri: string;
}

/** A bundle lacks its custom meta-schema, so draft-04 is guessed from an absolute `id` beside `definitions`. */
function inferDraft04(root: Json): Dialect | undefined {
  const isDraft04 =
    getMember(root, '$schema') !== undefined &&
    getMember(root, '$id') === undefined &&
    hasScheme(getStringMember(root, 'id') ?? '') &&
    isObject(getMember(root, 'definitions'));
  return isDraft04 ? getDialect('draft-04') : undefined;
}

/** The documents of a project, each read once, with their dialects and ids. */
export class Registry {
  readonly map: PrefixMap;

  readonly remoteFiles: ReadonlySet<string>;
  readonly resolutionCache = new ResolutionCache();
  private readonly documents = new Map<string, readonly Document[]>();

  private readonly idIndexesByDialect = new Map<Dialect, IdIndex[]>();
  private readonly lookupCaches = new Map<Dialect, Map<string, ResourceMatch | Failure>>();
  private readonly metaSchemas = new Map<string, Document | undefined>();
  private readonly mergedDocuments = new Map<string, MergedDocument>();
  private readonly partialFileTypes = new Map<Document, NodeType | null>();
  private readonly officialMetaSchemas = new Map<string, Document>();

  readonly getDefaultDialect = once((): Dialect => {
    const { dialect } = this.settings;
    return findDialect(dialect) ?? this.findMetaSchemaDialect(dialect, this.store.rootUri) ?? getDialect('2020-12');
  });

  /** Documents by root id. Used to find meta-schemas, since root ids can be read before any dialect is known. */
  private readonly getDocumentsByRootId = once(() => {
    const documents = this.store.listFilesWithIds(false).flatMap((path) => this.getDocuments(path));
    const getRootId = ({ root }: Document): string => getStringMember(root, '$id') ?? getStringMember(root, 'id') ?? '';
    return new Map(documents.map((document) => [normalizeUri(getRootId(document)), document]));
  });

  constructor(
    readonly store: DocumentStore,
    readonly settings: ResolveSettings,
  ) {
    this.map = new PrefixMap(settings.map);
    this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
  }

  /** Returns the documents in a file, or an empty array if it does not parse. */
  getDocuments(path: string): readonly Document[] {
    const unmerged = this.getUnmergedDocuments(path);
    const mergedDocument =
      this.settings.forArtifacts && unmerged.length > 0 ? this.findMergedDocument(path) : undefined;
    return mergedDocument?.partials.length ? [mergedDocument.merged, ...unmerged.slice(1)] : unmerged;
  }

  findMergedDocument(name: string): MergedDocument | undefined {
    const { mergedDocumentNames, listPartOf } = this.settings;
    if (!mergedDocumentNames.includes(name)) return undefined;
    return getOrInsert(this.mergedDocuments, name, () => {
      const files = this.store.listKnownFiles().flatMap((path) => {
        const at = listPartOf(path).find(({ mergedName }) => mergedName === name)?.at;
        return at && path !== name ? [{ path, at, documents: this.getUnmergedDocuments(path) }] : [];
      });
      const isFile = this.store.locate(name).status === 'file';
      const mainDocument = isFile ? this.getUnmergedDocuments(name)[0] : undefined;
      const partials = files.flatMap(({ at, documents }) => documents.map((document) => ({ document, at })));
      const unreadable = isFile && !mainDocument ? name : files.find(({ documents }) => documents.length === 0)?.path;
      return {
        ...mergePartials(name, mainDocument, partials, this.listRetrievalUris(name)),
        unreadablePath: unreadable,
      };
    });
  }

  /** Returns the type that a partial file gets from its position in the merged document. */
  private findPartialFileType({ path }: Document): NodeType | undefined {
    const { mergedName = path, at } = this.settings.listPartOf(path).find((setting) => setting.at) ?? {};
    if (!at?.length || mergedName === path) return undefined;
    const mainDocument = this.findMergedDocument(mergedName)?.mainDocument;
    const position =
      mainDocument &&
      at.reduce((node, key) => createChild(node, key, createObject()), this.getIndex(mainDocument).root);
    if (position && position.type.kind !== 'unknown') return position.type;
    const holdsSchemas = /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? '');
    return holdsSchemas ? this.getDefaultDialect().schema.fields.get('definitions')?.type : undefined;
  }

  private getUnmergedDocuments(path: string): readonly Document[] {
    return this.documents.get(path) ?? this.readDocuments(path);
  }

  private readDocuments(path: string): readonly Document[] {
    const retrievalUris = this.listRetrievalUris(path);
    const documents = this.store
      .readContent(path)
      .roots.map((root, number) => createDocument(path, number, root, retrievalUris));
    this.documents.set(path, documents);
    return documents;
  }

  /** Reads a node's full value. `node.value` may come from a stripped document, which lacks most scalars. */
  readExactValue(node: TypedNode): Json | undefined {
    const { path, number } = getDocument(node);
    return getValueAt(this.store.readExactContent(path).roots[number], getTokens(node));
  }

  getLookupCache(referrer: Dialect): Map<string, ResourceMatch | Failure> {
    return getOrInsert(this.lookupCaches, referrer, () => new Map());
  }

  findOfficialMetaSchema(uri: string): DocumentIndex | undefined {
    const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
    if (name === undefined || !(name in META_SCHEMAS)) return undefined;
    const read = (): Document => createDocument(uri, 0, fromPlain(META_SCHEMAS[name], DEFAULT_LIMITS.nesting), [uri]);
    return this.getIndex(getOrInsert(this.officialMetaSchemas, uri, read));
  }

  /**
   * Indexes a document in its declared dialect, or else in that of its merged document, the referrer or the default.
   */
  getIndex(document: Document, referrer?: Dialect): DocumentIndex {
    const declared = this.findDeclaredDialect(document);
    const partialType =
      declared || this.settings.mergedDocumentNames.length === 0
        ? undefined
        : getOrInsert(this.partialFileTypes, document, () => this.findPartialFileType(document) ?? null);
    const dialect = declared ?? partialType?.dialect ?? referrer ?? this.getDefaultDialect();
    const known = document.indexes.find((index) => index.dialect === dialect);
    if (known) return known;
    let rootType = dialect.partialFileRoot;
    if (detectApiDialect(document.root) === dialect) rootType = dialect.root;
    else if (partialType?.dialect === dialect) rootType = partialType;
    const index = indexDocument(document, {
      dialect,
      declaresDialect: declared !== undefined,
      rootType,
      dataKeywords: this.settings.dataKeywords,
      findMetaSchemaDialect: (uri) => this.findMetaSchemaDialect(uri, document.retrievalUris[0] ?? ''),
    });
    document.indexes.push(index);
    return index;
  }

  findDeclaredDialect(document: Document): Dialect | undefined {
    if (document.declaredDialect === undefined) document.declaredDialect = this.readDialect(document) ?? null;
    return document.declaredDialect ?? undefined;
  }

  private readDialect({ path, root, retrievalUris }: Document): Dialect | undefined {
    const override = this.settings.findDialectOverride(path);
    // Data files often have a `$schema` for editor support. It says nothing about the references in the file itself.
    if (override?.family === 'data') return override;
    const metaSchema = getStringMember(root, '$schema');
    const findSchemaDialect = (): Dialect | undefined =>
      metaSchema === undefined ? undefined : this.findMetaSchemaDialect(metaSchema, retrievalUris[0] ?? '');
    return detectApiDialect(root) ?? findSchemaDialect() ?? override ?? inferDraft04(root);
  }

  /** Follows a custom meta-schema to the draft that it builds on. */
  findMetaSchemaDialect(uri: string, base: string): Dialect | undefined {
    const seen = new Set<Document>();
    let next: string | undefined = uri;
    let nextBase = base;
    while (next !== undefined) {
      const known = hasScheme(next) ? findDialect(next) : undefined;
      if (known) return known;
      const document = this.findMetaSchema(next, nextBase);
      if (!document || seen.has(document)) return undefined;
      seen.add(document);
      next = getStringMember(document.root, '$schema');
      nextBase = document.retrievalUris[0] ?? '';
    }
    return undefined;
  }

  /** The files that some `$schema` has led to so far. */
  listMetaSchemaFiles(): string[] {
    return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
  }

  /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
  hasCustomVocabulary({ metaSchema, index }: Resource): boolean {
    if (metaSchema === undefined || findDialect(metaSchema)) return false;
    const root = this.findMetaSchema(metaSchema, index.document.retrievalUris[0] ?? '')?.root;
    return isObject(root) && root.has('$vocabulary');
  }

  /**
   * Returns the id indexes to search. Files that declare no dialect are indexed in the default one. A referrer with the
   * other id keyword (`id` or `$id`) adds a second index, in which those files are read in its dialect.
   */
  getIdIndexes(referrer?: Dialect): IdIndex[] {
    const defaultDialect = this.getDefaultDialect();
    const keyword = referrer?.rules.idKeyword;
    const dialect = referrer && keyword && keyword !== defaultDialect.rules.idKeyword ? referrer : defaultDialect;
    return getOrInsert(this.idIndexesByDialect, dialect, () =>
      dialect === defaultDialect
        ? [this.buildIdIndex(defaultDialect)]
        : [...this.getIdIndexes(), this.buildIdIndex(dialect)],
    );
  }

  private listRetrievalUris(path: string): string[] {
    const mapped = this.map.listUris(path);
    return this.remoteFiles.has(path) ? mapped : mapped.concat(this.store.toUri(path));
  }

  private findMetaSchema(reference: string, base: string): Document | undefined {
    const uri = resolveUri(splitFragment(reference)[0], base);
    return getOrInsert(this.metaSchemas, uri, () => this.findDocumentByUri(uri));
  }

  private findDocumentByUri(uri: string): Document | undefined {
    const paths = [...this.map.listPaths(uri), ...(isFileUri(uri) ? [uriToPath(uri, this.store.rootUri)] : [])];
    for (const path of paths) {
      const located = this.store.locate(path);
      if (located.status === 'file') return this.getDocuments(located.path)[0];
    }
    const preloaded = this.store.findPreloaded(uri);
    return preloaded === undefined ? this.getDocumentsByRootId().get(uri) : this.getDocuments(preloaded)[0];
  }

  private buildIdIndex(dialect: Dialect): IdIndex {
    const index: IdIndex = { resources: new Map(), unreadable: new Map() };
    for (const path of this.store.listFilesWithIds(dialect.rules.idKeyword === 'id')) {
      for (const declaredId of this.store.readContent(path).declaredIds) {
        const [id] = splitFragment(declaredId);
        for (const base of id ? [...this.listRetrievalUris(path), RELATIVE_ID_BASE] : [])
          index.unreadable.set(resolveUri(id, base), path);
      }
      for (const document of this.getDocuments(path)) {
        for (const resource of this.getIndex(document, dialect).resources) {
          for (const uri of resource.ids) append(index.resources, uri, resource);
          if (resource.relativeIdUri) append(index.resources, resource.relativeIdUri, resource);
        }
      }
    }
    return index;
  }
}
