// A discriminator selects schemas by name: its `oneOf` or `anyOf` alternatives, and its subtypes, which extend it
// through `allOf`. If inlining or renaming takes a name away, the artifact gets a `mapping` entry for it: when `Cat`
// becomes `pets_Cat`, `Cat: '#/components/schemas/pets_Cat'`.
import { once, getOrInsert } from '../../base/collections.js';
import { formatPointer, toPointerFragment } from '../../uri/json-pointer.js';
import {
  isObject,
  getMember,
  createObject,
  getStringMember,
  type Json,
  type MutableObject,
} from '../../document/value.js';
import { dereferenceNode, collectSubtypes, collectApiSubtypes } from '../../resolve/named-uses.js';
import { getTarget, getReferenceText } from '../../resolve/reference.js';
import { getImpliedName, Resolver } from '../../resolve/resolver.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import {
  listChildren,
  getDocument,
  isApiRoot,
  isDefinitionMap,
  findChild,
  toRefinedType,
} from '../../resolve/typed-node.js';
import type { Plan } from '../plan/types.js';
import { Layout } from '../place/layout.js';
import { createNameLookup, findComponentName } from '../place/naming.js';

export interface DiscriminatorTarget {
  name: string;
  node: TypedNode;
  isComponentName: boolean;
}

/** Finds what the discriminators below one entry select by name. */
export class DiscriminatorTargets {
  private readonly subtypeCache = new Map<Json, Map<Json, TypedNode[]>>();
  private readonly getNameLookup = once(() =>
    createNameLookup(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver),
  );

  constructor(
    private readonly entry: TypedNode,
    private readonly resolver: Resolver,
  ) {}

  listAlternatives(schema: TypedNode): DiscriminatorTarget[] {
    return ['oneOf', 'anyOf']
      .flatMap((keyword) => listChildren(findChild(schema, keyword)))
      .flatMap((alternative) => {
        const reference = this.resolver.resolveReferencesAt(alternative).find(({ kind }) => kind === 'ref');
        const node = reference && getTarget(reference);
        if (!reference || !node) return [];
        const givenName = findComponentName(node) ?? this.getNameLookup()(node);
        return [
          {
            node,
            name: givenName ?? getImpliedName(getReferenceText(reference)),
            isComponentName: givenName !== undefined,
          },
        ];
      });
  }

  /**
   * Lists the subtypes of a schema: those that the entry names, and those with other names in the schema's own file.
   */
  listSubtypes(schema: TypedNode): { inEntry: DiscriminatorTarget[]; inOwnFile: DiscriminatorTarget[] } {
    const findSubtypesIn = (container: TypedNode, find: () => Map<Json, TypedNode[]>): DiscriminatorTarget[] =>
      (getOrInsert(this.subtypeCache, container.value, find).get(schema.value) ?? []).map((node) => ({
        node,
        name: node.key,
        isComponentName: true,
      }));
    const inEntry = findSubtypesIn(this.entry, () => collectApiSubtypes(this.entry, this.resolver));
    const { root } = schema.resource.index;
    const { parent } = schema;
    if (getDocument(root) === getDocument(this.entry)) return { inEntry, inOwnFile: [] };
    const isInSchemaMap =
      parent !== undefined && !isApiRoot(root) && (isDefinitionMap(parent) || parent.type.kind === 'unknown');
    const listAsSchemas = (container: TypedNode): TypedNode[] =>
      listChildren(container).map((child) =>
        child.type.kind === 'schema' ? child : toRefinedType(child, schema.type),
      );
    const inOwnFile = isInSchemaMap
      ? findSubtypesIn(parent, () => collectSubtypes(listAsSchemas(parent), this.resolver))
      : findSubtypesIn(root, () => collectApiSubtypes(root, this.resolver));
    const taken = new Set(inEntry.map(({ name }) => name));
    return { inEntry, inOwnFile: inOwnFile.filter(({ name }) => !taken.has(name)) };
  }

  /** Returns a test for whether the schema's `mapping` already has a target's name or its schema. */
  createIsMapped(schema: TypedNode): (target: DiscriminatorTarget) => boolean {
    const discriminator = findChild(schema, 'discriminator');
    const mappingNode = discriminator && findChild(dereferenceNode(discriminator, this.resolver), 'mapping');
    const entries = (
      mappingNode ? [...new Set([mappingNode, dereferenceNode(mappingNode, this.resolver)])] : []
    ).flatMap((mapping) => this.resolver.resolveReferencesAt(mapping));
    const [names, targets] = [
      new Set(entries.map(({ key }) => key)),
      new Set(entries.map((reference) => getTarget(reference)?.value)),
    ];
    return ({ name, node }) => names.has(name) || targets.has(node.value);
  }
}

/**
 * Returns the discriminator object of `output`, so that mappings can be added to it. The template writer has copied it
 * and its mapping already, unless the config lists `discriminator` under `dataKeywords`: then they are copied here.
 */
export function makeDiscriminatorMutable(schema: TypedNode, output: MutableObject): MutableObject | undefined {
  const discriminator = output.get('discriminator');
  if (!isObject(discriminator)) return undefined;
  if (discriminator !== getMember(schema.value, 'discriminator')) return discriminator as MutableObject;
  const [mutable, mapping] = [new Map(discriminator), discriminator.get('mapping')];
  if (isObject(mapping)) mutable.set('mapping', new Map(mapping));
  output.set('discriminator', mutable);
  return mutable;
}

/** Adds a `mapping` entry for each schema that its name would no longer select. */
export function addExplicitMappings({ implicitMappings, root }: Plan, layout: Layout, inlining: boolean): void {
  const definitions = new Set(layout.definitions.map(({ copy }) => copy));
  const section = root.node.type.dialect.schema.section ?? [];
  for (const { discriminator, name, to, isComponentName, isSubtype } of implicitMappings) {
    const outputPath = layout.getOutputPath(to);
    const keepsName = formatPointer(outputPath) === formatPointer([...section, name]);
    // An inlined alternative has no `$ref` to take a name from, so it always needs a mapping.
    if ((isSubtype || !inlining) && (keepsName || (!isComponentName && !definitions.has(to)))) continue;
    const existing = discriminator.get('mapping');
    // The mapping is changed in place, because the plan's links still have to fill in its other values.
    const mapping = isObject(existing) ? (existing as MutableObject) : createObject();
    if (!mapping.has(name)) discriminator.set('mapping', mapping.set(name, toPointerFragment(outputPath)));
  }
}

/**
 * Converts between `discriminator: kind` and `discriminator: { propertyName: kind }`, in place. Returns false if the
 * object has more than `propertyName`, such as a mapping, which the string cannot express.
 */
export function convertDiscriminator(schema: MutableObject, form: 'name' | 'object'): boolean {
  const discriminator = schema.get('discriminator');
  if (form === 'object' && typeof discriminator === 'string')
    schema.set('discriminator', createObject(['propertyName', discriminator]));
  if (form === 'object' || !isObject(discriminator)) return true;
  const name = getStringMember(discriminator, 'propertyName');
  if (name === undefined || discriminator.size > 1) return false;
  schema.set('discriminator', name);
  return true;
}
