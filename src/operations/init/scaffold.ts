// The files that `schema-ref init` adds.
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { plural } from '../../base/wording.js';
import type { Config } from '../../config/types.js';
import { fromNative } from '../../sources/native-paths.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';
import type { Inference } from './infer.js';

export interface Scaffolded {
  file: string;
  outcome: 'created' | 'extended' | 'kept';
}

function createUnlessPresent(file: string, content: string): Scaffolded {
  if (existsSync(file)) return { file, outcome: 'kept' };
  writeFiles([{ file, content }]);
  return { file, outcome: 'created' };
}

/** `given` holds the flags that the inference ran under, with their paths from the root. */
export function addConfig(root: string, { map, recursiveGroups }: Inference, given: Config): Scaffolded {
  const entries = Object.entries(map).map(
    ([prefix, folder]) => `  ${JSON.stringify(prefix)}: ${JSON.stringify(folder)}`,
  );
  const lines = [
    '# Settings for schema-ref. Paths start at this folder.',
    'version: 1',
    ...(['dialect', 'resolve', 'searchPath'] as const).flatMap((key) =>
      given[key] ? `${key}: ${JSON.stringify(given[key])}` : [],
    ),
    '',
    '# Where the schemas under a URI prefix live. Ids that files declare are found without it.',
    ...(entries.length > 0 ? ['map:', ...entries] : ['# map:', '#   "https://example.com/schemas/": schemas/']),
    '',
    ...(recursiveGroups > 0
      ? [
          `# Recursion is allowed because the schemas already had ${plural(recursiveGroups, 'recursive group')}.`,
          'rules:',
          '  recursive-ref: "off"',
        ]
      : [
          '# Recursive schemas are legal, but fail the check until you allow them.',
          '# rules:',
          '#   recursive-ref: "off"',
        ]),
    '',
    '# Artifacts for "schema-ref build", the hook and the Action to keep up to date.',
    '# outputs:',
    '#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }',
  ];
  return createUnlessPresent(join(root, '.schema-ref.yaml'), `${lines.join('\n')}\n`);
}

/** Hooks start at the top, so a config elsewhere must be named. A hook that exists gets one more line. */
export function addHuskyHook(top: string, configFile: string): Scaffolded {
  const config = fromNative(top, configFile);
  const flag = config.includes('/') ? ` --config '${config.replaceAll("'", "'\\''")}'` : '';
  const command = `schema-ref pre-commit${flag}\n`;
  const file = join(top, '.husky', 'pre-commit');
  const present = readIfPresent(file);
  if (present?.includes('schema-ref')) return { file, outcome: 'kept' };
  const separator = present?.length && present.at(-1) !== 0x0a ? '\n' : '';
  writeFiles([{ file, content: Buffer.concat([present ?? Buffer.alloc(0), Buffer.from(separator + command)]) }]);
  if (!present) chmodSync(file, 0o755);
  return { file, outcome: present ? 'extended' : 'created' };
}

export function addWorkflow(top: string, root: string): Scaffolded {
  const folder = fromNative(top, root);
  const lines = [
    'name: Schema references',
    'on:',
    '  pull_request:',
    '  merge_group:',
    'permissions:',
    '  contents: read',
    '  pull-requests: write',
    'jobs:',
    '  schema-ref:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '      - uses: org/schema-ref-action@v1',
    ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
  ];
  return createUnlessPresent(join(top, '.github', 'workflows', 'schema-ref.yml'), `${lines.join('\n')}\n`);
}
