import { isArray, isObject, getMember, getStringMember, type Json } from '../document/value.js';
import { addFields, WITH_SUMMARY_AND_TITLE, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_07 } from './schema-rules.js';
import type { Dialect, NodeType } from './types.js';

const REUSABLE = { isReferable: true, siblings: 'ignore' } as const;
const REUSABLE_WITH_CAPTIONS = { ...REUSABLE, ...WITH_SUMMARY_AND_TITLE } as const;
const ROOT = { keysRead: ['asyncapi'] } as const;

/** A payload in Avro, Protobuf or another flavour of JSON Schema must stay in the format that it is labelled with. */
function findSchemaFormat(message: Json | undefined): string | undefined {
  const traits = getMember(message, 'traits');
  return [message, ...(isArray(traits) ? traits : [])]
    .flatMap((each) => getStringMember(each, 'schemaFormat') ?? [])
    .at(-1);
}

/** The types that versions 2 and 3 have in common. */
function buildCommonTypes(make: DialectBuilder) {
  const { schema, data, example } = make;
  const binding = make.object('Binding', {
    headers: schema,
    query: schema,
    key: schema,
    groupId: schema,
    clientId: schema,
  });
  const bindings = (): NodeType => make.mapOf(binding, { ...REUSABLE, isExtensible: true });
  const sections = {
    securitySchemes: make.object('SecurityScheme', {}, REUSABLE),
    serverVariables: make.object(
      'ServerVariable',
      { default: data, enum: data, examples: example },
      REUSABLE_WITH_CAPTIONS,
    ),
    correlationIds: make.object('CorrelationId', {}, REUSABLE),
    serverBindings: bindings(),
    channelBindings: bindings(),
    operationBindings: bindings(),
    messageBindings: bindings(),
  };
  const otherFormat = make.recursiveType('other schema format', 'plain', { isForeignFormat: true });
  // Another flavour of JSON Schema stays as it is written too, but its examples are data.
  const otherFlavour = make.recursiveType('other schema format', 'plain', { isForeignFormat: true });
  addFields(otherFlavour, { example, examples: example, default: data, enum: data, const: data });
  const byName = make.type('other schema format', 'plain', { rest: createSlot(otherFlavour), isForeignFormat: true });
  addFields(otherFlavour, { properties: byName, definitions: byName, $defs: byName });
  make.dialect.foreignFormat = otherFormat;
  // The slot holds a schema unless its neighbour `schemaFormat` says otherwise.
  const payload = make.type('Payload', 'schema', {
    keysRead: ['schemaFormat'],
    variants: [otherFormat, otherFlavour],
    refine(value, parent) {
      const format = findSchemaFormat(parent) ?? 'asyncapi';
      if (/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format))
        return schema.refine?.(value, parent) ?? schema;
      return /openapi|schema\+(?:json|yaml)/.test(format) ? otherFlavour : otherFormat;
    },
  });
  const messageFields = {
    headers: schema,
    correlationId: sections.correlationIds,
    bindings: sections.messageBindings,
    examples: make.mapOf(make.object('MessageExample', { headers: example, payload: example })),
  };
  const serverFields = { variables: make.mapOf(sections.serverVariables), bindings: sections.serverBindings };
  return { sections, payload, messageFields, serverFields };
}

