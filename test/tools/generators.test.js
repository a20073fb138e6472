// The profiles, on what real Pydantic, zod and TypeBox write. A value that fits the result must fit the original.
import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { inline } from '../../src/index.js';
import { JUDGES, PROFILES } from '../support/providers.js';
import { describeWithPython, runPython } from '../support/python.js';
import { seeded } from '../support/random.js';
import { dropNulls, makeValue } from './calls.js';

const OPTIONAL_NAMES = ['year', 'share', 'labels', 'shelves', 'red', 'blue'];

const Shelf = z.object({
  name: z.string(),
  get shelves() {
    return z.array(Shelf).optional();
  },
});
const ZOD = {
  Optionals: z.object({ title: z.string(), year: z.int().nullish(), share: z.number().gt(0).lt(1).optional() }),
  Unions: z.object({
    pay: z.discriminatedUnion('via', [
      z.object({ via: z.literal('card'), pan: z.string() }),
      z.object({ via: z.literal('cash') }),
    ]),
    size: z.union([z.int(), z.string()]),
  }),
  Tuples: z.object({ point: z.tuple([z.number(), z.number()]) }),
  Maps: z.object({
    stock: z.partialRecord(z.enum(['red', 'blue']), z.int()),
    labels: z.record(z.string(), z.string()).optional(),
  }),
  Recursion: Shelf,
};
const TYPEBOX = {
  Optionals: Type.Object({ title: Type.String(), year: Type.Optional(Type.Union([Type.Integer(), Type.Null()])) }),
  Unions: Type.Object({
    pay: Type.Union([
      Type.Object({ via: Type.Literal('card'), pan: Type.String() }),
      Type.Object({ via: Type.Literal('cash') }),
    ]),
  }),
  Tuples: Type.Object({ point: Type.Tuple([Type.Number(), Type.Number()]) }),
  Maps: Type.Object({
    stock: Type.Record(Type.Union([Type.Literal('red'), Type.Literal('blue')]), Type.Integer()),
    labels: Type.Optional(Type.Record(Type.String(), Type.String())),
  }),
  Recursion: Type.Recursive((Self) => Type.Object({ name: Type.String(), shelves: Type.Optional(Type.Array(Self)) }), {
    $id: 'Shelf',
  }),
};
const toJson = (schema) => JSON.parse(JSON.stringify(schema));

/** Fits the schema, has the provider's SDK judge it, and returns some values that the result accepts. */
function fitAndMakeValues(schema, profile) {
  const inputSchema = inline(schema, { for: profile });
  JUDGES[profile]({ name: 'tool', inputSchema });
  const random = seeded(1);
  const fits = new Ajv({ strict: false }).compile(inputSchema);
  const values = Array.from({ length: 10 }, () => makeValue(inputSchema, random)).filter((value) => fits(value));
  expect(values).not.toEqual([]);
  return profile === 'openai-strict' ? values.map((value) => dropNulls(value, OPTIONAL_NAMES)) : values;
}

describe.each(PROFILES)('%s', (profile) => {
  // Where a profile cuts recursion, it warns that the deepest values are no longer checked.
  const isExact = (name) => name !== 'Recursion' || !['gemini', 'anthropic-strict'].includes(profile);

  test.each(Object.entries(ZOD))('zod: %s', (name, schema) => {
    // For OpenAPI 3.0, zod does not write the keys of a map.
    for (const target of ['draft-2020-12', 'draft-7', ...(name === 'Maps' ? [] : ['openapi-3.0'])])
      for (const value of fitAndMakeValues(z.toJSONSchema(schema, { target }), profile))
        if (isExact(name)) expect(schema.safeParse(value).error, target).toBeUndefined();
  });

  test.each(Object.entries(TYPEBOX))('TypeBox: %s', (name, schema) => {
    for (const value of fitAndMakeValues(toJson(schema), profile))
      if (isExact(name)) expect([...Value.Errors(schema, value)]).toEqual([]);
  });

  describeWithPython('Pydantic', () => {
    test('accepts what fits', () => {
      const values = Object.entries(runPython('models.py'))
        .flatMap(([name, schema]) => fitAndMakeValues(schema, profile).map((value) => [name, value]))
        .filter(([name]) => isExact(name));
      expect(runPython('models.py', values).filter(Boolean)).toEqual([]);
    });
  });
});

describeWithPython("Anthropic's Python SDK", () => {
  test('takes what anthropic-strict makes of all of them, and raises on a list of types', () => {
    const schemas = [
      ...Object.values(runPython('models.py')),
      ...Object.values(ZOD).map((schema) => z.toJSONSchema(schema)),
      ...Object.values(TYPEBOX).map(toJson),
    ].map((schema) => inline(schema, { for: 'anthropic-strict' }));
    const [onList, ...errors] = runPython('anthropic_sdk.py', [{ type: ['string', 'null'] }, ...schemas]);
    expect([onList, errors.filter(Boolean)]).toEqual([expect.any(String), []]);
  });
});

describe('a schema that declares no draft', () => {
  const fit = (property, profile) =>
    inline({ type: 'object', properties: { a: property }, required: ['a'] }, { for: profile }).properties.a;

  test("keeps the types of a tuple's members", () => {
    const tuple = toJson(Type.Tuple([Type.Number(), Type.String()]));
    expect(fit(tuple, 'openai-strict').items).toEqual({ anyOf: [{ type: 'number' }, { type: 'string' }] });
    expect(fit(tuple, 'mcp').prefixItems).toEqual([{ type: 'number' }, { type: 'string' }]);
  });

  test('keeps "nullable" and a boolean exclusive bound', () => {
    expect(fit({ type: 'string', nullable: true }, 'openai-strict')).toEqual({ type: ['string', 'null'] });
    expect(fit({ type: 'number', minimum: 2, exclusiveMinimum: true }, 'openai-strict')).toEqual({
      type: 'number',
      exclusiveMinimum: 2,
    });
  });
});
