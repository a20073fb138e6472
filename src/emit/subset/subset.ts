// Cuts a subset out of a bundle: what `only` keeps, without what `hide` matches, and without any trace of the rest.
//
// The bundle must have its path items in place, and references only to whole components. With `hide: [x-internal]`:
//
//   /audit: { get: { x-internal: true, ... AuditEntry } }     goes, and so do its path item and AuditEntry
//   Order: { properties: { margin: { x-internal: true } },    loses the property,
//            required: [total, margin] }                      and its name here and in examples
//   Costs: { items: { x-internal: true } }                    is a conflict, if something public uses Costs
import { isExtensionSelector, type Selector, type Selectors } from '../../base/selector.js';
import { getStringMember, isObject, type Json } from '../../document/value.js';
import { collectApiSubtypes } from '../../resolve/named-uses.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDepth, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { Component } from '../place/placement-options.js';
import { ExampleCleaner } from './examples.js';
import { checkExpressions } from './expressions.js';
import { removeLinks, removeMappings, removeRequirement, removeServerNames, removeTags } from './names.js';
import { findGroup, findOperationId, isTopLevelOperation, listKeySources, listTagNames } from './operations.js';
import { Part } from './part.js';
import { listRequiredNames, removeEncodings, removeProperties } from './properties.js';
import { Remover, type Conflict } from './remover.js';
import { Schemas } from './schemas.js';
import { Selection } from './selection.js';
import { needsUser, Usage } from './usage.js';

export interface Subset {
  value: Json;
  conflicts: Conflict[];
  /** The hidden parameters and properties that a request must have. */
  hiddenRequired: Part[];
  /** The selectors that match nothing, each with those of its kind that would. */
  unused: { selector: Selector; alternatives: string[] }[];
}

function sortByDepth(parts: readonly Part[]): Part[] {
  return parts.toSorted((a, b) => getDepth(a.node) - getDepth(b.node));
}

class SubsetCutter {
  private readonly selection: Selection;
  private readonly schemas: Schemas;
  private readonly usage: Usage;
  private readonly remover: Remover;
  private readonly examples: ExampleCleaner;
  /** Each hidden property that a schema requires, with that schema. */
  private readonly requiredProperties: { property: Part; schema: Part }[] = [];

  constructor(
    private readonly root: Part,
    resolver: Resolver,
    selectors: Selectors,
    private readonly components: readonly Component[],
  ) {
    this.selection = new Selection(root, selectors, components);
    this.schemas = new Schemas(this.selection, collectApiSubtypes(root.node, resolver));
    this.usage = new Usage(this.schemas);
    this.remover = new Remover(root, selectors.only.length > 0);
    this.examples = new ExampleCleaner(this.selection, this.schemas);
  }

  cut(): Subset {
    const { root, selection, schemas, usage, remover } = this;
    const { parts } = selection;
    const referrers = parts.filter(({ node }) => getStringMember(node.value, '$ref') !== undefined);
    const dependent = parts.filter(needsUser);
    this.findIndependentParts(dependent);

    const hidden = parts.filter((part) => selection.isHidden(part));
    // Outer parts go first, so that a path item's hidden parameter is gone when that of an operation is judged.
    for (const part of sortByDepth(hidden)) remover.remove(part, selection.findHidingPart(part));
    for (const operation of selection.operations.filter(isTopLevelOperation))
      if (!selection.isSelected(operation)) operation.remove();
    if (hidden.some(({ node }) => node.type.kind === 'schema')) this.removeHiddenProperties(root, []);
    for (const part of hidden) {
      const target = /^(?:oneOf|anyOf)$/.test(part.parent?.key ?? '') ? part.getTarget() : undefined;
      if (target && part.parent?.parent?.getMember('discriminator') !== undefined) usage.withdrawn.add(target);
    }
    for (const part of parts) {
      if (part.node.type.schemeKeys) removeRequirement(part);
      if (part.node.type.holdsOperations) removeServerNames(part, remover);
      if (hidden.length > 0 && part.node.type.kind === 'object') checkExpressions(part, selection, schemas, remover);
    }
    remover.settle(referrers);

    // A link or a tag can be the last user of a component, and a component can hold the target of a link.
    usage.removeUnused(root, dependent);
    removeLinks(selection, schemas);
    if (isApiRoot(root.node)) removeTags(selection);
    remover.settle(referrers);
    usage.removeUnused(root, dependent);
    for (const part of parts) if (part.node.type.selectsByName) removeMappings(part, schemas, usage.withdrawn);
    remover.settle(referrers);

    return {
      value: root.toValue(),
      conflicts: remover.listConflicts(),
      hiddenRequired: this.listHiddenRequired(hidden),
      unused: this.listUnusedSelectors(),
    };
  }

