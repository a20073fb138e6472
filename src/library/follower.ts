// Reads documents as if every `$ref` were its target.
import { siteFinding, syntaxFindings } from '../check/analyze.js';
import { cycleFinding } from '../check/cycles.js';
import { asError, type Finding } from '../check/finding.js';
import { errorFromDiagnostics } from '../base/error.js';
import { isObject, type Json } from '../document/value.js';
import { Diagnoser } from '../workspace/diagnose.js';
import type { Workspace } from '../workspace/project.js';
import { childrenOf, documentOf, objectAt, type Place } from '../resolve/typed-node.js';
import type { Resolver } from '../resolve/resolver.js';
import { referencesAt, type Reference, type Site } from '../resolve/reference.js';

/** A member of a node: a place, or the list of places that an added `allOf` holds. */
export type Member = Place | Place[];

/** What stands at a place once references are followed. All places that lead to one target share its node. */
export interface Node {
  place: Place;
  /** Set when keys beside a reference count; otherwise the members are the place's own. */
  members?: Map<string, Member>;
}

function ownMembers(place: Place): Map<string, Place> {
  return new Map(childrenOf(place).map((child) => [child.key, child]));
}

export function membersOf({ place, members }: Node): ReadonlyMap<string, Member> {
  return members ?? ownMembers(place);
}

export class Follower {
  readonly diagnoser: Diagnoser;
  private readonly nodes = new Map<Json, Node>();
  private readonly soundFiles = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    readonly resolver: Resolver,
    private readonly mergesSiblings: boolean,
  ) {
    this.diagnoser = new Diagnoser(workspace, { resolver });
  }

  /** The `$ref` at a place, as written, without following it. */
  referenceAt(place: Place): Reference | undefined {
    return referencesAt(place, this.resolver.registry.settings.followExamples).find(({ kind }) => kind === 'ref');
  }

  nodeAt(start: Place): Node {
    const chain = new Map<Json, Site>();
    let place = start;
    while (!this.nodes.has(place.value)) {
      this.refuseRepeatedKeys(place);
      const reference = this.referenceAt(place);
      const site = reference && this.resolver.site(reference);
      if (!site || site.outcome.status === 'external') break;
      if (chain.has(place.value)) this.fail(loopFindings([...chain.values()], place));
      if (site.outcome.status !== 'found') return this.fail(this.findingsOf(site));
      chain.set(place.value, site);
      place = site.outcome.target;
    }
    let node = this.nodes.get(place.value) ?? { place };
    if (typeof place.value === 'object' && place.value !== null) this.nodes.set(place.value, node);
    for (const [value, site] of [...chain].reverse()) this.nodes.set(value, (node = this.withSiblings(site, node)));
    return node;
  }

  private withSiblings({ holder, outcome }: Site, target: Node): Node {
    if (objectAt(holder).size === 1 || outcome.status !== 'found') return target;
    const beside: Map<string, Member> = ownMembers(holder);
    beside.delete('$ref');
    if (this.mergesSiblings)
      return isObject(target.place.value)
        ? { place: target.place, members: new Map([...membersOf(target), ...beside]) }
        : target;
    const { siblings, dialect } = holder.type;
    if (siblings !== 'apply' || ![...beside.keys()].some((key) => dialect.constraints.has(key))) return target;
    const present = beside.get('allOf');
    const parts = present && !Array.isArray(present) ? childrenOf(present) : [];
    return { place: holder, members: beside.set('allOf', [...parts, outcome.target]) };
  }

  private findingsOf(site: Site): Finding[] {
    const { registry } = this.resolver;
    return site.outcome.status === 'unreadable'
      ? syntaxFindings(site.outcome.path, registry)
      : [siteFinding(site, registry, () => false) ?? []].flat();
  }

  /** One of the two values would be lost in silence. */
  private refuseRepeatedKeys(place: Place): void {
    const { path } = documentOf(place);
    if (this.soundFiles.has(path)) return;
    const errors = syntaxFindings(path, this.resolver.registry).filter(
      ({ code }) => this.workspace.settings.rules.severity(code, path) === 'error',
    );
    if (errors.length > 0) this.fail(errors);
    this.soundFiles.add(path);
  }

  private fail(findings: readonly Finding[]): never {
    throw errorFromDiagnostics(this.diagnoser.diagnose(findings.map(asError)));
  }
}

function loopFindings(followed: readonly Site[], again: Place): Finding[] {
  const chain = followed.slice(followed.findIndex(({ holder }) => holder.value === again.value));
  return cycleFinding({ isLoop: true, members: chain, chain });
}
