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

function matchesScopeAndType(fragment: Copy, { type }: TypedNode, scope: DynamicScope): boolean {
  return fragment.scope === scope && fragment.node.type === type;
}

class Planner implements TemplateHost {
  readonly plan: Plan;
  readonly isApiDocument: boolean;
  /** Why the plan would not mean what its sources mean. Dangling references are reported first. */
  deferredError: EmitError | undefined;
  private readonly copies: Copy[] = [];
  /** The first fragment at each position in the sources, and for the few that have more, all of them. */
  private readonly firstCopies = new Map<object | string, Copy>();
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
    for (const fragment of this.copies) {
      this.reader.recordIncluded(fragment.node);
      const before = this.plan.links.length;
      writer.write(fragment);
      fragment.links = this.plan.links.slice(before);
      if (fragment === this.plan.root && this.options.needsOnlyRoot?.(this.plan)) break;
    }
    writer.finish();
    mergeDuplicateCopies(this.plan, [...this.variants.values()]);
    return this;
  }

  recordError(node: TypedNode, message: string, hint: string): void {
    this.deferredError ??= createEmitError('cannot-preserve', node, message, hint);
  }

  addLink(from: Copy, reference: ScopedReference, scope: DynamicScope, holder: MutableObject, key: string): void {
    const { outcome } = reference;
    if (outcome.status === 'external') {
      holder.set(key, rebaseExternalReference(reference, outcome.uri, this.reader.context));
      this.exposeDynamicAnchors(reference, scope, outcome.target !== undefined);
    }
    if (outcome.status !== 'found') return;
    if (reference.isScoped) this.plan.isAdapted = true;
    const to = this.getOrAddCopy(outcome.target, scope);
    this.plan.links.push({ reference, from, to, owner: holder, key, inline: false });
  }

  /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
  addDiscriminatorTargets(schema: TypedNode, copy: MutableObject, scope: DynamicScope): void {
    const { inlining } = this.options;
    const { usedByName, implicitMappings } = this.plan;
    const discriminator = makeDiscriminatorMutable(schema, copy);
    const isMapped = this.discriminatorTargets.createIsMapped(schema);
    const keep = (each: DiscriminatorTarget, isHeir: boolean): void => {
      const mayMap = discriminator !== undefined && !isMapped(each);
      if (!isHeir && !mayMap && (discriminator || !each.isComponentName)) return;
      const to = this.getOrAddCopy(each.node, scope);
      if (isHeir || inlining) usedByName.add(to);
      if (mayMap) implicitMappings.push({ ...each, discriminator, to, isSubtype: isHeir });
    };
    const { inEntry, beside } = this.discriminatorTargets.listSubtypes(schema);
    // A bundle keeps the entry's own definitions in any case.
    for (const { node } of inlining ? inEntry : []) usedByName.add(this.getOrAddCopy(node, scope));
    for (const each of this.discriminatorTargets.listAlternatives(schema)) keep(each, false);
    for (const each of beside) keep(each, true);
  }

  /** A part of another API document brings along the schemes that it names, unless the entry has its own. */
  addSecuritySchemes(requirement: TypedNode, copy: MutableObject, fragment: Copy, scope: DynamicScope): void {
    const schemesOf = ({ resource: { index } }: TypedNode): Map<string, TypedNode> =>
      getOrInsert(
        this.securitySchemes,
        index,
        () =>
          new Map(
            SECURITY_SECTIONS.flatMap((section) =>
              listSectionEntries(index.root, section, this.reader.context.resolver),
            ).map((each) => [each.key, each]),
          ),
      );
    for (const key of copy.keys()) {
      const target = schemesOf(this.plan.root.node).has(key) ? undefined : schemesOf(requirement).get(key);
      if (!target) continue;
      const outcome = { status: 'found', target, uri: '', resource: target.resource } as const;
      this.addLink(fragment, { owner: requirement, key, kind: 'security', text: key, outcome }, scope, copy, key);
    }
  }

  private getOrAddCopy(node: TypedNode, outer: DynamicScope): Copy {
    const scope = outer.enter(node.resource);
    const first = this.firstCopies.get(getIdentity(node));
    if (first && matchesScopeAndType(first, node, scope)) return first;
    if (first) return this.getOrAddVariant(first, node, scope);
    const fragment = this.addCopy(node, scope);
    this.firstCopies.set(getIdentity(node), fragment);
    return fragment;
  }

  private getOrAddVariant(first: Copy, node: TypedNode, scope: DynamicScope): Copy {
    const variants = getOrInsert(this.variants, first, () => [first]);
    const known = variants.find((fragment) => matchesScopeAndType(fragment, node, scope));
    if (known) return known;
    if (variants.length >= MAX_VARIANTS) {
      const message = `More than ${MAX_VARIANTS} dynamic scopes reach this schema, and each needs a copy.`;
      throw createEmitError('limit-exceeded', node, message, 'Bundle with ids, which needs no copies.');
    }
    const fragment = this.addCopy(node, scope);
    variants.push(fragment);
    return fragment;
  }

  private addCopy(node: TypedNode, scope: DynamicScope): Copy {
    const fragment: Copy = { node, scope, template: null, links: [], reshapedSchemas: undefined };
    this.copies.push(fragment);
    return fragment;
  }

  /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
  private exposeDynamicAnchors(reference: Reference, scope: DynamicScope, isMetaSchema: boolean): void {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== 'meta' && name !== '') continue;
      this.plan.isAdapted = true;
      if (anchor.value === this.plan.root.node.value) this.plan.exposedAnchors.add(name);
      else {
        const message =
          'This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.';
        this.recordError(reference.owner, message, 'Bundle with ids, or embed the target.');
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
 * A file that declares no dialect is read once for each dialect that refers to it. Where the readings come out the
 * same, one fragment will do. Each group has the fragments that share a position in the sources.
 */
function mergeDuplicateCopies(plan: Plan, groups: readonly Copy[][]): void {
  if (groups.length === 0) return;
  const isAlike = (a: Copy, b: Copy): boolean =>
    a.scope === b.scope &&
    a.node.type.kind === b.node.type.kind &&
    (a.node.type.kind === 'schema' || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) &&
    a.links.length === b.links.length &&
    isJsonEqual(a.template, b.template);
  // Recursive twins vouch for each other, so all start as twins and those whose targets differ drop out.
  const keptFor = new Map<Copy, Copy>();
  for (const group of groups) {
    for (const fragment of group) {
      const first = group.find((other) => other === fragment || isAlike(other, fragment));
      if (first && first !== fragment) keptFor.set(fragment, first);
    }
  }
  const kept = (fragment: Copy): Copy => keptFor.get(fragment) ?? fragment;
  const leadsElsewhere = ([twin, first]: [Copy, Copy]): boolean =>
    twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
  for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0;)
    for (const [twin] of differing) keptFor.delete(twin);

  plan.copies = plan.copies.filter((fragment) => !keptFor.has(fragment));
  plan.links = plan.links.filter(({ from }) => !keptFor.has(from));
  for (const each of [...plan.links, ...plan.implicitMappings]) each.to = kept(each.to);
  plan.usedByName = new Set(Array.from(plan.usedByName, kept));
}
