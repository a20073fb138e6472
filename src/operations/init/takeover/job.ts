// What another bundler is set up to do in this repository. It is read as data, and nothing of it is run.
import type { OutputConfig } from '../../../config/types.js';
import type { Json } from '../../../document/value.js';
import type { Project } from '../../../workspace/project.js';

export interface BundlerJob {
  /** Where it is set up, such as `the script "bundle" of package.json`. */
  origin: string;
  /** The same job as an output, without the filters. */
  output: OutputConfig;
  /** Redocly's decorators that are switched on, with their settings. */
  decorators: ReadonlyMap<string, Json>;
  /** Sentences that say why the output might not do what the job does. */
  doubts: string[];
}

/** Reads the first document of a file. Returns `undefined` if it is missing or does not parse. */
export function readDataFile({ store }: Project, path: string): Json | undefined {
  return store.locate(path).status === 'file' ? store.readExactContent(path).roots[0] : undefined;
}
