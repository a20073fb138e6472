// Reads what a discriminator lets a sender choose from: the schemas, and the values that select each of them.
import { getOrInsert, groupBy } from '../../base/collections.js';
import { getMember, getStringMember, type Json } from '../../document/value.js';
import { DiscriminatorTargets } from '../../emit/openapi/discriminators.js';
import { createNameLookup, findComponentName } from '../../emit/place/naming.js';
import { dereferenceNode } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { findChild, type TypedNode } from '../../resolve/typed-node.js';
import { findAllowedTypes, findAllowedValues, coversType, getJsonType } from './conjuncts.js';
import { SourceSchemas, toLocatedValues } from './source-schemas.js';

export interface Discriminator {
  /** The schema that has the keyword. */
  schema: TypedNode;
  propertyName: string;
  mapping: Map<string, TypedNode>;
  /** The target of `defaultMapping`. */
  fallback: TypedNode | undefined;
  /** False if the mapping has a target that cannot be read, so that nobody can tell what the values select. */
  isReadable: boolean;
}

/** What a discriminating property must hold to select a schema. */
export interface Tag {
  propertyName: string;
  /** Unset if any value that the schema allows will do. */
  values?: Json[] | undefined;
  /** Set for the target of `defaultMapping`, which is selected by no value or by any value but these. */
  otherThan?: string[];
}

export interface Choice {
  schema: TypedNode;
  tags: Tag[];
}

/** OpenAPI 2.0 has no mapping, so its code generators let a subtype state its value under one of these keys. */
const VALUE_EXTENSIONS = ['x-discriminator-value', 'x-ms-discriminator-value'];

function hasAlternatives({ value }: TypedNode): boolean {
  return getMember(value, 'oneOf') !== undefined || getMember(value, 'anyOf') !== undefined;
}

/** Converts the key of a mapping, which is always a string, to the type that the property has. */
function toPropertyValue(text: string, types: readonly string[] = ['string']): Json {
  const candidates = [text, ...[true, false, Number(text)].filter((value) => String(value) === text)];
  return candidates.find((value) => coversType(types, getJsonType(value))) ?? text;
}

export class DiscriminatorReader {
  readonly schemas: SourceSchemas;
  private readonly targets: DiscriminatorTargets;
  private readonly discriminators = new Map<Json, Discriminator | undefined>();

  /** `root` is the document whose components give schemas their names. */
  constructor(
    private readonly root: TypedNode,
    private readonly resolver: Resolver,
  ) {
    this.schemas = new SourceSchemas(resolver);
    this.targets = new DiscriminatorTargets(root, resolver);
  }

  findOwn(schema: TypedNode): Discriminator | undefined {
    if (getMember(schema.value, 'discriminator') === undefined) return undefined;
    return getOrInsert(this.discriminators, schema.value, () => this.read(schema));
  }

  /** Lists the discriminators that select among subtypes, of the schema and of those it extends, nearest first. */
  listInherited(schema: TypedNode): Discriminator[] {
    return this.schemas
      .listConjuncts(schema)
      .flatMap((conjunct) => (hasAlternatives(conjunct) ? [] : (this.findOwn(conjunct) ?? [])));
  }

  /** Returns the tag that selects an alternative of the `oneOf` or `anyOf` beside `discriminator`. */
  findAlternativeTag(discriminator: Discriminator, alternative: TypedNode): Tag {
    const { propertyName } = discriminator;
    const inherited = this.listInherited(alternative).filter((other) => other.propertyName === propertyName);
    // A union within the union, on the same property, is selected by the values of its own alternatives.
    const isNestedUnion = this.schemas.listConjuncts(alternative).some((conjunct) => {
      return hasAlternatives(conjunct) && this.findOwn(conjunct)?.propertyName === propertyName;
    });
    const listed = this.targets.listAlternatives(discriminator.schema);
    const name = isNestedUnion ? undefined : listed.find(({ node }) => node.value === alternative.value)?.name;
    const applicable = this.isMapped([discriminator], alternative) ? [discriminator] : [discriminator, ...inherited];
    const tag = this.createTag(applicable, alternative, name);
    return tag.values?.length === 0 ? { propertyName } : tag;
  }

  /** Lists what can be sent where `used` is expected: the schema itself and its subtypes. Empty if nothing is known. */
  listChoices(used: TypedNode): Choice[] {
    const expected = this.skipWrappers(used);
    const inherited = this.listInherited(expected);
    const candidates = new Map([[expected.value, expected]]);
    for (const { schema: base, mapping, fallback } of inherited) {
      const mapped = [...mapping.values(), ...(fallback ? [fallback] : [])];
      for (const node of [...mapped, ...this.listSubtypes(base).map((subtype) => subtype.node)]) {
        const candidate = this.schemas.followAliases(node);
        if (base.value === expected.value || this.schemas.includes(candidate, expected))
          candidates.set(candidate.value, candidate);
      }
    }
    const isBaseWithoutSubtypes = candidates.size === 1 && this.findOwn(expected)?.mapping.size === 0;
    if (inherited.length === 0 || isBaseWithoutSubtypes) return [];
    return [...candidates.values()].flatMap((schema) => {
      const tags = this.listTags(schema, inherited);
      return tags.some(({ values }) => values?.length === 0) ? [] : [{ schema, tags }];
    });
  }

  /** Whether the schema demands a tag by its own keywords, so that stating the tag would add nothing. */
  isImplied(schema: TypedNode, { propertyName, values, otherThan }: Tag): boolean {
    if (otherThan || !this.schemas.requires(schema, propertyName)) return false;
    const allowed = findAllowedValues(toLocatedValues(this.schemas.listPropertySchemas(schema, propertyName)));
    return values === undefined || allowed?.length === values.length;
  }

