// Says what the selectors require of a subset. It is written apart from the code that cuts one, on purpose.
import { isExtensionSelector, type Selector, type Selectors } from '../../base/selector.js';
import { getMember, getStringMember, isArray, isContainer, listKeys, type Json } from '../../document/value.js';
import type { Resolver } from '../../resolve/resolver.js';
import {
  findChild,
  isApiRoot,
  isData,
  isDefinitionMap,
  listChildren,
  type TypedNode,
} from '../../resolve/typed-node.js';
import { findRefTarget, followToEnd } from './names.js';

function hasValue(node: TypedNode, { key, value }: Selector): boolean {
  const actual = getMember(node.value, key);
  if (actual === undefined || value === undefined) return actual === true;
  return (isArray(actual) ? actual : [actual]).some((item) => !isContainer(item) && String(item) === value);
}

export function isComponent({ parent }: TypedNode): boolean {
  const section = parent?.parent;
  if (!parent || !section) return false;
  return (
    isDefinitionMap(parent) || (section.type.holdsSections ? !parent.key.startsWith('x-') : parent.key === 'x-bundled')
  );
}

/** Returns the one schema that this one adds nothing to, except perhaps `null`. */
function listWrapped(node: TypedNode): TypedNode[] {
  const { type, value } = node;
  const keywords = type.kind === 'schema' ? listKeys(value).filter((key) => type.dialect.constraints.has(key)) : [];
  const [keyword, ...others] = keywords.filter((key) => !/^(?:type|nullable)$/.test(key));
  if (keyword === undefined || others.length > 0 || !keyword.endsWith('Of')) return [];
  const members = listChildren(findChild(node, keyword));
  const wrapped =
    keyword === 'allOf' ? members : members.filter((member) => getMember(member.value, 'type') !== 'null');
  return wrapped.length === 1 && (keyword === 'allOf' || members.length === 2) ? wrapped : [];
}

/** The selectors, applied to one bundle. */
export class SubsetRules {
  private readonly flags: Selector[];

  constructor(
    readonly selectors: Selectors,
    private readonly resolver: Resolver,
    /** Components that count as flagged because of where they came from. */
    private readonly flaggedComponents: ReadonlySet<Json> = new Set(),
  ) {
    this.flags = selectors.hide.filter(isExtensionSelector);
  }

  /** Returns the same rules for another bundle. */
  applyTo(resolver: Resolver): SubsetRules {
    return new SubsetRules(this.selectors, resolver);
  }

  hasFlag(node: TypedNode): boolean {
    const { type, parent, key, value } = node;
    if (this.flaggedComponents.has(value)) return true;
    if (!this.flags.some((flag) => hasValue(node, flag))) return false;
    const holdsNames = type.kind === 'mapping' || (type.kind === 'collection' && !type.isExtensible);
    const describesApi = isApiRoot(node) || (key === 'info' && parent !== undefined && isApiRoot(parent));
    return !holdsNames && !describesApi && !isData(type);
  }

  /** Whether a node must not be in the subset. */
  isExcluded(node: TypedNode): boolean {
    if (!isContainer(node.value) || isData(node.type)) return false;
    if (this.flags.length > 0 && this.listStandIns(node).some((each) => this.hasFlag(each))) return true;
    if (!node.type.isOperation) return false;
    const { only, hide } = this.selectors;
    if (hide.some((selector) => this.matches(node, selector))) return true;
    let outer = node.parent;
    while (outer && !outer.type.isOperation && !isComponent(outer)) outer = outer.parent;
    const isOwnOperation = !outer && !isComponent(node);
    return isOwnOperation && only.length > 0 && !only.some((selector) => this.matches(node, selector));
  }

  listTags(operation: TypedNode): Json[] {
    return this.listStandIns(operation)
      .flatMap((each) => listChildren(findChild(each, 'tags')))
      .map((tag) => getMember(followToEnd(tag, this.resolver).value, 'name') ?? tag.value);
  }

  /** Lists a node and those that speak for it: the targets of its `$ref`, its traits, and the one schema that it wraps. */
  private listStandIns(start: TypedNode): TypedNode[] {
    const found = new Map([[start.value, start]]);
    for (const node of found.values()) {
      const traits = node.type.fields.has('traits') ? listChildren(findChild(node, 'traits')) : [];
      for (const next of [findRefTarget(node, this.resolver), ...listWrapped(node), ...traits])
        if (next && !found.has(next.value)) found.set(next.value, next);
    }
    return [...found.values()];
  }

  private matches(operation: TypedNode, selector: Selector): boolean {
    const own = this.listStandIns(operation);
    const [channel] = own.flatMap((each) => (each.type.fields.has('channel') && findChild(each, 'channel')) || []);
    if (selector.key === 'tag') return this.listTags(operation).includes(selector.value ?? null);
    if (selector.key === 'operation')
      return operation.type.fields.has('channel')
        ? operation.key === selector.value
        : own.some(({ value }) => getStringMember(value, 'operationId') === selector.value);
    const group = channel ?? [operation.parent, operation.parent?.parent].find((outer) => outer?.type.holdsOperations);
    const overrides =
      this.selectors.only.includes(selector) && own.some(({ value }) => getMember(value, selector.key) !== undefined);
    return [...own, ...(group && !overrides ? this.listStandIns(group) : [])].some((each) => hasValue(each, selector));
  }
}
