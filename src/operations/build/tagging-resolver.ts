// A model reads no discriminators, so this resolver spells them out in plain JSON Schema. It leads a reference to `Pet`
// to `anyOf: [Cat, Dog]` instead, and one to `Cat` to `{ allOf: [Cat], properties: { kind: { enum: [cat] } } }`. The
// emitter and the verifier then work as they always do.
import { getOrInsert } from '../../base/collections.js';
import { getDialect } from '../../dialects/index.js';
import { createObject, getMember, type Json, type JsonObject, type MutableObject } from '../../document/value.js';
import { collectKeyword, findAllowedTypes } from '../../llm/profiles/conjuncts.js';
import { DiscriminatorReader, type Choice, type Discriminator, type Tag } from '../../llm/profiles/discriminators.js';
import { toLocatedValues } from '../../llm/profiles/source-schemas.js';
import { formatNode } from '../../resolve/describe.js';
import { getImpliedName, Resolver } from '../../resolve/resolver.js';
import type { Reference } from '../../resolve/reference.js';
import { createChild, findNodeAt, getDocument, isDefinitionMap, type TypedNode } from '../../resolve/typed-node.js';
import { createDetachedNode } from '../../workspace/entry.js';

/** The annotations that a union of subtypes takes over from the schema that it replaces. */
const INHERITED_ANNOTATIONS = ['title', 'description', 'readOnly', 'writeOnly', 'deprecated'];

/** Returns the schema that has this one in its `allOf`, at any depth, or else the schema itself. */
function findOutermost(schema: TypedNode): TypedNode {
  const { parent } = schema;
  return parent?.key === 'allOf' && parent.parent ? findOutermost(parent.parent) : schema;
}

/** True for a schema that is written where it is used. Any other may be a subtype, or an alias. */
function isAnonymous({ parent, key, value }: TypedNode): boolean {
  if (!parent || isDefinitionMap(parent)) return false;
  return key === 'schema' || createChild(parent, key, value).type.kind === 'schema';
}

function getName(schema: TypedNode): string {
  return schema.parent ? schema.key : getImpliedName(getDocument(schema).path);
}

function describeTag({ values, otherThan }: Tag): JsonObject | undefined {
  if (otherThan?.length) return createObject(['not', createObject(['enum', otherThan])]);
  return values && createObject(['enum', values]);
}

export class TaggingResolver extends Resolver {
  /** The discriminators that references have led to. The caller may clear it between artifacts. */
  readonly encountered = new Set<Discriminator>();
  private readonly reader: DiscriminatorReader;
  /** The targets of the references in the schemas that are made here, by their owners. */
  private readonly madeTargets = new Map<Json, TypedNode>();
  private readonly taggedAlternatives = new Map<Json, TypedNode>();
  private readonly expansions = new Map<Json, TypedNode>();

  /** `root` is the document whose components give schemas their names. */
  constructor(
    readonly plain: Resolver,
    root: TypedNode,
  ) {
    super(plain.registry);
    this.reader = new DiscriminatorReader(root, plain.scopeToEntries([root]));
  }

  override scopeToEntries(): Resolver {
    return this;
  }

  override resolveReferencesAt(owner: TypedNode): readonly Reference[] {
    const target = this.madeTargets.get(owner.value);
    if (!target) return this.plain.resolveReferencesAt(owner).map((reference) => this.redirect(reference));
    const outcome = { status: 'found', target, uri: '', resource: target.resource } as const;
    return [{ owner, key: '$ref', kind: 'ref', text: formatNode(target), outcome }];
  }

  /** Returns the schema of all that can be sent where `used` is expected: `used` itself, unless it has subtypes or a tag. */
  expand(used: TypedNode): TypedNode {
    const inherited = this.reader.listInherited(used);
    if (inherited.length === 0 || !this.noteEncounter(inherited)) return used;
    return getOrInsert(this.expansions, used.value, () => {
      const choices = this.reader.listChoices(used);
      const [first] = choices;
      if (!first) return used;
      const isOnlyItself = choices.length === 1 && this.reader.schemas.isSame(used, first.schema);
      return isOnlyItself ? this.addTags(used, first.tags) : this.createUnion(used, choices);
    });
  }

  private redirect(reference: Reference): Reference {
    const { owner, kind, outcome } = reference;
    if (kind !== 'ref' || owner.type.kind !== 'schema' || outcome.status !== 'found') return reference;
    const target = this.findReplacement(owner, outcome.target);
    return target === outcome.target ? reference : { ...reference, outcome: { ...outcome, target } };
  }

