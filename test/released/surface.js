// Lists what a built checkout offers. `node test/released/surface.js > test/released/surface.json` records a release.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import YAML from 'yaml';

function commandLine(checkout) {
  const help = (...args) =>
    execFileSync(process.execPath, [path.join(checkout, 'dist/cli/index.js'), ...args, '--help'], { encoding: 'utf8' });
  const commands = Array.from(
    help()
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}([a-z][\w-]*)/gm),
    ([, name]) => name,
  );
  return ['', ...commands.filter((name) => name !== 'help')].flatMap((command) => {
    const options = help(...(command ? [command] : []))
      .split('Options:')[1]
      .split('\n\n')[0]
      .split(/\n(?= {2}-)/);
    const flags = options.flatMap((option) => {
      const names = /^ {2}(\S+(?:, \S+)?)/.exec(option)?.[1].split(', ') ?? [];
      const choices = /choices:\s+((?:"[^"]+",?\s*)+)/.exec(option)?.[1].match(/[\w.-]+/g) ?? [];
      return [...names, ...choices.map((choice) => `${names.at(-1)} ${choice}`)];
    });
    return [command, ...flags.map((flag) => `${command} ${flag}`.trim())].filter(Boolean);
  });
}

/** Each exported name, with its members, or the values that it may have. */
function declarations(checkout) {
  const file = path.join(checkout, 'dist/types/index.d.ts');
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const parameters = symbol.valueDeclaration?.parameters?.map(({ name }, at) => `${at}:${name.getText()}`);
    const members = type.isUnion()
      ? type.types.flatMap(({ value }) => value ?? [])
      : type.getProperties().map(({ name }) => name);
    return [
      exported.name,
      ...(parameters ?? members).filter((name) => !/^(?:#|__)/.test(name)).map((name) => `${exported.name}.${name}`),
    ];
  });
}

function configKeys({ properties = {}, items, enum: values = [], examples = [] }, prefix) {
  return [
    ...[...values, ...examples].map((value) => `${prefix}=${value}`),
    ...(items ? configKeys(items, prefix) : []),
    ...Object.entries(properties).flatMap(([key, inner]) => [
      `${prefix}/${key}`,
      ...(prefix.endsWith('rules') ? [] : configKeys(inner, `${prefix}/${key}`)),
    ]),
  ];
}

export function surfaceOf(checkout) {
  const read = (name) => fs.readFileSync(path.join(checkout, name), 'utf8');
  const action = YAML.parse(read('action.yml'));
  const { exports, bin } = JSON.parse(read('package.json'));
  return {
    'the command line': commandLine(checkout),
    'the library': Object.keys(createRequire(import.meta.url)(path.join(checkout, 'dist/lib/index.js'))),
    'the types': declarations(checkout),
    'the package': [
      ...Object.keys(exports),
      ...Object.keys(bin),
      ...YAML.parse(read('.pre-commit-hooks.yaml')).map(({ id }) => `hook ${id}`),
    ],
    'the inputs of the Action': Object.entries(action.inputs).map(([name, input]) => `${name}=${input.default ?? ''}`),
    'the outputs of the Action': Object.keys(action.outputs),
    'the config': configKeys(JSON.parse(read('config.schema.json')), ''),
  };
}

if (process.argv[1] === import.meta.filename)
  console.log(JSON.stringify(surfaceOf(path.resolve(process.argv[2] ?? '.')), undefined, 2));
