// `only` and `hide` publish part of an API, and leave nothing of the rest.
import { describe, expect, test } from 'vitest';
import { bundle, inline } from '../../src/index.js';
import { project } from '../support/project.js';
import { answering, D2020, D7, INFO, openapi, STRING, to, TREE } from '../support/schemas.js';

const HIDDEN = { 'x-internal': true };
const SECRET = { ...STRING, ...HIDDEN };
const own = (name, siblings) => to(`#/components/schemas/${name}`, siblings);
const object = (properties, more) => ({ type: 'object', properties, ...more });
const hide = (input, options) => bundle(input, { hide: ['x-internal'], ...options });
const withSchema = (schema, schemas = {}, media = {}) =>
  openapi({ paths: { '/a': answering({ schema, ...media }) }, components: { schemas } });
const mediaOf = (api) => api.paths['/a'].get.responses[200].content['application/json'];
const operation = (more) => answering({}, more).get;

describe('only', () => {
  const API = openapi({
    tags: [{ name: 'orders' }, { name: 'stock' }, { name: 'Introduction' }],
    'x-tagGroups': [
      { name: 'Shop', tags: ['orders', 'stock'] },
      { name: 'Help', tags: ['Introduction'] },
    ],
    paths: {
      '/orders': {
        'x-audience': ['partner', 'staff'],
        get: operation({ operationId: 'list', tags: ['orders'] }),
        put: operation({ operationId: 'edit', 'x-audience': 'staff' }),
      },
      '/stock': { get: operation({ operationId: 'count', tags: ['stock'], 'x-beta': true }) },
      '/planned': { summary: 'Soon' },
    },
  });
  const listIds = (api) => JSON.stringify(api).match(/(?<="operationId":")\w+/g);

  test.each([
    [['tag=orders'], ['list']],
    [
      ['operation=edit', 'x-beta'],
      ['edit', 'count'],
    ],
    [['x-audience=partner'], ['list']],
    [['x-audience=staff'], ['list', 'edit']],
  ])('%j keeps %j', (only, ids) => {
    expect([listIds(bundle(API, { only })), listIds(inline(API, { only }))]).toEqual([ids, ids]);
  });

  test('leaves no other tag, tag group or path, and hide outranks it', () => {
    const { paths, ...rest } = bundle(API, { only: ['tag=orders', 'tag=stock'], hide: ['x-beta'] });
    expect([Object.keys(paths), rest.tags, rest['x-tagGroups']]).toEqual([
      ['/orders'],
      [{ name: 'orders' }],
      [{ name: 'Shop', tags: ['orders'] }],
    ]);
  });

  test('hide alone keeps a tag and a path that never had an operation', () => {
    const { paths, tags } = bundle(API, { hide: ['tag=stock'] });
    expect([Object.keys(paths), tags]).toEqual([
      ['/orders', '/planned'],
      [{ name: 'orders' }, { name: 'Introduction' }],
    ]);
  });

  test('a selector that keeps nothing is an error, and one that hides nothing a warning', async () => {
    const folder = project({ 'api.json': API });
    expect(await folder.run('bundle api.json --only tag=ordrs')).toMatchObject({
      exit: 2,
      err: expect.stringContaining('"tag=orders"'),
    });
    expect(await folder.run('bundle api.json --hide x-bta')).toMatchObject({
      exit: 0,
      err: expect.stringMatching(/unused-selector[^]*"x-beta"/),
    });
    expect((await folder.run('bundle api.json --hide internal')).err).toContain('is not a selector');
  });

  test('what a kept operation takes from a removed one becomes a component', () => {
    const parameters = [
      { name: 'other', in: 'query', schema: STRING },
      { name: 'page', in: 'query', schema: STRING },
    ];
    const paths = {
      '/a': { get: operation({ tags: ['a'], parameters: [to('#/paths/~1b/get/parameters/1')] }) },
      '/b': { get: operation({ parameters }) },
    };
    const api = bundle(openapi({ paths }), { only: ['tag=a'] });
    expect([Object.keys(api.paths), Object.values(api.components.parameters)]).toEqual([['/a'], [parameters[1]]]);
  });

  test('a link to a removed operation goes, and callbacks stay with their operation', () => {
    const links = {
      byId: { operationId: 'b' },
      byPointer: { operationRef: '#/paths/~1b/get' },
      shared: to('#/components/links/B'),
      again: { operationId: 'a' },
    };
    const callbacks = { done: { '{$url}': { post: operation() } } };
    const get = { operationId: 'a', callbacks, responses: { 200: { description: 'OK', links } } };
    const api = openapi({
      paths: { '/a': { get }, '/b': { get: operation({ operationId: 'b' }) } },
      components: { links: { B: { operationId: 'b' } } },
    });
    expect(bundle(api, { only: ['operation=a'] })).toEqual(
      openapi({
        paths: { '/a': { get: { ...get, responses: { 200: { description: 'OK', links: { again: links.again } } } } } },
      }),
    );
  });
});

describe('a hidden property', () => {
  test('leaves required, dependencies, encoding and every example', () => {
    const value = { total: '9', margin: '4' };
    const Order = object(
      { total: STRING, margin: SECRET },
      {
        required: ['margin'],
        dependentRequired: { total: ['margin'], margin: ['total'] },
        examples: [value],
        default: value,
      },
    );
    const media = {
      example: { orders: [value] },
      examples: { one: to('#/components/examples/One'), text: { value: '<margin>4</margin>' } },
    };
    const api = withSchema(object({ orders: { items: own('Order') } }), { Order }, media);
    api.components.examples = { One: { value: { orders: [value] } } };
    api.paths['/a'].post = {
      requestBody: {
        content: { 'multipart/form-data': { schema: own('Order'), encoding: { margin: {}, total: {} } } },
      },
    };
    const subset = hide({ ...api, openapi: '3.1.0' });
    expect(JSON.stringify(subset)).not.toContain('margin');
    expect(subset.components).toEqual({
      schemas: { Order: object({ total: STRING }, { examples: [{ total: '9' }], default: { total: '9' } }) },
      examples: { One: { value: { orders: [{ total: '9' }] } } },
    });
  });

  test('leaves a schema that extends its own, and no unrelated one', () => {
    const schemas = {
      Base: object({ margin: SECRET, id: STRING }),
      Page: object({ margin: STRING }, { required: ['margin'] }),
    };
    const schema = {
      allOf: [own('Base'), object({ page: own('Page'), margin: { minLength: 1 } }, { required: ['id', 'margin'] })],
    };
    const api = hide(withSchema(schema, schemas));
    expect([mediaOf(api).schema.allOf[1], api.components.schemas.Page]).toEqual([
      object({ page: own('Page') }, { required: ['id'] }),
      schemas.Page,
    ]);
  });

  test.each([
    ['beside its $ref', own('Open', HIDDEN)],
    ['on its target', own('Closed')],
    ['on the target of a lone allOf', { description: 'Cost', allOf: [own('Closed')] }],
    ['on the target that it makes optional', { anyOf: [own('Closed'), { type: 'null' }] }],
    ['on the schema that its target is in', own('Closed/properties/inner')],
  ])('can be flagged %s', (_, margin) => {
    const api = withSchema(object({ id: STRING, margin }), { Open: STRING, Closed: object({ inner: STRING }, HIDDEN) });
    for (const make of [bundle, inline])
      expect(make(api, { hide: ['x-internal'] })).toEqual(
        openapi({ paths: { '/a': answering({ schema: object({ id: STRING }) }) } }),
      );
  });

  test('is not one that is only named like the flag, nor a member of an example', () => {
    const schema = object(
      { 'x-internal': { const: true }, tags: STRING, open: { ...STRING, 'x-internal': false } },
      { example: HIDDEN },
    );
    expect(mediaOf(hide(withSchema(schema))).schema).toEqual(schema);
  });

  test('gets a warning if a request must have it, as a parameter does', () => {
    const schema = object({ id: STRING, margin: SECRET }, { required: ['margin'] });
    const parameters = [{ name: 'trace', in: 'query', required: true, ...HIDDEN }];
    const warnings = [];
    const api = withSchema(object({ cost: SECRET }, { required: ['cost'] }), { Order: schema });
    api.paths['/a'].post = { parameters, requestBody: { content: { 'application/json': { schema: own('Order') } } } };
    hide(api, { onWarning: ({ message }) => warnings.push(/"(\w+)" is hidden/.exec(message)[1]) });
    expect(warnings.sort()).toEqual(['margin', 'trace']);
  });
});

test('a hidden alternative or subtype loses its mapping and its examples', () => {
  const discriminator = { propertyName: 'by', mapping: { cash: 'Cash', voucher: own('Voucher').$ref } };
  const schemas = { Cash: object({ by: STRING }), Voucher: object({ by: STRING, code: STRING }) };
  const examples = { a: { value: { by: 'cash' } }, b: { value: { by: 'voucher' } }, c: { value: { code: '1' } } };
  const api = hide(withSchema({ oneOf: [own('Cash'), own('Voucher', HIDDEN)], discriminator }, schemas, { examples }));
  expect([mediaOf(api), api.components.schemas]).toEqual([
    {
      schema: { oneOf: [own('Cash')], discriminator: { propertyName: 'by', mapping: { cash: 'Cash' } } },
      examples: { a: examples.a },
    },
    { Cash: schemas.Cash },
  ]);
  const family = {
    Pet: { discriminator: { propertyName: 'kind' } },
    Cat: { allOf: [own('Pet')] },
    Spy: { allOf: [own('Pet')], ...HIDDEN },
  };
  expect(Object.keys(hide(withSchema(own('Pet'), family)).components.schemas)).toEqual(['Pet', 'Cat']);
});

describe('an example', () => {
  const SCHEMA = object({ id: STRING, secret: { ...SECRET, xml: { name: 'Code' } } });
  const value = { id: 'a', secret: 'b' };

  test('goes if only its values show that it is of a hidden alternative', () => {
    const oneOf = [object({ by: { enum: ['card'] } }), object({ by: { enum: ['staff'] } }, HIDDEN)];
    const examples = { card: { value: { by: 'card' } }, staff: { value: { by: 'staff' } } };
    expect(mediaOf(hide(withSchema({ oneOf }, {}, { examples }))).examples).toEqual({ card: examples.card });
    expect(hide({ oneOf: [{ const: 1 }, { const: 2, ...HIDDEN }], default: 2, examples: [1, 2] })).toEqual({
      oneOf: [{ const: 1 }],
      examples: [1],
    });
  });

  test('keeps a property that only another alternative hides', () => {
    const oneOf = [object({ kind: { const: 'cat' }, name: STRING }), object({ kind: { const: 'dog' }, name: SECRET })];
    const examples = [
      { kind: 'cat', name: 'Tom' },
      { kind: 'dog', name: 'Rex' },
    ];
    expect(hide({ oneOf, examples }).examples).toEqual([examples[0], { kind: 'dog' }]);
  });

  test('in a string goes if it has a hidden name as a word', () => {
    const examples = ['{"secret":1}', '<Code>1</Code>', 'secretary'];
    expect(hide({ type: 'string', contentSchema: SCHEMA, examples }).examples).toEqual(['secretary']);
  });

  test('is cleaned in a sequence and in a trait', () => {
    const stream = openapi(
      { paths: { '/a': answering({ itemSchema: SCHEMA, examples: { a: { dataValue: [value] } } }) } },
      '3.2.0',
    );
    const message = {
      payload: SCHEMA,
      examples: [{ headers: value }],
      traits: [{ headers: SCHEMA, examples: [{ payload: value }] }],
    };
    for (const api of [stream, { asyncapi: '2.6.0', info: INFO, channels: { a: { publish: { message } } } }])
      expect(JSON.stringify(hide(api))).toSatisfy((text) => !text.includes('secret') && text.includes('{"id":"a"}'));
  });
});

test('a name leaves the dependencies of draft-07, and a nested encoding', () => {
  const schema = { $schema: D7, properties: { a: {}, secret: SECRET }, dependencies: { a: ['secret'] } };
  expect(hide(schema)).toEqual({ $schema: D7, properties: { a: {} } });
  const media = {
    schema: object({ form: object({ secret: SECRET }) }),
    encoding: { form: { encoding: { secret: {} } } },
  };
  expect(JSON.stringify(hide(openapi({ paths: { '/a': answering(media) } }, '3.2.0')))).not.toContain('secret');
});

describe('what stays and cannot do without a hidden part is refused', () => {
  const schemes = {
    securitySchemes: { staff: { type: 'http', scheme: 'basic', ...HIDDEN }, key: { type: 'http', scheme: 'bearer' } },
  };
  const withOperation = (more) => openapi({ paths: { '/a/{id}': { get: operation(more) } }, components: schemes });

  test.each([
    ['items', withSchema({ type: 'array', items: own('Cost') }, { Cost: SECRET })],
    ['a whole body', withSchema(SECRET)],
    ['a path parameter', withOperation({ parameters: [{ name: 'id', in: 'path', required: true, ...HIDDEN }] })],
    ['every response', openapi({ paths: { '/a': { get: { responses: { 200: { description: 'OK', ...HIDDEN } } } } } })],
    ['the only way to sign in', withOperation({ security: [{ staff: [] }] })],
    ["an operation's own servers", withOperation({ servers: [{ url: '/staff', ...HIDDEN }] })],
    [
      "what overrides a path item's parameter",
      openapi({
        paths: {
          '/a': {
            get: { parameters: [{ name: 'q', in: 'query', ...HIDDEN }] },
            parameters: [{ name: 'q', in: 'query' }],
          },
        },
      }),
    ],
    [
      "a callback's URL",
      withOperation({
        parameters: [{ name: 'url', in: 'query', ...HIDDEN }],
        callbacks: { done: { '{$request.query.url}': { post: {} } } },
      }),
    ],
    [
      'a correlation id',
      {
        asyncapi: '2.6.0',
        info: INFO,
        channels: {
          a: {
            publish: {
              message: { headers: object({ id: SECRET }), correlationId: { location: '$message.header#/id' } },
            },
          },
        },
      },
    ],
    ['every alternative', withSchema({ oneOf: [SECRET] })],
    ['a member of allOf', withSchema({ allOf: [STRING, SECRET] })],
    ['a property in a condition', withSchema(object({ a: SECRET }, { not: { required: ['a'] } }))],
    [
      'what tells alternatives apart',
      withSchema(object({ a: SECRET }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] })),
    ],
    ["a discriminator's property", withSchema(object({ by: SECRET }, { discriminator: { propertyName: 'by' } }))],
    [
      'a property that a shared schema has in public',
      withSchema({ allOf: [own('B'), object({ a: SECRET })] }, { B: object({ a: STRING }) }),
    ],
  ])('%s', (_, api) => {
    expect(() => hide(api)).toThrow(/cannot do without/);
  });

  test('with both places in the source files, unless nothing public uses it', async () => {
    const files = { 'list.json': { items: to('cost.json') }, 'cost.json': SECRET };
    const { exit, err } = await project({ ...files, 'api.json': withSchema(to('list.json')) }).run(
      'inline api.json --hide x-internal',
    );
    expect([exit, err]).toEqual([
      1,
      expect.stringMatching(/cannot-preserve[^]*list\.json stays, but cannot do without cost\.json/),
    ]);
    const folder = project({ ...files, 'api.json': withSchema(object({ costs: to('list.json', HIDDEN) })) });
    expect(mediaOf(await folder.output('bundle api.json --hide x-internal')).schema).toEqual({ type: 'object' });
  });

  test('but one of several ways to sign in just goes', () => {
    const api = hide(withOperation({ security: [{ staff: [] }, { key: [] }] }));
    expect([api.paths['/a/{id}'].get.security, Object.keys(api.components.securitySchemes)]).toEqual([
      [{ key: [] }],
      ['key'],
    ]);
  });
});

