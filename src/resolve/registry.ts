import { append, once, remember } from '../base/collections.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { apiDialect, dialect as dialectNamed, findDialect } from '../dialects/index.js';
import { META_SCHEMAS } from '../dialects/meta-schemas.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { uriToPath } from '../uri/paths.js';
import { fromPlain } from '../document/plain.js';
import { hasScheme, isFileUri, normalizeUri, resolveUri, splitFragment } from '../uri/uri.js';
import { isObject, member, objectOf, stringMember, valueAt, type Json } from '../document/value.js';
import { AS_WRITTEN, indexDocument } from './document-index.js';
import type { DocumentStore, ResolveSettings } from './document-store.js';
import { PrefixMap } from './prefix-map.js';
import type { Failure } from './reference.js';
import { Trails } from './resolution-cache.js';
import type { Document, DocumentIndex, Resource, TypedNode } from './typed-node.js';
import { childOf, createDocument, documentOf, tokensOf } from './typed-node.js';
import { mergeWhole, type Whole } from './wholes.js';

export interface IdIndex {
  resources: Map<string, Resource[]>;
  /** Ids that seem to be declared by a file that does not parse. */
  unreadable: Map<string, string>;
}

/** The resource that a URI has led to. */
export interface Answer {
  status: 'resource';
  resource: Resource;
  uri: string;
}

/** A bundle under a custom meta-schema travels without it. An absolute `id` beside `definitions` tells its draft. */
function draftByItsId(root: Json): Dialect | undefined {
  const isOld =
    member(root, '$schema') !== undefined &&
    member(root, '$id') === undefined &&
    hasScheme(stringMember(root, 'id') ?? '') &&
    isObject(member(root, 'definitions'));
  return isOld ? dialectNamed('draft-04') : undefined;
}

/** The documents of a project, each read once, with their dialects and ids. */
export class Registry {
  readonly map: PrefixMap;

  readonly remoteFiles: ReadonlySet<string>;
  readonly trails = new Trails();
  private readonly documents = new Map<string, readonly Document[]>();

  private readonly idIndexesByDialect = new Map<Dialect, IdIndex[]>();
  private readonly answers = new Map<Dialect, Map<string, Answer | Failure>>();
  private readonly metaSchemas = new Map<string, Document | undefined>();
  private readonly wholes = new Map<string, Whole>();
  private readonly partTypes = new Map<Document, NodeType | null>();
  private readonly officials = new Map<string, Document>();

  readonly defaultDialect = once((): Dialect => {
    const { dialect } = this.settings;
    return findDialect(dialect) ?? this.dialectOfMetaSchema(dialect, this.store.rootUri) ?? dialectNamed('2020-12');
  });

  /** Root ids alone, which can be read before any dialect is known. */
  private readonly rootIds = once(() => {
    const documents = this.store.filesWithIds(false).flatMap((path) => this.documentsOf(path));
    const idOf = ({ root }: Document): string => stringMember(root, '$id') ?? stringMember(root, 'id') ?? '';
    return new Map(documents.map((document) => [normalizeUri(idOf(document)), document]));
  });

  constructor(
    readonly store: DocumentStore,
    readonly settings: ResolveSettings,
  ) {
    this.map = new PrefixMap(settings.map);
    this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
  }

  /** None when the file does not parse. */
  documentsOf(path: string): readonly Document[] {
    const written = this.writtenDocuments(path);
    const whole = this.settings.forArtifacts && written.length > 0 ? this.wholeNamed(path) : undefined;
    return whole?.parts.length ? [whole.merged, ...written.slice(1)] : written;
  }

  wholeNamed(name: string): Whole | undefined {
    const { wholes, membershipOf } = this.settings;
    if (!wholes.includes(name)) return undefined;
    return remember(this.wholes, name, () => {
      const files = this.store.knownFiles().flatMap((path) => {
        const { whole, at } = membershipOf(path) ?? {};
        return whole === name && at && path !== name ? [{ path, at, documents: this.writtenDocuments(path) }] : [];
      });
      const isFile = this.store.locate(name).status === 'file';
      const own = isFile ? this.writtenDocuments(name)[0] : undefined;
      const parts = files.flatMap(({ at, documents }) => documents.map((document) => ({ document, at })));
      const unreadable = isFile && !own ? name : files.find(({ documents }) => documents.length === 0)?.path;
      return { ...mergeWhole(name, own, parts, this.namesOf(name)), unreadable };
    });
  }

  /** The type that a merged part has by its position in the whole. */
  private typeOfPart({ path }: Document): NodeType | undefined {
    const { whole = path, at } = this.settings.membershipOf(path) ?? {};
    if (!at?.length || whole === path) return undefined;
    const own = this.wholeNamed(whole)?.own;
    const position = own && at.reduce((node, key) => childOf(node, key, objectOf()), this.indexFor(own).root);
    if (position && position.type.kind !== 'unknown') return position.type;
    const holdsSchemas = /^(?:schemas|definitions|\$defs)$/.test(at.at(-1) ?? '');
    return holdsSchemas ? this.defaultDialect().schema.fields.get('definitions')?.type : undefined;
  }

  private writtenDocuments(path: string): readonly Document[] {
    return this.documents.get(path) ?? this.readDocuments(path);
  }

  private readDocuments(path: string): readonly Document[] {
    const names = this.namesOf(path);
    const documents = this.store.content(path).roots.map((root, number) => createDocument(path, number, root, names));
    this.documents.set(path, documents);
    return documents;
  }

  /** A node's own value may come from an outline. */
  exactValue(node: TypedNode): Json | undefined {
    const { path, number } = documentOf(node);
    return valueAt(this.store.exactContent(path).roots[number], tokensOf(node));
  }

