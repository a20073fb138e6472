// `init --hook`: adds the check to whatever manages the repository's hooks, and switches it on.
import { dirname } from 'node:path';
import { createEnvironmentError } from '../../../base/error.js';
import type { GitDirectories } from '../../../sources/git/directories.js';
import { resolveRealPath } from '../../../sources/write.js';
import type { FileChange } from '../changes.js';
import type { NodeProject } from '../packages.js';
import { buildCheckCommand } from './check-command.js';
import { chooseManager, type ManagerChoice } from './choose-manager.js';
import { husky, isHuskyInstalled } from './managers/husky.js';
import { quoteForShell } from './quote.js';
import { HookRefusal, ManualSetupError } from './refusal.js';
import { belongsToRepository, readHookScript, readRepository, showPath } from './repository.js';
import { findTool, runTool } from './tools.js';
import type { HookContext, HookPlan } from './types.js';

export interface HookSetup {
  context: HookContext;
  managerName: string;
  plan: HookPlan;
  changes: FileChange[];
  warnings: string[];
}

/** An edit to a file outside the repository would affect other repositories, or be lost at the next install. */
function refuseForeignFiles({ repository, check }: HookContext, changes: readonly FileChange[]): void {
  const foreign = changes.find(({ file, outcome }) => outcome !== 'kept' && !belongsToRepository(repository, file));
  if (!foreign) return;
  const { hooksPath } = repository;
  const setting = hooksPath ? ` (${hooksPath.isGlobal ? 'the global ' : ''}core.hooksPath is ${hooksPath.value})` : '';
  const config = quoteForShell(check.configPath ?? '.schema-ref.yaml');
  throw new ManualSetupError(
    `${showPath(repository, resolveRealPath(foreign.file))} does not belong to this repository${setting}, so other repositories may use it too.`,
    'Add the check to it by hand. The line below does nothing in a repository that lacks the config.',
    `if [ -f ${config} ]; then ${check.line}; fi`,
  );
}

function listWarnings(context: HookContext, { manager, others }: ManagerChoice): string[] {
  const { repository, project, check } = context;
  const warnings = others.map(
    ({ name }) => `This repository is also set up for ${name}. If that takes over the hook, run init --hook again.`,
  );
  // In a new clone, which has no hooks yet, `init --hook` could choose husky and so switch it on for the whole team.
  if (manager !== husky && !others.includes(husky) && isHuskyInstalled(context))
    warnings.push('husky is not used, because it would switch your other hooks off. Uninstall it before you commit.');
  const isManagedByYarn = project.packageManager === 'yarn-berry' && project.dependency !== undefined;
  if (!isManagedByYarn && !findTool(repository.root, project, 'schema-ref', []))
    warnings.push(`schema-ref is not installed, so the hook refuses commits until you run: ${check.installCommand}`);
  return warnings;
}

function planWithManager(context: HookContext): HookSetup {
  const { repository } = context;
  if (repository.hooksPath && ['', '/dev/null', 'NUL'].includes(repository.hooksPath.value)) {
    throw new HookRefusal(
      `core.hooksPath is "${repository.hooksPath.value}", which switches all hooks off.`,
      'Remove that setting from the git config.',
    );
  }
  const choice = chooseManager(context);
  const { manager } = choice;
  const plan = manager.plan(context);
  const changes = [plan.change, ...(plan.otherChanges ?? [])];
  refuseForeignFiles(context, changes);

  const warnings = [...(plan.warnings ?? []), ...listWarnings(context, choice)];
  return { context, managerName: manager.name, plan, changes, warnings };
}

/**
 * Works out what to change. It writes nothing.
 *
 * @throws {ManualSetupError} If the check cannot be added safely.
 */
export function planHook(git: GitDirectories | undefined, project: NodeProject, configFile: string): HookSetup {
  if (!git) {
    throw createEnvironmentError(
      `${dirname(configFile)} is not in a git repository, so it cannot have a hook.`,
      'Run "git init" first, or leave out --hook. Nothing was changed.',
    );
  }
  const check = buildCheckCommand(git.repositoryRoot, project, configFile);
  try {
    return planWithManager({ repository: readRepository(git), project, check });
  } catch (error) {
    throw error instanceof HookRefusal ? new ManualSetupError(error.message, error.hint, check.line) : error;
  }
}

/** Runs the manager's install command, if the plan has one, and confirms that git now has a pre-commit hook. */
export function activateHook({ context, plan: { install } }: HookSetup): void {
  if (!install) return;
  const output = runTool(install);
  // husky exits with 0 even when it installs nothing, as it does with HUSKY=0.
  if (readHookScript(readRepository(context.repository.git), 'pre-commit') !== undefined) return;
  throw createEnvironmentError(
    `"${install.label}" did not switch the hook on: ${output}`,
    'Nothing was changed. Fix that, then run init again.',
  );
}
