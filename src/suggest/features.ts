// Computes the features of a candidate target, each from 0 to 1. score.ts multiplies them by `WEIGHTS` and adds them.
import { once, getOrInsert } from '../base/collections.js';
import { getExtension } from '../uri/paths.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isFileUri } from '../uri/uri.js';
import { isJsonEqual, isArray, getMember, getValueAt, type Json } from '../document/value.js';
import { getReferenceText } from '../resolve/reference.js';
import {
  getDocument,
  isAncestorOf,
  findChild,
  findNodeAt,
  getTokens,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { toSplitPath, getSchemaStem, type Query, type SplitPath } from './query.js';
import { MAX_UNUSED } from './candidates.js';
import { differsByWholeWord, computeNameSimilarity, computePathSimilarity } from './similarity.js';
import { computeDirectoryDistance, type SuggestionIndex } from './suggestion-index.js';

/** The weight of each feature; a negative one is a penalty. Tuned on the mistakes in docs/measurements.md. */
export const WEIGHTS = {
  /** The part before `#` leads to the candidate's resource, or resembles one of its paths or URIs. */
  documentUri: 4,
  /** The candidate's name resembles the name in the reference. */
  name: 3,
  /** The pointer's other tokens resemble the pointer to the candidate's parent. */
  parentPointer: 0.5,
  /** The candidate is not in the resource that the reference names, but few others have exactly that name. */
  rarity: 2.5,
  /** The candidate is one of only a few unused definitions. */
  unused: 2.2,
  /** The candidate is the only definition in the named resource, or its root if it has none. */
  onlyChoice: 1,
  /** The candidate is near the reference, or is named like the property or definition that contains it. */
  context: 1,
  /** Other files refer to the candidate often, or they use it and no other node of that name in its resource. */
  popularity: 1.4,
  /** The candidate's file has the extension that the reference has. */
  sameExtension: 0.4,
  /** The pointer names a definition and the candidate is not one, or it is a root in which that pointer exists. */
  unexpectedPosition: -1.8,
  /** The candidate has the same broken reference itself, or is in use and its name differs by a whole word. */
  probablyUnrelated: -2,
  /** Another item of the same array already refers to the candidate. */
  usedBySibling: -2,
  /** The reference is inside the candidate. */
  enclosesReference: -1.5,
  /** The candidate has the content that the reference led to before it broke. */
  formerContent: 5,
} as const;

export type Features = Record<keyof typeof WEIGHTS, number>;

/** Names with a higher similarity differ at most in letter case and separators. */
const SAME_NAME_SIMILARITY = 0.97;

const MANY_USES = 12;

const splitPaths = new WeakMap<Resource, SplitPath[]>();

function getSplitPaths(resource: Resource): SplitPath[] {
  return getOrInsert(splitPaths, resource, () => listUrisAndPaths(resource).map(toSplitPath));
}

function listUrisAndPaths({ ids, id, root, index }: Resource): string[] {
  const { path, retrievalUris } = index.document;
  const uris = [...ids, ...(root.parent ? [] : retrievalUris)].filter((uri) => !isFileUri(uri));
  return [...uris, ...(id === undefined ? [] : [id]), ...(root.parent ? [] : [path])];
}

function getHighest(ratings: readonly number[]): number {
  return Math.max(0, ...ratings);
}

/** Returns the nearest author-chosen name at or above a node: a property, a definition or else the file. */
function getEnclosingName(node: TypedNode): string {
  const { parent, key } = node;
  if (!parent) return getSchemaStem(getDocument(node).path);
  return parent.type.kind === 'collection' && !isArray(parent.value) ? key : getEnclosingName(parent);
}

/** From 0 to 1: the share of leading pointer tokens in common or, across files, how close their directories are. */
function computeNearness(target: TypedNode, owner: TypedNode): number {
  if (getDocument(target) !== getDocument(owner))
    return 1 / (2 + computeDirectoryDistance(getDocument(target).path, getDocument(owner).path));
  const targetTokens = getTokens(target);
  const ownerTokens = getTokens(owner);
  const shared = targetTokens.findIndex((token, index) => token !== ownerTokens[index]);
  return shared <= 0 ? 0 : shared / (targetTokens.length - 1);
}

export class FeatureExtractor {
  private readonly siblingTargets: ReadonlySet<Json | undefined>;
  private readonly getUsage = once(() => this.index.getUsage(this.candidates));

  constructor(
    private readonly query: Query,
    private readonly index: SuggestionIndex,
    private readonly candidates: readonly TypedNode[],
    private readonly formerContent: Json | undefined,
  ) {
    const { parent } = query.reference.owner;
    this.siblingTargets = index.getTargets(isArray(parent?.value) ? parent : undefined);
  }

  extract(target: TypedNode): Features {
    const { reference, reached, tokens } = this.query;
    const { owner } = reference;
    const isInNamedResource = target.resource.root.value === reached?.root.value;
    const isRoot = target.value === target.resource.root.value;
    const nameSimilarity = this.rateName(target);
    const unused = isInNamedResource ? this.index.getUnusedDefinitions(target.resource, getDocument(owner)) : [];
    const definitions = isInNamedResource ? this.index.getDefinitions(target.resource) : [];
    const enclosesOwner = isAncestorOf(target, owner);
    const isAmong = (nodes: readonly TypedNode[]): boolean =>
      !enclosesOwner && nodes.some(({ value }) => value === target.value);
    const names = this.listNames(target);
    return {
      documentUri: isInNamedResource ? 1 : this.rateDocumentUri(target),
      name: nameSimilarity,
      parentPointer: isRoot
        ? 0
        : computePathSimilarity(tokens.slice(0, -1), getTokens(target, target.resource.root).slice(0, -1)),
      rarity: this.rateRarity(target, nameSimilarity),
      unused: unused.length <= MAX_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
      onlyChoice: Number(
        isInNamedResource && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions)),
      ),
      context:
        (getHighest(names.map((targetName) => computeNameSimilarity(targetName, getEnclosingName(owner)))) +
          computeNearness(target, owner)) /
        2,
      sameExtension: Number(
        getExtension(this.query.documentUri) === getExtension(getDocument(target).path) && !reached,
      ),
      unexpectedPosition: Number(
        isRoot
          ? tokens.length > 0 && getValueAt(target.value, tokens) !== undefined && !this.wrapsNamedDefinition(target)
          : !this.isAtExpectedPosition(target, nameSimilarity),
      ),
      popularity: nameSimilarity > SAME_NAME_SIMILARITY && !isInNamedResource ? this.ratePopularity(target) : 0,
      probablyUnrelated: Number(isRoot && !reached && this.isProbablyUnrelated(target, names)),
      usedBySibling: Number(this.siblingTargets.has(target.value)),
      enclosesReference: Number(enclosesOwner),
      formerContent: Number(
        this.formerContent !== undefined && isJsonEqual(this.formerContent, this.index.registry.readExactValue(target)),
      ),
    };
  }

  private isProbablyUnrelated(root: TypedNode, names: readonly string[]): boolean {
    const { triedPaths, reference } = this.query;
    const isOtherName = names.every((name) => triedPaths.every((written) => differsByWholeWord(written.name, name)));
    return (
      this.getUsage().hasBrokenReference(getDocument(root), getReferenceText(reference)) ||
      (isOtherName && this.getUsage().countCrossFileUses(root) > 0)
    );
  }

  private isAtExpectedPosition(target: TypedNode, nameSimilarity: number): boolean {
    const { tokens } = this.query;
    const parentPointer = getTokens(target, target.resource.root).slice(0, -1);
    if (formatPointer(parentPointer) === formatPointer(tokens.slice(0, -1))) return true;
    if (this.index.isDefinition(target)) return true;
    return (
      (nameSimilarity === 1 && getMember(target.value, '$ref') === undefined) ||
      (parentPointer.includes('properties') && tokens.length > (tokens[0] === 'components' ? 3 : 2))
    );
  }

  private ratePopularity(target: TypedNode): number {
    const { reached, tokens } = this.query;
    const uses = this.getUsage().countCrossFileUses(target);
    const sameNamed = this.getSameNamed().filter((other) => other !== target && other.resource === target.resource);
    if (sameNamed.length === 0) return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
    const areOthersUnused = sameNamed.every((other) => this.getUsage().countCrossFileUses(other) === 0);
    return Number(areOthersUnused && (uses > 0 || this.wrapsNamedDefinition(target)));
  }

  /** True if the file's root refers to the definition that the pointer names, and other files never do so directly. */
  private wrapsNamedDefinition(root: TypedNode): boolean {
    const definition = root.parent ? undefined : findNodeAt(root, this.query.tokens);
    const refersToDefinition = (owner: TypedNode | undefined): boolean =>
      this.index.getTargets(owner).has(definition?.value);
    return (
      definition !== undefined &&
      [root, findChild(root, 'allOf')].some(refersToDefinition) &&
      this.getUsage().countCrossFileUses(definition) === 0
    );
  }

  private listNames(target: TypedNode): string[] {
    return target.value === target.resource.root.value
      ? getSplitPaths(target.resource).map(({ name }) => name)
      : [target.key];
  }

  private rateName(target: TypedNode): number {
    const { tokens, triedPaths } = this.query;
    const written = tokens.length > 0 ? tokens.slice(-1) : triedPaths.map(({ name }) => name);
    return getHighest(
      this.listNames(target).flatMap((name) => written.map((writtenName) => computeNameSimilarity(writtenName, name))),
    );
  }

  private rateDocumentUri({ resource, value }: TypedNode): number {
    const { reference, triedPaths, tokens } = this.query;
    if (tokens.length === 0 && value !== resource.root.value) return 0;
    const similarity = getHighest(
      getSplitPaths(resource).flatMap((splitPath) =>
        triedPaths.map(
          ({ name, directories }) =>
            0.6 * computeNameSimilarity(name, splitPath.name) +
            0.4 * computePathSimilarity(directories, splitPath.directories),
        ),
      ),
    );
    // A copied or renamed file often still refers to itself by its old name.
    const isBaseResource = resource.root.value === reference.owner.resource.root.value;
    return isBaseResource && triedPaths.length > 0 ? Math.max(similarity, 0.6) : similarity;
  }

  private readonly getSameNamed = once(() =>
    this.candidates.filter((candidate) => this.rateName(candidate) > SAME_NAME_SIMILARITY),
  );

  private rateRarity(target: TypedNode, nameSimilarity: number): number {
    const { reached, tokens } = this.query;
    const isRoot = target.value === target.resource.root.value;
    if (nameSimilarity <= SAME_NAME_SIMILARITY || target.resource.root.value === reached?.root.value) return 0;
    // The `documentUri` feature has already counted this similarity, so rarity adds only a little.
    if (!reached && (tokens.length > 0 || isRoot)) return 0.3 / this.getSameNamed().length;
    const { owner } = this.query.reference;
    const isNearest = (other: TypedNode): boolean =>
      other.resource === target.resource || computeNearness(other, owner) < computeNearness(target, owner);
    return this.getSameNamed().every(isNearest) ? 1 : 1 / this.getSameNamed().length;
  }
}
