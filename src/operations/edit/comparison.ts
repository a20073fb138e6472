// Compares a project before and after a move. Apart from what was asked for, it must hold and mean the same.
import { compareDocuments, compareOutputs } from './compare-builds.js';
import { compareFindings } from './compare-findings.js';
import { compareUsesByName } from './compare-names.js';
import { compareLinks, compareReferences } from './compare-references.js';
import { compareDialects, compareText } from './compare-text.js';
import type { Difference } from './difference.js';
import type { Comparison } from './project-state.js';

/** From the cheap and precise to the slow and general. Each may assume that those before it found nothing. */
const ASPECTS: readonly ((comparison: Comparison) => Iterable<Difference>)[] = [
  compareText,
  compareDialects,
  compareReferences,
  compareLinks,
  compareUsesByName,
  compareFindings,
  compareOutputs,
  compareDocuments,
];

/** Returns the differences in the first aspect that has any. */
export function findDifferences(comparison: Comparison): Difference[] {
  for (const compare of ASPECTS) {
    const differences = [...compare(comparison)];
    if (differences.length > 0) return differences;
  }
  return [];
}
