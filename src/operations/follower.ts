// Reads documents as if every `$ref` were its target.
import { errorFromDiagnostics } from '../base/error.js';
import { referenceFinding, syntaxFindings } from '../check/analyze.js';
import { cycleFinding } from '../check/cycles.js';
import { asError, type Finding } from '../check/finding.js';
import { isObject, type Json } from '../document/value.js';
import { writtenReferencesAt, type Reference, type WrittenReference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { childrenOf, documentOf, objectAt, type TypedNode } from '../resolve/typed-node.js';
import { Diagnoser } from '../diagnose/diagnose.js';
import type { Project } from '../workspace/project.js';

/** A node, or the list of nodes that an added `allOf` holds. */
export type Member = TypedNode | TypedNode[];

/** What a node stands for once references are followed. All nodes that lead to one target share one. */
export interface Followed {
  node: TypedNode;
  /** Set when keys beside a reference count; otherwise the members are the node's own. */
  members?: Map<string, Member>;
}

function ownMembers(node: TypedNode): Map<string, TypedNode> {
  return new Map(childrenOf(node).map((child) => [child.key, child]));
}

export function membersOf({ node, members }: Followed): ReadonlyMap<string, Member> {
  return members ?? ownMembers(node);
}

export class Follower {
  readonly diagnoser: Diagnoser;
  private readonly followedByValue = new Map<Json, Followed>();
  private readonly soundFiles = new Set<string>();

  constructor(
    private readonly project: Project,
    readonly resolver: Resolver,
    private readonly mergesSiblings: boolean,
  ) {
    this.diagnoser = new Diagnoser(project, { resolver });
  }

  /** The `$ref` at a node, as written, without following it. */
  referenceAt(node: TypedNode): WrittenReference | undefined {
    return writtenReferencesAt(node, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === 'ref');
  }

  follow(start: TypedNode): Followed {
    const chain = new Map<Json, Reference>();
    let node = start;
    while (!this.followedByValue.has(node.value)) {
      this.refuseRepeatedKeys(node);
      const written = this.referenceAt(node);
      const reference = written && this.resolver.resolved(written);
      if (!reference || reference.outcome.status === 'external') break;
      if (chain.has(node.value)) this.fail(loopFindings([...chain.values()], node));
      if (reference.outcome.status !== 'found') return this.fail(this.findingsOf(reference));
      chain.set(node.value, reference);
      node = reference.outcome.target;
    }
    let followed = this.followedByValue.get(node.value) ?? { node };
    if (typeof node.value === 'object' && node.value !== null) this.followedByValue.set(node.value, followed);
    for (const [value, reference] of [...chain].reverse())
      this.followedByValue.set(value, (followed = this.withSiblings(reference, followed)));
    return followed;
  }

  private withSiblings({ holder, outcome }: Reference, target: Followed): Followed {
    if (objectAt(holder).size === 1 || outcome.status !== 'found') return target;
    const beside: Map<string, Member> = ownMembers(holder);
    beside.delete('$ref');
    if (this.mergesSiblings)
      return isObject(target.node.value)
        ? { node: target.node, members: new Map([...membersOf(target), ...beside]) }
        : target;
    const { siblings, dialect } = holder.type;
    if (siblings !== 'apply' || ![...beside.keys()].some((key) => dialect.constraints.has(key))) return target;
    const present = beside.get('allOf');
    const parts = present && !Array.isArray(present) ? childrenOf(present) : [];
    return { node: holder, members: beside.set('allOf', [...parts, outcome.target]) };
  }

  private findingsOf(reference: Reference): Finding[] {
    const { registry } = this.resolver;
    return reference.outcome.status === 'unreadable'
      ? syntaxFindings(reference.outcome.path, registry)
      : [referenceFinding(reference, this.resolver, () => false) ?? []].flat();
  }

  /** One of the two values would be lost in silence. */
  private refuseRepeatedKeys(node: TypedNode): void {
    const { path } = documentOf(node);
    if (this.soundFiles.has(path)) return;
    const errors = syntaxFindings(path, this.resolver.registry).filter(
      ({ code }) => this.project.settings.rules.severity(code, path) === 'error',
    );
    if (errors.length > 0) this.fail(errors);
    this.soundFiles.add(path);
  }

  private fail(findings: readonly Finding[]): never {
    throw errorFromDiagnostics(this.diagnoser.diagnose(findings.map(asError)));
  }
}

function loopFindings(followed: readonly Reference[], again: TypedNode): Finding[] {
  const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
  return cycleFinding({ isLoop: true, members: chain, chain });
}
