import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { D2020, D7, NUMBER, openapi, STRING, to, TREE } from '../support/schemas.js';

async function inlined(siblings, target, { $schema = D2020, flags = '' } = {}) {
  const folder = project({ 'a.json': { $schema, items: to('b.json', siblings) }, 'b.json': target });
  return (await folder.output(`inline a.json ${flags}`)).items;
}

describe('siblings', () => {
  const closed = { properties: { a: STRING }, additionalProperties: false };

  test.each([
    ['annotations win', { title: 'Mine' }, { title: 'Theirs', ...STRING }, { title: 'Mine', ...STRING }],
    ['other keywords merge', { minLength: 1 }, STRING, { ...STRING, minLength: 1 }],
    [
      'required and properties add up',
      { required: ['b'], properties: { b: NUMBER } },
      { required: ['a'], properties: { a: STRING } },
      { required: ['a', 'b'], properties: { a: STRING, b: NUMBER } },
    ],
    ['one keyword twice takes allOf', { maxLength: 9 }, { maxLength: 3 }, { allOf: [{ maxLength: 3 }], maxLength: 9 }],
    [
      'properties never open a closed target',
      { properties: { b: NUMBER } },
      closed,
      { allOf: [closed], properties: { b: NUMBER } },
    ],
    [
      'nor one closed by unevaluatedProperties',
      { anyOf: [{}] },
      { unevaluatedProperties: false },
      { allOf: [{ unevaluatedProperties: false }], anyOf: [{}] },
    ],
    ['if does not meet a foreign then', { if: STRING }, { then: false }, { allOf: [{ then: false }], if: STRING }],
    ['false stays false', { title: 'Never' }, false, { allOf: [false], title: 'Never' }],
  ])('%s', async (_, siblings, target, expected) => {
    expect(await inlined(siblings, target)).toEqual(expected);
  });

  test('are ignored before 2019-09, unless merged', async () => {
    const siblings = { title: 'Mine', minLength: 1 };
    expect(await inlined(siblings, STRING, { $schema: D7 })).toEqual({ ...STRING, title: 'Mine' });
    expect(await inlined(siblings, STRING, { $schema: D7, flags: '--siblings merge' })).toEqual({
      ...STRING,
      ...siblings,
    });
  });

  test('nullable around a lone allOf does not reach the type inside', async () => {
    const folder = project({
      'a.json': openapi({ components: { schemas: { A: { nullable: true, allOf: [to('b.json')] } } } }),
      'b.json': STRING,
    });
    expect(await folder.output('inline a.json#/components/schemas/A')).toEqual({ nullable: true, allOf: [STRING] });
  });
});

describe('recursion', () => {
  test('keep leaves only the cyclic references', async () => {
    const folder = project({
      'a.json': { properties: { tree: to('tree.json'), name: to('s.json') } },
      'tree.json': TREE,
      's.json': STRING,
    });
    const tree = { type: 'object', properties: { label: STRING, children: { items: to('#/$defs/tree') } } };
    expect(await folder.output('inline a.json --recursion keep')).toEqual({
      properties: { tree, name: STRING },
      $defs: { tree },
    });
  });

  test('cut stops at the depth, and warns', async () => {
    const folder = project({ 'a.json': { $id: 'urn:x:a', items: to('#') } });
    const { exit, out, err } = await folder.run('inline a.json --recursion cut --max-depth 2');
    expect([exit, JSON.parse(out)]).toEqual([0, { $id: 'urn:x:a', items: { items: { items: {} } } }]);
    expect(err).toContain('recursion-cut');
  });

  test('a depth without cut is a usage error', async () => {
    expect((await project({ 'a.json': TREE }).run('inline a.json --recursion keep --max-depth 2')).exit).toBe(2);
  });

  test('recursion in a definition that is not used does not matter', async () => {
    expect(
      await project({ 'a.json': { ...STRING, $defs: { t: { items: to('#/$defs/t') } } } }).output('inline a.json'),
    ).toEqual(STRING);
  });
});

test('--drop removes a keyword, and neither a property nor data of that name', async () => {
  const folder = project({
    'a.json': { title: 'A', properties: { title: to('b.json') }, default: { title: 'x' } },
    'b.json': { title: 'B', ...STRING },
  });
  expect(await folder.output('inline a.json --drop title')).toEqual({
    properties: { title: STRING },
    default: { title: 'x' },
  });
});

test('a fragment keeps its dialect and loses its id', async () => {
  const folder = project({
    'a.json': {
      $schema: D7,
      $id: 'urn:x:a',
      definitions: { b: { $id: '#b', items: [to('#/definitions/c')] }, c: STRING },
    },
  });
  expect(await folder.output('inline a.json#b')).toEqual({ $schema: D7, items: [STRING] });
});

test('a mapping in a plain schema leaves no definitions behind', async () => {
  const schema = {
    oneOf: [to('#/$defs/a')],
    discriminator: { propertyName: 'kind', mapping: { a: '#/$defs/a' } },
    $defs: { a: STRING },
  };
  expect(await project({ 'a.json': schema }).output('inline a.json')).toEqual({
    oneOf: [STRING],
    discriminator: { propertyName: 'kind' },
  });
});

test('plain data keeps every key, and follows pointers through references', async () => {
  const folder = project({
    'a.yaml': "id: 1\ndefinitions: { a: 2 }\nboss: { $ref: 'b.yaml#team/lead' }\n",
    'b.yaml': 'team: { $ref: c.yaml }\n',
    'c.yaml': 'lead: [x]\n',
  });
  expect(await folder.output('inline a.yaml --dialect json-ref --format json')).toEqual({
    id: 1,
    definitions: { a: 2 },
    boss: ['x'],
  });
});

test('an entry that only holds definitions warns', async () => {
  expect(await project({ 'a.json': { $defs: { a: STRING } } }).run('inline a.json')).toMatchObject({
    exit: 0,
    out: '{}\n',
    err: expect.stringContaining('only holds definitions'),
  });
});
