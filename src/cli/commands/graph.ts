import { usageError } from '../../base/error.js';
import { diagramOf } from '../../operations/inspect/graph.js';
import { graphText, type GraphFormat } from '../../report/graph.js';
import { findProjectRoot, openAt, pathFromRoot } from '../../workspace/open.js';
import { filesNamedBy, namedSchemaFiles } from '../../workspace/selection.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import type { Terminal } from '../terminal.js';

export function graph(
  subjects: string[],
  flags: GlobalFlags & { dependents?: boolean; format: GraphFormat },
  terminal: Terminal,
): number {
  if (flags.dependents && subjects.length === 0)
    throw usageError('--dependents needs a path.', 'Name the file or folder that you mean to change.');
  const options = openOptions(flags, terminal, subjects);
  const projectRoot = findProjectRoot(options);
  const paths = subjects.map((subject) => pathFromRoot(projectRoot, subject));
  const project = openAt(projectRoot, options, { alsoCheck: namedSchemaFiles(paths) });
  const starts = filesNamedBy(project, paths).filter((path) => project.graph().files.has(path) || paths.includes(path));
  if (paths.length > 0 && starts.length === 0)
    throw usageError('No file there holds a reference or is the target of one.', 'Name another path.');
  terminal.out.write(graphText(diagramOf(project, starts, flags.dependents ?? false), flags.format));
  return EXIT.ok;
}
