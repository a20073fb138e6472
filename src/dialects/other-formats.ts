// The smaller formats around OpenAPI.
import { addFields, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_07, DRAFT_2020 } from './schema-rules.js';
import type { Dialect } from './types.js';

export function buildOpenRpc(): Dialect {
  const make = new DialectBuilder({ name: 'openrpc', family: 'openrpc', rules: DRAFT_07 });
  const { schema, data, example } = make;
  const reusable = { isReferable: true, siblings: 'ignore' } as const;
  const descriptor = make.object('ContentDescriptor', { schema }, { ...reusable, typicalKeys: ['schema', 'name'] });
  const exampleObject = make.object('Example', { value: example }, { ...reusable, urlKeys: ['externalValue'] });
  const pairing = make.object('ExamplePairing', { params: make.mapOf(exampleObject), result: exampleObject }, reusable);
  const error = make.object('Error', { data: make.unknown }, { ...reusable, typicalKeys: ['code', 'message'] });
  const link = make.object('Link', { params: data }, reusable);
  const tag = make.object('Tag', {}, reusable);
  const method = make.object(
    'Method',
    {
      params: make.mapOf(descriptor),
      result: descriptor,
      errors: make.mapOf(error),
      links: make.mapOf(link),
      examples: make.mapOf(pairing),
      tags: make.mapOf(tag),
    },
    { ...reusable, isOperation: true },
  );
  const components = make.components({
    schemas: schema,
    contentDescriptors: descriptor,
    examples: exampleObject,
    examplePairings: pairing,
    errors: error,
    links: link,
    tags: tag,
  });
  const root = make.object(
    'OpenRPC',
    { methods: make.mapOf(method), components: createSlot(components, 'store') },
    { keysRead: ['openrpc'] },
  );
  return make.finish(root, ['components']);
}

export function buildArazzo(): Dialect {
  const make = new DialectBuilder({ name: 'arazzo', family: 'arazzo', rules: DRAFT_2020 });
  const { schema, example } = make;
  const parameters = make.mapOf(make.object('Parameter', { value: example }));
  const requestBody = make.object('RequestBody', { payload: example, replacements: parameters });
  const workflow = make.object('Workflow', {
    inputs: schema,
    parameters,
    steps: make.mapOf(make.object('Step', { parameters, requestBody })),
  });
  // Runtime expressions use the other components by name, so those are content and always stay.
  const components = addFields(make.components({ inputs: schema }), { parameters });
  const sourceDescriptions = make.mapOf(make.object('SourceDescription', {}, { urlKeys: ['url'] }));
  const root = make.object(
    'Arazzo',
    { sourceDescriptions, workflows: make.mapOf(workflow), components: createSlot(components, 'store') },
    { keysRead: ['arazzo'] },
  );
  return make.finish(root, []);
}

export function buildOverlay(): Dialect {
  const make = new DialectBuilder({ name: 'overlay', family: 'overlay', rules: DRAFT_2020, extendsKeyword: 'extends' });
  return make.finish(make.object('Overlay', {}, { keysRead: ['overlay', 'extends'] }), []);
}
