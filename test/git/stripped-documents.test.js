// The hook checks stripped documents, which lack most scalar values, and parses only the files that mention a reference.
import { describe, expect, test } from 'vitest';
import { getDialect } from '../../src/dialects/index.js';
import { getKeywords, collectKeywords } from '../../src/dialects/keywords.js';
import { DialectBuilder } from '../../src/dialects/builder.js';
import { DRAFT_07 } from '../../src/dialects/schema-rules.js';
import { DIALECT_NAMES } from '../../src/dialects/types.js';
import { CACHE_FOLDER } from '../support/cache.js';
import { copyOfCorpus, describeWithCorpora } from '../support/corpora.js';
import { project } from '../support/project.js';
import { answering, D2019, D2020, D3, D4, D6, D7, INFO, openapi, STRING, to } from '../support/schemas.js';

const draft = ($schema, id) => ({
  'a.json': {
    $schema,
    [id]: 'https://x.test/a',
    properties: { b: to('b', { type: 'string' }), c: to('c', { type: 'null' }), d: to('gone') },
  },
  'x/one.json': { $schema, [id]: 'https://x.test/b', ...STRING },
  'x/two.json': { $schema, [id]: 'https://x.test/c', ...STRING },
});
const api3 = (version, more = {}) => ({
  'a.json': openapi(
    {
      ...more,
      paths: { '/a': answering({ example: to('gone.json'), schema: to('#/components/schemas/Pet', { minimum: 1 }) }) },
      components: {
        links: { next: { operationRef: '#/paths/~1gone/get' } },
        schemas: { Pet: { discriminator: { mapping: { cat: 'Cat', pet: 'Pet' }, defaultMapping: 'Dog' } } },
      },
      'x-sample': { type: 'object', default: to('data.json') },
    },
    version,
  ),
});
const events = (asyncapi, channel) => ({ 'a.json': { asyncapi, info: INFO, channels: { c: channel } } });
const avro = { schemaFormat: 'application/vnd.apache.avro' };

/** For each dialect, files in which every value that the dialect reads decides some finding. */
const SAMPLES = {
  'draft-03': draft(D3, 'id'),
  'draft-04': draft(D4, 'id'),
  'draft-06': draft(D6, '$id'),
  'draft-07': draft(D7, '$id'),
  '2019-09': {
    ...draft(D2019, '$id'),
    'r.json': { $schema: D2019, $recursiveAnchor: true, not: { $recursiveRef: '#' } },
  },
  '2020-12': {
    ...draft(D2020, '$id'),
    'r.json': { $dynamicAnchor: 'n', items: { $dynamicRef: '#n' }, not: { $dynamicRef: '#m' } },
  },
  'openapi-2.0': {
    'a.json': { swagger: '2.0', responses: { r: { examples: to('data.json'), schema: to('gone.json') } } },
  },
  'openapi-3.0': api3('3.0.3'),
  'openapi-3.1': api3('3.1.0', { jsonSchemaDialect: D7 }),
  'openapi-3.2': api3('3.2.0', { $self: 'https://x.test/api' }),
  'asyncapi-2': events('2.6.0', {
    publish: { message: { ...avro, payload: { default: to('gone.json') }, examples: [{ payload: to('data.json') }] } },
  }),
  'asyncapi-3': events('3.0.0', { messages: { m: { payload: { ...avro, schema: { default: to('gone.json') } } } } }),
  openrpc: {
    'a.json': {
      openrpc: '1.3.2',
      methods: [{ params: [to('#/openrpc')], examples: [{ result: { value: to('data.json') } }] }],
    },
  },
  arazzo: {
    'a.json': { arazzo: '1.0.1', workflows: [{ inputs: to('gone.json'), parameters: [{ value: to('data.json') }] }] },
  },
  overlay: {
    'a.json': { overlay: '1.0.0', extends: 'b.json', actions: [{ update: [to('#/info'), to('#/gone')] }] },
    'b.json': openapi({}),
  },
  'json-ref': {
    '.schema-ref.yaml': 'overrides: [{ files: "*", dialect: json-ref }]',
    'a.json': { default: to('#b'), b: to('#gone') },
  },
};

/** The findings of an uncommitted project, read from the stripped documents that a first run has left. */
async function fromOutlines(folder) {
  await folder.init().stage().run('check --staged');
  expect(folder.in(CACHE_FOLDER).snapshot()).not.toEqual({});
  return (await folder.findings('--staged')).map((finding) => ({ ...finding, isNew: undefined }));
}

test.each(DIALECT_NAMES)('stripped documents and full content give equal findings in %s', async (name) => {
  const folder = project(SAMPLES[name]);
  const whole = await folder.findings();
  expect(whole).not.toEqual([]);
  expect(await fromOutlines(folder)).toEqual(whole);
});

test.each([...getKeywords().readByChecks, ...getKeywords().mappings])(
  'some sample has a finding that depends on the value of %s',
  async (key) => {
    const blanked = function (name, value) {
      if (name !== key) return value;
      if (typeof value !== 'object') return 0;
      return getKeywords().mappings.has(key) ? Object.fromEntries(Object.keys(value).map((each) => [each, 0])) : value;
    };
    const summary = async (files) =>
      (await project(files).findings()).map(({ code, pointer }) => code + pointer).join();
    const differences = [];
    for (const files of Object.values(SAMPLES).filter((each) => JSON.stringify(each).includes(`"${key}"`)))
      differences.push((await summary(files)) !== (await summary(JSON.parse(JSON.stringify(files, blanked)))));
    expect(differences).toContain(true);
  },
);

describeWithCorpora('stripped documents of real repositories', () => {
  test.each(['digitalocean', 'xdm', 'asyncapi'])('give the findings of the full content in %s', async (name) => {
    const folder = copyOfCorpus(name).write({ '.schema-ref.yaml': 'rules: { unused-definition: warn }' });
    const whole = await folder.findings();
    expect(await fromOutlines(folder)).toEqual(whole);
  });
});

describe('the key sets follow the dialect tables', () => {
  test('a new keyword that holds a reference needs no other edit', () => {
    const make = new DialectBuilder({ name: 'json-ref', family: 'data', rules: DRAFT_07 });
    const step = make.object('Step', {}, { references: { stepRef: 'ref' }, keysRead: ['mode'], urlKeys: ['guide'] });
    const { references, traversed, readByChecks } = collectKeywords([
      make.finish(make.object('Root', { steps: make.mapOf(step) }), []),
    ]);
    expect([...references]).toContain('stepRef');
    expect([...traversed]).toEqual(expect.arrayContaining(['stepRef', 'guide']));
    expect([...readByChecks]).toEqual(expect.arrayContaining(['stepRef', 'mode']));
    expect([...collectKeywords([getDialect('draft-07')]).traversed]).not.toContain('stepRef');
  });

  test.each([...getKeywords().references])('a file that mentions only %s is parsed', async (key) => {
    expect(await project({ 'a.yaml': `${key}: [` }).codes()).toEqual(['parse-error']);
  });
});
