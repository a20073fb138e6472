// Lists the objects of an API, such as its operations and links, and finds those that have a name.
import { getOrInsert } from '../base/collections.js';
import type { NameField, NameKind, NodeType } from '../dialects/types.js';
import { getMember, getStringMember, isArray, type Json } from '../document/value.js';
import { getTarget } from './reference.js';
import type { Resolver } from './resolver.js';
import { findChild, forEachContainer, listChildren, type TypedNode } from './typed-node.js';

/** A name as it appears in a document, under one of the `nameFields` of its owner. */
export interface WrittenName extends NameField {
  owner: TypedNode;
  name: string;
}

export function listWrittenNames(owner: TypedNode): WrittenName[] {
  return owner.type.nameFields.flatMap((field) => {
    const value = getMember(owner.value, field.key);
    const names = (isArray(value) ? value : [value]).filter((name) => typeof name === 'string');
    return names.map((name) => ({ ...field, owner, name }));
  });
}

const relevantTypes = new WeakMap<NodeType, boolean>();

/** Whether an operation or a written name can be at or below a node of this type. Most of an API has neither. */
function leadsToNames(start: NodeType): boolean {
  return getOrInsert(relevantTypes, start, () => {
    const types = new Set([start]);
    for (const { fields, rest } of types) for (const { type } of [rest, ...fields.values()]) types.add(type);
    return [...types].some(({ isOperation, nameFields }) => isOperation || nameFields.length > 0);
  });
}

/** The named objects of one API document, and the names that it uses, with its references followed. */
export class ApiObjects {
  /** The objects that are operations or use names, and those on the way to them. */
  readonly nodes: TypedNode[] = [];
  /** True if a part that could hold an operation, a tag or a server is behind an external or broken reference. */
  hasUnreadParts = false;
  private readonly byKind = new Map<NameKind, Map<string, TypedNode>>();

  constructor(
    private readonly root: TypedNode,
    private readonly resolver: Resolver,
  ) {
    const visited = new Set<Json>();
    const add = (node: TypedNode): void => {
      if (!leadsToNames(node.type) || visited.has(node.value)) return;
      visited.add(node.value);
      this.nodes.push(node);
    };
    add(root);
    // `add` appends to the list, so this loop reaches those nodes too.
    for (const node of this.nodes) {
      const target = this.findTarget(node);
      if (target) add(target);
      forEachContainer(node, add);
    }
  }

  find(kind: NameKind, name: string): TypedNode | undefined {
    const collect = (): Map<string, TypedNode> =>
      new Map((kind === 'operation' ? this.listOperations() : this.listSection(kind)).reverse());
    return getOrInsert(this.byKind, kind, collect).get(name);
  }

  private findTarget(node: TypedNode): TypedNode | undefined {
    if (getStringMember(node.value, '$ref') === undefined) return undefined;
    const [reference] = this.resolver.resolveReferencesAt(node);
    const target = reference && getTarget(reference);
    if (!target) this.hasUnreadParts = true;
    return target;
  }

  /** Returns the node and the targets of its chain of `$ref`s. */
  private listLayers(start: TypedNode | undefined): TypedNode[] {
    const layers = new Map<Json, TypedNode>();
    for (let node = start; node && !layers.has(node.value); node = this.findTarget(node)) layers.set(node.value, node);
    return [...layers.values()];
  }

  private listOperations(): [string, TypedNode][] {
    return this.nodes.flatMap((node): [string, TypedNode][] => {
      const { operationNameKey } = node.type;
      const name = operationNameKey === undefined ? undefined : getStringMember(node.value, operationNameKey);
      return name === undefined ? [] : [[name, node]];
    });
  }

  private listSection(kind: NameKind): [string, TypedNode][] {
    const key = this.root.type.dialect.namedSections[kind];
    const [section] = key === undefined ? [] : this.listLayers(this.root).flatMap((root) => findChild(root, key) ?? []);
    return this.listLayers(section)
      .flatMap(listChildren)
      .flatMap((member): [string, TypedNode][] => {
        const names = isArray(member.parent?.value)
          ? this.listLayers(member).flatMap(({ value }) => getStringMember(value, 'name') ?? [])
          : [member.key];
        return names.slice(0, 1).map((name) => [name, member]);
      });
  }
}
