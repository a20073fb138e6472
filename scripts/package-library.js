// The library in three forms. ncc's ES modules call `createRequire`, which breaks once someone bundles them.
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';

const BUILT_IN = new RegExp(`^(node:.*|${builtinModules.join('|')})$`);

/** Turns the `require('fs')` of a CommonJS dependency into an import, which every bundler understands. */
const importsForRequires = {
  name: 'imports for requires',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: BUILT_IN }, ({ path, kind }) =>
      kind === 'require-call' ? { path: path.replace('node:', ''), namespace: 'built-in' } : { path, external: true },
    );
    onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `import found from 'node:${path}'; module.exports = found;`,
    }));
  },
};

function withoutNode(standIn) {
  return {
    name: 'without Node',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^(node:.*|fast-glob|.*\/of-change\.js)$/ }, () => ({ path: standIn })),
  };
}

/** The text of each file, by its path in dist/lib. */
export async function libraryFiles(checkout, compiled) {
  const standIn = join(compiled, 'library', 'browser', 'no-disk.js');
  const forms = {
    'index.js': { platform: 'node', format: 'esm', plugins: [importsForRequires] },
    'cjs/index.js': { platform: 'node', format: 'cjs' },
    'browser.js': { platform: 'browser', format: 'esm', plugins: [withoutNode(standIn)], inject: [standIn] },
  };
  const files = {};
  for (const [name, form] of Object.entries(forms)) {
    const shared = { absWorkingDir: checkout, entryPoints: [join(compiled, 'index.js')], bundle: true, write: false };
    files[name] = (await build({ ...shared, target: 'es2022', preserveSymlinks: true, ...form })).outputFiles[0].text;
  }
  return files;
}
