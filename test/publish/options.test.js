// `pathItems`, `names` and `set` shape a bundle for the tools after it.
import { describe, expect, test } from 'vitest';
import { bundle, tools } from '../../src/index.js';
import { project } from '../support/project.js';
import { answering, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';

const own = (name) => to(`#/components/schemas/${name}`);
const schemaAt = (api, path) => api.paths[path].get.responses[200].content['application/json'].schema;

describe('--path-items inline', () => {
  test('keeps path items and webhooks in place, which by default are components', async () => {
    const folder = project({
      'api.json': openapi(
        { paths: { '/a': to('a.json'), '/b': to('a.json') }, webhooks: { sold: to('a.json') } },
        '3.1.0',
      ),
      'a.json': answering({ schema: to('book.json') }),
      'book.json': STRING,
    });
    const item = answering({ schema: own('book') });
    expect(await folder.output('bundle api.json --path-items inline')).toEqual(
      openapi(
        { paths: { '/a': item, '/b': item }, webhooks: { sold: item }, components: { schemas: { book: STRING } } },
        '3.1.0',
      ),
    );
    expect((await folder.output('bundle api.json')).paths['/a']).toEqual(to('#/components/pathItems/a'));
  });

  test('lets a link follow its operation from components to its path', () => {
    const get = {
      responses: { 200: { description: 'OK', links: { next: { operationRef: '#/components/pathItems/B/get' } } } },
    };
    const api = openapi(
      {
        paths: { '/a': { get }, '/b': to('#/components/pathItems/B') },
        components: { pathItems: { B: answering({}) } },
      },
      '3.1.0',
    );
    expect(bundle(api, { pathItems: 'inline' }).paths['/a'].get.responses[200].links.next).toEqual({
      operationRef: '#/paths/~1b/get',
    });
  });

  test('keeps the reference by which a callback repeats its own path item', async () => {
    const post = { callbacks: { again: { '{$request.body#/url}': to('a.json') } } };
    const folder = project({ 'api.json': openapi({ paths: { '/a': to('a.json') } }, '3.1.0'), 'a.json': { post } });
    const { paths } = await folder.output('bundle api.json --path-items inline');
    expect(paths['/a'].post.callbacks.again).toEqual({ '{$request.body#/url}': to('#/components/pathItems/a') });
  });
});

describe('names', () => {
  const FILES = {
    'api.json': openapi({
      paths: {
        '/car': answering({ schema: to('cars/event.json') }),
        '/id': answering({ schema: to('cars/event.json#/properties/id') }),
        '/tax': answering({ schema: to('tax.json') }),
        '/op': { get: to('op.json') },
      },
      components: { schemas: { Own: STRING, Tax: to('tax.json') } },
    }),
    'cars/event.json': { properties: { id: NUMBER } },
    'tax.json': { title: 'tax' },
    'op.json': answering({}).get,
    'idle.json': STRING,
  };

  test("outrank the file name, the place inside another component, and the entry's name", async () => {
    const api = await project(FILES).output(
      'bundle api.json --name cars/event.json=CarEvent --name cars/event.json#/properties/id=Id --name tax.json=Levy',
    );
    expect(['/car', '/id', '/tax'].map((path) => schemaAt(api, path))).toEqual([
      own('CarEvent'),
      own('Id'),
      own('Levy'),
    ]);
    expect(api.components.schemas).toMatchObject({ Id: NUMBER, Tax: own('Levy'), Levy: { title: 'tax' } });
  });

  test('make another target give way', async () => {
    const api = await project(FILES).output('bundle api.json --name tax.json=event');
    expect([schemaAt(api, '/tax'), schemaAt(api, '/car')]).toEqual([own('event'), own('cars_event')]);
  });

  test('keep the value by which a discriminator selects a schema', async () => {
    const schema = { oneOf: [to('Cat.json')], discriminator: { propertyName: 'kind' } };
    const folder = project({ 'api.json': openapi({ paths: { '/a': answering({ schema }) } }), 'Cat.json': STRING });
    const api = await folder.output('bundle api.json --name Cat.json=Kitten');
    expect(schemaAt(api, '/a').discriminator.mapping).toEqual({ Cat: own('Kitten').$ref });
  });

  test.each([
    ['cars/event.json=Own', /has that name/],
    ['cars/event.json=A --name tax.json=A', /has that name/],
    ['cars/event.json=Car/Event', /not allowed/],
    ['idle.json=Idle', /not a component/],
    ['op.json=Op', /not a component/],
    ['gone.json=Gone', /does not exist/],
    ['api.json#/components/schemas/Own=Mine', /in the entry itself/],
    ['tax.json', /lacks a "="/],
  ])('--name %s is an error', async (flags, message) => {
    expect(await project(FILES).run(`bundle api.json --name ${flags}`)).toMatchObject({
      exit: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  test('start at the working directory for a flag and the library, and name what inline keeps', async () => {
    const folder = project({
      '.schema-ref.yaml': {},
      's/a.json': { $id: 'https://x.test/a', items: to('tree') },
      's/tree.json': { $id: 'https://x.test/tree', ...TREE },
    });
    expect(
      Object.keys((await folder.in('s').output('inline a.json --recursion keep --name tree.json=Node')).$defs),
    ).toEqual(['Node']);
    expect(bundle('a.json', { cwd: folder.path('s'), names: { 'tree.json': 'Node' } }).items).toEqual(
      to('#/$defs/Node'),
    );
  });

  test('follow their file through mv', async () => {
    const config = (path) => `outputs:\n  - { entry: api.json, to: out.json, names: { ${path}: CarEvent } }\n`;
    const folder = project({ ...FILES, '.schema-ref.yaml': config('cars/event.json') });
    expect((await folder.run('mv cars vans')).exit).toBe(0);
    expect(folder.read('.schema-ref.yaml')).toBe(config('vans/event.json'));
  });
});

describe('set', () => {
  const FILES = {
    'api.json': openapi({
      servers: [{ url: '/' }],
      paths: { '/a': answering({ schema: own('A') }) },
      components: { schemas: { A: STRING } },
    }),
  };

  test.each(['bundle', 'inline'])('is text on the command line of %s', async (command) => {
    const api = await project(FILES).output(`${command} api.json --set /info/version=2.10 --set /servers/0/url=/v?a=b`);
    expect([api.info.version, api.servers]).toEqual(['2.10', [{ url: '/v?a=b' }]]);
  });

  test('is any value in the config, but no number that would lose its digits', async () => {
    const config = (value) =>
      `outputs: [{ entry: api.json, to: out.json, set: { /servers/-: { url: /2 }, /x-rank: ${value} } }]`;
    const folder = project({ ...FILES, '.schema-ref.yaml': config('3') });
    await folder.run('build');
    expect(folder.json('out.json')).toMatchObject({ servers: [{ url: '/' }, { url: '/2' }], 'x-rank': 3 });
    expect((await folder.write({ '.schema-ref.yaml': config('2.10') }).run('build')).err).toContain('"2.10" in quotes');
  });

  test.each([
    ['/info/contact/name=Ada', /no object or array at \/info\/contact/],
    ['info/version=2', /not a JSON Pointer/],
    ['/servers/7=x', /no item "7"/],
    ['/components/schemas=x', /a reference needs/],
  ])('--set %s is an error', async (pair, message) => {
    expect(await project(FILES).run(`bundle api.json --set ${pair}`)).toMatchObject({
      exit: 2,
      err: expect.stringMatching(message),
    });
  });

  test('keeps the YAML tags beside it', async () => {
    const folder = project({ 'a.yaml': 'title: Old\ndefault: !Ref Stage\n' });
    expect((await folder.run('bundle a.yaml --set /title=New')).out).toBe('title: New\ndefault: !Ref Stage\n');
  });
});

test('a call that would ignore "hide" refuses it', () => {
  expect(() => tools(openapi({}), { hide: ['x-internal'] })).toThrow(/only to bundle and inline/);
});
