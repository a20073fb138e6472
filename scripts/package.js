// Builds dist/ and the generated files into the directory given as the argument (default: the checkout). tsc checks and
// compiles the source; ncc then bundles the Action, and esbuild the command and the library.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { build } from 'esbuild';
import { generateFromOptions } from './generate.js';

const checkout = resolve(import.meta.dirname, '..');
const target = resolve(process.argv[2] ?? checkout);
const compiled = join(checkout, 'build', 'js');

function save(path, content) {
  mkdirSync(dirname(join(target, path)), { recursive: true });
  writeFileSync(join(target, path), content);
}

function compile() {
  rmSync(compiled, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--declaration'], { cwd: checkout, stdio: 'inherit' });
}

/** Hashes the compiled code and the lock file. The pre-commit hook ignores a cache written by a different build. */
function hashSource() {
  const hash = createHash('sha256').update(readFileSync(join(checkout, 'package-lock.json')));
  const files = readdirSync(compiled, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  for (const name of files.filter((each) => /\.c?js$/.test(each)).sort())
    hash.update(readFileSync(join(compiled, name)));
  return hash.digest('hex').slice(0, 16);
}

/** Runs esbuild, and returns the directories of the packages that went into the result. */
async function bundle(options) {
  const shared = { absWorkingDir: checkout, bundle: true, target: 'es2022', preserveSymlinks: true, metafile: true };
  const { metafile } = await build({ ...shared, ...options });
  return Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
}

function collectLicenses(packageFolders) {
  const notices = [...new Set(packageFolders)].sort().map((path) => {
    const folder = join(checkout, path);
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^(?:un)?licen[cs]e/i.test(each));
    return `${name}\n${license}\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
  });
  return notices.join('\n');
}

/** Turns the `require('fs')` of a CommonJS dependency into an import, since an ES module has no `require`. */
const importBuiltIns = {
  name: 'import built-in modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(node:.*|${builtinModules.join('|')})$`) }, ({ path, kind }) =>
      kind === 'require-call' ? { path: path.replace('node:', ''), namespace: 'built-in' } : { path, external: true },
    );
    onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `import found from 'node:${path}'; module.exports = found;`,
    }));
  },
};

/** Large packages that only some runs need. Each gets its own file, so that the other runs do not have to compile it. */
const ON_DEMAND = ['fast-glob', 'https-proxy-agent', 'picomatch', 'simple-git', 'yaml'];

async function bundleCommand() {
  const requireFromOwnFile = {
    name: 'require large packages from their own files',
    setup: ({ onResolve }) =>
      onResolve({ filter: new RegExp(`^(${ON_DEMAND.join('|')})$`) }, ({ path, importer }) =>
        importer.startsWith(compiled) ? { path: `./${path}.js`, external: true } : undefined,
      ),
  };
  const packages = await bundle({
    entryPoints: {
      index: join(compiled, 'cli', 'index.js'),
      ...Object.fromEntries(ON_DEMAND.map((name) => [name, name])),
    },
    outdir: join(target, 'dist/cli'),
    platform: 'node',
    format: 'cjs',
    plugins: [requireFromOwnFile],
    define: { SCHEMA_REF_SOURCE_HASH: JSON.stringify(hashSource()) },
  });
  save('dist/cli/package.json', '{ "type": "commonjs" }\n');
  save('dist/cli/licenses.txt', collectLicenses(packages));
}

async function bundleLibrary() {
  const noDisk = join(compiled, 'library', 'browser', 'no-disk.js');
  const replaceNode = {
    name: 'replace what a browser lacks',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^(node:.*|fast-glob|.*\/compare-change\.js)$/ }, () => ({ path: noDisk })),
  };
  const forms = {
    'index.js': { platform: 'node', format: 'esm', plugins: [importBuiltIns] },
    'cjs/index.js': { platform: 'node', format: 'cjs' },
    'browser.js': { platform: 'browser', format: 'esm', plugins: [replaceNode], inject: [noDisk] },
  };
  const packages = await Promise.all(
    Object.entries(forms).map(([name, form]) =>
      bundle({ entryPoints: [join(compiled, 'index.js')], outfile: join(target, 'dist/lib', name), ...form }),
    ),
  );
  save('dist/lib/package.json', '{ "type": "module" }\n');
  save('dist/lib/cjs/package.json', '{ "type": "commonjs" }\n');
  save('dist/lib/licenses.txt', collectLicenses(packages.flat()));
}

async function bundleAction() {
  const options = { cache: false, quiet: true, assetBuilds: false, target: 'es2022', esm: true };
  const { code, assets } = await ncc(join(compiled, 'action', 'index.js'), { ...options, license: 'licenses.txt' });
  save('dist/action/index.js', code);
  save('dist/action/package.json', '{ "type": "module" }\n');
  for (const [asset, { source }] of Object.entries(assets)) save(`dist/action/${asset}`, source);
}

/** Copies index.d.ts and the declaration files that it imports, directly or indirectly. */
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

for (const [path, text] of Object.entries(await generateFromOptions(checkout))) save(path, text);
compile();
rmSync(join(target, 'dist'), { recursive: true, force: true });
await bundleCommand();
await bundleLibrary();
await bundleAction();
copyTypes();
