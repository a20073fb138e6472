// In a mostly sound API, the check that the cache works out from the one before is that of all files.
import { expect, test } from 'vitest';
import { CACHE_FOLDER, storedChecks } from '../support/cache.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { D7, openapi, to } from '../support/schemas.js';

const [OPERATIONS, RESPONSES, MODELS] = [4, 3, 6];
const times = (count, create) => Array.from({ length: count }, (_, at) => create(at));

/** A few of each file's forms are at fault, go round, or change how others are read. */
function filesOf(random) {
  const rarely = (odd, usual) => (random.chance(0.12) ? random.pick(odd) : usual);
  const model = (above = -1) => `m${above + 1 + random.below(MODELS - above - 1)}.json`;
  const schema = (above) =>
    to(model(above) + random.pick(['', '', '#/properties/p']), rarely([{ type: 'object' }], {}));
  const response = () => to(`r${random.below(RESPONSES)}.json`);
  const entry = () =>
    openapi(
      {
        paths: Object.fromEntries(times(OPERATIONS, (at) => [`/${at}`, { get: to(`o${at}.json`) }])),
        components: { schemas: { Named: schema() } },
        ...rarely([{ 'x-more': schema() }, { 'x-more': response() }], {}),
      },
      rarely(['3.1.0'], '3.0.3'),
    );
  const operation = () => ({
    responses: { 200: response(), 404: rarely([schema(), to('gone.json')], response()) },
    ...rarely([{ parameters: [schema()] }], {}),
  });
  const body = () => ({
    description: '',
    content: { 'a/b': { schema: schema(), ...rarely([{ example: schema() }], {}) } },
  });
  const modelAt = (at) => {
    const inner = () => (at < MODELS - 1 ? schema(at) : {});
    const odd = [
      inner(),
      { type: 'string' },
      { $schema: D7, properties: { p: inner() } },
      { type: 'object', properties: { p: schema() } },
      { properties: { p: {} }, discriminator: { mapping: { a: 'Named', b: model() } } },
      { $id: model(), properties: { p: {} } },
    ];
    return rarely(odd, { type: 'object', properties: { p: random.pick([{}, inner()]), q: inner() } });
  };
  return Object.fromEntries([
    ['api.json', entry],
    ...times(OPERATIONS, (at) => [`o${at}.json`, operation]),
    ...times(RESPONSES, (at) => [`r${at}.json`, () => rarely([response()], body())]),
    ...times(MODELS, (at) => [`m${at}.json`, () => modelAt(at)]),
  ]);
}

/** Checks what is staged with the cache, and then with an empty one. Returns the exit code. */
async function expectSameAsWholeCheck(folder) {
  const checked = async () => [await folder.run('check --staged --format json'), storedChecks(folder)];
  const [incremental, storedByIncremental] = await checked();
  folder.delete(CACHE_FOLDER);
  const [whole, storedByWhole] = await checked();
  const context = JSON.stringify(folder.snapshot());
  expect(incremental, context).toEqual(whole);
  expect(storedByWhole).not.toEqual({});
  for (const [name, check] of Object.entries(storedByWhole)) expect(storedByIncremental[name], context).toEqual(check);
  return whole.exit;
}

const withSchemas = (schemas) => openapi({ components: { schemas } });

test.each([
  ['declares another dialect', { 'api.json': withSchemas({ A: to('a.json') }), 'a.json': {} }, { $schema: D7 }],
  [
    'sends a pointer on to another file',
    {
      'api.json': withSchemas({ A: to('a.json#/p/not') }),
      'a.json': { p: to('b.json'), q: to('c.json') },
      'b.json': { not: {} },
      'c.json': { not: {} },
    },
    { p: to('c.json'), q: to('b.json') },
  ],
  [
    'leaves two files to refer to each other alone',
    {
      'a.json': withSchemas({ B: to('b.json') }),
      'b.json': { items: to('c.json') },
      'c.json': { items: to('b.json') },
    },
    withSchemas({ A: {}, B: to('#/components/schemas/A') }),
  ],
  ['refers to an id', { 'a.json': {}, 'b.json': { $id: 'urn:x:b' } }, { not: to('urn:x:b') }],
  [
    'is used by one with an old warning',
    { 'api.json': withSchemas({ A: to('a.json'), B: to('b.json', { minimum: 1 }) }), 'a.json': {}, 'b.json': {} },
    { not: {} },
  ],
])('the cache follows a file that now %s', async (_, files, edited) => {
  const folder = project(files).commit();
  await folder.run('check --staged');
  expect(await expectSameAsWholeCheck(folder.stage({ 'a.json': edited }))).toBe(0);
});

test('over random edits, the cache works out what a whole check finds', async () => {
  const random = seeded(5);
  const makers = filesOf(random);
  const paths = Object.keys(makers);
  const folder = project(Object.fromEntries(paths.map((path) => [path, makers[path]()]))).commit();
  await folder.run('check --staged');
  const exits = [0, 0];
  for (let round = 0; round < rounds(20); round++) {
    const path = random.pick(paths);
    if (random.chance(0.04)) folder.delete(path);
    else folder.write({ [path]: makers[path]() });
    if (folder.stage().git('diff', '--cached', '--name-only').trim() === '') continue;
    exits[await expectSameAsWholeCheck(folder)]++;
    folder.commit();
  }
  expect(Math.min(...exits)).toBeGreaterThan(rounds(1));
});

test('a reference from one model to another passes, though two operations now share it', async () => {
  const answering = (name) => ({ responses: { 200: { description: '', content: { 'a/b': { schema: to(name) } } } } });
  const folder = project({
    'api.json': openapi({ paths: { '/a': { get: to('a.json') }, '/b': { get: to('b.json') } } }),
    'a.json': answering('pet.json'),
    'b.json': answering('toy.json'),
    'pet.json': { type: 'object' },
    'toy.json': { type: 'object' },
  }).commit();
  await folder.run('pre-commit');
  folder.stage({ 'pet.json': { type: 'object', properties: { toy: to('toy.json') } } });
  expect(await expectSameAsWholeCheck(folder)).toBe(0);
  expect(await folder.run('pre-commit')).toMatchObject({ exit: 0, out: '' });
});
