// The command, in chunks that each job loads as it needs them. It is CommonJS, which Node starts sooner. ncc would
// repeat modules between chunks, and send every call from one to another through a getter.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';

/** These are loaded by `require`, which no bundler splits at. */
const ON_DEMAND = ['fast-glob', 'picomatch'];
/** With these, js-yaml sets up the schemas and the writer that we never use. */
const PURE = ['defineScalarTag', 'defineSequenceTag', 'defineMappingTag', 'Schema', 'RegExp'];

/** One other character would make V8 hold the whole file in two bytes for each. */
const ASCII_ONLY = { mangle: false, compress: false, codegen: { removeWhitespace: false, asciiOnly: true } };

/** V8 reads JSON several times faster than the same data as code. */
const jsonAsText = {
  name: 'JSON as text',
  load(file) {
    if (!file.endsWith('.json')) return undefined;
    const text = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
    return { code: `export default JSON.parse(${JSON.stringify(text)});`, moduleType: 'js' };
  },
};

/** The text of each file, by its name in dist/cli. */
export async function commandFiles(checkout, compiled) {
  const bundle = (input, more) =>
    build({
      cwd: checkout,
      input,
      platform: 'node',
      write: false,
      resolve: { symlinks: false },
      ...more,
      output: {
        format: 'cjs',
        comments: false,
        minify: ASCII_ONLY,
        chunkFileNames: 'chunks/[name].js',
        ...more?.output,
      },
    });
  const { resolve } = createRequire(import.meta.url);
  const packages = await Promise.all(ON_DEMAND.map((name) => bundle({ [`chunks/${name}`]: resolve(name) })));
  const command = await bundle(
    { index: join(compiled, 'cli', 'index.js') },
    {
      external: ON_DEMAND,
      plugins: [jsonAsText],
      treeshake: { manualPureFunctions: PURE },
      output: { paths: Object.fromEntries(ON_DEMAND.map((name) => [name, `./${name}.js`])) },
    },
  );
  const chunks = [command, ...packages].flatMap(({ output }) => output);
  return Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code]));
}
