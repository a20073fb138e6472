import { plural } from '../../base/wording.js';
import { usageError } from '../../base/error.js';
import { parsePointer, percentDecode } from '../../document/pointer.js';
import { parseEntry, type WrittenEntry } from '../../workspace/entry-syntax.js';
import { findHome, openAt, pathFromRoot, type Home } from '../../workspace/open.js';
import { Draft } from '../../operations/move/pending-edit.js';
import { draftDefinitionMove, type Definition } from '../../operations/move/move-definition.js';
import { draftPathMove } from '../../operations/move/move-path.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, say } from '../show.js';
import type { Terminal } from '../terminal.js';

function definitionOf({ name, fragment }: WrittenEntry, home: Home): Definition {
  if (fragment.startsWith('/'))
    return { path: pathFromRoot(home, name), tokens: parsePointer(percentDecode(fragment) ?? fragment) };
  throw usageError(
    'To move a definition, give both sides a pointer.',
    "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  );
}

export function move(
  [source = '', target = '']: string[],
  flags: GlobalFlags & { dryRun?: boolean },
  terminal: Terminal,
): number {
  const [from, to] = [parseEntry(source, terminal.cwd), parseEntry(target, terminal.cwd)];
  const options = openOptions(flags, terminal, [from.name]);
  const home = findHome(options);
  const draft = new Draft(openAt(home, options), home, options);
  if (from.fragment === '' && !to.fragment.startsWith('/'))
    draftPathMove(draft, pathFromRoot(home, from.name), pathFromRoot(home, target), /[\\/]$/.test(target));
  else draftDefinitionMove(draft, definitionOf(from, home), definitionOf({ ...to, name: to.name || from.name }, home));
  if (!flags.dryRun) draft.carryOut();

  const show = pathShower(home);
  for (const rewrite of draft.rewrites)
    say(terminal.out, `${show(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`);
  const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
  say(
    terminal.out,
    `${moved} ${source} to ${draft.move ? show(draft.move.to) : target} and ${rewrote} ${plural(draft.rewrites.length, 'reference')}.`,
  );
  for (const note of draft.notes) say(terminal.err, `note: ${note}`);
  return EXIT.ok;
}
