// Walks an artifact beside its sources, as a list of pairs that must mean the same. A pair that comes up again is taken
// to hold, so recursion ends; and there is no recursion along references, so chains can be of any length.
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

/** For each dynamic anchor, its outermost declaration on the way here. */
export type Anchors = ReadonlyMap<string, TypedNode>;

export interface Pair {
  source: TypedNode;
  copy: TypedNode;
  anchors: Anchors;
  /** Keys that stood beside a reference on the way here, and have been compared there. */
  comparedKeys?: ReadonlySet<string> | undefined;
  /** The copy may have more members, as a section of definitions does. */
  allowsExtraKeys?: boolean | undefined;
  /** A reference of the sources led here. `alone`: the artifact has none at that place. */
  followed?: 'both' | 'alone' | undefined;
}

/** Not an `Error`, whose stack trace would make each trial slow. */
export class Mismatch {
  constructor(
    readonly pair: Pair,
    /** What the artifact does, as the end of a sentence. */
    readonly fault: string,
  ) {}
}

export interface VerifierContext {
  entry: TypedNode;
  resolver: Resolver;
  output: IsolatedOutput;
  allowed: AllowedDifferences;
  /** Types that references give to nodes which have none by their position. */
  targetTypes: ReadonlyMap<Json, NodeType>;
  /** Visit every position of the artifact and keep the pairs, rather than pass over what is plainly the same. */
  isExhaustive: boolean;
}

export class Verifier {
  /** When exhaustive, every pair that held. */
  readonly pairs: Pair[] = [];
  private pending: Pair[] = [];
  private readonly seen = new Map<Json, Map<unknown, Pair[]>>();
  /** The lists of `seen` that have grown, so that a failed trial can be taken back. */
  private readonly assumed: Pair[][] = [];
  private readonly entered = new Map<Anchors, Map<Resource, Anchors>>();

  constructor(
    readonly context: VerifierContext,
    private readonly comparePair: (pair: Pair, comparison: Verifier) => void,
  ) {}

  enqueue(pair: Pair): void {
    const { source, copy } = pair;
    const isPlainlySame =
      source.value === copy.value &&
      !isContainer(source.value) &&
      !source.type.selectsByName &&
      !this.context.isExhaustive;
    if (!isPlainlySame) this.pending.push(pair);
  }

  /** Whether both sides have the same scalar under `key`, and that is all there is to it. It spares their nodes. */
  isSamePlainScalar({ type }: TypedNode, key: string, value: Json | undefined, copied: Json | undefined): boolean {
    if (value !== copied || typeof value === 'object' || this.context.isExhaustive) return false;
    const { references, urlKeys, newKeys, fields } = type;
    return !(key in references) && !urlKeys.includes(key) && !newKeys.includes(key) && !fields.has(key);
  }

  /** The first mismatch that `pair` leads to. If there is one, nothing that it assumed is kept. */
  findMismatch(pair: Pair): Mismatch | undefined {
    const [outer, assumed, pairs] = [this.pending, this.assumed.length, this.pairs.length];
    this.pending = [pair];
    try {
      for (let next; (next = this.pending.pop());) {
        if (this.context.isExhaustive) this.pairs.push(next);
        this.comparePair(next, this);
      }
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof Mismatch)) throw thrown;
      for (const list of this.assumed.splice(assumed)) list.pop();
      this.pairs.length = pairs;
      return thrown;
    } finally {
      this.pending = outer;
    }
  }

  /** Whether this is the first time that the pair comes up. */
  markVisited(pair: Pair): boolean {
    const { source, copy, anchors, comparedKeys } = pair;
    const position = this.context.isExhaustive ? getPointer(copy) : copy.value;
    const copies = getOrInsert(this.seen, source.value, () => new Map());
    const known = getOrInsert(copies, position, () => []);
    const isSame = (other: Pair): boolean =>
      other.source.type === source.type &&
      other.anchors === anchors &&
      (!other.comparedKeys || [...other.comparedKeys].every((key) => comparedKeys?.has(key)));
    if (known.some(isSame)) return false;
    known.push(pair);
    this.assumed.push(known);
    return true;
  }

  /** The anchors that are in force at `node`. */
  enterResource(anchors: Anchors, { resource }: TypedNode): Anchors {
    const mayAdd = resource.dynamicAnchors.size > 0 && this.context.allowed.form !== 'compound';
    return mayAdd ? this.addAnchors(resource, anchors) : anchors;
  }

  private addAnchors(resource: Resource, anchors: Anchors): Anchors {
    const adds = [...resource.dynamicAnchors.keys()].some((name) => !anchors.has(name));
    return adds
      ? getOrInsert(
          getOrInsert(this.entered, anchors, () => new Map()),
          resource,
          () => new Map([...resource.dynamicAnchors, ...anchors]),
        )
      : anchors;
  }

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
