// Over random edits, the hook commits the bytes of a full build, also when it goes by its cache.
import { expect, test } from 'vitest';
import { countIncrementalChecks, hookAsWithoutCache } from '../support/cache.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { answering, openapi, to } from '../support/schemas.js';

const OUTPUTS = [
  { entry: 'api.json', to: 'out/api.json' },
  { entry: 'api.json', to: 'out/pruned.yaml', prune: true },
  { entry: 'ids/*.json', to: 'out/ids/{name}.json' },
  { entry: 'models/a.json', to: 'out/a.json', mode: 'inline' },
];
const SETTINGS = {
  plain: {},
  include: { include: ['api.json', 'models/a.json', 'ids/**', 'lib/**'] },
  resolve: { resolve: ['lib'] },
  partOf: { overrides: [{ files: 'parts/*.json', partOf: 'api.json' }] },
};

/** Every choice resolves, so that each commit goes through. */
function contentsOf(random, mode) {
  const title = () => ({ title: `t${random.below(1000)}` });
  const model =
    (...targets) =>
    () => ({
      ...title(),
      ...(random.chance(0.7) && { items: to(random.pick(targets)) }),
      $defs: { x: title(), y: to(random.pick(targets)) },
    });
  const pet = () => ({
    oneOf: [to('models/a.json')],
    discriminator: { propertyName: 'kind', mapping: { other: random.pick(['./models/b.json', './models/d.json']) } },
  });
  return {
    'api.json': () =>
      openapi(
        { paths: { '/a': to('parts/path.json') }, components: { schemas: { Own: title(), Pet: pet() } } },
        '3.1.0',
      ),
    'parts/path.json': () =>
      answering({
        schema: to(
          random.pick([`${mode === 'partOf' ? '' : '../api.json'}#/components/schemas/Pet`, '../models/c.json']),
        ),
      }),
    'models/a.json': model('b.json#/$defs/x', 'b.json', 'c.json'),
    'models/b.json': model('c.json#/$defs/x', 'd.json'),
    'models/c.json': model('d.json'),
    'models/d.json': () => ({ ...title(), description: to('../docs/d.md') }),
    'in-no-output.json': () => ({ ...title(), description: to('docs/d.md') }),
    'docs/d.md': () => title().title,
    'ids/one.json': () => ({ $id: 'https://x.test/one', ...model('l#/$defs/x', 'm')() }),
    'lib/l.json': () => ({ $id: 'https://x.test/l', ...model('m', 'n')() }),
    'lib/m.json': () => ({ $id: 'https://x.test/m', ...title() }),
    'lib/n.json': () => ({ $id: 'https://x.test/n', ...title() }),
  };
}

function started(random, mode) {
  const contents = contentsOf(random, mode);
  const paths = Object.keys(contents);
  const fresh = (...some) => Object.fromEntries(some.map((path) => [path, contents[path]()]));
  const folder = project({ ...fresh(...paths), '.schema-ref.json': { ...SETTINGS[mode], outputs: OUTPUTS } }).init();
  return { folder, paths, fresh };
}

async function expectCommittedAsBuilt(folder, context) {
  expect((await folder.run('build')).exit, context).toBe(0);
  expect(folder.git('status', '--porcelain'), context).toBe('');
}

test.each(Object.keys(SETTINGS))('with the settings "%s"', async (mode) => {
  const random = seeded(15);
  const { folder, paths, fresh } = started(random, mode);
  const incrementalChecks = countIncrementalChecks();
  const total = rounds(8);
  for (let round = 0; round <= total; round++) {
    if (round % 4 === 3) {
      // As after a pull: a commit that no hook has seen.
      await folder.write(fresh(random.pick(paths))).run('build');
      folder.stage().git('commit', '-q', '--allow-empty', '-m', 'pulled');
    }
    const edits = fresh(random.pick(paths));
    const hook = await folder.stage(edits).run('pre-commit');
    const context = `round ${round}: ${JSON.stringify(edits)}\n${hook.text}`;
    expect(hook.exit, context).toBe(0);
    folder.git('commit', '-q', '--allow-empty', '-m', 'change');
    await expectCommittedAsBuilt(folder, context);
  }
  expect(incrementalChecks()).toBeGreaterThan(total / 2);
});

test('after commits that the hook never saw, which delete, add or change a text target', async () => {
  const random = seeded(22);
  const { folder, paths, fresh } = started(random, 'plain');
  await folder.stage().run('pre-commit');
  folder.commit();
  const schemas = paths.filter((path) => path.endsWith('.json'));
  const exits = new Set();
  for (let round = 0; round < rounds(9); round++) {
    const change = ['changed', 'deleted', 'added'][round % 3];
    if (change === 'deleted') folder.delete('docs/d.md');
    else await folder.write(fresh('docs/d.md')).run('build');
    const edits = fresh(random.pick(['in-no-output.json', 'in-no-output.json', 'models/d.json', random.pick(schemas)]));
    const context = `round ${round}: the text was ${change}, then came ${JSON.stringify(edits)}`;
    const { exit } = await hookAsWithoutCache(folder.commit().stage(edits), context);
    exits.add(exit);
    folder.commit();
    if (change === 'deleted') continue;
    expect(exit, context).toBe(0);
    await expectCommittedAsBuilt(folder, context);
  }
  expect([...exits].sort()).toEqual([0, 1]);
});

test.each([
  ['an output', ['out/', 'out/api.json', 'out/ids/']],
  ['a source', ['models/', 'lib/', 'docs/', 'ids/', 'api.json']],
])('in a sparse checkout that leaves out %s', async (_, choices) => {
  const random = seeded(23);
  const { folder, paths, fresh } = started(random, 'plain');
  await folder.stage().run('pre-commit');
  folder.commit();
  for (let round = 0; round < rounds(choices.length); round++) {
    const absent = choices[round % choices.length];
    const edits = fresh(random.pick(paths.filter((path) => !path.startsWith(absent))));
    const context = `round ${round}, without ${absent}: ${JSON.stringify(edits)}`;
    expect(await hookAsWithoutCache(folder.leaveOut(absent).stage(edits), context), context).toMatchObject({ exit: 0 });
    folder.commit().git('sparse-checkout', 'reapply');
    expect(folder.has(absent), context).toBe(false);
    if (absent.startsWith('out/')) expect.soft(await folder.run('build --check'), context).toMatchObject({ exit: 0 });
    await expectCommittedAsBuilt(folder.leaveOut(), context);
  }
});
