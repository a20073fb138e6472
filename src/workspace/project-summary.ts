// What a report needs to know of a whole project. The hook's cache can answer it without reading every file.
import type { Reference } from '../resolve/reference.js';
import { Analysis, type Counts } from './project.js';

export interface ProjectSummary {
  getCounts(): Counts;
  /** Lists every file that is checked or referred to. */
  listFiles(): Iterable<string>;
  /** Lists the references in these files and the references that lead to them. The result may include others. */
  listReferencesAround(paths: readonly string[]): readonly Reference[];
  /** Lists the references that fail. The result may include others. */
  listFailingReferences(): readonly Reference[];
}

export function createSummary({ getCounts, getGraph }: Analysis): ProjectSummary {
  const listAll = (): readonly Reference[] => getGraph().references;
  return {
    getCounts,
    listFiles: () => getGraph().files,
    listReferencesAround: listAll,
    listFailingReferences: listAll,
  };
}
