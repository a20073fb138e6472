// Weighs what speaks for each lead, and names one only if it is both strong and well ahead.
import { isPlausible } from '../check/kinds.js';
import { isObject, type Json } from '../document/value.js';
import { identityOf, type TypedNode } from '../resolve/typed-node.js';
import type { Clue } from './clue.js';
import { leadsFor } from './leads.js';
import { SignReader, WEIGHTS, type Signs } from './signs.js';
import type { SuggestionIndex } from './suggestion-index.js';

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
