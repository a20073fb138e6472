import { createUsageError } from '../../base/error.js';
import { buildDiagram } from '../../operations/inspect/graph.js';
import { formatGraph, type GraphFormat } from '../../report/graph.js';
import { findProjectRoot, openProjectAt, toProjectPath } from '../../workspace/open.js';
import { expandPaths, filterDataPaths } from '../../workspace/selection.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import type { Terminal } from '../terminal.js';

export function runGraph(
  subjects: string[],
  flags: GlobalFlags & { dependents?: boolean; format: GraphFormat },
  terminal: Terminal,
): number {
  if (flags.dependents && subjects.length === 0)
    throw createUsageError('--dependents needs a path.', 'Name the file or folder that you mean to change.');
  const options = toOpenOptions(flags, terminal, subjects);
  const projectRoot = findProjectRoot(options);
  const paths = subjects.map((subject) => toProjectPath(projectRoot, subject));
  const project = openProjectAt(projectRoot, options, { alsoCheck: filterDataPaths(paths) });
  const starts = expandPaths(project, paths).filter(
    (path) => project.getGraph().files.has(path) || paths.includes(path),
  );
  if (paths.length > 0 && starts.length === 0)
    throw createUsageError('No file there holds a reference or is the target of one.', 'Name another path.');
  terminal.out.write(formatGraph(buildDiagram(project, starts, flags.dependents ?? false), flags.format));
  return EXIT.ok;
}
