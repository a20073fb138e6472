// Runs schema-ref and its peers in alternating pairs, and prints the median of the ratios.
import fs from 'node:fs';
import path from 'node:path';
import { CLI, corpusFiles, git, measure, median, printMachine, repositoryOf, SCRATCH, summarize } from './measure.js';

const PAIRS = Number(process.argv[2] ?? 11);
const ENTRY = 'specification/DigitalOcean-public.v2.yaml';
const EDITED = 'specification/resources/droplets/models/droplet.yml';
const here = (...parts) => path.join(import.meta.dirname, ...parts);

const digitalocean = repositoryOf(corpusFiles('digitalocean'));
const xdm = repositoryOf(corpusFiles('xdm'));
const node = (cwd, ...args) => ({ cwd, command: [process.execPath, ...args] });
const out = (extension) => path.join(SCRATCH, `bundle.${extension}`);

const ourBundle = (extension) => node(digitalocean, CLI, 'bundle', ENTRY, '-o', out(extension));
const redocly = (extension) =>
  node(digitalocean, here('node_modules/@redocly/cli/bin/cli.js'), 'bundle', ENTRY, '-o', out(extension));
const refParser = node(digitalocean, here('ref-parser.js'), ENTRY, out('json'));
const native = here(
  'node_modules/@sourcemeta/jsonschema/build/github-releases',
  `jsonschema-${process.platform}-${process.arch.replace('x64', 'x86_64')}`,
);
const sourcemeta = {
  cwd: xdm,
  command: [native, 'lint', '.', '-r', '.', '--only', 'invalid_external_ref', '--only', 'unknown_local_ref'],
};

/** Each run commits the edit before it and stages a new one, so the cache has never seen what it is asked about. */
let edits = 0;
const original = fs.readFileSync(path.join(digitalocean, EDITED), 'utf8');
const staged = (edit) => ({
  ...node(digitalocean, CLI, 'check', '--staged'),
  before() {
    git(digitalocean, 'commit', '--allow-empty', '-m', 'edit');
    fs.writeFileSync(path.join(digitalocean, EDITED), edit(++edits));
    git(digitalocean, 'add', EDITED);
  },
});
const reworded = staged((count) => original.replace('description: ', `description: Edit ${count}. `));
const rewired = staged((count) =>
  original.replace('properties:\n', `properties:\n  added_${count}:\n    $ref: kernel.yml\n`),
);

const hook = (job, more) => ({ ...job, ...node(digitalocean, CLI, 'pre-commit'), ...more });
const nothingStaged = { before: () => git(digitalocean, 'commit', '--allow-empty', '-m', 'edit') };
const broken = staged((count) =>
  original.replace('properties:\n', `properties:\n  added:\n    $ref: gone_${count}.yml\n`),
);
const nodeAlone = node(SCRATCH, '-e', '0');

const JOBS = [
  ['bundle digitalocean to JSON', ourBundle('json'), 'json-schema-ref-parser', refParser],
  ['bundle digitalocean to JSON', ourBundle('json'), 'Redocly', redocly('json')],
  ['bundle digitalocean to YAML', ourBundle('yaml'), 'Redocly', redocly('yaml')],
  ['check xdm', { ...node(xdm, CLI, 'check'), exit: 1 }, 'sourcemeta lint', sourcemeta],
  [
    'affected, a reference added',
    { ...rewired, ...node(digitalocean, CLI, 'affected', '--staged') },
    'our bundle',
    ourBundle('json'),
  ],
  ['pre-commit, nothing staged', hook(nothingStaged), 'node -e 0', nodeAlone],
  ['pre-commit, a description changed', hook(reworded), 'node -e 0', nodeAlone],
  ['pre-commit, a reference added', hook(rewired), 'node -e 0', nodeAlone],
  ['pre-commit, a broken reference', hook(broken, { exit: 1 }), 'node -e 0', nodeAlone],
];

printMachine();
console.log('| job | schema-ref | against | theirs | ratio |\n| --- | --- | --- | --- | --- |');
for (const [job, ours, peer, theirs] of JOBS) {
  const [, ...pairs] = Array.from({ length: PAIRS + 1 }, () => [measure(ours), measure(theirs)]);
  const ratio = median(pairs.map(([a, b]) => a.seconds / b.seconds)).toFixed(2);
  console.log(
    `| ${job} | ${summarize(pairs.map(([a]) => a))} | ${peer} | ${summarize(pairs.map(([, b]) => b))} | ${ratio} |`,
  );
}
