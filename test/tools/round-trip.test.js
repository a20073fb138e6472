// A call that fits a tool becomes, through `arguments` alone, a request that an independent validator accepts.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { createWorkspace, tools } from '../../src/index.js';
import { corpus, describeWithCorpora, DIGITALOCEAN_ENTRY } from '../support/corpora.js';
import { describeWithPython, runPython } from '../support/python.js';
import { rounds, seeded } from '../support/random.js';
import { openapi, STRING, to } from '../support/schemas.js';
import { buildRequest, makeValue } from './calls.js';

const own = (name) => to(`#/components/schemas/${name}`);
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const INTEGER = { type: 'integer' };
const LIST = { type: 'array', items: INTEGER };
const RANGE = object({ from: STRING, until: STRING });

/** Each is a location, a schema, and how the value is written. openapi-core misreads `spaceDelimited`. */
const PARAMETERS = [
  ['query', STRING, {}],
  ['query', LIST, {}],
  ['query', LIST, { explode: false }],
  ['query', LIST, { style: 'pipeDelimited' }],
  ['query', RANGE, { style: 'deepObject', explode: true }],
  ['query', RANGE, { explode: false }],
  ['header', INTEGER, {}],
  ['header', LIST, {}],
  ['header', RANGE, { explode: true }],
  ['path', INTEGER, {}],
  ['path', LIST, {}],
];
const SCHEMAS = {
  Payment: {
    oneOf: [own('Card'), own('Bank')],
    discriminator: { propertyName: 'by', mapping: { visa: own('Card').$ref, sepa: own('Bank').$ref } },
  },
  Card: object({ by: STRING, pan: STRING }),
  Bank: object({ by: STRING, iban: STRING, note: STRING }, ['by', 'iban']),
};
const BODIES = [
  { 'application/json': { schema: own('Payment') } },
  { 'application/json': { schema: object({ id: { ...STRING, readOnly: true }, note: STRING, ids: LIST }, ['ids']) } },
  {
    'application/x-www-form-urlencoded': {
      schema: object({ ids: LIST, note: STRING }),
      encoding: { ids: { style: 'pipeDelimited', explode: false } },
    },
  },
];

function generateApi(random) {
  const parameters = [0, 1, 2].map((index) => {
    const [location, schema, style] = random.pick(PARAMETERS);
    return { name: `p${index}`, in: location, required: location === 'path' || random.chance(0.7), schema, ...style };
  });
  const inPath = parameters.filter((parameter) => parameter.in === 'path');
  const path = ['/orders', ...inPath.map(({ name }) => `{${name}}`)].join('/');
  const post = {
    parameters,
    requestBody: { required: true, content: random.pick(BODIES) },
    responses: { 204: { description: 'Done' } },
  };
  return openapi({ paths: { [path]: { post } }, components: { schemas: SCHEMAS } }, random.pick(['3.0.3', '3.1.0']));
}

/** Returns a call that the tool's schema accepts, unless a few tries give none. */
function findFittingCall({ inputSchema }, random) {
  const fits = addFormats(new Ajv({ strict: false, logger: false, unicodeRegExp: false })).compile(inputSchema);
  return Array.from({ length: 5 }, () => makeValue(inputSchema, random)).find((call) => fits(call));
}

/** openapi-core does not read a path's text as a number under `anyOf`, and fails on the format "string". */
const MISJUDGED = ['sshKeys_get', 'partnerAttachments_get_bgp_auth_key'];

describeWithPython('openapi-core', () => {
  test.each([undefined, 'openai-strict', 'anthropic-strict', 'mcp'])(
    'reads back what was sent, for the profile %s',
    (profile) => {
      const random = seeded(30);
      const trips = Array.from({ length: rounds(30) }, () => {
        const api = generateApi(random);
        const [tool] = tools(api, { for: profile });
        return { api, ...buildRequest(tool, findFittingCall(tool, random)) };
      });
      const results = runPython(
        'read_requests.py',
        trips.map(({ api, request }) => [api, [request]]),
      );
      for (const [index, { values, ...trip }] of trips.entries())
        expect(results[index], JSON.stringify(trip.request)).toEqual([{ errors: [], values }]);
    },
  );

  test('refuses a request that ignores how an argument is written', () => {
    const parameters = [{ name: 'ids', in: 'query', required: true, style: 'pipeDelimited', schema: LIST }];
    const api = openapi({ paths: { '/a': { get: { parameters, responses: {} } } } });
    const tool = { ...tools(api)[0], arguments: { ids: { in: 'query', name: 'ids' } } };
    const [[{ errors }]] = runPython('read_requests.py', [[api, [buildRequest(tool, { ids: [1, 2] }).request]]]);
    expect(errors).toHaveLength(1);
  });

  describeWithCorpora('on digitalocean', () => {
    test('accepts the requests of a sample of its tools', () => {
      const workspace = createWorkspace({ cwd: corpus('digitalocean').root });
      const random = seeded(659);
      const chosen = workspace
        .tools(DIGITALOCEAN_ENTRY)
        .filter(({ name }, index) => index % 5 === 0 && !MISJUDGED.includes(name));
      const trips = chosen.flatMap((tool) => {
        const call = findFittingCall(tool, random);
        return call ? [{ name: tool.name, ...buildRequest(tool, call) }] : [];
      });
      // A tool says nothing about the server or about signing in.
      const strip = (key, value) => (['servers', 'security'].includes(key) && Array.isArray(value) ? undefined : value);
      const api = JSON.parse(JSON.stringify(workspace.bundle(DIGITALOCEAN_ENTRY, { numbers: 'round' }), strip));
      const [results] = runPython('read_requests.py', [[api, trips.map(({ request }) => request)]]);
      const refused = trips.flatMap(({ name }, index) => results[index].errors.map((error) => `${name}: ${error}`));
      console.log(`${chosen.length} tools, ${trips.length} calls, ${refused.length} refused`);
      expect(refused).toEqual([]);
      expect(trips.length).toBeGreaterThan(0.8 * chosen.length);
    });
  });
});
