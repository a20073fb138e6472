// Answers which schemas of a bundle apply to one value, and which of their properties are hidden.
import { getOrInsert } from '../../base/collections.js';
import { getStringMember, listKeys, type Json } from '../../document/value.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import type { Part } from './part.js';
import type { Selection } from './selection.js';

/** Collects `starts` and all that `listNext` leads to from them. */
export function collectClosure(starts: Iterable<Part>, listNext: (part: Part) => Iterable<Part>): Part[] {
  const found = new Set(starts);
  // The loop also visits the parts that it adds.
  for (const part of found) for (const next of listNext(part)) found.add(next);
  return [...found];
}

export function listOwnAlternatives(schema: Part): Part[] {
  const branches = ['then', 'else'].flatMap((key) => schema.children.get(key) ?? []);
  return [...schema.listChildrenOf('oneOf'), ...schema.listChildrenOf('anyOf'), ...branches];
}

export function listPropertyNames(schema: Part): string[] {
  return listKeys(schema.children.get('properties')?.node.value ?? null);
}

export class Schemas {
  private readonly conjuncts = new Map<Part, Part[]>();
  private readonly hiddenProperties = new Map<Part, Map<string, Part>>();
  private readonly namedSchemas: ReadonlyMap<string, Part>;

  constructor(
    private readonly selection: Selection,
    /** The components that extend each schema with a discriminator. */
    private readonly subtypes: ReadonlyMap<Json, readonly TypedNode[]>,
  ) {
    const { root } = selection;
    const section = (root.node.type.dialect.schema.section ?? []).reduce<Part | undefined>(
      (part, key) => part?.children.get(key),
      root,
    );
    this.namedSchemas = section?.children ?? new Map();
  }

  /** Lists a schema and those that it applies through `$ref` and `allOf`. */
  listConjuncts(schema: Part): Part[] {
    return getOrInsert(this.conjuncts, schema, () =>
      collectClosure([schema], (part) => [...part.listLayers(), ...part.listChildrenOf('allOf')]),
    );
  }

  listSubtypes(schema: Part): Part[] {
    return (this.subtypes.get(schema.node.value) ?? []).flatMap(({ key }) => this.namedSchemas.get(key) ?? []);
  }

  /** Finds the schema that a mapping's value names, by its pointer or by its component name. */
  resolveMapping(text: Json | undefined): Part | undefined {
    return typeof text === 'string' ? (this.selection.root.resolve(text) ?? this.namedSchemas.get(text)) : undefined;
  }

  /** Lists the targets of the mapping of a schema's own discriminator. */
  listMapped(schema: Part): Part[] {
    const discriminator = schema.children.get('discriminator');
    const mapping = discriminator?.children.get('mapping');
    const texts = listKeys(mapping?.node.value ?? null).map((key) => getStringMember(mapping?.node.value, key));
    return [...texts, discriminator?.findValue('defaultMapping')].flatMap((text) => this.resolveMapping(text) ?? []);
  }

  /** Lists the schemas that a value of this one may also be: its alternatives, and what its discriminator selects. */
  listChoices(schema: Part): Part[] {
    return [...listOwnAlternatives(schema), ...this.listSubtypes(schema), ...this.listMapped(schema)];
  }

  /**
   * Maps the name of each hidden property of a schema to the part that hides it. A name from an alternative counts only
   * if no schema that stays has a public property of that name.
   */
  getHiddenProperties(schema: Part): ReadonlyMap<string, Part> {
    const known = this.hiddenProperties.get(schema);
    if (known) return known;
    const { selection } = this;
    const hidden = new Map<string, Part>();
    this.hiddenProperties.set(schema, hidden);
    const conjuncts = this.listConjuncts(schema);
    for (const property of conjuncts.flatMap((conjunct) => conjunct.listChildrenOf('properties')))
      if (selection.isHidden(property)) hidden.set(property.key, property);

    const publicNames = new Set(conjuncts.flatMap(listPropertyNames));
    const inAlternatives = new Map<string, Part>();
    for (const alternative of conjuncts.flatMap(listOwnAlternatives)) {
      const own = this.getHiddenProperties(alternative);
      for (const [name, part] of own) inAlternatives.set(name, part);
      for (const name of this.listConjuncts(alternative).flatMap(listPropertyNames)) {
        if (selection.isHidden(alternative)) inAlternatives.set(name, alternative);
        else if (!own.has(name)) publicNames.add(name);
      }
    }
    for (const [name, part] of inAlternatives) if (!publicNames.has(name)) hidden.set(name, part);
    return hidden;
  }
}
