// Each case makes a right artifact, which the verifier passes, and then damages it as an emitter might.
import { expect, test } from 'vitest';
import { fromPlain, toPlain } from '../../src/document/plain.js';
import { bundle } from '../../src/emit/bundle.js';
import { inline } from '../../src/emit/inline.js';
import { bundle as bundleValue, inline as inlineValue } from '../../src/index.js';
import { toBundleSettings, toInlineSettings } from '../../src/operations/build/artifact-options.js';
import { emitAndVerify } from '../../src/operations/build/artifact.js';
import { resolveEntry } from '../../src/diagnose/resolve-entry.js';
import { openProject } from '../../src/workspace/open.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { randomSchemas } from './schema-generator.js';
import { answering, D2020, D4, D7, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const body = (api, path = '/a', type = 'application/json') => api.paths[path].get.responses[200].content[type];
const returning = (schema, more, version) => openapi({ paths: { '/a': answering({ schema }) }, ...more }, version);
const servingXml = (schema) => ({ get: { responses: { 200: { content: { 'text/xml': { schema } } } } } });
const KEY = { type: 'apiKey', in: 'header', name: 'X-Key' };
const PETS = openapi({
  components: {
    schemas: { Pet: { discriminator: { propertyName: 'kind' } }, Cat: { allOf: [own('Pet')], title: 'subtype' } },
  },
});
const AVRO = { type: 'record', name: 'Key', fields: [] };

/** Name, mode, files, what the right artifact shows, the damage, and what the verifier says of it. */
const CASES = [
  [
    'a reference to another target',
    'bundle',
    { 'a.json': { anyOf: [to('b.json'), to('c.json')] }, 'b.json': STRING, 'c.json': NUMBER },
    { anyOf: [to('#/$defs/b'), to('#/$defs/c')] },
    (a) => a.anyOf.reverse(),
    /another value/,
  ],
  [
    'a reference that dangles',
    'bundle',
    { 'a.json': { items: to('b.json') }, 'b.json': STRING },
    { $defs: { b: STRING } },
    (a) => delete a.$defs,
    /leads nowhere|\$ref|outside|type/,
  ],
  [
    'a lost definition',
    'bundle',
    { 'a.json': { $defs: { idle: STRING } } },
    { $defs: { idle: STRING } },
    (a) => delete a.$defs.idle,
    /loses "idle"/,
  ],
  [
    'a resource under another id',
    'bundle',
    { 'a.json': { $id: 'https://x.test/a', items: to('b') }, 'b.json': { $id: 'https://x.test/b', ...STRING } },
    { items: to('b') },
    (a) => (a.$defs['https://x.test/b'].$id += '2'),
    /a reference would be broken/,
  ],
  [
    'a dynamic reference bound to its static target',
    'inline',
    {
      'a.json': { $id: 'https://x.test/a', items: to('b'), $defs: { t: { $dynamicAnchor: 't', ...NUMBER } } },
      'b.json': {
        $id: 'https://x.test/b',
        not: { $dynamicRef: '#t' },
        $defs: { t: { $dynamicAnchor: 't', ...STRING } },
      },
    },
    { items: { not: NUMBER } },
    (a) => (a.items.not = STRING),
    /type/,
  ],
  [
    'a merge that closes an object over other properties',
    'inline',
    { 'a.json': to('b.json', { properties: { a: STRING } }), 'b.json': { additionalProperties: false } },
    { allOf: [{ additionalProperties: false }] },
    (a) => Object.assign(a, a.allOf.pop(), { allOf: undefined }),
    /"additionalProperties"/,
  ],
  [
    'a link to the other path that shares its file',
    'bundle',
    {
      'a.json': openapi({
        paths: { '/v1': to('i.json'), '/v2': to('i.json') },
        components: { links: { l: { operationRef: '#/paths/~1v2/get' } } },
      }),
      'i.json': { get: {} },
    },
    { components: { links: { l: { operationRef: '#/paths/~1v2/get' } } } },
    (a) => (a.components.links.l.operationRef = '#/paths/~1v1/get'),
    /names #\/paths\/~1v1/,
  ],
  [
    "another channel's message",
    'bundle',
    {
      'm.json': { M: {} },
      'a.json': {
        asyncapi: '3.0.0',
        info: INFO,
        channels: { a: { messages: to('m.json') }, b: { messages: to('m.json') } },
        operations: { o: { channel: to('#/channels/b'), messages: [to('#/channels/b/messages/M')] } },
      },
    },
    { operations: { o: { messages: [to('#/channels/b/messages/M')] } } },
    (a) => (a.operations.o.messages[0].$ref = '#/channels/a/messages/M'),
    /another channel/,
  ],
  [
    'a reference to the sibling that overrides its target',
    'bundle',
    {
      'a.json': returning(to('i.json#/Pet'), { components: { schemas: to('i.json', { Pet: NUMBER }) } }),
      'i.json': { Pet: STRING },
    },
    { components: { schemas: { Pet: NUMBER, i_Pet: STRING } } },
    (a) => (body(a).schema = own('Pet')),
    /another value/,
  ],
  [
    'a renamed subtype without a mapping',
    'bundle',
    {
      'a.json': returning(to('p.json#/components/schemas/Pet'), { components: { schemas: { Cat: STRING } } }),
      'p.json': PETS,
    },
    { components: { schemas: { Pet: { discriminator: { mapping: { Cat: '#/components/schemas/p_Cat' } } } } } },
    (a) => delete a.components.schemas.Pet.discriminator.mapping,
    /the discriminator value "Cat" would select another schema/,
  ],
  [
    'a lost subtype from a file of models',
    'bundle',
    {
      'a.json': returning(to('m.json#/Pet')),
      'm.json': { Pet: PETS.components.schemas.Pet, Cat: { allOf: [to('#/Pet')] } },
    },
    { components: { schemas: { Cat: { allOf: [own('Pet')] } } } },
    (a) => delete a.components.schemas.Cat,
    /selects no schema for the value "Cat"/,
  ],
  [
    "a value invented from a file's name",
    'inline',
    {
      'a.json': returning(
        { oneOf: [to('cat.json')], discriminator: { propertyName: 'k' } },
        { components: { schemas: { Cat: to('cat.json') } } },
      ),
      'cat.json': STRING,
    },
    { components: { schemas: { Cat: STRING } } },
    (a) => (body(a).schema.discriminator.mapping.cat = '#/components/schemas/Cat'),
    /invents the discriminator value "cat"/,
  ],
  [
    'a mapping that is left as a reference',
    'bundle',
    {
      'a.json': openapi({ components: { schemas: { P: { discriminator: { mapping: to('m.json') } } } } }),
      'm.json': { c: 'c.json' },
      'c.json': STRING,
    },
    { components: { schemas: { P: { discriminator: { mapping: { c: '#/components/schemas/c' } } } } } },
    (a) => (a.components.schemas.P.discriminator.mapping = to('m.json')),
    /reference in place of this mapping/,
  ],
  [
    "a discriminator in another format's form",
    'bundle',
    { 'a.json': { swagger: '2.0', definitions: { P: to('p.json#/components/schemas/Pet') } }, 'p.json': PETS },
    { definitions: { P: { discriminator: 'kind' } } },
    (a) => (a.definitions.P.discriminator = { propertyName: 'kind' }),
    /form of another format/,
  ],
  [
    'a scheme by URI that is not there',
    'bundle',
    { 'a.json': openapi({ security: [{ 'k.json': [] }] }, '3.2.0'), 'k.json': KEY },
    { security: [{ k: [] }], components: { securitySchemes: { k: KEY } } },
    (a) => (a.security = [{ 'k.json': [] }]),
    /lacks the security scheme/,
  ],
  [
    'a borrowed path without its scheme',
    'inline',
    {
      'a.json': openapi({ paths: { '/a': to('b.json#/paths/~1a') } }),
      'b.json': openapi({
        paths: { '/a': { get: { security: [{ k: [] }] } } },
        components: { securitySchemes: { k: KEY } },
      }),
    },
    { components: { securitySchemes: { k: KEY } } },
    (a) => delete a.components,
    /lacks the security scheme "k"/,
  ],
  [
    'a pruned scheme that an included list names',
    'prune',
    {
      'a.json': openapi({ security: to('s.json'), components: { securitySchemes: { k: KEY } } }),
      's.json': [{ k: [] }],
    },
    { components: { securitySchemes: { k: KEY } } },
    (a) => delete a.components.securitySchemes.k,
    /lacks the security scheme "k"/,
  ],
  [
    'a bound translated against jsonSchemaDialect',
    'bundle',
    {
      'a.json': returning(
        to('t.json'),
        { jsonSchemaDialect: D4, components: { schemas: { T: { minimum: 1, exclusiveMinimum: true } } } },
        '3.1.1',
      ),
      't.json': STRING,
    },
    { components: { schemas: { T: { minimum: 1, exclusiveMinimum: true } } } },
    (a) => (a.components.schemas.T.minimum = true),
    /another value/,
  ],
  [
    "a dropped bound in another draft's form",
    'inline',
    { 'a.json': { $schema: D2020, items: to('b.json') }, 'b.json': { $schema: D4, exclusiveMinimum: 0 } },
    { items: { exclusiveMinimum: 0 } },
    (a) => (a.items = {}),
    /"exclusiveMinimum"/,
  ],
  [
    'a tuple left in the form of its old draft',
    'inline',
    { 'a.json': { $schema: D7, not: to('b.json') }, 'b.json': { $schema: D2020, prefixItems: [STRING] } },
    { not: { items: [STRING] } },
    (a) => (a.not = { prefixItems: [STRING] }),
    /would mean something else in draft-07.*"prefixItems\/0"/,
  ],
  [
    'nullable left beside a type in 3.1',
    'bundle',
    {
      'a.json': returning(to('b.json#/components/schemas/N'), {}, '3.1.0'),
      'b.json': openapi({ components: { schemas: { N: { ...STRING, nullable: true } } } }),
    },
    { components: { schemas: { N: { type: ['string', 'null'] } } } },
    (a) => (a.components.schemas.N = { ...STRING, nullable: true }),
    /would mean something else in openapi-3.1.*"type"/,
  ],
  [
    'Avro stored as a JSON Schema',
    'bundle',
    {
      'a.json': { asyncapi: '2.6.0', components: { messages: { M: { bindings: { kafka: { key: to('k.json') } } } } } },
      'k.json': AVRO,
    },
    { components: { messages: { M: { bindings: { kafka: { key: AVRO } } } } } },
    (a) =>
      Object.assign(a.components, {
        schemas: { k: AVRO },
        messages: { M: { bindings: { kafka: { key: own('k') } } } },
      }),
    /for another kind/,
  ],
  [
    'a parameter stored among the schemas',
    'bundle',
    { 'a.json': openapi({ paths: { '/a': { parameters: [to('p.json')] } } }), 'p.json': { name: 'p', in: 'query' } },
    { components: { parameters: { p: {} } } },
    (a) =>
      Object.assign(a, {
        components: { schemas: a.components.parameters },
        paths: { '/a': { parameters: [own('p')] } },
      }),
    /for another kind/,
  ],
  [
    'an externalValue that ignores $self',
    'bundle',
    {
      'a.json': openapi({ components: { examples: { E: to('x/b.json#/components/examples/E') } } }, '3.2.0'),
      'x/b.json': openapi(
        { $self: 'https://x.test/v1/b', components: { examples: { E: { externalValue: 'e.xml' } } } },
        '3.2.0',
      ),
    },
    { components: { examples: { E: { externalValue: 'https://x.test/v1/e.xml' } } } },
    (a) => (a.components.examples.E.externalValue = 'x/e.xml'),
    /"externalValue" lead somewhere else/,
  ],
  [
    'an externalDocs URL that has not moved',
    'inline',
    {
      'a.json': openapi({ paths: { '/a': to('p/a.json') } }, '3.2.0'),
      'p/a.json': { get: { externalDocs: { url: 'g.html' } } },
    },
    { paths: { '/a': { get: { externalDocs: { url: 'p/g.html' } } } } },
    (a) => (a.paths['/a'].get.externalDocs.url = 'g.html'),
    /"url" lead somewhere else/,
  ],
  [
    "a default of null that lost to its target's",
    'inline',
    { 'a.json': { items: { default: null, ...to('b.json') } }, 'b.json': { default: 'red' } },
    { items: { default: null } },
    (a) => (a.items.default = 'red'),
    /"default"/,
  ],
  [
    'an XML element without its name',
    'inline',
    {
      'a.json': openapi({
        paths: { '/a': { get: { responses: { 200: { content: { 'text/xml': { schema: own('Bill') } } } } } } },
        components: { schemas: { Bill: STRING } },
      }),
    },
    {
      paths: {
        '/a': { get: { responses: { 200: { content: { 'text/xml': { schema: { xml: { name: 'Bill' } } } } } } } },
      },
    },
    (a) => delete body(a, '/a', 'text/xml').schema.xml,
    /XML element "Bill"/,
  ],
  [
    'a name beside a $ref in OpenAPI 3.2',
    'bundle',
    {
      'a.json': openapi(
        {
          paths: { '/a': servingXml(to('b.json#/components/schemas/Bill')) },
          components: { schemas: { Bill: STRING } },
        },
        '3.2.0',
      ),
      'b.json': openapi({ components: { schemas: { Bill: NUMBER } } }, '3.2.0'),
    },
    { components: { schemas: { b_Bill: { xml: { name: 'Bill' } } } } },
    (a) => {
      body(a, '/a', 'text/xml').schema.xml = a.components.schemas.b_Bill.xml;
      delete a.components.schemas.b_Bill.xml;
    },
    /XML element "Bill"/,
  ],
  ...['responses', 'schemas'].map((section) => [
    `a description beside a $ref in the ${section} of OpenAPI 3.0`,
    'bundle',
    {
      'a.json': openapi({ components: { [section]: { A: to(`b.json#/components/${section}/A`), B: {} } } }),
      'b.json': openapi(
        { components: { [section]: { A: to(`a.json#/components/${section}/B`, { description: 'Gone' }) } } },
        '3.1.0',
      ),
    },
    { components: { [section]: { A: { description: 'Gone' } } } },
    (a) => (a.components[section].A = to(`#/components/${section}/B`, { description: 'Gone' })),
    /has "description" beside a \$ref/,
  ]),
  [
    'an external reference that points elsewhere',
    'bundle',
    { '.schema-ref.yaml': 'external: [https://far.test/]', 'a.json': { items: to('https://far.test/a') } },
    { items: to('https://far.test/a') },
    (a) => (a.items.$ref += 'b'),
    /no longer refers/,
  ],
];

function emitted(files, mode, damage) {
  const opened = openProject({ cwd: project(files).root });
  const resolver = opened.createArtifactResolver();
  const entry = resolveEntry(opened, resolver, { path: 'a.json', fragment: '' });
  const { value } = emitAndVerify(opened, resolver, entry, {}, (context) => {
    const result =
      mode === 'inline'
        ? inline(entry, toInlineSettings({}, entry), context)
        : bundle(entry, toBundleSettings({ prune: mode === 'prune' }, entry, new Map()), context);
    const plain = toPlain(result.value, 'strict');
    damage(plain);
    return { ...result, value: fromPlain(plain, 99) };
  });
  return toPlain(value, 'strict');
}

test.each(CASES)('%s', (_, mode, files, right, damage, fault) => {
  expect(emitted(files, mode, () => {})).toMatchObject(right);
  expect(() => emitted(files, mode, damage)).toThrow(
    expect.objectContaining({ code: 'cannot-preserve', message: expect.stringMatching(fault) }),
  );
});

test('a name that is lost where no mapping can say it is refused, in every entry point, and nothing is written', async () => {
  const folder = project({
    '.schema-ref.yaml': 'outputs: [{ entry: a.json, to: out.json }]',
    'a.json': { swagger: '2.0', definitions: { Cat: STRING, Owner: { items: to('m.json#/Pet') } } },
    'm.json': { Pet: { discriminator: 'kind' }, Cat: { allOf: [to('#/Pet')] } },
  })
    .init()
    .stage();
  for (const line of ['bundle a.json -o out.json', 'build', 'pre-commit'])
    expect(await folder.run(line), line).toMatchObject({
      exit: 1,
      err: expect.stringContaining('would not mean what its sources mean'),
    });
  expect(folder.has('out.json')).toBe(false);
});

test('it raises no false alarm on generated schemas in mixed dialects', () => {
  const random = seeded(17);
  let made = 0;
  for (let round = 0; round < rounds(80); round++) {
    const documents = randomSchemas(random);
    for (const [make, options] of [
      [bundleValue, {}],
      [bundleValue, { withoutId: true, prune: true }],
      [inlineValue, { recursion: 'keep' }],
      [inlineValue, { maxDepth: 1, siblings: 'merge', drop: ['title'] }],
    ]) {
      try {
        make(documents['api.json'] ? 'api.json' : 'a.json', { documents, readFiles: false, config: false, ...options });
        made++;
      } catch (error) {
        expect(error.message, JSON.stringify([options, documents])).toMatch(
          /loop|cannot express|affects "unevaluatedItems"|the limit is|should lead to/,
        );
      }
    }
  }
  expect(made).toBeGreaterThan(rounds(80) * 2);
});
