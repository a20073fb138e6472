// OpenAPI and AsyncAPI artifacts.
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D2020, D7, INFO, NUMBER, openapi, refsIn, STRING, to } from '../support/schemas.js';

const component = (path) => to(`#/components/${path}`);
const schemaOf = (pathItem) => pathItem.get.responses[200].content['application/json'].schema;

/** The artifact, after making sure that it stands alone. */
async function made(files, command = 'bundle') {
  const artifact = await project(files).output(`${command} api.json`);
  expect(await project({ 'api.json': artifact }).codes('--allow-recursion')).toEqual([]);
  return artifact;
}

describe('OpenAPI bundles', () => {
  test('each target goes to the section of its position', async () => {
    const operation = {
      requestBody: to('p.json#/body'),
      callbacks: { c: to('p.json#/hook') },
      responses: { default: to('p.json#/reply') },
    };
    const parts = {
      body: { content: { 'a/b': { examples: { e: to('#/sample') } } } },
      hook: { '{$url}': {} },
      reply: { description: 'd', headers: { h: to('#/limit') }, links: { l: to('#/next') } },
      sample: { value: 1 },
      limit: { schema: to('#/count') },
      next: { operationId: 'a' },
      count: NUMBER,
    };
    const bundle = await made({
      'api.json': openapi({ paths: { '/a': to('item.json') } }),
      'item.json': { get: to('op.json') },
      'op.json': operation,
      'p.json': parts,
    });
    expect(bundle.paths['/a'].get.requestBody).toEqual(component('requestBodies/body'));
    expect(Object.entries(bundle.components).map(([section, entries]) => `${section}/${Object.keys(entries)}`)).toEqual(
      [
        'callbacks/hook',
        'examples/sample',
        'headers/limit',
        'links/next',
        'requestBodies/body',
        'responses/reply',
        'schemas/count',
      ],
    );
  });

  test('2.0 has its own sections', async () => {
    const api = {
      swagger: '2.0',
      info: INFO,
      paths: { '/a': { parameters: [to('p.json')], get: { responses: { 200: to('r.json') } } } },
    };
    expect(
      await made({ 'api.json': api, 'p.json': { name: 'p' }, 'r.json': { schema: to('s.json') }, 's.json': STRING }),
    ).toMatchObject({
      parameters: { p: { name: 'p' } },
      responses: { r: { schema: to('#/definitions/s') } },
      definitions: { s: STRING },
    });
  });

  test('path items have a section from 3.1, and media types from 3.2', async () => {
    const files = (version) => ({
      'api.json': openapi({ paths: { '/a': to('a.json') } }, version),
      'a.json': answering(to('m.json')),
      'm.json': { schema: STRING },
    });
    expect((await made(files('3.1.0'))).components).toEqual({ pathItems: { a: answering({ schema: STRING }) } });
    expect((await made(files('3.2.0'))).components.mediaTypes).toEqual({ m: { schema: STRING } });
  });

  test('names do not depend on the order of the walk', async () => {
    const names = async (order) => {
      const api = openapi({ paths: { '/a': answering({ schema: { anyOf: order.map((path) => to(path)) } }) } });
      return (await made({ 'api.json': api, 'x/A b.json': STRING, 'y/A b.json': NUMBER })).components;
    };
    expect(await names(['x/A b.json', 'y/A b.json'])).toEqual({ schemas: { x_A_b: STRING, y_A_b: NUMBER } });
    expect(await names(['y/A b.json', 'x/A b.json'])).toEqual({ schemas: { x_A_b: STRING, y_A_b: NUMBER } });
  });

  test('names in an index file count, and pointers through it are not emitted', async () => {
    const api = openapi({
      paths: { '/a': answering({ schema: { anyOf: [component('schemas/Book/properties/isbn'), to('s/book.json')] } }) },
      components: { schemas: to('s/index.json') },
    });
    const bundle = await made({
      'api.json': api,
      's/index.json': { Book: to('book.json') },
      's/book.json': { properties: { isbn: STRING } },
    });
    expect(bundle.components.schemas).toEqual({ Book: { properties: { isbn: STRING } } });
    expect(refsIn(schemaOf(bundle.paths['/a']))).toEqual([
      '#/components/schemas/Book/properties/isbn',
      '#/components/schemas/Book',
    ]);
  });

  test('operationRef follows its operation', async () => {
    const linking = { responses: { 200: { description: 'd', links: { l: { operationRef: 'b.json#/get' } } } } };
    const bundle = await made({
      'api.json': openapi({ paths: { '/a': { get: linking }, '/b/{id}': to('b.json') } }),
      'b.json': { get: { operationId: 'b' } },
    });
    expect(bundle.paths['/a'].get.responses[200].links.l.operationRef).toBe('#/paths/~1b~1%7Bid%7D/get');
  });

  test('a relative externalValue starts from where the artifact is', async () => {
    const folder = project({
      'api.json': openapi({ components: { examples: { e: to('parts/e.json') } } }),
      'parts/e.json': { externalValue: 'data/a%20b.csv' },
    });
    expect((await folder.output('bundle api.json')).components.examples.e.externalValue).toBe('parts/data/a%20b.csv');
    await folder.run('bundle api.json -o dist/api.json');
    expect(folder.json('dist/api.json').components.examples.e.externalValue).toBe('../parts/data/a%20b.csv');
  });

  test('examples are included only with followExamples', async () => {
    const files = {
      'api.json': openapi({ paths: { '/a': answering({ example: to('e.json') }) } }),
      'e.json': { $id: 7, more: to('f.json') },
      'f.json': [1],
    };
    expect((await project(files).output('bundle api.json')).paths['/a']).toEqual(answering({ example: to('e.json') }));
    expect((await made({ ...files, '.schema-ref.yaml': 'followExamples: true\n' })).paths['/a']).toEqual(
      answering({ example: { $id: 7, more: [1] } }),
    );
  });

  test('a JSON Schema file is translated into a 3.0 schema', async () => {
    const schema = {
      $schema: D2020,
      $id: 'urn:x:s',
      type: ['string', 'null'],
      not: { const: 'x' },
      items: to('#/$defs/n'),
      $defs: { n: { exclusiveMinimum: 0 } },
    };
    expect(
      (await made({ 'api.json': openapi({ components: { schemas: { S: to('s.json') } } }), 's.json': schema }))
        .components.schemas,
    ).toEqual({
      S: { type: 'string', nullable: true, not: { enum: ['x'] }, items: component('schemas/n') },
      n: { minimum: 0, exclusiveMinimum: true },
    });
  });
});

