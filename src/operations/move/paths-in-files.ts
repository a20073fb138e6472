// The paths that are no references but must follow a move all the same.
import { locationOfNode } from '../../check/finding.js';
import type { ConfigFile } from '../../config/file.js';
import { globBase } from '../../config/globs.js';
import { folderOf, isWithin, joinPath } from '../../document/paths.js';
import { percentDecode } from '../../document/pointer.js';
import { hasScheme, splitFragment } from '../../document/uri.js';
import { stringMember } from '../../document/value.js';
import { documentOf, forEachChildWithReferences, isData, type TypedNode } from '../../resolve/typed-node.js';
import { movedPath, type PathMove } from '../../sources/pending.js';
import { pathLike } from '../../suggest/spelling.js';
import type { Project } from '../../workspace/project.js';
import type { Replacement } from './pending-edit.js';

export function pathsInConfig({ name, config, prefix }: ConfigFile, move: PathMove): Replacement[] {
  const { map = {}, outputs = [], overrides = [] } = config;
  const listed = (tokens: string[], values: readonly string[] = []) =>
    values.map((text, at) => ({ tokens: [...tokens, String(at)], text }));
  const settings = [
    ...Object.entries(map).map(([prefix, text]) => ({ tokens: ['map', prefix], text })),
    ...(['include', 'exclude', 'resolve', 'searchPath'] as const).flatMap((key) => listed([key], config[key])),
    ...outputs.flatMap((output, at) =>
      (['entry', 'to'] as const).map((key) => ({ tokens: ['outputs', String(at), key], text: output[key] })),
    ),
    ...overrides.flatMap(({ files }, at) => {
      const tokens = ['overrides', String(at), 'files'];
      return typeof files === 'string' ? [{ tokens, text: files }] : listed(tokens, files);
    }),
  ];
  return settings
    .filter(({ text }) => isWithin(globBase(splitFragment(text)[0]).base, move.from))
    .map(({ tokens, text }) => ({
      location: { path: name, documentNumber: 0, tokens: [...prefix, ...tokens] },
      from: text,
      to: text.replace(move.from, () => move.to),
    }));
}

function relativeLink(node: TypedNode, key: string, move: PathMove): Replacement[] {
  const from = stringMember(node.value, key) ?? '';
  const [address] = splitFragment(from);
  if (address === '' || address.startsWith('/') || hasScheme(address)) return [];
  const [before, after] = [documentOf(node).path, movedPath(documentOf(node).path, move)];
  const targetFrom = (path: string): string => joinPath(folderOf(path), percentDecode(address) ?? address);
  const target = movedPath(targetFrom(before), move);
  if (targetFrom(after) === target) return [];
  const spelt = pathLike(address, after, target);
  return [{ location: { ...locationOfNode(node, key), path: after }, from, to: spelt + from.slice(address.length) }];
}

/** A relative `$schema`, and an Example's `externalValue`. The spots are those after the move. */
export function linksInDocuments({ graph }: Project, move: PathMove): Replacement[] {
  const replacements: Replacement[] = [];
  const visit = (node: TypedNode): void => {
    if (isData(node.type)) return;
    replacements.push(...relativeLink(node, 'externalValue', move));
    forEachChildWithReferences(node, visit);
  };
  for (const { root } of graph().indexes.values()) {
    replacements.push(...relativeLink(root, '$schema', move));
    visit(root);
  }
  return replacements;
}
