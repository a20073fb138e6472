// In a partial clone, git fetches each missing blob with a request of its own.
import { detectFormat } from '../../document/formats.js';
import { isPartialClone } from './directories.js';
import { SYMLINK_MODE, type GitEntry } from './output.js';
import { Repository } from './repository.js';

/** Fetches, in one request, what a check of these commits is likely to read. Git still fetches the rest on demand. */
export async function fetchDataBlobs(repository: Repository, commits: readonly string[]): Promise<void> {
  if (!isPartialClone(repository.gitDirectories)) return;
  const trees = await Promise.all(commits.map((commit) => repository.readTree(commit)));
  const objects = await repository.run(['rev-list', '--objects', '--missing=print', '--no-walk', ...commits, '--']);
  const missing = new Set(objects.match(/(?<=^\?)[\da-f]+$/gm));
  const isNeeded = (path: string, { id, mode }: GitEntry): boolean =>
    missing.has(id) && (mode === SYMLINK_MODE || detectFormat(path) !== undefined);
  const wanted = new Set(
    trees.flatMap((tree) => [...tree].filter(([path, entry]) => isNeeded(path, entry)).map(([, { id }]) => id)),
  );
  if (wanted.size === 0) return;
  const promisors = await repository.tryRun(['config', '--get-regexp', '^remote\\..*\\.promisor$']);
  const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors ?? '')?.[1] ?? 'origin';
  const flags = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--filter=blob:none', '--stdin'];
  await repository.run(['fetch', ...flags, '--', remote], {
    input: `${[...wanted].join('\n')}\n`,
    // If git told the server which commits it has, the server would assume that it has their blobs too.
    config: [['fetch.negotiationAlgorithm', 'noop']],
  });
}
