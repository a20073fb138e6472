// Compares built outputs with what a git tree holds.
import type { BuiltOutput } from '../operations/build/outputs.js';
import type { GitEntry } from '../sources/git/output.js';
import type { Repository } from '../sources/git/repository.js';
import type { Project } from '../workspace/project.js';

export interface StaleOutput extends BuiltOutput {
  /** From the repository root. */
  path: string;
  /** The index entry that would make the output current. */
  entry: GitEntry;
}

/** Returns the outputs that are stale in `revision`, and stores their new content as blobs. Skips what git ignores. */
export async function writeStaleBlobs(
  repository: Repository,
  { revision, project }: { revision: string; project: Project },
  built: readonly BuiltOutput[],
): Promise<StaleOutput[]> {
  const tree = await repository.readTree(revision);
  const differing = built
    .filter(({ isCurrent }) => !isCurrent)
    .map((builtOutput) => ({ ...builtOutput, path: project.toRepositoryPath(builtOutput.output.to) }));
  const untracked = differing.map(({ path }) => path).filter((path) => !tree.has(path));
  const ignored = await repository.selectIgnoredPaths(untracked);
  const stale: StaleOutput[] = [];
  for (const builtOutput of differing) {
    const { path, bytes } = builtOutput;
    if (ignored.has(path)) continue;
    const entry = await repository.writeEntry(bytes, path, tree.get(path));
    // With a git filter such as LFS, the stored bytes differ from the built ones, so compare blob ids as well.
    if (entry.id !== tree.get(path)?.id) stale.push({ ...builtOutput, entry });
  }
  return stale;
}
