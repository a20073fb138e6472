import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { Config } from '../../config/types.js';
import { formatConfigBlock } from '../../config/write.js';
import { checkProject } from '../../operations/check/check.js';
import { inferConfig } from '../../operations/init/infer.js';
import { addConfig, addHuskyHook, addPrepareScript, addWorkflow, hasOldHusky } from '../../operations/init/scaffold.js';
import type { Scaffolded } from '../../operations/init/scaffold.js';
import { formatCoverage, formatProblemCounts } from '../../report/summary.js';
import { findGit } from '../../sources/git/directories.js';
import { fromNative } from '../../sources/native-paths.js';
import { findProjectRoot, openProjectAt, openProject, toProjectPath, type ProjectRoot } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { printLine } from '../print.js';
import type { Terminal } from '../terminal.js';

const OUTCOMES = { created: 'Wrote', extended: 'Added a line to', kept: 'Kept the existing' };

function withPathsFromRoot(
  { dialect, map, resolve, searchPath, followExamples }: Config,
  projectRoot: ProjectRoot,
): Config {
  const fromRoot = (path: string): string => toProjectPath(projectRoot, path) || '.';
  return {
    ...(dialect && { dialect }),
    ...(resolve && { resolve: resolve.map(fromRoot) }),
    ...(searchPath && { searchPath: searchPath.map(fromRoot) }),
    ...(map && { map: Object.fromEntries(Object.entries(map).map(([prefix, path]) => [prefix, fromRoot(path)])) }),
    ...(followExamples && { followExamples }),
  };
}

export function init(
  _: string[],
  flags: GlobalFlags & { husky?: boolean; workflow?: boolean },
  terminal: Terminal,
): number {
  const options = toOpenOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const top = findGit(projectRoot.root)?.repositoryRoot ?? projectRoot.root;
  const tell = (line: string): void => printLine(terminal.out, line);
  const announce = ({ file, outcome }: Scaffolded): void =>
    tell(`${OUTCOMES[outcome]} ${fromNative(projectRoot.cwd, file)}`);

  const given = withPathsFromRoot(options.given ?? {}, projectRoot);
  const inferred = inferConfig(openProjectAt(projectRoot, options));
  const config: Scaffolded = projectRoot.file
    ? { file: join(projectRoot.root, projectRoot.file.name), outcome: 'kept' }
    : addConfig(projectRoot.root, [{ addition: given }, ...inferred]);
  announce(config);
  if (config.outcome === 'kept' && inferred.length > 0) tell('It could do with this:');
  for (const line of formatConfigBlock(inferred)) if (line) tell(`  ${line}`);
  if (flags.husky) {
    announce(addHuskyHook(top, config.file));
    const prepared = addPrepareScript(top);
    if (prepared) announce(prepared);
    const steps = existsSync(join(top, 'node_modules', 'husky'))
      ? ''
      : 'npm install -D husky schema-ref-action && npx schema-ref init --husky && ';
    if (!existsSync(join(top, '.husky', '_')))
      tell(`  To switch the hook on: ${steps}npx husky${hasOldHusky(top) ? ' install' : ''}`);
  }
  if (flags.workflow) announce(addWorkflow(top, projectRoot.root));

  const report = checkProject(openProject(options)).createReport();
  tell(`"schema-ref check" now finds ${formatProblemCounts(report) || 'no problems'} (${formatCoverage(report)}).`);
  for (const [code, group] of groupBy(report.diagnostics, (each) => each.code)) tell(`  ${group.length} ${code}`);
  return EXIT.ok;
}
