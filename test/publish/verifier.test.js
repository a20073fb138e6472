// The verifier notices a wrong subset, whatever code has cut it.
import { expect, test } from 'vitest';
import { parseSelector } from '../../src/base/selector.js';
import { resolveEntry } from '../../src/diagnose/resolve-entry.js';
import { fromPlain } from '../../src/document/plain.js';
import { loadIsolatedOutput } from '../../src/emit/verify/isolated-output.js';
import { verifySubset } from '../../src/emit/verify/subset.js';
import { bundle } from '../../src/index.js';
import { openProject } from '../../src/workspace/open.js';
import { project } from '../support/project.js';
import { answering, openapi, STRING, to } from '../support/schemas.js';

const HIDDEN = { 'x-internal': true };
const own = (name) => to(`#/components/schemas/${name}`);
const link = { operationId: 'audit' };
const WHOLE = openapi({
  tags: [{ name: 'shop' }, { name: 'staff' }],
  paths: {
    '/a': answering(
      { schema: own('Order') },
      {
        tags: ['shop'],
        security: [{ key: [] }],
        parameters: [
          { name: 'sql', in: 'query', ...HIDDEN },
          { name: 'page', in: 'query' },
        ],
      },
    ),
    '/b': { get: { responses: { 200: { description: 'OK', links: { link } } } } },
    '/log': answering({}, HIDDEN),
    '/audit': answering({ schema: own('Entry') }, { operationId: 'audit', tags: ['staff'], ...HIDDEN }),
  },
  components: {
    securitySchemes: { key: { type: 'http', scheme: 'basic' } },
    schemas: {
      Order: {
        properties: { total: STRING, margin: HIDDEN },
        required: ['total', 'margin'],
        example: { margin: 4 },
        discriminator: { propertyName: 'total' },
      },
      Rush: { allOf: [own('Order')] },
      Entry: STRING,
    },
  },
});

function findProblem(damage) {
  const subset = bundle(WHOLE, { hide: ['x-internal'] });
  damage(subset, subset.paths['/a'].get, subset.components.schemas);
  const opened = openProject({ cwd: project({ 'api.json': WHOLE }).root });
  const entry = resolveEntry(opened, opened.resolver, { path: 'api.json', fragment: '' });
  const load = (value) =>
    loadIsolatedOutput(fromPlain(value, 99), entry, entry.type.dialect, opened.resolver.registry, '');
  const selectors = { only: [], hide: [parseSelector('x-internal')] };
  return verifySubset({ whole: load(WHOLE), subset: load(subset), selectors, components: [] }).fault?.problem;
}

test('the right subset passes', () => {
  expect(findProblem(() => undefined)).toBeUndefined();
});

test.each([
  ['a hidden operation', (api) => (api.paths['/log'] = WHOLE.paths['/log']), /still has this/],
  ['a hidden parameter', (_, get) => (get.parameters = WHOLE.paths['/a'].get.parameters), /adds "x-internal"/],
  ['an unused component', (_, __, schemas) => (schemas.Entry = STRING), /nothing uses/],
  ['an unused tag', (api) => (api.tags = WHOLE.tags), /tag/],
  ['a name in required', (_, __, { Order }) => Order.required.push('margin'), /still mentions/],
  ['a name in an example', (_, __, { Order }) => (Order.example.margin = 4), /still mentions/],
  ['a link', (api) => (api.paths['/b'].get.responses[200].links = { link }), /target of "audit"/],
  ['a lost operation', (api) => delete api.paths['/b'], /not hidden/],
  ['a lost parameter', (_, get) => delete get.parameters, /not hidden/],
  ['a lost constraint', (_, __, { Order }) => delete Order.required, /not hidden/],
  ['a lost tag', (api) => delete api.tags, /not hidden/],
  ['a lost requirement', (_, get) => delete get.security, /not hidden/],
  ['a lost component', (api) => delete api.components.schemas, /loses the target/],
  ['a lost scheme', (api) => delete api.components.securitySchemes, /target of "key"/],
  ['a lost subtype', (_, __, schemas) => delete schemas.Rush, /subtype/],
  ['a changed value', (_, __, { Order }) => (Order.properties.total = { type: 'number' }), /changes/],
])('it notices %s', (_, damage, problem) => {
  expect(findProblem(damage)).toMatch(problem);
});
