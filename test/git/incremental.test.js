// Over random edits, an incremental run reports exactly the full run's findings that are in changed files or are new.
import { expect, test } from 'vitest';
import { countCatchUps, hookAsWithoutCache } from '../support/cache.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { D7, openapi, to } from '../support/schemas.js';

const PATHS = ['a.json', 'b.json', 'c.yaml', 'd.json', 'lib/e.json', 'lib/f.json', 'lib/g.json', 'h.json'];

function randomFile(random, path) {
  const up = path.startsWith('lib/') ? '../' : '';
  const address = () =>
    random.pick([up + random.pick(PATHS), up + random.pick(PATHS), '', `urn:x:${random.below(3)}`, `${up}notes.md`]);
  const reference = () =>
    to(address() + random.pick(['', '#/$defs/p', '#/$defs/q', '#k']), random.chance(0.2) ? { minimum: 1 } : {});
  if (random.chance(0.06)) return '{"$ref": ';
  if (random.chance(0.1)) return { title: 'plain', $defs: { p: {} } };
  if (random.chance(0.15)) return { $defs: { p: reference(), q: { schema: reference() } } };
  if (random.chance(0.15)) return openapi({ components: { parameters: { p: reference() } } });
  return {
    ...(random.chance(0.2) && { $schema: D7 }),
    ...(random.chance(0.15) && { $id: `urn:x:${random.below(3)}` }),
    title: `t${random.below(9)}`,
    ...(random.chance(0.2) && { example: reference() }),
    [random.pick(['items', 'items', 'not'])]: reference(),
    $defs: Object.fromEntries(
      ['p', 'q']
        .filter(() => random.chance(0.8))
        .map((name) => [name, random.pick([{}, { $anchor: 'k' }, { items: reference() }])]),
    ),
  };
}

function randomEdit(random, folder) {
  const path = random.pick(PATHS);
  const kind = random.below(10);
  if (kind === 0) folder.delete(random.pick([path, 'notes.md']));
  else if (kind === 1) folder.write({ 'notes.md': `note ${random.below(9)}`, 'data.json': { id: random.below(9) } });
  else if (kind === 2)
    folder.write({
      '.schema-ref.yaml': random.pick([
        '',
        'exclude: [lib]',
        'map: { "urn:x:": . }',
        'rules: { unused-definition: warn }',
      ]),
    });
  else if (kind < 6 && folder.has(path))
    folder.write({ [path]: folder.read(path).replace(/"t\d"/, `"t${random.below(9)}"`) });
  else folder.write({ [path]: randomFile(random, path) });
}

const isCycle = ({ code }) => code === 'ref-loop' || code === 'recursive-ref';
const identity = ({ code, file, ref, message }) => `${code} ${file} ${ref ?? message.replace(/ by .*/, '')}`;
const place = ({ code, file, line, column }) => `${code} ${file}:${line}:${column}`;

test('cached, uncached and --since all agree with two full runs', async () => {
  const random = seeded(11);
  const folder = project(Object.fromEntries(PATHS.map((path) => [path, randomFile(random, path)]))).commit();
  const reportOf = (flags) => folder.output(`check --staged --format json ${flags}`);
  const seen = { elsewhere: 0, spared: 0 };
  const catchUps = countCatchUps();
  let before = await folder.findings();
  for (let round = 0; round < rounds(24); round++) {
    // As after a pull: HEAD is a state that the cache has not seen.
    if (round % 3 === 2) {
      randomEdit(random, folder);
      folder.stage().git('commit', '-q', '--allow-empty', '-m', 'pulled');
      before = await folder.findings();
    }
    for (let edits = 1 + random.below(2); edits > 0; edits--) randomEdit(random, folder);
    const status = folder.stage().git('diff', '--cached', '--name-status', '-M');
    const changed = status.split('\n').map((line) => line.split('\t').at(-1));
    const after = await folder.findings();
    const context = `round ${round}: ${status}\n${JSON.stringify(folder.snapshot())}`;
    // First, while the cache has not seen the change.
    if (round % 2 === 0)
      expect(await folder.run('pre-commit'), context).toEqual(await folder.run('pre-commit --no-cache'));
    // With --only-new more runs end early, on the verdict that was advanced from the one before.
    const [cached, uncached] = [await reportOf('--only-new'), await reportOf('--only-new --no-cache')];
    expect(cached, context).toEqual(uncached);
    const reported = await folder.findings('--staged');
    expect(await folder.findings('--staged --no-cache'), context).toEqual(reported);
    expect((await folder.findings('--since HEAD')).map(place), context).toEqual(reported.map(place));

    const count = (findings, finding) => findings.filter((each) => identity(each) === identity(finding)).length;
    for (const finding of after) {
      const isReported = reported.some((each) => place(each) === place(finding));
      const isChanged = changed.includes(finding.file);
      // The report does not list all members of a cycle, so only the clear cases can be judged from outside.
      if (isChanged || !isCycle(finding)) {
        const expected = isChanged
          ? count(after, finding)
          : Math.max(count(after, finding) - count(before, finding), 0);
        expect(count(reported, finding), `${place(finding)} in ${context}`).toBe(expected);
      } else if (!before.some(({ code }) => code === finding.code)) expect(isReported, context).toBe(true);
      if (!isChanged) seen[isReported ? 'elsewhere' : 'spared']++;
    }
    expect(
      reported.filter((each) => !after.map(place).includes(place(each))),
      context,
    ).toEqual([]);
    expect(
      reported.filter(({ file, cause }) => !changed.includes(file) && !cause),
      context,
    ).toEqual([]);
    folder.commit();
    before = after;
  }
  expect(catchUps()).toBeGreaterThanOrEqual(rounds(1));
  expect(Math.min(seen.elsewhere, seen.spared)).toBeGreaterThan(rounds(4));
});

test.each([
  ['a whole checkout', false],
  ['a sparse checkout', true],
])('in %s, the hook follows text targets through commits that it never saw', async (_, isSparse) => {
  const random = seeded(21);
  const names = ['a', 'b', 'c'];
  const schemaOf = (name, title) => ({ title, description: to(`docs/${name}.md`), items: to('lib/item.json') });
  const folder = project({ 'lib/item.json': { description: to('../docs/a.md') } });
  for (const name of names) folder.write({ [`${name}.json`]: schemaOf(name, 'first'), [`docs/${name}.md`]: 'Text' });
  await folder.commit().run('pre-commit');
  const seen = new Set();
  for (let round = 0; round < rounds(16); round++) {
    const name = random.pick(names);
    const text = `docs/${name}.md`;
    const change = folder.has(text) ? random.pick(['deleted', 'changed']) : 'added';
    if (change === 'deleted') folder.delete(text);
    else folder.write({ [text]: random.pick([`Text ${round}`, `binary\0${round}`]) });
    folder.commit();
    if (isSparse) folder.leaveOut(random.pick(['docs', 'lib', text]));
    const edited = random.pick([name, random.pick(names)]);
    folder.stage({ [`${edited}.json`]: schemaOf(edited, `round ${round}`) });
    const { exit } = await hookAsWithoutCache(
      folder,
      `round ${round}: ${text} was ${change}, then ${edited}.json edited`,
    );
    seen.add(change).add(`exit ${exit}`);
    folder.commit();
    if (isSparse) folder.leaveOut();
  }
  expect([...seen].sort()).toEqual(['added', 'changed', 'deleted', 'exit 0', 'exit 1']);
});