describe('what is used by name', () => {
  const api = openapi({
    security: [{ key: [] }],
    paths: { '/a': answering({ schema: { allOf: [component('schemas/Loan'), component('schemas/Item')] } }) },
    components: {
      securitySchemes: { key: { type: 'apiKey' } },
      schemas: {
        Loan: {
          oneOf: [component('schemas/Short')],
          discriminator: { propertyName: 'kind', mapping: { long: 'Long' } },
        },
        Short: STRING,
        Long: to('long.json'),
        Item: { discriminator: { propertyName: 'kind' } },
        Book: { allOf: [component('schemas/Item'), STRING] },
        Spare: STRING,
      },
    },
  });
  const files = { 'api.json': api, 'long.json': NUMBER };

  test('survives pruning', async () => {
    const { components } = await made(files, 'bundle --prune');
    expect([Object.keys(components.schemas), Object.keys(components.securitySchemes)]).toEqual([
      ['Loan', 'Short', 'Long', 'Item', 'Book'],
      ['key'],
    ]);
  });

  test('survives inlining, with implied mappings spelt out', async () => {
    const artifact = await made(files, 'inline');
    expect(refsIn(artifact)).toEqual([]);
    expect(Object.keys(artifact.components.schemas)).toEqual(['Book', 'Long', 'Short']);
    expect(artifact.components.securitySchemes).toEqual(api.components.securitySchemes);
    expect(schemaOf(artifact.paths['/a']).allOf[0].discriminator.mapping).toEqual({
      long: 'Long',
      Short: '#/components/schemas/Short',
    });
  });
});

test("a Reference Object's description wins, and its summary where the target can have one", async () => {
  const api = openapi(
    { paths: { '/a': { parameters: [to('p.json', { summary: 's', description: 'mine', required: true })] } } },
    '3.1.0',
  );
  const artifact = await project({ 'api.json': api, 'p.json': { name: 'p', description: 'theirs' } }).output(
    'inline api.json',
  );
  expect(artifact.paths['/a'].parameters).toEqual([{ name: 'p', description: 'mine' }]);
});

describe('AsyncAPI', () => {
  test('2: messages are stored, and payloads of other formats are included as they are', async () => {
    const avro = { type: 'record', name: 'Loan', definitions: 'kept', fields: [] };
    const bundle = await made({
      'api.json': { asyncapi: '2.6.0', info: INFO, channels: { loans: to('channel.json') } },
      'channel.json': {
        publish: { message: { oneOf: [to('m.json#/plain'), to('m.json#/avro'), to('m.json#/proto')] } },
      },
      'm.json': {
        plain: { payload: to('s.json') },
        avro: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', payload: to('loan.avsc') },
        proto: { schemaFormat: 'application/vnd.google.protobuf;version=3', payload: to('loan.proto') },
      },
      's.json': STRING,
      'loan.avsc': JSON.stringify(avro),
      'loan.proto': 'message Loan {}\n',
    });
    expect(bundle.channels.loans.publish.message.oneOf[0]).toEqual(component('messages/plain'));
    expect(bundle.components.messages).toMatchObject({
      plain: { payload: component('schemas/s') },
      avro: { payload: avro },
      proto: { payload: 'message Loan {}\n' },
    });
  });

  test.each(['bundle', 'inline'])('3: after %s, operations in other files point at root channels', async (command) => {
    const artifact = await made(
      {
        'api.json': {
          asyncapi: '3.0.0',
          info: INFO,
          servers: { main: to('server.json') },
          channels: { loans: to('channel.json') },
          operations: { lend: to('op.json') },
        },
        'server.json': { host: 'h' },
        'channel.json': { servers: [to('server.json')], messages: { lent: to('m.json') } },
        'op.json': {
          action: 'send',
          channel: to('channel.json'),
          messages: [to('api.json#/channels/loans/messages/lent')],
        },
        'm.json': { payload: STRING },
      },
      command,
    );
    expect(artifact.operations.lend).toEqual({
      action: 'send',
      channel: to('#/channels/loans'),
      messages: [to('#/channels/loans/messages/lent')],
    });
    expect(artifact.channels.loans.servers).toEqual([to('#/servers/main')]);
  });
});

