// The part of `schema-ref mv` that is about a file or a folder.
import { lstatSync, readlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { createUsageError } from '../../base/error.js';
import { detectFormat } from '../../document/formats.js';
import { isJsonEqual } from '../../document/value.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { applyPathMove, type PathMove } from '../../sources/pending.js';
import { hasEntry, resolveRealPath } from '../../sources/write.js';
import { getBaseName, getDirectory, isWithin, joinPath } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import type { Draft } from '../edit/draft.js';
import { createRefusal } from '../edit/refusal.js';
import type { Relocation } from '../edit/relocation.js';
import { compareIgnoring, requireCheckedOut, requireNoSubmodule } from './git-rules.js';

/** Whether `to` is a new spelling of `from`. Some file systems would take the two for the same. */
function changesOnlyCase(root: string, { from, to }: PathMove): boolean {
  return from !== to && from.toLowerCase() === to.toLowerCase() && !hasEntry(toNative(root, to));
}

/** Like the shell's `mv`, it moves into `wanted` if that is a folder, or if it ends with a slash and `from` is a file. */
export function resolveDestination(
  { store, root }: Project,
  from: string,
  wanted: string,
  { endsWithSlash }: { endsWithSlash: boolean },
): string {
  const isFolder = store.locate(wanted).status === 'folder' && !changesOnlyCase(root, { from, to: wanted });
  const isMeantAsFolder = endsWithSlash && store.locate(from).status === 'file';
  return isFolder || isMeantAsFolder ? joinPath(wanted, getBaseName(from)) : wanted;
}

function requireValidPaths({ store, root, settings }: Project, move: PathMove): void {
  const { from, to } = move;
  const located = store.locate(from);
  if (located.status !== 'file' && located.status !== 'folder')
    throw createUsageError(`${from} does not exist below the root.`, 'Correct the path.');
  if (located.status === 'file' && located.path !== from)
    throw createUsageError(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
  const real = fromNative(root, resolveRealPath(toNative(root, to)));
  if (from === '' || ![from, real].every((path) => isWithin(path, '') && settings.mayRead(path)))
    throw createUsageError('A move must stay below the root.', 'Correct the paths.');
  if (isWithin(to, from)) throw createUsageError(`${from} cannot be moved into itself.`, 'Name another place.');
  const exists = store.locate(to).status === 'file' || lstatSync(toNative(root, to), { throwIfNoEntry: false });
  if (exists && !changesOnlyCase(root, move))
    throw createUsageError(`${to} already exists.`, 'Name another place, or remove it first.');
  if (from === settings.configName)
    throw createRefusal('The paths in the config are relative to its folder.', 'Move it by hand.');
}

/** JSON is also YAML, unless it has comments. So the extension may change if the file then reads the same. */
function requireSameContent(draft: Draft, { from, to }: PathMove): void {
  const { store } = draft.original;
  const [oldFormat, newFormat] = [from, to].map(detectFormat);
  if (store.locate(from).status !== 'file' || oldFormat === newFormat) return;
  const readsTheSame = (): boolean =>
    isJsonEqual(store.readContent(from).roots, draft.openPreview().store.readContent(to).roots);
  if (oldFormat === 'json' && newFormat === 'yaml' && readsTheSame()) return;
  throw createRefusal(
    `Under the name ${getBaseName(to)}, the file would be read as another format.`,
    'Keep its extension.',
  );
}

/** The lock names each copy by its path from the vendor folder, and the config names that folder. */
function requireVendorDirectoryIntact({ settings, store }: Project, { from, to }: PathMove): void {
  const { vendorDirectory: folder, config } = settings;
  if (store.locate(folder).status !== 'folder') return;
  if (isWithin(folder, from) && config.vendor?.folder === undefined)
    throw createRefusal(
      `${folder} is the vendor folder, and nothing would say where it went.`,
      `Put "vendor: { folder: ${folder} }" in the config, and the move will update it.`,
    );
  if (!isWithin(folder, from) && [from, to].some((path) => isWithin(path, folder)))
    throw createRefusal(
      `The files in ${folder} are vendored copies, and their places follow from their URLs.`,
      'Use "schema-ref vendor" to change them.',
    );
}

function requireSymlinksIntact({ source, root }: Project, move: PathMove): void {
  for (const link of new Set([...source.list().files, ...source.listUnder(move.from)])) {
    if (!lstatSync(toNative(root, link), { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const written = readlinkSync(toNative(root, link));
    const targetFrom = (path: string): string => fromNative(root, resolve(toNative(root, getDirectory(path)), written));
    if (targetFrom(applyPathMove(link, move)) !== applyPathMove(targetFrom(link), move))
      throw createRefusal(
        `The symbolic link ${link} would no longer lead to ${targetFrom(link)}.`,
        'Remove the link, move, and make it again.',
      );
  }
}

/** Adds the move to the draft, and returns notes for the user. */
export async function movePath(draft: Draft, { from, to }: Relocation): Promise<string[]> {
  const { original } = draft;
  const move = { from: from.path, to: to.path };
  requireValidPaths(original, move);
  requireVendorDirectoryIntact(original, move);
  requireSymlinksIntact(original, move);
  await requireNoSubmodule(original, move);
  const files = original.store.locate(move.from).status === 'file' ? [move.from] : original.source.listUnder(move.from);
  requireCheckedOut(original, files);
  draft.move = move;
  requireSameContent(draft, move);
  return compareIgnoring(original, move, files);
}
