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
  const byHolder = once(() =>
    groupBy(
      links.filter(({ reference }) => appliesTarget(reference) && !reference.owner.type.pinnedTarget),
      ({ reference }) => reference.owner.value,
    ),
  );
  const uses = once(() => groupBy([...byHolder().values()].flat(), ({ to }) => to.node.value));

  /** The links that a pointer from the entry's root passes through. */
  const linksAlong = (tokens: readonly string[]): Link[] | undefined => {
    const passed = new Set<Link>();
    let [fragment, node] = [root, root.node];
    for (let at = 0; at < tokens.length;) {
      const next = findChild(node, tokens[at] ?? '');
      const link = next
        ? undefined
        : byHolder()
            .get(node.value)
            ?.find(({ from }) => from === fragment);
      if (next) [node, at] = [next, at + 1];
      else if (!link || passed.has(link)) return undefined;
      else [fragment, node] = [link.to, link.to.node];
      if (link) passed.add(link);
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
    const passed = linksAlong(tokens) ?? [];
    // A target in the entry has a position of its own. Only a path item among the components has none.
    const isShared = ({ to }: Link): boolean =>
      (uses().get(to.node.value)?.length ?? 0) > 1 ||
      (getDocument(to.node) === getDocument(root.node) &&
        (getTokens(to.node)[0] !== 'components' || link.reference.owner.type.pinnedTarget !== undefined));
    if (!passed.some(isShared)) continue;
    for (const each of passed) each.inline = true;
    link.position = tokens;
  }
}
