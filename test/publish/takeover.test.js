// `init` takes over the bundles of Redocly and swagger-cli.
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { project } from '../support/project.js';
import { answering, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const OUTPUT = { entry: 'src/api.json', to: 'dist/api.json', pathItems: 'inline' };
const SOURCES = {
  'src/api.json': openapi({ paths: { '/car': to('car.json'), '/van': to('van.json') } }, '3.1.0'),
  'src/car.json': answering(
    { schema: to('cars/event.json') },
    { operationId: 'car', tags: ['cars'], 'x-audience': 'partner' },
  ),
  'src/van.json': answering(
    { schema: to('vans/event.json') },
    { operationId: 'van', 'x-audience': 'staff', 'x-internal': true },
  ),
  'src/cars/event.json': { properties: { id: STRING } },
  'src/vans/event.json': { items: to('../cars/event.json#/properties/id') },
};
const redocly = (api, root) => ({
  'redocly.yaml': {
    ...root,
    apis: { 'shop@v1': { root: './src/api.json', output: 'dist/api.json', ...api }, other: { root: 'src/api.json' } },
  },
});
const scripts = (bundle) => ({ 'package.json': { scripts: { bundle, lint: 'redocly lint' } } });

async function takeOver(files) {
  const folder = project({ ...SOURCES, ...files });
  const before = folder.snapshot();
  const { exit, out } = await folder.run('init');
  const { '.schema-ref.yaml': text, ...after } = folder.snapshot();
  expect([exit, after]).toEqual([0, before]);
  return { folder, out, text, outputs: YAML.parse(text).outputs };
}

test.each([
  ['redocly.yaml', redocly({}, { extends: ['recommended'], rules: {} }), OUTPUT],
  ['a script', scripts('rimraf dist && npx @redocly/cli@2 bundle src/api.json --output=dist/api.json'), OUTPUT],
  ['both, once', { ...redocly(), ...scripts('redocly bundle shop@v1 -o dist/api.json') }, OUTPUT],
  [
    'flags',
    scripts('redocly bundle "src/api.json" -o dist/api --ext json --remove-unused-components'),
    { ...OUTPUT, prune: true },
  ],
  [
    'swagger-cli',
    scripts('swagger-cli bundle src/api.json > dist/api.yaml'),
    { ...OUTPUT, to: 'dist/api.yaml', format: 'json' },
  ],
  [
    'dereferencing',
    scripts('swagger-cli bundle -r src/api.json -o dist/api.json'),
    { entry: OUTPUT.entry, to: OUTPUT.to, mode: 'inline', recursion: 'keep', keepDefinitions: true },
  ],
])('it reads %s', async (_, files, output) => {
  const { outputs, folder } = await takeOver(files);
  expect([outputs, (await folder.run('build')).exit]).toEqual([[output], 0]);
});

describe('decorators', () => {
  test.each([
    [{ 'remove-x-internal': 'on', 'info-override': 'off' }, { hide: ['x-internal'] }],
    [{ 'remove-x-internal': { internalFlagProperty: 'x-beta' } }, { hide: ['x-beta'] }],
    [{ 'filter-out': { property: 'tags', value: 'cars' } }, { hide: ['tag=cars'] }],
    [{ 'filter-in': { property: 'x-audience', value: ['partner'] } }, { only: ['x-audience=partner'] }],
    [{ 'filter-in': { property: 'operationId', value: ['car'] } }, { only: ['operation=car'] }],
  ])('%j becomes %j', async (decorators, selectors) => {
    expect((await takeOver(redocly({ decorators }))).outputs).toEqual([{ ...OUTPUT, ...selectors }]);
  });

  test('apply to a script too', async () => {
    const files = {
      ...redocly({ output: undefined }, { decorators: { 'remove-x-internal': 'on' } }),
      ...scripts('redocly bundle src/api.json -o dist/api.json'),
    };
    expect((await takeOver(files)).outputs).toEqual([{ ...OUTPUT, hide: ['x-internal'] }]);
  });
});

test.each([
  ['another decorator', redocly({ decorators: { 'acme/strip': 'on' } }), /"acme\/strip" has no counterpart/],
  ['a preprocessor', redocly({ preprocessors: { 'acme/strip': 'on' } }), /"acme\/strip" under "preprocessors"/],
  ['an overlay', redocly({ overlays: ['public.yaml'] }), /overlay "public.yaml"/],
  ['an unknown key', redocly({ transform: 'a' }), /key "transform"/],
  ['a plugin', redocly({}, { plugins: ['./strip.js'] }), /plugin ".\/strip.js"/],
  ['a config that it extends', redocly({}, { extends: ['./base.yaml'] }), /settings from ".\/base.yaml"/],
  [
    'a filter-in that keeps untagged operations',
    redocly({ decorators: { 'filter-in': { property: 'tags', value: 'cars' } } }),
    /keeps #\/paths\/~1van\/get/,
  ],
  [
    'a filter-in that removes a property',
    {
      ...redocly({ decorators: { 'filter-in': { property: 'x-audience', value: 'partner' } } }),
      'src/cars/event.json': { properties: { id: { 'x-audience': 'staff' } } },
    },
    /not an operation/,
  ],
  [
    'a flag that is a string',
    {
      ...redocly({ decorators: { 'remove-x-internal': 'on' } }),
      'src/cars/event.json': { properties: { id: { 'x-internal': 'yes' } } },
    },
    /not exactly true/,
  ],
  [
    'an unknown flag',
    scripts('redocly bundle src/api.json -o dist/api.json --skip-decorator=a'),
    /"--skip-decorator=a"/,
  ],
  ['a pipe', scripts('swagger-cli bundle src/api.json | node strip.js > dist/api.json'), /strip\.js/],
  ['an entry that is missing', redocly({ root: 'gone.json' }), /does not build/],
  ['an output outside the project', redocly({ output: '../api.json' }), /does not build/],
])('an output with %s is commented out', async (_, files, reason) => {
  const { outputs, text } = await takeOver(files);
  expect([outputs, text]).toEqual([null, expect.stringMatching(reason)]);
  expect(text).toMatch(/^ {2}# - \{ entry: /m);
});

test('it says so if redocly.yaml does not parse', async () => {
  expect((await takeOver({ 'redocly.yaml': 'apis:\n\tshop: {' })).out).toContain('redocly.yaml cannot be read');
});

test('it keeps the names of the old bundle, and says what the first build would still change', async () => {
  const old = (id) =>
    openapi(
      {
        paths: {
          '/car': answering({ schema: own('event') }, { operationId: 'car', tags: ['cars'], 'x-audience': 'partner' }),
          '/van': answering(
            { schema: own('event-2') },
            { operationId: 'van', 'x-audience': 'staff', 'x-internal': true },
          ),
        },
        components: { schemas: { event: { properties: { id: STRING } }, 'event-2': { items: own('id') }, id } },
      },
      '3.1.0',
    );
  const { folder, outputs, out } = await takeOver({ ...redocly(), 'dist/api.json': old(STRING) });
  expect(outputs[0].names).toEqual({
    'src/cars/event.json': 'event',
    'src/cars/event.json#/properties/id': 'id',
    'src/vans/event.json': 'event-2',
  });
  expect(out).toContain('at most the formatting of dist/api.json');
  await folder.run('build');
  expect(folder.json('dist/api.json')).toEqual(old(STRING));
  expect((await takeOver({ ...redocly(), 'dist/api.json': old(NUMBER) })).out).toContain(
    'change 1 component: schemas/id',
  );
});
