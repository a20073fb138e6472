// What a report needs to know of a whole project. The hook's cache can answer it without reading every file.
import type { Reference } from '../resolve/reference.js';
import { Analysis, type Counts } from './project.js';

export interface Survey {
  counts(): Counts;
  /** Every file that is checked or referred to. */
  files(): Iterable<string>;
  /** The references in these files and those that lead to them, and perhaps more. */
  referencesAround(paths: readonly string[]): readonly Reference[];
  /** Those that fail, and perhaps more. */
  failingReferences(): readonly Reference[];
}

export function surveyOf({ counts, graph }: Analysis): Survey {
  const all = (): readonly Reference[] => graph().references;
  return { counts, files: () => graph().files, referencesAround: all, failingReferences: all };
}
