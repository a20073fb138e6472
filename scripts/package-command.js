// The command, in chunks that each job loads as it needs them. It is CommonJS, which Node starts sooner. ncc would
// repeat modules between chunks.
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';

/** These are loaded by `require`, which no bundler splits at. */
const ON_DEMAND = ['fast-glob', 'picomatch'];

const HARMLESS_VALUES = new Set(['Literal', 'UnaryExpression', 'ClassExpression']);

/** One other character would make V8 hold the whole file in two bytes for each. */
const ASCII_ONLY = { mangle: false, compress: false, codegen: { removeWhitespace: false, asciiOnly: true } };

/** Few runs need a meta-schema, so each stays a text until it is asked for. */
const metaSchemasAsText = {
  name: 'meta-schemas as text',
  async load(file) {
    if (!file.endsWith(`${sep}meta-schemas.js`)) return undefined;
    const { META_SCHEMAS } = await import(pathToFileURL(file).href);
    const getters = Object.entries(META_SCHEMAS).map(
      ([name, schema]) => `get '${name}'() { return JSON.parse(${JSON.stringify(JSON.stringify(schema))}); }`,
    );
    return `export const META_SCHEMAS = { ${getters.join(', ')} };`;
  },
};

/** js-yaml sets up its schemas and its writer at the top level, so they would stay although we never use them. */
const yamlWithoutUnused = {
  name: 'js-yaml without what is unused',
  transform(code, file) {
    if (!file.includes(`${sep}js-yaml${sep}`)) return undefined;
    const values = this.parse(code).body.flatMap(({ declarations = [] }) =>
      declarations.flatMap(({ init }) => init ?? []),
    );
    let result = code;
    for (const { start, end } of values.filter(({ type }) => !HARMLESS_VALUES.has(type)).reverse())
      result = `${result.slice(0, start)}/* @__PURE__ */ (() => (${result.slice(start, end)}))()${result.slice(end)}`;
    return result;
  },
};

const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: [^]*?return ([\w$]+);\s+\}\s+\}\);/gm;

/** rolldown sends each call between chunks through a getter, in case that the name is rebound: a quarter of all calls. */
function withDirectCalls(code) {
  let result = code.replace(GETTER, (_, name, value) => {
    if (code.includes(`\nlet ${value}`)) throw new Error(`${value} may be rebound, so no other chunk may import it.`);
    return `exports.${name} = ${value};`;
  });
  for (const [line, chunk] of code.matchAll(/^const (require_\w+) = require\("\.[^"]+"\);/gm)) {
    const uses = new RegExp(`\\b${chunk}\\.([\\w$]+)`, 'g');
    const names = new Set(Array.from(code.matchAll(uses), ([, name]) => name));
    const bindings = Array.from(names, (name) => `\nvar ${chunk}_${name} = ${chunk}.${name};`).join('');
    result = result.replace(uses, `${chunk}_$1`).replace(line, () => line + bindings);
  }
  return result;
}

/** The text of each file, by its name in dist/cli. */
export async function commandFiles(checkout, compiled) {
  const bundle = (input, more) =>
    build({
      cwd: checkout,
      input,
      platform: 'node',
      write: false,
      // uuid's own hash for browsers spares loading node:crypto.
      resolve: { symlinks: false, alias: { uuid: join(checkout, 'node_modules/uuid/dist/esm-browser/index.js') } },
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
      plugins: [metaSchemasAsText, yamlWithoutUnused],
      output: { strict: true, paths: Object.fromEntries(ON_DEMAND.map((name) => [name, `./${name}.js`])) },
    },
  );
  return Object.fromEntries([
    ...command.output.map(({ fileName, code }) => [fileName, withDirectCalls(code)]),
    ...packages.flatMap(({ output }) => output.map(({ fileName, code }) => [fileName, code])),
  ]);
}
