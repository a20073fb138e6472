import type { Diagnostic, Report } from '../../base/diagnostic.js';
import { usageError } from '../../base/error.js';
import { openCheckout } from '../../changes/checkout.js';
import { checkChange } from '../../changes/comparison.js';
import type { StagedCheck } from '../../changes/staged.js';
import { OWN_CONFIG_NAMES } from '../../config/names.js';
import type { CheckResult } from '../../diagnose/check-result.js';
import { checkProject } from '../../operations/check/check.js';
import { annotation } from '../../report/annotations.js';
import { jsonReport } from '../../report/json.js';
import { markdownReport } from '../../report/markdown.js';
import { prettyReport } from '../../report/pretty.js';
import { sarifReport } from '../../report/sarif.js';
import { nameOf } from '../../uri/paths.js';
import type { FileStoreOptions } from '../../workspace/files/file-store.js';
import { pathFromRoot, type OpenOptions, type ProjectRoot } from '../../workspace/open.js';
import type { Project } from '../../workspace/project.js';
import { namedSchemaFiles } from '../../workspace/selection.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, prettyOptions, say, showUnstagedSettings } from '../show.js';
import { withProgress, type Terminal } from '../terminal.js';
import { watch } from '../watch.js';

export interface CheckFlags extends GlobalFlags {
  staged?: boolean;
  since?: string;
  onlyNew?: boolean;
  cache: boolean;
  fix?: boolean;
  watch?: boolean;
  format: 'pretty' | 'json' | 'sarif' | 'github' | 'markdown';
}

interface Checked {
  projectRoot: ProjectRoot;
  project: Project;
  report: Report;
  fixed: Diagnostic[];
  staged?: StagedCheck;
}

type Progress = FileStoreOptions['onProgress'];

async function checkStaged(
  options: OpenOptions,
  { cache, onlyNew }: CheckFlags,
  onProgress: Progress,
): Promise<Checked> {
  const { StagedCheck } = await import('../../changes/staged.js');
  const staged = await StagedCheck.open({ ...options, cache, onlyNew, onProgress });
  const report = await staged.check();
  staged.saveCache();
  return { projectRoot: staged.projectRoot, project: staged.comparison.current, report, fixed: [], staged };
}

async function checkWorkTree(options: OpenOptions, flags: CheckFlags, onProgress: Progress): Promise<Checked> {
  const pathsAt = (projectRoot: ProjectRoot): string[] =>
    (options.subjects ?? []).map((subject) => pathFromRoot(projectRoot, subject));
  const storeOptionsAt = (projectRoot: ProjectRoot): FileStoreOptions => ({
    alsoCheck: namedSchemaFiles(pathsAt(projectRoot)),
    onProgress,
  });
  const { since, onlyNew } = flags;
  let projectRoot: ProjectRoot;
  let result: CheckResult;
  if (since === undefined) {
    const checkout = await openCheckout(options, storeOptionsAt);
    projectRoot = checkout.projectRoot;
    result = checkProject(checkout.project, { paths: pathsAt(projectRoot) });
  } else {
    const { comparisonSince } = await import('../../changes/since.js');
    const { subject, comparison } = await comparisonSince(since, options, storeOptionsAt);
    projectRoot = subject.projectRoot;
    result = await checkChange(comparison, { onlyNew, paths: pathsAt(projectRoot) });
  }
  const fixed = flags.fix ? (await import('../../operations/check/fix.js')).applyFixes(result) : [];
  if (fixed.length > 0) return { ...(await checkWorkTree(options, { ...flags, fix: false }, onProgress)), fixed };
  return { projectRoot, project: result.project, report: result.report(), fixed };
}

function formatted({ projectRoot, project, report }: Checked, { format }: CheckFlags, { out }: Terminal): string {
  if (format === 'pretty')
    return prettyReport(report, prettyOptions(projectRoot, out, project.settings.limits.findingsShown));
  if (format === 'json') return jsonReport(report);
  const showPath = (path: string): string => project.fromTop(path);
  if (format === 'sarif') return sarifReport(report, showPath);
  if (format === 'markdown') return markdownReport(report, { showPath });
  return report.diagnostics.map((each) => annotation(each, showPath)).join('');
}

async function checkOnce(options: OpenOptions, flags: CheckFlags, terminal: Terminal): Promise<Checked> {
  const checked = await withProgress(terminal, 'Reading file', (onProgress) =>
    (flags.staged ? checkStaged : checkWorkTree)(options, flags, onProgress),
  );
  const { projectRoot, project, fixed } = checked;
  const show = pathShower(projectRoot);
  for (const { file, line, column, ref, suggestion } of fixed) {
    say(
      flags.format === 'pretty' ? terminal.out : terminal.err,
      `fixed ${show(file)}:${line}:${column}  ${ref ?? '(unquoted)'} → ${suggestion}`,
    );
  }
  for (const subject of options.subjects ?? []) {
    if (!project.store.discovery().reports(pathFromRoot(projectRoot, subject)))
      say(terminal.err, `note: ${subject} is excluded, generated or only a target, so it is not checked itself.`);
  }
  const nested =
    projectRoot.file || checked.report.summary.errors === 0
      ? undefined
      : project.source.list().files.find((path) => path.includes('/') && OWN_CONFIG_NAMES.includes(nameOf(path)));
  if (nested)
    say(terminal.err, `note: no config applies here, but there is one below. To use it, pass --config ${show(nested)}`);
  if (checked.staged && checked.report.summary.errors > 0) showUnstagedSettings(checked.staged, terminal);
  terminal.out.write(formatted(checked, flags, terminal));
  return checked;
}

export async function check(paths: string[], flags: CheckFlags, terminal: Terminal): Promise<number> {
  if (flags.onlyNew && !flags.staged && flags.since === undefined) {
    throw usageError('--only-new needs something to compare with.', 'Add --staged or --since REV.');
  }
  const options = openOptions(flags, terminal, paths);
  const run = (): Promise<Checked> => checkOnce(options, flags, terminal);
  if (flags.watch) return watch(async () => (await run()).project, terminal);
  return (await run()).report.summary.errors > 0 ? EXIT.findings : EXIT.ok;
}
