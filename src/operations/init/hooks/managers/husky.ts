// husky 5 to 9. It points core.hooksPath at its own directory, which switches off the hooks in any other.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { getStringMember } from '../../../../document/value.js';
import { fromNative } from '../../../../sources/native-paths.js';
import { findDependency, PACKAGE_COMMANDS, readManifest, type Manifest, type NodeProject } from '../../packages.js';
import { listInstallScripts, planPrepareScript } from '../prepare-script.js';
import { quoteForShell, runIn } from '../quote.js';
import { HookRefusal } from '../refusal.js';
import { listHookNames, showPath, type Repository } from '../repository.js';
import { planHookScript, type ScriptRunner } from '../shell-script.js';
import { findTool, type ToolCommand } from '../tools.js';
import type { HookContext, HookManager, HookPlan } from '../types.js';

/** Earlier versions copy scripts into .git/hooks and have no directory of their own. */
const MIN_VERSION = 5;

/** husky 9 runs a hook with `sh -e`, whatever its shebang and mode. */
const HUSKY_9_RUNNER: ScriptRunner = { header: [], isRunByGit: false };

/** Under husky 8, git executes the hook. The hook sources husky.sh, which handles HUSKY=0 and restarts it with `sh -e`. */
export const HUSKY_8_RUNNER: ScriptRunner = {
  header: ['#!/usr/bin/env sh', '. "$(dirname -- "$0")/_/husky.sh"'],
  isRunByGit: true,
  restartPrologue: /^(?:.*\r?\n)*?(?:\.|source) .*\/husky\.sh.*\r?\n?/,
};

/** Returns the major version that is installed, or under Plug'n'Play the one that package.json asks for. */
function findVersion({ searchDirectories, manifests }: NodeProject): number | undefined {
  const versions = [
    ...searchDirectories.map((each) =>
      getStringMember(readManifest(join(each, 'node_modules', 'husky'))?.content, 'version'),
    ),
    ...manifests.map((manifest) => findDependency(manifest, 'husky')),
  ];
  const [major] = versions.flatMap((version) => /(?<=^[\^~]?)\d+(?=\.|$)/.exec(version ?? '') ?? []);
  return major === undefined ? undefined : Number(major);
}

function hasHusky8Files(directory: string): boolean {
  return existsSync(join(directory, '_', 'husky.sh')) && !existsSync(join(directory, '_', 'h'));
}

export function isHusky8(project: NodeProject, directory: string): boolean {
  const version = findVersion(project);
  return version === undefined ? hasHusky8Files(directory) : version < 9;
}

/** Returns the directory of the user's hooks if core.hooksPath is husky's: `.husky/_` for 9, and `.husky` for 8. */
export function findActiveDirectory({ hooksPath, hooksDirectory, hooks }: Repository): string | undefined {
  if (!hooksPath) return undefined;
  if (basename(hooksDirectory) === '_') return dirname(hooksDirectory);
  // A directory can be named .husky and hold plain hooks, which never source husky.sh.
  const hasPlainHooks = hooks.length > 0 && !hooks.some(({ script }) => script.includes('husky.sh'));
  const isHusky = hasHusky8Files(hooksDirectory) || (basename(hooksDirectory) === '.husky' && !hasPlainHooks);
  return isHusky ? hooksDirectory : undefined;
}

/** Returns the directory that husky will use once it is switched on, if the repository has been set up for it. */
function findConfiguredDirectory({ repository: { root }, project }: HookContext): string | undefined {
  const call = listInstallScripts(project)
    .map((script) =>
      /(?:^|[\s(])husky(?: install)?(?: +(?:["']([^"']+)["']|([\w./-]+)(?![>\w])))?(?:[\s)]|$)/.exec(script),
    )
    .find((match) => match !== null);
  if (call) return resolve(root, call[1] ?? call[2] ?? '.husky');
  return project.searchDirectories.map((each) => join(each, '.husky')).find((each) => listHookNames(each).length > 0);
}

