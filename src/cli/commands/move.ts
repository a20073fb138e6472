import { usageError } from '../../base/error.js';
import { plural } from '../../base/wording.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { planDefinitionMove, type Definition } from '../../operations/move/move-definition.js';
import { planPathMove } from '../../operations/move/move-path.js';
import { PendingEdit } from '../../operations/move/pending-edit.js';
import { parseEntry, type WrittenEntry } from '../../workspace/entry.js';
import { findProjectRoot, openAt, pathFromRoot, type ProjectRoot } from '../../workspace/open.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, say } from '../show.js';
import type { Terminal } from '../terminal.js';

function definitionOf({ name, fragment }: WrittenEntry, projectRoot: ProjectRoot): Definition {
  if (fragment.startsWith('/'))
    return { path: pathFromRoot(projectRoot, name), tokens: parsePointer(percentDecode(fragment) ?? fragment) };
  throw usageError(
    'To move a definition, give both sides a pointer.',
    "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  );
}

export async function move(
  [source = '', target = '']: string[],
  flags: GlobalFlags & { dryRun?: boolean },
  terminal: Terminal,
): Promise<number> {
  const [from, to] = [parseEntry(source, terminal.cwd), parseEntry(target, terminal.cwd)];
  const options = openOptions(flags, terminal, [from.name]);
  const projectRoot = findProjectRoot(options);
  const pending = new PendingEdit(openAt(projectRoot, options), projectRoot, options);
  if (from.fragment === '' && !to.fragment.startsWith('/'))
    await planPathMove(
      pending,
      pathFromRoot(projectRoot, from.name),
      pathFromRoot(projectRoot, target),
      /[\\/]$/.test(target),
    );
  else
    planDefinitionMove(
      pending,
      definitionOf(from, projectRoot),
      definitionOf({ ...to, name: to.name || from.name }, projectRoot),
    );
  if (!flags.dryRun) pending.carryOut();

  const show = pathShower(projectRoot);
  for (const rewrite of pending.rewrites)
    say(terminal.out, `${show(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`);
  const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
  say(
    terminal.out,
    `${moved} ${source} to ${pending.move ? show(pending.move.to) : target} and ${rewrote} ${plural(pending.rewrites.length, 'reference')}.`,
  );
  for (const note of pending.notes) say(terminal.err, `note: ${note}`);
  return EXIT.ok;
}
