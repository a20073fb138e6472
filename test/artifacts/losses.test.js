// What an artifact cannot hold is said, and where each part came from can be asked.
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { project } from '../support/project.js';
import { answering, D4, D7, INFO, openapi, STRING, to } from '../support/schemas.js';

const returning = (schema, more, version) => openapi({ paths: { '/a': answering({ schema }) }, ...more }, version);

describe('YAML tags', () => {
  const files = {
    'a.yaml': 'x-a: { $ref: b.yaml }\nx-b: { $ref: c.yaml }\nenum: [!Ref 1]\n',
    'b.yaml': 'role: &r !GetAtt Role.Arn\nagain: *r\nlist:\n  - !Join\n    - a\n',
    'c.yaml': '!Sub { a: !!str b }\n',
  };

  test.each(['bundle', 'inline'])('stay in the YAML that %s writes', async (command) => {
    const out =
      "x-a:\n  role: !GetAtt Role.Arn\n  again: !GetAtt Role.Arn\n  list:\n    - !Join\n      - a\nx-b: !Sub\n  a: b\nenum:\n  - !Ref '1'\n";
    expect(await project(files).run(`${command} a.yaml`)).toMatchObject({ exit: 0, out, err: '' });
    expect(YAML.parseDocument(out).errors).toEqual([]);
  });

  test('are reported when JSON leaves them out, and can be made to stop it', async () => {
    const { exit, err } = await project(files).run('bundle a.yaml --format json');
    expect([exit, err.match(/content-dropped/g).length]).toEqual([0, 5]);
    expect(await project(files).run('bundle a.yaml --format json --rule content-dropped=error')).toMatchObject({
      exit: 1,
      out: '',
    });
  });
});

test.each([
  [
    'nullable in a 3.1 part',
    'bundle',
    0,
    /content-dropped[^]*"nullable"/,
    {
      'a.json': returning(to('b.json#/components/schemas/N')),
      'b.json': openapi({ components: { schemas: { N: { nullable: true } } } }, '3.1.0'),
    },
  ],
  [
    'a library with empty paths',
    'inline',
    0,
    /only holds definitions/,
    { 'a.json': openapi({ components: { schemas: { S: STRING } } }) },
  ],
  [
    'a field of 3.2 in a 3.1 result',
    'bundle',
    1,
    /"query" was added in openapi-3.2/,
    {
      'a.json': openapi({ paths: { '/a': to('b.json#/paths/~1a') } }, '3.1.0'),
      'b.json': openapi({ paths: { '/a': { query: {} } } }, '3.2.0'),
    },
  ],
  [
    'a list where a parameter belongs',
    'bundle',
    1,
    /leads to an array/,
    { 'a.json': openapi({ paths: { '/a': { parameters: [to('b.json')] } } }), 'b.json': [] },
  ],
  [
    'a mapping in AsyncAPI',
    'bundle',
    1,
    /has a mapping/,
    {
      'a.json': { asyncapi: '3.0.0', components: { schemas: { P: to('b.json#/components/schemas/P') } } },
      'b.json': openapi({
        components: { schemas: { P: { discriminator: { propertyName: 'k', mapping: { a: 'P' } } } } },
      }),
    },
  ],
])('%s is not passed over in silence', async (_, command, exit, message, files) => {
  expect(await project(files).run(`${command} a.json`)).toMatchObject({ exit, err: expect.stringMatching(message) });
});

test('one file is one component, unless two dialects read it differently', async () => {
  const schemasFor = async (user) => {
    const files = {
      'a.json': returning({ anyOf: [to('user.json'), to('order.json')] }),
      'order.json': { $schema: D7, items: to('user.json') },
      'user.json': user,
    };
    return Object.keys((await project(files).output('bundle a.json')).components.schemas);
  };
  expect(await schemasFor({ items: to('user.json') })).toEqual(['order', 'user']);
  expect(await schemasFor({ ...STRING, nullable: true })).toEqual(['order', 'user', 'user_2']);
});

test('Avro that a trait announces stays where it is used', async () => {
  const message = { traits: [{ schemaFormat: 'application/vnd.apache.avro' }], payload: to('b.json') };
  const folder = project({
    'a.json': { asyncapi: '2.6.0', info: INFO, components: { messages: { M: message } } },
    'b.json': STRING,
  });
  expect((await folder.output('bundle a.json')).components).toEqual({
    messages: { M: { ...message, payload: STRING } },
  });
});

test('a bundle under a custom meta-schema checks alone', async () => {
  const schema = (name, more) => ({ $schema: 'https://x.test/meta', id: `https://x.test/${name}`, ...more });
  const folder = project({
    'meta.json': { $schema: D4, id: 'https://x.test/meta' },
    'a.json': schema('a', { items: to('b') }),
    'b.json': schema('b'),
  });
  expect(await project({ 'out.json': await folder.output('bundle a.json') }).codes()).toEqual([]);
});

test('--prune is not stopped by a part that the entry does not use', async () => {
  const folder = project({
    'a.json': { $id: 'https://x.test/a', items: to('b#/$defs/n') },
    'b.json': { $id: 'https://x.test/b', not: to('gone'), $defs: { n: STRING } },
  });
  expect(await folder.output('bundle a.json --prune')).toMatchObject({ items: to('#/$defs/n'), $defs: { n: STRING } });
});

test('a requirement by URI is checked, and follows a move', async () => {
  const folder = project({ 'a.json': openapi({ security: [{ './k.json': [] }] }, '3.2.0') });
  expect(await folder.codes()).toEqual(['unresolved-document']);
  await folder.write({ 'k.json': { type: 'http' } }).run('mv k.json auth/k.json');
  expect(folder.json('a.json').security).toEqual([{ './auth/k.json': [] }]);
});

describe('--origins', () => {
  const files = {
    'a.yaml': 'anyOf:\n  - $ref: b.yaml#/$defs/x\n  - $ref: b.yaml#/$defs/x\n',
    'b.yaml': '# shared\n$defs:\n  x:\n    type: string\n',
  };
  const [entry, target] = [
    { file: 'a.yaml', pointer: '', line: 1 },
    { file: 'b.yaml', pointer: '/$defs/x', line: 3 },
  ];

  test.each([
    ['bundle', { '': entry, '/$defs/x': target }],
    ['inline', { '': entry, '/anyOf/0': target, '/anyOf/1': target }],
  ])('names the source of each place where %s put a target', async (command, origins) => {
    const folder = project(files);
    expect((await folder.run(`${command} a.yaml --origins o.json`)).out).toBe(
      (await folder.run(`${command} a.yaml`)).out,
    );
    expect(folder.json('o.json')).toEqual({ version: 1, origins });
  });

  test('overwrites no source', async () => {
    expect((await project(files).run('bundle a.yaml --origins b.yaml')).exit).toBe(2);
  });

  test('is an output that the hook keeps up to date', async () => {
    const folder = project({
      ...files,
      '.schema-ref.yaml': 'outputs: [{ entry: a.yaml, to: out/a.json, origins: "out/{name}.origins.json" }]',
    });
    await folder.run('build');
    await folder
      .commit()
      .stage({ 'b.yaml': `\n${files['b.yaml']}` })
      .run('pre-commit');
    expect(JSON.parse(folder.git('show', ':out/a.origins.json')).origins['/$defs/x'].line).toBe(4);
  });
});
