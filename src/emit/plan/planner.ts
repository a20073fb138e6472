// Builds the plan: starts at the entry, and makes a copy of each target that a reference or a name reaches.
import { getOrInsert } from '../../base/collections.js';
import { isJsonEqual, type MutableObject } from '../../document/value.js';
import { listSectionEntries, SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Reference } from '../../resolve/reference.js';
import { getIdentity, isApiRoot, type DocumentIndex, type TypedNode } from '../../resolve/typed-node.js';
import { makeDiscriminatorMutable, DiscriminatorTargets, type DiscriminatorTarget } from '../openapi/discriminators.js';
import { DynamicScope, type ScopedReference } from './dynamic-scope.js';
import type { Copy, Plan, PlanOptions } from './types.js';
import { rebaseExternalReference } from '../place/external-links.js';
import { createEmitError, type SourceReader, type EmitError } from '../source-reader.js';
import { TemplateWriter, type TemplateHost } from './template-writer.js';

/** Dynamic scopes can multiply a target without end; no real schema needs this many copies of one. */
const MAX_VARIANTS = 1000;

function matchesScopeAndType(copy: Copy, { type }: TypedNode, scope: DynamicScope): boolean {
  return copy.scope === scope && copy.node.type === type;
}

class Planner implements TemplateHost {
  readonly plan: Plan;
  readonly isApiDocument: boolean;
  /**
   * The first reason why the plan would change the meaning. It is deferred so that broken references are reported
   * first.
   */
  deferredError: EmitError | undefined;
  private readonly copies: Copy[] = [];
  /** The first copy of each source position, by the node's identity. */
  private readonly firstCopies = new Map<object | string, Copy>();
  /** For the few positions that have several copies: all of them, by the first. */
  private readonly variants = new Map<Copy, Copy[]>();
  private readonly securitySchemes = new Map<DocumentIndex, Map<string, TypedNode>>();
  private readonly discriminatorTargets: DiscriminatorTargets;

  constructor(
    entry: TypedNode,
    readonly reader: SourceReader,
    readonly options: PlanOptions,
  ) {
    this.isApiDocument = isApiRoot(entry);
    this.discriminatorTargets = new DiscriminatorTargets(entry, reader.context.resolver);
    const root = this.getOrAddCopy(entry, new DynamicScope());
    this.plan = {
      root,
      copies: this.copies,
      links: [],
      dialect: options.dialect,
      usedByName: new Set(),
      implicitMappings: [],
      isAdapted: false,
      exposedAnchors: new Set(),
    };
  }

  run(): this {
    const writer = new TemplateWriter(this);
    // Writing a template appends its targets to `this.copies`, so this loop reaches them too.
    for (const copy of this.copies) {
      this.reader.recordIncluded(copy.node);
      const firstLink = this.plan.links.length;
      writer.write(copy);
      copy.links = this.plan.links.slice(firstLink);
      if (copy === this.plan.root && this.options.needsOnlyRoot?.(this.plan)) break;
    }
    writer.finish();
    mergeDuplicateCopies(this.plan, [...this.variants.values()]);
    return this;
  }

  recordError(node: TypedNode, message: string, hint: string): void {
    this.deferredError ??= createEmitError('cannot-preserve', node, message, hint);
  }

  addLink(from: Copy, reference: ScopedReference, scope: DynamicScope, owner: MutableObject, key: string): void {
    const { outcome } = reference;
    if (outcome.status === 'external') {
      owner.set(key, rebaseExternalReference(reference, outcome.uri, this.reader.context));
      this.exposeDynamicAnchors(reference, scope, outcome.target !== undefined);
    }
    if (outcome.status !== 'found') return;
    if (reference.isScoped) this.plan.isAdapted = true;
    const to = this.getOrAddCopy(outcome.target, scope);
    this.plan.links.push({ reference, from, to, owner, key, inline: false });
  }

  /** Adds the schemas that this schema's discriminator selects by name: its subtypes and its alternatives. */
  addDiscriminatorTargets(schema: TypedNode, output: MutableObject, scope: DynamicScope): void {
    const { inlining } = this.options;
    const { usedByName, implicitMappings } = this.plan;
    const discriminator = makeDiscriminatorMutable(schema, output);
    const isMapped = this.discriminatorTargets.createIsMapped(schema);
    const addTarget = (target: DiscriminatorTarget, { isSubtype }: { isSubtype: boolean }): void => {
      const mayMap = discriminator !== undefined && !isMapped(target);
      if (!isSubtype && !mayMap && (discriminator || !target.isComponentName)) return;
      const to = this.getOrAddCopy(target.node, scope);
      if (isSubtype || inlining) usedByName.add(to);
      if (mayMap) implicitMappings.push({ ...target, discriminator, to, isSubtype });
    };
    const { inEntry, inOwnFile } = this.discriminatorTargets.listSubtypes(schema);
    // A bundle keeps the entry's own definitions in any case.
    for (const { node } of inlining ? inEntry : []) usedByName.add(this.getOrAddCopy(node, scope));
    for (const target of this.discriminatorTargets.listAlternatives(schema)) addTarget(target, { isSubtype: false });
    for (const target of inOwnFile) addTarget(target, { isSubtype: true });
  }

