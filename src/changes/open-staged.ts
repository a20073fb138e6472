import { Repository } from '../sources/git/repository.js';
import { realPath } from '../sources/write.js';
import type { StagedCheck, StagedOptions } from './staged.js';
import { readStaging } from './staging.js';

/** Git lists what is staged while the engine loads. */
export async function openStaged(options: StagedOptions): Promise<StagedCheck> {
  const repository = Repository.open(realPath(options.cwd), 'Checking what is staged');
  const [staging, engine] = await Promise.all([readStaging(repository), import('./staged.js')]);
  return engine.StagedCheck.open(repository, staging, options);
}
