import { isObject, stringMember, type Json } from '../document/value.js';
import { addFields, CAPTIONED, DialectBuilder, slot } from './builder.js';
import { DRAFT_07 } from './schema-rules.js';
import type { Dialect, NodeType } from './types.js';

const REUSABLE = { referable: true, siblings: 'ignore' } as const;
const DESCRIBED = { ...REUSABLE, ...CAPTIONED } as const;
const SECURED = { requirements: 'security' } as const;
const ROOT = { reads: ['asyncapi'] } as const;

/** A payload in Avro, Protobuf or another flavour of JSON Schema must stay in the format that it is labelled with. */
function namesOtherFormat(holder: Json | undefined): boolean {
  const format = stringMember(holder, 'schemaFormat');
  return format !== undefined && !/asyncapi|schema\+(?:json|yaml)(?:$|.*draft-07)/.test(format);
}

/** The types that versions 2 and 3 have in common. */
function commonTypes(make: DialectBuilder) {
  const { schema, data, example } = make;
  const binding = make.object('Binding', {
    headers: schema,
    query: schema,
    key: schema,
    groupId: schema,
    clientId: schema,
  });
  const bindings = (): NodeType => make.mapOf(binding, { ...REUSABLE, extensible: true });
  const sections = {
    securitySchemes: make.object('SecurityScheme', {}, REUSABLE),
    serverVariables: make.object('ServerVariable', { default: data, enum: data, examples: example }, DESCRIBED),
    correlationIds: make.object('CorrelationId', {}, REUSABLE),
    serverBindings: bindings(),
    channelBindings: bindings(),
    operationBindings: bindings(),
    messageBindings: bindings(),
  };
  const otherFormat = make.closed('other schema format', 'plain', { isForeignFormat: true });
  // The slot holds a schema unless its neighbour `schemaFormat` says otherwise.
  const payload = make.type('Payload', 'schema', {
    reads: ['schemaFormat'],
    variants: [otherFormat],
    refine: (value, parent) => (namesOtherFormat(parent) ? otherFormat : (schema.refine?.(value, parent) ?? schema)),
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

export function asyncapi2(): Dialect {
  const make = new DialectBuilder({ name: 'asyncapi-2', family: 'asyncapi', rules: DRAFT_07 });
  const { sections, payload, messageFields, serverFields } = commonTypes(make);
  const messageTrait = make.object('MessageTrait', messageFields, DESCRIBED);
  const message = make.object('Message', { ...messageFields, payload, traits: make.mapOf(messageTrait) }, DESCRIBED);
  addFields(message, { oneOf: make.mapOf(message) });
  const bindings = sections.operationBindings;
  const operationTrait = make.object('OperationTrait', { bindings }, { ...DESCRIBED, ...SECURED });
  const operation = make.object(
    'Operation',
    { bindings, message, traits: make.mapOf(operationTrait) },
    { ...SECURED, isOperation: true },
  );
  const parameter = make.object('Parameter', { schema: make.schema }, REUSABLE);
  const channel = make.object(
    'Channel',
    { publish: operation, subscribe: operation, parameters: make.mapOf(parameter), bindings: sections.channelBindings },
    { referable: true },
  );
  const server = make.object('Server', serverFields, { ...DESCRIBED, ...SECURED });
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
      components: slot(components, 'store'),
    },
    ROOT,
  );
  return make.finish(root, ['components']);
}

export function asyncapi3(): Dialect {
  const make = new DialectBuilder({
    name: 'asyncapi-3',
    family: 'asyncapi',
    rules: DRAFT_07,
    wiredSections: ['channels', 'servers', 'operations'],
  });
  const { schema, data, example } = make;
  const { sections, payload, messageFields, serverFields } = commonTypes(make);
  const multiFormat = make.object('MultiFormatSchema', { schema: payload }, REUSABLE);
  schema.variants = [multiFormat];
  schema.refine = (value) =>
    isObject(value) && value.has('schemaFormat') && value.has('schema') ? multiFormat : undefined;

  const externalDocs = make.object('ExternalDocs', {}, REUSABLE);
  const tag = make.object('Tag', { externalDocs }, REUSABLE);
  const documented = { externalDocs, tags: make.mapOf(tag) };
  const security = make.mapOf(sections.securitySchemes);
  const reusable = (name: string, fields: Record<string, NodeType>): NodeType =>
    make.object(name, { ...documented, ...fields }, DESCRIBED);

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
  const pinned = (type: NodeType): NodeType => ({ ...type, serial: -type.serial, pinned: type });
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
      components: slot(components, 'store'),
    },
    ROOT,
  );
  return make.finish(root, ['components']);
}
