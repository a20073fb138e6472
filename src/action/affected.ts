// Computes what the change affects, for the job summary, the comment and the `affected` output.
import type { AffectedReport } from '../base/affected.js';
import type { Comparison } from '../changes/comparison.js';
import { getErrorMessage } from '../base/error.js';
import { findAffectedInComparison } from '../operations/affected/compare-change.js';
import type { Inputs } from './inputs.js';
import { logWarning } from './log.js';

/** Later steps may put the output in an environment variable, which holds at most 128 KiB on Linux. */
const MAX_OUTPUT_BYTES = 100_000;

/** Logs a warning instead of throwing, because a failure here must not fail the step. */
export async function computeAffectedOrWarn(
  comparison: Comparison | undefined,
  { affected }: Inputs,
): Promise<AffectedReport | undefined> {
  try {
    return comparison && affected !== 'none' ? await findAffectedInComparison(comparison) : undefined;
  } catch (error) {
    logWarning(`Could not determine what the change affects: ${getErrorMessage(error)}`);
    return undefined;
  }
}

/**
 * Formats the report as JSON within `MAX_OUTPUT_BYTES`. If it is too large, empties every `because`, since later steps
 * need the names most. If that is not enough, drops items from the end and sets `truncated`.
 */
export function formatAffectedOutput(report: AffectedReport): string {
  const json = JSON.stringify(report);
  if (Buffer.byteLength(json) <= MAX_OUTPUT_BYTES) return json;
  let bytesLeft = MAX_OUTPUT_BYTES - Buffer.byteLength(JSON.stringify({ ...report, affected: [], truncated: false }));
  const affected: AffectedReport['affected'] = [];
  for (const item of report.affected) {
    const shortened = { ...item, because: [] };
    bytesLeft -= Buffer.byteLength(JSON.stringify(shortened)) + 1;
    if (bytesLeft < 0) break;
    affected.push(shortened);
  }
  return JSON.stringify({ ...report, affected, truncated: affected.length < report.affected.length });
}
