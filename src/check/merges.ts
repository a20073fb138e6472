import { formatPointer } from '../uri/json-pointer.js';
import { formatNode } from '../resolve/describe.js';
import { findMergedMemberNode, findMergeConflict } from '../resolve/pointer-start.js';
import { Registry } from '../resolve/registry.js';
import { getNodeLocation, type Finding } from './finding.js';

/** One finding for each member that claims a name of the whole which a different one has claimed before. */
export function checkMergeConflicts(name: string, registry: Registry): Finding[] {
  const whole = registry.findMergedDocument(name);
  if (!whole) return [];
  return [...whole.mergedNames.values()].flatMap(({ tokens, definitions: [first, ...others] }) =>
    others.flatMap((claim): Finding[] => {
      const [earlier, later] = [first, claim].map((each) => each && findMergedMemberNode(registry, each));
      if (!first || !earlier || !later || !findMergeConflict(registry, whole, tokens, [first, claim])) return [];
      const subject = formatPointer(tokens);
      return [
        {
          code: 'ambiguous-ref',
          message: `${subject} of ${name} is also claimed by ${formatNode(earlier)}, which differs from this member.`,
          hint: 'Rename or remove one of them: a merge would keep only one.',
          location: { ...getNodeLocation(later), atKey: true },
          subject,
          related: [{ location: { ...getNodeLocation(earlier), atKey: true }, message: 'the other claim' }],
        },
      ];
    }),
  );
}
