import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { affected } from '../../src/index.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { answering, D2020, INFO, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const listed = async (folder) => (await folder.stage().output('affected --staged --format json')).affected;
const summaryOf = async (folder) => (await listed(folder)).map(({ change, name }) => `${change} ${name}`);
const common = (day, isbn = STRING) => ({ 'common.json': { $defs: { day, isbn } } });
const START = {
  ...common(STRING),
  'loan.json': { properties: { due: to('common.json#/$defs/day') } },
  'fine.json': { $schema: D2020, items: to('common.json#/$defs/day') },
  'api.json': openapi(
    {
      paths: {
        '/loans': answering({ schema: to('loan.json') }),
        '/books': answering({ schema: to('common.json#/$defs/isbn') }),
      },
    },
    '3.1.0',
  ),
  '.schema-ref.yaml': 'outputs: [{ entry: api.json, to: out/api.json }]\n',
};

test('a changed definition is listed with its users, and a chain from each', async () => {
  const folder = project().commit(START).write(common(NUMBER));
  expect(await summaryOf(folder)).toEqual(['changed GET /loans', 'changed fine.json', 'changed out/api.json']);
  const report = await affected({ cwd: folder.root, since: 'HEAD' });
  expect(report.affected).toEqual(await listed(folder));
  expect(report.affected[0]).toMatchObject({
    kind: 'operation',
    file: 'api.json',
    pointer: '/paths/~1loans/get',
    annotationsOnly: false,
    because: [
      {
        file: 'common.json',
        pointer: '/$defs/day',
        line: 3,
        chain: [{ file: 'api.json' }, { file: 'loan.json', pointer: '/properties/due', line: 3 }],
      },
    ],
  });
  expect((await folder.run('affected --staged')).out).toMatch(
    /^common\.json:3 {2}#\/\$defs\/day\n {2}GET \/loans {2}via api\.json:\d+ → loan\.json:3\n/,
  );
  expect((await folder.run('affected')).exit).toBe(2);
});

test('a reference that leads elsewhere is the cause, not its new target', async () => {
  const folder = project()
    .commit({ ...START, ...common(STRING, NUMBER) })
    .write({ 'loan.json': { properties: { due: to('common.json#/$defs/isbn') } } });
  expect((await listed(folder))[0].because).toMatchObject([{ file: 'loan.json', pointer: '' }]);
});

test.each([
  ['a move of a file', (folder) => folder.run('mv common.json lib/shared.json')],
  ['a move of a definition', (folder) => folder.run('mv common.json#/$defs/day common.json#/$defs/date')],
  ['a move of the API', (folder) => folder.run('mv api.json deep/er/openapi.json')],
  [
    'a move that git does not see',
    (folder) =>
      folder.delete('fine.json').write({ 'x/fee.json': JSON.stringify({ items: to('../common.json#/$defs/day') }) }),
  ],
  ['YAML for JSON', (folder) => folder.delete('fine.json').write({ 'fine.yaml': YAML.stringify(START['fine.json']) })],
  [
    'key order and another definition',
    (folder) => folder.write({ 'common.json': { $defs: { spare: NUMBER, isbn: STRING, day: STRING } } }),
  ],
])('%s affects nothing', async (_, edit) => {
  const folder = project().commit(START);
  await edit(folder);
  expect([await listed(folder), folder.git('status', '--short') === '']).toEqual([[], false]);
});

test('a reference that breaks is a change, and one that stays broken or loops is none', async () => {
  const broken = {
    'loan.json': { anyOf: [to('gone.json'), to('#/$defs/a')], $defs: { a: to('#/$defs/b'), b: to('#/$defs/a') } },
  };
  const folder = project().commit(START).write(broken);
  expect(await summaryOf(folder)).toContain('changed GET /loans');
  expect(await summaryOf(folder.commit().write({ 'loan.json': JSON.stringify(broken['loan.json']) }))).toEqual([]);
});

test('webhooks, AsyncAPI and OpenRPC', async () => {
  const day = to('common.json#/$defs/day');
  const folder = project().commit({
    ...common(STRING),
    'a.json': openapi({ webhooks: { late: answering({ schema: day }) } }, '3.1.0'),
    'b.json': {
      asyncapi: '2.6.0',
      info: INFO,
      channels: { c: { publish: { operationId: 'tell', message: { payload: day } }, subscribe: {} } },
    },
    'c.json': {
      asyncapi: '3.0.0',
      info: INFO,
      channels: { c: { messages: { m: { payload: day } } } },
      operations: { hear: { action: 'receive', channel: to('#/channels/c') } },
    },
    'd.json': {
      openrpc: '1.2.6',
      info: INFO,
      methods: [
        { name: 'renew', params: [{ name: 'until', schema: day }] },
        { name: 'ping', params: [] },
      ],
    },
  });
  expect(await summaryOf(folder.write(common(NUMBER)))).toEqual(
    ['GET late', 'tell', 'hear', 'renew'].map((name) => `changed ${name}`),
  );
});

