// `--fix` applies only what is proven, and a report calls exactly that fixable.
import { describe, expect, test } from 'vitest';
import { planFixes } from '../../src/operations/check/fix.js';
import { checkProject } from '../../src/operations/check/check.js';
import { openProject } from '../../src/workspace/open.js';
import { project } from '../support/project.js';
import { answering, D7, NUMBER, openapi, STRING, to } from '../support/schemas.js';

async function expectOnlySuggested(folder, suggestions) {
  const before = folder.snapshot();
  const findings = await folder.findings();
  expect(findings.map(({ suggestion, fixable }) => [suggestion, fixable])).toEqual(
    suggestions.map((text) => [text, false]),
  );
  expect([(await folder.run('check --fix')).exit, folder.snapshot()]).toEqual([1, before]);
  return findings;
}

async function expectFixed(folder, suggestions, flags = '') {
  const findings = await folder.findings(flags);
  expect(findings.map(({ suggestion, fixable }) => [suggestion, fixable])).toEqual(
    suggestions.map((text) => [text, true]),
  );
  expect((await folder.run(`check --fix ${flags}`)).exit).toBe(0);
}

describe('what git saw removed', () => {
  test.each([
    ['#/$defs/Contact', '#/$defs/Contract'],
    ['a.json/#/$defs/Contact', 'a.json#/$defs/Contract'],
    ['#contact', '#contract'],
  ])('%s is no typo, though it would be without that history', async (text, neighbour) => {
    const Contract = { $anchor: 'contract', ...STRING };
    const now = { 'a.json': { items: to(text), $defs: { Contract } } };
    const earlier = { 'a.json': { $defs: { Contract, Contact: { $anchor: 'contact', ...STRING } } } };
    await expectOnlySuggested(project().commit(earlier).commit(now), [neighbour]);
    await expectFixed(project().commit(now), [neighbour]);
  });

  test('a file is not its namesake: deleted on disk, in the index or in a commit', async () => {
    const files = { 'admin/a.json': { items: to('error.json') }, 'admin/error.json': NUMBER, 'error.json': STRING };
    const folder = project().commit(files).delete('admin/error.json');
    await expectOnlySuggested(folder, ['../error.json']);
    await expectOnlySuggested(folder.stage(), ['../error.json']);
    expect(await folder.findings('--staged')).toMatchObject([{ fixable: false }]);
    await expectOnlySuggested(folder.commit(), ['../error.json']);
  });

  test('the id of a deleted file is no typo', async () => {
    const withId = (name) => ({ $id: `https://library.test/${name}` });
    const files = { 'contact.json': withId('contact'), 'contract.json': withId('contract') };
    const folder = project().commit({ ...files, 'a.json': { items: to('https://library.test/contact') } });
    await expectOnlySuggested(folder.delete('contact.json'), ['https://library.test/contract']);
  });

  test('a definition is followed from "definitions" to "$defs"', async () => {
    const folder = project().commit({ 'a.json': { definitions: { day: STRING } } });
    const now = { items: to('#/definitions/day'), $defs: { day: STRING, year: NUMBER } };
    await expectFixed(folder.write({ 'a.json': now }), ['#/$defs/day']);
  });
});

describe('a target of the same name', () => {
  test('a data file', async () => {
    const files = { 's/a.json': { items: to('package.json') }, 'package.json': { name: 'post', type: 'module' } };
    await expectOnlySuggested(project(files), ['../package.json']);
    await expectFixed(project({ ...files, 'package.json': { enum: ['box'] } }), ['../package.json']);
  });

  test('a keyword', async () => {
    const schema = { $schema: D7, items: STRING, contains: to('#/definitions/items') };
    await expectOnlySuggested(project({ 'a.json': schema }), ['#/items']);
  });

  test('the file itself', async () => {
    const folder = project({ '.schema-ref.yaml': 'rules: { recursive-ref: "off" }' });
    await expectOnlySuggested(folder.write({ 'v2/pet.json': { items: to('../pet.json') } }), ['pet.json']);
  });
});

describe('a fix that would cause an error', () => {
  const pair = (wrap) => ({ 'a.json': wrap(to('B.json')), 'b.json': wrap(to('A.json')) });

  test('two fixes that close a loop together', async () => {
    await expectOnlySuggested(project(pair((schema) => ({ allOf: [schema] }))), ['b.json', 'a.json']);
  });

  test('recursion, unless it is allowed', async () => {
    const folder = project(pair((items) => ({ items })));
    await expectOnlySuggested(folder, ['b.json', 'a.json']);
    await expectFixed(folder, ['b.json', 'a.json'], '--allow-recursion');
  });

  test('a guess at an unchecked file that is broken', async () => {
    const files = { '.schema-ref.yaml': 'include: [s]', 's/a.json': { items: to('b.json') } };
    await expectOnlySuggested(project({ ...files, 'b.json': { type: 'array', items: to('gone.json') } }), [
      '../b.json',
    ]);
  });

  test('a YAML alias that shares the text with data', async () => {
    const folder = project({ 'a.yaml': 'items: { $ref: &r B.json }\ndefault: *r\n', 'b.json': STRING });
    await expectOnlySuggested(folder, ['b.json']);
    await expectFixed(folder.write({ 'a.yaml': 'items: { $ref: &r B.json }\nnot: { $ref: *r }\n' }), [
      'b.json',
      'b.json',
    ]);
  });
});

