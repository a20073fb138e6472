// Walks an artifact and its sources together, as a stack of pairs that must mean the same. A pair that comes up again
// is assumed to match, so cycles end. References are queued, not followed by recursion, so chains can be of any length.
import { getOrInsert } from '../../base/collections.js';
import type { Dialect, NodeType } from '../../dialects/types.js';
import { isContainer, type Json } from '../../document/value.js';
import { Resolver } from '../../resolve/resolver.js';
import {
  isApiRoot,
  findChild,
  getPointer,
  toExactType,
  type Resource,
  type TypedNode,
} from '../../resolve/typed-node.js';
import type { IsolatedOutput } from './isolated-output.js';
import type { AllowedDifferences } from './allowed-differences.js';
import type { DifferenceKind, Use } from './differences.js';

/** For each dynamic anchor, its outermost declaration on the way here. */
export type Anchors = ReadonlyMap<string, TypedNode>;

/** A node of the sources, and the node of the artifact that must mean the same. */
export interface Pair {
  source: TypedNode;
  copy: TypedNode;
  anchors: Anchors;
  /** Keys that stood beside a reference on the way here, and have been compared there. */
  comparedKeys?: ReadonlySet<string> | undefined;
  /** The copy may have more members, as a section of definitions does. */
  allowsExtraKeys?: boolean | undefined;
  /** Set if a reference led here: on `both` sides, or `source-only` if the artifact has the target inlined. */
  followed?: 'both' | 'source-only' | undefined;
}

/** Thrown when a pair differs. Not an `Error`, because many trial comparisons fail and stack traces are slow. */
export class Mismatch {
  /** The reference or name that selected the differing nodes. Set by `findMismatch`. */
  use: Use | undefined;

  constructor(
    readonly pair: Pair,
    readonly kind: DifferenceKind,
    /** Completes the sentence "The artifact ...", as in `loses "title"`. */
    readonly detail: string,
  ) {}
}

export interface VerifierContext {
  entry: TypedNode;
  resolver: Resolver;
  output: IsolatedOutput;
  allowed: AllowedDifferences;
  /** Types that references give to nodes which have none by their position. */
  targetTypes: ReadonlyMap<Json, NodeType>;
  /** Visit every position of the artifact and keep the pairs, instead of skipping what is obviously unchanged. */
  isExhaustive: boolean;
}

export class Verifier {
  /** Every pair that matched. Filled only if `isExhaustive`. */
  readonly pairs: Pair[] = [];
  private pending: { pair: Pair; use: Use | undefined }[] = [];
  /** The use that led to the pair being compared. The pairs that it enqueues inherit it. */
  private currentUse: Use | undefined;
  private readonly visited = new Map<Json, Map<unknown, Pair[]>>();
  /** An undo log: the arrays in `visited` that were pushed to, so that a failed trial can be rolled back. */
  private readonly undoLog: Pair[][] = [];
  private readonly anchorsCache = new Map<Anchors, Map<Resource, Anchors>>();

  constructor(
    readonly context: VerifierContext,
    private readonly comparePair: (pair: Pair, verifier: Verifier) => void,
  ) {}

  /** Queues a pair for comparison. Pass `use` if a reference or a name selected the two nodes. */
  enqueue(pair: Pair, use?: Use): void {
    const { source, copy } = pair;
    const isSameScalar =
      source.value === copy.value &&
      !isContainer(source.value) &&
      !source.type.selectsByName &&
      !this.context.isExhaustive;
    if (!isSameScalar) this.pending.push({ pair, use: this.chooseUse(use) });
  }

  /**
   * Picks the use to blame for a mismatch: the innermost, except that a name outranks the references below it. If a
   * name selects the wrong schema, the references in that schema differ only as a result.
   */
  private chooseUse(inner: Use | undefined): Use | undefined {
    const outer = this.currentUse;
    if (!inner || !outer) return inner ?? outer;
    return inner.kind === 'reference' && outer.kind !== 'reference' ? outer : inner;
  }

