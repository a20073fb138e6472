import { StagedCheck } from '../../changes/staged.js';
import { prettyReport } from '../../report/pretty.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, prettyOptions, say, showingRefusal, showUnstagedSettings } from '../show.js';
import { withProgress, type Terminal } from '../terminal.js';

export async function preCommit(
  _: string[],
  flags: GlobalFlags & { cache: boolean; onlyNew?: boolean },
  terminal: Terminal,
): Promise<number> {
  const { out } = terminal;
  const options = { ...openOptions(flags, terminal), cache: flags.cache, onlyNew: flags.onlyNew };
  const { staged, report } = await withProgress(terminal, 'Reading file', async (onProgress) => {
    const opened = await StagedCheck.open({ ...options, onProgress });
    return { staged: opened, report: await opened.check() };
  });
  const { projectRoot, comparison } = staged;
  try {
    if (report.diagnostics.length > 0 || report.summary.unread)
      out.write(
        prettyReport(report, prettyOptions(projectRoot, out, comparison.current.settings.limits.findingsShown)),
      );
    if (report.summary.errors > 0) {
      showUnstagedSettings(staged, terminal);
      return EXIT.findings;
    }
    if (!comparison.current.settings.config.outputs?.length) return EXIT.ok;
    const { rebuildOutputs } = await import('../../operations/hook/rebuild.js');
    return await showingRefusal(
      projectRoot,
      terminal,
      'An output cannot be built, so nothing was staged.',
      async () => {
        const outputs = await rebuildOutputs(staged);
        const show = pathShower(projectRoot);
        for (const path of outputs.staged) say(out, `schema-ref: rebuilt and staged ${show(path)}`);
        for (const path of outputs.leftAlone) {
          say(
            out,
            `schema-ref: ${show(path)} has edits of its own in the work tree. They are untouched, and not in this commit.`,
          );
        }
        for (const path of outputs.orphaned)
          say(out, `schema-ref: the entry of ${show(path)} is gone. Remove it too, with git rm.`);
        return EXIT.ok;
      },
    );
  } finally {
    staged.saveCache();
  }
}
