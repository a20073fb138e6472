// `mv` keeps what a project means, repairs it, or refuses.
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D4, D7, D2020, INFO, openapi, STRING, to } from '../support/schemas.js';

const CONFIG = '.schema-ref.yaml';
const SCHEMAS = 'api.json#/components/schemas';
const own = (name) => to(`#/components/schemas/${name}`);
const withSchemas = (schemas, rest = {}) => openapi({ ...rest, components: { schemas } });

async function move(folder, line) {
  const result = await folder.run(`mv ${line}`);
  expect(result.exit, result.text).toBe(0);
  expect(await folder.codes()).toEqual([]);
  return result;
}

async function refuse(folder, line, reason) {
  const before = folder.snapshot();
  const { exit, err } = await folder.run(`mv ${line}`);
  expect([exit, folder.snapshot()], err).toEqual([1, before]);
  expect(err).toContain(`cannot-preserve: Cannot move ${line.replace(' ', ' to ')}.`);
  expect(err).toMatch(reason);
}

describe('uses by name', () => {
  const PETS = { Pet: { type: 'object', discriminator: { propertyName: 'kind' } }, Cat: { allOf: [own('Pet')] } };
  const mappingOf = (folder, name) => folder.json('api.json').components.schemas[name].discriminator.mapping;

  test.each([
    [`${SCHEMAS}/Kitten`, '#/components/schemas/Kitten'],
    ['cats.json#/Cat', 'cats.json#/Cat'],
  ])('a subtype that goes to %s gets a mapping', async (place, text) => {
    const folder = project({ 'api.json': withSchemas(PETS), 'cats.json': {} });
    const { err } = await move(folder, `${SCHEMAS}/Cat ${place}`);
    expect([mappingOf(folder, 'Pet'), err]).toEqual([{ Cat: text }, expect.stringContaining('now maps "Cat"')]);
  });

  test('an alternative keeps the value that its file name gave it, and needs nothing if that stays', async () => {
    const Payment = { oneOf: [to('Card.json'), to('Cash.json')], discriminator: { propertyName: 'by' } };
    const folder = project({ 'api.json': withSchemas({ Payment }), 'Card.json': STRING, 'Cash.json': STRING });
    expect((await move(folder, 'Cash.json ways/')).err).toBe('');
    await move(folder, 'Card.json Credit.json');
    expect(mappingOf(folder, 'Payment')).toEqual({ Card: './Credit.json' });
  });

  test('names are kept in a document that cannot be bundled', async () => {
    const folder = project({ 'api.json': withSchemas({ ...PETS, Broken: to('gone.json') }) });
    expect((await folder.run(`mv ${SCHEMAS}/Cat ${SCHEMAS}/Kitten`)).exit).toBe(0);
    expect(mappingOf(folder, 'Pet')).toEqual({ Cat: '#/components/schemas/Kitten' });
  });

  test('a parent can be renamed with no repair', async () => {
    const folder = project({ 'api.json': withSchemas(PETS) });
    expect((await move(folder, `${SCHEMAS}/Pet ${SCHEMAS}/Animal`)).err).toBe('');
  });

  test('a parent that lists its own name as a value gets a mapping', async () => {
    const Pet = { ...PETS.Pet, properties: { kind: { enum: ['Pet', 'Cat'] } } };
    const folder = project({ 'api.json': withSchemas({ ...PETS, Pet }) });
    await move(folder, `${SCHEMAS}/Pet ${SCHEMAS}/Animal`);
    expect(mappingOf(folder, 'Animal')).toEqual({ Pet: '#/components/schemas/Animal' });
  });

  test('a requirement that another document shares cannot follow a rename', async () => {
    const api = openapi({
      paths: { '/a': to('a.json') },
      components: { securitySchemes: { key: { type: 'http', scheme: 'basic' } } },
    });
    const folder = project({
      'api.json': api,
      'other.json': api,
      'a.json': answering({}, { security: [{ key: [] }] }),
    });
    await refuse(
      folder,
      'api.json#/components/securitySchemes/key api.json#/components/securitySchemes/login',
      /other\.json/,
    );
  });

  test('a discriminator of OpenAPI 2.0 has no mapping to repair with', async () => {
    const definitions = { Pet: { discriminator: 'kind' }, Cat: { allOf: [to('#/definitions/Pet')] } };
    const folder = project({ 'api.json': { swagger: '2.0', info: INFO, paths: {}, definitions } });
    await refuse(folder, 'api.json#/definitions/Cat api.json#/definitions/Kitten', /by the name "Cat"/);
  });

  test('requirements follow the name of a security scheme, which cannot leave its document', async () => {
    const folder = project({
      'api.json': openapi({
        security: [{ key: [] }],
        paths: { '/a': to('a.json') },
        components: { securitySchemes: { key: { type: 'http', scheme: 'basic' } } },
      }),
      'a.json': answering({}, { security: [{ key: ['read'] }] }),
      'other.json': {},
    });
    await refuse(folder, 'api.json#/components/securitySchemes/key other.json#/key', /by the name "key"/);
    await move(folder, 'api.json#/components/securitySchemes/key api.json#/components/securitySchemes/login');
    expect([folder.json('api.json').security, folder.json('a.json').get.security]).toEqual([
      [{ login: [] }],
      [{ login: ['read'] }],
    ]);
  });

  test('an XML element keeps its name, unless that would rename another', async () => {
    const content = { 'application/xml': { schema: own('Book') } };
    const paths = { '/a': { get: { responses: { 200: { description: 'OK', content } } } } };
    const folder = project({ 'api.json': withSchemas({ Book: { type: 'object' } }, { paths }) });
    await move(folder, `${SCHEMAS}/Book ${SCHEMAS}/Tome`);
    expect(folder.json('api.json').components.schemas).toEqual({ Tome: { type: 'object', xml: { name: 'Book' } } });
    const Shelf = { properties: { first: own('Book') } };
    folder.write({ 'api.json': withSchemas({ Book: { type: 'object' }, Shelf }, { paths }) });
    await refuse(folder, `${SCHEMAS}/Book ${SCHEMAS}/Tome`, /XML element "Book"/);
  });
});

