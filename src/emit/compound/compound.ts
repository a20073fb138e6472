// The compound document of JSON Schema 2020-12 §9.3: whole resources, embedded under their ids.
import { append, compareStrings } from '../../base/collections.js';
import { toPointerFragment } from '../../uri/json-pointer.js';
import { hasScheme, resolveUri, splitFragment } from '../../uri/uri.js';
import type { Json } from '../../document/value.js';
import {
  isContainer,
  isObject,
  mapMembers,
  createObject,
  getStringMember,
  type MutableObject,
} from '../../document/value.js';
import { getReferenceText, type Found, type Reference } from '../../resolve/reference.js';
import type { DocumentIndex, Resource, TypedNode } from '../../resolve/typed-node.js';
import {
  getIdentity,
  ignoresSiblings,
  isDefinitionMap,
  getObjectOrEmpty,
  isTypedInsideData,
  getTokens,
} from '../../resolve/typed-node.js';
import { isMergePlaceholder } from '../../resolve/merged-document.js';
import { wrapRootReference } from '../place/assemble.js';
import { combineObjects } from '../place/merge-siblings.js';
import { rebaseExternalReference } from '../place/external-links.js';
import type { SourceReader } from '../source-reader.js';
import { ResourceIds } from './resource-ids.js';
import { translateBoolean } from '../plan/translate-dialect.js';

export interface CompoundOptions {
  /** The key under which a resource is embedded. */
  getDefinitionKey(id: string): string;
  explicitDialects: boolean;
  flatten: boolean;
  used: ReadonlySet<object | string> | undefined;
}

/** Keywords whose value is never an object. A file that has an object there is a map of named schemas, not a schema. */
const NON_OBJECT_KEYWORDS = ['type', 'title', 'description', 'format', 'pattern', 'required', '$id', 'id'];

/**
 * An include is a `$ref` outside a schema, which is replaced by its target. Includes are copied recursively, so they
 * are limited here. Beyond the limits, the caller bundles without ids, which has no such limits.
 */
const MAX_INCLUDE_DEPTH = 3;
const MAX_INCLUDES = 10_000;

function isEmbeddable({ root, dialect }: DocumentIndex): boolean {
  if (dialect.family !== 'schema' || !(isObject(root.value) || typeof root.value === 'boolean')) return false;
  return !NON_OBJECT_KEYWORDS.map((key) => getObjectOrEmpty(root).get(key)).some(
    (value) => isObject(value) && !value.has('$ref'),
  );
}

/** Whether the target lies under a keyword that is ignored because the file's root has a `$ref` (before 2019-09). */
function isHiddenByRootReference(target: TypedNode): boolean {
  const { root } = target.resource.index;
  return ignoresSiblings(root) && root.type.dialect.constraints.has(getTokens(target)[0] ?? '');
}

export class CompoundBuilder {
  /** The first reference whose target cannot be embedded. If there is one, no compound document can be built. */
  unembeddable: Reference | undefined;
  private readonly indexes = new Set<DocumentIndex>();
  private readonly copies = new Map<Resource, MutableObject>();
  /** The resources that become entries of the root's definitions. */
  private readonly embedded: Resource[] = [];
  private readonly references: { reference: Reference; found: Found; owner: MutableObject; base: Resource }[] = [];
  /** The objects that replace flattened resources. Each gets a `$ref` once the ids are assigned. */
  private readonly placeholders = new Map<Json, { owner: MutableObject; resource: Resource }>();
  private readonly usedUris = new Map<Resource, string[]>();
  /** The targets of the includes that are being copied right now. */
  private readonly including = new Set<Json>();
  private includeCount = 0;

  /** Copies every document that the entry reaches. Check `unembeddable` before calling `build`. */
  static read(entry: TypedNode, reader: SourceReader, options: CompoundOptions): CompoundBuilder {
    const compound = new CompoundBuilder(entry, reader, options);
    compound.copyDocuments();
    return compound;
  }

  private constructor(
    private readonly entry: TypedNode,
    private readonly reader: SourceReader,
    private readonly options: CompoundOptions,
  ) {}

  private copyDocuments(): void {
    const { entry, reader } = this;
    this.indexes.add(entry.resource.index);
    // Copying a document adds those that it refers to, so this loop reaches them too.
    for (const { root } of this.indexes) {
      reader.recordIncluded(root);
      if (root.value !== entry.value || root.resource !== entry.resource) this.embedded.push(root.resource);
      const copy = this.copyValue(root, root.resource);
      if (typeof copy === 'boolean') this.copies.set(root.resource, translateBoolean(copy));
    }
  }

