// The dialects of OpenRPC, Arazzo and Overlay.
import { addFields, DialectBuilder, createSlot } from './builder.js';
import { DRAFT_07, DRAFT_2020 } from './schema-rules.js';
import type { Dialect } from './types.js';

export function buildOpenRpc(): Dialect {
  const builder = new DialectBuilder({
    name: 'openrpc',
    family: 'openrpc',
    rules: DRAFT_07,
    operationDefaults: ['servers'],
  });
  const { schema, data, example } = builder;
  const reusable = { isReferable: true, siblings: 'ignore' } as const;
  const descriptor = builder.object('ContentDescriptor', { schema }, { ...reusable, typicalKeys: ['schema', 'name'] });
  const exampleObject = builder.object('Example', { value: example }, { ...reusable, urlKeys: ['externalValue'] });
  const pairing = builder.object(
    'ExamplePairing',
    { params: builder.mapOf(exampleObject), result: exampleObject },
    reusable,
  );
  const error = builder.object('Error', { data: builder.unknown }, { ...reusable, typicalKeys: ['code', 'message'] });
  const link = builder.object(
    'Link',
    { params: data },
    { ...reusable, nameFields: [{ key: 'method', kind: 'operation', mustExist: true }] },
  );
  const tag = builder.object('Tag', {}, reusable);
  const method = builder.object(
    'Method',
    {
      params: builder.mapOf(descriptor),
      result: descriptor,
      errors: builder.mapOf(error),
      links: builder.mapOf(link),
      examples: builder.mapOf(pairing),
      tags: builder.mapOf(tag),
    },
    { ...reusable, isOperation: true, operationNameKey: 'name' },
  );
  const components = builder.components({
    schemas: schema,
    contentDescriptors: descriptor,
    examples: exampleObject,
    examplePairings: pairing,
    errors: error,
    links: link,
    tags: tag,
  });
  const root = builder.object(
    'OpenRPC',
    { methods: builder.mapOf(method), components: createSlot(components, 'store') },
    { keysRead: ['openrpc'] },
  );
  return builder.finish(root, ['components']);
}

export function buildArazzo(): Dialect {
  const builder = new DialectBuilder({ name: 'arazzo', family: 'arazzo', rules: DRAFT_2020 });
  const { schema, example } = builder;
  const parameters = builder.mapOf(builder.object('Parameter', { value: example }));
  const requestBody = builder.object('RequestBody', { payload: example, replacements: parameters });
  const workflow = builder.object('Workflow', {
    inputs: schema,
    parameters,
    steps: builder.mapOf(builder.object('Step', { parameters, requestBody })),
  });
  // Only `inputs` is a section of definitions. Runtime expressions use the other components by name, so those are never
  // pruned.
  const components = addFields(builder.components({ inputs: schema }), { parameters });
  const sourceDescriptions = builder.mapOf(builder.object('SourceDescription', {}, { urlKeys: ['url'] }));
  const root = builder.object(
    'Arazzo',
    { sourceDescriptions, workflows: builder.mapOf(workflow), components: createSlot(components, 'store') },
    { keysRead: ['arazzo'] },
  );
  return builder.finish(root, []);
}

export function buildOverlay(): Dialect {
  const builder = new DialectBuilder({
    name: 'overlay',
    family: 'overlay',
    rules: DRAFT_2020,
    extendsKeyword: 'extends',
  });
  return builder.finish(builder.object('Overlay', {}, { keysRead: ['overlay', 'extends'] }), []);
}
