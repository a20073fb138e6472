// A link such as `operationRef: "#/paths/~1v2/get"` names a position. If `/v1` and `/v2` share one file, the target
// alone cannot say which, so the path that the link names is inlined and the link stays as it is written.
import { groupBy, once } from '../../base/collections.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { splitFragment } from '../../uri/uri.js';
import { appliesTarget, getReferenceText } from '../../resolve/reference.js';
import { getDocument, isApiRoot, findChild, getTokens } from '../../resolve/typed-node.js';
import { type Link, type Plan } from '../plan/types.js';
import { isPositional } from '../place/layout.js';

export function preserveSharedPositions({ root, links }: Plan): void {
  const getLinksByOwner = once(() =>
    groupBy(
      links.filter(({ reference }) => appliesTarget(reference) && !reference.owner.type.requiredReferenceTo),
      ({ reference }) => reference.owner.value,
    ),
  );
  const getLinksByTarget = once(() => groupBy([...getLinksByOwner().values()].flat(), ({ to }) => to.node.value));

  /** Returns the links that a pointer from the entry's root passes through, or `undefined` if it leads nowhere. */
  const findLinksAlong = (tokens: readonly string[]): Link[] | undefined => {
    const passed = new Set<Link>();
    let copy = root;
    let node = root.node;
    for (const token of tokens) {
      let child = findChild(node, token);
      while (!child) {
        const link = getLinksByOwner()
          .get(node.value)
          ?.find(({ from }) => from === copy);
        if (!link || passed.has(link)) return undefined;
        passed.add(link);
        copy = link.to;
        node = copy.node;
        child = findChild(node, token);
      }
      node = child;
    }
    return [...passed];
  };

  for (const link of isApiRoot(root.node) ? links.filter(isPositional) : []) {
    const { outcome } = link.reference;
    if (
      outcome.status !== 'found' ||
      !outcome.viaFiles ||
      getDocument(outcome.resource.root) !== getDocument(root.node)
    )
      continue;
    const [, fragment] = splitFragment(getReferenceText(link.reference));
    const tokens = parsePointer(percentDecode(fragment) ?? fragment);
    const passed = findLinksAlong(tokens) ?? [];
    // A target appears at several positions if several links lead to it, or if it also has its own position in the
    // entry. A path item under `components` does not count as having one.
    const isShared = ({ to }: Link): boolean =>
      (getLinksByTarget().get(to.node.value)?.length ?? 0) > 1 ||
      (getDocument(to.node) === getDocument(root.node) &&
        (getTokens(to.node)[0] !== 'components' || link.reference.owner.type.requiredReferenceTo !== undefined));
    if (!passed.some(isShared)) continue;
    for (const passedLink of passed) passedLink.inline = true;
    link.position = tokens;
  }
}
