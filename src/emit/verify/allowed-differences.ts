import type { Dialect } from '../../dialects/types.js';
import type { Json } from '../../document/value.js';

/** The ways in which an artifact may differ from its sources, because the user asked for them or is warned of them. */
export interface AllowedDifferences {
  /** `compound` keeps ids and dialects. The other two have only `#/...` references, in one dialect. */
  form: 'compound' | 'local' | 'inlined';
  dialect: Dialect;
  /** Whether unused definitions must still be in the artifact. */
  keepsDefinitions: boolean;
  /** Whether a bundle has its path items under their paths, as an inlined document always does. */
  inlinesPathItems?: boolean | undefined;
  mergeSiblings: boolean;
  drop: { has(key: string): boolean };
  /** The source objects whose recursive references are cut off by `--recursion cut`. */
  cuts: ReadonlySet<Json>;
}
