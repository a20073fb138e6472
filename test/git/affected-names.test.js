// `affected` follows what an operation uses by name, and what it takes from the root.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, INFO, openapi, to } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const key = (name) => ({ type: 'apiKey', in: 'header', name });
const linking = { get: { security: [], responses: { 200: { links: { next: { operationId: 'staff' } } } } } };

const FILES = {
  'staff.json': {
    get: { operationId: 'staff', tags: ['office'], security: [{ staff: [] }], servers: [{ url: '/s' }] },
  },
  'api.json': openapi({
    servers: [{ url: '/v1' }],
    security: [{ key: [] }],
    tags: [{ name: 'office' }],
    paths: {
      '/staff': to('staff.json'),
      '/pets': answering({ schema: { allOf: [own('Pet')] } }),
      '/cats': answering({ schema: own('Cat') }, { security: [] }),
      '/pay': answering(
        { schema: { oneOf: [own('Card')], discriminator: { propertyName: 'kind' } } },
        { security: [] },
      ),
      '/link': linking,
    },
    components: {
      securitySchemes: { key: key('X-Key'), staff: key('X-Staff'), idle: key('X-Idle') },
      schemas: {
        Pet: { discriminator: { propertyName: 'kind' } },
        Cat: { allOf: [own('Pet')] },
        Dog: { allOf: [own('Pet')] },
        Card: {},
      },
    },
  }),
  'other.json': openapi({
    paths: { '/other': to('staff.json') },
    components: { securitySchemes: { staff: key('X-Other') } },
  }),
  'events.json': {
    asyncapi: '2.6.0',
    info: INFO,
    servers: { live: { url: 'a' }, test: { url: 'b' } },
    channels: { one: { servers: ['live'], publish: {} }, all: { publish: {} } },
  },
};

async function listAffected(edit) {
  const files = structuredClone(FILES);
  edit(files['api.json'], files);
  const { affected } = await project().commit(FILES).stage(files).output('affected --staged --format json');
  return affected.map(({ name, annotationsOnly }) => (annotationsOnly ? `(${name})` : name));
}

function renameCard(api) {
  Object.assign(api, JSON.parse(JSON.stringify(api).replaceAll('Card', 'Visa')));
}

test.each([
  ['a scheme, in its own API only', (api) => (api.components.securitySchemes.staff.name = 'X'), ['GET /staff']],
  ["a scheme of the root's security", (api) => (api.components.securitySchemes.key.name = 'X'), ['GET /pets']],
  ['an unused scheme', (api) => (api.components.securitySchemes.idle.name = 'X'), []],
  ["the root's security", (api) => delete api.security, ['GET /pets']],
  ["the root's servers", (api) => (api.servers[0].url = '/v2'), ['GET /pets', 'GET /cats', 'GET /pay', 'GET /link']],
  ['a subtype, but not for its siblings', (api) => (api.components.schemas.Dog.required = ['a']), ['GET /pets']],
  ['a new subtype', (api) => (api.components.schemas.Fox = { allOf: [own('Pet')] }), ['GET /pets']],
  ['the name of an alternative', renameCard, ['GET /pay']],
  ['a tag', (api) => (api.tags[0].description = 'Text'), ['(GET /staff)']],
  ['the loss of a linked operation', (api) => delete api.paths['/staff'], ['GET /link', 'GET /staff']],
  ['a named server', (_, files) => (files['events.json'].servers.live.url = 'c'), ['publish one', 'publish all']],
  ['another server', (_, files) => (files['events.json'].servers.test.url = 'c'), ['publish all']],
])('%s', async (_, edit, expected) => {
  expect(await listAffected(edit)).toEqual(expected);
});
