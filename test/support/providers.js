// What each provider's own SDK makes of a tool. Every judge throws if the tool would be refused.
import { transformJSONSchema } from '@anthropic-ai/sdk/lib/transform-json-schema';
import { Type } from '@google/genai';
import { ToolSchema } from '@modelcontextprotocol/sdk/types.js';
import { toStrictJsonSchema } from 'openai/lib/transform';
import { expect } from 'vitest';
import { CHECKOUT, Project } from './project.js';

const declarations = new Project(CHECKOUT).read('node_modules/@google/genai/dist/genai.d.ts');
const GEMINI_KEYS = /interface Schema \{([^]*?)\n\}/.exec(declarations)[1].match(/(?<=^ {4})\w+(?=\?:)/gm);

function schemasIn(schema) {
  const inner = [
    ...Object.values({ ...schema.properties }),
    ...Object.values({ ...schema.$defs }),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  return [schema, ...inner.flatMap(schemasIn)];
}

function anthropic({ name, inputSchema }) {
  transformJSONSchema(inputSchema);
  expect([inputSchema.type, inputSchema.anyOf ?? inputSchema.oneOf ?? inputSchema.allOf]).toEqual([
    'object',
    undefined,
  ]);
  for (const key of [name, ...Object.keys(inputSchema.properties ?? {})]) expect(key).toMatch(/^[\w.-]{1,64}$/);
}

export const JUDGES = {
  'openai-strict': ({ name, inputSchema }) => {
    // The function also closes objects and requires their properties, so it must find nothing left to do.
    const shapes = (root) =>
      schemasIn(root).map(({ required, additionalProperties }) => [required, additionalProperties]);
    expect(shapes(toStrictJsonSchema(inputSchema))).toEqual(shapes(inputSchema));
    expect(name).toMatch(/^[\w-]{1,64}$/);
  },
  anthropic,
  'anthropic-strict': (tool) => {
    anthropic(tool);
    const refused = ({ type, additionalProperties, ...rest }) =>
      (type === 'object' && additionalProperties !== false) ||
      Object.keys(rest).some((key) => /^(?:\$ref|m..imum|m..Length|maxItems|multipleOf)$/.test(key));
    expect(schemasIn(tool.inputSchema).filter(refused)).toEqual([]);
  },
  gemini: ({ name, inputSchema }) => {
    const refused = (schema) =>
      Object.keys(schema).some((key) => !GEMINI_KEYS.includes(key)) ||
      (!schema.anyOf && !(String(schema.type).toUpperCase() in Type)) ||
      schema.enum?.some((value) => typeof value !== 'string');
    expect(schemasIn(inputSchema).filter(refused)).toEqual([]);
    for (const key of [name, ...Object.keys(inputSchema.properties ?? {})]) expect(key).toMatch(/^[a-z_][\w.:-]*$/i);
  },
  mcp: ({ name, inputSchema }) => ToolSchema.parse({ name, inputSchema }),
};

export const PROFILES = Object.keys(JUDGES);
