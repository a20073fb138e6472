// Over random edits, the hook commits the bytes of a full build, also when it goes by its cache.
import { expect, test, vi } from 'vitest';
import { StagedCache } from '../../src/changes/cache/staged-cache.js';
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
    'models/d.json': title,
    'ids/one.json': () => ({ $id: 'https://x.test/one', ...model('l#/$defs/x', 'm')() }),
    'lib/l.json': () => ({ $id: 'https://x.test/l', ...model('m', 'n')() }),
    'lib/m.json': () => ({ $id: 'https://x.test/m', ...title() }),
    'lib/n.json': () => ({ $id: 'https://x.test/n', ...title() }),
  };
}

test.each(Object.keys(SETTINGS))('%s', async (mode) => {
  const random = seeded(15);
  const contents = contentsOf(random, mode);
  const fresh = (paths) => Object.fromEntries(paths.map((path) => [path, contents[path]()]));
  const folder = project({
    ...fresh(Object.keys(contents)),
    '.schema-ref.json': { ...SETTINGS[mode], outputs: OUTPUTS },
  }).init();
  const advanced = vi.spyOn(StagedCache.prototype, 'advanced');
  const total = rounds(40);
  for (let round = 0; round <= total; round++) {
    if (round % 4 === 3) {
      // As after a pull: a commit that no hook has seen.
      await folder.write(fresh([random.pick(Object.keys(contents))])).run('build');
      folder.stage().git('commit', '-q', '--allow-empty', '-m', 'pulled');
    }
    const edits = fresh([random.pick(Object.keys(contents))]);
    const hook = await folder.stage(edits).run('pre-commit');
    const context = `round ${round}: ${JSON.stringify(edits)}\n${hook.text}`;
    expect(hook.exit, context).toBe(0);
    folder.git('commit', '-q', '--allow-empty', '-m', 'change');
    expect((await folder.run('build')).exit, context).toBe(0);
    expect(folder.git('status', '--porcelain'), context).toBe('');
  }
  const shortcuts = advanced.mock.settledResults.filter(({ value }) => value !== undefined).length;
  advanced.mockRestore();
  expect(shortcuts).toBeGreaterThan(total / 2);
});
