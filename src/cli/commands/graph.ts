import { createUsageError } from '../../base/error.js';
import { buildDiagram } from '../../operations/inspect/graph.js';
import { formatGraph, type GraphFormat } from '../../report/graph.js';
import { findProjectRoot, openProjectAt, toProjectPath } from '../../workspace/open.js';
import { expandPaths, filterDataPaths } from '../../workspace/selection.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import type { Terminal } from '../terminal.js';

export function runGraph(
  inputPaths: string[],
  flags: GlobalFlags & { dependents?: boolean; format: GraphFormat },
  terminal: Terminal,
): number {
  if (flags.dependents && inputPaths.length === 0)
    throw createUsageError('--dependents needs a path.', 'Name the file or folder whose dependents you want to see.');
  const options = toOpenOptions(flags, terminal, inputPaths);
  const projectRoot = findProjectRoot(options);
  const paths = inputPaths.map((path) => toProjectPath(projectRoot, path));
  const project = openProjectAt(projectRoot, options, { alsoCheck: filterDataPaths(paths) });
  const startFiles = expandPaths(project, paths).filter(
    (path) => project.getGraph().files.has(path) || paths.includes(path),
  );
  if (paths.length > 0 && startFiles.length === 0)
    throw createUsageError(
      'No file in these paths contains a reference or is the target of one.',
      'Name another path.',
    );
  terminal.out.write(formatGraph(buildDiagram(project, startFiles, flags.dependents ?? false), flags.format));
  return EXIT.ok;
}
