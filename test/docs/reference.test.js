// Runs the manual's TypeScript examples, and compares its tables, configs and links with the code.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { DIALECT_NAMES } from '../../src/dialects/types.js';
import { BUILT_CLI, CHECKOUT, project } from '../support/project.js';
import { checkout, PAGES } from './pages.js';

const action = YAML.parse(checkout.read('action.yml'));
const configSchema = checkout.json('config.schema.json');

function blocks(language) {
  const fence = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return PAGES.flatMap((page) => Array.from(checkout.read(page).matchAll(fence), ([, code]) => [page, code]));
}

const copyOfExamples = () => project(checkout.in('examples').snapshot());

test("the README's command passes on the examples, whose outputs are current", () => {
  expect(checkout.read('README.md')).toContain('node dist/cli/index.js check examples');
  expect(checkout.spawn(process.execPath, [BUILT_CLI, 'check', 'examples'])).toMatchObject({
    exit: 0,
    out: expect.stringContaining('No problems'),
  });
  expect(checkout.in('examples').spawn(process.execPath, [BUILT_CLI, 'build', '--check']).exit).toBe(0);
});

test.each(blocks('ts'))('example %# in %s gives the values that it shows', (_, code) => {
  const library = pathToFileURL(checkout.path('dist/lib/index.js')).href;
  const typed = code
    .replace('schema-ref-action', library)
    .replace("'zod'", `'${pathToFileURL(checkout.path('node_modules/zod/index.js')).href}'`)
    .replace(/^ *(\S.*); \/\/ → (.*)$/gm, 'deepStrictEqual($1, $2); console.log("ok");');
  const script = ts.transpile(typed, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
  const { text } = copyOfExamples().spawn(process.execPath, [
    '--input-type=module',
    '-e',
    `import { deepStrictEqual } from 'node:assert';\n${script}`,
  ]);
  expect(text).toBe('ok\n'.repeat(code.match(/→/g).length));
});

test('the examples compile under tsc --strict', () => {
  const files = blocks('ts').map(([, code], at) => [`example-${at}.mts`, code]);
  const folder = project({ ...Object.fromEntries(files), 'node_modules/.keep': '' });
  folder.link('node_modules/schema-ref-action', CHECKOUT).link('node_modules/zod', checkout.path('node_modules/zod'));
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
  expect(folder.spawn(checkout.path('node_modules/.bin/tsc'), [...flags, ...files.map(([name]) => name)]).text).toBe(
    '',
  );
  expect(files.length).toBeGreaterThan(5);
});

test('configs fit the shipped schema, and workflows use only inputs that exist', () => {
  const validate = new Ajv({ strict: false }).compile(configSchema);
  const samples = blocks('yaml').map(([, code]) => YAML.parse(code));
  const configs = samples.filter((sample) => Object.keys(sample).some((key) => key in configSchema.properties));
  expect(configs.map((config) => validate(config) || validate.errors)).toEqual(configs.map(() => true));
  expect(configs.length).toBeGreaterThan(3);
  expect(validate({ maps: {} })).toBe(false);
  const steps = samples.flatMap(({ jobs = {} }) => Object.values(jobs)).flatMap((job) => job.steps);
  const inputs = steps.filter(({ uses }) => uses?.startsWith('org/')).flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(inputs));
});

describe('the reference is complete', () => {
  test.each([
    ['docs/resolving.md', DIALECT_NAMES],
    ['docs/action.md', Object.keys({ ...action.inputs, ...action.outputs })],
    [
      'docs/configuration.md',
      Object.keys({ ...configSchema.properties, ...configSchema.properties.limits.properties }).slice(1),
    ],
  ])('%s', (page, names) => {
    expect(names.filter((name) => !checkout.read(page).includes(`\`${name}\``))).toEqual([]);
  });
});

test('links between pages lead somewhere', () => {
  const anchorsOf = (page) =>
    Array.from(checkout.read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((page) =>
    Array.from(checkout.read(page).matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g), ([, file, anchor]) => [
      path.join(path.dirname(page), file),
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(([file, anchor]) => !checkout.has(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});
