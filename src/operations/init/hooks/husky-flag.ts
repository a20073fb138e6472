// `init --husky`, the predecessor of `--hook`. It appends one line to .husky/pre-commit, and leaves it to the user to
// switch husky on.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { GitDirectories } from '../../../sources/git/directories.js';
import { fromNative } from '../../../sources/native-paths.js';
import { readIfPresent } from '../../../sources/write.js';
import { keepFile, type FileChange } from '../changes.js';
import { readManifest, type NodeProject } from '../packages.js';
import { findActiveDirectory, HUSKY_8_RUNNER, isHusky8 } from './managers/husky.js';
import { planPrepareScript } from './prepare-script.js';
import { readRepository, showPath } from './repository.js';

export interface HuskyFlagPlan {
  changes: FileChange[];
  warnings: string[];
  /** What the user must run to switch the hook on, unless husky is on already. */
  activationCommand: string | undefined;
}

function planAppendedLine(root: string, configFile: string, isOld: boolean): FileChange {
  const file = join(root, '.husky', 'pre-commit');
  const script = readIfPresent(file);
  if (/^[^#\n]*schema-ref/m.test(script?.toString() ?? '')) return keepFile(file);
  const config = fromNative(root, configFile);
  const flag = config.includes('/') ? ` --config '${config.replaceAll("'", "'\\''")}'` : '';
  // husky 8 does not put node_modules/.bin on the PATH.
  const line = `${isOld ? 'node_modules/.bin/' : ''}schema-ref pre-commit${flag}\n`;
  if (!script) {
    const header = isOld ? `${HUSKY_8_RUNNER.header.join('\n')}\n\n` : '';
    return { file, outcome: 'created', content: header + line, isExecutable: true };
  }
  const separator = script.length > 0 && script.at(-1) !== 0x0a ? '\n' : '';
  return { file, outcome: 'edited', content: Buffer.concat([script, Buffer.from(separator + line)]) };
}

function warnOfDisplacedHooks(git: GitDirectories): string[] {
  const repository = readRepository(git);
  if (repository.hooks.length === 0 || findActiveDirectory(repository) === join(git.repositoryRoot, '.husky'))
    return [];
  const hooks = repository.hooks.map(({ file }) => showPath(repository, file)).join(', ');
  return [`Switching husky on will switch off ${hooks}. To keep them, undo these changes and run init --hook.`];
}

/** `root` is the repository root, or the project root if there is no repository. */
export function planHuskyFlag(
  root: string,
  git: GitDirectories | undefined,
  project: NodeProject,
  configFile: string,
): HuskyFlagPlan {
  const isOld = isHusky8(project, join(root, '.husky'));
  const huskyCommand = isOld ? ['husky', 'install'] : ['husky'];
  const isInstalled = existsSync(join(root, 'node_modules', 'husky'));
  const manifest = isInstalled ? readManifest(root) : undefined;
  const script = manifest && planPrepareScript(root, project, manifest, huskyCommand);
  const installSteps = isInstalled ? '' : 'npm install -D husky schema-ref-action && npx schema-ref init --husky && ';
  const isOn = existsSync(join(root, '.husky', '_'));
  return {
    changes: [planAppendedLine(root, configFile, isOld), ...(typeof script === 'object' ? [script] : [])],
    warnings: git ? warnOfDisplacedHooks(git) : [],
    activationCommand: isOn ? undefined : `${installSteps}npx ${huskyCommand.join(' ')}`,
  };
}