  /**
   * Finds what stays although nothing uses it, because nothing ever did: the definitions of a JSON Schema or of a library
   * of components, and under `hide` the channels that have no operation.
   */
  private findIndependentParts(dependent: readonly Part[]): void {
    const { root, selection, usage, components } = this;
    if (selection.selectors.only.length > 0) return;
    const isLibrary = !selection.operations.some(isTopLevelOperation);
    const added = new Set(components.filter(({ isAdded }) => isAdded).map(({ path }) => path.slice(-2).join('/')));
    const isOwnDefinition = ({ parent, key }: Part): boolean =>
      !parent?.findEnclosing(needsUser) && !added.has(`${parent?.key}/${key}`);
    const candidates = dependent.filter((part) => !part.isDefinition || (isLibrary && isOwnDefinition(part)));
    if (candidates.length === 0) return;
    const used = usage.collectUsed([root]);
    for (const part of candidates) if (!used.has(part)) usage.independent.add(part);
  }

  /** `outer` are the schemas around `part` that apply to the same value. */
  private removeHiddenProperties(part: Part, outer: readonly Part[]): void {
    if (part.isRemoved) return;
    const { schemas, examples } = this;
    const { type, value } = part.node;
    const isSchema = type.kind === 'schema' && isObject(value);
    const enclosing = isSchema ? [...outer, part] : outer;
    if (isSchema) {
      const hidden = new Map(enclosing.flatMap((schema) => [...schemas.getHiddenProperties(schema)]));
      for (const name of listRequiredNames(part)) {
        const property = hidden.get(name);
        if (property) this.requiredProperties.push({ property, schema: part });
      }
      if (hidden.size > 0) removeProperties(part, hidden, schemas, this.remover);
      examples.cleanSchema(part, enclosing);
    } else if (type.kind === 'object') {
      const schema = part.children.get('schema');
      if (schema) removeEncodings(part, [schema], schemas);
      examples.cleanHolder(part);
    }
    for (const child of part.children.values())
      this.removeHiddenProperties(child, child.node.role === 'same' ? enclosing : []);
  }

  private listHiddenRequired(hidden: readonly Part[]): Part[] {
    const parameters = hidden.filter(
      (part) =>
        part.node.type.isRequestInput &&
        part.findValue('required') === true &&
        !part.isDefinition &&
        part.parent?.parent?.isKept,
    );
    const required = this.requiredProperties.filter(
      ({ property, schema }) => schema.isKept && property.findValue('readOnly') !== true,
    );
    if (required.length === 0) return parameters;
    const isInput = ({ node }: Part): boolean => node.type.isRequestInput;
    const inRequests = this.usage.collectUsed(this.selection.parts.filter((part) => isInput(part) && part.isKept));
    const properties = required.filter(({ schema }) =>
      schema.findEnclosing((part) => isInput(part) || inRequests.has(part)),
    );
    return [...parameters, ...new Set(properties.map(({ property }) => property))];
  }

  private listUnusedSelectors(): Subset['unused'] {
    const { selectors, used, operations } = this.selection;
    const listAlternatives = (selector: Selector): string[] => {
      if (selector.key === 'tag') return operations.flatMap(listTagNames).map((name) => `tag=${name}`);
      if (!isExtensionSelector(selector))
        return operations.flatMap((each) => findOperationId(each) ?? []).map((id) => `operation=${id}`);
      const owners = selectors.only.includes(selector)
        ? operations.flatMap((each) => [each, findGroup(each) ?? each]).flatMap(listKeySources)
        : this.selection.parts;
      return owners.flatMap(listExtensionSelectors);
    };
    return [...selectors.only, ...selectors.hide]
      .filter((selector) => !used.has(selector))
      .map((selector) => ({ selector, alternatives: [...new Set(listAlternatives(selector))] }));
  }
}

/** Lists the selectors that the extensions of one object would match. */
function listExtensionSelectors({ node: { value } }: Part): string[] {
  const extensions = isObject(value) ? [...value].filter(([key]) => key.startsWith('x-')) : [];
  return extensions.flatMap(([key, item]) =>
    item === true ? key : [item].flat().flatMap((each) => (typeof each === 'string' ? `${key}=${each}` : [])),
  );
}

/** `bundle` is the root of the whole bundle, which `resolver` reads. `components` say where its components came from. */
export function cutSubset(
  bundle: TypedNode,
  resolver: Resolver,
  selectors: Selectors,
  components: readonly Component[],
): Subset {
  return new SubsetCutter(new Part(bundle), resolver, selectors, components).cut();
}
