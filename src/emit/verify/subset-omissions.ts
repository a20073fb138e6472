// Checks that a subset is the whole bundle with parts left out, and that there is a reason for each part that is missing.
import { once } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import {
  getMember,
  getStringMember,
  isArray,
  isContainer,
  isJsonEqual,
  listKeys,
  type Json,
} from '../../document/value.js';
import { ApiObjects } from '../../resolve/api-objects.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import {
  findChild,
  findNodeAt,
  forEachContainer,
  isData,
  listChildren,
  type TypedNode,
} from '../../resolve/typed-node.js';
import type { IsolatedOutput } from './isolated-output.js';
import { findRefTarget, getNamedSchemas } from './names.js';
import { isComponent, type SubsetRules } from './subset-rules.js';

/** A place in the whole bundle, and what the subset does wrong there. */
export interface SubsetFault {
  node: TypedNode;
  /** Completes "The subset ...". */
  problem: string;
}

/** A node of the whole bundle, and the same node in the subset. */
export interface KeptNode {
  source: TypedNode;
  copy: TypedNode;
}

const EXAMPLE_KEYS = /^(?:example|examples|x-example|x-examples|default|const|enum)$/;
const KEYS_OF_PROPERTY_NAMES = /^(?:properties|required|dependentRequired|dependentSchemas|dependencies|encoding)$/;

function isUnder(node: TypedNode | undefined, test: (outer: TypedNode) => boolean): boolean {
  return node !== undefined && (test(node) || isUnder(node.parent, test));
}

export class OmissionChecker {
  readonly kept: KeptNode[] = [];
  private readonly getSubsetApi = once(() => new ApiObjects(this.subset.root, this.subset.resolver));

  /** The names of all hidden properties, parameters and headers, and of the properties of hidden alternatives. */
  private readonly getHiddenNames = once(() => {
    const names = new Set<Json | undefined>();
    const collect = (node: TypedNode, isInHidden: boolean): void => {
      if (isData(node.type)) return;
      const isHidden = isInHidden || this.rules.isExcluded(node);
      if (isHidden)
        names.add(node.key).add(getMember((findRefTarget(node, this.whole.resolver) ?? node).value, 'name'));
      const target = isHidden && !visited.has(node.value) ? findRefTarget(node, this.whole.resolver) : undefined;
      if (target) {
        visited.add(node.value);
        targets.push(target);
      }
      forEachContainer(node, (child) => collect(child, isHidden));
    };
    const [visited, targets] = [new Set<Json>(), new Array<TypedNode>()];
    collect(this.whole.root, false);
    for (const target of targets) collect(target, true);
    return names;
  });

  constructor(
    private readonly whole: IsolatedOutput,
    private readonly subset: IsolatedOutput,
    private readonly rules: SubsetRules,
    /** Also record the nodes of data in `kept`. */
    private readonly isExhaustive: boolean,
  ) {}

  /** Returns the first fault in `copy`, which should be `source` with nothing but justified omissions. */
  compare(source: TypedNode, copy: TypedNode): SubsetFault | undefined {
    if (this.isExhaustive) this.kept.push({ source, copy });
    if (!isContainer(source.value) || !isContainer(copy.value) || isArray(source.value) !== isArray(copy.value))
      return isJsonEqual(source.value, copy.value) ? undefined : { node: source, problem: 'changes this value' };
    if (source.value === copy.value && isData(source.type) && !this.isExhaustive) return undefined;
    return isArray(source.value) ? this.compareItems(source, copy) : this.compareMembers(source, copy);
  }

  private compareMembers(source: TypedNode, copy: TypedNode): SubsetFault | undefined {
    const added = listKeys(copy.value).find((key) => getMember(source.value, key) === undefined);
    if (added !== undefined) return { node: source, problem: `adds ${quote(added)}` };
    for (const member of listChildren(source)) {
      const copied = findChild(copy, member.key);
      if (!copied && !this.mayOmit(member)) return { node: member, problem: 'loses this, although it is not hidden' };
      if (copied && this.rules.isExcluded(member)) return { node: member, problem: 'still has this' };
      const fault = copied && this.compare(member, copied);
      if (fault) return fault;
    }
    return this.findPropertyLeftover(source, copy);
  }