function findDependent({ manifests }: NodeProject): Manifest | undefined {
  return manifests.find((manifest) => findDependency(manifest, 'husky') !== undefined);
}

function findInstallCommand({ repository, project }: HookContext, args: string[]): ToolCommand | undefined {
  const isUsable = findDependent(project) !== undefined && (findVersion(project) ?? MIN_VERSION) >= MIN_VERSION;
  return isUsable ? findTool(repository.root, project, 'husky', args) : undefined;
}

export function isHuskyInstalled(context: HookContext): boolean {
  return findInstallCommand(context, []) !== undefined;
}

function planInstall(context: HookContext, directory: string, args: string[]): ToolCommand {
  const { repository, project } = context;
  if (findActiveDirectory(repository) === undefined && repository.hooks.length > 0) {
    const hooks = repository.hooks.map(({ file }) => showPath(repository, file)).join(', ');
    throw new HookRefusal(
      `This repository is set up for husky, but switching husky on would switch off ${hooks}.`,
      `Move those hooks to ${showPath(repository, directory)}, or remove husky.`,
    );
  }
  const command = findInstallCommand(context, args);
  if (command) return command;
  const { add, install } = PACKAGE_COMMANDS[project.packageManager];
  throw new HookRefusal(
    'This repository is set up for husky, but husky is not installed.',
    `Run "${findDependent(project) ? install : `${add} husky`}".`,
  );
}

/** Makes an install switch husky on in a new clone, or else names the command that does. */
function planNewClones({ repository: { root }, project }: HookContext, args: string[]): Partial<HookPlan> {
  const dependent = findDependent(project);
  const command = ['husky', ...args].map(quoteForShell).join(' ');
  if (!dependent) return { cloneCommand: `${PACKAGE_COMMANDS[project.packageManager].run} ${command}` };
  // Yarn 1 runs the "prepare" script of the workspace root only, and hoists husky to there.
  const manifest = (project.packageManager === 'yarn-classic' && readManifest(project.installDirectory)) || dependent;
  const script = planPrepareScript(root, project, manifest, ['husky', ...args]);
  if (script === 'present') return {};
  if (script !== 'impossible') return { otherChanges: [script] };
  const toRoot = fromNative(manifest.directory, root);
  const yarnCommand = toRoot === '' ? `yarn ${command}` : `yarn exec ${quoteForShell(`cd ${toRoot} && ${command}`)}`;
  return { cloneCommand: runIn(fromNative(root, manifest.directory), yarnCommand) };
}

function plan(context: HookContext): HookPlan {
  const { repository, project } = context;
  const activeDirectory = findActiveDirectory(repository);
  const directory = activeDirectory ?? findConfiguredDirectory(context) ?? join(repository.root, '.husky');
  const path = fromNative(repository.root, directory);
  const isOld = isHusky8(project, directory);
  const args = [...(isOld ? ['install'] : []), ...(path === '.husky' ? [] : [path])];
  // The `_` directory is ignored by git, so a new worktree has core.hooksPath but not the files that it points to.
  const hasOldLayout = repository.hooksDirectory === directory;
  const isOn =
    activeDirectory !== undefined && existsSync(join(directory, '_', hasOldLayout ? 'husky.sh' : 'pre-commit'));
  // After an upgrade, git keeps using the layout of husky 8 until husky 9 has run.
  const runner = (isOn ? hasOldLayout : isOld) ? HUSKY_8_RUNNER : HUSKY_9_RUNNER;
  return {
    install: isOn ? undefined : planInstall(context, directory, args),
    change: planHookScript(context, join(directory, 'pre-commit'), runner),
    ...planNewClones(context, args),
  };
}

export const husky: HookManager = {
  name: 'husky',
  isConfigured: (context) =>
    (findActiveDirectory(context.repository) ?? findConfiguredDirectory(context)) !== undefined,
  runsHook: ({ repository }) => findActiveDirectory(repository) !== undefined,
  plan,
};
