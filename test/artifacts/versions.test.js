// A part of a later version of OpenAPI means the same in an older entry, or the user is told.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { openapi, STRING, to } from '../support/schemas.js';

/** An entry that lists the component `It` of a library. */
function borrowing(section, components, [entryVersion, libraryVersion] = ['3.0.3', '3.1.0']) {
  return project({
    'api.json': openapi({ components: { [section]: { It: to(`lib.json#/components/${section}/It`) } } }, entryVersion),
    'lib.json': openapi({ components: { [section]: components } }, libraryVersion),
  });
}

test.each([
  ['responses', 'description'],
  ['examples', 'summary'],
])('in %s, a %s beside a $ref is merged into its target for 3.0', async (section, key) => {
  const components = { It: to(`#/components/${section}/Base`, { [key]: 'Gone' }), Base: { [key]: 'Error', 'x-a': 1 } };
  const older = await borrowing(section, components).output('bundle api.json');
  expect(older.components[section]).toEqual({ It: { [key]: 'Gone', 'x-a': 1 } });
  const same = await borrowing(section, components, ['3.1.0', '3.1.0']).output('bundle api.json');
  expect(same.components[section]).toEqual(components);
});

test("a schema's $ref with annotations moves into allOf, unless a discriminator needs it", async () => {
  const base = to('#/components/schemas/Base');
  const described = { ...base, description: 'Note', readOnly: true };
  const folder = borrowing('schemas', {
    It: { items: described, oneOf: [described], discriminator: { propertyName: 'kind' } },
    Base: STRING,
  });
  const { out, err } = await folder.run('bundle api.json');
  expect(JSON.parse(out).components.schemas.It).toEqual({
    items: { allOf: [base], description: 'Note', readOnly: true },
    oneOf: [described],
    discriminator: { propertyName: 'kind' },
  });
  expect(err).toMatch(/content-dropped\s+openapi-3\.0 ignores "description", "readOnly"/);
});

test.each([
  ['type: mutualTLS', 'securitySchemes', { type: 'mutualTLS' }, ['3.0.3', '3.1.0']],
  ['type: mutualTLS', 'securitySchemes', { type: 'mutualTLS' }, ['3.0.3', '3.2.0']],
  ['deviceAuthorization', 'securitySchemes', { type: 'oauth2', flows: { deviceAuthorization: {} } }],
  ['oauth2MetadataUrl', 'securitySchemes', { type: 'oauth2', oauth2MetadataUrl: 'https://x.test/' }],
  ['in: querystring', 'parameters', { name: 'q', in: 'querystring' }],
  ['style: cookie', 'parameters', { name: 'q', in: 'cookie', style: 'cookie' }],
  ['summary', 'responses', { summary: 'OK', description: 'OK' }],
  ['name', 'pathItems', { servers: [{ url: '/', name: 'live' }] }],
  ['nodeType', 'schemas', { properties: { a: { xml: { nodeType: 'text' } } } }],
])('%s is refused in an entry that is too old for it', async (field, section, It, versions = ['3.1.0', '3.2.0']) => {
  expect(await borrowing(section, { It }, versions).run('bundle api.json')).toMatchObject({
    exit: 1,
    err: expect.stringContaining(`"${field}" was added in openapi-3.`),
  });
  const raised = await borrowing(section, { It }, [versions[1], '3.2.0']).output('bundle api.json');
  expect(raised.components[section].It).toEqual(It);
});

test("a summary beside a response's $ref applies in 3.2, and is left out of an older entry with a warning", async () => {
  const responses = { It: to('#/components/responses/Base', { summary: 'Gone' }), Base: { description: 'Error' } };
  const command = 'inline api.json --keep-definitions';
  const same = await borrowing('responses', responses, ['3.2.0', '3.2.0']).output(command);
  expect(same.components.responses.It).toEqual({ description: 'Error', summary: 'Gone' });
  const { out, err } = await borrowing('responses', responses, ['3.1.0', '3.2.0']).run(command);
  expect(JSON.parse(out).components.responses.It).toEqual({ description: 'Error' });
  expect(err).toContain('content-dropped');
});
