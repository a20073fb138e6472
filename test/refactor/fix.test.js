import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BOOKS, openapi, STRING, to } from '../support/schemas.js';

const LIBRARY = {
  'shared/types.json': {
    $defs: {
      address: { $anchor: 'postal' },
      'a/b': STRING,
      'c~d': STRING,
      '5%': STRING,
      v1: STRING,
      weight: STRING,
      height: STRING,
    },
  },
  'shared/money.yaml': 'type: number\n',
  'api.json': openapi({ components: { schemas: { Loan: STRING } } }),
  'ids/member.json': { $id: 'https://library.test/people/member', $defs: { name: STRING } },
};
const findingFor = async (text) =>
  (await project({ ...LIBRARY, 'app/deep/a.json': { items: to(text), $defs: { own: STRING } } }).findings())[0];
const TYPES = '../../shared/types.json';

describe('suggestions', () => {
  test.each([
    ['#$defs/own', '#/$defs/own'],
    ['/#/$defs/own', '#/$defs/own'],
    ['/$defs/own', '#/$defs/own'],
    ['#own', '#/$defs/own'],
    [`${TYPES}/#/$defs/address`, `${TYPES}#/$defs/address`],
    [`${TYPES}/$defs/address`, `${TYPES}#/$defs/address`],
    ['#/components/schemas/own', '#/$defs/own'],
    ['../../api.json#/definitions/Loan', '../../api.json#/components/schemas/Loan'],
    [`${TYPES}#/$defs/adress`, `${TYPES}#/$defs/address`],
    [`${TYPES}#/$defs/Address`, `${TYPES}#/$defs/address`],
    [`${TYPES}#psotal`, `${TYPES}#postal`],
    [`${TYPES}#/$defs/a/b`, `${TYPES}#/$defs/a~1b`],
    [`${TYPES}#/$defs/c~d`, `${TYPES}#/$defs/c~0d`],
    [`${TYPES}#/$defs/5%`, `${TYPES}#/$defs/5%25`],
    ['../../shared/money.json', '../../shared/money.yaml'],
    ['../../shared/money', '../../shared/money.yaml'],
    ['../../shared/moeny.yaml', '../../shared/money.yaml'],
    ['../../shard/money.yaml', '../../shared/money.yaml'],
    ['..\\..\\shared\\money.yaml', '../../shared/money.yaml'],
    ['../shared/money.yaml', '../../shared/money.yaml'],
    ['../../../shared/money.yaml', '../../shared/money.yaml'],
    ['/shared/money.yaml', '../../shared/money.yaml'],
    ['shared/money.yaml', '../../shared/money.yaml'],
    ['http://library.test/people/member', 'https://library.test/people/member'],
    ['https://library.test/people/Member#/$defs/name', 'https://library.test/people/member#/$defs/name'],
    ['https://library.test/people/member.json', 'https://library.test/people/member'],
    ['../shared/types.json#definitions/address', `${TYPES}#/$defs/address`],
  ])('%s can only be %s', async (text, suggestion) => {
    expect(await findingFor(text)).toMatchObject({ suggestion, fixable: true });
  });

  test.each([
    ['#/$defs/address', '#/$defs/own'],
    [`${TYPES}#/$defs/eight`, `${TYPES}#/$defs/weight`],
    ['../other/money.yaml', '../../shared/money.yaml'],
  ])('%s may be %s', async (text, suggestion) => {
    expect(await findingFor(text)).toMatchObject({ suggestion, fixable: false });
  });

  test.each([`${TYPES}#/$defs/v2`, 'nothing-like-it.json', 'https://elsewhere.test/x'])(
    '%s gets none',
    async (text) => {
      expect(await findingFor(text)).not.toHaveProperty('suggestion');
    },
  );

  test.each([
    ['uint64', 'int64'],
    ['PointY', 'PointX'],
    ['Employer', 'Employee'],
    ['Orders', 'Order'],
    ['itemsList', 'itemList'],
  ])('%s may well be another thing than %s', async (written, name) => {
    const [finding] = await project({ 'a.json': { not: to(`#/$defs/${written}`), $defs: { [name]: {} } } }).findings();
    expect(finding).toMatchObject({ suggestion: `#/$defs/${name}`, fixable: false });
  });

  test('a reference that only lacks a map entry is not taken for a typo', async () => {
    const files = {
      'a.json': { $id: 'https://x.test/a.json', not: to('billing.json') },
      'billing.json': {},
      'b.json': { $id: 'https://x.test/bulling.json' },
    };
    const [{ fixable, hint }] = await project(files).findings();
    expect([fixable, hint]).toEqual([undefined, expect.stringContaining('map: {')]);
  });

  test('a file that git saw renamed, commits ago', async () => {
    const folder = project().commit(BOOKS);
    folder.git('mv', 'types.json', 'kinds.json');
    folder.commit().git('mv', 'kinds.json', 'scalars.json');
    expect(await folder.commit().findings()).toMatchObject([{ suggestion: 'scalars.json#/$defs/isbn', fixable: true }]);
  });

  test('the map line for an unmapped URI makes it resolve', async () => {
    const folder = project({
      'a.json': to('https://library.test/v2/common/money'),
      'schemas/common/money.yaml': 'type: number\n',
    });
    const [{ hint }] = await folder.findings();
    expect(hint).toContain('map: { "https://library.test/v2/": "schemas/" }');
    expect(await folder.write({ '.schema-ref.yaml': /map: .*/.exec(hint)[0] }).codes()).toEqual([]);
  });
});

describe('--fix changes the reference and nothing else', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const definitions = '$defs: { é: {} }\r\n';

  test.each([
    [
      'a.json',
      '\uFEFF{ // é\r\n\t"not" : {"$ref":"#\\/defs\\/é"},"$defs":{"é":{"minimum":1.0}}, }',
      '#\\/defs\\/é',
      '#\\/$defs\\/é',
    ],
    ['a.yaml', `not: { $ref: "#$defs/é" }   # why\r\n${definitions}`, '#$defs', '#/$defs'],
    ['a.yaml', `not:\r\n  $ref: A.yaml#/$defs/é # why\r\n${definitions}`, 'A.yaml', 'a.yaml'],
    ['a.yaml', `not:\r\n  $ref: >-\r\n    #$defs/é\r\n${definitions}`, '#$defs', '#/$defs'],
    ['a.yaml', `not: &n { $ref: '#$defs/é' }\r\nitems: *n\r\n${definitions}`, '#$defs', '#/$defs'],
    ['a.yaml', `not:\r\n  $ref: #/$defs/é\r\n${definitions}`, '#/$defs/é', "'#/$defs/é'"],
  ])('%s: %j', async (name, text, wrong, right) => {
    for (const save of [Buffer.from, (each) => utf16(each.replace('\uFEFF', ''))]) {
      const folder = project({ [name]: save(text) });
      expect((await folder.run('check --fix')).exit).toBe(0);
      expect(fs.readFileSync(folder.path(name))).toEqual(save(text.replace(wrong, () => right)));
    }
  });

  test('what is uncertain stays, and still fails', async () => {
    const folder = project({
      ...LIBRARY,
      'a.json': { anyOf: [to('shared/types.json#/$defs/eight'), to('gone.json')] },
    });
    const before = folder.snapshot();
    expect((await folder.run('check --fix')).exit).toBe(1);
    expect(folder.snapshot()).toEqual(before);
  });
});
