import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, NUMBER, openapi, STRING, to } from '../support/schemas.js';

const HOST = 'https://library.test';
const firstOf = async (folder, flags) =>
  (await folder.findings(flags)).find(({ code }) => code.startsWith('unresolved'));
const serving = (schema, parts, version) => openapi({ paths: { '/a': answering({ schema }) }, ...parts }, version);

describe('a guess from evidence', () => {
  test.each([
    ['the only definition', '#/$defs/loans', { 'a.json': { items: to('#/$defs/shelf'), $defs: { loans: STRING } } }],
    [
      'the only unused one, though another file has the name',
      '#/$defs/fine',
      {
        'a.json': { anyOf: [to('#/$defs/loan'), to('#/$defs/day')], $defs: { day: NUMBER, fine: STRING } },
        'loan.json': { items: to('#/$defs/loan'), $defs: { loan: STRING } },
      },
    ],
    [
      'a name that gained a word',
      'p.yaml#/shelf_mark',
      { 'a.json': { items: to('p.yaml#/mark') }, 'p.yaml': 'shelf_mark: { type: string }\npage: { type: number }\n' },
    ],
    [
      'a file that gained a word',
      'paperBook.json',
      { 'a.json': { items: to('Book.json') }, 'paperBook.json': STRING, 'paperMap.json': STRING },
    ],
    [
      'words in another order',
      'list_loans_open.json',
      { 'a.json': { items: to('open_loans_list.json') }, 'list_loans_open.json': STRING },
    ],
    [
      'a component that is a file',
      'isbn.json',
      { 'a.json': { items: to('#/components/schemas/isbn') }, 'isbn.json': STRING },
    ],
    [
      'a file that is a component',
      '#/components/schemas/isbn',
      { 'a.json': serving(to('isbn.yaml'), { components: { schemas: { isbn: STRING } } }) },
    ],
    [
      'its own former id',
      `${HOST}/loan#/$defs/day`,
      { 'a.json': { $id: `${HOST}/loan`, items: to(`${HOST}/old/borrowing#/$defs/day`), $defs: { day: STRING } } },
    ],
    [
      'a level too many',
      't.yaml#/Isbn',
      { 'a.json': { items: to('t.yaml#/models/Isbn') }, 't.yaml': 'Isbn: { type: string }\nDay: { type: number }\n' },
    ],
    ['a fragment that should go', 'day.json', { 'a.json': { items: to('day.json#/$defs/day') }, 'day.json': STRING }],
    ['a bare name', '#/properties/title', { 'a.json': { properties: { title: STRING, subtitle: to('title') } } }],
    [
      'the definitions of a pasted schema',
      '#/properties/b/$defs/day',
      {
        'a.json': {
          properties: { a: { $defs: { day: NUMBER } }, b: { items: to('#/$defs/day'), $defs: { day: STRING } } },
        },
      },
    ],
    [
      'a definition in one other file',
      'b.json#/$defs/groups/day',
      {
        'a.json': { items: to('c.json#/$defs/groups/day') },
        'b.json': { $defs: { groups: { day: STRING } } },
        'c.json': { $defs: { x: STRING, y: STRING } },
      },
    ],
    [
      'the id that shares most',
      `${HOST}/desk/loan/event`,
      {
        'a.json': { items: to(`${HOST}/v/desk/loan/event`) },
        'b.json': { $id: `${HOST}/desk/fine/event` },
        'c.json': { $id: `${HOST}/desk/loan/event` },
      },
    ],
  ])('%s: %s', async (_, suggestion, files) => {
    expect(await firstOf(project(files))).toMatchObject({ suggestion, fixable: false });
  });

  test.each([
    [
      'several unused definitions, none alike',
      { 'a.json': { items: to('#/$defs/shelf'), $defs: { x: STRING, y: STRING, z: STRING } } },
    ],
    [
      'two files that fit equally',
      { 'a.json': { items: to('Book.json') }, 'blueBook.json': STRING, 'greyBook.json': STRING },
    ],
    [
      'a sibling with another verb, which is in use',
      {
        'a.json': { items: to('get_loan_history.json') },
        'b.json': { items: to('renew_loan_history.json') },
        'renew_loan_history.json': STRING,
      },
    ],
    ['a file that is not alike', { 'a.json': { items: to('book.json') }, 'member.json': STRING }],
    [
      'a place of use with a similar name',
      { 'a.json': { properties: { due_date: to('#/$defs/date'), late_date: STRING } } },
    ],
  ])('none for %s', async (_, files) => {
    expect(await firstOf(project(files))).not.toHaveProperty('suggestion');
  });
});

describe('a definition that was renamed', () => {
  const before = { 'a.json': { items: to('t.json#/$defs/shelf') }, 't.json': { $defs: { shelf: STRING } } };
  const after = { 't.json': { $defs: { shelves: NUMBER, rack: STRING } } };
  const RENAMED = { suggestion: 't.json#/$defs/rack', fixable: true };

  test('is known by its content: on disk, staged, committed and since a base', async () => {
    const folder = project().commit(before).write(after);
    expect(await firstOf(folder)).toMatchObject(RENAMED);
    expect(await firstOf(folder.stage(), '--staged')).toMatchObject(RENAMED);
    expect(await firstOf(folder.commit())).toMatchObject(RENAMED);
    for (let more = 0; more < 5; more++) folder.commit({ 't.json': { ...after['t.json'], title: String(more) } });
    expect(await firstOf(folder, '--since HEAD~6')).toMatchObject(RENAMED);
  });

  test('is known to a hook whose cache holds only stripped documents', async () => {
    const shelf = { ...STRING, title: 'Where it stands' };
    const folder = project().commit({ ...before, 't.json': { $defs: { shelf } } });
    await folder.run('pre-commit');
    folder.stage({ 't.json': { $defs: { shelves: { ...STRING, title: 'Another' }, rack: shelf } } });
    // The second run finds the staged file in the cache too.
    expect([await firstOf(folder, '--staged'), await firstOf(folder, '--staged')]).toMatchObject([RENAMED, RENAMED]);
  });

  test('is not suggested if it is of a kind that the reference cannot take', async () => {
    const folder = project().commit({ ...before, 't.json': { $defs: { shelf: 'text' } } });
    expect(await firstOf(folder.write({ 't.json': { $defs: { rack: 'text' } } }))).not.toHaveProperty('suggestion');
  });

  test('is not fixed when two new ones have that content', async () => {
    const folder = project()
      .commit(before)
      .write({ 't.json': { $defs: { rack: STRING, shelves: STRING } } });
    expect(await firstOf(folder)).toMatchObject({ suggestion: 't.json#/$defs/shelves', fixable: false });
  });
});
