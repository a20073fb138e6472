// Opens the work tree as a full checkout would show it.
import { mayBeData } from '../document/formats.js';
import { findGit, maybeSparse, pathInGit } from '../sources/git/folders.js';
import { listNotCheckedOut, readBlob } from '../sources/git/queries.js';
import { SparseSource } from '../sources/git/sparse.js';
import { readIfPresent } from '../sources/write.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { findProjectRoot, openAt, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';

/** In a sparse checkout, the files that are not checked out are read from git, so that they do not count as missing. */
export async function openCheckout(
  options: OpenOptions,
  storeOptionsAt: (projectRoot: ProjectRoot) => FileStoreOptions = () => ({}),
): Promise<{ projectRoot: ProjectRoot; project: Project }> {
  const onDisk = findProjectRoot(options);
  const git = findGit(onDisk.root);
  const absent = git && maybeSparse(git) ? listNotCheckedOut(git) : undefined;
  if (!git || !absent?.size) return { projectRoot: onDisk, project: openAt(onDisk, options, storeOptionsAt(onDisk)) };

  const projectRoot = findProjectRoot(options, (file) => {
    const entry = absent.get(pathInGit(git, file));
    return readIfPresent(file) ?? (entry && readBlob(git, entry.id));
  });
  const { Repository } = await import('../sources/git/repository.js');
  const source = new SparseSource(projectRoot.root, new Repository(git), absent);
  await source.preload(source.list().files.filter(mayBeData));
  return { projectRoot, project: openAt(projectRoot, options, storeOptionsAt(projectRoot), source) };
}
