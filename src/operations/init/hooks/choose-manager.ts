// Decides where the check goes. What git runs today comes first, then what the repository is set up for.
import { join } from 'node:path';
import { husky, isHuskyInstalled } from './managers/husky.js';
import { lefthook } from './managers/lefthook.js';
import { plainHook } from './managers/plain.js';
import { preCommitFramework } from './managers/pre-commit.js';
import { simpleGitHooks } from './managers/simple-git-hooks.js';
import { listInstallScripts } from './prepare-script.js';
import { HookRefusal } from './refusal.js';
import { listHookNames } from './repository.js';
import type { HookContext, HookManager } from './types.js';

/** husky comes last, because another manager can be made to install its script into husky's directory. */
const MANAGERS: readonly HookManager[] = [lefthook, preCommitFramework, simpleGitHooks, husky];

/** The usual names of a committed directory that each clone points core.hooksPath at. */
const SHARED_HOOK_DIRECTORIES = ['.githooks', '.git-hooks', 'githooks'];

export interface ManagerChoice {
  manager: Pick<HookManager, 'name' | 'plan'>;
  /** The other managers that the repository is set up for. */
  others: HookManager[];
}

/** A hook added elsewhere would stop running once core.hooksPath is set, and husky would overwrite that setting. */
function refuseIfHooksPathIsExpected({ repository, project }: HookContext): void {
  if (listInstallScripts(project).some((script) => /core\.hookspath/i.test(script))) {
    throw new HookRefusal(
      'A script in package.json sets core.hooksPath, but it has not run in this clone.',
      'Install the dependencies, so that it runs.',
    );
  }
  const directory = SHARED_HOOK_DIRECTORIES.find((name) => listHookNames(join(repository.root, name)).length > 0);
  if (directory === undefined || repository.hooks.length > 0) return;
  throw new HookRefusal(
    `This repository has hooks in ${directory}, but they are not switched on in this clone.`,
    `Run "git config core.hooksPath ${directory}".`,
  );
}

function pickManager(context: HookContext, configured: readonly HookManager[]): ManagerChoice['manager'] {
  const { hooksPath, hooks } = context.repository;
  const active = configured.find((manager) => manager.runsHook(context, 'pre-commit'));
  if (active) return active;
  if (hooks.some(({ name }) => name === 'pre-commit') || (hooksPath && !hooksPath.isGlobal)) return plainHook;

  const inUse = configured.filter((manager) => hooks.some(({ name }) => manager.runsHook(context, name)));
  const [first, second] = inUse.length > 0 ? inUse : configured;
  if (first && second) {
    throw new HookRefusal(
      `This repository is set up for both ${first.name} and ${second.name}, and neither has a pre-commit hook in this clone.`,
      'Run the install command of the one that you use.',
    );
  }
  // Only husky can be switched on while a global core.hooksPath is set.
  if (first) return hooksPath && first !== husky ? plainHook : first;

  refuseIfHooksPathIsExpected(context);
  return hooks.length === 0 && isHuskyInstalled(context) ? husky : plainHook;
}

export function chooseManager(context: HookContext): ManagerChoice {
  const configured = MANAGERS.filter((manager) => manager.isConfigured(context));
  const manager = pickManager(context, configured);
  return { manager, others: configured.filter((other) => other !== manager) };
}