  /**
   * Whether both sides have the same scalar under a key with no special meaning. A fast path that avoids creating
   * nodes.
   */
  isSamePlainScalar({ type }: TypedNode, key: string, value: Json | undefined, copied: Json | undefined): boolean {
    if (value !== copied || typeof value === 'object' || this.context.isExhaustive) return false;
    const { references, urlKeys, fields } = type;
    return !(key in references) && !urlKeys.includes(key) && !fields.has(key);
  }

  /**
   * Compares `pair` and all that it leads to, and returns the first mismatch. After a mismatch the visited pairs are
   * rolled back, so a comparison can call this to try out a candidate.
   */
  findMismatch(pair: Pair): Mismatch | undefined {
    const { pending: outerPending, currentUse: outerUse } = this;
    const undoLength = this.undoLog.length;
    const pairCount = this.pairs.length;
    this.pending = [{ pair, use: undefined }];
    try {
      for (let next = this.pending.pop(); next; next = this.pending.pop()) {
        if (this.context.isExhaustive) this.pairs.push(next.pair);
        this.currentUse = next.use;
        this.comparePair(next.pair, this);
      }
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof Mismatch)) throw thrown;
      for (const visits of this.undoLog.splice(undoLength)) visits.pop();
      this.pairs.length = pairCount;
      thrown.use = this.currentUse;
      return thrown;
    } finally {
      this.pending = outerPending;
      this.currentUse = outerUse;
    }
  }

  /** Records the pair as visited. Returns false if it already was. */
  markVisited(pair: Pair): boolean {
    const { source, copy, anchors, comparedKeys } = pair;
    const position = this.context.isExhaustive ? getPointer(copy) : copy.value;
    const copies = getOrInsert(this.visited, source.value, () => new Map());
    const visits = getOrInsert(copies, position, () => []);
    const isSame = (other: Pair): boolean =>
      other.source.type === source.type &&
      other.anchors === anchors &&
      (!other.comparedKeys || [...other.comparedKeys].every((key) => comparedKeys?.has(key)));
    if (visits.some(isSame)) return false;
    visits.push(pair);
    this.undoLog.push(visits);
    return true;
  }

  /** Returns the dynamic anchors that are in scope once the node's resource is entered. */
  enterResource(anchors: Anchors, { resource }: TypedNode): Anchors {
    const mayAdd = resource.dynamicAnchors.size > 0 && this.context.allowed.form !== 'compound';
    return mayAdd ? this.addAnchors(resource, anchors) : anchors;
  }

  private addAnchors(resource: Resource, anchors: Anchors): Anchors {
    const hasNewAnchor = [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name));
    return hasNewAnchor
      ? getOrInsert(
          getOrInsert(this.anchorsCache, anchors, () => new Map()),
          resource,
          () => new Map([...resource.dynamicAnchors, ...anchors]),
        )
      : anchors;
  }

  /** Like `findChild`, but a member under an unknown keyword gets the type that references give it. */
  findSourceMember(node: TypedNode, key: string): TypedNode | undefined {
    const child = findChild(node, key);
    const type =
      child?.type.kind === 'unknown' && isContainer(child.value)
        ? this.context.targetTypes.get(child.value)
        : undefined;
    return child && type ? toExactType(child, type) : child;
  }

  /** The dialect that a schema of the sources is written in. */
  getSourceDialect({ type, resource }: TypedNode): Dialect {
    const { entry, allowed } = this.context;
    return isApiRoot(entry) && type.dialect === entry.type.dialect && !resource.index.declaresDialect
      ? allowed.dialect
      : type.dialect;
  }

  getCopyDialect({ type }: TypedNode): Dialect {
    const { form, dialect } = this.context.allowed;
    return form === 'compound' ? type.dialect : dialect;
  }
}
