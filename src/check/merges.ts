import { formatPointer } from '../uri/json-pointer.js';
import { showNode } from '../resolve/describe.js';
import { claimedNode, mergeConflict } from '../resolve/hosts.js';
import { Registry } from '../resolve/registry.js';
import { locationOfNode, type Finding } from './finding.js';

/** One finding for each member that claims a name of the whole which a different one has claimed before. */
export function mergeConflicts(name: string, registry: Registry): Finding[] {
  const whole = registry.wholeNamed(name);
  if (!whole) return [];
  return [...whole.claims.values()].flatMap(({ tokens, claimants: [first, ...others] }) =>
    others.flatMap((claim): Finding[] => {
      const [earlier, later] = [first, claim].map((each) => each && claimedNode(registry, each));
      if (!first || !earlier || !later || !mergeConflict(registry, whole, tokens, [first, claim])) return [];
      const subject = formatPointer(tokens);
      return [
        {
          code: 'ambiguous-ref',
          message: `${subject} of ${name} is also claimed by ${showNode(earlier)}, which differs from this member.`,
          hint: 'Rename or remove one of them: a merge would keep only one.',
          location: { ...locationOfNode(later), atKey: true },
          subject,
          related: [{ location: { ...locationOfNode(earlier), atKey: true }, message: 'the other claim' }],
        },
      ];
    }),
  );
}
