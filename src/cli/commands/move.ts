import { createUsageError } from '../../base/error.js';
import { formatCount } from '../../base/wording.js';
import { parsePointer, percentDecode } from '../../uri/json-pointer.js';
import { planDefinitionMove, type Definition } from '../../operations/move/move-definition.js';
import { planPathMove } from '../../operations/move/move-path.js';
import { PendingEdit } from '../../operations/move/pending-edit.js';
import { parseEntry, type WrittenEntry } from '../../workspace/entry.js';
import { findProjectRoot, openProjectAt, toProjectPath, type ProjectRoot } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, printLine } from '../print.js';
import type { Terminal } from '../terminal.js';

function toDefinition({ name, fragment }: WrittenEntry, projectRoot: ProjectRoot): Definition {
  if (fragment.startsWith('/'))
    return { path: toProjectPath(projectRoot, name), tokens: parsePointer(percentDecode(fragment) ?? fragment) };
  throw createUsageError(
    'To move a definition, give both sides a JSON Pointer.',
    "Quote them for the shell: mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  );
}

export async function runMove(
  [source = '', target = '']: string[],
  flags: GlobalFlags & { dryRun?: boolean },
  terminal: Terminal,
): Promise<number> {
  const [from, to] = [parseEntry(source, terminal.cwd), parseEntry(target, terminal.cwd)];
  const options = toOpenOptions(flags, terminal, [from.name]);
  const projectRoot = findProjectRoot(options);
  const pending = new PendingEdit(openProjectAt(projectRoot, options), projectRoot, options);
  if (from.fragment === '' && !to.fragment.startsWith('/'))
    await planPathMove(
      pending,
      toProjectPath(projectRoot, from.name),
      toProjectPath(projectRoot, target),
      /[\\/]$/.test(target),
    );
  else
    planDefinitionMove(
      pending,
      toDefinition(from, projectRoot),
      toDefinition({ ...to, name: to.name || from.name }, projectRoot),
    );
  if (!flags.dryRun) pending.writeToDisk();

  const formatPath = createPathFormatter(projectRoot);
  for (const rewrite of pending.rewrites)
    printLine(
      terminal.out,
      `${formatPath(rewrite.file)}:${rewrite.line}:${rewrite.column}  ${rewrite.from} → ${rewrite.to}`,
    );
  const [moved, rewrote] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
  printLine(
    terminal.out,
    `${moved} ${source} to ${pending.move ? formatPath(pending.move.to) : target} and ${rewrote} ${formatCount(pending.rewrites.length, 'reference')}.`,
  );
  for (const note of pending.notes) printLine(terminal.err, `note: ${note}`);
  return EXIT.ok;
}