describe('what a document holds', () => {
  test.each([
    ['api.json#/paths/~1a', 'api.json#/paths/~1b'],
    [`${SCHEMAS}/Book/properties/id`, `${SCHEMAS}/Book/properties/key`],
    [`${SCHEMAS}/Unused`, 'other.json#/Unused'],
  ])('%s can become %s, since that is what was asked', async (from, place) => {
    const schemas = { Book: { properties: { id: STRING } }, Unused: STRING };
    const paths = { '/a': answering({ schema: own('Book') }) };
    await move(project({ 'api.json': withSchemas(schemas, { paths }), 'other.json': {} }), `${from} ${place}`);
  });

  test.each([
    [`${SCHEMAS}/Book/properties/id`, `${SCHEMAS}/Id`, /not a definition/],
    [`${SCHEMAS}/Unused`, `${SCHEMAS}/Book/properties/more`, /not a definition/],
    [`${SCHEMAS}/Unused`, 'api.json#/components/parameters/Unused', /for parameters, not for schemas/],
  ])('%s cannot become %s', async (from, place, reason) => {
    const schemas = { Book: { properties: { id: STRING } }, Unused: STRING };
    await refuse(project({ 'api.json': withSchemas(schemas) }), `${from} ${place}`, reason);
  });

  test('a reference through a linked directory follows its file', async () => {
    const folder = project({ 'a.json': { items: to('link/b.json') }, 'real/b.json': STRING }).link('link', 'real');
    await move(folder, 'real/b.json real/c.json');
  });

  test('a file does not leave the override that allows its recursion, and leaves "include" with a note', async () => {
    const config = { include: ['s'], overrides: [{ files: 's/trees', rules: { 'recursive-ref': 'off' } }] };
    const folder = project({ [CONFIG]: config, 's/trees/a.json': { items: to('#') }, 's/trees/b.json': STRING });
    await refuse(folder, 's/trees/a.json s/a.json', /new error/);
    expect((await move(folder, 's/trees/b.json b.json')).err).toMatch(/"include".*b\.json will no longer be checked/);
  });

  test('an overlay that may name a renamed definition gets a note', async () => {
    const overlay = { overlay: '1.0.0', info: INFO, actions: [{ target: '$.components.schemas.Book', remove: true }] };
    const folder = project({ 'api.json': withSchemas({ Book: STRING }), 'overlay.json': overlay });
    expect((await move(folder, `${SCHEMAS}/Book ${SCHEMAS}/Tome`)).err).toContain('overlay overlay.json');
  });

  test('a definition does not go where a referrer would read it in another draft', async () => {
    const folder = project({
      'a.json': { $schema: D2020, items: to('old.json#/definitions/size') },
      'old.json': { $schema: D4, definitions: { size: { minimum: 0, exclusiveMinimum: true } } },
      'plain.json': {},
    });
    await refuse(folder, 'old.json#/definitions/size plain.json#/size', /read as 2020-12 instead of draft-04/);
  });

  test('a partial file keeps the pointers of the merged document', async () => {
    const folder = project({
      [CONFIG]: 'overrides: [{ files: types, partOf: api.json, at: /components/schemas }]\n',
      'api.json': openapi({ paths: { '/a': answering({ schema: own('Sum') }) } }),
      'types/a.json': { Sum: STRING, Cart: { items: own('Sum') } },
    });
    await move(folder, 'types/a.json#/Sum types/a.json#/Total');
    expect(folder.json('types/a.json').Cart.items).toEqual(own('Total'));
    expect(folder.read('api.json')).toContain('"#/components/schemas/Total"');
  });

  test('a partial file does not drop out of its document', async () => {
    const folder = project({
      [CONFIG]: 'overrides: [{ files: "parts/*", partOf: api.json, at: /paths }]\n',
      'api.json': openapi({}),
      'parts/a.json': { '/a': answering({}) },
      'parts/b.json': { '/b': answering({}) },
    });
    await refuse(folder, 'parts/a.json a.json', /bundle of api\.json/);
    await move(folder, 'parts/a.json parts/c.json');
  });
});

