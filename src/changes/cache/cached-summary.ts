// Answers questions about a whole project from its cached check, and reads only the slices that they are about.
import { once } from '../../base/collections.js';
import { FileGraph } from '../../resolve/file-graph.js';
import type { Reference } from '../../resolve/reference.js';
import { Analysis, Project, type Counts } from '../../workspace/project.js';
import type { ProjectSummary } from '../../workspace/project-summary.js';
import type { CachedCheck } from './cached-check.js';
import { computeCounts } from './dependencies.js';

/** Each slice reads the top of the project again, so past this many the whole is quicker. */
const MAX_SUBGRAPHS = 4;

export class CachedSummary implements ProjectSummary {
  private readonly getFileGraph = once(() => new FileGraph(this.check.dependencies.files));

  constructor(
    private readonly project: Project,
    private readonly check: CachedCheck,
    /** Those that have been read already. */
    private readonly analyses: Analysis[] = [],
  ) {}

  getCounts(): Counts {
    return computeCounts(this.check.dependencies);
  }

  listFiles(): string[] {
    const { files, referenceCounts } = this.check.dependencies;
    return files.paths.filter((_, at) => typeof referenceCounts[at] === 'number');
  }

  listReferencesAround(paths: readonly string[]): readonly Reference[] {
    return this.analyzeAround(paths).getGraph().references;
  }

  listFailingReferences(): readonly Reference[] {
    return this.listReferencesAround(this.check.dependencies.failingFiles);
  }

  /** An analysis that holds these files, and all that refers to them. */
  analyzeAround(paths: readonly string[]): Analysis {
    const { project, analyses } = this;
    const known = analyses.find(({ subgraph }) => paths.every((path) => subgraph?.files.has(path)));
    if (known || analyses.length >= MAX_SUBGRAPHS) return known ?? project;
    const files = this.getFileGraph().collectDependents(paths);
    const made = project.analyzeSubgraph({ files, apiFiles: this.check.apiFiles });
    analyses.push(made);
    return made;
  }
}
