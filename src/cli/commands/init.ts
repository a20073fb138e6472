import { join } from 'node:path';
import { groupBy, once } from '../../base/collections.js';
import type { Config } from '../../config/types.js';
import { formatConfigBlock } from '../../config/write.js';
import { checkProject } from '../../operations/check/check.js';
import { applyChanges, keepFile, type FileChange } from '../../operations/init/changes.js';
import { planConfig } from '../../operations/init/config.js';
import { planHuskyFlag } from '../../operations/init/hooks/husky-flag.js';
import { listNextSteps, type NextSteps } from '../../operations/init/hooks/next-steps.js';
import { quoteForShell } from '../../operations/init/hooks/quote.js';
import { ManualSetupError } from '../../operations/init/hooks/refusal.js';
import { activateHook, planHook } from '../../operations/init/hooks/setup.js';
import { inferConfig } from '../../operations/init/infer.js';
import { findNodeProject } from '../../operations/init/packages.js';
import { planWorkflow } from '../../operations/init/workflow.js';
import { formatCoverage, formatProblemCounts } from '../../report/summary.js';
import { findGit } from '../../sources/git/directories.js';
import { fromNative } from '../../sources/native-paths.js';
import { findProjectRoot, openProject, openProjectAt, toProjectPath, type ProjectRoot } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { printError, printLine } from '../print.js';
import type { Terminal } from '../terminal.js';

interface InitFlags extends GlobalFlags {
  hook?: boolean;
  husky?: boolean;
  workflow?: boolean;
  action?: string;
}

const OUTCOMES = { created: 'Wrote', edited: 'Edited', kept: 'Kept the existing' };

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

function formatChange({ file, outcome }: FileChange, cwd: string): string {
  return `${OUTCOMES[outcome]} ${fromNative(cwd, file)}`;
}

function formatNextSteps({ filesToCommit, localOnlyFile, cloneCommands }: NextSteps, cwd: string): string[] {
  const paths = filesToCommit.map((file) => quoteForShell(fromNative(cwd, file).replace(/^-/, './-')));
  return [
    ...(localOnlyFile
      ? [`The hook lives only in this clone: ${fromNative(cwd, localOnlyFile)} cannot be committed.`]
      : []),
    ...(paths.length > 0 ? ['Commit these files:', `  git add ${paths.join(' ')}`] : []),
    'In a new clone, a teammate must run:',
    ...cloneCommands.map((command) => `  ${command}`),
  ];
}

function setUpProject(flags: InitFlags, terminal: Terminal): void {
  const options = toOpenOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const { root, cwd } = projectRoot;
  const git = findGit(root);
  const repositoryRoot = git?.repositoryRoot ?? root;
  const nodeProject = once(() => findNodeProject(cwd, root, git));

  const given = withPathsFromRoot(options.given ?? {}, projectRoot);
  const { additions: inferred, uncheckedNotes, outputNotes } = inferConfig(openProjectAt(projectRoot, options));
  const config = projectRoot.file
    ? keepFile(join(root, projectRoot.file.name))
    : planConfig(root, [{ addition: given }, ...inferred]);
  const workflow = flags.workflow
    ? planWorkflow(repositoryRoot, root, { action: flags.action, dependency: nodeProject().dependency })
    : undefined;
  const hook = flags.hook ? planHook(git, nodeProject(), config.file) : undefined;
  const husky = flags.husky ? planHuskyFlag(repositoryRoot, git, nodeProject(), config.file) : undefined;
  const otherChanges = [hook?.changes ?? [], husky?.changes ?? [], workflow?.change ?? []].flat();
  applyChanges([config, ...otherChanges], () => hook && activateHook(hook));

  const print = (...lines: string[]): void => lines.forEach((line) => printLine(terminal.out, line));
  print(formatChange(config, cwd));
  if (config.outcome === 'kept' && inferred.length > 0) print('Consider adding this to it:');
  print(...formatConfigBlock(inferred).flatMap((line) => (line ? `  ${line}` : [])));
  print(...otherChanges.map((change) => formatChange(change, cwd)));
  if (husky?.activationCommand) print(`To switch the hook on: ${husky.activationCommand}`);
  if (hook?.plan.install) print(`Ran "${hook.plan.install.label}"`);
  if (hook) print(`The check now runs before each commit, through ${hook.managerName}.`);
  print(...[hook, husky, workflow].flatMap((plan) => plan?.warnings ?? []).map((warning) => `warning: ${warning}`));

  const report = checkProject(openProject(options)).createReport();
  print(`"schema-ref check" now finds ${formatProblemCounts(report) || 'no problems'} (${formatCoverage(report)}).`);
  for (const [code, group] of groupBy(report.diagnostics, (diagnostic) => diagnostic.code))
    print(`  ${group.length} ${code}`);
  if (config.outcome !== 'kept') print(...uncheckedNotes);
  print(...outputNotes);
  print(...(report.notes ?? []).map((note) => `note: ${note}`));
  if (hook) print('', ...formatNextSteps(listNextSteps(hook, [config, ...otherChanges]), cwd));
}

export function init(_: string[], flags: InitFlags, terminal: Terminal): number {
  try {
    setUpProject(flags, terminal);
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof ManualSetupError)) throw error;
    const exitCode = printError(error, terminal);
    printLine(terminal.err, '  Then run init again. Nothing was changed.');
    printLine(terminal.err, 'To add the check by hand, use this line of shell code:');
    printLine(terminal.err, `  ${error.lineToAdd}`);
    return exitCode;
  }
}
