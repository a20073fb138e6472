// What a profile's schema accepts, mapped back, its source accepts too, unless `loosened` was reported. Ajv judges both.
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { tools } from '../../src/index.js';
import { JUDGES, PROFILES } from '../support/providers.js';
import { rounds, seeded } from '../support/random.js';
import { openapi } from '../support/schemas.js';

const NAMES = ['a', 'b', 'c'];
const SAMPLES = {
  string: ['', 'x', 'yy', 'xyz'],
  integer: [-1, 0, 1, 2, 6],
  number: [-1, 0, 0.5, 2, 6],
  boolean: [true, false],
  null: [null],
};
const NODE = { $ref: '#/components/schemas/Node' };

function randomSchema(random, depth) {
  const inner = () => randomSchema(random, depth - 1);
  const some = (options) => Object.fromEntries(Object.entries(options).filter(() => random.chance(0.2)));
  const object = () => ({
    ...(random.chance(0.85) && { type: 'object' }),
    properties: Object.fromEntries(
      NAMES.filter(() => random.chance(0.6)).map((name) => [name, random.chance(0.1) ? NODE : inner()]),
    ),
    required: NAMES.filter(() => random.chance(0.25)),
    ...(random.chance(0.3) &&
      random.pick([
        { additionalProperties: false },
        { additionalProperties: inner() },
        { minProperties: 1 },
        { patternProperties: { '^[ab]': inner() } },
        { unevaluatedProperties: false },
      ])),
  });
  const scalars = [
    () => ({
      type: random.pick(['string', ['string', 'null']]),
      ...some({ minLength: 1, maxLength: 2, pattern: random.pick(['^x', 'y$']) }),
    }),
    () => ({
      type: random.pick(['integer', 'number']),
      ...some({ minimum: random.below(3), exclusiveMaximum: 2, exclusiveMinimum: 0, multipleOf: 2 }),
    }),
    () =>
      random.pick([
        { const: 'x' },
        { enum: ['x', 'yy', null] },
        { enum: [1, 2] },
        { type: 'boolean' },
        {},
        true,
        { type: ['integer', 'string'] },
      ]),
  ];
  const containers = [
    object,
    object,
    () => ({
      type: 'array',
      items: inner(),
      ...some({ minItems: random.pick([1, 2]), uniqueItems: true, prefixItems: [inner()] }),
    }),
    () => ({ allOf: [object(), object()] }),
    () => ({ allOf: [random.pick(scalars)(), random.pick(scalars)()] }),
    () => ({ ...(random.chance(0.3) && object()), [random.pick(['anyOf', 'oneOf'])]: [inner(), inner()] }),
    () => ({ ...object(), not: { required: ['a'] } }),
  ];
  return random.pick(depth > 0 && random.chance(0.8) ? containers : scalars)();
}

/** A value that is likely to fit; Ajv has the last word. */
function sampleOf(random, schema, root, depth = 0) {
  const next = (inner) => sampleOf(random, inner, root, depth + 1);
  if (depth > 12 || (schema.nullable && random.chance(0.3))) return null;
  if (schema.$ref) return next(root.$defs[schema.$ref.split('/').at(-1)]);
  if (schema.enum) return random.pick(schema.enum);
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (branches && !schema.properties) return next(random.pick(branches));
  const type = schema.properties ? 'object' : random.pick([schema.type ?? 'string'].flat());
  if (type === 'array') return random.several(2, () => next(schema.items ?? {}));
  if (type !== 'object') return random.pick(SAMPLES[type]);
  const isGiven = (name) =>
    schema.required?.includes(name) || random.chance(name in (schema.properties ?? {}) ? 0.6 : 0.15);
  return Object.fromEntries(
    [...NAMES, 'body'].filter(isGiven).map((name) => [name, next(schema.properties?.[name] ?? {})]),
  );
}

function withoutNulls(value, names = []) {
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, names));
  if (typeof value !== 'object' || value === null) return value;
  const kept = Object.entries(value).filter(([name, item]) => item !== null || !names.includes(name));
  return Object.fromEntries(kept.map(([name, item]) => [name, withoutNulls(item, names)]));
}

test.each(PROFILES)('%s', (profile) => {
  const random = seeded(16);
  const ajv = new Ajv({ strict: false, addUsedSchema: false });
  const seen = { accepted: 0, loosened: 0, refused: 0 };
  for (let round = 0; round < rounds(80); round++) {
    const schema = randomSchema(random, 3);
    const components = {
      schemas: { Node: { type: 'object', properties: { a: NODE, b: { type: 'integer' } }, required: ['b'] } },
    };
    const requestBody = { required: true, content: { 'application/json': { schema } } };
    const codes = [];
    const made = tools(openapi({ paths: { '/': { post: { requestBody } } }, components }, '3.1.0'), {
      for: profile,
      onWarning: ({ code }) => codes.push(code),
    });
    const [tool] = made;
    seen.refused += made.refused.length;
    if (!tool) continue;
    JUDGES[profile](tool);
    seen.loosened += Number(codes.includes('loosened'));
    if (codes.includes('loosened')) continue;
    const [fitted, source] = [ajv.compile(tool.inputSchema), ajv.compile({ allOf: [schema], components })];
    for (let sample = 0; sample < 30; sample++) {
      const call = sampleOf(random, tool.inputSchema, tool.inputSchema);
      if (!fitted(call)) continue;
      seen.accepted++;
      const body = withoutNulls(call.body, tool.arguments.body.dropNull);
      expect(source(body), JSON.stringify({ schema, fitted: tool.inputSchema, call })).toBe(true);
    }
  }
  expect(seen.accepted).toBeGreaterThan(rounds(160));
  expect(seen.refused).toBeLessThan(rounds(28));
  expect(seen.loosened > 0).toBe(!['anthropic', 'mcp'].includes(profile));
});
