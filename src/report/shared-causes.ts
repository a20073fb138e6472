// Groups the findings that one line of config would fix, so that a report shows that line once, with a few examples.
import { groupBy } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostic.js';
import { formatHintProse } from '../base/hint.js';
import { formatNumber } from '../base/wording.js';

/** Smaller groups are listed as usual, each finding with its own hint. */
const MIN_GROUP_SIZE = 4;
const MAX_EXAMPLES = 3;

export interface SharedCause {
  count: number;
  reason: string;
  /** The line of config that fixes all these findings. */
  line: string;
  /** Says where that line goes, as in "Put this line in .schema-ref.yaml:". */
  instruction: string;
}

/**
 * Groups the diagnostics that have the same `remedy`, if there are enough of them. `listed` keeps only a few of each
 * group, without the hint that they would repeat.
 */
export function groupBySharedCause(diagnostics: readonly Diagnostic[]): {
  causes: SharedCause[];
  listed: Diagnostic[];
} {
  const groups = [...groupBy(diagnostics, ({ remedy }) => remedy)].flatMap(([line, group]) =>
    line !== undefined && group.length >= MIN_GROUP_SIZE ? [{ line, group }] : [],
  );
  const indexesInGroup = new Map(groups.flatMap(({ group }) => group.map((diagnostic, index) => [diagnostic, index])));
  return {
    causes: groups
      .map(({ line, group }) => ({
        count: group.length,
        line,
        reason: group[0]?.hintData?.text ?? '',
        instruction: formatHintProse({ ...group[0]?.hintData, text: '' }),
      }))
      .sort((a, b) => b.count - a.count),
    listed: diagnostics.flatMap((diagnostic) => {
      const index = indexesInGroup.get(diagnostic);
      if (index === undefined) return [diagnostic];
      const { hint: _hint, hintData: _hintData, suggestion: _suggestion, ...brief } = diagnostic;
      return index < MAX_EXAMPLES ? [brief] : [];
    }),
  };
}

export function describeSharedCause({ count, reason }: SharedCause): string {
  return `${formatNumber(count)} findings share one cause, and ${MAX_EXAMPLES} of them are listed. ${reason}`;
}
