// Runs schema-ref and its peers in alternating pairs, and prints the median of the ratios.
import fs from 'node:fs';
import path from 'node:path';
import {
  CLI,
  corpusFiles,
  folderOf,
  git,
  measure,
  median,
  printMachine,
  repositoryOf,
  SCRATCH,
  summarize,
} from './measure.js';

const PAIRS = Number(process.argv[2] ?? 11);
const ONLY = process.argv[3] ?? '';
const ENTRY = 'specification/DigitalOcean-public.v2.yaml';
const EDITED = 'specification/resources/droplets/models/droplet.yml';
const here = (...parts) => path.join(import.meta.dirname, ...parts);

const digitalocean = repositoryOf(corpusFiles('digitalocean'));
const xdm = repositoryOf(corpusFiles('xdm'));
const withOutput = repositoryOf([
  ...corpusFiles('digitalocean'),
  ['.schema-ref.yaml', `outputs: [{ entry: ${ENTRY}, to: dist/api.json }]`],
]);
const github = folderOf([
  ['api.json', fs.readFileSync(here('node_modules/@octokit/openapi/generated/api.github.com.json'))],
]);
const node = (cwd, ...args) => ({ cwd, command: [process.execPath, ...args] });
const out = (extension) => path.join(SCRATCH, `bundle.${extension}`);

const ourBundle = (extension, cwd = digitalocean, entry = ENTRY) =>
  node(cwd, CLI, 'bundle', entry, '-o', out(extension));
const ourSubset = (...flags) => node(digitalocean, CLI, 'bundle', ENTRY, '-o', out('json'), ...flags);
const redocly = (extension, cwd = digitalocean, entry = ENTRY) =>
  node(cwd, here('node_modules/@redocly/cli/bin/cli.js'), 'bundle', entry, '-o', out(extension));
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
const staging = (name, edit, cwd = digitalocean) => ({
  ...node(cwd, CLI, 'pre-commit'),
  before() {
    git(cwd, 'commit', '--allow-empty', '-m', 'edit');
    fs.writeFileSync(path.join(cwd, name), edit(++edits));
    git(cwd, 'add', name);
  },
});
const reworded = (cwd) =>
  staging(EDITED, (count) => original.replace('description: ', `description: Edit ${count}. `), cwd);
const referringTo = (target) =>
  staging(EDITED, (count) =>
    original.replace('properties:\n', `properties:\n  added_${count}:\n    $ref: ${target(count)}\n`),
  );
const rewired = referringTo(() => 'kernel.yml');
const broken = (target) => ({ ...referringTo(target), exit: 1 });
/** `HEAD` has gained a reference that no hook has seen. */
const afterPull = {
  ...rewired,
  before() {
    rewired.before();
    staging('NOTES.md', String).before();
  },
};
const nodeAlone = node(SCRATCH, '-e', '0');

const JOBS = [
  ['bundle digitalocean to JSON', ourBundle('json'), 'json-schema-ref-parser', refParser],
  ['bundle digitalocean to JSON', ourBundle('json'), 'Redocly', redocly('json')],
  ['bundle digitalocean to YAML', ourBundle('yaml'), 'Redocly', redocly('yaml')],
  [
    "bundle GitHub's description",
    ourBundle('json', github, 'api.json'),
    'Redocly',
    redocly('json', github, 'api.json'),
  ],
  ['bundle one tag of digitalocean', ourSubset('--only', 'tag=Droplets'), 'our bundle', ourBundle('json')],
  ['bundle all but one tag of digitalocean', ourSubset('--hide', 'tag=Droplets'), 'our bundle', ourBundle('json')],
  ['check xdm', { ...node(xdm, CLI, 'check'), exit: 1 }, 'sourcemeta lint', sourcemeta],
  [
    'affected, a reference added',
    { ...rewired, ...node(digitalocean, CLI, 'affected', '--staged') },
    'our bundle',
    ourBundle('json'),
  ],
  ['pre-commit, no schema staged', staging('NOTES.md', String), 'node -e 0', nodeAlone],
  ['pre-commit, the same after a pull', afterPull, 'node -e 0', nodeAlone],
  ['pre-commit, a description changed', reworded(), 'node -e 0', nodeAlone],
  ['pre-commit, a reference added', rewired, 'node -e 0', nodeAlone],
  ['pre-commit, a missing file', broken((count) => `gone_${count}.yml`), 'node -e 0', nodeAlone],
  ['pre-commit, a missing key', broken((count) => `kernel.yml#/gone_${count}`), 'node -e 0', nodeAlone],
  [
    'pre-commit, rebuilding the bundle',
    reworded(withOutput),
    'our build',
    { ...node(withOutput, CLI, 'build'), before: () => fs.rmSync(path.join(withOutput, 'dist/api.json')) },
  ],
];

printMachine();
console.log('| job | schema-ref | against | theirs | ratio |\n| --- | --- | --- | --- | --- |');
for (const [job, ours, peer, theirs] of JOBS.filter(([name]) => name.includes(ONLY))) {
  // Two pairs warm up: the first leaves the cache with a state that the job before it made.
  const pairs = Array.from({ length: PAIRS + 2 }, () => [measure(ours), measure(theirs)]).slice(2);
  const ratio = median(pairs.map(([a, b]) => a.seconds / b.seconds)).toFixed(2);
  console.log(
    `| ${job} | ${summarize(pairs.map(([a]) => a))} | ${peer} | ${summarize(pairs.map(([, b]) => b))} | ${ratio} |`,
  );
}
