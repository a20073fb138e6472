import { addFields, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_2020, OPENAPI_20_SCHEMA, OPENAPI_30_SCHEMA } from './schema-rules.js';
import type { AddedField, Dialect, NodeType } from './types.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

const OPERATION = {
  isOperation: true,
  typicalKeys: ['responses', 'operationId'],
  operationNameKey: 'operationId',
  nameFields: [{ key: 'tags', kind: 'tag', mustExist: false }],
} as const;
const PARAMETER = { isRequestInput: true, typicalKeys: ['in', 'name'] } as const;
const PATH_ITEM = { isReferable: true, holdsOperations: true, typicalKeys: METHODS } as const;

function createMethodFields(operation: NodeType): Record<string, NodeType> {
  return Object.fromEntries(METHODS.map((method) => [method, operation]));
}

function listAddedIn(since: number, ...keys: string[]): AddedField[] {
  return keys.map((key) => ({ key, since }));
}

export function buildOpenApi2(): Dialect {
  const builder = new DialectBuilder({
    name: 'openapi-2.0',
    family: 'openapi',
    rules: OPENAPI_20_SCHEMA,
    discriminatorForm: 'name',
    namedSections: { tag: 'tags' },
    operationDefaults: ['security', 'host', 'basePath', 'schemes', 'consumes', 'produces'],
  });
  const { schema, data, example } = builder;
  const valueFields = { default: data, enum: data, 'x-example': example, 'x-examples': example };
  const reusableIn = (section: string) => ({ isReferable: true, siblings: 'ignore', section: [section] }) as const;
  const items = builder.object('Items', valueFields);
  addFields(items, { items });
  const parameter = builder.object(
    'Parameter',
    { ...valueFields, items, schema },
    { ...reusableIn('parameters'), ...PARAMETER },
  );
  const response = builder.object(
    'Response',
    { schema, headers: builder.mapOf(items), examples: example },
    { ...reusableIn('responses'), typicalKeys: ['schema', 'headers'] },
  );
  const parameters = builder.mapOf(parameter);
  const security = builder.securityRequirements('names');
  const operation = builder.object(
    'Operation',
    {
      parameters,
      security,
      responses: builder.mapOf(response, { isExtensible: true }),
      'x-ms-examples': builder.recordedExamples,
    },
    OPERATION,
  );
  const pathItem = builder.object('PathItem', { ...createMethodFields(operation), parameters }, PATH_ITEM);
  const createSection = (type: NodeType) => createSlot(builder.mapOf(createSlot(type, 'store')), 'store');
  schema.section = ['definitions'];
  const root = builder.object(
    'OpenAPI',
    {
      paths: builder.mapOf(pathItem, { isExtensible: true }),
      'x-ms-paths': builder.mapOf(pathItem, { isExtensible: true }),
      definitions: createSection(schema),
      parameters: createSection(parameter),
      responses: createSection(response),
      securityDefinitions: createSection(builder.object('SecurityScheme', {}, { section: ['securityDefinitions'] })),
      security,
    },
    { keysRead: ['swagger'] },
  );
  return builder.finish(root, ['paths']);
}