describe('outputs', () => {
  test('an entry follows its definition, and an entry outside "include" follows its target', async () => {
    const config = (entry) =>
      `include: [models]\noutputs: [{ entry: '${entry}', to: out/q.json }, { entry: api.json, to: out/api.json }]\n`;
    const folder = project({
      [CONFIG]: config('models/a.json#/$defs/Query'),
      'api.json': { items: to('models/a.json#/$defs/Query') },
      'models/a.json': { $defs: { Query: STRING } },
      'models/b.json': {},
    });
    const { err } = await move(folder, 'models/a.json#/$defs/Query models/b.json#/$defs/Search');
    expect([folder.read(CONFIG), folder.json('api.json').items, err]).toEqual([
      config('models/b.json#/$defs/Search'),
      to('models/b.json#/$defs/Search'),
      expect.stringContaining('schema-ref build'),
    ]);
  });

  test('a glob keeps its entries', async () => {
    const folder = project({
      [CONFIG]: "outputs: [{ entry: 'tools/*.json', to: 'out/{name}.json' }]\n",
      'tools/find.json': STRING,
      'tools/ship.json': STRING,
      'more/find.json': STRING,
    });
    await refuse(folder, 'tools/find.json search/find.json', /out\/find\.json would no longer be built/);
    await refuse(folder, 'more/find.json out/find.json', /output/);
    expect((await move(folder, 'tools/find.json tools/seek.json')).err).toContain('now called out/seek.json');
  });
});

describe('links and references without a target', () => {
  test('follow from files that have no $ref', async () => {
    const folder = project({
      'app.json': { $schema: './settings.json', port: 80 },
      'example.json': { externalValue: 'settings.json?raw' },
      'settings.json': { $schema: D7 },
    });
    await move(folder, 'settings.json schemas/');
    expect([folder.json('app.json').$schema, folder.json('example.json').externalValue]).toEqual([
      './schemas/settings.json',
      'schemas/settings.json?raw',
    ]);
  });

  test('a url is rewritten only if it is a path', async () => {
    const api = (url) =>
      openapi({ info: { ...INFO, contact: { url: 'www.library.test' } }, externalDocs: { url } }, '3.2.0');
    const folder = project({ 'api.json': api('docs/'), 'docs/index.md': 'Welcome' });
    await move(folder, 'api.json v1/');
    expect(folder.json('v1/api.json')).toEqual(api('../docs/'));
  });

  test('an external path, and one to a file that does not parse, keep naming their files', async () => {
    const folder = project({
      [CONFIG]: 'external: [generated/]\n',
      'a.json': { anyOf: [to('generated/x.json'), to('bad.json#/x')] },
      'bad.json': '{',
    });
    expect((await folder.run('mv a.json sub/')).exit).toBe(0);
    expect((await folder.run('mv bad.json worse.json')).exit).toBe(0);
    expect(folder.json('sub/a.json').anyOf).toEqual([to('../generated/x.json'), to('../worse.json#/x')]);
  });

  test('a move may bring the file that a reference was missing', async () => {
    const folder = project({ 'a.json': { items: to('new.json') }, 'old.json': STRING });
    await move(folder, 'old.json new.json');
    expect(folder.json('a.json').items).toEqual(to('new.json'));
  });
});

