// What the change reaches, for the summary, the comment and later steps.
import type { AffectedReport } from '../base/affected.js';
import type { Comparison } from '../changes/comparison.js';
import { getErrorMessage } from '../base/error.js';
import { findAffectedInComparison } from '../operations/affected/of-change.js';
import type { Inputs } from './inputs.js';
import { logWarning } from './log.js';

/** Below the 128 KiB that an environment variable can hold on Linux. */
const MAX_OUTPUT_BYTES = 100_000;

/** Never throws: this must not change the verdict. */
export async function computeAffectedOrWarn(
  comparison: Comparison | undefined,
  { affected }: Inputs,
): Promise<AffectedReport | undefined> {
  try {
    return comparison && affected !== 'none' ? await findAffectedInComparison(comparison) : undefined;
  } catch (error) {
    logWarning(`What the change reaches could not be worked out: ${getErrorMessage(error)}`);
    return undefined;
  }
}

/** The causes give way first, since a later step needs the names most. `truncated` says that names are missing too. */
export function formatAffectedOutput(report: AffectedReport): string {
  const whole = JSON.stringify(report);
  if (Buffer.byteLength(whole) <= MAX_OUTPUT_BYTES) return whole;
  let room = MAX_OUTPUT_BYTES - Buffer.byteLength(JSON.stringify({ ...report, affected: [], truncated: false }));
  const affected = report.affected
    .map((each) => ({ ...each, because: [] }))
    .filter((each) => (room -= Buffer.byteLength(JSON.stringify(each)) + 1) >= 0);
  return JSON.stringify({ ...report, affected, truncated: affected.length < report.affected.length });
}
