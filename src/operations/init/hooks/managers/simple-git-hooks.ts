// simple-git-hooks. It copies each command of its config into a hook script. Its install command also deletes every
// hook that the config does not name, so `init` updates the one script itself.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getMember, getStringMember, getValueAt } from '../../../../document/value.js';
import { fromNative } from '../../../../sources/native-paths.js';
import { readIfPresent } from '../../../../sources/write.js';
import { keepFile, type FileChange } from '../../changes.js';
import { PACKAGE_COMMANDS } from '../../packages.js';
import { callsCheck } from '../check-command.js';
import { ToolConfigFile } from '../config-file.js';
import { runIn } from '../quote.js';
import { HookRefusal } from '../refusal.js';
import { readHookScript, showPath } from '../repository.js';
import type { HookContext, HookManager, HookPlan } from '../types.js';

const NAME = 'simple-git-hooks';
const SKIP_VARIABLE = 'SKIP_SIMPLE_GIT_HOOKS';
const SCRIPT_HEADER = `#!/bin/sh\n[ "$${SKIP_VARIABLE}" = 1 ] && exit 0\n`;

/** In the order in which simple-git-hooks looks for them. package.json comes after these. */
const CONFIG_FILES = [
  ...[`.${NAME}`, NAME].flatMap((name) => ['cjs', 'js', 'mjs'].map((extension) => `${name}.${extension}`)),
  `.${NAME}.json`,
  `${NAME}.json`,
];

/** `keys` leads to the object that maps hook names to commands. */
interface ConfigLocation {
  file: string;
  keys: string[];
}

function findConfig({ project }: HookContext): ConfigLocation | undefined {
  for (const manifest of project.manifests) {
    const file = CONFIG_FILES.map((name) => join(manifest.directory, name)).find(existsSync);
    if (file) return { file, keys: [] };
    if (getMember(manifest.content, NAME) !== undefined) return { file: manifest.file, keys: [NAME] };
  }
  return undefined;
}

function runsHook(context: HookContext, name: string): boolean {
  const { repository } = context;
  const script = readHookScript(repository, name);
  const location = findConfig(context);
  if (script === undefined || !location) return false;
  if (script.includes(SKIP_VARIABLE)) return true;
  // Old versions write only a shebang and the command.
  const config = location.file.endsWith('.json') ? new ToolConfigFile(repository.root, location.file) : undefined;
  return script === `#!/bin/sh\n${getStringMember(getValueAt(config?.content, location.keys), name)}`;
}

/** Runs `existing` in a subshell, which contains its `exit`, `exec` and `cd`. With `&&`, a `set -e` in it would be ignored. */
function chainCommands(existing: string, next: string): string {
  if (existing.trim() === '') return next;
  // After a comment or a here-document, the parenthesis needs a line of its own.
  const closing = /[#\n]/.test(existing) ? '\n)' : ' )';
  return `( ${existing}${closing}; status=$?; [ $status = 0 ] || exit $status; ${next}`;
}

/** Replaces the command at the end of the installed script, or writes the script if there is none. */
function planScript(context: HookContext, oldCommand: string, command: string, installCommand: string): FileChange {
  const file = join(context.repository.hooksDirectory, 'pre-commit');
  const script = readIfPresent(file)?.toString();
  if (script === undefined) return { file, outcome: 'created', content: SCRIPT_HEADER + command, isExecutable: true };
  if (!runsHook(context, 'pre-commit') || oldCommand === '' || !script.endsWith(`\n${oldCommand}`)) {
    throw new HookRefusal(
      `${showPath(context.repository, file)} differs from what the config of ${NAME} says.`,
      `Move anything that you want to keep into that config, and run "${installCommand}".`,
    );
  }
  if (command === oldCommand) return keepFile(file);
  return { file, outcome: 'edited', content: script.slice(0, -oldCommand.length) + command };
}

function plan(context: HookContext): HookPlan {
  const { repository, project, check } = context;
  const { file, keys } = findConfig(context) ?? { file: join(project.directory, 'package.json'), keys: [NAME] };
  const run = `${PACKAGE_COMMANDS[project.packageManager].run} ${NAME}`;
  const cloneCommand = runIn(fromNative(repository.root, dirname(file)), run);
  if (!file.endsWith('.json')) {
    const scripts = [readFileSync(file, 'utf8'), readHookScript(repository, 'pre-commit') ?? ''];
    if (scripts.every((code) => callsCheck(code, check))) return { change: keepFile(file), cloneCommand };
    throw new HookRefusal(
      `${showPath(repository, file)} is JavaScript, which init cannot edit.`,
      `Add the check to the end of its "pre-commit" command, and run "${cloneCommand}".`,
    );
  }
  const config = new ToolConfigFile(repository.root, file);
  const oldCommand = getStringMember(getValueAt(config.content, keys), 'pre-commit') ?? '';
  const command = callsCheck(oldCommand, check) ? oldCommand : chainCommands(oldCommand, check.line);
  return {
    change: command === oldCommand ? keepFile(file) : config.set([...keys, 'pre-commit'], command),
    otherChanges: [planScript(context, oldCommand, command, cloneCommand)],
    cloneCommand,
  };
}

export const simpleGitHooks: HookManager = {
  name: NAME,
  isConfigured: (context) => findConfig(context) !== undefined,
  runsHook,
  plan,
};
