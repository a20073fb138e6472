import { remember } from '../../base/collections.js';
import { equal, type MutableObject } from '../../document/value.js';
import { sectionEntries, SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import type { Reference } from '../../resolve/reference.js';
import { identityOf, isApiRoot, type DocumentIndex, type TypedNode } from '../../resolve/typed-node.js';
import { changeableDiscriminator, Selections, type Selectable } from '../openapi/discriminators.js';
import { DynamicScope, type ScopedReference } from './dynamic-scope.js';
import type { Fragment, Plan, PlanOptions } from './types.js';
import { externalText } from '../place/external-links.js';
import { refusal, type Reader, type Refusal } from '../source-reader.js';
import { TemplateWriter, type TemplateHost } from './copy.js';

/** Dynamic scopes can multiply a target without end; no real schema needs this many copies of one. */
const MOST_SPECIALISATIONS = 1000;

function isReading(fragment: Fragment, { type }: TypedNode, scope: DynamicScope): boolean {
  return fragment.scope === scope && fragment.node.type === type;
}

class Planner implements TemplateHost {
  readonly plan: Plan;
  readonly isApiDocument: boolean;
  /** Why the plan would not mean what its sources mean. Dangling references are reported first. */
  objection: Refusal | undefined;
  private readonly fragments: Fragment[] = [];
  /** The first fragment at each position in the sources, and for the few that have more, all of them. */
  private readonly firstAt = new Map<object | string, Fragment>();
  private readonly variants = new Map<Fragment, Fragment[]>();
  private readonly schemes = new Map<DocumentIndex, Map<string, TypedNode>>();
  private readonly selections: Selections;

  constructor(
    entry: TypedNode,
    readonly reader: Reader,
    readonly options: PlanOptions,
  ) {
    this.isApiDocument = isApiRoot(entry);
    this.selections = new Selections(entry, reader.context.resolver);
    const root = this.fragmentFor(entry, new DynamicScope());
    this.plan = {
      root,
      fragments: this.fragments,
      links: [],
      dialect: options.dialect,
      named: new Set(),
      implied: [],
      adapted: false,
      exposedAnchors: new Set(),
    };
  }

  run(): this {
    const writer = new TemplateWriter(this);
    for (const fragment of this.fragments) {
      this.reader.take(fragment.node);
      const before = this.plan.links.length;
      writer.write(fragment);
      fragment.links = this.plan.links.slice(before);
      if (fragment === this.plan.root && this.options.needsOnlyRoot?.(this.plan)) break;
    }
    writer.finish();
    mergeTwins(this.plan, [...this.variants.values()]);
    return this;
  }

  object(node: TypedNode, message: string, hint: string): void {
    this.objection ??= refusal('cannot-preserve', node, message, hint);
  }

  link(from: Fragment, reference: ScopedReference, scope: DynamicScope, holder: MutableObject, key: string): void {
    const { outcome } = reference;
    if (outcome.status === 'external') {
      holder.set(key, externalText(reference, outcome.uri, this.reader.context));
      this.exposeScope(reference, scope, outcome.target !== undefined);
    }
    if (outcome.status !== 'found') return;
    if (reference.isScoped) this.plan.adapted = true;
    const to = this.fragmentFor(outcome.target, scope);
    this.plan.links.push({ reference, from, to, holder, key, inline: false });
  }

  /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
  keepSelectable(schema: TypedNode, copy: MutableObject, scope: DynamicScope): void {
    const { inlining } = this.options;
    const { named, implied } = this.plan;
    const discriminator = changeableDiscriminator(schema, copy);
    const isMapped = this.selections.isMapped(schema);
    const keep = (each: Selectable, isHeir: boolean): void => {
      const mayMap = discriminator !== undefined && !isMapped(each);
      if (!isHeir && !mayMap && (discriminator || !each.isAuthored)) return;
      const to = this.fragmentFor(each.node, scope);
      if (isHeir || inlining) named.add(to);
      if (mayMap) implied.push({ ...each, discriminator, to, isHeir });
    };
    const { inEntry, beside } = this.selections.heirsOf(schema);
    // A bundle keeps the entry's own definitions in any case.
    for (const { node } of inlining ? inEntry : []) named.add(this.fragmentFor(node, scope));
    for (const each of this.selections.alternativesOf(schema)) keep(each, false);
    for (const each of beside) keep(each, true);
  }

  /** A part of another API document brings along the schemes that it names, unless the entry has its own. */
  keepSchemes(requirement: TypedNode, copy: MutableObject, fragment: Fragment, scope: DynamicScope): void {
    const schemesOf = ({ resource: { index } }: TypedNode): Map<string, TypedNode> =>
      remember(
        this.schemes,
        index,
        () =>
          new Map(
            SECURITY_SECTIONS.flatMap((section) =>
              sectionEntries(index.root, section, this.reader.context.resolver),
            ).map((each) => [each.key, each]),
          ),
      );
    for (const key of copy.keys()) {
      const target = schemesOf(this.plan.root.node).has(key) ? undefined : schemesOf(requirement).get(key);
      if (!target) continue;
      const outcome = { status: 'found', target, uri: '', resource: target.resource } as const;
      this.link(fragment, { holder: requirement, key, kind: 'security', text: key, outcome }, scope, copy, key);
    }
  }

  private fragmentFor(node: TypedNode, outer: DynamicScope): Fragment {
    const scope = outer.enter(node.resource);
    const first = this.firstAt.get(identityOf(node));
    if (first && isReading(first, node, scope)) return first;
    if (first) return this.variantOf(first, node, scope);
    const fragment = this.addFragment(node, scope);
    this.firstAt.set(identityOf(node), fragment);
    return fragment;
  }

  private variantOf(first: Fragment, node: TypedNode, scope: DynamicScope): Fragment {
    const variants = remember(this.variants, first, () => [first]);
    const known = variants.find((fragment) => isReading(fragment, node, scope));
    if (known) return known;
    if (variants.length >= MOST_SPECIALISATIONS) {
      const message = `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`;
      throw refusal('limit-exceeded', node, message, 'Bundle with ids, which needs no copies.');
    }
    const fragment = this.addFragment(node, scope);
    variants.push(fragment);
    return fragment;
  }

  private addFragment(node: TypedNode, scope: DynamicScope): Fragment {
    const fragment: Fragment = { node, scope, template: null, links: [], reshaped: undefined };
    this.fragments.push(fragment);
    return fragment;
  }

  /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
  private exposeScope(reference: Reference, scope: DynamicScope, isMetaSchema: boolean): void {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== 'meta' && name !== '') continue;
      this.plan.adapted = true;
      if (anchor.value === this.plan.root.node.value) this.plan.exposedAnchors.add(name);
      else {
        const message =
          'This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.';
        this.object(reference.holder, message, 'Bundle with ids, or embed the target.');
      }
    }
  }
}

