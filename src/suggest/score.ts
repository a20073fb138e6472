// Weighs what speaks for each lead, and names one only if it is both strong and well ahead.
import { isPlausibleTarget } from '../check/kinds.js';
import { isObject, type Json } from '../document/value.js';
import { getIdentity, type TypedNode } from '../resolve/typed-node.js';
import type { Query } from './query.js';
import { collectCandidates } from './candidates.js';
import { FeatureExtractor, WEIGHTS, type Features } from './features.js';
import type { SuggestionIndex } from './suggestion-index.js';

const MIN_SCORE = 5.5;
const MIN_MARGIN = 0.15;

export interface ScoredCandidate {
  target: TypedNode;
  score: number;
  features: Features;
}

/** The plausible leads, strongest first. `former` is what the reference led to before it broke. */
export function scoreCandidates(clue: Query, known: SuggestionIndex, former: Json | undefined): ScoredCandidate[] {
  const { reference } = clue;
  const byIdentity = new Map(collectCandidates(clue, known).map((lead) => [getIdentity(lead), lead]));
  const leads = [...byIdentity.values()].filter(
    (lead) => isObject(lead.value) && lead.value !== reference.owner.value && isPlausibleTarget(reference, lead),
  );
  const reader = new FeatureExtractor(clue, known, leads, former);
  return leads
    .map((target) => {
      const signs = reader.extract(target);
      const score = (Object.keys(WEIGHTS) as (keyof Features)[]).reduce(
        (sum, sign) => sum + WEIGHTS[sign] * signs[sign],
        0,
      );
      return { target, score, features: signs };
    })
    .sort((a, b) => b.score - a.score);
}

export function findClearWinner([first, second]: readonly ScoredCandidate[]): ScoredCandidate | undefined {
  return first && first.score >= MIN_SCORE && first.score - (second?.score ?? 0) >= MIN_MARGIN ? first : undefined;
}
