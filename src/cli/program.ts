// The commands and their flags. Each command's code is loaded only when it runs.
import { Command, CommanderError, Option } from 'commander';
import { VERSION } from '../base/version.js';
import {
  BUNDLE_OPTIONS,
  CONFIG_OPTIONS,
  FILE_OPTIONS,
  INLINE_OPTIONS,
  PUBLISH_OPTIONS,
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

function createProgram(terminal: Terminal, setExitCode: (exitCode: number) => void, onLoaded?: () => void): Command {
  const program = new Command('schema-ref')
    .description(
      'Finds broken and cyclic $refs in JSON Schema, OpenAPI and AsyncAPI files, offline, and bundles or inlines them.',
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out.write,
      writeErr: terminal.err.write,
    })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('  Run it with --help for the usage.')
    .option('--config <file>', 'the config file (default: the nearest .schema-ref.yaml)')
    .addHelpText(
      'after',
      `${formatExamples('init --hook --workflow', 'check', 'check --since origin/main', 'bundle api/openapi.yaml -o dist/openapi.json')}

Exit codes:
  0  no errors
  1  errors were found, or an output could not be built
  2  bad usage, config or environment
  3  a bug in schema-ref`,
    );

  // `--external` and `--only-new` apply to some commands only, and are added to those below.
  const { external: _, onlyNew, ...globalOptions } = CONFIG_OPTIONS;
  addFlags(program, globalOptions);

  const command = <Flags>(
    usage: string,
    description: string,
    load: () => Promise<CommandHandler<Flags>>,
    ...examples: string[]
  ): Command => {
    const subcommand = program
      .command(usage)
      .description(description)
      .addHelpText('after', formatExamples(...examples));
    return subcommand.action(async () => {
      const run = await load();
      onLoaded?.();
      setExitCode(await run(subcommand.args, subcommand.optsWithGlobals() as Flags, terminal));
    });
  };
  const addArtifactFlags = (subcommand: Command, options: OptionTable): Command =>
    addFlags(subcommand.option('-o, --output <file>', 'write to this file instead of standard output'), options);
  const addChangeFlags = (subcommand: Command): Command =>
    addFlags(subcommand, { onlyNew })
      .option('--allow-recursion', 'allow recursive schemas, such as a tree; the same as --rule recursive-ref=off')
      .option('--no-cache', 'do not read or write the cache in the .git directory');

  addChangeFlags(
    command(
      'check [paths...]',
      'report broken and cyclic references',
      async () => (await import('./commands/check.js')).runCheck,
      'check',
      'check schemas/order.json --fix',
      'check --staged',
      'check --since origin/main --format sarif',
    )
      .addOption(
        new Option('--staged', 'check the staged changes, and any references that they break').conflicts([
          'since',
          'fix',
          'watch',
        ]),
      )
      .option('--since <rev>', 'check the changes since the merge base with <rev>, and any references that they break'),
  )
    .addOption(new Option('--fix', 'fix broken references that have only one plausible target').conflicts('watch'))
    .option('--watch', 'check again whenever a file changes')
    .addOption(createFormatFlag('the format of the report', 'pretty', 'json', 'sarif', 'github', 'markdown'));

  addArtifactFlags(
    command(
      'bundle <entry>',
      'combine a schema or API document and everything it refers to into one file; <entry> is a file, an id, or "-" for standard input, and may have a #fragment',
      async () => (await import('./commands/artifact.js')).runBundle,
      'bundle api/openapi.yaml -o dist/openapi.json',
      'bundle schemas/order.json --without-id --prune',
      'bundle api/openapi.yaml --hide x-internal --set /info/version=2.1',
    ),
    { ...FILE_OPTIONS, ...SCHEMA_OPTIONS, ...PUBLISH_OPTIONS, ...BUNDLE_OPTIONS },
  );

  addArtifactFlags(
    command(
      'inline <entry>',
      'replace every reference with a copy of its target; <entry> is a file, an id, or "-" for standard input, and may have a #fragment',
      async () => (await import('./commands/artifact.js')).runInline,
      'inline schemas/order.json --drop title',
      "inline 'api/openapi.yaml#/components/schemas/Order' --recursion keep",
    ),
    { ...FILE_OPTIONS, ...SCHEMA_OPTIONS, ...PUBLISH_OPTIONS, ...INLINE_OPTIONS },
  );

  const { for: profile, drop, maxDepth } = INLINE_OPTIONS;
  addArtifactFlags(
    command(
      'tools <entry>',
      "turn an OpenAPI document's operations into tool definitions for a language model",
      async () => (await import('./commands/tools.js')).runTools,
      'tools api/openapi.yaml --for openai-strict --tag books -o tools.json',
    ),
    { profile, ...TOOL_OPTIONS, drop, maxDepth },
  );

  command(
    'build',
    'write the files listed under "outputs" in the config',
    async () => (await import('./commands/build.js')).runBuild,
    'build',
    'build --check',
  ).option('--check', 'write nothing; fail if an output is missing or out of date');

  addChangeFlags(
    command(
      'pre-commit',
      'check the staged changes, then rebuild and stage the outputs that they affect',
      async () => (await import('./commands/pre-commit.js')).runPreCommit,
      'pre-commit',
      'pre-commit --config api/.schema-ref.yaml',
    ),
  );

  command(
    'affected',
    'list the operations, schemas and outputs that a change affects; needs --staged or --since',
    async () => (await import('./commands/affected.js')).runAffected,
    'affected --staged',
    'affected --since origin/main --format json',
  )
    .addOption(new Option('--staged', 'compare the staged files with HEAD').conflicts('since'))
    .option('--since <rev>', 'compare the work tree with the merge base of HEAD and <rev>')
    .addOption(createFormatFlag('the format of the report', 'pretty', 'json', 'markdown'));

  command(
    'resolve <ref>',
    'show the target of one reference, and where it was looked for',
    async () => (await import('./commands/resolve.js')).runResolve,
    "resolve 'https://example.com/schemas/order#/$defs/line'",
    'resolve ../money.json --base schemas/order.json',
  )
    .option(
      '--base <uri|file>',
      'resolve the reference as if it were written in this document (default: the working directory)',
    )
    .addOption(createFormatFlag('the format of the report', 'pretty', 'json'));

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
    'print a graph of the references between files',
    async () => (await import('./commands/graph.js')).runGraph,
    'graph api/openapi.yaml --format dot',
    'graph schemas/money.json --dependents',
  )
    .option('--dependents', 'show the files that refer to these paths, instead of those that they refer to')
    .addOption(createFormatFlag('the format of the graph', 'mermaid', 'dot', 'json'));

  command(
    'mv <from> <to>',
    'move a file, a folder or a definition, and update the references to match',
    async () => (await import('./commands/move.js')).runMove,
    'mv schemas/money.json schemas/common/',
    "mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  ).option('--dry-run', 'show what would change, but write nothing');

  command(
    'vendor',
    'download the remote schemas that your files refer to, for offline use',
    async () => (await import('./commands/vendor.js')).runVendor,
    'vendor',
    'vendor --check',
  )
    .addOption(
      new Option('--check', 'verify the downloaded files against the lock file, without using the network').conflicts(
        'update',
      ),
    )
    .option('--update', 'download everything again')
    .option(
      '--allow-host <host>',
      'allow downloads from this host even if it has a private address; repeatable',
      appendValue,
    );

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
  const candidates = args.filter((arg) => arg.startsWith('-') === (code === 'commander.unknownOption'));
  return NAMES_IN_OTHER_TOOLS.find(({ words }) => candidates.some((arg) => words.includes(arg)))?.advice;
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
