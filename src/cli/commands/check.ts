import { resolve } from 'node:path';
import type { Diagnostic, Report } from '../../base/diagnostic.js';
import { createUsageError } from '../../base/error.js';
import { openCheckout } from '../../changes/checkout.js';
import { checkChange } from '../../changes/comparison.js';
import { StagedCheck } from '../../changes/staged.js';
import { STANDALONE_CONFIG_NAMES } from '../../config/names.js';
import type { CheckResult } from '../../diagnose/check-result.js';
import { checkProject } from '../../operations/check/check.js';
import { formatAnnotation } from '../../report/annotations.js';
import { formatJsonReport } from '../../report/json.js';
import { formatMarkdownReport } from '../../report/markdown.js';
import { formatPrettyReport } from '../../report/pretty.js';
import { formatSarifReport } from '../../report/sarif.js';
import { findUnfinishedEdit, recoverEdit, type UnfinishedEdit } from '../../sources/journal.js';
import { getBaseName } from '../../uri/paths.js';
import type { FileStoreOptions } from '../../workspace/files/file-store.js';
import {
  findProjectRoot,
  openProjectAt,
  toProjectPath,
  type OpenOptions,
  type ProjectRoot,
} from '../../workspace/open.js';
import type { Project } from '../../workspace/project.js';
import { filterDataPaths } from '../../workspace/selection.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, createPrettyOptions, printLine, printUnstagedSettings } from '../print.js';
import { runWithProgress, type Terminal } from '../terminal.js';
import { createUnfinishedError, describeUnfinishedEdit } from '../unfinished-edit.js';
import { watchAndCheck } from '../watch.js';

export interface CheckFlags extends GlobalFlags {
  staged?: boolean;
  since?: string;
  onlyNew?: boolean;
  cache: boolean;
  fix?: boolean;
  watch?: boolean;
  format: 'pretty' | 'json' | 'sarif' | 'github' | 'markdown';
}

interface CheckRun {
  projectRoot: ProjectRoot;
  project: Project;
  report: Report;
  fixed: Diagnostic[];
  staged?: StagedCheck;
}

type OnProgress = FileStoreOptions['onProgress'];

async function checkStaged(
  options: OpenOptions,
  { cache, onlyNew }: CheckFlags,
  onProgress: OnProgress,
): Promise<CheckRun> {
  const { StagedCheck } = await import('../../changes/staged.js');
  const staged = await StagedCheck.open({ ...options, cache, onlyNew, onProgress });
  const report = await staged.check();
  staged.saveCache();
  return { projectRoot: staged.projectRoot, project: staged.comparison.current, report, fixed: [], staged };
}

async function checkWorkTree(options: OpenOptions, flags: CheckFlags, onProgress: OnProgress): Promise<CheckRun> {
  const getProjectPaths = (projectRoot: ProjectRoot): string[] =>
    (options.inputPaths ?? []).map((path) => toProjectPath(projectRoot, path));
  const getStoreOptions = (projectRoot: ProjectRoot): FileStoreOptions => ({
    alsoCheck: filterDataPaths(getProjectPaths(projectRoot)),
    onProgress,
  });
  const { since, onlyNew } = flags;
  let projectRoot: ProjectRoot;
  let result: CheckResult;
  if (since === undefined) {
    // `--fix` must know the files that a sparse checkout leaves out, or it would repair references that are right.
    const checkout = flags.fix ? await openCheckout(options, getStoreOptions) : undefined;
    projectRoot = checkout?.projectRoot ?? findProjectRoot(options);
    const project = checkout?.project ?? openProjectAt(projectRoot, options, getStoreOptions(projectRoot));
    result = checkProject(project, { paths: getProjectPaths(projectRoot) });
  } else {
    const { compareSince } = await import('../../changes/since.js');
    const { subject, comparison } = await compareSince(since, options, getStoreOptions);
    projectRoot = subject.projectRoot;
    result = await checkChange(comparison, { onlyNew, paths: getProjectPaths(projectRoot) });
  }
  const fixed = flags.fix ? await (await import('../../operations/check/fix.js')).applyFixes(result) : [];
  // The fixes changed files on disk, so check again to report what is left.
  if (fixed.length > 0) return { ...(await checkWorkTree(options, { ...flags, fix: false }, onProgress)), fixed };
  return { projectRoot, project: result.project, report: result.createReport(), fixed };
}

