// Finds the ids and anchors of a document.
import { isApi } from '../dialects/index.js';
import type { Dialect, NodeType } from '../dialects/types.js';
import { append, remember } from '../base/collections.js';
import { percentDecode } from '../document/pointer.js';
import { hasScheme, resolveUri, splitFragment } from '../document/uri.js';
import { isObject, stringMember } from '../document/value.js';
import { forEachBearer, ignoresSiblings, isData } from './typed-node.js';
import type { Document, Place, Resource, View } from './typed-node.js';

/** The stand-in base under which relative ids are matched as written. */
export const AS_WRITTEN = 'relative:/';

const IDENTIFYING = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];

export interface ViewOptions {
  dialect: Dialect;
  declared: boolean;
  rootType: NodeType;
  dataKeywords: ReadonlySet<string>;
  dialectOfMetaSchema(uri: string): Dialect | undefined;
}

function unique(uris: readonly string[]): string[] {
  return uris.length > 1 ? [...new Set(uris)] : [...uris];
}

function addResource(view: View, place: Place, id: string | undefined, outer: Resource | undefined): void {
  const against = outer?.bases ?? view.document.names;
  const ids = id === undefined ? [] : unique(against.map((base) => resolveUri(id, base)));
  const relative = id !== undefined && !hasScheme(id);
  const knowsIds = place.type.dialect.rules.idKeyword !== undefined;
  // A relative id leaves open where the file was retrieved from, so the file's own names stay in force beside it.
  const bases = !knowsIds
    ? [...against, ...ids]
    : id === undefined || (relative && !outer)
      ? [...ids, ...against]
      : ids;
  const resource: Resource = {
    view,
    root: place,
    id,
    ids,
    bases: unique(bases),
    writtenUri:
      relative && (!outer?.id || outer.writtenUri) ? resolveUri(id, outer?.writtenUri ?? AS_WRITTEN) : undefined,
    metaSchema: stringMember(place.value, '$schema') ?? outer?.metaSchema,
    anchors: new Map(),
    dynamicAnchors: new Map(),
  };
  place.resource = resource;
  view.resources.push(resource);
  for (const uri of outer ? ids : [...ids, ...against]) {
    const holder = remember(view.byUri, uri, () => resource);
    if (holder !== resource) append(view.rivals, holder.root.value, { name: uri, place });
  }
}

function addAnchors(view: View, place: Place, idFragment: string): void {
  const { value, resource } = place;
  const { anchorKeyword, dynamicRef } = place.type.dialect.rules;
  const add = (anchors: Map<string, Place>, name: string | undefined): void => {
    const holder = name === undefined ? place : remember(anchors, name, () => place);
    if (holder !== place && anchors === resource.anchors)
      append(view.rivals, holder.value, { name: `#${name}`, place });
  };
  if (idFragment.startsWith('/')) view.invalidIds.push(place);
  // A file that declares no draft and writes `$id: "#a"` can only mean an anchor.
  else if (idFragment && (!anchorKeyword || !view.declared)) add(resource.anchors, percentDecode(idFragment));
  if (anchorKeyword) add(resource.anchors, stringMember(value, '$anchor'));
  if (dynamicRef === '$dynamicRef') {
    add(resource.anchors, stringMember(value, '$dynamicAnchor'));
    add(resource.dynamicAnchors, stringMember(value, '$dynamicAnchor'));
  } else if (dynamicRef && isObject(value) && value.get('$recursiveAnchor') === true && resource.root === place) {
    add(resource.dynamicAnchors, '');
  }
}

/** The address and the fragment of a schema's id. An id with a pointer moves no base. */
function idOf({ value, type }: Place, fallbackKeyword?: string): [address: string | undefined, fragment: string] {
  const keyword = type.dialect.rules.idKeyword ?? fallbackKeyword;
  const [address, fragment] = splitFragment((keyword && stringMember(value, keyword)) ?? '');
  return [address === '' || fragment.startsWith('/') ? undefined : address, fragment];
}

class Indexer {
  private readonly schemaDialect: Dialect | undefined;
  /** A file of parts for an API has no fixed shape, so any object in it may be a schema. */
  private readonly shapeless: boolean;

  constructor(
    private readonly view: View,
    private readonly options: ViewOptions,
  ) {
    this.shapeless = isApi(view.dialect) && options.rootType !== view.dialect.root;
    this.schemaDialect = this.dialectNamed(stringMember(view.document.root, 'jsonSchemaDialect'));
  }

  indexRoot(): void {
    const { root, dialect } = this.view;
    if (isApi(dialect) && !this.shapeless) {
      const self = dialect.name === 'openapi-3.2' ? stringMember(root.value, '$self') : undefined;
      addResource(this.view, root, self && splitFragment(self)[0], undefined);
    } else {
      // Before 2019-09 a root `$ref` hides the id beside it, yet that id is how everyone registers the file.
      const [id, fragment] = idOf(root, '$id');
      addResource(this.view, root, id, undefined);
      if (dialect.rules.idKeyword) addAnchors(this.view, root, fragment);
    }
    if (dialect.rules.idKeyword) this.indexMembers(root);
  }

  private dialectNamed(uri: string | undefined): Dialect | undefined {
    const named = uri === undefined ? undefined : this.options.dialectOfMetaSchema(uri);
    return named?.rules === this.view.dialect.rules && isApi(this.view.dialect) ? this.view.dialect : named;
  }

  private indexMembers(place: Place): void {
    forEachBearer(place, (child) => {
      const { kind } = child.type;
      if (isData(child.type) || (!this.shapeless && (kind === 'unknown' || kind === 'plain'))) return;
      if (place.type.kind === 'schema' && place.type.fields.get(child.key)?.borrowed) return;
      if (isObject(child.value) && (kind === 'schema' || kind === 'unknown')) this.indexSchema(child, place);
      this.indexMembers(child);
    });
  }

  private indexSchema(place: Place, parent: Place): void {
    const { type, resource, value } = place;
    if (!this.schemaDialect && isObject(value) && !IDENTIFYING.some((keyword) => value.has(keyword))) return;
    const topmost = isApi(type.dialect) && type.kind === 'schema' && parent.type.kind !== 'schema';
    const named = this.dialectNamed(stringMember(place.value, '$schema')) ?? (topmost ? this.schemaDialect : undefined);
    if (named) place.type = named.schema;
    const [id, fragment] = ignoresSiblings(place) ? [undefined, ''] : idOf(place);
    // `$schema` counts only at the root of a resource.
    if (id === undefined && !isApi(type.dialect)) place.type = type;
    // Before 2019-09, an id that repeats the base only serves to name an anchor.
    const staysPut =
      id !== undefined && fragment !== '' && resource.bases.some((base) => resolveUri(id, base) === base);
    if (id !== undefined && !staysPut) addResource(this.view, place, id, resource);
    if (place.type !== type || place.resource !== resource) this.view.shifts.set(place.value, place);
    addAnchors(this.view, place, fragment);
  }
}

export function createView(document: Document, options: ViewOptions): View {
  const { dialect, declared, rootType, dataKeywords } = options;
  const type = rootType.refine?.(document.root, undefined) ?? rootType;
  // The root and its resource refer to each other; indexing fills the resource in.
  const root = { value: document.root, type, resource: undefined, parent: undefined, key: '', role: 'into' };
  const view: View = {
    document,
    dialect,
    declared,
    dataKeywords,
    root: root as unknown as Place,
    resources: [],
    byUri: new Map(),
    shifts: new Map(),
    rivals: new Map(),
    invalidIds: [],
  };
  new Indexer(view, options).indexRoot();
  return view;
}
