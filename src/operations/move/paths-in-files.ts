// The paths that are no references but must follow a move all the same.
import { getNodeLocation } from '../../check/finding.js';
import type { ConfigFile } from '../../config/file.js';
import { scanGlob } from '../../config/globs.js';
import { getStringMember } from '../../document/value.js';
import type { ReferenceGraph } from '../../resolve/reference-graph.js';
import type { Resolver } from '../../resolve/resolver.js';
import { Traversal } from '../../resolve/traversal.js';
import { getDocument, isData, type TypedNode } from '../../resolve/typed-node.js';
import { applyPathMove, type PathMove } from '../../sources/pending.js';
import { formatPathLike } from '../../suggest/spelling.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { getDirectory, isWithin, joinPath } from '../../uri/paths.js';
import { hasScheme, splitFragment } from '../../uri/uri.js';
import type { Replacement } from './pending-edit.js';

export function listConfigReplacements({ name, config, prefix }: ConfigFile, move: PathMove): Replacement[] {
  const { map = {}, outputs = [], overrides = [] } = config;
  const listed = (tokens: string[], values: readonly string[] = []) =>
    values.map((text, at) => ({ tokens: [...tokens, String(at)], text }));
  const settings = [
    ...Object.entries(map).map(([prefix, text]) => ({ tokens: ['map', prefix], text })),
    ...(['include', 'exclude', 'resolve', 'searchPath'] as const).flatMap((key) => listed([key], config[key])),
    ...(config.vendor?.folder === undefined ? [] : [{ tokens: ['vendor', 'folder'], text: config.vendor.folder }]),
    ...outputs.flatMap((output, at) =>
      (['entry', 'to', 'origins'] as const).flatMap((key) =>
        output[key] === undefined ? [] : [{ tokens: ['outputs', String(at), key], text: output[key] }],
      ),
    ),
    ...overrides.flatMap((override, at) =>
      (['files', 'partOf', 'base'] as const).flatMap((key) => {
        const [tokens, value] = [['overrides', String(at), key], override[key]];
        return typeof value === 'string' ? [{ tokens, text: value }] : listed(tokens, value);
      }),
    ),
  ];
  return settings
    .filter(({ text }) => isWithin(scanGlob(splitFragment(text)[0]).base, move.from))
    .map(({ tokens, text }) => ({
      location: { path: name, documentNumber: 0, tokens: [...prefix, ...tokens] },
      from: text,
      to: text.replace(move.from, () => move.to),
    }));
}

function listUrlReplacements(node: TypedNode, key: string, move: PathMove): Replacement[] {
  const from = getStringMember(node.value, key) ?? '';
  const [address] = splitFragment(from);
  if (address === '' || address.startsWith('/') || hasScheme(address)) return [];
  const [before, after] = [getDocument(node).path, applyPathMove(getDocument(node).path, move)];
  const targetFrom = (path: string): string => joinPath(getDirectory(path), percentDecode(address) ?? address);
  const target = applyPathMove(targetFrom(before), move);
  if (targetFrom(after) === target) return [];
  const spelt = formatPathLike(address, after, target);
  return [{ location: { ...getNodeLocation(node, key), path: after }, from, to: spelt + from.slice(address.length) }];
}

/** A relative `$schema`, and links such as an Example's `externalValue`. The locations are those after the move. */
export function listDocumentUrlReplacements(
  { indexes }: ReferenceGraph,
  resolver: Resolver,
  move: PathMove,
): Replacement[] {
  const roots = Array.from(indexes.values(), ({ root }) => root);
  const replacements = roots.flatMap((root) => listUrlReplacements(root, '$schema', move));
  const onNode = (node: TypedNode): void => {
    // A file that nothing refers to has no certain types, but this key is telling by itself.
    const keys = isData(node.type) ? [] : new Set([...node.type.urlKeys, 'externalValue']);
    for (const key of keys) replacements.push(...listUrlReplacements(node, key, move));
  };
  new Traversal(resolver, { onNode, shouldFollow: (target) => indexes.has(getDocument(target)) }).run(roots);
  return replacements;
}
