// Moving a definition as text, between files in each style that people write.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const CODE = 'Code:\n    type: string\n';

test.each([
  [
    'a comment at the margin',
    `$defs:\n  A: {}\n  ${CODE}#   pattern: x\n    maxLength: 3\nz: 1\n`,
    '$defs:\n  A: {}\nz: 1\n',
    'Code:\n    type: string\n  #   pattern: x\n    maxLength: 3\n',
  ],
  [
    'a comment about the next member',
    `$defs:\n  ${CODE}    # inner\n  # next\n  A: {}\n`,
    '$defs:\n  # next\n  A: {}\n',
    `${CODE}    # inner\n`,
  ],
  [
    'a block scalar',
    '$defs:\n  Code:\n    title: |\n      a\n\n      # b\n  A: {}\n',
    '$defs:\n  A: {}\n',
    'Code:\n    title: |\n      a\n\n      # b\n',
  ],
  [
    'a list at the indentation of its key',
    '$defs:\n  Code:\n  - 1\n  - 2\n  A: {}\n',
    '$defs:\n  A: {}\n',
    'Code:\n  - 1\n  - 2\n',
  ],
  ['the only member', `$defs:\n  ${CODE}z: 1\n`, '$defs:\n  {}\nz: 1\n', CODE],
  ['flow style, first', '$defs: { Code: { type: string }, A: {} }\n', '$defs: { A: {} }\n', 'Code: { type: string }\n'],
  ['flow style, last', '$defs: { A: {}, "Code":{\n  type: string } }\n', '$defs: { A: {} }\n', CODE],
])('out of YAML with %s', async (_, before, after, moved) => {
  const folder = project({ 'a.yaml': before, 'b.yaml': '$defs:\n  B: {} # mine\nz: 2\n' });
  expect(await folder.run('mv a.yaml#/$defs/Code b.yaml#/$defs/Code')).toMatchObject({ exit: 0 });
  expect(folder.read('a.yaml')).toBe(after);
  expect(folder.read('b.yaml')).toBe(`$defs:\n  B: {} # mine\n  ${moved}z: 2\n`);
});

test.each([
  ['b.yaml', '$defs: { B: {} }\n', '$defs: { B: {}, Code: {"type": "string"} }\n'],
  ['b.yaml', '{ z: 1 }\n', '{ z: 1, $defs: {"Code": {"type": "string"}} }\n'],
  ['b.yaml', '$defs: {}\rz: 1\r', '$defs:\r  Code:\r    type: string\rz: 1\r'],
  ['b.yaml', 'z: 1', `z: 1\n$defs:\n  ${CODE}`],
  [
    'b.json',
    '{\n  "$defs": {\n    "B": {} // mine\n  }\n}\n',
    '{\n  "$defs": {\n    "B": {}, // mine\n    "Code": {\n      "type": "string"\n    }\n  }\n}\n',
  ],
])('into %s as %j', async (name, before, after) => {
  const folder = project({ 'a.yaml': `$defs:\n  A: {}\n  ${CODE}`, [name]: before });
  expect(await folder.run(`mv a.yaml#/$defs/Code ${name}#/$defs/Code`)).toMatchObject({ exit: 0 });
  expect(folder.read(name)).toBe(after);
});

test.each([
  ['{ "A": 1, // about A\n  "Code": {} }', '{ "A": 1 // about A\n }'],
  ['{ "Code": {}, /* next */ "A": 1 }', '{ /* next */ "A": 1 }'],
  ['{\n  "Code": {},\n}', '{}'],
])('out of JSON as %j', async (before, after) => {
  const folder = project({ 'a.json': before, 'b.json': {} });
  expect(await folder.run('mv a.json#/Code b.json#/Code')).toMatchObject({ exit: 0 });
  expect(folder.read('a.json')).toBe(after);
});

test('an anchor that would capture the aliases of the other file is refused', async () => {
  const files = {
    'a.yaml': '$defs:\n  Code:\n    anyOf: [&one { type: integer }, *one]\n',
    'b.yaml': '$defs:\n  Name: &one\n    type: string\nitems: *one\n',
  };
  const folder = project(files);
  expect(await folder.run('mv a.yaml#/$defs/Code b.yaml#/$defs/Code')).toMatchObject({
    exit: 1,
    err: expect.stringContaining('anchor'),
  });
  expect(folder.snapshot()).toEqual(files);
});
