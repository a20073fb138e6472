// The shell code that runs `schema-ref pre-commit` from a hook. It is the same for every hook manager.
import { basename, dirname, join } from 'node:path';
import { CONFIG_NAMES } from '../../../config/names.js';
import { fromNative } from '../../../sources/native-paths.js';
import { PACKAGE_COMMANDS, PACKAGE_NAME, type NodeProject } from '../packages.js';
import { quoteForShell, runIn } from './quote.js';

export interface CheckCommand {
  /** The code as lines of a script. It starts at the repository root, as hooks do, and exits if the check fails. */
  lines: string[];
  /** The same code on one line. */
  line: string;
  /** What to call it in a manager's config: `schema-ref`, or `schema-ref-api` for the config api/.schema-ref.yaml. */
  name: string;
  /** The config's path from the repository root, or `undefined` if the command finds it without `--config`. */
  configPath: string | undefined;
  /** The command that installs schema-ref, to be run at the repository root. */
  installCommand: string;
}

/** A call in any language, such as `schema-ref pre-commit -x` or `["schema-ref", "pre-commit"]`, and its arguments. */
const CALL = /schema-ref["', ]+pre-commit\b([^;&|]*)/g;
const COMMENT_OR_MESSAGE = /^\s*(?:#|\/\/|(?:echo|printf)\b[^;&|]*$)/;

function formatCall(configPath: string | undefined): string {
  return `schema-ref pre-commit${configPath === undefined ? '' : ` --config ${quoteForShell(configPath)}`}`;
}

function formatInstallCommand(root: string, project: NodeProject): string {
  const { install, add } = PACKAGE_COMMANDS[project.packageManager];
  if (project.dependency !== undefined) return runIn(fromNative(root, project.installDirectory), install);
  if (project.manifests.length === 0) return `npm install --global ${PACKAGE_NAME}`;
  return runIn(fromNative(root, project.directory), `${add} ${PACKAGE_NAME}`);
}

/** Under Plug'n'Play there is no node_modules/.bin, and only Yarn can start the command. */
function formatYarnBranch(root: string, project: NodeProject, configFile: string, hasConfigFlag: boolean): string[] {
  const directory = fromNative(root, project.directory);
  const configPath = directory !== '' || hasConfigFlag ? fromNative(project.directory, configFile) : undefined;
  return [
    // Corepack, which provides `yarn` for many users, would download a missing Yarn.
    `elif ${runIn(directory, 'COREPACK_ENABLE_NETWORK=0 yarn bin schema-ref')} >/dev/null 2>&1; then`,
    `  ${runIn(directory, `yarn run ${formatCall(configPath)}`)} || exit`,
  ];
}

export function buildCheckCommand(root: string, project: NodeProject, configFile: string): CheckCommand {
  const isFoundByDefault = dirname(configFile) === root && CONFIG_NAMES.includes(basename(configFile));
  const configPath = isFoundByDefault ? undefined : fromNative(root, configFile);
  const binDirectories = project.searchDirectories.map((each) => fromNative(root, join(each, 'node_modules', '.bin')));
  const installCommand = formatInstallCommand(root, project);
  const lines = [
    // The hook never calls npx, which would download a package that is not installed.
    `PATH=${binDirectories.map(quoteForShell).join(':')}:$PATH`,
    'if command -v schema-ref >/dev/null; then',
    `  ${formatCall(configPath)} || exit`,
    ...(project.packageManager === 'yarn-berry' ? formatYarnBranch(root, project, configFile, !isFoundByDefault) : []),
    'else',
    `  echo ${quoteForShell(`schema-ref is not installed. Run: ${installCommand}`)} >&2`,
    '  exit 1',
    'fi',
  ];
  const separate = (line: string): string => (/(?:then|else|fi)$/.test(line) ? line.trim() : `${line.trim()};`);
  const directoryWords = fromNative(root, dirname(configFile)).match(/[\p{L}\p{N}]+/gu) ?? [];
  return {
    lines,
    line: lines.map(separate).join(' '),
    name: ['schema-ref', ...directoryWords].join('-'),
    configPath,
    installCommand,
  };
}

/** True if `code` runs the check for this config already, as `init` writes it or as a user would. */
export function callsCheck(code: string, { configPath }: CheckCommand): boolean {
  const lines = code.split('\n').filter((line) => !COMMENT_OR_MESSAGE.test(line));
  const argumentLists = lines.flatMap((line) => Array.from(line.matchAll(CALL), ([, args = '']) => args));
  if (configPath === undefined) return argumentLists.some((args) => !args.includes('--config'));
  const namesConfig = (args: string): boolean =>
    /--config[=\s"',]+(?:\.\/)?(.*)/.exec(args)?.[1]?.startsWith(configPath) === true;
  return argumentLists.some(namesConfig) || lines.some((line) => line.includes(formatCall(configPath)));
}
