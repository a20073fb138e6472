// The config file that `init` writes.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findConfigIn } from '../../config/file.js';
import { mergeConfigs } from '../../config/settings.js';
import type { Config } from '../../config/types.js';
import { formatConfigBlock, type ExplainedAddition } from '../../config/write.js';
import { createUnlessPresent, type FileChange } from './changes.js';

const OUTPUTS_EXAMPLE = [
  '',
  '# Artifacts for "schema-ref build", the hook and the Action to keep up to date.',
  '# outputs:',
  '#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }',
];

export function planConfig(root: string, additions: readonly ExplainedAddition[]): FileChange {
  const lines = [
    '# Settings for schema-ref. Paths start at this folder.',
    'version: 1',
    ...formatConfigBlock(additions),
    ...(additions.some(({ addition }) => addition.outputs) ? [] : OUTPUTS_EXAMPLE),
  ];
  const text = `${lines.join('\n')}\n`;
  const written =
    findConfigIn(root, (file) => (file.endsWith('.schema-ref.yaml') ? Buffer.from(text) : undefined))?.config ?? {};
  const proven = additions.filter(({ isUnproven }) => !isUnproven).map(({ addition }) => addition);
  const outputs = proven.flatMap((addition) => addition.outputs ?? []);
  const meant = { ...proven.reduce(mergeConfigs, {}), ...(outputs.length > 0 && { outputs }) };
  if (!isDeepStrictEqual(mergeConfigs({}, written), mergeConfigs({}, { version: 1, ...meant } as Config)))
    throw new Error(`The config does not read back as it was meant:\n${text}`);
  return createUnlessPresent(join(root, '.schema-ref.yaml'), text);
}
