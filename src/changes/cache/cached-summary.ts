// A project summary that answers from a cached check, and reads only the subgraphs that a question is about.
import { once } from '../../base/collections.js';
import { FileGraph } from '../../resolve/file-graph.js';
import type { Reference } from '../../resolve/reference.js';
import { Analysis, Project, type Counts } from '../../workspace/project.js';
import type { ProjectSummary } from '../../workspace/project-summary.js';
import type { CachedCheck } from './cached-check.js';
import { computeCounts } from './dependencies.js';

/** Each subgraph traverses the top-level documents again, so past this many a full analysis is faster. */
const MAX_SUBGRAPHS = 4;

export class CachedSummary implements ProjectSummary {
  private readonly getFileGraph = once(() => new FileGraph(this.check.dependencies.files));

  constructor(
    private readonly project: Project,
    private readonly check: CachedCheck,
    /** The subgraphs that have been analyzed already. */
    private readonly analyses: Analysis[] = [],
  ) {}

  getCounts(): Counts {
    return computeCounts(this.check.dependencies);
  }

  listFiles(): string[] {
    const { files, referenceCounts } = this.check.dependencies;
    return files.paths.filter((_, index) => typeof referenceCounts[index] === 'number');
  }

  listReferencesAround(paths: readonly string[]): readonly Reference[] {
    return this.analyzeAround(paths).getGraph().references;
  }

  listFailingReferences(): readonly Reference[] {
    return this.listReferencesAround(this.check.dependencies.failingFiles);
  }

  /** Returns an analysis that covers these files and all that refer to them, directly or not. */
  analyzeAround(paths: readonly string[]): Analysis {
    const { project, analyses } = this;
    const existing = analyses.find(({ subgraph }) => paths.every((path) => subgraph?.files.has(path)));
    if (existing) return existing;
    if (analyses.length >= MAX_SUBGRAPHS) return project;
    const files = this.getFileGraph().collectDependents(paths);
    const analysis = project.analyzeSubgraph({ files, apiFiles: this.check.apiFiles });
    analyses.push(analysis);
    return analysis;
  }
}
