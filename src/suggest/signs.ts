// Reads how strongly each sign speaks for one lead, from 0 to 1. evidence.ts says what the signs mean.
import { once, remember } from '../base/collections.js';
import { extensionOf } from '../uri/paths.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isFileUri } from '../uri/uri.js';
import { equal, isArray, member, valueAt, type Json } from '../document/value.js';
import { textOf } from '../resolve/reference.js';
import {
  documentOf,
  encloses,
  memberOf,
  nodeAt,
  tokensOf,
  type Resource,
  type TypedNode,
} from '../resolve/typed-node.js';
import { placeOf, stemOf, type Clue, type Place } from './clue.js';
import { MOST_UNUSED } from './leads.js';
import { exchangesWord, likeness, pathLikeness } from './likeness.js';
import { distanceBetween, type SuggestionIndex } from './suggestion-index.js';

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

export type Signs = Record<keyof typeof WEIGHTS, number>;

/** Above this likeness, names differ in letter case and separators at most. */
const SAME_NAME = 0.97;

const MANY_USES = 12;

const places = new WeakMap<Resource, Place[]>();

function placesOf(resource: Resource): Place[] {
  return remember(places, resource, () => addressesOf(resource).map(placeOf));
}

function addressesOf({ ids, id, root, index }: Resource): string[] {
  const { path, names } = index.document;
  const uris = [...ids, ...(root.parent ? [] : names)].filter((uri) => !isFileUri(uri));
  return [...uris, ...(id === undefined ? [] : [id]), ...(root.parent ? [] : [path])];
}

function best(strengths: readonly number[]): number {
  return Math.max(0, ...strengths);
}

/** The nearest name above a node that its author chose. */
function ownName(node: TypedNode): string {
  const { parent, key } = node;
  if (!parent) return stemOf(documentOf(node).path);
  return parent.type.kind === 'collection' && !isArray(parent.value) ? key : ownName(parent);
}

/** How much of the way from the root the two have in common. */
function nearness(target: TypedNode, holder: TypedNode): number {
  if (documentOf(target) !== documentOf(holder))
    return 1 / (2 + distanceBetween(documentOf(target).path, documentOf(holder).path));
  const [there, here] = [tokensOf(target), tokensOf(holder)];
  const shared = there.findIndex((token, at) => token !== here[at]);
  return shared <= 0 ? 0 : shared / (there.length - 1);
}

export class SignReader {
  private readonly neighbours: ReadonlySet<Json | undefined>;
  private readonly usage = once(() => this.known.usageOf(this.leads));

  constructor(
    private readonly clue: Clue,
    private readonly known: SuggestionIndex,
    private readonly leads: readonly TypedNode[],
    private readonly former: Json | undefined,
  ) {
    const { parent } = clue.reference.holder;
    this.neighbours = known.targetsIn(isArray(parent?.value) ? parent : undefined);
  }

  signsOf(target: TypedNode): Signs {
    const { reference, reached, tokens } = this.clue;
    const { holder } = reference;
    const isAddressed = target.resource.root.value === reached?.root.value;
    const isRoot = target.value === target.resource.root.value;
    const name = this.nameSign(target);
    const unused = isAddressed ? this.known.unusedIn(target.resource, documentOf(holder)) : [];
    const definitions = isAddressed ? this.known.definitionsOf(target.resource) : [];
    const isAround = encloses(target, holder);
    const isAmong = (nodes: readonly TypedNode[]): boolean =>
      !isAround && nodes.some(({ value }) => value === target.value);
    const names = this.namesOf(target);
    return {
      address: isAddressed ? 1 : this.addressSign(target),
      name,
      way: isRoot ? 0 : pathLikeness(tokens.slice(0, -1), tokensOf(target, target.resource.root).slice(0, -1)),
      rarity: this.raritySign(target, name),
      unused: unused.length <= MOST_UNUSED && isAmong(unused) ? 1 / unused.length : 0,
      alone: Number(
        isAddressed && (isRoot ? definitions.length === 0 : definitions.length === 1 && isAmong(definitions)),
      ),
      context: (best(names.map((each) => likeness(each, ownName(holder)))) + nearness(target, holder)) / 2,
      format: Number(extensionOf(this.clue.address) === extensionOf(documentOf(target).path) && !reached),
      otherSort: Number(
        isRoot
          ? tokens.length > 0 && valueAt(target.value, tokens) !== undefined && !this.wraps(target)
          : !this.isOfWrittenSort(target, name),
      ),
      customary: name > SAME_NAME && !isAddressed ? this.customSign(target) : 0,
      anotherThing: Number(isRoot && !reached && this.isAnotherThing(target, names)),
      repeated: Number(this.neighbours.has(target.value)),
      encloses: Number(isAround),
      formerContent: Number(this.former !== undefined && equal(this.former, this.known.registry.exactValue(target))),
    };
  }

