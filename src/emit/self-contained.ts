// Most large APIs are one file that refers to its own components. Copying each of those a second time, as a fragment of
// its own, took a tenth of such a bundle and was never used.
import { positionalType } from '../check/kinds.js';
import { valueAt } from '../document/value.js';
import { isData, tokensOf, type TypedNode } from '../resolve/typed-node.js';
import type { Fragment, Plan } from './fragments.js';

function isTypedByPosition({ type, parent }: TypedNode): boolean {
  return type.kind !== 'unknown' && !isData(type) && (!parent || isTypedByPosition(parent));
}

/** Whether the root's template holds the very copy that this fragment would get. */
function standsInRoot({ node, scope }: Fragment, root: Fragment): boolean {
  return (
    node.resource === root.node.resource &&
    scope === root.scope &&
    isTypedByPosition(node) &&
    positionalType(node) === node.type &&
    valueAt(root.template, tokensOf(node)) !== undefined
  );
}

/** For a plan of which only the root is written: whether every link can point into that. */
export function isSelfContained({ root, fragments, links, adapted }: Plan): boolean {
  const { parent, resource, type } = root.node;
  if (adapted || parent || resource.index.shifts.size > 0 || type !== resource.index.root.type) return false;
  return (
    fragments.every((each) => standsInRoot(each, root)) && !links.some(({ reference }) => reference.outcome.passed)
  );
}
