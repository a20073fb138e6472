// A discriminator knows its alternatives and its heirs by their names. An artifact that takes a name away, by inlining
// or by renaming, must spell it out as a mapping.
import { once, remember } from '../../base/collections.js';
import { formatPointer, pointerFragment } from '../../uri/json-pointer.js';
import { isObject, member, objectOf, stringMember, type Json, type MutableObject } from '../../document/value.js';
import { dereferenced, heirsAmong, heirsByParent } from '../../resolve/named-uses.js';
import { foundTarget, textOf } from '../../resolve/reference.js';
import { impliedName, Resolver } from '../../resolve/resolver.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { childrenOf, documentOf, isApiRoot, isDefinitionMap, memberOf, withType } from '../../resolve/typed-node.js';
import type { Plan } from '../plan/types.js';
import { Layout } from '../place/layout.js';
import { authorsNames, componentName } from '../place/naming.js';

export interface Selectable {
  name: string;
  node: TypedNode;
  isAuthored: boolean;
}

/** Finds what the discriminators below one entry select by name. */
export class Selections {
  private readonly heirs = new Map<Json, Map<Json, TypedNode[]>>();
  private readonly nameInEntry = once(() =>
    authorsNames(this.entry, this.entry.type.dialect.schema.section ?? [], this.resolver),
  );

  constructor(
    private readonly entry: TypedNode,
    private readonly resolver: Resolver,
  ) {}

  alternativesOf(schema: TypedNode): Selectable[] {
    return ['oneOf', 'anyOf']
      .flatMap((keyword) => childrenOf(memberOf(schema, keyword)))
      .flatMap((alternative) => {
        const reference = this.resolver.referencesAt(alternative).find(({ kind }) => kind === 'ref');
        const node = reference && foundTarget(reference);
        if (!reference || !node) return [];
        const authored = componentName(node) ?? this.nameInEntry()(node);
        return [{ node, name: authored ?? impliedName(textOf(reference)), isAuthored: authored !== undefined }];
      });
  }

  /** Those that the entry names, and then those that stand beside the schema in its own file. */
  heirsOf(schema: TypedNode): { inEntry: Selectable[]; beside: Selectable[] } {
    const among = (holder: TypedNode, find: () => Map<Json, TypedNode[]>): Selectable[] =>
      (remember(this.heirs, holder.value, find).get(schema.value) ?? []).map((node) => ({
        node,
        name: node.key,
        isAuthored: true,
      }));
    const inEntry = among(this.entry, () => heirsByParent(this.entry, this.resolver));
    const { root } = schema.resource.index;
    const { parent } = schema;
    if (documentOf(root) === documentOf(this.entry)) return { inEntry, beside: [] };
    const isModel =
      parent !== undefined && !isApiRoot(root) && (isDefinitionMap(parent) || parent.type.kind === 'unknown');
    const models = (holder: TypedNode): TypedNode[] =>
      childrenOf(holder).map((each) => (each.type.kind === 'schema' ? each : withType(each, schema.type)));
    const beside = isModel
      ? among(parent, () => heirsAmong(models(parent), this.resolver))
      : among(root, () => heirsByParent(root, this.resolver));
    const taken = new Set(inEntry.map(({ name }) => name));
    return { inEntry, beside: beside.filter(({ name }) => !taken.has(name)) };
  }

  /** Whether the schema's own mapping already has this name, or this target. */
  isMapped(schema: TypedNode): (selectable: Selectable) => boolean {
    const discriminator = memberOf(schema, 'discriminator');
    const written = discriminator && memberOf(dereferenced(discriminator, this.resolver), 'mapping');
    const entries = (written ? [...new Set([written, dereferenced(written, this.resolver)])] : []).flatMap((mapping) =>
      this.resolver.referencesAt(mapping),
    );
    const [names, targets] = [
      new Set(entries.map(({ key }) => key)),
      new Set(entries.map((each) => foundTarget(each)?.value)),
    ];
    return ({ name, node }) => names.has(name) || targets.has(node.value);
  }
}

/**
 * Returns the discriminator object of `copy`, so that mappings can be added to it. The template writer has copied it and
 * its mapping already, unless the config lists `discriminator` under `dataKeywords`: then they are copied here.
 */
export function changeableDiscriminator(schema: TypedNode, copy: MutableObject): MutableObject | undefined {
  const discriminator = copy.get('discriminator');
  if (!isObject(discriminator)) return undefined;
  if (discriminator !== member(schema.value, 'discriminator')) return discriminator as MutableObject;
  const [own, mapping] = [new Map(discriminator), discriminator.get('mapping')];
  if (isObject(mapping)) own.set('mapping', new Map(mapping));
  copy.set('discriminator', own);
  return own;
}

export function spellOutMappings({ implied, root }: Plan, layout: Layout, inlining: boolean): void {
  const definitions = new Set(layout.definitions.map(({ fragment }) => fragment));
  const section = root.node.type.dialect.schema.section ?? [];
  for (const { discriminator, name, to, isAuthored, isHeir } of implied) {
    const address = layout.addressOf(to);
    const keepsName = formatPointer(address) === formatPointer([...section, name]);
    // An inlined alternative has no name at the place where it stands, so it needs a mapping in any case.
    if ((isHeir || !inlining) && (keepsName || (!isAuthored && !definitions.has(to)))) continue;
    const given = discriminator.get('mapping');
    // The mapping is changed in place, because the plan's links still have to fill in its other values.
    const mapping = isObject(given) ? (given as MutableObject) : objectOf();
    if (!mapping.has(name)) discriminator.set('mapping', mapping.set(name, pointerFragment(address)));
  }
}

/** Rewrites the discriminator of `schema` in the other form. Returns false if that cannot say the same. */
export function convertDiscriminator(schema: MutableObject, form: 'name' | 'object'): boolean {
  const discriminator = schema.get('discriminator');
  if (form === 'object' && typeof discriminator === 'string')
    schema.set('discriminator', objectOf(['propertyName', discriminator]));
  if (form === 'object' || !isObject(discriminator)) return true;
  const name = stringMember(discriminator, 'propertyName');
  if (name === undefined || discriminator.size > 1) return false;
  schema.set('discriminator', name);
  return true;
}
