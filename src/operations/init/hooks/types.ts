import type { FileChange } from '../changes.js';
import type { NodeProject } from '../packages.js';
import type { CheckCommand } from './check-command.js';
import type { Repository } from './repository.js';
import type { ToolCommand } from './tools.js';

export interface HookContext {
  repository: Repository;
  project: NodeProject;
  check: CheckCommand;
}

export interface HookPlan {
  /** The change to the hook script or the manager's config that adds the check. */
  change: FileChange;
  otherChanges?: FileChange[];
  /** The manager's own command that switches the hook on, if it is not on yet. */
  install?: ToolCommand | undefined;
  /** What switches the hook on in a new clone, after the dependencies are installed. It runs at the repository root. */
  cloneCommand?: string | undefined;
  warnings?: string[];
}

/** A tool that installs git hooks from files in the repository. */
export interface HookManager {
  name: string;
  /** True if the repository has this manager's files, whether or not it is switched on in this clone. */
  isConfigured(context: HookContext): boolean;
  /** True if git runs the hook of this name, such as `pre-commit`, through this manager. */
  runsHook(context: HookContext, name: string): boolean;
  /** @throws {HookRefusal} If the check cannot be added safely. */
  plan(context: HookContext): HookPlan;
}
