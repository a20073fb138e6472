// What the workflow that `init` writes has as its `uses`.
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { project } from '../support/project.js';

const WORKFLOW = '.github/workflows/schema-ref.yml';
const PLACEHOLDER = 'org/schema-ref-action@v1';
const readUses = (folder) => YAML.parse(folder.read(WORKFLOW)).jobs['schema-ref'].steps[1].uses;
const dependingOn = (version) => project({ 'package.json': { devDependencies: { 'schema-ref-action': version } } });

test.each([
  ['github:acme/refs#v1.2.0', 'acme/refs@v1.2.0'],
  ['acme/refs.js', 'acme/refs.js@v1'],
  ['git+https://user:token@github.com/acme/refs.git#release/1', 'acme/refs@release/1'],
  ['git+ssh://git@github.com/acme/refs.git#semver:^1.0', 'acme/refs@v1'],
  ['git@github.com:acme/refs.git#commit=0a1b2c3', 'acme/refs@0a1b2c3'],
  ['https://github.com/acme/refs/archive/refs/tags/v1.1.0.tar.gz', 'acme/refs@v1.1.0'],
  ['git+https://git.example/acme/refs.git', PLACEHOLDER],
  ['git+https://github.com.example/acme/refs.git', PLACEHOLDER],
  ['file:../refs', PLACEHOLDER],
  ['../refs', PLACEHOLDER],
  ['^1.0.0', PLACEHOLDER],
])('the dependency %s gives %s', async (version, uses) => {
  const folder = dependingOn(version);
  const { out } = await folder.run('init --workflow');
  expect([readUses(folder), out.includes('Replace "org"')]).toEqual([uses, uses === PLACEHOLDER]);
});

test('--action outranks the dependency, and implies --workflow', async () => {
  const folder = dependingOn('github:acme/refs');
  await folder.run('init --action tools/actions/schema-ref@main');
  expect(readUses(folder)).toBe('tools/actions/schema-ref@main');
});

test('--action replaces the placeholder of an earlier run, but nothing that the user chose', async () => {
  const folder = project();
  await folder.run('init --workflow');
  await folder.run('init --action acme/refs@v1');
  expect((await folder.run('init --action acme/refs@v2')).out).toContain('To use acme/refs@v2, edit');
  expect(readUses(folder)).toBe('acme/refs@v1');
});

test.each([
  [['--action', 'acme/refs'], 'is not OWNER/REPO@REF'],
  [['--action', 'acme/refs@v1\n      - run: echo'], 'is not OWNER/REPO@REF'],
  [['--hook', '--husky'], 'cannot be used with'],
])('%j is refused before anything is written', async (flags, message) => {
  const folder = project();
  expect(await folder.run(['init', ...flags])).toMatchObject({ exit: 2, err: expect.stringContaining(message) });
  expect(folder.snapshot()).toEqual({});
});
