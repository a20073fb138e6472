// A tool holds all that a request needs.
import { ToolSchema } from '@modelcontextprotocol/sdk/types.js';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { inline, tools } from '../../src/index.js';
import { project } from '../support/project.js';
import { PROFILES } from '../support/providers.js';
import { answering, INFO, openapi, STRING, to } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const object = (properties, more) => ({ type: 'object', properties, required: Object.keys(properties), ...more });
const posting = (schema) => ({
  '/a': { post: { requestBody: { required: true, content: { 'application/json': { schema } } } } },
});
const compile = (schema) => new Ajv({ strict: false }).compile(schema);
const LIST = { type: 'array', items: STRING };

describe.each([undefined, ...PROFILES])('a discriminator, for the profile %s', (profile) => {
  const compileBody = (schema, schemas) => {
    const fits = compile(
      tools(openapi({ paths: posting(schema), components: { schemas } }), { for: profile })[0].inputSchema,
    );
    return (body) => fits({ body });
  };

  test('ties each alternative to its value', () => {
    const discriminator = { propertyName: 'by', mapping: { visa: own('Card').$ref } };
    const fits = compileBody(
      { oneOf: [own('Card'), own('Bank')], discriminator },
      { Card: object({ by: STRING, pan: STRING }), Bank: object({ by: STRING, iban: STRING }) },
    );
    const bodies = [
      { by: 'visa', pan: '1' },
      { by: 'Bank', iban: '1' },
      { by: 'Card', pan: '1' },
      { by: 'visa', iban: '1' },
    ];
    expect(bodies.map(fits)).toEqual([true, true, false, false]);
  });

  test('offers the fields of its subtypes', () => {
    const fits = compileBody(own('Pet'), {
      Pet: object({ kind: STRING }, { discriminator: { propertyName: 'kind', mapping: { cat: own('Cat').$ref } } }),
      Cat: { allOf: [own('Pet'), object({ lives: STRING })] },
      Dog: { allOf: [own('Pet'), object({ bark: STRING })] },
    });
    const bodies = [{ kind: 'cat', lives: '9' }, { kind: 'Dog', bark: 'low' }, { kind: 'cat' }, { kind: 'Fish' }];
    expect(bodies.map(fits)).toEqual([true, true, false, false]);
  });
});

test('inline --for spells out a discriminator too, and plain inline does not', async () => {
  const schemas = {
    Pet: object({ kind: STRING }, { discriminator: { propertyName: 'kind' } }),
    Cat: { allOf: [own('Pet'), object({ lives: STRING })] },
    Home: object({ pet: own('Pet') }),
  };
  const folder = project({ 'api.json': openapi({ components: { schemas } }) });
  const fits = compile(await folder.output('inline api.json#/components/schemas/Home --for openai-strict'));
  expect([{ kind: 'Cat', lives: '9' }, { kind: 'Cat' }].map((pet) => fits({ pet }))).toEqual([true, false]);
  expect((await folder.output('inline api.json#/components/schemas/Home')).properties.pet.anyOf).toBeUndefined();
});

test('an entry that is only a $ref to an API stands for it', async () => {
  const folder = project({ 'api.json': to('v2.json'), 'v2.json': openapi({ paths: posting(STRING) }) });
  expect(await folder.output('tools api.json')).toMatchObject([{ path: '/a' }]);
});

test('a mapping that cannot be read is named in a warning', () => {
  const schema = { oneOf: [own('A')], discriminator: { propertyName: 'by', mapping: { far: 'https://far.test/b' } } };
  const warnings = [];
  const api = openapi({ paths: posting(schema), components: { schemas: { A: object({ by: STRING }) } } });
  tools(api, { external: ['https://far.test/'], onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toContainEqual(expect.stringContaining('not told which values of "by"'));
});

describe('arguments', () => {
  const swagger = (operation, rest) => ({ swagger: '2.0', info: INFO, ...rest, paths: { '/a': { post: operation } } });

  test('have the style of an array or an object, also where it is the default', () => {
    const parameters = [
      { name: 'word', in: 'query', schema: STRING },
      { name: 'ids', in: 'query', schema: LIST },
      { name: 'filter', in: 'query', style: 'deepObject', schema: object({ a: STRING }) },
    ];
    expect(tools(openapi({ paths: { '/a': { get: { parameters } } } }))[0].arguments).toEqual({
      word: { in: 'query', name: 'word' },
      ids: { in: 'query', name: 'ids', style: 'form', explode: true },
      filter: { in: 'query', name: 'filter', style: 'deepObject', explode: true },
    });
  });

  test('have the collection format and the media type of OpenAPI 2.0', () => {
    const parameters = [
      { name: 'ids', in: 'query', ...LIST, collectionFormat: 'pipes' },
      { name: 'note', in: 'body', schema: STRING },
    ];
    expect(tools(swagger({ parameters }, { consumes: ['application/xml'] }))[0].arguments).toEqual({
      ids: { in: 'query', name: 'ids', collectionFormat: 'pipes' },
      body: { in: 'body', name: 'body', mediaType: 'application/xml' },
    });
    expect(tools(swagger({ parameters: [{ name: 'scan', in: 'formData', type: 'file' }] }))[0].arguments).toEqual({
      scan: { in: 'formData', name: 'scan', mediaType: 'multipart/form-data', contentType: 'application/octet-stream' },
    });
  });

  test("have a form's encoding, and its files", () => {
    const schema = object({ scan: { ...STRING, format: 'binary' }, logo: STRING });
    const content = { 'multipart/form-data': { schema, encoding: { logo: { contentType: 'image/png' } } } };
    const [tool] = tools(openapi({ paths: { '/a': { post: { requestBody: { content } } } } }));
    expect(tool.arguments.body.encoding).toEqual({
      scan: { contentType: 'application/octet-stream' },
      logo: { contentType: 'image/png' },
    });
  });

  test('have a header once, if it is overridden in another letter case', () => {
    const header = (name) => ({ parameters: [{ name, in: 'header', schema: STRING }] });
    const [tool] = tools(openapi({ paths: { '/a': { ...header('X-Trace'), get: header('x-trace') } } }));
    expect(Object.keys(tool.arguments)).toEqual(['x-trace']);
  });
});

test('a map whose keys are listed fits a strict profile', () => {
  const stock = { type: 'object', propertyNames: { enum: ['red'] }, additionalProperties: STRING };
  expect(inline(object({ stock }), { for: 'anthropic-strict' }).properties.stock).toEqual({
    type: 'object',
    properties: { red: STRING },
    additionalProperties: false,
  });
});

test('--output-schemas adds what MCP defines, and an outputSchema only for an object', async () => {
  const book = object({ isbn: STRING, secret: { ...STRING, writeOnly: true } });
  const paths = {
    '/book': answering({ schema: book }, { summary: 'Get a book' }),
    '/list': answering({ schema: LIST }),
  };
  const folder = project({ 'api.json': openapi({ paths }) });
  const [one, list] = await folder.output('tools api.json --output-schemas');
  expect(ToolSchema.parse(one)).toMatchObject({
    title: 'Get a book',
    outputSchema: object({ isbn: STRING }),
    annotations: { readOnlyHint: true, destructiveHint: false, idempotentHint: true },
  });
  expect([list.outputSchema, (await folder.output('tools api.json'))[0].annotations]).toEqual([undefined, undefined]);
});
