// lefthook. Its hooks read the config at every commit, so an edit takes effect at once.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createObject, getMember, getValueAt, listKeys, type Json } from '../../../../document/value.js';
import { keepFile } from '../../changes.js';
import { findDependency, PACKAGE_COMMANDS } from '../../packages.js';
import { callsCheck } from '../check-command.js';
import { isBlankYaml, listStrings, ToolConfigFile } from '../config-file.js';
import { HookRefusal } from '../refusal.js';
import { readHookScript, showPath } from '../repository.js';
import { findTool, type ToolCommand } from '../tools.js';
import type { HookContext, HookManager, HookPlan } from '../types.js';

/** In the order in which lefthook looks for them. */
const CONFIG_FILES = ['lefthook', 'lefthook-local']
  .flatMap((name) => [name, `.${name}`, `.config/${name}`])
  .flatMap((name) => ['yml', 'yaml', 'json', 'jsonc', 'toml'].map((extension) => `${name}.${extension}`));

function findConfig({ repository: { root } }: HookContext): string | undefined {
  const override = process.env['LEFTHOOK_CONFIG'];
  return (override ? [resolve(root, override)] : CONFIG_FILES.map((name) => join(root, name))).find(existsSync);
}

function runsHook({ repository }: HookContext, name: string): boolean {
  return readHookScript(repository, name)?.includes('call_lefthook') ?? false;
}

/** lefthook expands templates such as `{files}` even inside quotes. A brace in our line can only come from a quoted path. */
function escapeTemplates(line: string): string {
  return line.replaceAll('{', "{''");
}

/** Returns `lefthook install`, or `undefined` if lefthook runs the hook already. Throws if lefthook is missing. */
function planInstall(context: HookContext): ToolCommand | undefined {
  if (runsHook(context, 'pre-commit')) return undefined;
  const command = findTool(context.repository.root, context.project, 'lefthook', ['install']);
  if (command) return command;
  throw new HookRefusal('This repository is set up for lefthook, but lefthook is not installed.', 'Install lefthook.');
}

/** Once its config changes, lefthook reinstalls every hook that the config names, and renames any script in the way. */
function refuseToDisplaceHooks(context: HookContext, config: Json | undefined): void {
  const { repository } = context;
  const displaced = repository.hooks.find(({ name }) => getMember(config, name) && !runsHook(context, name));
  if (!displaced) return;
  throw new HookRefusal(
    `lefthook would replace ${showPath(repository, displaced.file)}, which would then no longer run.`,
    "Move its commands to lefthook's config and delete it.",
  );
}

/** lefthook runs commands in the order of their names, so ours gets a prefix if it would not come last. */
function nameCommand(name: string, hook: Json | undefined): string {
  return listKeys(getMember(hook, 'commands') ?? null).some((other) => other >= name) ? `zz-${name}` : name;
}

function plan(context: HookContext): HookPlan {
  const { repository, project, check } = context;
  const file = findConfig(context) ?? join(repository.root, 'lefthook.yml');
  const path = showPath(repository, file);
  const isDependency = project.manifests.some((manifest) => findDependency(manifest, 'lefthook') !== undefined);
  const activation = {
    install: planInstall(context),
    cloneCommand: `${isDependency ? `${PACKAGE_COMMANDS[project.packageManager].run} ` : ''}lefthook install`,
  };
  if (file.endsWith('.toml')) {
    if (callsCheck(readFileSync(file, 'utf8'), check)) return { change: keepFile(file), ...activation };
    throw new HookRefusal(`${path} is TOML, which init cannot edit.`, 'Add a command under [pre-commit.commands].');
  }

  const config = new ToolConfigFile(repository.root, file);
  const hook = getMember(config.content, 'pre-commit');
  refuseToDisplaceHooks(context, config.content);
  if (getMember(hook, 'skip') === true)
    throw new HookRefusal(`${path} switches the pre-commit hook off with "skip: true".`, 'Remove that setting.');
  const run = escapeTemplates(check.line);
  if (listStrings(hook).some((text) => text === run || callsCheck(text, check)))
    return { change: keepFile(file), ...activation };

  const keys = ['pre-commit', 'commands', nameCommand(check.name, hook)];
  if (getValueAt(config.content, keys) !== undefined)
    throw new HookRefusal(`${path} has another command named ${keys.at(-1)}.`, 'Rename it.');
  const parallelWarning = `${path} has "parallel: true", so the check runs beside your formatters and not after them.`;
  return {
    change: config.set(keys, createObject(['run', run])),
    warnings: getMember(hook, 'parallel') === true ? [parallelWarning] : [],
    ...activation,
  };
}

function isConfigured(context: HookContext): boolean {
  const file = findConfig(context);
  if (file === undefined) return false;
  // Installing lefthook leaves a config of only comments, which stays behind when lefthook is removed.
  const isInstalled = findTool(context.repository.root, context.project, 'lefthook', []) !== undefined;
  return isInstalled || !isBlankYaml(readFileSync(file, 'utf8'));
}

export const lefthook: HookManager = { name: 'lefthook', isConfigured, runsHook, plan };
