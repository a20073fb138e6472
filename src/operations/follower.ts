// Reads documents as if every `$ref` were its target.
import { errorFromDiagnostics } from '../base/error.js';
import { referenceFinding, syntaxFindings } from '../check/analyze.js';
import { cycleFinding } from '../check/cycles.js';
import { asError, type Finding } from '../check/finding.js';
import { Diagnoser } from '../diagnose/diagnose.js';
import { isObject } from '../document/value.js';
import { followRef, type FollowPolicy } from '../resolve/follow.js';
import { writtenReferencesAt, type Reference, type WrittenReference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { childrenOf, documentOf, objectAt, type TypedNode } from '../resolve/typed-node.js';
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
  private readonly policy: FollowPolicy<Followed> = {
    findReference: (node) => this.resolveReferenceAt(node),
    finish: (node) => ({ node }),
    applySiblings: (reference, target) => this.withSiblings(reference, target),
    onLoop: (chain) => this.fail(cycleFinding({ isLoop: true, members: chain, chain })),
    cache: new Map(),
  };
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

  /** Throws if a reference on the way is broken, or if the references loop. */
  follow(node: TypedNode): Followed {
    return followRef(node, this.policy);
  }

  private resolveReferenceAt(node: TypedNode): Reference | undefined {
    this.refuseRepeatedKeys(node);
    const written = this.referenceAt(node);
    const reference = written && this.resolver.resolved(written);
    if (!reference || reference.outcome.status === 'external') return undefined;
    return reference.outcome.status === 'found' ? reference : this.fail(this.findingsOf(reference));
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
