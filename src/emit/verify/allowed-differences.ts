import type { Dialect } from '../../dialects/types.js';
import type { Json } from '../../document/value.js';

/** What was asked of an artifact, or reported with it. It may differ from its sources in nothing else. */
export interface AllowedDifferences {
  /** `compound` keeps ids and dialects. The other two have only `#/...` references, in one dialect. */
  form: 'compound' | 'local' | 'inlined';
  dialect: Dialect;
  /** Whether definitions that nothing uses must still be there. */
  keepsDefinitions: boolean;
  mergeSiblings: boolean;
  drop: { has(key: string): boolean };
  /** The source objects whose references are reported as cut. */
  cuts: ReadonlySet<Json>;
}
