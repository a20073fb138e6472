// The commands and their flags. Each command's code is loaded only when it runs.
import { Command, CommanderError, Option } from 'commander';
import { VERSION } from '../base/version.js';
import {
  BUNDLE_OPTIONS,
  CONFIG_OPTIONS,
  FILE_OPTIONS,
  INLINE_OPTIONS,
  SCHEMA_OPTIONS,
  TOOL_OPTIONS,
  type OptionTable,
} from '../config/options.js';
import { EXIT } from './flags.js';
import { addFlags, appendValue } from './option-flags.js';
import { printLine } from './print.js';
import type { Terminal } from './terminal.js';

type CommandHandler<Flags> = (args: string[], flags: Flags, terminal: Terminal) => number | Promise<number>;

function createFormatFlag(description: string, ...formats: string[]): Option {
  return new Option('--format <format>', description).choices(formats).default(formats[0]);
}

function formatExamples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  schema-ref ${line}`).join('\n')}`;
}

function createProgram(terminal: Terminal, finish: (exitCode: number) => void, onLoaded?: () => void): Command {
  const program = new Command('schema-ref')
    .description(
      'Finds dangling and cyclic $refs in JSON Schema, OpenAPI and AsyncAPI files, offline, and bundles or inlines them.',
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out.write,
      writeErr: terminal.err.write,
    })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('  Run it with --help for the usage.')
    .option('--config <file>', 'the config (default: the nearest .schema-ref.yaml)')
    .addHelpText(
      'after',
      `${formatExamples('init --hook --workflow', 'check', 'check --since origin/main', 'bundle api/openapi.yaml -o dist/openapi.json')}

Exit codes: 0 no error; 1 errors found, or an artifact refused; 2 bad usage, config or environment; 3 a bug.`,
    );

  const { external: _, onlyNew, ...globalOptions } = CONFIG_OPTIONS;
  addFlags(program, globalOptions);

  const command = <Flags>(
    usage: string,
    description: string,
    load: () => Promise<CommandHandler<Flags>>,
    ...samples: string[]
  ): Command => {
    const added = program
      .command(usage)
      .description(description)
      .addHelpText('after', formatExamples(...samples));
    return added.action(async () => {
      const run = await load();
      onLoaded?.();
      finish(await run(added.args, added.optsWithGlobals() as Flags, terminal));
    });
  };
  const artifactFlags = (added: Command, options: OptionTable): Command =>
    addFlags(added.option('-o, --output <file>', 'write here instead of to standard output'), options);
  const changeFlags = (added: Command): Command =>
    addFlags(added, { onlyNew })
      .option('--allow-recursion', 'accept cycles that descend into the data')
      .option('--no-cache', 'neither read nor write the cache in the git directory');

  changeFlags(
    command(
      'check [paths...]',
      'report dangling and cyclic references',
      async () => (await import('./commands/check.js')).runCheck,
      'check',
      'check schemas/order.json --fix',
      'check --staged',
      'check --since origin/main --format sarif',
    )
      .addOption(
        new Option('--staged', 'check what is staged, and what it breaks').conflicts(['since', 'fix', 'watch']),
      )
      .option('--since <rev>', 'check what changed since the merge base with REV, and what it breaks'),
  )
    .addOption(new Option('--fix', 'mend references that have one plausible reading').conflicts('watch'))
    .option('--watch', 'check again whenever a file changes')
    .addOption(createFormatFlag('how to report', 'pretty', 'json', 'sarif', 'github', 'markdown'));

  artifactFlags(
    command(
      'bundle <entry>',
      'put an entry and all that it refers to into one file ("-" is standard input)',
      async () => (await import('./commands/artifact.js')).runBundle,
      'bundle api/openapi.yaml -o dist/openapi.json',
      'bundle schemas/order.json --without-id --prune',
    ),
    { ...FILE_OPTIONS, ...SCHEMA_OPTIONS, ...BUNDLE_OPTIONS },
  );

  artifactFlags(
    command(
      'inline <entry>',
      'replace every reference by its target; ENTRY may have a #fragment',
      async () => (await import('./commands/artifact.js')).runInline,
      'inline schemas/order.json --drop title',
      "inline 'api/openapi.yaml#/components/schemas/Order' --recursion keep",
    ),
    { ...FILE_OPTIONS, ...SCHEMA_OPTIONS, ...INLINE_OPTIONS },
  );

  const { for: profile, drop, maxDepth } = INLINE_OPTIONS;
  artifactFlags(
    command(
      'tools <entry>',
      "turn an OpenAPI document's operations into tools for a language model",
      async () => (await import('./commands/tools.js')).runTools,
      'tools api/openapi.yaml --for openai-strict --tag books -o tools.json',
    ),
    { profile, ...TOOL_OPTIONS, drop, maxDepth },
  );

  command(
    'build',
    "write the config's outputs",
    async () => (await import('./commands/build.js')).runBuild,
    'build',
    'build --check',
  ).option('--check', 'write nothing; fail if an output is stale');

  changeFlags(
    command(
      'pre-commit',
      'check what is staged, then rebuild and stage the outputs that it reaches',
      async () => (await import('./commands/pre-commit.js')).runPreCommit,
      'pre-commit',
      'pre-commit --config api/.schema-ref.yaml',
    ),
  );

  command(
    'affected',
    'list the operations, schemas and outputs that a change reaches',
    async () => (await import('./commands/affected.js')).runAffected,
    'affected --staged',
    'affected --since origin/main --format json',
  )
    .addOption(new Option('--staged', 'compare what is staged with HEAD').conflicts('since'))
    .option('--since <rev>', 'compare the work tree with its merge base with REV')
    .addOption(createFormatFlag('how to report', 'pretty', 'json', 'markdown'));

  command(
    'resolve <ref>',
    'show where one reference leads, and what was tried',
    async () => (await import('./commands/resolve.js')).runResolve,
    "resolve 'https://example.com/schemas/order#/$defs/line'",
    'resolve ../money.json --base schemas/order.json',
  )
    .option('--base <uri|file>', 'what to resolve against (default: the working directory)')
    .addOption(createFormatFlag('how to report', 'pretty', 'json'));

  command(
    'init',
    'write a config that fits this repository',
    async () => (await import('./commands/init.js')).init,
    'init',
    'init --hook --workflow',
  )
    .addOption(new Option('--hook', 'also add the check to the pre-commit hook, and switch it on').conflicts('husky'))
    .option('--husky', 'also add a line to .husky/pre-commit; prefer --hook')
    .option('--workflow', 'also add the GitHub workflow')
    .addOption(
      new Option('--action <owner/repo@ref>', 'what the workflow uses; implies --workflow').implies({ workflow: true }),
    );

  command(
    'graph [paths...]',
    'draw the references between files',
    async () => (await import('./commands/graph.js')).runGraph,
    'graph api/openapi.yaml --format dot',
    'graph schemas/money.json --dependents',
  )
    .option('--dependents', 'what uses these files, rather than what they use')
    .addOption(createFormatFlag('how to draw', 'mermaid', 'dot', 'json'));

  command(
    'mv <from> <to>',
    'move a file, a folder or a definition, and rewrite the references',
    async () => (await import('./commands/move.js')).runMove,
    'mv schemas/money.json schemas/common/',
    "mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  ).option('--dry-run', 'only show what would change');

  command(
    'vendor',
    'download the remote schemas that are needed, for offline use',
    async () => (await import('./commands/vendor.js')).runVendor,
    'vendor',
    'vendor --check',
  )
    .addOption(new Option('--check', 'verify the folder against the lock file, offline').conflicts('update'))
    .option('--update', 'download everything again')
    .option('--allow-host <host>', 'let downloads lead to this private host; repeatable', appendValue);

  return program;
}

/** The commands and flags of other tools, which people type out of habit. */
const NAMES_IN_OTHER_TOOLS = [
  { words: ['lint', 'validate', 'verify'], advice: 'To check references, run "schema-ref check".' },
  {
    words: ['dereference', 'deref', 'flatten', 'expand', '--dereference', '--dereferenced', '-r', '-d'],
    advice: 'To replace each reference by its target, run "schema-ref inline".',
  },
];

function suggestCommand({ code }: CommanderError, args: readonly string[]): string | undefined {
  if (code !== 'commander.unknownCommand' && code !== 'commander.unknownOption') return undefined;
  const suspects = args.filter((arg) => arg.startsWith('-') === (code === 'commander.unknownOption'));
  return NAMES_IN_OTHER_TOOLS.find(({ words }) => suspects.some((arg) => words.includes(arg)))?.advice;
}

export async function runProgram(args: readonly string[], terminal: Terminal, onLoaded?: () => void): Promise<number> {
  let exitCode: number = EXIT.ok;
  try {
    await createProgram(terminal, (code) => (exitCode = code), onLoaded).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const advice = suggestCommand(error, args);
    if (advice) printLine(terminal.err, `  ${advice}`);
    return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  }
}
