// `schema-ref mv` for a file or a folder.
import { lstatSync, readlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { createUsageError } from '../../base/error.js';
import { detectFormat } from '../../document/formats.js';
import { getDirectory, isWithin, joinPath, getBaseName, stripExtension } from '../../uri/paths.js';
import { Repository } from '../../sources/git/repository.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { applyPathMove, type PathMove } from '../../sources/pending.js';
import { resolveRealPath } from '../../sources/write.js';
import type { Project } from '../../workspace/project.js';
import { listDocumentUrlReplacements, listConfigReplacements } from './paths-in-files.js';
import { createMoveError, type PendingEdit } from './pending-edit.js';

/** Like `mv`, it moves into `wanted` if that is a folder. */
async function resolveDestination(
  project: Project,
  from: string,
  wanted: string,
  isFolderMeant: boolean,
): Promise<string> {
  const { store, root, settings, git } = project;
  const located = store.locate(from);
  const isFile = located.status === 'file';
  if (!isFile && located.status !== 'folder')
    throw createUsageError(`${from} does not exist below the root.`, 'Correct the path.');
  if (isFile && located.path !== from)
    throw createUsageError(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
  const to =
    store.locate(wanted).status === 'folder' || (isFolderMeant && isFile)
      ? joinPath(wanted, getBaseName(from))
      : wanted;
  const real = fromNative(root, resolveRealPath(toNative(root, to)));
  if (from === '' || ![from, real].every((path) => isWithin(path, '') && settings.mayRead(path))) {
    throw createUsageError('A move must stay below the root.', 'Correct the paths.');
  }
  if (isWithin(to, from)) throw createUsageError(`${from} cannot be moved into itself.`, 'Name another place.');
  if (lstatSync(toNative(root, to), { throwIfNoEntry: false }) && store.locate(to).status !== 'case') {
    throw createUsageError(`${to} already exists.`, 'Name another place, or remove it first.');
  }
  // JSON is also YAML.
  if (
    isFile &&
    detectFormat(from) !== detectFormat(to) &&
    !(detectFormat(from) === 'json' && detectFormat(to) === 'yaml')
  ) {
    throw createMoveError(
      `Under the name ${getBaseName(to)}, the file would be read as another format.`,
      'Keep its extension.',
    );
  }
  const inGit = (path: string): string => project.toRepositoryPath(path) + (isFile ? '' : '/');
  const ignored = git && (await new Repository(git).selectIgnoredPaths([from, to].map(inGit)));
  if (ignored?.has(inGit(to)) && !ignored.has(inGit(from)))
    throw createMoveError(`Git ignores ${to}, so the next commit would lose the file.`, 'Name another place.');
  return to;
}

/** The lock names each copy by its path from the vendor folder, and the config names that folder. */
function requireVendorDirectoryIntact({ settings, store }: Project, { from, to }: PathMove): void {
  const { vendorDirectory: folder, config } = settings;
  if (store.locate(folder).status !== 'folder') return;
  if (isWithin(folder, from) && config.vendor?.folder === undefined)
    throw createMoveError(
      `${folder} is the vendor folder, and nothing would say where it went.`,
      `Put "vendor: { folder: ${folder} }" in the config, and the move will update it.`,
    );
  if (!isWithin(folder, from) && [from, to].some((path) => isWithin(path, folder)))
    throw createMoveError(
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
      throw createMoveError(
        `The symbolic link ${link} would no longer lead to ${targetFrom(link)}.`,
        'Remove the link, move, and make it again.',
      );
  }
}

function requireSameDialects(before: Project, after: Project, move: PathMove): void {
  const declared = ({ resolver: { registry } }: Project, path: string): string =>
    registry
      .getDocuments(path)
      .map((document) => registry.findDeclaredDialect(document)?.name)
      .join();
  const changed = [...before.getGraph().files].find(
    (path) => declared(before, path) !== declared(after, applyPathMove(path, move)),
  );
  if (changed !== undefined)
    throw createMoveError(
      `After the move, ${changed} would be read in another dialect.`,
      'Give it a $schema, or adjust "overrides".',
    );
}

export async function planPathMove(
  pending: PendingEdit,
  from: string,
  wanted: string,
  isFolderMeant: boolean,
): Promise<void> {
  const { original, projectRoot } = pending;
  const move = (pending.move = { from, to: await resolveDestination(original, from, wanted, isFolderMeant) });
  requireVendorDirectoryIntact(original, move);
  requireSymlinksIntact(original, move);
  pending.noteUnparsableFiles(stripExtension(getBaseName(from)));
  if (projectRoot.file) pending.replace(original, listConfigReplacements(projectRoot.file, move));
  pending.replace(pending.openPreview(), listDocumentUrlReplacements(pending.getGraph(), original.resolver, move));
  requireSameDialects(original, pending.openPreview(), move);
  pending.rewriteReferences((location) => ({ ...location, path: applyPathMove(location.path, move) }));
}
