// The packed library, wherever people load it.
import { execFile, spawnSync } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { npm, packed } from '../support/package.js';
import { CHECKOUT, Project, remove, tempFolder } from '../support/project.js';
import { BOOKS } from '../support/schemas.js';
import { serve } from '../support/server.js';

const folder = new Project(tempFolder());
beforeAll(() => npm(folder.write({ ...BOOKS, 'package.json': { private: true } }), 'install', packed().tarball));
afterAll(() => remove(folder.root));

const tool = (name) => path.join(CHECKOUT, 'node_modules', '.bin', name);
const REQUIRE = "const { check, inline } = require('schema-ref-action');";
/** Outside git, `check` lists files with the dependency that is loaded lazily. */
const RESULT = "[check().summary.refs, inline('book.json').properties.isbn.type].join()";
const BROWSER = ['chromium', 'google-chrome'].find((name) => spawnSync(name, ['--version']).status === 0);

test('require, also where Node cannot require an ES module', () => {
  folder.write({ 'use.cjs': `${REQUIRE} console.log(${RESULT});` });
  for (const flags of [[], ['--no-experimental-require-module']])
    expect(folder.spawn(process.execPath, [...flags, 'use.cjs']).text).toBe('1,string\n');
});

test('Jest, with no config', () => {
  folder.write({ 'use.test.js': `${REQUIRE} test('works', () => expect(${RESULT}).toBe('1,string'));` });
  expect(folder.spawn(tool('jest'), ['--no-cache', '--no-watchman'])).toMatchObject({
    exit: 0,
    text: expect.stringContaining('1 passed'),
  });
});

test.each(['cjs', 'esm'])('bundled by esbuild for Node, as %s', (format) => {
  const contents = `import { check, inline } from 'schema-ref-action'; console.log(${RESULT});`;
  const outfile = folder.path(`bundled.${format === 'esm' ? 'mjs' : 'cjs'}`);
  buildSync({ stdin: { contents, resolveDir: folder.root }, bundle: true, platform: 'node', format, outfile });
  expect(folder.spawn(process.execPath, [outfile]).text).toBe('1,string\n');
});

test("a tool's schema fits the types of the SDKs", () => {
  for (const name of ['openai', '@anthropic-ai', '@modelcontextprotocol'])
    folder.link(`node_modules/${name}`, path.join(CHECKOUT, 'node_modules', name));
  folder.write({
    'types.mts': `import type Anthropic from '@anthropic-ai/sdk';
      import type { Tool } from '@modelcontextprotocol/sdk/types.js';
      import type OpenAI from 'openai';
      import { tools } from 'schema-ref-action';
      const [{ name, inputSchema }] = tools('api.yaml', { for: 'mcp' });
      export const all: [Anthropic.Tool, Tool, OpenAI.FunctionDefinition] =
        [{ name, input_schema: inputSchema }, { name, inputSchema }, { name, parameters: inputSchema }];`,
  });
  expect(
    folder.spawn(tool('tsc'), ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'types.mts']).text,
  ).toBe('');
});

test.skipIf(!BROWSER && !process.env.CI)('in a browser, with values, documents and a loader', async () => {
  const contents = `import { check, inline, inlineAsync } from 'schema-ref-action';
    const documents = { 'a.yaml': 'items: { $ref: lib/b.yaml }', 'lib/b.yaml': 'type: string' };
    const loader = async (uri) => (await fetch(uri)).text();
    const loaded = await inlineAsync({ not: { $ref: location.origin + '/c.json' } }, { loader });
    const { suggestion } = check({ items: { $ref: '#/$defs/nmae' }, $defs: { name: {} } }).diagnostics[0];
    const { code } = check({ $ref: 'on-disk.json' }).diagnostics[0];
    document.body.textContent = JSON.stringify([inline('a.yaml', { documents }), loaded, suggestion, code]);`;
  const [{ text: script }] = buildSync({
    stdin: { contents, resolveDir: folder.root },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const pages = {
    '/': ['text/html', '<body><script type="module" src="/a.js"></script>'],
    '/a.js': ['text/javascript', script],
    '/c.json': ['text/plain', '{"const":1}'],
  };
  const { origin } = await serve(({ url }, response) => {
    const [type, body] = pages[url.pathname] ?? ['text/plain', ''];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  const { stdout, stderr } = await promisify(execFile)(BROWSER, [
    ...[
      '--headless',
      '--no-sandbox',
      '--no-proxy-server',
      '--disable-background-networking',
      '--enable-logging=stderr',
    ],
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...[`--user-data-dir=${folder.path('node_modules/.browser')}`, '--virtual-time-budget=20000', '--dump-dom', origin],
  ]);
  expect(stdout, stderr.match(/.*CONSOLE.*/g)?.join('\n')).toContain(
    JSON.stringify([{ items: { type: 'string' } }, { not: { const: 1 } }, '#/$defs/name', 'unresolved-document']),
  );
});
