// Answers questions about a whole project from its cached check, and reads only the slices that they are about.
import { once } from '../../base/collections.js';
import { FileGraph } from '../../resolve/file-graph.js';
import type { Reference } from '../../resolve/reference.js';
import { Analysis, Project, type Counts } from '../../workspace/project.js';
import type { Survey } from '../../workspace/survey.js';
import type { CachedCheck } from './cached-check.js';
import { countsOf } from './dependencies.js';

/** Each slice reads the top of the project again, so past this many the whole is quicker. */
const MOST_SLICES = 4;

export class CachedSurvey implements Survey {
  private readonly graph = once(() => new FileGraph(this.check.dependencies.files));

  constructor(
    private readonly project: Project,
    private readonly check: CachedCheck,
    /** Those that have been read already. */
    private readonly slices: Analysis[] = [],
  ) {}

  counts(): Counts {
    return countsOf(this.check.dependencies);
  }

  files(): string[] {
    const { files, counts } = this.check.dependencies;
    return files.paths.filter((_, at) => typeof counts[at] === 'number');
  }

  referencesAround(paths: readonly string[]): readonly Reference[] {
    return this.around(paths).graph().references;
  }

  failingReferences(): readonly Reference[] {
    return this.referencesAround(this.check.dependencies.failing);
  }

  /** An analysis that holds these files, and all that refers to them. */
  around(paths: readonly string[]): Analysis {
    const { project, slices } = this;
    const known = slices.find(({ slice }) => paths.every((path) => slice?.files.has(path)));
    if (known || slices.length >= MOST_SLICES) return known ?? project;
    const files = this.graph().dependents(paths);
    const made = project.sliced({ files, apiFiles: this.check.apiFiles });
    slices.push(made);
    return made;
  }
}
