// Reads how strongly each sign speaks for one lead, from 0 to 1. evidence.ts says what the signs mean.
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

/** What each sign counts at its full strength. Tuned on the mistakes in docs/measurements.md. */
export const WEIGHTS = {
  /** The address leads to its document, or resembles an address of that. */
  address: 4,
  /** Its name resembles the one written. */
  name: 3,
  /** The pointer's other tokens are those on the way to it. */
  way: 0.5,
  /** It is outside the addressed document, but little else bears exactly that name. */
  rarity: 2.5,
  /** Nothing refers to it, and there is little else that nothing refers to. */
  unused: 2.2,
  /** Its document has nothing else to offer. */
  alone: 1,
  /** It is named like the place where it is wanted, or stands near that. */
  context: 1,
  /** Many files refer to it; or some do, and none to what else in its file has that name. */
  customary: 1.4,
  /** Its file has the extension that was written. */
  format: 0.4,
  /** It is a place of use where a definition was named, or a whole file where a part of it has that name. */
  otherSort: -1.8,
  /** It is a file that misses the same target, or that others use and whose name has another word. */
  anotherThing: -2,
  /** A neighbour in the same list refers to it already. */
  repeated: -2,
  /** The reference stands inside it. */
  encloses: -1.5,
  /** It has the content that the reference used to lead to. */
  formerContent: 5,
} as const;

export type Features = Record<keyof typeof WEIGHTS, number>;

/** Above this likeness, names differ in letter case and separators at most. */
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

function getStrongest(strengths: readonly number[]): number {
  return Math.max(0, ...strengths);
}

/** The nearest name above a node that its author chose. */
function getEnclosingName(node: TypedNode): string {
  const { parent, key } = node;
  if (!parent) return getSchemaStem(getDocument(node).path);
  return parent.type.kind === 'collection' && !isArray(parent.value) ? key : getEnclosingName(parent);
}

/** How much of the way from the root the two have in common. */
function computeNearness(target: TypedNode, holder: TypedNode): number {
  if (getDocument(target) !== getDocument(holder))
    return 1 / (2 + computeDirectoryDistance(getDocument(target).path, getDocument(holder).path));
  const [there, here] = [getTokens(target), getTokens(holder)];
  const shared = there.findIndex((token, at) => token !== here[at]);
  return shared <= 0 ? 0 : shared / (there.length - 1);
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
    const isAddressed = target.resource.root.value === reached?.root.value;
    const isRoot = target.value === target.resource.root.value;
    const name = this.rateName(target);
    const unused = isAddressed ? this.index.getUnusedDefinitions(target.resource, getDocument(owner)) : [];
    const definitions = isAddressed ? this.index.getDefinitions(target.resource) : [];
    const isAround = isAncestorOf(target, owner);
    const isAmong = (nodes: readonly TypedNode[]): boolean =>
      !isAround && nodes.some(({ value }) => value === target.value);
    const names = this.listNames(target);
    return {
      address: isAddressed ? 1 : this.rateDocumentUri(target),
      name,
      way: isRoot
        ? 0
        : computePathSimilarity(tokens.slice(0, -1), getTokens(target, target.resource.root).slice(0, -1)),
      rarity: this.rateRarity(target, name),
      unused: unused.length <= MAX_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
      alone: Number(
        isAddressed && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions)),
      ),
      context:
        (getStrongest(names.map((each) => computeNameSimilarity(each, getEnclosingName(owner)))) +
          computeNearness(target, owner)) /
        2,
      format: Number(getExtension(this.query.documentUri) === getExtension(getDocument(target).path) && !reached),
      otherSort: Number(
        isRoot
          ? tokens.length > 0 && getValueAt(target.value, tokens) !== undefined && !this.wrapsNamedDefinition(target)
          : !this.isAtExpectedPosition(target, name),
      ),
      customary: name > SAME_NAME_SIMILARITY && !isAddressed ? this.ratePopularity(target) : 0,
      anotherThing: Number(isRoot && !reached && this.isProbablyUnrelated(target, names)),
      repeated: Number(this.siblingTargets.has(target.value)),
      encloses: Number(isAround),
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

  private isAtExpectedPosition(target: TypedNode, name: number): boolean {
    const { tokens } = this.query;
    const way = getTokens(target, target.resource.root).slice(0, -1);
    if (formatPointer(way) === formatPointer(tokens.slice(0, -1))) return true;
    if (this.index.isDefinition(target)) return true;
    return (
      (name === 1 && getMember(target.value, '$ref') === undefined) ||
      (way.includes('properties') && tokens.length > (tokens[0] === 'components' ? 3 : 2))
    );
  }

  private ratePopularity(target: TypedNode): number {
    const { reached, tokens } = this.query;
    const uses = this.getUsage().countCrossFileUses(target);
    const twins = this.getSameNamed().filter((other) => other !== target && other.resource === target.resource);
    if (twins.length === 0) return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
    const areIdle = twins.every((other) => this.getUsage().countCrossFileUses(other) === 0);
    return Number(areIdle && (uses > 0 || this.wrapsNamedDefinition(target)));
  }

  /** Whether the file applies the very definition that was named, which others then reach through the file. */
  private wrapsNamedDefinition(root: TypedNode): boolean {
    const definition = root.parent ? undefined : findNodeAt(root, this.query.tokens);
    const applies = (holder: TypedNode | undefined): boolean => this.index.getTargets(holder).has(definition?.value);
    return (
      definition !== undefined &&
      [root, findChild(root, 'allOf')].some(applies) &&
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
    return getStrongest(
      this.listNames(target).flatMap((name) => written.map((each) => computeNameSimilarity(each, name))),
    );
  }

  private rateDocumentUri({ resource, value }: TypedNode): number {
    const { reference, triedPaths, tokens } = this.query;
    if (tokens.length === 0 && value !== resource.root.value) return 0;
    const alike = getStrongest(
      getSplitPaths(resource).flatMap((place) =>
        triedPaths.map(
          ({ name, directories }) =>
            0.6 * computeNameSimilarity(name, place.name) + 0.4 * computePathSimilarity(directories, place.directories),
        ),
      ),
    );
    // A file that is copied or renamed goes on calling itself by its former address.
    const isHome = resource.root.value === reference.owner.resource.root.value;
    return isHome && triedPaths.length > 0 ? Math.max(alike, 0.6) : alike;
  }

  private readonly getSameNamed = once(() =>
    this.candidates.filter((lead) => this.rateName(lead) > SAME_NAME_SIMILARITY),
  );

  private rateRarity(target: TypedNode, name: number): number {
    const { reached, tokens } = this.query;
    const isRoot = target.value === target.resource.root.value;
    if (name <= SAME_NAME_SIMILARITY || target.resource.root.value === reached?.root.value) return 0;
    // An address that resembles its own has been counted already.
    if (!reached && (tokens.length > 0 || isRoot)) return 0.3 / this.getSameNamed().length;
    const { owner } = this.query.reference;
    const isNearest = (other: TypedNode): boolean =>
      other.resource === target.resource || computeNearness(other, owner) < computeNearness(target, owner);
    return this.getSameNamed().every(isNearest) ? 1 : 1 / this.getSameNamed().length;
  }
}
