import { isArray, isObject, getMember, getStringMember, type Json } from '../document/value.js';
import { addFields, WITH_SUMMARY_AND_TITLE, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_07 } from './schema-rules.js';
import type { Dialect, NodeType } from './types.js';

const REUSABLE = { isReferable: true, siblings: 'ignore' } as const;
const REUSABLE_WITH_CAPTIONS = { ...REUSABLE, ...WITH_SUMMARY_AND_TITLE } as const;
const OPERATION_DEFAULTS = ['servers', 'defaultContentType'];
const ROOT = { keysRead: ['asyncapi'] } as const;

/** Returns a message's `schemaFormat`. Its traits override it, and the last trait wins. */
function findSchemaFormat(message: Json | undefined): string | undefined {
  const traits = getMember(message, 'traits');
  return [message, ...(isArray(traits) ? traits : [])]
    .flatMap((object) => getStringMember(object, 'schemaFormat') ?? [])
    .at(-1);
}

/** The types that versions 2 and 3 have in common. */
function buildCommonTypes(builder: DialectBuilder) {
  const { schema, data, example } = builder;
  const binding = builder.object('Binding', {
    headers: schema,
    query: schema,
    key: schema,
    groupId: schema,
    clientId: schema,
  });
  const createBindings = (): NodeType => builder.mapOf(binding, { ...REUSABLE, isExtensible: true });
  const sections = {
    securitySchemes: builder.object('SecurityScheme', {}, REUSABLE),
    serverVariables: builder.object(
      'ServerVariable',
      { default: data, enum: data, examples: example },
      REUSABLE_WITH_CAPTIONS,
    ),
    correlationIds: builder.object('CorrelationId', {}, REUSABLE),
    serverBindings: createBindings(),
    channelBindings: createBindings(),
    operationBindings: createBindings(),
    messageBindings: createBindings(),
  };
  // A payload in Avro, Protobuf or another format must stay in the format that it is labelled with.
  const otherFormat = builder.recursiveType('other schema format', 'plain', { isForeignFormat: true });
  // A payload in another version of JSON Schema is also kept as written, but its examples are data.
  const otherJsonSchema = builder.recursiveType('other schema format', 'plain', { isForeignFormat: true });
  addFields(otherJsonSchema, { example, examples: example, default: data, enum: data, const: data });
  const otherNamedSchemas = builder.type('other schema format', 'plain', {
    rest: createSlot(otherJsonSchema),
    isForeignFormat: true,
  });
  addFields(otherJsonSchema, {
    properties: otherNamedSchemas,
    definitions: otherNamedSchemas,
    $defs: otherNamedSchemas,
  });
  builder.dialect.foreignFormat = otherFormat;
  // A payload is a schema of this dialect, unless the `schemaFormat` beside it says otherwise.
  const payload = builder.type('Payload', 'schema', {
    keysRead: ['schemaFormat'],
    variants: [otherFormat, otherJsonSchema],
    refine(value, parent) {
      const format = findSchemaFormat(parent) ?? 'asyncapi';
      if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format))
        return schema.refine?.(value, parent) ?? schema;
      return /openapi|schema\+(?:json|yaml)/.test(format) ? otherJsonSchema : otherFormat;
    },
  });
  const messageFields = {
    headers: schema,
    correlationId: sections.correlationIds,
    bindings: sections.messageBindings,
    examples: builder.mapOf(builder.object('MessageExample', { headers: example, payload: example })),
  };
  const serverFields = { variables: builder.mapOf(sections.serverVariables), bindings: sections.serverBindings };
  return { sections, payload, messageFields, serverFields };
}

