// Builds dist/ and config.schema.json, in the folder given as the argument or else in the checkout.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { commandFiles } from './package-command.js';
import { libraryFiles } from './package-library.js';

const checkout = resolve(import.meta.dirname, '..');
const target = resolve(process.argv[2] ?? checkout);
const compiled = join(checkout, 'build', 'js');
const NCC = { cache: false, quiet: true, assetBuilds: false, target: 'es2022', license: 'licenses.txt' };

function save(path, content, mode = 0o644) {
  mkdirSync(dirname(join(target, path)), { recursive: true });
  writeFileSync(join(target, path), content, { mode });
}

function compile() {
  rmSync(compiled, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--declaration'], { cwd: checkout, stdio: 'inherit' });
}

/** Deriving the key sets builds every dialect, which would cost each run 10 ms. */
async function precomputeKeywords() {
  const file = join(compiled, 'dialects', 'keywords.js');
  const { keywords } = await import(pathToFileURL(file).href);
  const members = Object.entries(keywords()).map(([name, keys]) => `${name}: new Set(${JSON.stringify([...keys])})`);
  writeFileSync(file, `const sets = { ${members.join(', ')} };\nexport const keywords = () => sets;\n`);
}

/** Ties the hook's cache to this very source. */
function stampCache() {
  const hash = createHash('sha256').update(readFileSync(join(checkout, 'package-lock.json')));
  const files = readdirSync(compiled, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  for (const name of files.filter((each) => /\.c?js$/.test(each)).sort())
    hash.update(readFileSync(join(compiled, name)));
  const file = join(compiled, 'changes', 'cache', 'cache-folder.js');
  writeFileSync(file, readFileSync(file, 'utf8').replace('SCHEMA_REF_SOURCE_HASH', hash.digest('hex').slice(0, 16)));
}

/** Only ncc collects the licences. */
async function licencesOf(...entry) {
  return (await ncc(join(compiled, ...entry), NCC)).assets[NCC.license].source;
}

async function bundleCommand() {
  for (const [name, text] of Object.entries(await commandFiles(checkout, compiled)))
    save(`dist/cli/${name}`, text, name === 'index.js' ? 0o755 : 0o644);
  save('dist/cli/package.json', '{ "type": "commonjs" }\n');
  save('dist/cli/licenses.txt', await licencesOf('cli', 'index.js'));
}

async function bundleAction() {
  const { code, assets } = await ncc(join(compiled, 'action', 'index.js'), { ...NCC, esm: true });
  save('dist/action/index.js', code);
  save('dist/action/package.json', '{ "type": "module" }\n');
  for (const [asset, { source }] of Object.entries(assets)) save(`dist/action/${asset}`, source);
}

async function bundleLibrary() {
  for (const [name, text] of Object.entries(await libraryFiles(checkout, compiled))) save(`dist/lib/${name}`, text);
  save('dist/lib/package.json', '{ "type": "module" }\n');
  save('dist/lib/cjs/package.json', '{ "type": "commonjs" }\n');
  save(
    'dist/lib/licenses.txt',
    `${await licencesOf('index.js')}\n${await licencesOf('library', 'browser', 'no-disk.js')}`,
  );
}

/** Only the declarations that the public ones import. */
function copyTypes() {
  const needed = new Set(['index.d.ts']);
  for (const path of needed) {
    const text = readFileSync(join(compiled, path), 'utf8');
    save(`dist/types/${path}`, text);
    save(`dist/lib/cjs/${path}`, text);
    for (const [, name] of text.matchAll(/from '(\.[^']+)\.js'/g))
      needed.add(posix.join(posix.dirname(path), `${name}.d.ts`));
  }
}

compile();
await precomputeKeywords();
stampCache();
rmSync(join(target, 'dist'), { recursive: true, force: true });
await bundleCommand();
await bundleAction();
await bundleLibrary();
copyTypes();
const { CONFIG_SCHEMA } = await import(pathToFileURL(join(compiled, 'config', 'schema.js')).href);
const schema = { $schema: 'http://json-schema.org/draft-07/schema#', title: 'schema-ref config', ...CONFIG_SCHEMA };
save('config.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`);
