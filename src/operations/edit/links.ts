// Links are relative URLs that no check follows, such as a `$schema` or an Example's `externalValue`.
import { getNodeLocation, type Location } from '../../check/finding.js';
import { getStringMember } from '../../document/value.js';
import type { ReferenceGraph } from '../../resolve/reference-graph.js';
import type { Resolver } from '../../resolve/resolver.js';
import { Traversal } from '../../resolve/traversal.js';
import { getDocument, isData, type TypedNode } from '../../resolve/typed-node.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { getDirectory, joinPath } from '../../uri/paths.js';
import { hasScheme, splitFragment } from '../../uri/uri.js';

export interface Link {
  location: Location;
  text: string;
  /** Unset if the text is probably not a path, like the `www.example.com` that people write as a `url`. */
  target: Location | undefined;
}

/** These keys hold nothing but paths and URLs, and mean the same in a file whose type is unknown. */
const CERTAIN_KEYS = ['$schema', 'externalValue'];

/** `docs/a.html?raw#top` -> `docs/a.html`. */
export function getUrlPath(text: string): string {
  return text.replace(/[?#].*/s, '');
}

/** Returns the place that a relative URL in the file `path` names. */
export function resolveLink(text: string, path: string): Location {
  const [written, fragment] = [getUrlPath(text), splitFragment(text)[1]];
  return {
    path: joinPath(getDirectory(path), percentDecode(written) ?? written),
    documentNumber: 0,
    tokens: fragment.startsWith('/') ? parsePointer(percentDecode(fragment) ?? fragment) : [],
  };
}

export function collectLinks({ indexes }: ReferenceGraph, resolver: Resolver): Link[] {
  const links: Link[] = [];
  const addLink = (node: TypedNode, key: string): void => {
    const text = getStringMember(node.value, key) ?? '';
    if (getUrlPath(text) === '' || text.startsWith('/') || hasScheme(text)) return;
    const location = getNodeLocation(node, key);
    const target = resolveLink(text, location.path);
    const isPath = CERTAIN_KEYS.includes(key) || resolver.registry.store.locate(target.path).status !== 'missing';
    links.push({ location, text, target: isPath ? target : undefined });
  };
  const roots = Array.from(indexes.values(), ({ root }) => root);
  for (const root of roots) addLink(root, '$schema');
  const onNode = (node: TypedNode): void => {
    if (!isData(node.type)) for (const key of new Set([...node.type.urlKeys, 'externalValue'])) addLink(node, key);
  };
  new Traversal(resolver, { onNode, shouldFollow: (target) => indexes.has(getDocument(target)) }).run(roots);
  return links;
}
