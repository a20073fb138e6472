// Reads documents as if every `$ref` were its target, for the library's lazy views and for `tools`.
import { createErrorFromDiagnostics } from '../base/error.js';
import { checkReference, checkSyntax } from '../check/analyze.js';
import { createCycleFindings } from '../check/cycles.js';
import { toErrorFinding, type Finding } from '../check/finding.js';
import { Diagnoser } from '../diagnose/diagnose.js';
import { isObject } from '../document/value.js';
import { followRef, type FollowPolicy } from '../resolve/follow.js';
import { listWrittenReferences, type Reference, type WrittenReference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { listChildren, getDocument, getObjectOrEmpty, type TypedNode } from '../resolve/typed-node.js';
import type { Project } from '../workspace/project.js';

/** A node, or the list of nodes that an added `allOf` holds. */
export type Member = TypedNode | TypedNode[];

/** What a node stands for once references are followed. All nodes that lead to one target share one. */
export interface DereferencedNode {
  node: TypedNode;
  /** Set when keys beside a reference count; otherwise the members are the node's own. */
  members?: Map<string, Member>;
}

function getOwnMembers(node: TypedNode): Map<string, TypedNode> {
  return new Map(listChildren(node).map((child) => [child.key, child]));
}

export function getMembers({ node, members }: DereferencedNode): ReadonlyMap<string, Member> {
  return members ?? getOwnMembers(node);
}

/** Turns an external reference into one that is followed, if its target is an official meta-schema. */
function toFound(reference: Reference): Reference | undefined {
  const { outcome } = reference;
  if (outcome.status !== 'external' || !outcome.target) return undefined;
  const { target, uri } = outcome;
  return { ...reference, outcome: { status: 'found', target, uri, resource: target.resource } };
}

export class Dereferencer {
  readonly diagnoser: Diagnoser;
  private readonly policy: FollowPolicy<DereferencedNode> = {
    findReference: (node) => this.resolveReferenceAt(node),
    finish: (node) => ({ node }),
    applySiblings: (reference, target) => this.applySiblings(reference, target),
    onLoop: (chain) => this.fail(createCycleFindings({ isLoop: true, members: chain, chain })),
    cache: new Map(),
  };
  private readonly validFiles = new Set<string>();

  constructor(
    private readonly project: Project,
    readonly resolver: Resolver,
    /** With `merge`, the keys beside a `$ref` override those of its target. With `spec`, the dialect decides. */
    private readonly siblings: 'merge' | 'spec',
  ) {
    this.diagnoser = new Diagnoser(project, { resolver });
  }

  /** The `$ref` at a node, as written, without following it. */
  findWrittenRef(node: TypedNode): WrittenReference | undefined {
    return listWrittenReferences(node, this.resolver.registry.settings.followExamples).find(
      ({ kind }) => kind === 'ref',
    );
  }

  /** Throws if a reference on the way is broken, or if the references loop. */
  follow(node: TypedNode): DereferencedNode {
    return followRef(node, this.policy);
  }

  private resolveReferenceAt(node: TypedNode): Reference | undefined {
    this.requireValidSyntax(node);
    const written = this.findWrittenRef(node);
    const reference = written && this.resolver.toReference(written);
    if (!reference) return undefined;
    if (reference.outcome.status === 'external') return this.isInMetaSchema(node) ? toFound(reference) : undefined;
    return reference.outcome.status === 'found' ? reference : this.fail(this.listFindings(reference));
  }

  /** Whether the node is in one of the official meta-schemas that are built in. */
  private isInMetaSchema(node: TypedNode): boolean {
    const document = getDocument(node);
    return this.resolver.registry.findOfficialMetaSchema(document.path)?.document === document;
  }

  private applySiblings({ owner, outcome }: Reference, target: DereferencedNode): DereferencedNode {
    if (getObjectOrEmpty(owner).size === 1 || outcome.status !== 'found') return target;
    const beside: Map<string, Member> = getOwnMembers(owner);
    beside.delete('$ref');
    if (this.siblings === 'merge')
      return isObject(target.node.value)
        ? { node: target.node, members: new Map([...getMembers(target), ...beside]) }
        : target;
    const { siblings, dialect } = owner.type;
    if (siblings !== 'apply' || ![...beside.keys()].some((key) => dialect.constraints.has(key))) return target;
    const present = beside.get('allOf');
    const parts = present && !Array.isArray(present) ? listChildren(present) : [];
    return { node: owner, members: beside.set('allOf', [...parts, outcome.target]) };
  }

  private listFindings(reference: Reference): Finding[] {
    const { registry } = this.resolver;
    return reference.outcome.status === 'unreadable'
      ? checkSyntax(reference.outcome.path, registry)
      : [checkReference(reference, this.resolver, () => false) ?? []].flat();
  }

  /** Throws if the node's file repeats a key, because one of the two values would be lost without notice. */
  private requireValidSyntax(node: TypedNode): void {
    const { path } = getDocument(node);
    if (this.validFiles.has(path) || this.isInMetaSchema(node)) return;
    const errors = checkSyntax(path, this.resolver.registry).filter(
      ({ code }) => this.project.settings.rules.getSeverity(code, path) === 'error',
    );
    if (errors.length > 0) this.fail(errors);
    this.validFiles.add(path);
  }

  private fail(findings: readonly Finding[]): never {
    throw createErrorFromDiagnostics(this.diagnoser.diagnose(findings.map(toErrorFinding)));
  }
}