  /**
   * Links a security requirement from another API document to the schemes that it names there, so that they are copied
   * too. A scheme of the same name in the entry wins.
   */
  addSecuritySchemes(requirement: TypedNode, output: MutableObject, copy: Copy, scope: DynamicScope): void {
    const getSchemes = ({ resource: { index } }: TypedNode): Map<string, TypedNode> =>
      getOrInsert(
        this.securitySchemes,
        index,
        () =>
          new Map(
            SECURITY_SECTIONS.flatMap((section) =>
              listSectionEntries(index.root, section, this.reader.context.resolver),
            ).map((scheme) => [scheme.key, scheme]),
          ),
      );
    for (const key of output.keys()) {
      const target = getSchemes(this.plan.root.node).has(key) ? undefined : getSchemes(requirement).get(key);
      if (!target) continue;
      const outcome = { status: 'found', target, uri: '', resource: target.resource } as const;
      this.addLink(copy, { owner: requirement, key, kind: 'security', text: key, outcome }, scope, output, key);
    }
  }

  private getOrAddCopy(node: TypedNode, outerScope: DynamicScope): Copy {
    const scope = outerScope.enter(node.resource);
    const first = this.firstCopies.get(getIdentity(node));
    if (first && matchesScopeAndType(first, node, scope)) return first;
    if (first) return this.getOrAddVariant(first, node, scope);
    const copy = this.addCopy(node, scope);
    this.firstCopies.set(getIdentity(node), copy);
    return copy;
  }

  private getOrAddVariant(first: Copy, node: TypedNode, scope: DynamicScope): Copy {
    const variants = getOrInsert(this.variants, first, () => [first]);
    const existing = variants.find((copy) => matchesScopeAndType(copy, node, scope));
    if (existing) return existing;
    if (variants.length >= MAX_VARIANTS) {
      const message = `More than ${MAX_VARIANTS} dynamic scopes reach this schema, and each needs a copy.`;
      throw createEmitError('limit-exceeded', node, message, 'Make a bundle that keeps ids, which needs no copies.');
    }
    const copy = this.addCopy(node, scope);
    variants.push(copy);
    return copy;
  }

  private addCopy(node: TypedNode, scope: DynamicScope): Copy {
    const copy: Copy = { node, scope, template: null, links: [], reshapedSchemas: undefined };
    this.copies.push(copy);
    return copy;
  }

  /**
   * Keeps the root's dynamic anchors for an external target, which may have dynamic references to them, as the
   * meta-schemas do. An anchor below the root cannot be kept, which is an error.
   */
  private exposeDynamicAnchors(reference: Reference, scope: DynamicScope, isMetaSchema: boolean): void {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== 'meta' && name !== '') continue;
      this.plan.isAdapted = true;
      if (anchor.value === this.plan.root.node.value) this.plan.exposedAnchors.add(name);
      else {
        const message =
          'The target of this external reference may depend on a dynamic anchor that the artifact would lose.';
        this.recordError(reference.owner, message, 'Make a bundle that keeps ids, or embed the target.');
      }
    }
  }
}

export function createPlan(
  entry: TypedNode,
  reader: SourceReader,
  options: PlanOptions,
): { plan: Plan; deferredError: EmitError | undefined } {
  return reader.readUntilStable(() => new Planner(entry, reader, options).run());
}

/**
 * Merges copies that came out the same. A file that declares no dialect is copied once for each dialect that refers to
 * it, often with equal results. Each group holds the copies of one source position.
 */
function mergeDuplicateCopies(plan: Plan, groups: readonly Copy[][]): void {
  if (groups.length === 0) return;
  const isAlike = (a: Copy, b: Copy): boolean =>
    a.scope === b.scope &&
    a.node.type.kind === b.node.type.kind &&
    (a.node.type.kind === 'schema' || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) &&
    a.links.length === b.links.length &&
    isJsonEqual(a.template, b.template);
  // Recursive copies are equal only if their targets are. So first assume that all alike copies are duplicates, then
  // take back those whose targets differ, until nothing changes.
  const replacements = new Map<Copy, Copy>();
  for (const group of groups) {
    for (const copy of group) {
      const first = group.find((other) => other === copy || isAlike(other, copy));
      if (first && first !== copy) replacements.set(copy, first);
    }
  }
  const getKeptCopy = (copy: Copy): Copy => replacements.get(copy) ?? copy;
  const hasDifferentTargets = ([duplicate, first]: [Copy, Copy]): boolean =>
    duplicate.links.some(({ to }, index) => getKeptCopy(to) !== getKeptCopy(first.links[index]?.to ?? duplicate));
  let differing: [Copy, Copy][];
  do {
    differing = [...replacements].filter(hasDifferentTargets);
    for (const [duplicate] of differing) replacements.delete(duplicate);
  } while (differing.length > 0);

  plan.copies = plan.copies.filter((copy) => !replacements.has(copy));
  plan.links = plan.links.filter(({ from }) => !replacements.has(from));
  for (const use of [...plan.links, ...plan.implicitMappings]) use.to = getKeptCopy(use.to);
  plan.usedByName = new Set(Array.from(plan.usedByName, getKeptCopy));
}