function formatReport({ projectRoot, project, report }: CheckRun, { format }: CheckFlags, { out }: Terminal): string {
  const { configInUse: config } = project.settings;
  if (format === 'pretty') return formatPrettyReport(report, createPrettyOptions(projectRoot, out, project.settings));
  if (format === 'json') return formatJsonReport(report);
  const formatPath = (path: string): string => project.toRepositoryPath(path);
  if (format === 'sarif') return formatSarifReport(report, formatPath);
  if (format === 'markdown') return formatMarkdownReport(report, { formatPath, config });
  return report.diagnostics.map((diagnostic) => formatAnnotation(diagnostic, formatPath)).join('');
}

async function checkAndPrint(options: OpenOptions, flags: CheckFlags, terminal: Terminal): Promise<CheckRun> {
  const checked = await runWithProgress(terminal, 'Reading file', (onProgress) =>
    (flags.staged ? checkStaged : checkWorkTree)(options, flags, onProgress),
  );
  const { projectRoot, project, fixed } = checked;
  const formatPath = createPathFormatter(projectRoot);
  for (const { file, line, column, ref, suggestion } of fixed) {
    printLine(
      flags.format === 'pretty' ? terminal.out : terminal.err,
      `fixed ${formatPath(file)}:${line}:${column}  ${ref ?? '(unquoted)'} → ${suggestion}`,
    );
  }
  for (const path of options.inputPaths ?? []) {
    if (!project.store.getDiscovery().isReported(toProjectPath(projectRoot, path)))
      printLine(
        terminal.err,
        `note: ${path} is not checked, because it is excluded, generated, or only used as a target of references.`,
      );
  }
  // Errors in a run without a config may mean that the user is above the directory that has one.
  const nestedConfig =
    projectRoot.file || checked.report.summary.errors === 0
      ? undefined
      : project.source
          .list()
          .files.find((path) => path.includes('/') && STANDALONE_CONFIG_NAMES.includes(getBaseName(path)));
  if (nestedConfig)
    printLine(
      terminal.err,
      `note: no config was used, but a subfolder has one. To use it, pass --config ${formatPath(nestedConfig)}`,
    );
  if (checked.staged && checked.report.summary.errors > 0) printUnstagedSettings(checked.staged, terminal);
  terminal.out.write(formatReport(checked, flags, terminal));
  return checked;
}

async function finishFixes(unfinished: UnfinishedEdit, terminal: Terminal): Promise<void> {
  if (unfinished.command.name !== 'check --fix') throw createUnfinishedError(unfinished, terminal.cwd);
  await recoverEdit(unfinished, 'after');
  printLine(terminal.err, 'note: finished the fixes that were interrupted.');
}

export async function runCheck(paths: string[], flags: CheckFlags, terminal: Terminal): Promise<number> {
  if (flags.onlyNew && !flags.staged && flags.since === undefined) {
    throw createUsageError('--only-new needs something to compare with.', 'Add --staged or --since REV.');
  }
  const options = toOpenOptions(flags, terminal, paths);
  const unfinished = findUnfinishedEdit(resolve(terminal.cwd, paths[0] ?? ''));
  if (unfinished && flags.fix) await finishFixes(unfinished, terminal);
  else if (unfinished) printLine(terminal.err, `warning: ${describeUnfinishedEdit(unfinished, terminal.cwd)}`);
  const run = (): Promise<CheckRun> => checkAndPrint(options, flags, terminal);
  if (flags.watch) return watchAndCheck(async () => (await run()).project, terminal);
  return (await run()).report.summary.errors > 0 ? EXIT.findings : EXIT.ok;
}
