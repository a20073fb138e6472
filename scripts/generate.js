// Generates the config's JSON Schema and the TypeScript types of all options from the table in src/config/options.ts.
import { join } from 'node:path';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const TYPES_HEADER = `// Generated from options.ts by "npm run package". Do not edit.
import type { FindingCode } from '../base/diagnostic.js';
import type { Limits } from '../base/limits.js';
import type { ProfileName } from '../llm/profiles/names.js';

/** How a finding is treated: it fails the check, it is only reported, or it is not reported. */
export type RuleLevel = 'error' | 'warn' | 'off';
/** Levels by finding code, such as \`{ 'recursive-ref': 'off' }\`. */
export type Rules = Partial<Record<FindingCode, RuleLevel>>;
`;

function writeType({ typeName, enum: values, anyOf, type, items, additionalProperties }) {
  if (typeName) return typeName;
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  if (anyOf) return anyOf.map(writeType).join(' | ');
  if (type === 'array') return `${writeType(items)}[]`;
  if (type === 'object') return `Record<string, ${writeType(additionalProperties)}>`;
  return type === 'integer' ? 'number' : (type ?? 'unknown');
}

function writeInterface({ description, typeName, properties, required = [] }) {
  const members = Object.entries(properties).map(
    ([name, option]) =>
      `/** ${option.description} */\n${name}${required.includes(name) ? '' : '?'}: ${writeType(option)};`,
  );
  return `\n/** ${description} */\nexport interface ${typeName} {\n${members.join('\n')}\n}\n`;
}

/** Returns the text of each generated file, by its path in the checkout. */
export async function generateFromOptions(checkout) {
  const source = join(checkout, 'src/config/options.ts');
  const { outputFiles } = await build({ entryPoints: [source], bundle: true, format: 'esm', write: false });
  const { CONFIG_SCHEMA, INTERFACES } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const schema = { $schema: 'http://json-schema.org/draft-07/schema#', title: 'schema-ref config', ...CONFIG_SCHEMA };
  const dropOwnKeys = (key, value) => (key === 'flag' || key === 'typeName' ? undefined : value);
  const types = TYPES_HEADER + INTERFACES.map(writeInterface).join('');
  return {
    'config.schema.json': `${JSON.stringify(schema, dropOwnKeys, 2)}\n`,
    'src/config/types.ts': await format(types, { ...(await resolveConfig(source)), parser: 'typescript' }),
  };
}
