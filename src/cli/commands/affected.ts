import { affectedByChange, type ChangeToCompare } from '../../operations/affected/of-change.js';
import { markdownAffected, prettyAffected } from '../../report/affected.js';
import { jsonText } from '../../report/json.js';
import { realPath } from '../../sources/write.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower } from '../show.js';
import type { Terminal } from '../terminal.js';

interface AffectedFlags extends GlobalFlags, ChangeToCompare {
  format: 'pretty' | 'json' | 'markdown';
}

export async function affectedCommand(_: string[], flags: AffectedFlags, terminal: Terminal): Promise<number> {
  const { report, project } = await affectedByChange(flags, openOptions(flags, terminal));
  const formats = {
    json: () => jsonText(report),
    markdown: () => markdownAffected(report, { showPath: (path) => project.fromTop(path) }),
    pretty: () => prettyAffected(report, pathShower({ root: project.root, cwd: realPath(terminal.cwd) })),
  };
  terminal.out.write(formats[flags.format]());
  return EXIT.ok;
}