describe('parts from elsewhere', () => {
  const item = { oneOf: [component('schemas/Book')], discriminator: { propertyName: 'kind' } };

  test('one translated schema leaves the others where they are', async () => {
    const schemas = { Item: item, Book: STRING };
    const api = openapi({ components: { schemas: { ...schemas, Old: { $schema: D7, items: [STRING] } } } }, '3.1.0');
    expect((await made({ 'api.json': api })).components.schemas).toEqual({
      ...schemas,
      Old: { prefixItems: [STRING] },
    });
  });

  test('a renamed alternative keeps its value, and subtypes come along', async () => {
    const library = openapi({
      components: { schemas: { Item: item, Book: STRING, Film: { allOf: [component('schemas/Item')] } } },
    });
    const api = openapi({
      components: { schemas: { Book: NUMBER, Shelf: { items: to('lib.json#/components/schemas/Item') } } },
    });
    const { schemas } = (await made({ 'api.json': api, 'lib.json': library })).components;
    expect(Object.keys(schemas)).toEqual(['Book', 'Shelf', 'Film', 'Item', 'lib_Book']);
    expect(schemas.Item.discriminator.mapping).toEqual({ Book: '#/components/schemas/lib_Book' });
  });

  test('subtypes survive inlining in 2.0, whose discriminator is a string', async () => {
    const definitions = { Item: { discriminator: 'kind' }, Book: { allOf: [to('#/definitions/Item'), STRING] } };
    const api = {
      swagger: '2.0',
      paths: { '/a': { get: { responses: { 200: { schema: to('#/definitions/Item') } } } } },
      definitions,
    };
    expect(Object.keys((await made({ 'api.json': api }, 'inline')).definitions)).toEqual(['Book']);
  });

  test("only the sections of the entry's version are used", async () => {
    const files = {
      'api.json': openapi({ paths: { '/a': to('new.json#/paths/~1a') } }),
      'new.json': openapi({ paths: { '/a': { get: {} } } }, '3.1.0'),
    };
    expect(await made(files)).toEqual(openapi({ paths: { '/a': { get: {} } } }));
  });

  test.each([
    [
      'a parameter of 2.0',
      { parameters: [to('other.json#/parameters/p')] },
      { swagger: '2.0', parameters: { p: { in: 'body' } } },
    ],
    [
      'an operation of another API',
      { get: { responses: { 200: { links: { l: { operationRef: 'other.json#/paths/~1b/get' } } } } } },
      openapi({ paths: { '/b': { get: {} } } }),
    ],
  ])('%s is refused', async (_, pathItem, other) => {
    const folder = project({ 'api.json': openapi({ paths: { '/a': pathItem } }), 'other.json': other });
    expect(await folder.run('bundle api.json')).toMatchObject({
      exit: 1,
      err: expect.stringContaining('cannot-preserve'),
    });
  });

  test('3.0 gets null and foreign annotations in forms that it allows', async () => {
    const files = {
      'api.json': openapi({ components: { schemas: { S: to('s.json') } } }),
      's.json': { $schema: D7, $comment: 'c', anyOf: [STRING, { type: 'null' }] },
    };
    expect((await made(files)).components.schemas.S).toEqual({
      'x-$comment': 'c',
      anyOf: [STRING, { nullable: true, enum: [null] }],
    });
  });

  test('an AsyncAPI payload stays in the format that it is labelled with', async () => {
    const schema = { type: 'number', nullable: true };
    const payload = {
      schemaFormat: 'application/vnd.oai.openapi;version=3.0.0',
      schema: to('o.json#/components/schemas/S'),
    };
    const files = {
      'api.json': { asyncapi: '3.0.0', channels: { c: { messages: { m: { payload } } } } },
      'o.json': openapi({ components: { schemas: { S: schema } } }),
    };
    expect((await made(files)).channels.c.messages.m.payload.schema).toEqual(schema);
  });
});
