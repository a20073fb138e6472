// Adds the check to a hook that is a shell script.
import { lstatSync } from 'node:fs';
import { readIfPresent } from '../../../sources/write.js';
import { keepFile, type FileChange } from '../changes.js';
import { callsCheck, type CheckCommand } from './check-command.js';
import { HookRefusal } from './refusal.js';
import { isExecutableFile, showPath } from './repository.js';
import type { HookContext } from './types.js';

/** How a hook script is started. */
export interface ScriptRunner {
  /** The lines that a new script starts with. */
  header: string[];
  /** True if git executes the file, and false if the hook manager passes it to `sh -e`. */
  isRunByGit: boolean;
  /** Matches the start of a script up to a line that restarts it with `sh -e`. The check goes below that line. */
  restartPrologue?: RegExp;
}

export const GIT_RUNNER: ScriptRunner = { header: ['#!/bin/sh'], isRunByGit: true };

const SHEBANG = /^#![^\n]*\n?/;
const SHELL_SHEBANG = /^#!\s*(?:\S*\/env\s+(?:-\S+\s+)*)?(?:\S*\/)?(?:sh|ash|bash|dash|ksh|mksh|zsh)(?:\s|$)/;
/** An unindented `exit` or `exec COMMAND`, after which nothing runs. `exec 1>&2` only redirects. */
const FINAL_COMMAND = /^(?:exit\b|exec\s+(?![\d<>&])).*/m;
/** The last line as `init --husky` appends it, unless it continues the line before. */
const APPENDED_LINE =
  /(?<=^|\n)(?<![\\&|]\s*)(?:node_modules\/\.bin\/)?schema-ref pre-commit(?: --config '[^\n]*')?\n$/;

/**
 * Formats the block that goes at the top of an existing script. It runs the script again as a child process, which
 * skips the block, and runs the check if the child succeeds. So the check comes last, and `exit`, `exec`, `cd`, `trap`
 * or a missing `set -e` in the script can neither skip it nor lose the script's own exit code.
 */
function formatWrapper(script: string, { lines }: CheckCommand, restartCommand: string): string[] {
  // A repository with several configs has a block for each, and each block needs its own variable.
  let variable = 'SCHEMA_REF_HOOK';
  for (let number = 2; script.includes(variable); number++) variable = `SCHEMA_REF_HOOK_${number}`;
  // The variable holds the directory, so that it does not affect a commit that the script makes in another repository.
  return [
    '# schema-ref: run the rest of this script first. If it passes, check the staged $refs.',
    `if [ "\${${variable}-}" != "$PWD" ]; then`,
    `  ${variable}="$PWD" ${restartCommand} || exit`,
    ...lines.map((line) => `  ${line}`),
    '  exit 0',
    'fi',
    '',
  ];
}

/** Returns the part of a script that can run. */
function cutAfterFinalCommand(script: string): string {
  const match = FINAL_COMMAND.exec(script);
  return match ? script.slice(0, match.index + match[0].length) : script;
}

function findObstacle(script: string, runner: ScriptRunner): string | undefined {
  const shebang = SHEBANG.exec(script)?.[0];
  if (script.includes('\0')) return 'is a binary file';
  if (shebang !== undefined && !SHELL_SHEBANG.test(shebang)) return `is not a shell script (${shebang.trim()})`;
  if (shebang?.includes('\r') && runner.isRunByGit && process.platform !== 'win32')
    return 'has CRLF line endings, with which it cannot start on this system';
  return undefined;
}

/** Returns `script` with the check in it. Both are Latin-1, so that the bytes of any encoding are preserved. */
function insertCheck(script: string, check: CheckCommand, runner: ScriptRunner): string {
  const restartPrologue = runner.restartPrologue?.exec(script);
  const [prologue = ''] = restartPrologue ?? SHEBANG.exec(script) ?? [];
  const restartCommand = runner.isRunByGit && !restartPrologue ? '"$0" "$@"' : 'sh -e "$0" "$@"';
  const body = script.slice(prologue.length);
  const lines =
    body.trim() === ''
      ? ['# schema-ref: check the staged $refs.', ...check.lines]
      : formatWrapper(script, check, restartCommand);
  const separator = prologue === '' || prologue.endsWith('\n') ? '' : '\n';
  return prologue + separator + Buffer.from(`${lines.join('\n')}\n`).toString('latin1') + body;
}

export function planHookScript({ repository, check }: HookContext, file: string, runner: ScriptRunner): FileChange {
  const path = showPath(repository, file);
  const bytes = readIfPresent(file);
  if (!bytes) {
    if (lstatSync(file, { throwIfNoEntry: false }))
      throw new HookRefusal(`${path} is a directory or a broken symlink.`, 'Repair or remove it.');
    const script = insertCheck(runner.header.map((line) => `${line}\n`).join(''), check, runner);
    return { file, outcome: 'created', content: Buffer.from(script, 'latin1'), isExecutable: true };
  }
  if (runner.isRunByGit && !isExecutableFile(file)) {
    throw new HookRefusal(
      `${path} is not executable, so git does not run it.`,
      'Make it executable with "chmod +x" if it should run, or rename it if it should not.',
    );
  }

  // The line from `init --husky` is replaced, because it fails in a subfolder, under Yarn 4 and after an `exit`.
  const [appended = ''] = APPENDED_LINE.exec(bytes.toString()) ?? [];
  const own = callsCheck(appended, check) ? bytes.subarray(0, bytes.length - Buffer.byteLength(appended)) : bytes;
  if (callsCheck(cutAfterFinalCommand(own.toString()), check)) return keepFile(file);

  const obstacle = findObstacle(own.toString(), runner);
  if (obstacle) throw new HookRefusal(`${path} ${obstacle}.`, 'Make it run the check as its last step.');
  return {
    file,
    outcome: 'edited',
    content: Buffer.from(insertCheck(own.toString('latin1'), check, runner), 'latin1'),
  };
}
