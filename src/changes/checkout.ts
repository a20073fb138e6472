// Opens the work tree as a full checkout would show it.
import { mayBeData } from '../document/formats.js';
import { maybeSparse, pathInGit } from '../sources/git/folders.js';
import type { GitEntry } from '../sources/git/output.js';
import { listNotCheckedOut, readBlob } from '../sources/git/queries.js';
import { Repository } from '../sources/git/repository.js';
import { SparseSource } from '../sources/git/sparse.js';
import { readIfPresent } from '../sources/write.js';
import type { FileStoreOptions } from '../workspace/files/file-store.js';
import { findProjectRoot, openAt, type OpenOptions, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';

export async function openCheckout(
  repository: Repository,
  options: OpenOptions,
  storeOptionsAt: (projectRoot: ProjectRoot) => FileStoreOptions = () => ({}),
): Promise<{ projectRoot: ProjectRoot; project: Project }> {
  const { gitFolders } = repository;
  const absent = maybeSparse(gitFolders) ? listNotCheckedOut(gitFolders) : new Map<string, GitEntry>();
  const projectRoot = findProjectRoot(options, (file) => {
    const entry = absent.get(pathInGit(gitFolders, file));
    return readIfPresent(file) ?? (entry && readBlob(gitFolders, entry.id));
  });
  const source = absent.size > 0 ? new SparseSource(projectRoot.root, repository, absent) : undefined;
  await source?.preload(source.list().files.filter(mayBeData));
  return { projectRoot, project: openAt(projectRoot, options, storeOptionsAt(projectRoot), source) };
}