export function buildAsyncApi2(): Dialect {
  const make = new DialectBuilder({
    name: 'asyncapi-2',
    family: 'asyncapi',
    rules: DRAFT_07,
    discriminatorForm: 'name',
  });
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(make);
  const messageTrait = make.object('MessageTrait', messageFields, REUSABLE_WITH_CAPTIONS);
  const message = make.object(
    'Message',
    { ...messageFields, payload, traits: make.mapOf(messageTrait) },
    REUSABLE_WITH_CAPTIONS,
  );
  addFields(message, { oneOf: make.mapOf(message) });
  const bindings = sections.operationBindings;
  const security = make.securityRequirements('names');
  const operationTrait = make.object('OperationTrait', { bindings, security }, REUSABLE_WITH_CAPTIONS);
  const operation = make.object(
    'Operation',
    { bindings, security, message, traits: make.mapOf(operationTrait) },
    { isOperation: true },
  );
  const parameter = make.object('Parameter', { schema: make.schema }, REUSABLE);
  const channel = make.object(
    'Channel',
    { publish: operation, subscribe: operation, parameters: make.mapOf(parameter), bindings: sections.channelBindings },
    { isReferable: true },
  );
  const server = make.object('Server', { ...serverFields, security }, REUSABLE_WITH_CAPTIONS);
  const components = make.components({
    ...sections,
    schemas: make.schema,
    servers: server,
    channels: channel,
    messages: message,
    parameters: parameter,
    operationTraits: operationTrait,
    messageTraits: messageTrait,
  });
  // These sections came with 2.3 and 2.4, so a bundle that made them would not be valid 2.0.
  for (const type of [server, channel, sections.serverVariables]) type.section = undefined;
  const root = make.object(
    'AsyncAPI',
    {
      servers: make.mapOf(server),
      channels: make.mapOf(channel),
      components: createSlot(components, 'store'),
    },
    ROOT,
  );
  return make.finish(root, ['components']);
}

export function buildAsyncApi3(): Dialect {
  const make = new DialectBuilder({
    name: 'asyncapi-3',
    family: 'asyncapi',
    rules: DRAFT_07,
    discriminatorForm: 'name',
    rootTargetSections: ['channels', 'servers', 'operations'],
  });
  const { schema, data, example } = make;
  const { sections, payload, messageFields, serverFields } = buildCommonTypes(make);
  const multiFormat = make.object('MultiFormatSchema', { schema: payload }, REUSABLE);
  schema.variants = [multiFormat];
  schema.refine = (value) =>
    isObject(value) && value.has('schemaFormat') && value.has('schema') ? multiFormat : undefined;

  const externalDocs = make.object('ExternalDocs', {}, REUSABLE);
  const tag = make.object('Tag', { externalDocs }, REUSABLE);
  const documented = { externalDocs, tags: make.mapOf(tag) };
  const security = make.mapOf(sections.securitySchemes);
  const reusable = (name: string, fields: Record<string, NodeType>): NodeType =>
    make.object(name, { ...documented, ...fields }, REUSABLE_WITH_CAPTIONS);

  const server = reusable('Server', { ...serverFields, security });
  const messageTrait = reusable('MessageTrait', messageFields);
  const message = reusable('Message', { ...messageFields, payload: schema, traits: make.mapOf(messageTrait) });
  const parameter = make.object('Parameter', { default: data, enum: data, examples: example }, REUSABLE);
  const channel = reusable('Channel', {
    messages: make.mapOf(message),
    parameters: make.mapOf(parameter),
    bindings: sections.channelBindings,
  });
  const operationFields = { security, bindings: sections.operationBindings };
  const operationTrait = reusable('OperationTrait', operationFields);
  const replyAddress = make.object('ReplyAddress', {}, REUSABLE);
  const reply = make.object('Reply', { address: replyAddress }, REUSABLE);
  const operation = reusable('Operation', { ...operationFields, traits: make.mapOf(operationTrait), reply });
  operation.isOperation = true;

  const components = make.components({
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
  const pinned = (type: NodeType): NodeType => ({ ...type, serial: -type.serial, pinnedTarget: type });
  const wiring = { channel: pinned(channel), messages: make.mapOf(pinned(message)) };
  addFields(operation, wiring);
  addFields(reply, wiring);
  addFields(channel, { servers: make.mapOf(pinned(server)) });

  const root = make.object(
    'AsyncAPI',
    {
      info: make.object('Info', documented),
      servers: make.mapOf(server),
      channels: make.mapOf(channel),
      operations: make.mapOf(operation),
      components: createSlot(components, 'store'),
    },
    ROOT,
  );
  return make.finish(root, ['components']);
}