  private findReplacement(owner: TypedNode, target: TypedNode): TypedNode {
    const union = /^(?:oneOf|anyOf)$/.test(owner.parent?.key ?? '') ? owner.parent?.parent : undefined;
    const discriminator = union && this.reader.findOwn(union);
    if (discriminator) return this.tagAlternative(discriminator, owner, target);
    // An anonymous target is expanded at its own references.
    if (isAnonymous(target) && !this.reader.findOwn(target)) return target;
    return this.isExtension(owner, target) ? target : this.expand(target);
  }

  /** True if the reference defines a subtype of its target, or an alias, instead of asking for a value of it. */
  private isExtension(owner: TypedNode, target: TypedNode): boolean {
    const outermost = findOutermost(owner);
    if (!isAnonymous(outermost)) return true;
    const { schemas } = this.reader;
    return this.reader
      .listInherited(target)
      .some(
        ({ propertyName }) =>
          schemas.listPropertySchemas(outermost, propertyName).length >
          schemas.listPropertySchemas(target, propertyName).length,
      );
  }

  private tagAlternative(discriminator: Discriminator, owner: TypedNode, target: TypedNode): TypedNode {
    if (!this.noteEncounter([discriminator])) return target;
    const inherited = this.reader.listInherited(target);
    const isSelectedTwice = inherited.some(({ propertyName }) => propertyName === discriminator.propertyName);
    const schema = isSelectedTwice ? target : this.expand(target);
    return getOrInsert(this.taggedAlternatives, owner.value, () =>
      this.addTags(schema, [this.reader.findAlternativeTag(discriminator, target)]),
    );
  }

  /** Records the discriminators, and returns whether they can be spelled out. */
  private noteEncounter(discriminators: readonly Discriminator[]): boolean {
    for (const discriminator of discriminators) this.encountered.add(discriminator);
    return discriminators.every(({ isReadable }) => isReadable);
  }

  private addTags(schema: TypedNode, tags: readonly Tag[]): TypedNode {
    if (tags.every((tag) => this.reader.isImplied(schema, tag))) return schema;
    return this.createNode(`Tagged${getName(schema)}`, this.createTagged([schema], tags));
  }

  private createTagged(schemas: readonly TypedNode[], tags: readonly Tag[]): JsonObject {
    const tagged = createObject(['allOf', schemas.map((schema) => this.createReference(schema))]);
    const properties: MutableObject = new Map();
    for (const tag of tags) {
      const description = describeTag(tag);
      if (description) properties.set(tag.propertyName, description);
    }
    if (properties.size > 0) tagged.set('properties', properties);
    const required = tags.filter(({ otherThan }) => !otherThan).map(({ propertyName }) => propertyName);
    return required.length > 0 ? tagged.set('required', required) : tagged;
  }

  private createUnion(used: TypedNode, choices: readonly Choice[]): TypedNode {
    const { schemas } = this.reader;
    const conjuncts = toLocatedValues(schemas.listConjuncts(used));
    const union: MutableObject = new Map();
    for (const key of INHERITED_ANNOTATIONS) {
      const [annotation] = collectKeyword(conjuncts, key);
      if (annotation) union.set(key, annotation.value);
    }
    const base = schemas.followAliases(used);
    const alternatives = choices.map(({ schema, tags }) => {
      // A mapping may name a schema that does not extend the base. The base applies all the same.
      const lacksBase = this.reader.findOwn(base) && !schemas.includes(schema, base);
      return this.createTagged(lacksBase ? [schema, base] : [schema], tags);
    });
    const allowsNull = getMember(base.value, 'nullable') === true || findAllowedTypes(conjuncts)?.includes('null');
    if (allowsNull) alternatives.push(createObject(['type', 'null']));
    return this.createNode(`Any${getName(used)}`, union.set('anyOf', alternatives));
  }

  private createReference(target: TypedNode): JsonObject {
    const owner = createObject(['$ref', formatNode(target)]);
    this.madeTargets.set(owner, target);
    return owner;
  }

  /** Puts a schema into a document of its own. If it turns out to be recursive, its definition gets this name. */
  private createNode(name: string, schema: JsonObject): TypedNode {
    const document = createObject(['$defs', createObject([name, schema])]);
    const root = createDetachedNode(this.plain, this.registry.store.rootUri, getDialect('2020-12'), document);
    return findNodeAt(root, ['$defs', name]) ?? root;
  }
}
