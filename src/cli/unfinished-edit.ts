// Tells the user about an edit that a hard kill has left half done.
import { createEnvironmentError, type SchemaRefError } from '../base/error.js';
import { formatShortList } from '../base/wording.js';
import { quoteForShell } from '../operations/init/hooks/quote.js';
import { getJournalFile, type UnfinishedEdit } from '../sources/journal.js';
import { fromNative } from '../sources/native-paths.js';
import { createPathFormatter } from './print.js';

export function createUnfinishedError({ root, command, files }: UnfinishedEdit, cwd: string): SchemaRefError {
  const formatPath = createPathFormatter({ root, cwd });
  const message = `"schema-ref ${command.name}" was stopped before it had finished, so the files may be half changed.`;
  if (command.name !== 'mv') {
    const paths = formatShortList(files.map(({ path }) => formatPath(path)));
    const journal = fromNative(cwd, getJournalFile(root));
    return createEnvironmentError(
      message,
      `To finish, run it again. To undo it, restore ${paths} and delete ${journal}.`,
    );
  }
  const [from, to] = [command.from, command.to].map((place) => quoteForShell(formatPath(place)));
  return createEnvironmentError(
    message,
    `To finish, run "schema-ref mv ${from} ${to}". To undo it, run "schema-ref mv ${to} ${from}".`,
  );
}

export function describeUnfinishedEdit(edit: UnfinishedEdit, cwd: string): string {
  const { message, hint } = createUnfinishedError(edit, cwd);
  return `${message} ${hint}`;
}
