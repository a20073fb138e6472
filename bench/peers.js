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

const JOBS = [
  ['bundle digitalocean to JSON', ourBundle('json'), 'json-schema-ref-parser', refParser],
  ['bundle digitalocean to JSON', ourBundle('json'), 'Redocly', redocly('json')],
  ['bundle digitalocean to YAML', ourBundle('yaml'), 'Redocly', redocly('yaml')],
  ['check xdm', { ...node(xdm, CLI, 'check'), exit: 1 }, 'sourcemeta lint', sourcemeta],
  ['check --staged, a reference added', rewired, 'json-schema-ref-parser bundle', refParser],
  ['check --staged, a reference added', rewired, 'Redocly bundle', redocly('json')],
  ['check --staged, a reference added', rewired, 'node -e 0', node(SCRATCH, '-e', '0')],
  ['check --staged, a description changed', reworded, 'json-schema-ref-parser bundle', refParser],
  ['check --staged, a description changed', reworded, 'node -e 0', node(SCRATCH, '-e', '0')],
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
