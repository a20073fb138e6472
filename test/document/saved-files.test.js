// Files as people save them give the clean file's result, or a message that names the cause.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { pathToUri, uriToPath } from '../../src/uri/paths.js';
import { resolveUri } from '../../src/uri/uri.js';
import { toDirectoryUri, fromNative, toNative } from '../../src/sources/native-paths.js';
import { project } from '../support/project.js';
import { STRING, to } from '../support/schemas.js';

const JSON_TEXT = '{\n  "title": "café",\n  "items": { "$ref": "#/gone" }\n}\n';
const YAML_TEXT = "description: |\n  café\nitems:     { $ref:   '#/gone' }\n";
const SAVED = {
  'as it is': (text) => text,
  'with a byte order mark': (text) => `\uFEFF${text}`,
  'as UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'as UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'as UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with lone CR': (text) => text.replaceAll('\n', '\r'),
};

describe.each([
  ['a.json', JSON_TEXT],
  ['a.YAML', YAML_TEXT],
])('%s', (name, text) => {
  test.each(Object.keys(SAVED))('saved %s has the same finding, and the same artifact', async (how) => {
    expect(await project({ [name]: SAVED[how](text) }).findings()).toMatchObject([
      { code: 'unresolved-pointer', line: 3, column: 22 },
    ]);
    const sound = text.replace('#/gone', '#');
    const bundled = async (content) => (await project({ [name]: content }).run(`bundle ${name}`)).out;
    expect(await bundled(SAVED[how](sound))).toBe(await bundled(sound));
    expect(await bundled(sound)).toContain('café');
  });
});

test.each([
  ['b.json', Buffer.from('{"title": "café"}', 'latin1'), /legacy code page/, 15],
  ['b.json', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0, 0x7d, 0, 0, 0]), /UTF-32/, 1],
  ['b.json', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]), /binary/, 1],
  ['b.json', '', /empty/, 1],
  ['b.yaml', '# nothing yet\n', /empty/, 1],
  ['b.json', '{\n<<<<<<< HEAD\n"a": 1\n=======\n"a": 2\n>>>>>>> other\n}', /merge conflict/, 1],
  ['b.json', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n', /git lfs pull/, 1],
  ['b.json', '{“a”: 1}', /U\+201C/, 2],
  ['b.yaml', 'properties:\n\ta: {}\n', /tab/, undefined],
  ['b.yaml', 'a: &self [*self]\n', /alias/, 11],
  ['b.yaml', '? [a, b]\n: 1\n', /JSON cannot express/, 3],
])('%s: %j names its cause', async (name, content, cause, column) => {
  const findings = await project({ 'a.json': { items: to(name), not: to(`${name}#/a`) }, [name]: content }).findings();
  expect(findings).toMatchObject([{ code: 'parse-error', file: name, ...(column && { column }) }]);
  expect(findings[0].message + findings[0].hint).toMatch(cause);
});

test('comments, trailing commas and tabs in JSON are read, with one warning', async () => {
  const folder = project({ 'a.json': '{\n\t// why\n\t"items": { "$ref": "b.json", }, /* end */\n}', 'b.json': STRING });
  expect(await folder.findings()).toMatchObject([
    { code: 'nonstandard-json', severity: 'warning', line: 2, column: 2 },
  ]);
  expect(await folder.output('inline a.json')).toEqual({ items: STRING });
});

test('YAML directives, tags, anchors and merge keys', async () => {
  const text =
    '%YAML 1.2\n---\nenum: [!!str 1, !!int "2", !Custom x, 0x10, +.5, 1_0, on]\nnot: &n { $ref: b.json }\nitems: { title: t, <<: [*n, { title: u }] }\n';
  expect(await project({ 'a.yaml': text, 'b.json': STRING }).output('inline a.yaml --format json')).toEqual({
    enum: ['1', 2, 'x', 16, 0.5, '1_0', 'on'],
    not: STRING,
    items: { title: 't', ...STRING },
  });
});

test('each document of a YAML file is checked on its own', async () => {
  const text = "$defs: { a: {} }\nitems: { $ref: '#/$defs/a' }\n---\nitems: { $ref: '#/$defs/a' }\n";
  const folder = project({ 'a.yaml': text });
  expect(await folder.findings()).toMatchObject([{ code: 'unresolved-pointer', line: 4 }]);
  expect((await folder.run('bundle a.yaml')).err).toMatch(/2 YAML documents/);
});

test('a fault in an anchored value is reported once, where it is written', async () => {
  expect(await project({ 'a.yaml': 'not: &n\n  $ref: gone.yaml\nitems: *n\n' }).findings()).toMatchObject([
    { line: 2, column: 9 },
  ]);
});

test('columns count UTF-16 units after non-ASCII text', async () => {
  const line = '{"title": "é日本😀", "$ref": "gone.json"}';
  expect(await project({ 'a.json': line }).findings()).toMatchObject([{ column: line.indexOf('"gone') + 1 }]);
});

test('composed and decomposed accents name the same file', async () => {
  const folder = project({
    ['café.json'.normalize('NFD')]: STRING,
    'a.json': { anyOf: [to('café.json'), to('caf%C3%A9.json')] },
  });
  expect(await folder.output('inline a.json')).toEqual({ anyOf: [STRING, STRING] });
});

test('a checkout path with spaces, # and %', async () => {
  const folder = project({
    'C# 100%25 x/a#1.json': { items: to('sub/b%231.json#/$defs/b') },
    'C# 100%25 x/sub/b#1.json': { $defs: { b: STRING } },
  });
  expect(await folder.in('C# 100%25 x').codes()).toEqual([]);
  expect(await folder.output(['inline', 'C# 100%25 x/a#1.json#/items'])).toEqual(STRING);
});

test.each([
  ['C:\\Users\\A B\\c#', 'file:///C:/Users/A%20B/c%23/'],
  ['C:\\', 'file:///C:/'],
  ['\\\\server\\share\\repo', 'file://server/share/repo/'],
])('the Windows root %s', (root, rootUri) => {
  const file = path.win32.join(root, 'api', 'é 1%.json');
  expect(toDirectoryUri(root, path.win32)).toBe(rootUri);
  expect(fromNative(root, file, path.win32)).toBe('api/é 1%.json');
  expect(toNative(root, 'api/é 1%.json', path.win32)).toBe(file);
  expect(uriToPath(pathToUri('api/é 1%.json', rootUri), rootUri)).toBe('api/é 1%.json');
  expect(uriToPath(resolveUri('../b.json', pathToUri('api/a.json', rootUri)), rootUri)).toBe('b.json');
  expect(fromNative(root, 'D:\\other\\x.json', path.win32)).toMatch(/^\.\.\//);
});
