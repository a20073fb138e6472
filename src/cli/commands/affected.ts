import { findAffectedByChange, type ChangeToCompare } from '../../operations/affected/compare-change.js';
import { formatMarkdownAffected, formatPrettyAffected } from '../../report/affected.js';
import { formatJson } from '../../report/json.js';
import { resolveRealPath } from '../../sources/write.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter } from '../print.js';
import type { Terminal } from '../terminal.js';

interface AffectedFlags extends GlobalFlags, ChangeToCompare {
  format: 'pretty' | 'json' | 'markdown';
}

export async function runAffected(_: string[], flags: AffectedFlags, terminal: Terminal): Promise<number> {
  const { report, project } = await findAffectedByChange(flags, toOpenOptions(flags, terminal));
  const formatters = {
    json: () => formatJson(report),
    markdown: () => formatMarkdownAffected(report, { formatPath: (path) => project.toRepositoryPath(path) }),
    pretty: () =>
      formatPrettyAffected(report, createPathFormatter({ root: project.root, cwd: resolveRealPath(terminal.cwd) })),
  };
  terminal.out.write(formatters[flags.format]());
  return EXIT.ok;
}
