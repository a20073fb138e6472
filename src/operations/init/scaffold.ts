// The files that `schema-ref init` adds.
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { findConfigIn } from '../../config/file.js';
import { mergeConfigs } from '../../config/settings.js';
import type { Config } from '../../config/types.js';
import { formatConfigBlock, type ExplainedAddition } from '../../config/write.js';
import { parseContent } from '../../document/parse/content.js';
import { applyEdits } from '../../document/edit/edits.js';
import { JsonEditor } from '../../document/edit/json-editor.js';
import { decode, encode } from '../../document/encoding.js';
import { SourceMap } from '../../document/parse/source-map.js';
import { isJsonEqual, isObject, getValueAt, copyWithMember } from '../../document/value.js';
import { fromNative } from '../../sources/native-paths.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

export interface Scaffolded {
  file: string;
  outcome: 'created' | 'extended' | 'kept';
}

function createUnlessPresent(file: string, content: string): Scaffolded {
  if (existsSync(file)) return { file, outcome: 'kept' };
  writeFiles([{ file, content }]);
  return { file, outcome: 'created' };
}

export function addConfig(root: string, additions: readonly ExplainedAddition[]): Scaffolded {
  const lines = [
    '# Settings for schema-ref. Paths start at this folder.',
    'version: 1',
    ...formatConfigBlock(additions),
    '',
    '# Artifacts for "schema-ref build", the hook and the Action to keep up to date.',
    '# outputs:',
    '#   - { entry: api/openapi.yaml, to: dist/openapi.json, mode: bundle }',
  ];
  const text = `${lines.join('\n')}\n`;
  const written =
    findConfigIn(root, (file) => (file.endsWith('.schema-ref.yaml') ? Buffer.from(text) : undefined))?.config ?? {};
  const meant = additions.reduce<Config>((all, { addition }) => mergeConfigs(all, addition), {});
  if (!isDeepStrictEqual(mergeConfigs({}, written), mergeConfigs({}, { version: 1, ...meant } as Config)))
    throw new Error(`The config does not read back as it was meant:\n${text}`);
  return createUnlessPresent(join(root, '.schema-ref.yaml'), text);
}

/** husky 8 runs a hook as it is, without the folder of installed commands on the PATH. */
export function hasOldHusky(top: string): boolean {
  const version = /"version":\s*"(\d+)/.exec(
    readIfPresent(join(top, 'node_modules', 'husky', 'package.json'))?.toString() ?? '',
  )?.[1];
  return version === undefined
    ? existsSync(join(top, '.husky', '_', 'husky.sh')) && !existsSync(join(top, '.husky', '_', 'h'))
    : Number(version) < 9;
}

/** Hooks start at the top, so a config elsewhere must be named. A hook that exists gets one more line. */
export function addHuskyHook(top: string, configFile: string): Scaffolded {
  const config = fromNative(top, configFile);
  const flag = config.includes('/') ? ` --config '${config.replaceAll("'", "'\\''")}'` : '';
  const file = join(top, '.husky', 'pre-commit');
  const present = readIfPresent(file);
  if (/^[^#\n]*schema-ref/m.test(present?.toString() ?? '')) return { file, outcome: 'kept' };
  const isOld = hasOldHusky(top);
  const header = isOld ? '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n\n' : '';
  const separator = present?.length && present.at(-1) !== 0x0a ? '\n' : '';
  const command = `${separator}${isOld ? 'node_modules/.bin/' : ''}schema-ref pre-commit${flag}\n`;
  writeFiles([{ file, content: Buffer.concat([present ?? Buffer.from(header), Buffer.from(command)]) }]);
  if (!present) chmodSync(file, 0o755);
  return { file, outcome: present ? 'extended' : 'created' };
}

/** Makes `npm install` switch the hook on in every clone. Without husky installed, that would make it fail. */
export function addPrepareScript(top: string): Scaffolded | undefined {
  const file = join(top, 'package.json');
  const bytes = existsSync(join(top, 'node_modules', 'husky')) ? readIfPresent(file) : undefined;
  const sourceMap = bytes && new SourceMap('package.json', decode(bytes), DEFAULT_LIMITS);
  const [root] = sourceMap?.getContent().roots ?? [];
  const tokens = ['scripts', 'prepare'];
  const present = getValueAt(root, tokens);
  if (!sourceMap || !isObject(root) || String(present).includes('husky')) return undefined;
  const editor = new JsonEditor(sourceMap);
  const value = [present ?? [], hasOldHusky(top) ? 'husky install' : 'husky'].flat().join(' && ');
  const edit =
    present === undefined
      ? editor.add(['scripts'], { name: 'prepare', value })
      : editor.replaceString(tokens, 0, value);
  const edited = { ...sourceMap.decoded, text: applyEdits(sourceMap.decoded.text, [edit]) ?? '' };
  if (!isJsonEqual(parseContent('package.json', edited, DEFAULT_LIMITS).roots, [copyWithMember(root, tokens, value)]))
    return undefined;
  writeFiles([{ file, content: encode(edited) }]);
  return { file, outcome: 'extended' };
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