  /** The items of the copy must be those of the source in their order, with gaps. */
  private compareItems(source: TypedNode, copy: TypedNode): SubsetFault | undefined {
    const copies = listChildren(copy);
    let next = 0;
    for (const item of listChildren(source)) {
      const keptCount = this.kept.length;
      const copied = this.rules.isExcluded(item) ? undefined : copies[next];
      const fault = copied
        ? this.compare(item, copied)
        : { node: item, problem: 'loses this, although it is not hidden' };
      if (!fault) next++;
      else if (this.mayOmit(item)) this.kept.length = keptCount;
      else return fault;
    }
    return next < copies.length ? { node: source, problem: 'has an item here that is hidden or new' } : undefined;
  }

  /** Checks that a schema no longer mentions the properties that it has lost. */
  private findPropertyLeftover(source: TypedNode, copy: TypedNode): SubsetFault | undefined {
    if (source.type.kind !== 'schema' || source.value === copy.value) return undefined;
    const read = (key: string): Json[] => [getMember(copy.value, key) ?? []].flat();
    const isMentioned = (name: string): boolean =>
      read('required').includes(name) ||
      ['dependentRequired', 'example', 'examples', 'default']
        .flatMap(read)
        .some((each) => !isArray(each) && getMember(each, name) !== undefined);
    const lost = listChildren(findChild(source, 'properties')).filter(
      ({ key }) => getMember(getMember(copy.value, 'properties'), key) === undefined,
    );
    const leftover = lost.find(({ key }) => isMentioned(key));
    return leftover && { node: leftover, problem: 'still mentions this property' };
  }

  private mayOmit(node: TypedNode): boolean {
    const { type, parent, value } = node;
    if (!parent) return false;
    if (this.rules.isExcluded(node)) return this.isOptional(node, parent);
    // Whether a component, a channel or a message was unused shows in the references of the subset.
    const isInChannels =
      parent.key === 'channels' || (parent.key === 'messages' && parent.parent?.parent?.key === 'channels');
    if (isComponent(node) || (isInChannels && !type.holdsOperations) || this.namesRemovedPart(node, parent))
      return true;
    const members = listChildren(node).filter(({ key }) => !type.isExtensible || !key.startsWith('x-'));
    if (type.holdsOperations) {
      const operations = members.filter((member) => member.type.isOperation || member.key === 'additionalOperations');
      return (
        operations.every((operation) => this.mayOmit(operation)) &&
        (operations.length > 0 || this.rules.selectors.only.length > 0)
      );
    }
    if ((type.kind === 'schema' && !isArray(value)) || !isContainer(value)) return false;
    const target = findRefTarget(node, this.whole.resolver);
    // A callback, a link or an example that is a component may have gone for a reason of its own.
    if (target) return parent.type.kind === 'collection' && this.hasLostItsContent(target);
    const mustHaveMember = /^(?:oneOf|anyOf|responses|content|security)$/.test(node.key) && !members.some(isComponent);
    return !mustHaveMember && members.length > 0 && members.every((member) => this.mayOmit(member));
  }

  private hasLostItsContent(target: TypedNode): boolean {
    const { type, parent } = target;
    if (type.kind !== 'collection') return parent !== undefined && this.namesRemovedPart(target, parent);
    return listChildren(target).every((member) => member.key.startsWith('x-') || this.mayOmit(member));
  }

  /** Whether the parent of an excluded node means the same for everything else once that node is gone. */
  private isOptional(node: TypedNode, parent: TypedNode): boolean {
    if (isComponent(node) || node.type.isOperation || node.type.kind === 'unknown') return true;
    if (parent.parent?.type.kind === 'schema') return /^(?:properties|oneOf|anyOf)$/.test(parent.key);
    const location = getStringMember((findRefTarget(node, this.whole.resolver) ?? node).value, 'in');
    return parent.type.kind === 'collection' && location !== 'path' && location !== 'body';
  }

