// Weighs what speaks for each lead, and names one only if it is both strong and well ahead.
import { isPlausible } from '../check/kinds.js';
import { isObject, type Json } from '../document/value.js';
import { identityOf, type TypedNode } from '../resolve/typed-node.js';
import type { Clue } from './clue.js';
import { leadsFor } from './leads.js';
import { SignReader } from './signs.js';
import { SuggestionIndex } from './suggestion-index.js';

/** What each sign counts at its full strength. Tuned on the mistakes in docs/measurements.md. */
const WEIGHTS = {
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

const LEAST_SCORE = 5.5;
const LEAST_LEAD = 0.15;

export interface Weighed {
  target: TypedNode;
  score: number;
  signs: Signs;
}

/** The plausible leads, strongest first. `former` is what the reference led to before it broke. */
export function weighLeads(clue: Clue, known: SuggestionIndex, former: Json | undefined): Weighed[] {
  const { reference } = clue;
  const byIdentity = new Map(leadsFor(clue, known).map((lead) => [identityOf(lead), lead]));
  const leads = [...byIdentity.values()].filter(
    (lead) => isObject(lead.value) && lead.value !== reference.holder.value && isPlausible(reference, lead),
  );
  const reader = new SignReader(clue, known, leads, former);
  return leads
    .map((target) => {
      const signs = reader.signsOf(target);
      const score = (Object.keys(WEIGHTS) as (keyof Signs)[]).reduce(
        (sum, sign) => sum + WEIGHTS[sign] * signs[sign],
        0,
      );
      return { target, score, signs };
    })
    .sort((a, b) => b.score - a.score);
}

export function clearFavourite([first, second]: readonly Weighed[]): Weighed | undefined {
  return first && first.score >= LEAST_SCORE && first.score - (second?.score ?? 0) >= LEAST_LEAD ? first : undefined;
}
