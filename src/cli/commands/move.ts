import { resolve } from 'node:path';
import { createUsageError } from '../../base/error.js';
import { formatCount } from '../../base/wording.js';
import { openCheckout } from '../../changes/checkout.js';
import { formatPlace, type Place, type Relocation } from '../../operations/edit/relocation.js';
import { writeDraft } from '../../operations/edit/write.js';
import { resolveDestination } from '../../operations/move/move-path.js';
import { planMove } from '../../operations/move/move.js';
import { findUnfinishedEdit, recoverEdit, type UnfinishedEdit } from '../../sources/journal.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { getBaseName, joinPath } from '../../uri/paths.js';
import { parseEntry, type WrittenEntry } from '../../workspace/entry.js';
import { toProjectPath } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, printLine, type PathContext } from '../print.js';
import type { Terminal } from '../terminal.js';
import { createUnfinishedError } from '../unfinished-edit.js';

function toDefinition({ name, fragment }: WrittenEntry, context: PathContext): Place {
  if (fragment.startsWith('/'))
    return { path: toProjectPath(context, name), tokens: parsePointer(percentDecode(fragment) ?? fragment) };
  throw createUsageError(
    'To move a definition, give both sides a JSON Pointer.',
    "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  );
}

function parseRelocation(source: string, target: string, context: PathContext): Relocation {
  const [from, to] = [parseEntry(source, context.cwd), parseEntry(target, context.cwd)];
  if (from.fragment !== '' || to.fragment.startsWith('/'))
    return { from: toDefinition(from, context), to: toDefinition({ ...to, name: to.name || from.name }, context) };
  // The last segment is kept as written, since a file system that ignores case would give its old spelling.
  const path = toProjectPath(context, target);
  const name = getBaseName(joinPath(target));
  const isSameName = name.toLowerCase() === getBaseName(path).toLowerCase();
  return {
    from: { path: toProjectPath(context, from.name), tokens: [] },
    to: { path: isSameName ? joinPath(path, '..', name) : path, tokens: [] },
  };
}

/** The same move again finishes the one that was killed, and the opposite move undoes it. */
async function recover(edit: UnfinishedEdit, [source = '', target = '']: string[], terminal: Terminal): Promise<void> {
  const { command, root } = edit;
  const relocation = parseRelocation(source, target, { root, cwd: terminal.cwd });
  const [from, to] = [formatPlace(relocation.from), formatPlace(relocation.to)];
  const asksFor = (start: string, end: string): boolean =>
    from === start && (to === end || joinPath(to, getBaseName(from)) === end);
  if (command.name !== 'mv' || !(asksFor(command.from, command.to) || asksFor(command.to, command.from)))
    throw createUnfinishedError(edit, terminal.cwd);
  const isRepeat = from === command.from;
  await recoverEdit(edit, isRepeat ? 'after' : 'before');
  printLine(terminal.out, `${isRepeat ? 'Finished' : 'Undid'} the move that was interrupted.`);
}

export async function runMove(
  [source = '', target = '']: string[],
  flags: GlobalFlags & { dryRun?: boolean },
  terminal: Terminal,
): Promise<number> {
  const sourceName = parseEntry(source, terminal.cwd).name;
  const unfinished = findUnfinishedEdit(resolve(terminal.cwd, sourceName));
  if (unfinished) {
    if (flags.dryRun) throw createUnfinishedError(unfinished, terminal.cwd);
    await recover(unfinished, [source, target], terminal);
    return EXIT.ok;
  }

  const options = toOpenOptions(flags, terminal, [sourceName]);
  const { project, projectRoot } = await openCheckout(options);
  const { from, to } = parseRelocation(source, target, projectRoot);
  const isPathMove = from.tokens.length === 0;
  if (isPathMove) to.path = resolveDestination(project, from.path, to.path, { endsWithSlash: /[\\/]$/.test(target) });
  const { draft, notes } = await planMove(project, projectRoot, options.given ?? {}, { from, to });
  if (!flags.dryRun) await writeDraft(draft, { name: 'mv', from: formatPlace(from), to: formatPlace(to) });

  const formatPath = createPathFormatter(projectRoot);
  for (const rewrite of draft.rewrites)
    printLine(
      terminal.out,
      `${formatPath(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`,
    );
  const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
  printLine(
    terminal.out,
    `${moved} ${source} to ${isPathMove ? formatPath(to.path) : target} and ${rewrote} ${formatCount(draft.rewrites.length, 'reference')}.`,
  );
  for (const note of notes) printLine(terminal.err, `note: ${note}`);
  return EXIT.ok;
}