  build(): Json {
    const rootResource = this.entry.resource;
    const root = this.copies.get(rootResource);
    if (!root || !isObject(this.entry.value)) return this.entry.value;
    const resources = [...this.copies.keys()].sort(
      (a, b) => Number(a.index !== rootResource.index) - Number(b.index !== rootResource.index),
    );
    const ids = new ResourceIds(this.usedUris);
    // If two resources have the same id, the first keeps it. So the entry's resources go first.
    for (const resource of [rootResource, ...resources]) ids.getOrAssign(resource);
    for (const { reference, found, owner, base } of this.references)
      owner.set(reference.key, this.rewriteReference(reference, found, base, ids));
    for (const { owner, resource } of this.placeholders.values()) owner.set('$ref', ids.getOrAssign(resource));
    const moved = new Set(this.embedded);
    for (const [resource, copy] of this.copies) {
      this.writeDialect(resource, copy, moved.has(resource));
      if (this.copies.size > 1) this.writeId(resource, copy, ids, moved.has(resource));
    }
    if (moved.size === 0) return root;

    const { dialect } = this.entry.type;
    wrapRootReference(root, dialect);
    const existing = root.get(dialect.rules.definitions);
    const definitions = new Map(isObject(existing) ? existing : []);
    root.set(dialect.rules.definitions, definitions);
    for (const resource of this.embedded.sort((a, b) => compareStrings(ids.getOrAssign(a), ids.getOrAssign(b)))) {
      const copy = this.copies.get(resource) ?? createObject();
      wrapRootReference(copy, resource.root.type.dialect);
      let key = this.options.getDefinitionKey(ids.getOrAssign(resource));
      while (definitions.has(key)) key += '_';
      definitions.set(key, copy);
    }
    return root;
  }

  /** `outerBase` is the resource around the copy. For included content, that differs from the node's own resource. */
  private copyValue(node: TypedNode, outerBase: Resource): Json {
    const { value, type, resource } = node;
    if (!isContainer(value) || type.kind === 'data') return value;
    const startsResource = resource.root.value === value && this.including.size === 0;
    const base = startsResource ? resource : outerBase;
    const copy = mapMembers(value, (item, key) => (isContainer(item) ? this.copyMember(node, key, item, base) : item));
    if (!isObject(copy)) return copy;
    if (isDefinitionMap(node)) for (const [key, item] of copy) if (this.isDropped(node, key, item)) copy.delete(key);
    if (startsResource) this.copies.set(resource, copy);
    // The draft ignores an id beside `$ref`. Several validators do not, and would resolve against it.
    else if (type.kind === 'schema' && ignoresSiblings(node)) copy.delete(type.dialect.rules.idKeyword ?? '$id');
    for (const reference of this.reader.readReferences(node)) {
      const included = this.followReference(reference, copy, base);
      if (included !== undefined) return combineObjects(copy, included, type, false);
    }
    if (!startsResource || !this.isFlattened(node)) return copy;
    this.embedded.push(resource);
    const placeholder = createObject();
    this.placeholders.set(placeholder, { owner: placeholder, resource });
    return placeholder;
  }

  private copyMember(parent: TypedNode, key: string, value: Json, base: Resource): Json {
    const node = this.reader.readChild(parent, key, value);
    return this.isPruned(node) ? null : this.copyValue(node, base);
  }

  private isPruned(node: TypedNode): boolean {
    const { used } = this.options;
    return (
      used !== undefined && node.parent !== undefined && isDefinitionMap(node.parent) && !used.has(getIdentity(node))
    );
  }

  /** Whether a definition is left out, because it is pruned or because flattening has moved it. */
  private isDropped(definitions: TypedNode, key: string, copy: Json): boolean {
    const node = this.reader.readChild(definitions, key, getObjectOrEmpty(definitions).get(key) ?? null);
    return key !== '$ref' && (this.isPruned(node) || this.placeholders.has(copy));
  }

  private isFlattened({ parent }: TypedNode): boolean {
    return (
      this.options.flatten &&
      parent !== undefined &&
      !(isDefinitionMap(parent) && parent.parent?.value === this.entry.value)
    );
  }

