// Checks both halves of a subset against the whole bundle, which has been verified against the sources: what stays means
// what it did, and nothing that was removed is left.
import type { Selectors } from '../../base/selector.js';
import { quote } from '../../base/wording.js';
import { getMember, listKeys, type Json } from '../../document/value.js';
import { ApiObjects, listWrittenNames } from '../../resolve/api-objects.js';
import { collectApiSubtypes, SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { collectReachableNodes } from '../../resolve/reachable.js';
import { getReferenceText } from '../../resolve/reference.js';
import { Traversal } from '../../resolve/traversal.js';
import {
  findChild,
  findNodeAt,
  getIdentity,
  getTokens,
  isDefinitionMap,
  listChildren,
  type TypedNode,
} from '../../resolve/typed-node.js';
import type { IsolatedOutput } from './isolated-output.js';
import { getNamedSchemas } from './names.js';
import { OmissionChecker, type KeptNode, type SubsetFault } from './subset-omissions.js';
import { SubsetRules } from './subset-rules.js';

export interface SubsetContext {
  whole: IsolatedOutput;
  subset: IsolatedOutput;
  selectors: Selectors;
  /** Each component of the whole bundle, with its source. */
  components: readonly { path: string[]; source: TypedNode }[];
}

function findInWhole(node: TypedNode, context: SubsetContext): TypedNode {
  const { root } = context.whole;
  return findNodeAt(root, getTokens(node)) ?? (node.parent ? findInWhole(node.parent, context) : root);
}

/** Finds a reference or a name in the subset that has lost its target. */
function findBrokenUse(context: SubsetContext): SubsetFault | undefined {
  const { whole, subset } = context;
  const faults: SubsetFault[] = [];
  const addFault = (owner: TypedNode, name: string): unknown =>
    faults.push({ node: findInWhole(owner, context), problem: `loses the target of ${quote(name)}` });
  const hasScheme = ({ root }: IsolatedOutput, name: string): boolean =>
    SECURITY_SECTIONS.some((section) => findNodeAt(root, [...section, name]));
  const hasSchema = ({ root, resolver }: IsolatedOutput, name: string): boolean =>
    getNamedSchemas(root, resolver).has(name);
  new Traversal(subset.resolver, {
    onReference(reference) {
      const [text, { kind, outcome, owner }] = [getReferenceText(reference), reference];
      if (kind === 'example' || outcome.status === 'found') return;
      if (text.startsWith('#') || (kind === 'mapping' && hasSchema(whole, text) && !hasSchema(subset, text)))
        addFault(owner, text);
    },
    onNode(node) {
      for (const name of node.type.schemeKeys ? listKeys(node.value) : [])
        if (hasScheme(whole, name) && !hasScheme(subset, name)) addFault(node, name);
    },
  }).run([subset.root]);

  const [wholeApi, subsetApi] = [whole, subset].map(({ root, resolver }) => new ApiObjects(root, resolver));
  for (const { owner, kind, name } of subsetApi?.nodes.flatMap(listWrittenNames) ?? [])
    if (!subsetApi?.find(kind, name) && wholeApi?.find(kind, name)) addFault(owner, name);
  return faults[0];
}

/** Finds a subtype that a discriminator of the subset can no longer select, although it is not hidden. */
function findLostSubtype(
  { whole, subset }: SubsetContext,
  isHidden: (node: TypedNode) => boolean,
): SubsetFault | undefined {
  const kept = getNamedSchemas(subset.root, subset.resolver);
  const subtypes = collectApiSubtypes(whole.root, whole.resolver);
  const lost = [...getNamedSchemas(whole.root, whole.resolver)]
    .flatMap(([name, { value }]) => (kept.has(name) && subtypes.get(value)) || [])
    .find((subtype) => !kept.has(subtype.key) && !isHidden(subtype));
  return lost && { node: lost, problem: 'loses this subtype' };
}

/** Finds a component that nothing uses. A JSON Schema and a library of components may have such definitions. */
function findUnusedComponent(context: SubsetContext): SubsetFault | undefined {
  const { root, resolver } = context.subset;
  const owner = findChild(root, 'components') ?? root;
  const hasOperations = new ApiObjects(root, resolver).nodes.some(
    (node) => node.type.isOperation && getTokens(node)[0] !== 'components',
  );
  if (!hasOperations) return undefined;
  const used = collectReachableNodes([root], resolver.scopeToEntries([root]));
  const unused = listChildren(owner)
    .filter(isDefinitionMap)
    .flatMap(listChildren)
    .find((component) => !used.has(getIdentity(component)));
  return unused && { node: findInWhole(unused, context), problem: 'still has this component, which nothing uses' };
}

/** Finds a tag that is still described, although its operations are all gone and no other tag is under it. */
function findUnusedTag(context: SubsetContext): SubsetFault | undefined {
  const collectUsed = ({ root, resolver }: IsolatedOutput): Set<Json> => {
    const rules = new SubsetRules(context.selectors, resolver);
    const operations = new ApiObjects(root, resolver).nodes.filter(({ type }) => type.isOperation);
    return new Set(operations.flatMap((operation) => rules.listTags(operation)));
  };
  const tags = listChildren(findChild(context.subset.root, 'tags'));
  if (tags.length === 0) return undefined;
  const [before, after] = [collectUsed(context.whole), collectUsed(context.subset)];
  const parents = new Set(tags.map(({ value }) => getMember(value, 'parent')));
  const name = tags
    .map(({ value }) => getMember(value, 'name') ?? null)
    .find((each) => before.has(each) && !after.has(each) && !parents.has(each));
  return name === undefined
    ? undefined
    : { node: context.whole.root, problem: `still has the tag ${quote(String(name))}` };
}

function collectFlaggedComponents({ whole, selectors, components }: SubsetContext): Set<Json> {
  const rules = new SubsetRules(selectors, whole.resolver);
  const flagged = new Set<Json>();
  for (const { path, source } of components) {
    let outer = source.parent;
    while (outer && !rules.hasFlag(outer)) outer = outer.parent;
    const component = outer && findNodeAt(whole.root, path);
    if (component) flagged.add(component.value);
  }
  return flagged;
}

/** Returns the first fault. If there is none and `isExhaustive` is set, returns every node that the subset keeps. */
export function verifySubset(
  context: SubsetContext,
  isExhaustive = false,
): { fault: SubsetFault } | { kept: KeptNode[] } {
  const { whole, subset, selectors } = context;
  const rules = new SubsetRules(selectors, whole.resolver, collectFlaggedComponents(context));
  const checker = new OmissionChecker(whole, subset, rules, isExhaustive);
  const isHidden = (node: TypedNode): boolean =>
    rules.isExcluded(node) || checker.getHiddenAlternatives().has(node.value);
  const fault =
    checker.compare(whole.root, subset.root) ??
    findBrokenUse(context) ??
    findLostSubtype(context, isHidden) ??
    findUnusedComponent(context) ??
    findUnusedTag(context);
  return fault ? { fault } : { kept: checker.kept };
}
