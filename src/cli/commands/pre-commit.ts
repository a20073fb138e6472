import { StagedCheck } from '../../changes/staged.js';
import { formatPrettyReport } from '../../report/pretty.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import {
  createPathFormatter,
  createPrettyOptions,
  printLine,
  runAndPrintFailure,
  printUnstagedSettings,
} from '../print.js';
import { runWithProgress, type Terminal } from '../terminal.js';

export async function runPreCommit(
  _: string[],
  flags: GlobalFlags & { cache: boolean; onlyNew?: boolean },
  terminal: Terminal,
): Promise<number> {
  const { out } = terminal;
  const options = { ...toOpenOptions(flags, terminal), cache: flags.cache, onlyNew: flags.onlyNew };
  const { staged, report } = await runWithProgress(terminal, 'Reading file', async (onProgress) => {
    const opened = await StagedCheck.open({ ...options, onProgress });
    return { staged: opened, report: await opened.check() };
  });
  const { projectRoot, comparison } = staged;
  try {
    if (report.diagnostics.length > 0 || report.summary.unread)
      out.write(formatPrettyReport(report, createPrettyOptions(projectRoot, out, comparison.current.settings)));
    if (report.summary.errors > 0) {
      printUnstagedSettings(staged, terminal);
      return EXIT.findings;
    }
    if (!comparison.current.settings.config.outputs?.length) return EXIT.ok;
    const { rebuildOutputs } = await import('../../operations/hook/rebuild.js');
    return await runAndPrintFailure(
      projectRoot,
      terminal,
      'An output cannot be built, so nothing was staged.',
      async () => {
        const outputs = await rebuildOutputs(staged);
        const formatPath = createPathFormatter(projectRoot);
        for (const path of outputs.staged) printLine(out, `schema-ref: rebuilt and staged ${formatPath(path)}`);
        for (const path of outputs.editedByHand) {
          printLine(
            out,
            `schema-ref: ${formatPath(path)} has unstaged edits in the work tree. They are untouched, and not in this commit.`,
          );
        }
        for (const path of outputs.orphaned)
          printLine(out, `schema-ref: the entry of ${formatPath(path)} is gone. Remove it too, with git rm.`);
        return EXIT.ok;
      },
    );
  } finally {
    staged.saveCache();
  }
}
