// The paths that are no references but must follow a move all the same.
import { spotOf } from '../../check/finding.js';
import { pathLike } from '../../suggest/spelling.js';
import { folderOf, isWithin, joinPath } from '../../document/paths.js';
import { percentDecode } from '../../document/pointer.js';
import { hasScheme, splitFragment } from '../../document/uri.js';
import { stringMember } from '../../document/value.js';
import { documentOf, forEachBearer, isData, type Place } from '../../resolve/typed-node.js';
import type { ConfigFile } from '../../config/file.js';
import { globBase } from '../../config/globs.js';
import type { Workspace } from '../../workspace/project.js';
import { movedPath, type PathMove } from '../../sources/pending.js';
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
      spot: { path: name, documentIndex: 0, tokens: [...prefix, ...tokens] },
      from: text,
      to: text.replace(move.from, () => move.to),
    }));
}

function relativeLink(place: Place, key: string, move: PathMove): Replacement[] {
  const from = stringMember(place.value, key) ?? '';
  const [address] = splitFragment(from);
  if (address === '' || address.startsWith('/') || hasScheme(address)) return [];
  const [before, after] = [documentOf(place).path, movedPath(documentOf(place).path, move)];
  const targetFrom = (path: string): string => joinPath(folderOf(path), percentDecode(address) ?? address);
  const target = movedPath(targetFrom(before), move);
  if (targetFrom(after) === target) return [];
  const spelt = pathLike(address, after, target);
  return [{ spot: { ...spotOf(place, key), path: after }, from, to: spelt + from.slice(address.length) }];
}

/** A relative `$schema`, and an Example's `externalValue`. The spots are those after the move. */
export function linksInDocuments({ graph }: Workspace, move: PathMove): Replacement[] {
  const replacements: Replacement[] = [];
  const visit = (place: Place): void => {
    if (isData(place.type)) return;
    replacements.push(...relativeLink(place, 'externalValue', move));
    forEachBearer(place, visit);
  };
  for (const { root } of graph().views.values()) {
    replacements.push(...relativeLink(root, '$schema', move));
    visit(root);
  }
  return replacements;
}
