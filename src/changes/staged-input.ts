// What a staged check starts from. It loads no engine, which many commits then turn out not to need.
import { Blobs } from '../sources/git/blobs.js';
import { Repository } from '../sources/git/repository.js';
import { realPath } from '../sources/write.js';
import { CacheFolder } from './cache/cache-folder.js';
import { CheckStore } from './cache/check-store.js';
import type { StagedOptions } from './staged.js';
import { readStaging, type Staging } from './staging.js';

export interface StagedInput {
  repository: Repository;
  staging: Staging;
  blobs: Blobs;
  /** Unset when the cache is switched off. */
  checks: CheckStore | undefined;
}

export async function readStagedInput(options: StagedOptions): Promise<StagedInput> {
  const repository = Repository.open(realPath(options.cwd), 'Checking what is staged');
  const checks = options.cache ? new CheckStore(new CacheFolder(repository.gitFolders), options) : undefined;
  return { repository, staging: await readStaging(repository), blobs: new Blobs(repository), checks };
}