describe('many references that fail alike', () => {
  const MODELS = { 'spec/shared/bed.json': STRING, 'spec/shared/desk.json': NUMBER };
  const listing = (prefix) => ({ anyOf: [to(`${prefix}bed.json`), to(`${prefix}desk.json`)] });

  test.each(['./shared/', '../../shared/'])('another base explains %s, and the hint works', async (prefix) => {
    const folder = project({ ...MODELS, 'spec/api/v1/notes.md': '', 'spec/shared/all.json': listing(prefix) });
    const start = prefix.startsWith('./') ? './' : '';
    const [{ hint }] = await expectOnlySuggested(folder, [`${start}bed.json`, `${start}desk.json`]);
    expect(await folder.write({ '.schema-ref.yaml': /\.yaml: (.*)/.exec(hint)[1] }).codes()).toEqual([]);
  });

  test('git shows that their file has moved', async () => {
    const folder = project().commit({ ...MODELS, 'spec/all.json': listing('shared/') });
    folder.git('mv', 'spec/all.json', 'spec/shared/all.json');
    expect(planFixes(checkProject(openProject({ cwd: folder.root }))).fixes.length).toBe(2);
  });

  test('a mistake of punctuation is fixed in all, and planning writes nothing', async () => {
    const names = Array.from({ length: 300 }, (_, index) => `d${index}`);
    const user = (separator) => ({ anyOf: names.map((name) => to(`t.json${separator}#/${name}`)) });
    const folder = project({ 'a.json': user('/'), 't.json': Object.fromEntries(names.map((name) => [name, STRING])) });
    const { fixes, draft } = planFixes(checkProject(openProject({ cwd: folder.root })));
    expect([fixes.length, JSON.parse(draft.texts.get('a.json').text), folder.json('a.json')]).toEqual([
      300,
      user(''),
      user('/'),
    ]);
  });
});

test.each([
  ['file://../tax.yaml', '../tax.yaml'],
  ['file://./rate.yaml', './rate.yaml'],
  ['#rate.yaml', 'rate.yaml'],
  ['#/../tax.yaml', '../tax.yaml'],
])('%s is a path: %s', async (text, suggestion) => {
  const files = { 'tax.yaml': 'type: number\n', 'a/rate.yaml': 'type: number\n', 'a/a.json': { items: to(text) } };
  await expectFixed(project(files), [suggestion]);
});

test('a bare name in a mapping may mean a neighbour in a file of components', async () => {
  const Vehicle = { discriminator: { propertyName: 'kind', mapping: { bike: 'Bike' } } };
  const folder = project({
    'api.json': openapi({ paths: { '/a': answering({ schema: to('lib.json#/components/schemas/Vehicle') }) } }),
    'lib.json': { components: { schemas: { Vehicle, Bike: { allOf: [to('#/components/schemas/Vehicle')] } } } },
  });
  await expectFixed(folder, ['#/components/schemas/Bike']);
});

describe('a neighbour is not applied for a target that was deleted', () => {
  const STAGES = { Stage: { title: 'stage' }, State: { title: 'state' } };
  const defining = (defs, title = '') => ({ title, $defs: defs });
  const withoutStage = (title) => defining({ State: STAGES.State }, title);
  const rename = (folder, from, target) => (folder.git('mv', from, target), folder.commit());
  const referring = (text) => ({ 'a.json': { items: to(text) } });
  const withMapping = (schemas) => ({
    openapi: '3.0.3',
    components: { schemas: { Step: { discriminator: { propertyName: 'is', mapping: { s: 'Stage' } } }, ...schemas } },
  });

  test.each([
    [
      'many commits ago',
      (folder) =>
        [1, 2, 3, 4, 5, 6].reduce(
          (each, title) => each.commit({ 'd.json': withoutStage(`${title}`) }),
          folder.commit({ 'd.json': defining(STAGES), ...referring('d.json#/$defs/Stage') }),
        ),
    ],
    [
      'before its file was renamed',
      (folder) =>
        rename(
          folder
            .commit({ 'd.json': defining(STAGES) })
            .commit({ 'd.json': withoutStage(), ...referring('e.json#/$defs/Stage') }),
          'd.json',
          'e.json',
        ),
    ],
    [
      'and is named by a mapping',
      (folder) =>
        folder.commit({ 'a.json': withMapping(STAGES) }).commit({ 'a.json': withMapping({ State: STAGES.State }) }),
    ],
    [
      'and had a URN',
      (folder) =>
        folder
          .commit({
            'stage.json': { $id: 'urn:x:stage' },
            'state.json': { $id: 'urn:x:state' },
            ...referring('urn:x:stage'),
          })
          .delete('stage.json')
          .commit(),
    ],
    [
      'before its directory moved',
      (folder) =>
        rename(
          folder
            .commit({ 's/stage.json': STRING, 's/state.json': { type: 'number' }, ...referring('t/stage.json') })
            .delete('s/stage.json')
            .commit(),
          's',
          't',
        ),
    ],
  ])('%s', async (_, makeHistory) => {
    expect(await makeHistory(project()).findings()).toMatchObject([
      { suggestion: expect.stringMatching(/state/i), fixable: false },
    ]);
  });
});
