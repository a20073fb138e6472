// What a report needs to know of a whole project. The hook's cache can answer it without reading every file.
import type { Reference } from '../resolve/reference.js';
import { Analysis, type Counts } from './project.js';

export interface ProjectSummary {
  getCounts(): Counts;
  /** Every file that is checked or referred to. */
  listFiles(): Iterable<string>;
  /** The references in these files and those that lead to them, and perhaps more. */
  listReferencesAround(paths: readonly string[]): readonly Reference[];
  /** Those that fail, and perhaps more. */
  listFailingReferences(): readonly Reference[];
}

export function createSummary({ getCounts, getGraph }: Analysis): ProjectSummary {
  const all = (): readonly Reference[] => getGraph().references;
  return { getCounts, listFiles: () => getGraph().files, listReferencesAround: all, listFailingReferences: all };
}