  private read(schema: TypedNode): Discriminator | undefined {
    const written = findChild(schema, 'discriminator');
    const node = written && dereferenceNode(written, this.resolver);
    const propertyName = typeof node?.value === 'string' ? node.value : getStringMember(node?.value, 'propertyName');
    if (!node || propertyName === undefined) return undefined;
    const listReferences = (owner: TypedNode | undefined) =>
      (owner ? this.resolver.resolveReferencesAt(owner) : []).filter(({ kind }) => kind === 'mapping');
    const mappingNode = findChild(node, 'mapping');
    const entries = listReferences(mappingNode && dereferenceNode(mappingNode, this.resolver));
    const [fallback] = listReferences(node);
    const mapping = new Map<string, TypedNode>();
    for (const entry of entries) {
      const target = getTarget(entry);
      if (target) mapping.set(entry.key, target);
    }
    const isReadable = [...entries, ...listReferences(node)].every(getTarget);
    return { schema, propertyName, mapping, fallback: fallback && getTarget(fallback), isReadable };
  }

  private listSubtypes(base: TypedNode): { name: string; node: TypedNode }[] {
    const { inEntry, inOwnFile } = this.targets.listSubtypes(base);
    return [...inEntry, ...inOwnFile];
  }

  /** Looks through aliases, and through an unmapped `allOf: [A]` that adds nothing: there it stands for any A. */
  private skipWrappers(used: TypedNode): TypedNode {
    const schema = this.schemas.followAliases(used);
    const wrapped = this.schemas.findWrapped(schema);
    const isOwnType = this.findOwn(schema) !== undefined || this.isMapped(this.listInherited(schema), schema);
    return wrapped && !isOwnType ? this.schemas.followAliases(wrapped) : schema;
  }

  private listMappedValues(discriminators: readonly Discriminator[], schema: TypedNode): string[] {
    const mapped = discriminators.flatMap(({ mapping }) =>
      [...mapping].filter(([, target]) => this.schemas.isSame(target, schema)).map(([value]) => value),
    );
    const stated = VALUE_EXTENSIONS.flatMap((key) => getStringMember(schema.value, key) ?? []);
    return [...new Set(mapped.length > 0 ? mapped : stated)];
  }

  private isMapped(discriminators: readonly Discriminator[], schema: TypedNode): boolean {
    return this.listMappedValues(discriminators, schema).length > 0;
  }

  /** Returns the name that selects a subtype or a base. A base that its own mapping leaves out counts as abstract. */
  private findSelectingName(schema: TypedNode, discriminators: readonly Discriminator[]): string | undefined {
    const subtype = discriminators
      .flatMap((discriminator) => this.listSubtypes(discriminator.schema))
      .find(({ node }) => this.schemas.isSame(node, schema));
    if (subtype || this.findOwn(schema)?.mapping.size !== 0) return subtype?.name;
    const section = this.root.type.dialect.schema.section ?? [];
    return findComponentName(schema) ?? createNameLookup(this.root, section, this.resolver)(schema);
  }

  /**
   * Returns one tag for each discriminating property. If `Husky` extends `Dog` with its `breed`, and that extends `Pet`
   * with its `kind`, then `breed` names Husky and `kind` names Dog. A tag without values means that nothing selects it.
   */
  private listTags(schema: TypedNode, ofExpected: readonly Discriminator[]): Tag[] {
    const all = new Set([...this.listInherited(schema), ...ofExpected]);
    let named = schema;
    return Array.from(groupBy(all, ({ propertyName }) => propertyName).values(), (discriminators) => {
      const selected = this.isMapped(discriminators, schema) ? schema : named;
      named = discriminators.at(-1)?.schema ?? named;
      const name = this.findSelectingName(selected, discriminators);
      const tag = this.createTag(discriminators, selected, name);
      const isUnnamed = name === undefined && !tag.otherThan && !this.isMapped(discriminators, selected);
      const isBase = discriminators.some((discriminator) => discriminator.schema.value === selected.value);
      const isRuledOut = isBase && !this.isMapped(discriminators, selected) && !tag.values?.includes(name ?? null);
      return isUnnamed || (isRuledOut && !tag.otherThan) ? { ...tag, values: [] } : tag;
    });
  }

  /**
   * The mapping decides, and otherwise the name. If the schema's own `enum` or `const` rules those out, it has the last
   * word, less the values that select other schemas.
   */
  private createTag(discriminators: readonly Discriminator[], schema: TypedNode, name: string | undefined): Tag {
    const propertyName = discriminators[0]?.propertyName ?? '';
    const mapped = this.listMappedValues(discriminators, schema);
    const taken = discriminators.flatMap(({ mapping }) => [...mapping.keys()]).filter((key) => !mapped.includes(key));
    if (discriminators.some(({ fallback }) => fallback && this.schemas.isSame(fallback, schema)))
      return { propertyName, otherThan: taken };
    const isNameFree = name !== undefined && !taken.includes(name);
    const wanted = mapped.length === 0 && isNameFree ? [name] : mapped;
    const declarations = toLocatedValues(this.schemas.listPropertySchemas(schema, propertyName));
    const allowed = findAllowedValues(declarations)?.filter((value) => !taken.includes(String(value)));
    if (!allowed)
      return { propertyName, values: wanted.map((text) => toPropertyValue(text, findAllowedTypes(declarations))) };
    const matching = allowed.filter((value) => wanted.includes(String(value)));
    return { propertyName, values: matching.length > 0 ? matching : allowed };
  }
}
