// Opens the work tree as a full checkout would show it.
import { mayBeJsonOrYaml } from '../document/formats.js';
import { findGit, mayBeSparse, toGitPath } from '../sources/git/directories.js';
import { listNotCheckedOut, readBlob } from '../sources/git/queries.js';
import { SparseSource } from '../sources/git/sparse.js';
import { readIfPresent } from '../sources/write.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { findProjectRoot, openProjectAt, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import type { Project } from '../workspace/project.js';

/** In a sparse checkout, the files that are not checked out are read from git, so that they do not count as missing. */
export async function openCheckout(
  options: OpenOptions,
  getStoreOptions: (projectRoot: ProjectRoot) => FileStoreOptions = () => ({}),
): Promise<{ projectRoot: ProjectRoot; project: Project }> {
  const rootOnDisk = findProjectRoot(options);
  const git = findGit(rootOnDisk.root);
  const notCheckedOut = git && mayBeSparse(git) ? listNotCheckedOut(git) : undefined;
  if (!git || !notCheckedOut?.size)
    return { projectRoot: rootOnDisk, project: openProjectAt(rootOnDisk, options, getStoreOptions(rootOnDisk)) };

  const projectRoot = findProjectRoot(options, (file) => {
    const entry = notCheckedOut.get(toGitPath(git, file));
    return readIfPresent(file) ?? (entry && readBlob(git, entry.id));
  });
  const { Repository } = await import('../sources/git/repository.js');
  const source = new SparseSource(projectRoot.root, new Repository(git), notCheckedOut);
  await source.preload(source.list().files.filter(mayBeJsonOrYaml));
  return { projectRoot, project: openProjectAt(projectRoot, options, getStoreOptions(projectRoot), source) };
}
