// `schema-ref mv` for a file or a folder.
import { lstatSync, readlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { usageError } from '../../base/error.js';
import { formatOf } from '../../document/formats.js';
import { folderOf, isWithin, joinPath, nameOf, withoutExtension } from '../../uri/paths.js';
import { Repository } from '../../sources/git/repository.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import { movedPath, type PathMove } from '../../sources/pending.js';
import { realPath } from '../../sources/write.js';
import type { Project } from '../../workspace/project.js';
import { linksInDocuments, pathsInConfig } from './paths-in-files.js';
import { moveRefusal, type PendingEdit } from './pending-edit.js';

/** Like `mv`, it moves into `wanted` if that is a folder. */
async function destinationOf(project: Project, from: string, wanted: string, isFolderMeant: boolean): Promise<string> {
  const { store, root, settings, git } = project;
  const located = store.locate(from);
  const isFile = located.status === 'file';
  if (!isFile && located.status !== 'folder')
    throw usageError(`${from} does not exist below the root.`, 'Correct the path.');
  if (isFile && located.path !== from) throw usageError(`${from} is a symbolic link.`, `Move ${located.path} instead.`);
  const to =
    store.locate(wanted).status === 'folder' || (isFolderMeant && isFile) ? joinPath(wanted, nameOf(from)) : wanted;
  const real = fromNative(root, realPath(toNative(root, to)));
  if (from === '' || ![from, real].every((path) => isWithin(path, '') && settings.mayRead(path))) {
    throw usageError('A move must stay below the root.', 'Correct the paths.');
  }
  if (isWithin(to, from)) throw usageError(`${from} cannot be moved into itself.`, 'Name another place.');
  if (lstatSync(toNative(root, to), { throwIfNoEntry: false }) && store.locate(to).status !== 'case') {
    throw usageError(`${to} already exists.`, 'Name another place, or remove it first.');
  }
  // JSON is also YAML.
  if (isFile && formatOf(from) !== formatOf(to) && !(formatOf(from) === 'json' && formatOf(to) === 'yaml')) {
    throw moveRefusal(`Under the name ${nameOf(to)}, the file would be read as another format.`, 'Keep its extension.');
  }
  const inGit = (path: string): string => project.fromTop(path) + (isFile ? '' : '/');
  const ignored = git && (await new Repository(git).ignored([from, to].map(inGit)));
  if (ignored?.has(inGit(to)) && !ignored.has(inGit(from)))
    throw moveRefusal(`Git ignores ${to}, so the next commit would lose the file.`, 'Name another place.');
  return to;
}

/** The lock names each copy by its path from the vendor folder, and the config names that folder. */
function refuseVendored({ settings, store }: Project, { from, to }: PathMove): void {
  const { vendorFolder: folder, config } = settings;
  if (store.locate(folder).status !== 'folder') return;
  if (isWithin(folder, from) && config.vendor?.folder === undefined)
    throw moveRefusal(
      `${folder} is the vendor folder, and nothing would say where it went.`,
      `Put "vendor: { folder: ${folder} }" in the config, and the move will update it.`,
    );
  if (!isWithin(folder, from) && [from, to].some((path) => isWithin(path, folder)))
    throw moveRefusal(
      `The files in ${folder} are vendored copies, and their places follow from their URLs.`,
      'Use "schema-ref vendor" to change them.',
    );
}

function refuseBrokenLinks({ source, root }: Project, move: PathMove): void {
  for (const link of new Set([...source.list().files, ...source.listUnder(move.from)])) {
    if (!lstatSync(toNative(root, link), { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const written = readlinkSync(toNative(root, link));
    const targetFrom = (path: string): string => fromNative(root, resolve(toNative(root, folderOf(path)), written));
    if (targetFrom(movedPath(link, move)) !== movedPath(targetFrom(link), move))
      throw moveRefusal(
        `The symbolic link ${link} would no longer lead to ${targetFrom(link)}.`,
        'Remove the link, move, and make it again.',
      );
  }
}

function refuseChangedDialects(before: Project, after: Project, move: PathMove): void {
  const declared = ({ resolver: { registry } }: Project, path: string): string =>
    registry
      .documentsOf(path)
      .map((document) => registry.declaredDialect(document)?.name)
      .join();
  const changed = [...before.graph().files].find(
    (path) => declared(before, path) !== declared(after, movedPath(path, move)),
  );
  if (changed !== undefined)
    throw moveRefusal(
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
  const move = (pending.move = { from, to: await destinationOf(original, from, wanted, isFolderMeant) });
  refuseVendored(original, move);
  refuseBrokenLinks(original, move);
  pending.noteUnreadable(withoutExtension(nameOf(from)));
  if (projectRoot.file) pending.replace(original, pathsInConfig(projectRoot.file, move));
  pending.replace(pending.preview(), linksInDocuments(pending.graph(), original.resolver, move));
  refuseChangedDialects(original, pending.preview(), move);
  pending.rewriteReferences((location) => ({ ...location, path: movedPath(location.path, move) }));
}
