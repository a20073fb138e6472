// What an API uses by name selects the same thing in its artifact, or the user is told.
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const own = (name, siblings) => to(`#/components/schemas/${name}`, siblings);
const from = (file, name) => to(`${file}#/components/schemas/${name}`);
const library = (schemas, version) => openapi({ components: { schemas } }, version);
const run = (files, command = 'bundle') => project(files).run(`${command} api.json`);
const made = (files, command = 'bundle') => project(files).output(`${command} api.json`);

describe.each(['bundle', 'bundle --prune', 'inline'])('a link that names an operation, in %s', (command) => {
  const sent = { description: 'Sent', links: { next: { operationId: 'track' } } };
  const track = { get: { operationId: 'track', responses: {} } };
  const post = openapi({ paths: { '/parcels': track }, components: { responses: { Sent: sent } } });
  const ordering = (response, paths) =>
    openapi({ paths: { '/orders': { post: { responses: { 201: response } } }, ...paths } });
  const borrowing = (paths) => ({
    'api.json': ordering(to('post.json#/components/responses/Sent'), paths),
    'post.json': post,
  });

  test('is refused if the operation stays behind', async () => {
    expect(await run(borrowing(), command)).toMatchObject({
      exit: 1,
      out: '',
      err: expect.stringMatching(/post\.json:\d+.*"track", which is at post\.json#\/paths\/~1parcels\/get/s),
    });
  });

  test('is kept if the entry has the operation', async () => {
    const files = borrowing({ '/parcels': to('post.json#/paths/~1parcels') });
    expect(await run(files, command)).toMatchObject({ exit: 0, err: '' });
  });

  test('gets a warning if the entry has another operation of that name', async () => {
    const files = borrowing({ '/songs': { put: { operationId: 'track', summary: 'Add a track' } } });
    expect(await run(files, command)).toMatchObject({ exit: 0, err: expect.stringContaining("is the entry's") });
  });

  test('gets a warning if no document has the operation, unless a path is external', async () => {
    const files = { 'api.json': ordering(sent, { '/parcels': to('far.json') }), 'far.json': { get: {} } };
    expect(await run(files, command)).toMatchObject({ exit: 0, err: expect.stringContaining('neither the sources') });
    expect(await run(files, `${command} --external far.json`)).toMatchObject({ exit: 0, err: '' });
  });
});

test('--prune keeps an operation that only a link names, and ignores the links that it leaves out', async () => {
  const linking = (operationId) => ({ description: 'OK', links: { next: { operationId } } });
  const pathItems = { Track: { get: { operationId: 'track' } }, Idle: { get: { operationId: 'idle' } } };
  const api = openapi(
    {
      paths: { '/a': { get: { responses: { 200: linking('track') } } } },
      components: { pathItems, responses: { Unused: linking('idle') } },
    },
    '3.1.0',
  );
  const { out, err } = await run({ 'api.json': api }, 'bundle --prune');
  expect([Object.keys(JSON.parse(out).components.pathItems), err]).toEqual([['Track'], '']);
});

test.each([
  [
    "a channel's server",
    { asyncapi: '2.6.0', info: INFO, channels: { a: to('other.json#/channels/a') } },
    { asyncapi: '2.6.0', info: INFO, servers: { live: { url: 'x' } }, channels: { a: { servers: ['live'] } } },
    { servers: { live: to('other.json#/servers/live') } },
  ],
  [
    "a tag's parent",
    openapi({ tags: [to('other.json#/tags/1')] }, '3.2.0'),
    openapi({ tags: [{ name: 'live' }, { name: 'child', parent: 'live' }] }, '3.2.0'),
    { tags: [to('other.json#/tags/0'), to('other.json#/tags/1')] },
  ],
  [
    "an OpenRPC link's method",
    { openrpc: '1.3.2', info: INFO, methods: [to('other.json#/methods/1')] },
    { openrpc: '1.3.2', info: INFO, methods: [{ name: 'live' }, { name: 'b', links: [{ method: 'live' }] }] },
    { methods: [to('other.json#/methods/0'), to('other.json#/methods/1')] },
  ],
])('%s must be in the artifact', async (_, api, other, remedy) => {
  expect(await run({ 'api.json': api, 'other.json': other })).toMatchObject({
    exit: 1,
    err: expect.stringContaining('"live", which is at other.json#'),
  });
  expect(await run({ 'api.json': { ...api, ...remedy }, 'other.json': other })).toMatchObject({ exit: 0, err: '' });
});

describe('an alias', () => {
  const using = (schema, more) => openapi({ paths: { '/a': answering({ schema }) }, ...more });
  const passedOn = { 'lib.json': library({ Money: to('Money.json') }), 'Money.json': NUMBER };

  test.each([
    ['in a library', { 'api.json': using(from('lib.json', 'Money')) }],
    [
      'of an alias',
      { 'api.json': using(from('all.json', 'Money')), 'all.json': library({ Money: from('lib.json', 'Money') }) },
    ],
    ['beside a direct use', { 'api.json': using({ anyOf: [to('Money.json'), from('lib.json', 'Money')] }) }],
    [
      'of what the entry names',
      { 'api.json': using(from('lib.json', 'Money'), { components: { schemas: { Money: to('Money.json') } } }) },
    ],
  ])('%s shares the name of its target', async (_, files) => {
    expect((await made({ ...passedOn, ...files })).components.schemas).toEqual({ Money: NUMBER });
  });

  test('under another name stays an alias', async () => {
    const files = { 'api.json': using(from('lib.json', 'Fee')), 'lib.json': library({ Fee: to('Money.json') }) };
    expect((await made({ ...passedOn, ...files })).components.schemas).toEqual({ Fee: own('Money'), Money: NUMBER });
  });
});

describe('XML names in OpenAPI 3.2', () => {
  const serving = (schema) => ({ get: { responses: { 200: { content: { 'application/xml': { schema } } } } } });
  const api = (schema, schemas) => openapi({ paths: { '/a': serving(schema) }, components: { schemas } }, '3.2.0');
  const bodyOf = ({ paths }) => paths['/a'].get.responses[200].content['application/xml'].schema;

  test('a renamed component holds its name itself, at any depth', async () => {
    const bundle = await made({
      'api.json': api(from('eu.json', 'Bill'), { Bill: STRING, Tax: STRING }),
      'eu.json': library({ Bill: { properties: { vat: own('Tax') } }, Tax: NUMBER }, '3.2.0'),
    });
    expect(bodyOf(bundle)).toEqual(own('eu_Bill'));
    expect(bundle.components.schemas).toMatchObject({
      eu_Bill: { xml: { name: 'Bill' } },
      eu_Tax: { xml: { name: 'Tax' } },
    });
  });

  test('inlining gives no effect to a name beside a $ref', async () => {
    const body = own('Bill', { xml: { name: 'Ignored' } });
    const schemas = { Bill: { properties: { vat: own('Tax') } }, Tax: { xml: { name: 'T' } } };
    schemas.Bill.properties.vat.xml = { name: 'Ignored' };
    expect(bodyOf(await made({ 'api.json': api(body, schemas) }, 'inline'))).toEqual({
      xml: { name: 'Bill' },
      properties: { vat: { xml: { name: 'T' } } },
    });
  });

  test('an element around a reference is inlined only if its target is no element', async () => {
    const body = own('Bill', { xml: { nodeType: 'element', name: 'Envelope' } });
    const content = { 'api.json': api(body, { Bill: { xml: { nodeType: 'none' } } }) };
    expect(bodyOf(await made(content, 'inline'))).toEqual({ xml: body.xml });
    expect(await run({ 'api.json': api(body, { Bill: STRING }) }, 'inline')).toMatchObject({
      exit: 1,
      err: expect.stringContaining('two nested XML nodes would become one'),
    });
  });

  test('a property of an older document keeps its own name', async () => {
    const properties = { vat: own('Tax'), fee: own('Tax', { xml: { name: 'Fee' } }) };
    const bundle = await made({
      'api.json': api(from('old.json', 'Bill'), {}),
      'old.json': library({ Bill: { properties }, Tax: NUMBER }, '3.1.0'),
    });
    expect(bundle.components.schemas.Bill.properties).toEqual({
      vat: NUMBER,
      fee: { ...NUMBER, xml: { name: 'Fee' } },
    });
  });
});
