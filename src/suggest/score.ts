// Scores the candidates for a broken reference. One wins only if its score is high and ahead of the rest by a margin.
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

/** Returns the plausible candidates, best first. `formerContent` is what the reference led to before it broke. */
export function scoreCandidates(
  query: Query,
  index: SuggestionIndex,
  formerContent: Json | undefined,
): ScoredCandidate[] {
  const { reference } = query;
  const byIdentity = new Map(collectCandidates(query, index).map((candidate) => [getIdentity(candidate), candidate]));
  const candidates = [...byIdentity.values()].filter(
    (candidate) =>
      isObject(candidate.value) && candidate.value !== reference.owner.value && isPlausibleTarget(reference, candidate),
  );
  const extractor = new FeatureExtractor(query, index, candidates, formerContent);
  return candidates
    .map((target) => {
      const features = extractor.extract(target);
      const score = (Object.keys(WEIGHTS) as (keyof Features)[]).reduce(
        (sum, feature) => sum + WEIGHTS[feature] * features[feature],
        0,
      );
      return { target, score, features };
    })
    .sort((a, b) => b.score - a.score);
}

export function findClearWinner([first, second]: readonly ScoredCandidate[]): ScoredCandidate | undefined {
  return first && first.score >= MIN_SCORE && first.score - (second?.score ?? 0) >= MIN_MARGIN ? first : undefined;
}