export function buildOpenApi3(minor: 0 | 1 | 2): Dialect {
  const rules = minor === 0 ? OPENAPI_30_SCHEMA : DRAFT_2020;
  const builder = new DialectBuilder({
    name: `openapi-3.${minor}`,
    family: 'openapi',
    rules,
    compatibilityGroup: 'openapi-3',
    minor,
    discriminatorForm: 'object',
    selfKeyword: minor === 2 ? '$self' : undefined,
    namedSections: { tag: 'tags' },
    operationDefaults: ['security', 'servers'],
    hasXmlNodeTypes: minor === 2,
  });
  const { schema, data, example } = builder;
  const reusable = { isReferable: true, siblings: minor === 0 ? 'ignore' : 'describe' } as const;

  const server = builder.object('Server', {
    variables: builder.mapOf(builder.object('ServerVariable', { default: data, enum: data })),
  });
  const servers = builder.mapOf(server);
  const exampleObject = builder.object(
    'Example',
    { value: example, dataValue: example },
    { ...reusable, urlKeys: ['externalValue'], captionKeys: ['summary'] },
  );
  const schemaFields = { schema, example, examples: builder.mapOf(exampleObject) };
  const mediaType = builder.object('MediaType', { ...schemaFields, itemSchema: schema }, minor === 2 ? reusable : {});
  const content = builder.mapOf(mediaType);
  const header = builder.object(
    'Header',
    { ...schemaFields, content },
    { ...reusable, typicalKeys: ['schema', 'content'] },
  );
  const headers = builder.mapOf(header);
  const encoding = builder.object('Encoding', { headers });
  const encodings = {
    encoding: builder.mapOf(encoding),
    prefixEncoding: builder.mapOf(encoding),
    itemEncoding: encoding,
  };
  addFields(encoding, encodings);
  addFields(mediaType, encodings);

  const parameter = builder.object('Parameter', { ...schemaFields, content }, { ...reusable, ...PARAMETER });
  const parameters = builder.mapOf(parameter);
  const security = builder.securityRequirements(minor === 2 ? 'names or URIs' : 'names');
  const requestBody = builder.object(
    'RequestBody',
    { content },
    { ...reusable, isRequestInput: true, typicalKeys: ['content'] },
  );
  const operation = builder.object(
    'Operation',
    { parameters, requestBody, servers, security, 'x-ms-examples': builder.recordedExamples },
    OPERATION,
  );
  const link = builder.object(
    'Link',
    { parameters: data, requestBody: data, server, operationRef: operation },
    {
      ...reusable,
      references: { $ref: 'ref', operationRef: 'operation' },
      nameFields: [{ key: 'operationId', kind: 'operation', mustExist: true }],
      isAlwaysTraversed: true,
    },
  );
  const response = builder.object(
    'Response',
    { headers, content, links: builder.mapOf(link, { isAlwaysTraversed: true }) },
    { ...reusable, typicalKeys: ['content', 'headers'] },
  );
  const pathItem = builder.object('PathItem', { ...createMethodFields(operation), parameters, servers }, PATH_ITEM);
  if (minor === 2) addFields(pathItem, { query: operation, additionalOperations: builder.mapOf(operation) });
  const callback = builder.mapOf(pathItem, { ...reusable, isExtensible: true });
  addFields(operation, {
    responses: builder.mapOf(response, { isExtensible: true }),
    callbacks: builder.mapOf(callback),
  });

  const securityScheme = builder.object('SecurityScheme', {}, reusable);
  const components = builder.components({
    schemas: schema,
    responses: response,
    parameters: parameter,
    examples: exampleObject,
    requestBodies: requestBody,
    headers: header,
    securitySchemes: securityScheme,
    links: link,
    callbacks: callback,
    ...(minor > 0 && { pathItems: pathItem }),
    ...(minor > 1 && { mediaTypes: mediaType }),
  });
  const root = builder.object(
    'OpenAPI',
    {
      servers,
      paths: builder.mapOf(pathItem, { isExtensible: true }),
      webhooks: builder.mapOf(pathItem),
      'x-webhooks': builder.mapOf(pathItem),
      security,
      components: createSlot(components, 'store'),
    },
    { keysRead: ['openapi', 'jsonSchemaDialect'] },
  );
  const infoTraits = { addedFields: listAddedIn(1, 'summary') };
  const licenseTraits = { addedFields: listAddedIn(1, 'identifier') };
  if (minor >= 1) {
    components.addedFields = listAddedIn(1, 'pathItems');
    securityScheme.addedFields = [{ key: 'type', value: 'mutualTLS', since: 1 }];
    const license = builder.type('License', 'unknown', licenseTraits);
    addFields(root, { info: addFields(builder.type('Info', 'unknown', infoTraits), { license }) });
  }
  if (minor === 2) {
    components.addedFields = [...components.addedFields, ...listAddedIn(2, 'mediaTypes')];
    securityScheme.addedFields = [...securityScheme.addedFields, ...listAddedIn(2, 'deprecated', 'oauth2MetadataUrl')];
    pathItem.addedFields = listAddedIn(2, 'query', 'additionalOperations');
    mediaType.addedFields = listAddedIn(2, 'itemSchema', 'prefixEncoding', 'itemEncoding');
    encoding.addedFields = listAddedIn(2, 'encoding', 'prefixEncoding', 'itemEncoding');
    exampleObject.addedFields = listAddedIn(2, 'dataValue', 'serializedValue');
    builder.discriminator.addedFields = listAddedIn(2, 'defaultMapping');
    server.addedFields = listAddedIn(2, 'name');
    response.addedFields = listAddedIn(2, 'summary');
    response.captionKeys = ['summary'];
    parameter.addedFields = [
      { key: 'in', value: 'querystring', since: 2 },
      { key: 'style', value: 'cookie', since: 2 },
    ];
    const flows = builder.type('OAuthFlows', 'unknown', { addedFields: listAddedIn(2, 'deviceAuthorization') });
    addFields(securityScheme, { flows });
    addFields(schema, { xml: builder.type('XML', 'unknown', { addedFields: listAddedIn(2, 'nodeType') }) });
    // These URLs are rebased only in 3.2. In earlier versions, tools disagree on whether they are relative to the
    // document or to a server.
    const createWithUrl = (name: string): NodeType => builder.object(name, {}, { urlKeys: ['url'] });
    const documented = { externalDocs: createWithUrl('ExternalDocs') };
    for (const type of [root, operation, schema]) addFields(type, documented);
    const info = builder.object(
      'Info',
      {
        contact: createWithUrl('Contact'),
        license: builder.object('License', {}, { ...licenseTraits, urlKeys: ['url'] }),
      },
      { ...infoTraits, urlKeys: ['termsOfService'] },
    );
    const tag = builder.object('Tag', documented, {
      addedFields: listAddedIn(2, 'summary', 'parent', 'kind'),
      nameFields: [{ key: 'parent', kind: 'tag', mustExist: true }],
    });
    addFields(root, { info, tags: builder.mapOf(tag) });
  }
  return builder.finish(root, ['components', 'paths']);
}