  private isAnotherThing(root: TypedNode, names: readonly string[]): boolean {
    const { addresses, reference } = this.clue;
    const isOtherName = names.every((name) => addresses.every((written) => exchangesWord(written.name, name)));
    return (
      this.usage().misses(documentOf(root), textOf(reference)) || (isOtherName && this.usage().usesFromAfar(root) > 0)
    );
  }

  private isOfWrittenSort(target: TypedNode, name: number): boolean {
    const { tokens } = this.clue;
    const way = tokensOf(target, target.resource.root).slice(0, -1);
    if (formatPointer(way) === formatPointer(tokens.slice(0, -1))) return true;
    if (this.known.isDefinition(target)) return true;
    return (
      (name === 1 && member(target.value, '$ref') === undefined) ||
      (way.includes('properties') && tokens.length > (tokens[0] === 'components' ? 3 : 2))
    );
  }

  private customSign(target: TypedNode): number {
    const { reached, tokens } = this.clue;
    const uses = this.usage().usesFromAfar(target);
    const twins = this.namesakes().filter((other) => other !== target && other.resource === target.resource);
    if (twins.length === 0) return reached && tokens.length > 0 ? Math.min(1, uses / MANY_USES) : 0;
    const areIdle = twins.every((other) => this.usage().usesFromAfar(other) === 0);
    return Number(areIdle && (uses > 0 || this.wraps(target)));
  }

  /** Whether the file applies the very definition that was named, which others then reach through the file. */
  private wraps(root: TypedNode): boolean {
    const definition = root.parent ? undefined : nodeAt(root, this.clue.tokens);
    const applies = (holder: TypedNode | undefined): boolean => this.known.targetsIn(holder).has(definition?.value);
    return (
      definition !== undefined &&
      [root, memberOf(root, 'allOf')].some(applies) &&
      this.usage().usesFromAfar(definition) === 0
    );
  }

  private namesOf(target: TypedNode): string[] {
    return target.value === target.resource.root.value
      ? placesOf(target.resource).map(({ name }) => name)
      : [target.key];
  }

  private nameSign(target: TypedNode): number {
    const { tokens, addresses } = this.clue;
    const written = tokens.length > 0 ? tokens.slice(-1) : addresses.map(({ name }) => name);
    return best(this.namesOf(target).flatMap((name) => written.map((each) => likeness(each, name))));
  }

  private addressSign({ resource, value }: TypedNode): number {
    const { reference, addresses, tokens } = this.clue;
    if (tokens.length === 0 && value !== resource.root.value) return 0;
    const alike = best(
      placesOf(resource).flatMap((place) =>
        addresses.map(({ name, way }) => 0.6 * likeness(name, place.name) + 0.4 * pathLikeness(way, place.way)),
      ),
    );
    // A file that is copied or renamed goes on calling itself by its former address.
    const isHome = resource.root.value === reference.holder.resource.root.value;
    return isHome && addresses.length > 0 ? Math.max(alike, 0.6) : alike;
  }

  private readonly namesakes = once(() => this.leads.filter((lead) => this.nameSign(lead) > SAME_NAME));

  private raritySign(target: TypedNode, name: number): number {
    const { reached, tokens } = this.clue;
    const isRoot = target.value === target.resource.root.value;
    if (name <= SAME_NAME || target.resource.root.value === reached?.root.value) return 0;
    // An address that resembles its own has been counted already.
    if (!reached && (tokens.length > 0 || isRoot)) return 0.3 / this.namesakes().length;
    const { holder } = this.clue.reference;
    const isNearest = (other: TypedNode): boolean =>
      other.resource === target.resource || nearness(other, holder) < nearness(target, holder);
    return this.namesakes().every(isNearest) ? 1 : 1 / this.namesakes().length;
  }
}