  /**
   * Records a reference for `build` to rewrite, and queues its target's document. For an include, returns the content
   * that replaces the reference instead.
   */
  private followReference(reference: Reference, owner: MutableObject, base: Resource): Json | undefined {
    const { outcome, kind } = reference;
    if (outcome.status === 'external' && !(reference.owner.resource === base && hasScheme(base.id ?? ''))) {
      owner.set(reference.key, rebaseExternalReference(reference, outcome.uri, this.reader.context));
    }
    if (outcome.status !== 'found') return undefined;
    if (isMergePlaceholder(reference.owner.value)) this.unembeddable ??= reference;
    const { target } = outcome;
    const { index } = target.resource;
    const isSchemaFile = index.declaresDialect || index.root.resource.id !== undefined || index === base.index;
    if (
      kind === 'ref' &&
      reference.owner.type.kind !== 'schema' &&
      !(reference.owner.type.kind === 'unknown' && isSchemaFile && isObject(target.value))
    ) {
      return this.include(reference, target, base);
    }
    if (
      !isEmbeddable(index) ||
      reference.outcome.viaFiles ||
      isHiddenByRootReference(target) ||
      isTypedInsideData(target)
    )
      this.unembeddable ??= reference;
    else this.indexes.add(index);
    append(this.usedUris, outcome.resource, outcome.uri);
    this.references.push({ reference, found: outcome, owner, base });
    return undefined;
  }

  private include(reference: Reference, target: TypedNode, base: Resource): Json {
    this.includeCount += 1;
    const exceedsLimits = this.including.size >= MAX_INCLUDE_DEPTH || this.includeCount > MAX_INCLUDES;
    if (reference.owner.type.kind === 'collection' || exceedsLimits || this.including.has(target.value))
      this.unembeddable ??= reference;
    if (this.unembeddable) return null;
    this.reader.recordIncluded(target);
    this.including.add(target.value);
    const content = this.copyValue(target, base);
    this.including.delete(target.value);
    return content;
  }

  /** Returns the reference as written, or rewritten if it would no longer lead to its target. */
  private rewriteReference(
    reference: Reference,
    { resource, target }: Found,
    base: Resource,
    ids: ResourceIds,
  ): string {
    const text = getReferenceText(reference);
    const [uriPart, fragment] = splitFragment(text);
    const isPointer = fragment === '' || fragment.startsWith('/');
    const hasAnchor = ['$anchor', '$dynamicAnchor'].some(
      (keyword) => getStringMember(target.value, keyword) !== undefined,
    );
    // The fragment must be replaced if flattening moved the target, a mapping has a bare name, or the target has no
    // anchor keyword that its dialect knows.
    const needsNewFragment = isPointer
      ? (this.options.flatten && target.resource !== resource) ||
        (reference.kind === 'mapping' && /^[\w-]+$/.test(text))
      : target.type.dialect.rules.hasAnchorKeyword && !hasAnchor;
    const targetResource = needsNewFragment ? target.resource : resource;
    if (!needsNewFragment && resolveUri(uriPart, ids.getOrAssign(base)) === ids.getOrAssign(targetResource))
      return text;
    const tokens = getTokens(target, targetResource.root);
    const pointer = tokens.length > 0 ? toPointerFragment(tokens) : '';
    const suffix = needsNewFragment ? pointer : text.slice(uriPart.length);
    const prefix = targetResource === base ? '' : ids.getOrAssign(targetResource);
    return prefix + suffix || '#';
  }

  private writeDialect(resource: Resource, copy: MutableObject, isMoved: boolean): void {
    const { dialect } = resource.root.type;
    const entryResource = this.entry.resource;
    const differsFromEntry =
      dialect !== this.entry.type.dialect ||
      (resource.metaSchema ?? entryResource.metaSchema) !== entryResource.metaSchema;
    const uri = resource.metaSchema ?? dialect.uri;
    if (!copy.has('$schema') && uri !== undefined && (this.options.explicitDialects || (isMoved && differsFromEntry)))
      prepend(copy, '$schema', uri);
  }

  private writeId(resource: Resource, copy: MutableObject, ids: ResourceIds, isMoved: boolean): void {
    const keyword = resource.root.type.dialect.rules.idKeyword ?? '$id';
    const [uriPart, fragment] = splitFragment(getStringMember(copy, keyword) ?? '');
    const outerResource = isMoved ? undefined : resource.root.parent?.resource;
    if (
      uriPart !== '' &&
      resolveUri(uriPart, outerResource ? ids.getOrAssign(outerResource) : '') === ids.getOrAssign(resource)
    )
      return;
    const id = ids.getOrAssign(resource) + (fragment && !fragment.startsWith('/') ? `#${fragment}` : '');
    if (copy.has(keyword)) copy.set(keyword, id);
    else prepend(copy, keyword, id);
  }
}

/** Adds a member at the top, though after a leading `$schema`. */
function prepend(object: MutableObject, key: string, value: Json): void {
  const entries = [...object];
  entries.splice(entries[0]?.[0] === '$schema' ? 1 : 0, 0, [key, value]);
  object.clear();
  for (const [name, item] of entries) object.set(name, item);
}