describe('AsyncAPI', () => {
  const message = (name, more) => ({ name, payload: own(name), ...more });
  const schemas = { Sold: STRING, Audit: STRING };

  test('2 loses operations, messages and the channels that are left empty', () => {
    const channels = {
      sales: {
        subscribe: { tags: [{ name: 'shop' }], message: { oneOf: [message('Sold'), message('Audit', HIDDEN)] } },
      },
      log: { publish: { tags: [{ name: 'staff' }], message: message('Audit') } },
    };
    const api = {
      asyncapi: '2.6.0',
      info: INFO,
      tags: [{ name: 'shop' }, { name: 'staff' }],
      channels,
      components: { schemas },
    };
    expect(hide(api, { only: ['tag=shop'] })).toEqual({
      ...api,
      tags: [{ name: 'shop' }],
      channels: { sales: { subscribe: { tags: [{ name: 'shop' }], message: { oneOf: [message('Sold')] } } } },
      components: { schemas: { Sold: STRING } },
    });
  });

  test.each(['#/channels/a/messages/sold', 'channel.json#/messages/sold', '#/components/messages/Sold'])(
    '3 keeps the message that an operation names as %s',
    async (text) => {
      const send = (target) => ({ action: 'send', channel: to('#/channels/a'), messages: [to(target)] });
      const shared = (name) => to(`api.json#/components/messages/${name}`);
      const folder = project({
        'api.json': {
          asyncapi: '3.0.0',
          info: INFO,
          channels: { a: to('channel.json') },
          operations: { tell: send(text), check: { ...send('#/components/messages/Audit'), ...HIDDEN } },
          components: { messages: { Sold: { payload: STRING }, Audit: { payload: STRING } } },
        },
        'channel.json': { messages: { sold: shared('Sold'), audit: shared('Audit') } },
      });
      for (const flags of ['--hide x-internal', '--only operation=tell']) {
        const { channels, components } = await folder.output(`bundle api.json ${flags}`);
        expect([channels, components]).toEqual([
          { a: { messages: { sold: to('#/components/messages/Sold') } } },
          { messages: { Sold: { payload: STRING } } },
        ]);
      }
    },
  );

  test('3 loses the channels and the messages that only removed operations use', () => {
    const send = (channel, name) => ({
      action: 'send',
      channel: to(`#/channels/${channel}`),
      messages: [to(`#/channels/${channel}/messages/${name}`)],
    });
    const api = {
      asyncapi: '3.0.0',
      info: INFO,
      channels: {
        sales: { messages: { sold: message('Sold'), audit: message('Audit') } },
        log: { ...HIDDEN, messages: { audit: message('Audit') } },
      },
      operations: {
        tell: send('sales', 'sold'),
        check: { ...send('sales', 'audit'), ...HIDDEN },
        write: send('log', 'audit'),
      },
      components: { schemas },
    };
    const expected = {
      ...api,
      channels: { sales: { messages: { sold: message('Sold') } } },
      operations: { tell: send('sales', 'sold') },
      components: { schemas: { Sold: STRING } },
    };
    expect([hide(api), bundle(api, { only: ['operation=tell'] })]).toEqual([expected, expected]);
  });
});

