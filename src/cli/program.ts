// The commands and their flags. Each command's code is loaded only when it runs.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { HIGHEST_NESTING } from '../base/limits.js';
import { PROFILE_NAMES } from '../llm/profiles/names.js';
import { VERSION } from '../base/version.js';
import { EXIT } from './flags.js';
import type { Terminal } from './terminal.js';

type Run<Flags> = (args: string[], flags: Flags, terminal: Terminal) => number | Promise<number>;

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const choice = (flags: string, description: string, ...values: string[]): Option =>
  new Option(flags, description).choices(values);

const profileOption = (): Option => choice('--for <profile>', 'fit the schema to a model provider', ...PROFILE_NAMES);
const DROP = 'leave this schema keyword out, as in title or x-*; repeatable';

function depth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_NESTING) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_NESTING}.`);
}

function examples(...lines: string[]): string {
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
      outputError: (text, write) => write(pointerToOurWord(text) ?? text),
    })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('  Run it with --help for the usage.')
    .option('--config <file>', 'the config (default: the nearest .schema-ref.yaml)')
    .option('--map <prefix=path>', 'look for URIs with this prefix in this folder; repeatable', repeatable)
    .option('--resolve <path>', 'know these files by id, without checking them; repeatable', repeatable)
    .option('--search-path <dir>', 'also try bare relative references here; repeatable', repeatable)
    .option('--dialect <name|uri>', 'for files that declare none (default: 2020-12)')
    .option('--follow-examples', 'let a $ref in example data include its target')
    .option('--rule <code=level>', 'make a finding an error, warn or off; repeatable', repeatable)
    .addHelpText(
      'after',
      `${examples('init --husky --workflow', 'check', 'check --since origin/main', 'bundle api/openapi.yaml -o dist/openapi.json')}

