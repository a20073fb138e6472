import { apiDialect, dialect as dialectNamed, findDialect, isApi } from '../dialects/index.js';
import { officialMetaSchema } from '../dialects/meta-schemas.js';
import type { Dialect } from '../dialects/types.js';
import { append, once, remember } from '../base/collections.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { uriToPath } from '../document/paths.js';
import { fromPlain } from '../document/plain.js';
import { hasScheme, isFileUri, normalizeUri, resolveUri, splitFragment } from '../document/uri.js';
import { isObject, stringMember } from '../document/value.js';
import { createDocument, type Document, type Resource, type View } from './typed-node.js';
import { PrefixMap } from './prefix-map.js';
import type { ResolveSettings, Shelf } from './document-store.js';
import { AS_WRITTEN, createView } from './document-index.js';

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

/** The documents of a workspace, each read once, with their dialects and ids. */
export class Registry {
  readonly map: PrefixMap;
  /** The files that some `$schema` has led to. */
  readonly metaSchemaFiles = new Set<string>();
  readonly remoteFiles: ReadonlySet<string>;
  private readonly documents = new Map<string, readonly Document[]>();
  private readonly views = new Map<Document, View[]>();
  private readonly declarations = new Map<Document, Dialect | null>();
  private readonly indexes = new Map<Dialect, IdIndex[]>();
  private readonly answers = new Map<Dialect, Map<string, Answer>>();
  private readonly officials = new Map<string, Document>();

  readonly defaultDialect = once((): Dialect => {
    const { dialect } = this.settings;
    return findDialect(dialect) ?? this.dialectOfMetaSchema(dialect, this.shelf.rootUri) ?? dialectNamed('2020-12');
  });

  /** Root ids alone, which can be read before any dialect is known. */
  private readonly rootIds = once(() => {
    const documents = this.shelf.filesWithIds(false).flatMap((path) => this.documentsOf(path));
    const idOf = ({ root }: Document): string => stringMember(root, '$id') ?? stringMember(root, 'id') ?? '';
    return new Map(documents.map((document) => [normalizeUri(idOf(document)), document]));
  });

  constructor(
    readonly shelf: Shelf,
    readonly settings: ResolveSettings,
  ) {
    this.map = new PrefixMap(settings.map);
    this.remoteFiles = new Set(settings.map.filter(({ isRemote }) => isRemote).map(({ path }) => path));
  }

  /** None when the file does not parse. */
  documentsOf(path: string): readonly Document[] {
    return remember(this.documents, path, () => {
      const names = this.namesOf(path);
      return this.shelf.content(path).roots.map((root, index) => createDocument(path, index, root, names));
    });
  }

  answersFor(referrer: Dialect): Map<string, Answer> {
    return remember(this.answers, referrer, () => new Map());
  }

  official(uri: string): View | undefined {
    const schema = officialMetaSchema(uri);
    if (schema === undefined) return undefined;
    const read = (): Document => createDocument(uri, 0, fromPlain(schema, DEFAULT_LIMITS.nesting), [uri]);
    return this.viewOf(remember(this.officials, uri, read));
  }

  /** The document in its own dialect; if it declares none, in that of the referrer, or else the default. */
  viewOf(document: Document, referrer?: Dialect): View {
    const declared = this.declaredDialect(document);
    const dialect = declared ?? referrer ?? this.defaultDialect();
    const views = remember(this.views, document, () => []);
    let view = views.find((known) => known.dialect === dialect);
    if (!view) {
      view = createView(document, {
        dialect,
        declared: declared !== undefined,
        rootType: isApi(dialect) && apiDialect(document.root) === dialect ? dialect.root : dialect.fragmentRoot,
        dataKeywords: this.settings.dataKeywords,
        dialectOfMetaSchema: (uri) => this.dialectOfMetaSchema(uri, document.names[0] ?? ''),
      });
      views.push(view);
    }
    return view;
  }

  declaredDialect(document: Document): Dialect | undefined {
    const declare = (): Dialect | null => {
      const override = this.settings.dialectOverride(document.path);
      // Data often has a `$schema` for the editor's sake, which says nothing about its own references.
      if (override?.family === 'data') return override;
      const metaSchema = stringMember(document.root, '$schema');
      const drafted = (): Dialect | undefined =>
        metaSchema === undefined ? undefined : this.dialectOfMetaSchema(metaSchema, document.names[0] ?? '');
      return apiDialect(document.root) ?? drafted() ?? override ?? null;
    };
    return remember(this.declarations, document, declare) ?? undefined;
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
      this.metaSchemaFiles.add(document.path);
      [next, from] = [stringMember(document.root, '$schema'), document.names[0] ?? ''];
    }
    return undefined;
  }

  /** Whether the meta-schema picks its own vocabularies, and so may switch keywords on or off. */
  hasCustomVocabulary({ metaSchema, view }: Resource): boolean {
    if (metaSchema === undefined || findDialect(metaSchema)) return false;
    const root = this.metaSchemaDocument(metaSchema, view.document.names[0] ?? '')?.root;
    return isObject(root) && root.has('$vocabulary');
  }

  /** Undeclared files have ids by the default dialect; a referrer that spells `id` the other way adds its own index. */
  idIndexes(referrer?: Dialect): IdIndex[] {
    const usual = this.defaultDialect();
    const keyword = referrer?.rules.idKeyword;
    const own = referrer && keyword && keyword !== usual.rules.idKeyword ? referrer : usual;
    return remember(this.indexes, own, () =>
      own === usual ? [this.indexIds(usual)] : [...this.idIndexes(), this.indexIds(own)],
    );
  }

  private namesOf(path: string): string[] {
    return [...this.map.urisFor(path), ...(this.remoteFiles.has(path) ? [] : [this.shelf.uriOf(path)])];
  }

  private metaSchemaDocument(reference: string, base: string): Document | undefined {
    const uri = resolveUri(splitFragment(reference)[0], base);
    const paths = [...this.map.pathsFor(uri), ...(isFileUri(uri) ? [uriToPath(uri, this.shelf.rootUri)] : [])];
    for (const path of paths) {
      const located = this.shelf.locate(path);
      if (located.status === 'file') return this.documentsOf(located.path)[0];
    }
    const preloaded = this.shelf.preloaded(uri);
    return preloaded === undefined ? this.rootIds().get(uri) : this.documentsOf(preloaded)[0];
  }

  private indexIds(dialect: Dialect): IdIndex {
    const index: IdIndex = { resources: new Map(), unreadable: new Map() };
    for (const path of this.shelf.filesWithIds(dialect.rules.idKeyword === 'id')) {
      for (const claim of this.shelf.content(path).claims) {
        const [id] = splitFragment(claim);
        for (const base of id ? [...this.namesOf(path), AS_WRITTEN] : [])
          index.unreadable.set(resolveUri(id, base), path);
      }
      for (const document of this.documentsOf(path)) {
        for (const resource of this.viewOf(document, dialect).resources) {
          for (const uri of resource.ids) append(index.resources, uri, resource);
          if (resource.writtenUri) append(index.resources, resource.writtenUri, resource);
        }
      }
    }
    return index;
  }
}