  /** Whether a node mentions, shows or leads to something that is not in the subset. */
  private namesRemovedPart(node: TypedNode, parent: TypedNode): boolean {
    const { type, key, value } = node;
    if ('operationRef' in type.references) return !this.leadsToOperation(node) || this.mentionsHiddenName(value);
    if (isUnder(parent, (outer) => 'operationRef' in outer.type.references)) return this.mentionsHiddenName(key);
    if (type.schemeKeys) return listKeys(value).some((name) => this.isExcludedScheme(name, node));
    if (parent.type.kind === 'mapping' || key === 'defaultMapping') return this.mapsToHidden(node, parent);
    if (
      isUnder(
        node,
        (outer) => isData(outer.type) || (EXAMPLE_KEYS.test(outer.key) && outer.parent?.type.kind !== 'collection'),
      )
    )
      return this.getHiddenNames().size > 0;
    const isName = [parent, parent.parent].some((outer) => outer && KEYS_OF_PROPERTY_NAMES.test(outer.key));
    if (isName && this.getHiddenNames().has(isArray(parent.value) ? value : key)) return true;
    if (parent.key === 'servers' && typeof value === 'string')
      return this.getSubsetApi().find('server', value) === undefined;
    return this.isRemovedTag(node, parent);
  }

  private mentionsHiddenName(value: Json): boolean {
    if (typeof value === 'string') return value.split(/[./#{}]/).some((word) => this.getHiddenNames().has(word));
    return isContainer(value) && [...value.values()].some((item) => this.mentionsHiddenName(item));
  }

  private leadsToOperation({ value }: TypedNode): boolean {
    const [id, text] = [getStringMember(value, 'operationId'), getStringMember(value, 'operationRef')];
    if (id !== undefined) return this.getSubsetApi().find('operation', id) !== undefined;
    const { root, resolver } = this.subset;
    return (
      !text?.startsWith('#') || resolver.resolve({ owner: root, key: '$ref', kind: 'ref', text }).status === 'found'
    );
  }

  private isExcludedScheme(name: string, owner: TypedNode): boolean {
    const { root, resolver } = this.whole;
    const outcome = name.startsWith('#')
      ? resolver.resolve({ owner, key: name, kind: 'security', text: name })
      : undefined;
    const schemes = [
      outcome?.status === 'found' ? outcome.target : undefined,
      ...SECURITY_SECTIONS.map((section) => findNodeAt(root, [...section, name])),
    ];
    return schemes.some((scheme) => scheme && this.rules.isExcluded(scheme));
  }

  private mapsToHidden({ value: text }: TypedNode, owner: TypedNode): boolean {
    const { root, resolver } = this.whole;
    if (typeof text !== 'string') return false;
    const outcome = resolver.resolve({ owner, key: '$ref', kind: 'ref', text });
    const target = outcome.status === 'found' ? outcome.target : getNamedSchemas(root, resolver).get(text);
    return target !== undefined && (this.rules.isExcluded(target) || this.getHiddenAlternatives().has(target.value));
  }

  /** The targets of the alternatives that are flagged beside their `$ref`. */
  readonly getHiddenAlternatives = once(() => {
    const targets = new Set<Json | undefined>();
    const collect = (node: TypedNode): void => {
      if (/^(?:oneOf|anyOf)$/.test(node.parent?.key ?? '') && this.rules.isExcluded(node))
        targets.add(findRefTarget(node, this.whole.resolver)?.value);
      if (!isData(node.type)) forEachContainer(node, collect);
    };
    collect(this.whole.root);
    return targets;
  });

  /** Whether a node is a tag, or its name, that no operation of the subset has. */
  private isRemovedTag(node: TypedNode, parent: TypedNode): boolean {
    if (parent.key === 'x-tagGroups') return listChildren(findChild(node, 'tags')).every((tag) => this.mayOmit(tag));
    if (parent.key !== 'tags' && !(node.key === 'parent' && parent.parent?.key === 'tags')) return false;
    const name = getMember((findRefTarget(node, this.whole.resolver) ?? node).value, 'name') ?? node.value;
    const isOfOperation = isUnder(parent, (outer) => outer.type.isOperation || isComponent(outer));
    if (isOfOperation)
      return this.getHiddenNames().has(name) || this.rules.selectors.hide.some(({ value }) => value === name);
    return !this.getUsedTags().has(name);
  }

  private readonly getUsedTags = once(() => {
    const rules = this.rules.applyTo(this.subset.resolver);
    const operations = this.getSubsetApi().nodes.filter(({ type }) => type.isOperation);
    return new Set(operations.flatMap((operation) => rules.listTags(operation)));
  });
}
