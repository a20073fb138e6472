// What is left for people to do after `init --hook`: the files to commit, and the commands for a new clone.
import { join } from 'node:path';
import { fromNative } from '../../../sources/native-paths.js';
import type { FileChange } from '../changes.js';
import { PACKAGE_COMMANDS } from '../packages.js';
import { quoteForShell, runIn } from './quote.js';
import { canBeCommitted, listUnstagedFiles } from './repository.js';
import type { HookSetup } from './setup.js';
import type { HookContext } from './types.js';

export interface NextSteps {
  /** Absolute paths. */
  filesToCommit: string[];
  /** The file that holds the check, if no commit can carry it to other clones. */
  localOnlyFile: string | undefined;
  /** What a teammate runs at the root of a new clone. */
  cloneCommands: string[];
}

function formatInitCommand({ repository: { root }, project, check: { configPath } }: HookContext): string {
  const runner = project.manifests.length > 0 ? `${PACKAGE_COMMANDS[project.packageManager].run} ` : '';
  const config = configPath && quoteForShell(fromNative(project.directory, join(root, configPath)));
  const command = `${runner}schema-ref init --hook${config ? ` --config ${config}` : ''}`;
  return runIn(fromNative(root, project.directory), command);
}

/** `changes` are all the files of this run of `init`. They must have been written already. */
export function listNextSteps({ context, plan }: HookSetup, changes: readonly FileChange[]): NextSteps {
  const { repository, project, check } = context;
  // The hook needs the dependency that the user has just installed, so the manifest and the lock file count too.
  const files = [...changes, ...project.manifests].map(({ file }) => file).concat(project.lockFile ?? []);
  const isShared = canBeCommitted(repository, plan.change.file);
  return {
    filesToCommit: listUnstagedFiles(repository, files),
    localOnlyFile: isShared ? undefined : plan.change.file,
    cloneCommands: [check.installCommand].concat(isShared ? (plan.cloneCommand ?? []) : formatInitCommand(context)),
  };
}
