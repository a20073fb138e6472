// Shows how time and memory grow: each job at its usual size, and at ten times that, in the heap of a small runner.
import path from 'node:path';
import {
  CLI,
  corpusFiles,
  folderOf,
  git,
  measure,
  printMachine,
  repositoryOf,
  SCRATCH,
  summarize,
  writeInto,
} from './measure.js';

const RUNS = Number(process.argv[3] ?? 3);
const run = (cwd, line, more) => ({
  cwd,
  command: [process.execPath, '--max-old-space-size=2048', CLI, ...line.split(' ')],
  ...more,
});
const times = (count, create) => Array.from({ length: count }, (_, at) => create(at));
const toScratch = `-o ${path.join(SCRATCH, 'out.json')}`;

/** Each copy has its own folder and its own ids. */
function copies(name, count) {
  const files = corpusFiles(name);
  return times(count, (at) =>
    files.map(([file, text]) => [
      `c${at}/${file}`,
      name === 'xdm' ? text.replace(/("\$(?:id|ref)":\s*"https?:\/\/)/g, `$1c${at}.`) : text,
    ]),
  ).flat();
}

/** One API that has the paths of every copy. */
function digitalocean(count) {
  const files = copies('digitalocean', count);
  const [, entry] = files.find(([file]) => file.endsWith('public.v2.yaml'));
  const paths = /^paths:\n([^]*?)^(?=\w)/m.exec(entry)[1];
  const all = times(count, (at) =>
    paths.replace(/^ {2}("?)\//gm, `  $1/c${at}/`).replace(/(\$ref: ["']?)/g, `$1c${at}/specification/`),
  );
  return [...files, ['api.yaml', `openapi: 3.0.0\npaths:\n${all.join('')}`]];
}

function generated(count, reference = (at) => `../${at % 100}/${at}.json`) {
  const schema = (at) => ({
    $id: `https://scale.test/${at % 100}/${at}.json`,
    properties: at === 0 ? {} : { a: { $ref: reference(at - 1) }, b: { $ref: reference(at >> 1) } },
  });
  return times(count, (at) => [`${at % 100}/${at}.json`, JSON.stringify(schema(at))]);
}

function oneFile(megabytes, extension) {
  const definition = (at) => ({
    description: `Number ${at} of many.`,
    type: 'object',
    properties: { name: { type: 'string' }, half: { $ref: `#/$defs/d${at >> 1}` } },
  });
  const count = Math.round((megabytes * 1e6) / 140);
  const lines = times(count, (at) => `"d${at}": ${JSON.stringify(at === 0 ? {} : definition(at))}`);
  return [
    [
      `a.${extension}`,
      extension === 'json' ? `{"$defs": {${lines.join(',\n')}}}` : `$defs:\n  ${lines.join('\n  ')}\n`,
    ],
  ];
}

function staged(count) {
  const folder = repositoryOf(copies('digitalocean', count));
  let edits = 0;
  const before = () => {
    git(folder, 'commit', '--allow-empty', '-m', 'edit');
    writeInto(folder, 'new.yaml', `properties:\n  p${++edits}:\n    $ref: c0/specification/shared/models/error.yml\n`);
    git(folder, 'add', 'new.yaml');
  };
  return run(folder, 'check --staged', { before });
}

const own = (name) => ({ $ref: `#/components/schemas/${name}` });
const api = (schemas) => [
  'a.json',
  JSON.stringify({ openapi: '3.0.3', paths: {}, components: { schemas: Object.fromEntries(schemas) } }),
];

function discriminators(count) {
  const schemas = times(count, (at) => [
    [`P${at}`, { oneOf: [own(`C${at}`)], discriminator: { propertyName: 'k' } }],
    [`C${at}`, { title: `${at}` }],
  ]);
  return [api(schemas.flat())];
}

/** Half of them are mapped, by their bare names. */
function alternatives(count) {
  const mapping = Object.fromEntries(times(count / 2, (at) => [`v${at}`, `c${at}`]));
  const union = {
    oneOf: times(count, (at) => ({ $ref: `s/c${at}.json` })),
    discriminator: { propertyName: 'k', mapping },
  };
  const paths = { '/a': { get: { responses: { 200: { content: { 'application/json': { schema: union } } } } } } };
  return [
    ['a.json', JSON.stringify({ openapi: '3.0.3', paths })],
    ...times(count, (at) => [`s/c${at}.json`, `{"title": "${at}"}`]),
  ];
}

function subtypes(count) {
  return [
    api([
      ['S0', { discriminator: { propertyName: 'k' } }],
      ...times(count, (at) => [`S${at + 1}`, { allOf: [own(`S${at}`)] }]),
    ]),
  ];
}

function misplaced(count) {
  const $defs = Object.fromEntries(
    times(count, (at) => [
      [`d${at}`, { items: { $ref: `#/definitions/e${at}` } }],
      [`e${at}`, {}],
    ]).flat(),
  );
  const folder = folderOf([]);
  return run(folder, 'check --fix', {
    before: () => writeInto(folder, 'a.json', JSON.stringify({ $defs }, undefined, 1)),
  });
}

function dangling(count) {
  const word = (at) => [...`${at * 7919}`].map((digit) => 'bcdfghjklm'[digit]).join('a');
  const $defs = Object.fromEntries(
    times(count, (at) => [word(at + 1), { items: { $ref: `#/$defs/${word(at)}Gone` } }]),
  );
  return [['a.json', JSON.stringify({ $defs }, undefined, 1)]];
}

/** Every output holds the shared file, which each run finds changed. */
function rebuilding(count, line, more = {}) {
  const entries = times(count, (at) => [
    `s/${at}.json`,
    JSON.stringify({ $id: `urn:s:${at}`, items: { $ref: 'urn:shared' } }),
  ]);
  const config = JSON.stringify({ outputs: [{ entry: 's/*.json', to: 'out/{name}.json', ...more }] });
  const folder = repositoryOf([...entries, ['.schema-ref.json', config]]);
  let edits = 0;
  const before = () => {
    git(folder, 'commit', '--allow-empty', '-m', 'edit');
    writeInto(folder, 'shared.json', JSON.stringify({ $id: 'urn:shared', title: `${++edits}` }));
    git(folder, 'add', 'shared.json');
  };
  return run(folder, line, { before });
}

const JOBS = {
  'bundle 4,000 discriminators': (scale) => run(folderOf(discriminators(4000 * scale)), `bundle a.json ${toScratch}`),
  'check 2,000 dangling references among 2,000 definitions': (scale) =>
    run(folderOf(dangling(2000 * scale)), 'check --format json', { exit: 1 }),
  'build 1,000 stale outputs with external': (scale) => rebuilding(1000 * scale, 'build', { external: ['urn:other:'] }),
  'pre-commit rebuilding 400 outputs': (scale) => rebuilding(400 * scale, 'pre-commit'),
  'check --fix of 2,000 references in one file': (scale) => misplaced(2000 * scale),
  'inline a discriminator of 1,000 alternatives': (scale) =>
    run(folderOf(alternatives(1000 * scale)), `inline a.json ${toScratch}`),
  'bundle a chain of 2,000 subtypes': (scale) => run(folderOf(subtypes(2000 * scale)), `bundle a.json ${toScratch}`),
  'bundle digitalocean': (scale) => run(folderOf(digitalocean(scale)), `bundle api.yaml ${toScratch}`),
  'check xdm': (scale) => run(folderOf(copies('xdm', scale)), 'check', { exit: 1 }),
  'check --staged in digitalocean, a reference added': staged,
  'check 10,000 generated files': (scale) => run(folderOf(generated(10_000 * scale)), 'check'),
  'suggest for 2,000 mistyped references': (scale) =>
    run(folderOf(generated(1000 * scale, (at) => `../${at % 100}/${at}.jsno`)), 'check --format json', { exit: 1 }),
  // Ten times these sizes is close to what docs/configuration.md says fits in the heap.
  'check one 9 MB JSON file': (scale) => run(folderOf(oneFile(9 * scale, 'json')), 'check'),
  'bundle one 3 MB JSON file': (scale) => run(folderOf(oneFile(3 * scale, 'json')), `bundle a.json ${toScratch}`),
  'check one 3 MB YAML file': (scale) => run(folderOf(oneFile(3 * scale, 'yaml')), 'check'),
};

printMachine();
console.log('| job | as named | ten times that |\n| --- | --- | --- |');
for (const [name, prepare] of Object.entries(JOBS).filter(([job]) => job.includes(process.argv[2] ?? ''))) {
  const results = [1, 10].map(prepare).map((job) => summarize(times(RUNS + 1, () => measure(job)).slice(1)));
  console.log(`| ${name} | ${results.join(' | ')} |`);
}
