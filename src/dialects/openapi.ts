import { addFields, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_2020, OPENAPI_20_SCHEMA, OPENAPI_30_SCHEMA } from './schema-rules.js';
import type { Dialect, NodeType } from './types.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

const OPERATION = { isOperation: true, typicalKeys: ['responses', 'operationId'] } as const;
const PARAMETER = { typicalKeys: ['in', 'name'] } as const;
const PATH_ITEM = { isReferable: true, typicalKeys: METHODS } as const;

function createMethodFields(operation: NodeType): Record<string, NodeType> {
  return Object.fromEntries(METHODS.map((method) => [method, operation]));
}

export function buildOpenApi2(): Dialect {
  const make = new DialectBuilder({
    name: 'openapi-2.0',
    family: 'openapi',
    rules: OPENAPI_20_SCHEMA,
    discriminatorForm: 'name',
  });
  const { schema, data, example } = make;
  const values = { default: data, enum: data, 'x-example': example, 'x-examples': example };
  const stored = (section: string) => ({ isReferable: true, siblings: 'ignore', section: [section] }) as const;
  const items = make.object('Items', values);
  addFields(items, { items });
  const parameter = make.object('Parameter', { ...values, items, schema }, { ...stored('parameters'), ...PARAMETER });
  const response = make.object(
    'Response',
    { schema, headers: make.mapOf(items), examples: example },
    { ...stored('responses'), typicalKeys: ['schema', 'headers'] },
  );
  const parameters = make.mapOf(parameter);
  const security = make.securityRequirements('names');
  const operation = make.object(
    'Operation',
    {
      parameters,
      security,
      responses: make.mapOf(response, { isExtensible: true }),
      'x-ms-examples': make.recordedExamples,
    },
    OPERATION,
  );
  const pathItem = make.object('PathItem', { ...createMethodFields(operation), parameters }, PATH_ITEM);
  const store = (type: NodeType) => createSlot(make.mapOf(createSlot(type, 'store')), 'store');
  schema.section = ['definitions'];
  const root = make.object(
    'OpenAPI',
    {
      paths: make.mapOf(pathItem, { isExtensible: true }),
      'x-ms-paths': make.mapOf(pathItem, { isExtensible: true }),
      definitions: store(schema),
      parameters: store(parameter),
      responses: store(response),
      securityDefinitions: store(make.object('SecurityScheme', {}, { section: ['securityDefinitions'] })),
      security,
    },
    { keysRead: ['swagger'] },
  );
  return make.finish(root, ['paths']);
}

export function buildOpenApi3(minor: 0 | 1 | 2): Dialect {
  const rules = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
  const make = new DialectBuilder({
    name: `openapi-3.${minor}`,
    family: 'openapi',
    rules,
    majorVersion: 'openapi-3',
    minor,
    discriminatorForm: 'object',
    selfKeyword: minor === 2 ? '$self' : undefined,
  });
  const { schema, data, example } = make;
  const reusable = { isReferable: true, siblings: minor === 0 ? 'ignore' : 'describe' } as const;

  const server = make.object('Server', {
    variables: make.mapOf(make.object('ServerVariable', { default: data, enum: data })),
  });
  const servers = make.mapOf(server);
  const exampleObject = make.object(
    'Example',
    { value: example, dataValue: example },
    { ...reusable, urlKeys: ['externalValue'], captionKeys: ['summary'] },
  );
  const described = { schema, example, examples: make.mapOf(exampleObject) };
  const mediaType = make.object('MediaType', { ...described, itemSchema: schema }, minor === 2 ? reusable : {});
  const content = make.mapOf(mediaType);
  const header = make.object('Header', { ...described, content }, { ...reusable, typicalKeys: ['schema', 'content'] });
  const headers = make.mapOf(header);
  const encoding = make.object('Encoding', { headers });
  const encodings = { encoding: make.mapOf(encoding), prefixEncoding: make.mapOf(encoding), itemEncoding: encoding };
  addFields(encoding, encodings);
  addFields(mediaType, encodings);

  const parameter = make.object('Parameter', { ...described, content }, { ...reusable, ...PARAMETER });
  const parameters = make.mapOf(parameter);
  const security = make.securityRequirements(minor === 2 ? 'names or URIs' : 'names');
  const requestBody = make.object('RequestBody', { content }, { ...reusable, typicalKeys: ['content'] });
  const operation = make.object(
    'Operation',
    { parameters, requestBody, servers, security, 'x-ms-examples': make.recordedExamples },
    OPERATION,
  );
  const link = make.object(
    'Link',
    { parameters: data, requestBody: data, server, operationRef: operation },
    { ...reusable, references: { $ref: 'ref', operationRef: 'operation' } },
  );
  const response = make.object(
    'Response',
    { headers, content, links: make.mapOf(link) },
    { ...reusable, typicalKeys: ['content', 'headers'] },
  );
  const pathItem = make.object('PathItem', { ...createMethodFields(operation), parameters, servers }, PATH_ITEM);
  if (minor === 2) addFields(pathItem, { query: operation, additionalOperations: make.mapOf(operation) });
  const callback = make.mapOf(pathItem, { ...reusable, isExtensible: true });
  addFields(operation, { responses: make.mapOf(response, { isExtensible: true }), callbacks: make.mapOf(callback) });

  const components = make.components({
    schemas: schema,
    responses: response,
    parameters: parameter,
    examples: exampleObject,
    requestBodies: requestBody,
    headers: header,
    securitySchemes: make.object('SecurityScheme', {}, reusable),
    links: link,
    callbacks: callback,
    ...(minor > 0 && { pathItems: pathItem }),
    ...(minor > 1 && { mediaTypes: mediaType }),
  });
  const root = make.object(
    'OpenAPI',
    {
      servers,
      paths: make.mapOf(pathItem, { isExtensible: true }),
      webhooks: make.mapOf(pathItem),
      'x-webhooks': make.mapOf(pathItem),
      security,
      components: createSlot(components, 'store'),
    },
    { keysRead: ['openapi', 'jsonSchemaDialect'] },
  );
  if (minor === 2) {
    pathItem.newKeys = ['query', 'additionalOperations'];
    mediaType.newKeys = ['itemSchema', 'prefixEncoding', 'itemEncoding'];
    encoding.newKeys = ['encoding', 'prefixEncoding', 'itemEncoding'];
    exampleObject.newKeys = ['dataValue', 'serializedValue'];
    make.discriminator.newKeys = ['defaultMapping'];
    // Before 3.2, readers disagree on whether these start at the document or at a server.
    const linked = (name: string): NodeType => make.object(name, {}, { urlKeys: ['url'] });
    const documented = { externalDocs: linked('ExternalDocs') };
    for (const type of [root, operation, schema]) addFields(type, documented);
    const info = make.object(
      'Info',
      { contact: linked('Contact'), license: linked('License') },
      { urlKeys: ['termsOfService'] },
    );
    addFields(root, { info, tags: make.mapOf(make.object('Tag', documented)) });
  }
  return make.finish(root, ['components', 'paths']);
}
