// Findings that one line of config mends are listed in brief, and that line is given once.
import { groupBy } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostic.js';
import { formatNumber } from '../base/wording.js';

/** With fewer, each finding's own hint says it well enough. */
const MIN_GROUP_SIZE = 4;
const SAMPLES_SHOWN = 3;

export interface SharedCause {
  count: number;
  reason: string;
  line: string;
}

/** `listed` keeps a few findings of each cause, without the hint that they would all repeat. */
export function groupBySharedCause(diagnostics: readonly Diagnostic[]): {
  causes: SharedCause[];
  listed: Diagnostic[];
} {
  const groups = [...groupBy(diagnostics, ({ remedy }) => remedy)].flatMap(([line, group]) =>
    line !== undefined && group.length >= MIN_GROUP_SIZE ? [{ line, group }] : [],
  );
  const ranks = new Map(groups.flatMap(({ group }) => group.map((diagnostic, rank) => [diagnostic, rank])));
  return {
    causes: groups
      .map(({ line, group }) => ({
        count: group.length,
        line,
        reason: group[0]?.hintData?.text ?? '',
      }))
      .sort((a, b) => b.count - a.count),
    listed: diagnostics.flatMap((diagnostic) => {
      const rank = ranks.get(diagnostic);
      const { hint: _hint, hintData: _hintData, suggestion: _suggestion, ...brief } = diagnostic;
      return rank === undefined ? [diagnostic] : rank < SAMPLES_SHOWN ? [brief] : [];
    }),
  };
}

export function describeSharedCause({ count, reason }: SharedCause): string {
  return `${formatNumber(count)} findings share one cause, and ${SAMPLES_SHOWN} of them are listed. ${reason}`;
}