export function makePlan(
  entry: TypedNode,
  reader: Reader,
  options: PlanOptions,
): { plan: Plan; objection: Refusal | undefined } {
  return reader.settle(() => new Planner(entry, reader, options).run());
}

/**
 * A file that declares no dialect is read once for each dialect that refers to it. Where the readings come out the
 * same, one fragment will do. Each group has the fragments that share a position in the sources.
 */
function mergeTwins(plan: Plan, groups: readonly Fragment[][]): void {
  if (groups.length === 0) return;
  const isAlike = (a: Fragment, b: Fragment): boolean =>
    a.scope === b.scope &&
    a.node.type.kind === b.node.type.kind &&
    (a.node.type.kind === 'schema' || a.node.type.section?.at(-1) === b.node.type.section?.at(-1)) &&
    a.links.length === b.links.length &&
    equal(a.template, b.template);
  // Recursive twins vouch for each other, so all start as twins and those whose targets differ drop out.
  const keptFor = new Map<Fragment, Fragment>();
  for (const group of groups) {
    for (const fragment of group) {
      const first = group.find((other) => other === fragment || isAlike(other, fragment));
      if (first && first !== fragment) keptFor.set(fragment, first);
    }
  }
  const kept = (fragment: Fragment): Fragment => keptFor.get(fragment) ?? fragment;
  const leadsElsewhere = ([twin, first]: [Fragment, Fragment]): boolean =>
    twin.links.some(({ to }, at) => kept(to) !== kept(first.links[at]?.to ?? twin));
  for (let differing; (differing = [...keptFor].filter(leadsElsewhere)).length > 0;)
    for (const [twin] of differing) keptFor.delete(twin);

  plan.fragments = plan.fragments.filter((fragment) => !keptFor.has(fragment));
  plan.links = plan.links.filter(({ from }) => !keptFor.has(from));
  for (const each of [...plan.links, ...plan.implied]) each.to = kept(each.to);
  plan.named = new Set(Array.from(plan.named, kept));
}
