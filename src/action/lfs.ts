import { createEnvironmentError } from '../base/error.js';
import type { GitEntries } from '../sources/git/output.js';
import { Repository } from '../sources/git/repository.js';

/** Uploads the content of the entries that Git LFS tracks. The push skips hooks, so it would send only pointers. */
export async function pushLfsObjects(repository: Repository, entries: GitEntries): Promise<void> {
  const input = Array.from(entries.keys(), (path) => `${path}\0`).join('');
  const attributes = await repository.run(['check-attr', '-z', '--stdin', 'filter'], { input });
  const objects: string[] = [];
  for (const [path, { id }] of entries) {
    if (!`\0${attributes}`.includes(`\0${path}\0filter\0lfs\0`)) continue;
    const object = /^oid sha256:([\da-f]{64})$/m.exec((await repository.readBlob(id)).toString('latin1', 0, 200))?.[1];
    if (!object)
      throw createEnvironmentError(
        `${path} belongs in Git LFS, which is not set up here. Check out with "lfs: true".`,
        'Install git-lfs.',
      );
    objects.push(object);
  }
  if (objects.length > 0) await repository.run(['lfs', 'push', '--object-id', 'origin', ...objects]);
}
