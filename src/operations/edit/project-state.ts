// One side of a comparison: the project before an edit, or after it.
import { once } from '../../base/collections.js';
import { analyze } from '../../check/analyze.js';
import { FileGraph } from '../../resolve/file-graph.js';
import { buildReferenceGraph } from '../../resolve/reference-graph.js';
import type { Project } from '../../workspace/project.js';
import { collectLinks } from './links.js';
import type { Relocation } from './relocation.js';

export class ProjectState {
  readonly getGraph = once(() => buildReferenceGraph(this.project.resolver, this.files));
  readonly getFileGraph = once(() => FileGraph.fromReferences(this.getGraph().references));
  readonly getLinks = once(() => collectLinks(this.getGraph(), this.project.resolver));
  /** Reads partial files as part of their merged document, as a build does. */
  readonly getArtifactResolver = once(() => this.project.createArtifactResolver());

  /** Includes what `exclude` and `rules` hide, so that a fault does not look new just because its file has moved. */
  readonly getFindings = once(() =>
    analyze(this.getGraph(), this.project.resolver, { isReported: () => true, isEnabled: () => false }),
  );

  constructor(
    readonly project: Project,
    /** The files to read in full. Others are read as far as references lead into them. */
    readonly files: readonly string[],
  ) {}
}

export interface Comparison {
  before: ProjectState;
  after: ProjectState;
  relocation: Relocation;
  /** The files whose text changes, by their old paths. */
  editedPaths: readonly string[];
}
