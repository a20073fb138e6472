import { formatPointer } from '../uri/json-pointer.js';
import { formatNode } from '../resolve/describe.js';
import { findMergedMemberNode, findMergeConflict } from '../resolve/pointer-start.js';
import { Registry } from '../resolve/registry.js';
import { getNodeLocation, type Finding } from './finding.js';

/** Reports each definition in a merged document that differs from the first definition of the same name. */
export function checkMergeConflicts(name: string, registry: Registry): Finding[] {
  const mergedDocument = registry.findMergedDocument(name);
  if (!mergedDocument) return [];
  return [...mergedDocument.mergedNames.values()].flatMap(({ tokens, definitions: [first, ...others] }) =>
    others.flatMap((definition): Finding[] => {
      const [earlier, later] = [first, definition].map((member) => member && findMergedMemberNode(registry, member));
      if (!first || !earlier || !later || !findMergeConflict(registry, mergedDocument, tokens, [first, definition]))
        return [];
      const subject = formatPointer(tokens);
      return [
        {
          code: 'ambiguous-ref',
          message: `${subject} of ${name} is defined both here and at ${formatNode(earlier)}, and the definitions differ.`,
          hint: 'Rename or remove one of them: a merge would keep only one.',
          location: { ...getNodeLocation(later), atKey: true },
          subject,
          related: [{ location: { ...getNodeLocation(earlier), atKey: true }, message: 'the other definition' }],
        },
      ];
    }),
  );
}
