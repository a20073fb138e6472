// A discriminator knows its alternatives and its heirs by their names. An artifact that takes a name away, by inlining
// or by renaming, must spell it out as a mapping.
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
        const authored = findComponentName(node) ?? this.getNameLookup()(node);
        return [
          {
            node,
            name: authored ?? getImpliedName(getReferenceText(reference)),
            isComponentName: authored !== undefined,
          },
        ];
      });
  }

  /** Those that the entry names, and then those that stand beside the schema in its own file. */
  listSubtypes(schema: TypedNode): { inEntry: DiscriminatorTarget[]; beside: DiscriminatorTarget[] } {
    const among = (holder: TypedNode, find: () => Map<Json, TypedNode[]>): DiscriminatorTarget[] =>
      (getOrInsert(this.subtypeCache, holder.value, find).get(schema.value) ?? []).map((node) => ({
        node,
        name: node.key,
        isComponentName: true,
      }));
    const inEntry = among(this.entry, () => collectApiSubtypes(this.entry, this.resolver));
    const { root } = schema.resource.index;
    const { parent } = schema;
    if (getDocument(root) === getDocument(this.entry)) return { inEntry, beside: [] };
    const isModel =
      parent !== undefined && !isApiRoot(root) && (isDefinitionMap(parent) || parent.type.kind === 'unknown');
    const models = (holder: TypedNode): TypedNode[] =>
      listChildren(holder).map((each) => (each.type.kind === 'schema' ? each : toRefinedType(each, schema.type)));
    const beside = isModel
      ? among(parent, () => collectSubtypes(models(parent), this.resolver))
      : among(root, () => collectApiSubtypes(root, this.resolver));
    const taken = new Set(inEntry.map(({ name }) => name));
    return { inEntry, beside: beside.filter(({ name }) => !taken.has(name)) };
  }

  /** Whether the schema's own mapping already has this name, or this target. */
  createIsMapped(schema: TypedNode): (selectable: DiscriminatorTarget) => boolean {
    const discriminator = findChild(schema, 'discriminator');
    const written = discriminator && findChild(dereferenceNode(discriminator, this.resolver), 'mapping');
    const entries = (written ? [...new Set([written, dereferenceNode(written, this.resolver)])] : []).flatMap(
      (mapping) => this.resolver.resolveReferencesAt(mapping),
    );
    const [names, targets] = [
      new Set(entries.map(({ key }) => key)),
      new Set(entries.map((each) => getTarget(each)?.value)),
    ];
    return ({ name, node }) => names.has(name) || targets.has(node.value);
  }
}

/**
 * Returns the discriminator object of `copy`, so that mappings can be added to it. The template writer has copied it and
 * its mapping already, unless the config lists `discriminator` under `dataKeywords`: then they are copied here.
 */
export function makeDiscriminatorMutable(schema: TypedNode, copy: MutableObject): MutableObject | undefined {
  const discriminator = copy.get('discriminator');
  if (!isObject(discriminator)) return undefined;
  if (discriminator !== getMember(schema.value, 'discriminator')) return discriminator as MutableObject;
  const [own, mapping] = [new Map(discriminator), discriminator.get('mapping')];
  if (isObject(mapping)) own.set('mapping', new Map(mapping));
  copy.set('discriminator', own);
  return own;
}

export function addExplicitMappings({ implicitMappings, root }: Plan, layout: Layout, inlining: boolean): void {
  const definitions = new Set(layout.definitions.map(({ copy }) => copy));
  const section = root.node.type.dialect.schema.section ?? [];
  for (const { discriminator, name, to, isComponentName, isSubtype } of implicitMappings) {
    const address = layout.getOutputPath(to);
    const keepsName = formatPointer(address) === formatPointer([...section, name]);
    // An inlined alternative has no name at the place where it stands, so it needs a mapping in any case.
    if ((isSubtype || !inlining) && (keepsName || (!isComponentName && !definitions.has(to)))) continue;
    const given = discriminator.get('mapping');
    // The mapping is changed in place, because the plan's links still have to fill in its other values.
    const mapping = isObject(given) ? (given as MutableObject) : createObject();
    if (!mapping.has(name)) discriminator.set('mapping', mapping.set(name, toPointerFragment(address)));
  }
}

/** Rewrites the discriminator of `schema` in the other form. Returns false if that cannot say the same. */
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