describe('git', () => {
  const MODELS = { 'models/a.json': STRING, 'b.json': { items: to('models/a.json') } };

  test('nothing lands where git ignores it', async () => {
    const files = { ...MODELS, '.gitignore': 'lib/**/*.json\n', 'c.json': { $defs: { x: STRING } }, 'lib/c.json': {} };
    const folder = project().commit(files);
    await refuse(folder, 'models lib/models', /Git ignores lib\/models\/a\.json/);
    await refuse(folder, 'c.json#/$defs/x lib/c.json#/x', /Git ignores lib\/c\.json/);
  });

  test('a submodule is left to git', async () => {
    const folder = project({ 'lib/models/a.json': STRING, 'b.json': STRING });
    folder.in('lib/models').commit();
    await refuse(folder.commit(), 'lib other', /lib\/models is a submodule[^]*git mv/);
  });

  test('nothing lands in a submodule that is not checked out', async () => {
    const folder = project().commit(MODELS);
    folder.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},shared`);
    await refuse(folder.write({ 'shared/x': '' }).delete('shared/x'), 'models/a.json shared/a.json', /not checked out/);
  });

  test('a file that is not checked out is neither passed over nor in the way', async () => {
    const folder = project()
      .commit({ ...MODELS, 'models/c.json': STRING })
      .leaveOut('b.json');
    await refuse(folder, 'models/a.json models/z.json', /b\.json would have to change/);
    await move(folder, 'models/c.json models/d.json');
  });

  test('a folder can change its letter case', async () => {
    const folder = project(MODELS);
    await move(folder, 'models Models');
    expect(Object.keys(folder.snapshot()).sort()).toEqual(['Models/a.json', 'b.json']);
  });
});

describe('text', () => {
  test.each([
    [
      'YAML',
      { 'a.yaml': '$defs:\n  # first\n\n  # Deprecated\n  # since 2\n  X: {} # old\n  Y: {}\n', 'b.yaml': 'z: 1\n' },
      ['$defs:\n  # first\n\n  Y: {}\n', 'z: 1\n$defs:\n  # Deprecated\n  # since 2\n  X: {} # old\n'],
    ],
    [
      'JSON',
      { 'a.json': '{ "$defs": {\n  // Deprecated\n  "X": {}, // old\n  "Y": {}\n} }', 'b.json': '{}' },
      ['{ "$defs": {\n  "Y": {}\n} }', '{\n  "$defs": {\n    // old\n    // Deprecated\n    "X": {}\n  }\n}'],
    ],
    [
      'JSON to YAML',
      { 'a.json': '{ "$defs": { "X": { /* tiny */ "multipleOf": 1e-8 }, "Y": {} } }', 'b.yaml': 'z: 1\n' },
      ['{ "$defs": { "Y": {} } }', 'z: 1\n$defs:\n  # tiny\n  X:\n    multipleOf: 1.0e-8\n'],
    ],
  ])('comments go with their definition: %s', async (_, files, texts) => {
    const [from, target] = Object.keys(files);
    const folder = project(files);
    expect((await folder.run(`mv ${from}#/$defs/X ${target}#/$defs/X`)).exit).toBe(0);
    expect([folder.read(from), folder.read(target)]).toEqual(texts);
  });

  test('the header of a file stays, and a tag goes along', async () => {
    const folder = project({ 'a.yaml': '# Copyright\nX:\n  default: !Ref Stage\nY: {}\n', 'b.yaml': 'Z: {}\n' });
    await move(folder, 'a.yaml#/X b.yaml#/X');
    expect(folder.snapshot()).toEqual({
      'a.yaml': '# Copyright\nY: {}\n',
      'b.yaml': 'Z: {}\nX:\n  default: !Ref Stage\n',
    });
  });

  test.each([
    ['a.yaml#/Noted b.json#/Noted', /comment "ISO 4217"/],
    ['a.yaml#/Noted flow.yaml#/Noted', /comment "ISO 4217"/],
    ['a.yaml#/Tagged b.json#/Tagged', /tag !Ref/],
    ['c.json c.yaml', /another format/],
  ])('mv %s would lose something', async (line, reason) => {
    const folder = project({
      'a.yaml': 'Noted:\n  # ISO 4217\n  type: string\nTagged:\n  default: !Ref Stage\n',
      'b.json': {},
      'c.json': '{\n  /* a pair */\n  "minimum": 2\n}\n',
      'flow.yaml': '{ z: 1 }\n',
    });
    await refuse(folder, line, reason);
  });

  test.each(['NO', 'on', '1_000', '2024-01-01', '1:30'])('the name %s is quoted for YAML 1.1', async (name) => {
    const folder = project({ 'a.yaml': '$defs:\n  Old: {}\n' });
    await move(folder, `a.yaml#/$defs/Old a.yaml#/$defs/${name}`);
    expect(folder.read('a.yaml')).toBe(`$defs:\n  '${name}': {}\n`);
  });

  test.each(['{id}', '%7Bid%7D'])('%s in a file name stays as it was written', async (written) => {
    const folder = project({ 'a.json': { items: to(`paths/${written}.json`) }, 'paths/{id}.json': STRING });
    await move(folder, 'paths routes');
    expect(folder.json('a.json').items).toEqual(to(`routes/${written}.json`));
  });
});