Exit codes: 0 no error; 1 errors found, or an artifact refused; 2 bad usage, config or environment; 3 a bug.`,
    );

  const command = <Flags>(
    usage: string,
    description: string,
    load: () => Promise<Run<Flags>>,
    ...samples: string[]
  ): Command => {
    const added = program
      .command(usage)
      .description(description)
      .addHelpText('after', examples(...samples));
    return added.action(async () => {
      const run = await load();
      onLoaded?.();
      finish(await run(added.args, added.optsWithGlobals() as Flags, terminal));
    });
  };
  const artifactFlags = (added: Command): Command =>
    added
      .option('-o, --output <file>', 'write here instead of to standard output')
      .addOption(choice('--format <format>', "default: by the extension of -o, else the entry's", 'json', 'yaml'))
      .option('--as <dialect>', 'write a schema in this dialect, such as 2020-12 or draft-07')
      .option('--origins <file>', 'also write where each target came from, as JSON')
      .option('--external <prefix>', 'leave references under this prefix as they are; repeatable', repeatable);
  const changeFlags = (added: Command): Command =>
    added
      .option('--only-new', 'also spare old problems in changed files')
      .option('--allow-recursion', 'accept cycles that descend into the data')
      .option('--no-cache', 'neither read nor write the cache in the git directory');

  changeFlags(
    command(
      'check [paths...]',
      'report dangling and cyclic references',
      async () => (await import('./commands/check.js')).check,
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
    .addOption(
      choice('--format <format>', 'how to report', 'pretty', 'json', 'sarif', 'github', 'markdown').default('pretty'),
    );

  artifactFlags(
    command(
      'bundle <entry>',
      'put an entry and all that it refers to into one file ("-" is standard input)',
      async () => (await import('./commands/artifact.js')).bundle,
      'bundle api/openapi.yaml -o dist/openapi.json',
      'bundle schemas/order.json --without-id --prune',
    ),
  )
    .option('--without-id', 'only #/... references and no inner ids, for editors and code generators')
    .addOption(choice('--definition-names <by>', 'how embedded resources are keyed (default: uri)', 'uri', 'uuid'))
    .option('--explicit-dialects', 'state $schema on every resource')
    .option('--flatten', "move resources that were already embedded up among the root's definitions")
    .option('--prune', 'leave out definitions that the entry does not reach')
    .addOption(
      choice('--component-names <by>', 'what a new component is named after (default: path)', 'path', 'title'),
    );

  artifactFlags(
    command(
      'inline <entry>',
      'replace every reference by its target; ENTRY may have a #fragment',
      async () => (await import('./commands/artifact.js')).inline,
      'inline schemas/order.json --drop title',
      "inline 'api/openapi.yaml#/components/schemas/Order' --recursion keep",
    ),
  )
    .addOption(
      choice('--recursion <policy>', 'fail (default), keep only the cyclic references, or cut', 'fail', 'keep', 'cut'),
    )
    .option('--max-depth <n>', 'with cut: recursive references to follow along one path (default: 3)', depth)
    .addOption(choice('--siblings <policy>', 'merge: apply the keys beside a $ref in every dialect', 'spec', 'merge'))
    .option('--drop <keyword>', DROP, repeatable)
    .option('--keep-definitions', 'keep the definitions and components, inlined themselves')
    .addOption(profileOption());

  command(
    'tools <entry>',
    "turn an OpenAPI document's operations into tools for a language model",
    async () => (await import('./commands/tools.js')).toolsCommand,
    'tools api/openapi.yaml --for openai-strict --tag books -o tools.json',
  )
    .addOption(profileOption())
    .option('--tag <tag>', 'the operations with this tag; repeatable', repeatable)
    .option('--operation <id>', 'this operation; repeatable', repeatable)
    .option('--drop <keyword>', DROP, repeatable)
    .option('--max-depth <n>', 'cut recursion after this many references along one path', depth)
    .option('-o, --output <file>', 'write here instead of to standard output');

  command(
    'build',
    "write the config's outputs",
    async () => (await import('./commands/build.js')).build,
    'build',
    'build --check',
  ).option('--check', 'write nothing; fail if an output is stale');

  changeFlags(
    command(
      'pre-commit',
      'check what is staged, then rebuild and stage the outputs that it reaches',
      async () => (await import('./commands/pre-commit.js')).preCommit,
      'pre-commit',
      'pre-commit --config api/.schema-ref.yaml',
    ),
  );

  command(
    'affected',
    'list the operations, schemas and outputs that a change reaches',
    async () => (await import('./commands/affected.js')).affectedCommand,
    'affected --staged',
    'affected --since origin/main --format json',
  )
    .addOption(new Option('--staged', 'compare what is staged with HEAD').conflicts('since'))
    .option('--since <rev>', 'compare the work tree with its merge base with REV')
    .addOption(choice('--format <format>', 'how to report', 'pretty', 'json', 'markdown').default('pretty'));

  command(
    'resolve <ref>',
    'show where one reference leads, and what was tried',
    async () => (await import('./commands/resolve.js')).resolve,
    "resolve 'https://example.com/schemas/order#/$defs/line'",
    'resolve ../money.json --base schemas/order.json',
  )
    .option('--base <uri|file>', 'what to resolve against (default: the working directory)')
    .addOption(choice('--format <format>', 'how to report', 'pretty', 'json').default('pretty'));

  command(
    'init',
    'write a config that fits this repository',
    async () => (await import('./commands/init.js')).init,
    'init',
    'init --husky --workflow',
  )
    .option('--husky', 'also add the pre-commit hook')
    .option('--workflow', 'also add the GitHub workflow');

  command(
    'graph [paths...]',
    'draw the references between files',
    async () => (await import('./commands/graph.js')).graph,
    'graph api/openapi.yaml --format dot',
    'graph schemas/money.json --dependents',
  )
    .option('--dependents', 'what uses these files, rather than what they use')
    .addOption(choice('--format <format>', 'how to draw', 'mermaid', 'dot', 'json').default('mermaid'));

  command(
    'mv <from> <to>',
    'move a file, a folder or a definition, and rewrite the references',
    async () => (await import('./commands/move.js')).move,
    'mv schemas/money.json schemas/common/',
    "mv 'a.json#/$defs/old' 'a.json#/$defs/new'",
  ).option('--dry-run', 'only show what would change');

  command(
    'vendor',
    'download the remote schemas that are needed, for offline use',
    async () => (await import('./commands/vendor.js')).vendor,
    'vendor',
    'vendor --check',
  )
    .addOption(new Option('--check', 'verify the folder against the lock file, offline').conflicts('update'))
    .option('--update', 'download everything again')
    .option('--allow-host <host>', 'let downloads lead to this private host; repeatable', repeatable);

  return program;
}

export async function runProgram(args: readonly string[], terminal: Terminal, onLoaded?: () => void): Promise<number> {
  let exitCode: number = EXIT.ok;
  try {
    await createProgram(terminal, (code) => (exitCode = code), onLoaded).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    throw error;
  }
}

const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...['lint', 'validate', 'verify'].map((word): [string, string] => [word, 'check']),
  ...['dereference', 'deref', 'flatten', 'expand'].map((word): [string, string] => [word, 'inline']),
]);
const INLINING_FLAGS = ['--dereference', '--dereferenced', '-r', '-d'];

/** `rejection` is what the parser said of a command line that it did not understand. */
function pointerToOurWord(rejection: string): string | undefined {
  const [, kind, word = ''] = /^error: unknown (command|option) '([^']*)'/.exec(rejection) ?? [];
  const ours = kind === 'command' ? COMMANDS.get(word) : INLINING_FLAGS.includes(word) ? 'inline' : undefined;
  if (ours === undefined) return undefined;
  const job = ours === 'check' ? 'check references' : 'replace each reference by its target';
  return `error: unknown ${kind} '${word}'\n  To ${job}, run "schema-ref ${ours}".\n`;
}
