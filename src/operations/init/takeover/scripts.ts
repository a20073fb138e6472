// Finds the `redocly bundle` and `swagger-cli bundle` commands in the scripts of package.json.
import { quote } from '../../../base/wording.js';
import type { OutputConfig } from '../../../config/types.js';
import { detectFormat } from '../../../document/formats.js';
import { getMember, isObject } from '../../../document/value.js';
import { joinPath } from '../../../uri/paths.js';
import type { Project } from '../../../workspace/project.js';
import { readDataFile, type BundlerJob } from './job.js';
import { RedoclyConfig } from './redocly-config.js';

const REDOCLY = /^(?:.*\/)?(?:redocly|openapi)$|^@redocly\/(?:openapi-)?cli(?:@.*)?$/;
const SWAGGER_CLI = /^(?:.*\/)?swagger-cli(?:@.*)?$/;
/** What may come before the program: a variable, or a tool that starts it. */
const PREFIX = /^(?:\w+=.*|npx|pnpm|yarn|bunx|exec|dlx|cross-env|-y|--yes|--no-install)$/;
const WORD_OR_OPERATOR = /&&|\|\||[;|&<>]|(?:"[^"]*"|'[^']*'|[^\s;|&<>"'])+/g;

/** What each flag sets. `ignored` flags only affect what is printed. */
const FLAGS: Readonly<Record<string, { sets: string; takesValue?: true }>> = {
  '-o': { sets: 'to', takesValue: true },
  '--output': { sets: 'to', takesValue: true },
  '--outfile': { sets: 'to', takesValue: true },
  '>': { sets: 'redirect', takesValue: true },
  '-t': { sets: 'format', takesValue: true },
  '--type': { sets: 'format', takesValue: true },
  '--ext': { sets: 'format', takesValue: true },
  '--config': { sets: 'config', takesValue: true },
  '--lint-config': { sets: 'ignored', takesValue: true },
  '-d': { sets: 'inline' },
  '--dereferenced': { sets: 'inline' },
  '-r': { sets: 'inline' },
  '--dereference': { sets: 'inline' },
  '--remove-unused-components': { sets: 'prune' },
};

/** Splits a script into commands, and each into its words. A pipe stays in its command. */
function splitCommands(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const word of script.match(WORD_OR_OPERATOR) ?? []) {
    if (['&&', '||', ';', '&'].includes(word)) commands.push([]);
    else commands.at(-1)?.push(word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  return commands;
}

function parseArguments(words: readonly string[]): { settings: Map<string, string>; others: string[] } {
  const settings = new Map<string, string>();
  const others: string[] = [];
  const pending = [...words];
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const [, name = word, attached] = /^(--[\w-]+)=(.*)$/.exec(word) ?? [];
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (!flag || (!flag.takesValue && attached !== undefined)) others.push(word);
    else settings.set(flag.sets, flag.takesValue ? (attached ?? pending.shift() ?? '') : '');
  }
  return { settings, others };
}

function readCommand(project: Project, words: readonly string[], origin: string): BundlerJob | undefined {
  const [program = '', command, ...rest] = words.slice(words.findIndex((word) => !PREFIX.test(word)));
  const isRedocly = REDOCLY.test(program);
  if (command !== 'bundle' || !(isRedocly || SWAGGER_CLI.test(program))) return undefined;
  const { settings, others } = parseArguments(rest);
  const named = others.find((word) => !word.startsWith('-'));
  const written = settings.get('to') ?? settings.get('redirect');
  if (named === undefined || !written) return undefined;

  const configPath = settings.get('config');
  const config = isRedocly ? RedoclyConfig.open(project, configPath && joinPath(configPath)) : undefined;
  const { decorators, doubts }: Pick<BundlerJob, 'decorators' | 'doubts'> = config?.readChanges(named) ?? {
    decorators: new Map(),
    doubts: [],
  };
  // Without an extension, Redocly adds one. swagger-cli writes JSON unless it is told otherwise.
  const extension = settings.get('format') ?? (isRedocly ? undefined : 'json');
  const to = joinPath(
    isRedocly && settings.has('to') && !detectFormat(written) ? `${written}.${extension ?? 'yaml'}` : written,
  );
  const format = extension === undefined ? undefined : detectFormat(`bundle.${extension}`);
  const output: OutputConfig = {
    entry: config?.findEntry(named) ?? joinPath(named),
    to,
    ...(format && format !== detectFormat(to) && { format }),
    ...(settings.has('inline')
      ? { mode: 'inline', recursion: 'keep', keepDefinitions: !settings.has('prune') }
      : { pathItems: 'inline' }),
    ...(settings.has('prune') && !settings.has('inline') && { prune: true }),
  };
  const unknown = others.filter((word) => word !== named);
  if (unknown.length > 0) doubts.push(`Its command has ${quote(unknown.join(' '))}, whose effect is not known.`);
  if (rest.some((word) => /[$`*%]/.test(word))) doubts.push('Its command depends on the shell.');
  return { origin, output, decorators, doubts };
}

export function listScriptJobs(project: Project): BundlerJob[] {
  const scripts = getMember(readDataFile(project, 'package.json'), 'scripts');
  return [...(isObject(scripts) ? scripts : [])].flatMap(([name, script]) => {
    const commands = splitCommands(typeof script === 'string' ? script : '');
    return commands.flatMap((words, index) => {
      const job = readCommand(project, words, `the script ${quote(name)} of package.json`);
      if (job && commands.slice(0, index).some(([program]) => program === 'cd'))
        job.doubts.push('It runs in another directory.');
      return job ?? [];
    });
  });
}
