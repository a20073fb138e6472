// Checks that each use by name selects what it did. The verifier checks this too, but only in a document that can be
// bundled, and it stops at the first difference. This says exactly which names are lost, so that they can be repaired.
import { quote } from '../../base/wording.js';
import { getMember, getStringMember } from '../../document/value.js';
import { DiscriminatorTargets } from '../../emit/openapi/discriminators.js';
import { formatNode } from '../../resolve/describe.js';
import { isMergePlaceholder } from '../../resolve/merged-document.js';
import { createNamedUseFinder, dereferenceNode } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { Traversal } from '../../resolve/traversal.js';
import { findChild, findNodeAt, isApiRoot, isData, type TypedNode } from '../../resolve/typed-node.js';
import { listAffectedDocuments } from './affected.js';
import type { Difference } from './difference.js';
import type { Comparison } from './project-state.js';
import { findRelocatedNode, isRelocated } from './relocation.js';

export function hasDiscriminator(node: TypedNode): boolean {
  return findChild(node, 'discriminator')?.type.selectsByName ?? false;
}

/** Whether a schema lists its own name among the values of its discriminator's property, and so selects itself by it. */
function listsOwnName(schema: TypedNode, resolver: Resolver): boolean {
  const discriminator = getMember(schema.value, 'discriminator');
  const name = typeof discriminator === 'string' ? discriminator : getStringMember(discriminator, 'propertyName');
  const property = name === undefined ? undefined : findNodeAt(schema, ['properties', name]);
  const { value } = property ? dereferenceNode(property, resolver) : { value: undefined };
  return ['enum', 'const', 'default'].some((key) => [getMember(value, key)].flat().includes(schema.key));
}

/** What the names in one API document select. */
class Names {
  readonly resolver: Resolver;
  private readonly findNamedUses: (node: TypedNode) => TypedNode[];
  private readonly discriminators: DiscriminatorTargets;

  constructor(root: TypedNode, projectResolver: Resolver) {
    this.resolver = projectResolver.scopeToEntries([root]);
    this.findNamedUses = createNamedUseFinder([root], this.resolver);
    this.discriminators = new DiscriminatorTargets(root, this.resolver);
  }

  /** Lists what a node uses by name. What a mapping selects is left out, since those are references. */
  listUses(user: TypedNode): { name: string; node: TypedNode }[] {
    if (!hasDiscriminator(user)) return this.findNamedUses(user).map((node) => ({ name: node.key, node }));
    const { inEntry, inOwnFile } = this.discriminators.listSubtypes(user);
    const isMapped = this.discriminators.createIsMapped(user);
    const itself = listsOwnName(user, this.resolver) ? [{ name: user.key, node: user, isComponentName: true }] : [];
    const targets = [...itself, ...inOwnFile, ...inEntry, ...this.discriminators.listAlternatives(user)];
    return [...new Map(targets.filter((target) => !isMapped(target)).map((target) => [target.name, target])).values()];
  }

  /** Lists what may stand for the use of `name`. Only the name that a discriminator uses is part of the payload. */
  listSelected(user: TypedNode, name: string): TypedNode[] {
    if (!hasDiscriminator(user)) return this.findNamedUses(user);
    const mapping = findNodeAt(user, ['discriminator', 'mapping']);
    const mapped = mapping && this.resolver.resolveReferencesAt(mapping).find(({ key }) => key === name);
    const selected = mapped ? getTarget(mapped) : this.listUses(user).find((use) => use.name === name)?.node;
    return selected ? [selected] : [];
  }
}

function* compareNamesIn(root: TypedNode, { before, after, relocation }: Comparison): Generator<Difference> {
  const findAfter = (node: TypedNode) => findRelocatedNode(node, relocation, after.getArtifactResolver());
  const oldNames = new Names(root, before.getArtifactResolver());
  const newRoot = findAfter(root);
  if (!newRoot) return;
  const newNames = new Names(newRoot, after.getArtifactResolver());
  const nodes: TypedNode[] = [];
  new Traversal(oldNames.resolver, { wholeDocuments: true, onNode: (node) => nodes.push(node) }).run([root]);
  for (const user of nodes.filter(({ type }) => !isData(type))) {
    for (const { name, node } of oldNames.listUses(user)) {
      const [newUser, end] = [findAfter(user), dereferenceNode(node, oldNames.resolver)];
      const isSame = (selected: TypedNode): boolean =>
        isRelocated(end, dereferenceNode(selected, newNames.resolver), relocation);
      if (!newUser || newNames.listSelected(newUser, name).some(isSame)) continue;
      const target = findAfter(isMergePlaceholder(node.value) ? end : node);
      yield {
        message: `${formatNode(user)} uses ${formatNode(end)} by the name ${quote(name)}, which would no longer select it.`,
        remedy: 'Keep the name in its document. To move the content, copy it and leave a $ref under that name.',
        lostName: target && { user: newUser, name, target },
      };
    }
  }
}

/** A plain JSON Schema is left alone: there a discriminator goes by the values of its property, and has no mapping. */
export function* compareUsesByName(comparison: Comparison): Generator<Difference> {
  const { registry } = comparison.before.getArtifactResolver();
  for (const document of listAffectedDocuments(comparison)) {
    const { root } = registry.getIndex(document);
    if (isApiRoot(root) || getMember(root.value, 'components') !== undefined) yield* compareNamesIn(root, comparison);
  }
}
