// Decides which parts of a bundle the selectors match.
import { isExtensionSelector, type Selector, type Selectors } from '../../base/selector.js';
import { getMember, isArray, isContainer, isObject, listKeys, type Json } from '../../document/value.js';
import { isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { Component } from '../place/placement-options.js';
import {
  findGroup,
  findOperationId,
  findTagName,
  listDeclaredTags,
  listKeySources,
  listTagNames,
} from './operations.js';
import type { Part } from './part.js';

function matchesValue({ value: wanted }: Selector, value: Json | undefined): boolean {
  if (wanted === undefined) return value === true;
  const items = isArray(value) ? value : [value];
  return items.some((item) => item !== undefined && !isContainer(item) && String(item) === wanted);
}

/** In a map of names such as `properties`, `x-internal` is a name. On the API itself and its `info`, it is a label. */
function canHaveFlags(node: TypedNode): boolean {
  const { type, parent, key, value } = node;
  if (!isObject(value) || isApiRoot(node) || (key === 'info' && parent !== undefined && isApiRoot(parent)))
    return false;
  return type.kind !== 'mapping' && (type.kind !== 'collection' || type.isExtensible);
}

/**
 * Returns A for a schema that only stands for A: `allOf: [A]`, which is how OpenAPI 3.0 describes a `$ref`, or
 * `anyOf: [A, { type: 'null' }]`, which is how generators make it optional.
 */
function findWrappedSchema(schema: Part): Part | undefined {
  const { type, value } = schema.node;
  if (type.kind !== 'schema') return undefined;
  const [keyword = '', ...others] = listKeys(value).filter(
    (key) => type.dialect.constraints.has(key) && key !== 'type' && key !== 'nullable',
  );
  if (others.length > 0 || !['allOf', 'anyOf', 'oneOf'].includes(keyword)) return undefined;
  const members = schema.listChildrenOf(keyword);
  const real = members.filter(({ node }) => getMember(node.value, 'type') !== 'null');
  return real.length === 1 && members.length === (keyword === 'allOf' ? 1 : 2) ? real[0] : undefined;
}

export class Selection {
  /** Every part of the bundle, outer ones first. */
  readonly parts: Part[] = [];
  readonly operations: Part[];
  /** The selectors that have matched something. */
  readonly used = new Set<Selector>();
  private readonly matches = new Set<Part>();

  constructor(
    readonly root: Part,
    readonly selectors: Selectors,
    components: readonly Component[],
  ) {
    root.forEachKept((part) => this.parts.push(part));
    this.operations = this.parts.filter(({ node }) => node.type.isOperation);
    for (const selector of selectors.hide) {
      const matches = isExtensionSelector(selector) ? this.listFlagged(selector, components) : this.listNamed(selector);
      if (matches.length > 0) this.used.add(selector);
      for (const part of matches) this.matches.add(part);
    }
  }

  /** Returns the part that matches `hide` and so hides `start`: `start` itself, or what it stands for. */
  findHidingPart(start: Part): Part | undefined {
    if (this.matches.size === 0) return undefined;
    const candidates = new Set([start]);
    // The loop also visits the candidates that it adds.
    for (const part of candidates) {
      if (this.matches.has(part)) return part;
      if (!isObject(part.node.value)) continue;
      const channel = part.node.type.isOperation ? part.children.get('channel') : undefined;
      for (const next of [...listKeySources(part), findWrappedSchema(part), channel]) if (next) candidates.add(next);
    }
    return undefined;
  }

  isHidden(part: Part): boolean {
    return this.findHidingPart(part) !== undefined;
  }

  /** Whether `only` keeps this operation. */
  isSelected(operation: Part): boolean {
    const { only } = this.selectors;
    const matching = only.filter((selector) => this.matchesOperation(selector, operation));
    for (const selector of matching) this.used.add(selector);
    return only.length === 0 || matching.length > 0;
  }

  private matchesOperation(selector: Selector, operation: Part): boolean {
    if (selector.key === 'tag') return listTagNames(operation).includes(selector.value ?? '');
    if (selector.key === 'operation') return findOperationId(operation) === selector.value;
    const findValues = (part: Part | undefined): Json[] =>
      (part ? listKeySources(part) : []).flatMap(({ node }) => [getMember(node.value, selector.key) ?? []].flat());
    const own = findValues(operation);
    return (own.length > 0 ? own : findValues(findGroup(operation))).some((value) => matchesValue(selector, value));
  }

  private listNamed(selector: Selector): Part[] {
    const tags = selector.key === 'tag' ? listDeclaredTags(this.root) : [];
    return [
      ...this.operations.filter((operation) => this.matchesOperation(selector, operation)),
      ...tags.filter((tag) => findTagName(tag) === selector.value),
    ];
  }

  /** A component that was taken from inside a hidden part of its file, such as one of its properties, is hidden too. */
  private listFlagged(selector: Selector, components: readonly Component[]): Part[] {
    const isFlagged = (node: TypedNode): boolean =>
      matchesValue(selector, getMember(node.value, selector.key)) && canHaveFlags(node);
    const isInsideFlagged = ({ parent }: TypedNode): boolean =>
      parent !== undefined && (isFlagged(parent) || isInsideFlagged(parent));
    const extracted = components
      .filter(({ source }) => isInsideFlagged(source))
      .flatMap(({ path }) => path.reduce<Part | undefined>((part, key) => part?.children.get(key), this.root) ?? []);
    return [...this.parts.filter(({ node }) => isFlagged(node)), ...extracted];
  }
}