  answersFor(referrer: Dialect): Map<string, Answer | Failure> {
    return remember(this.answers, referrer, () => new Map());
  }

  official(uri: string): DocumentIndex | undefined {
    const name = /^https?:\/\/json-schema\.org\/(draft.+)$/.exec(uri)?.[1];
    if (name === undefined || !(name in META_SCHEMAS)) return undefined;
    const read = (): Document => createDocument(uri, 0, fromPlain(META_SCHEMAS[name], DEFAULT_LIMITS.nesting), [uri]);
    return this.indexFor(remember(this.officials, uri, read));
  }

  /** The document in its own dialect; if it declares none, in that of the referrer, or else the default. */
  indexFor(document: Document, referrer?: Dialect): DocumentIndex {
    const declared = this.declaredDialect(document);
    const partType =
      declared || this.settings.wholes.length === 0
        ? undefined
        : remember(this.partTypes, document, () => this.typeOfPart(document) ?? null);
    const dialect = declared ?? partType?.dialect ?? referrer ?? this.defaultDialect();
    const known = document.indexes.find((index) => index.dialect === dialect);
    if (known) return known;
    const index = indexDocument(document, {
      dialect,
      declared: declared !== undefined,
      rootType:
        apiDialect(document.root) === dialect
          ? dialect.root
          : partType?.dialect === dialect
            ? partType
            : dialect.partsRoot,
      dataKeywords: this.settings.dataKeywords,
      dialectOfMetaSchema: (uri) => this.dialectOfMetaSchema(uri, document.names[0] ?? ''),
    });
    document.indexes.push(index);
    return index;
  }

  declaredDialect(document: Document): Dialect | undefined {
    if (document.declaredDialect === undefined) document.declaredDialect = this.readDialect(document) ?? null;
    return document.declaredDialect ?? undefined;
  }

  private readDialect({ path, root, names }: Document): Dialect | undefined {
    const override = this.settings.dialectOverride(path);
    // Data often has a `$schema` for the editor's sake, which says nothing about its own references.
    if (override?.family === 'data') return override;
    const metaSchema = stringMember(root, '$schema');
    const drafted = (): Dialect | undefined =>
      metaSchema === undefined ? undefined : this.dialectOfMetaSchema(metaSchema, names[0] ?? '');
    return apiDialect(root) ?? drafted() ?? override ?? draftByItsId(root);
  }

  /** Follows a custom meta-schema to the draft that it builds on. */
  dialectOfMetaSchema(uri: string, base: string): Dialect | undefined {
    const seen = new Set<Document>();
    for (let next: string | undefined = uri, from = base; next !== undefined;) {
      const known = hasScheme(next) ? findDialect(next) : undefined;
      if (known) return known;
      const document = this.metaSchemaDocument(next, from);
      if (!document || seen.has(document)) return undefined;
      seen.add(document);

      [next, from] = [stringMember(document.root, '$schema'), document.names[0] ?? ''];
    }
    return undefined;
  }

  /** The files that some `$schema` has led to so far. */
  metaSchemaFiles(): string[] {
    return [...this.metaSchemas.values()].flatMap((document) => document?.path ?? []);
  }

  /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
  hasCustomVocabulary({ metaSchema, index }: Resource): boolean {
    if (metaSchema === undefined || findDialect(metaSchema)) return false;
    const root = this.metaSchemaDocument(metaSchema, index.document.names[0] ?? '')?.root;
    return isObject(root) && root.has('$vocabulary');
  }

  /** Undeclared files have ids by the default dialect; a referrer that spells `id` the other way adds its own index. */
  idIndexes(referrer?: Dialect): IdIndex[] {
    const usual = this.defaultDialect();
    const keyword = referrer?.rules.idKeyword;
    const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
    return remember(this.idIndexesByDialect, own, () =>
      own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)],
    );
  }

  private namesOf(path: string): string[] {
    const mapped = this.map.urisFor(path);
    return this.remoteFiles.has(path) ? mapped : mapped.concat(this.store.uriOf(path));
  }

  private metaSchemaDocument(reference: string, base: string): Document | undefined {
    const uri = resolveUri(splitFragment(reference)[0], base);
    return remember(this.metaSchemas, uri, () => this.documentAt(uri));
  }

  private documentAt(uri: string): Document | undefined {
    const paths = [...this.map.pathsFor(uri), ...(isFileUri(uri) ? [uriToPath(uri, this.store.rootUri)] : [])];
    for (const path of paths) {
      const located = this.store.locate(path);
      if (located.status === 'file') return this.documentsOf(located.path)[0];
    }
    const preloaded = this.store.preloaded(uri);
    return preloaded === undefined ? this.rootIds().get(uri) : this.documentsOf(preloaded)[0];
  }

  private indexIds(dialect: Dialect): IdIndex {
    const index: IdIndex = { resources: new Map(), unreadable: new Map() };
    for (const path of this.store.filesWithIds(dialect.rules.idKeyword === 'id')) {
      for (const claim of this.store.content(path).claims) {
        const [id] = splitFragment(claim);
        for (const base of id ? [...this.namesOf(path), AS_WRITTEN] : [])
          index.unreadable.set(resolveUri(id, base), path);
      }
      for (const document of this.documentsOf(path)) {
        for (const resource of this.indexFor(document, dialect).resources) {
          for (const uri of resource.ids) append(index.resources, uri, resource);
          if (resource.writtenUri) append(index.resources, resource.writtenUri, resource);
        }
      }
    }
    return index;
  }
}