test('a JSON Schema keeps its own unused definitions, and loses those that only a hidden part used', async () => {
  const folder = project({
    'a.json': {
      $schema: D2020,
      $id: 'https://x.test/a',
      ...object({ id: STRING, pay: to('#/$defs/Pay', HIDDEN), tree: to('tree', HIDDEN) }),
      $defs: { Pay: STRING, Idle: STRING, Closed: SECRET },
    },
    'tree.json': { $id: 'https://x.test/tree', ...TREE },
  });
  const expected = { $schema: D2020, $id: 'https://x.test/a', ...object({ id: STRING }) };
  expect(await folder.output('bundle a.json --hide x-internal')).toEqual({ ...expected, $defs: { Idle: STRING } });
  expect(await folder.output('inline a.json --hide x-internal')).toEqual(expected);
  expect((await folder.output('inline a.json --hide x-internal --for openai-strict')).required).toEqual(['id']);
  expect((await folder.run('bundle a.json --only tag=a')).err).toContain('Use "hide" for a schema');
});

describe('an output with a subset', () => {
  const FILES = {
    'api.json': openapi({
      paths: { '/audit': to('audit.json'), '/a': answering({ schema: { anyOf: [SECRET, to('book.json')] } }) },
    }),
    'audit.json': answering({ schema: STRING }, HIDDEN),
    'book.json': STRING,
  };
  const configure = (mode) => ({
    '.schema-ref.yaml': {
      outputs: [{ entry: 'api.json', to: 'out.json', origins: 'origins.json', hide: ['x-internal'], mode }],
    },
  });

  test.each([
    ['bundle', '/components/schemas/book'],
    ['inline', '/paths/~1a/get/responses/200/content/application~1json/schema/anyOf/0'],
  ])('has origins under %s, and none of what was removed', async (mode, pointer) => {
    const folder = project({ ...FILES, ...configure(mode) });
    await folder.run('build');
    expect(folder.json('origins.json').origins).toEqual({
      '': { file: 'api.json', pointer: '', line: 1 },
      [pointer]: { file: 'book.json', pointer: '', line: 1 },
    });
  });

  test('is rebuilt by the hook, and counts as affected only if it changes', async () => {
    const folder = project({ ...FILES, ...configure('bundle') });
    await folder.run('build');
    const listOutputs = async () =>
      (await folder.output('affected --staged --format json')).affected.filter(({ kind }) => kind === 'output');
    folder.commit().stage({ 'audit.json': answering({ schema: { type: 'number' } }, HIDDEN) });
    expect(await listOutputs()).toEqual([]);
    folder.stage({ 'audit.json': answering({ schema: STRING }) });
    expect(await listOutputs()).toMatchObject([{ name: 'out.json', annotationsOnly: false }]);
    expect((await folder.run('pre-commit')).exit).toBe(0);
    expect(Object.keys(JSON.parse(folder.git('show', ':out.json')).paths)).toEqual(['/audit', '/a']);
  });
});