export function buildAsyncApi2(): Dialect {
  const builder = new DialectBuilder({
    name: 'asyncapi-2',
    family: 'asyncapi',
    rules: DRAFT_07,
    discriminatorForm: 'name',
    namedSections: { server: 'servers' },
    operationDefaults: OPERATION_DEFAULTS,
  });
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(builder);
  const messageTrait = builder.object('MessageTrait', messageFields, REUSABLE_WITH_CAPTIONS);
  const message = builder.object(
    'Message',
    { ...messageFields, payload, traits: builder.mapOf(messageTrait) },
    REUSABLE_WITH_CAPTIONS,
  );
  addFields(message, { oneOf: builder.mapOf(message) });
  const bindings = sections.operationBindings;
  const security = builder.securityRequirements('names');
  const operationTrait = builder.object('OperationTrait', { bindings, security }, REUSABLE_WITH_CAPTIONS);
  const operation = builder.object(
    'Operation',
    { bindings, security, message, traits: builder.mapOf(operationTrait) },
    { isOperation: true },
  );
  const parameter = builder.object('Parameter', { schema: builder.schema }, REUSABLE);
  const channel = builder.object(
    'Channel',
    {
      publish: operation,
      subscribe: operation,
      parameters: builder.mapOf(parameter),
      bindings: sections.channelBindings,
    },
    { isReferable: true, holdsOperations: true, nameFields: [{ key: 'servers', kind: 'server', mustExist: true }] },
  );
  const server = builder.object('Server', { ...serverFields, security }, REUSABLE_WITH_CAPTIONS);
  const components = builder.components({
    ...sections,
    schemas: builder.schema,
    servers: server,
    channels: channel,
    messages: message,
    parameters: parameter,
    operationTraits: operationTrait,
    messageTraits: messageTrait,
  });
  // These sections were added in 2.3 and 2.4, so a bundle that created them would not be valid AsyncAPI 2.0.
  for (const type of [server, channel, sections.serverVariables]) type.section = undefined;
  const root = builder.object(
    'AsyncAPI',
    {
      servers: builder.mapOf(server),
      channels: builder.mapOf(channel),
      components: createSlot(components, 'store'),
    },
    ROOT,
  );
  return builder.finish(root, ['components']);
}

export function buildAsyncApi3(): Dialect {
  const builder = new DialectBuilder({
    name: 'asyncapi-3',
    family: 'asyncapi',
    rules: DRAFT_07,
    discriminatorForm: 'name',
    rootTargetSections: ['channels', 'servers', 'operations'],
    operationDefaults: OPERATION_DEFAULTS,
  });
  const { schema, data, example } = builder;
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(builder);
  const multiFormat = builder.object('MultiFormatSchema', { schema: payload }, REUSABLE);
  schema.variants = [multiFormat];
  schema.refine = (value) =>
    isObject(value) && value.has('schemaFormat') && value.has('schema') ? multiFormat : undefined;

  const externalDocs = builder.object('ExternalDocs', {}, REUSABLE);
  const tag = builder.object('Tag', { externalDocs }, REUSABLE);
  const documented = { externalDocs, tags: builder.mapOf(tag) };
  const security = builder.mapOf(sections.securitySchemes);
  const createReusable = (name: string, fields: Record<string, NodeType>): NodeType =>
    builder.object(name, { ...documented, ...fields }, REUSABLE_WITH_CAPTIONS);

  const server = createReusable('Server', { ...serverFields, security });
  const messageTrait = createReusable('MessageTrait', messageFields);
  const message = createReusable('Message', { ...messageFields, payload: schema, traits: builder.mapOf(messageTrait) });
  const parameter = builder.object('Parameter', { default: data, enum: data, examples: example }, REUSABLE);
  const channel = createReusable('Channel', {
    messages: builder.mapOf(message),
    parameters: builder.mapOf(parameter),
    bindings: sections.channelBindings,
  });
  const operationFields = { security, bindings: sections.operationBindings };
  const operationTrait = createReusable('OperationTrait', operationFields);
  const replyAddress = builder.object('ReplyAddress', {}, REUSABLE);
  const reply = builder.object('Reply', { address: replyAddress }, REUSABLE);
  const operation = createReusable('Operation', { ...operationFields, traits: builder.mapOf(operationTrait), reply });
  operation.isOperation = true;

  const components = builder.components({
    ...sections,
    schemas: schema,
    servers: server,
    channels: channel,
    operations: operation,
    messages: message,
    parameters: parameter,
    replies: reply,
    replyAddresses: replyAddress,
    externalDocs,
    tags: tag,
    operationTraits: operationTrait,
    messageTraits: messageTrait,
  });
  multiFormat.section = schema.section;
  // AsyncAPI 3 requires references in the fields below. Negating `serial` keeps it unique for the copied type.
  const requireReferenceTo = (type: NodeType): NodeType => ({
    ...type,
    serial: -type.serial,
    requiredReferenceTo: type,
  });
  const referenceFields = {
    channel: requireReferenceTo(channel),
    messages: builder.mapOf(requireReferenceTo(message)),
  };
  addFields(operation, referenceFields);
  addFields(reply, referenceFields);
  addFields(channel, { servers: builder.mapOf(requireReferenceTo(server)) });

  const root = builder.object(
    'AsyncAPI',
    {
      info: builder.object('Info', documented),
      servers: builder.mapOf(server),
      channels: builder.mapOf(channel),
      operations: builder.mapOf(operation),
      components: createSlot(components, 'store'),
    },
    ROOT,
  );
  return builder.finish(root, ['components']);
}