describe('over random edits', () => {
  const NAMES = ['a', 'b', 'c', 'd', 'e'];
  const FILES = ['x.json', 'y.json'];
  /** Two graphs of this size that differ at all, differ within this many references. */
  const DEPTH = 12;

  function generators(random) {
    const reference = () =>
      to(
        `${random.pick(FILES)}#/$defs/${random.pick(NAMES)}`,
        random.chance(0.15) ? { description: random.pick(['p', 'q']) } : {},
      );
    const schema = () => ({
      type: random.pick(['string', 'array']),
      ...(random.chance(0.4) && { description: random.pick(['p', 'q']) }),
      ...(random.chance(0.55) && { items: random.chance(0.8) ? reference() : STRING }),
    });
    const item = () => ({
      ...answering({ schema: reference() }),
      ...(random.chance(0.3) && { parameters: [{ name: 'n', in: 'query', schema: reference() }] }),
    });
    return { schema, item };
  }

  function resolved(files, value, skips, depth = 0) {
    if (typeof value !== 'object') return value;
    const { $ref, ...own } = value;
    const [file, name] = $ref?.split('#/$defs/') ?? [];
    const entries = Object.entries({ ...files[file]?.$defs[name], ...own }).filter(([key]) => key !== skips);
    // Counted by nesting, which does not depend on how the way is spelt.
    const deeper = (key) => depth + Number(key === 'items');
    return depth >= DEPTH
      ? 'deep'
      : Object.fromEntries(entries.sort().map(([key, item]) => [key, resolved(files, item, skips, deeper(key))]));
  }

  test('an operation is listed exactly when its resolved form differs', async () => {
    const random = seeded(17);
    const { schema, item } = generators(random);
    const paths = ['/a', '/b', '/c', '/d'];
    let files = {
      ...Object.fromEntries(
        FILES.map((file) => [file, { $defs: Object.fromEntries(NAMES.map((name) => [name, schema()])) }]),
      ),
      'api.json': openapi({ paths: Object.fromEntries(paths.map((path) => [path, item()])) }, '3.1.0'),
    };
    const folder = project().commit(files);
    const seen = new Set();
    for (let round = 0; round < rounds(50); round++) {
      const next = structuredClone(files);
      for (let edits = 1 + random.below(2); edits > 0; edits--) {
        const [definitions, name] = [next[random.pick(FILES)].$defs, random.pick(NAMES)];
        random.pick([
          () => (definitions[name] = schema()),
          () => (definitions[name] = schema()),
          () => (definitions[name].description = random.pick(['p', 'q', 'r'])),
          () => (definitions[name] = Object.fromEntries(Object.entries(definitions[name]).reverse())),
          () => (next['api.json'].paths[random.pick(paths)] = random.chance(0.5) ? item() : undefined),
        ])();
      }
      const expected = paths.flatMap((path) => {
        const forms = (skips) =>
          [files, next].map(
            (state) =>
              state['api.json'].paths[path] && JSON.stringify(resolved(state, state['api.json'].paths[path], skips)),
          );
        const [[before, after], [bareBefore, bareAfter]] = [forms(), forms('description')];
        const change = !before ? 'added' : !after ? 'removed' : 'changed';
        seen.add(before === after ? 'same' : `${change} ${bareBefore === bareAfter}`);
        return before === after ? [] : [`GET ${path} ${change} ${bareBefore === bareAfter}`];
      });
      const found = (await listed(folder.write(next))).filter(({ kind }) => kind === 'operation');
      expect(
        found.map((each) => `${each.name} ${each.change} ${each.annotationsOnly}`).sort(),
        JSON.stringify([files, next]),
      ).toEqual(expected);
      for (const { because, change } of found) expect(because.length > 0).toBe(change === 'changed');
      folder.commit();
      files = next;
    }
    expect([...seen].sort()).toEqual(['added false', 'changed false', 'changed true', 'removed false', 'same']);
  });
});
