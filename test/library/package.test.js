// The package as others get it: installed outside the checkout, from a tarball and from git.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { copyCheckoutTo, npm, packed } from '../support/package.js';
import { CHECKOUT, Project, project } from '../support/project.js';
import { BOOKS } from '../support/schemas.js';

const tool = (name) => path.join(CHECKOUT, 'node_modules', '.bin', name);

const CONSUMER = `
import { check, createWorkspace, inline, lazy, locationOf, SchemaRefError, type Report, type Tool } from 'schema-ref-action';

const report: Report = check('book.json', { rules: { 'recursive-ref': 'off' } });
const flat = inline<{ items: { type: string } }>({ items: { $ref: '#/$defs/s' }, $defs: { s: { type: 'null' } } });
const line: number = locationOf(lazy('book.json'), 'properties').line;
export const later = (): Promise<Tool[]> => createWorkspace({ loader: async () => undefined }).toolsAsync('api.yaml');
// @ts-expect-error: not one of the policies
export const wrong = () => inline({}, { recursion: 'sometimes' });
export const result = [report.summary.refs, flat.items.type, line, new SchemaRefError('usage', '').code];
`;

describe.each([
  ['npm pack', () => packed().tarball],
  ['a git URL', () => `git+file://${copyCheckoutTo(project()).commit().root}`],
])('installed from %s', (_, source) => {
  test('the command runs, a strict consumer compiles, and the import works', () => {
    const folder = project({ ...BOOKS, 'package.json': { private: true, type: 'module' }, 'use.ts': CONSUMER });
    npm(folder, 'install', source());
    expect(Object.keys(folder.json('package-lock.json').packages)).toEqual(['', 'node_modules/schema-ref-action']);
    expect(folder.spawn(folder.path('node_modules/.bin/schema-ref'), ['check'])).toMatchObject({
      exit: 0,
      out: expect.stringContaining('1 reference'),
    });
    expect(
      folder.spawn(tool('tsc'), [
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        '--lib',
        'es2022',
        'use.ts',
      ]),
    ).toMatchObject({ exit: 0, text: '' });
    const script = "console.log(String((await import('./use.js')).result))";
    expect(folder.spawn(process.execPath, ['--input-type=module', '-e', script]).text).toBe('1,null,2,usage\n');
  });
});

test('publint and are-the-types-wrong are clean, and no Action code is packed', () => {
  const folder = project();
  const { tarball, files } = packed();
  for (const [name, ...args] of [
    ['publint', 'run', tarball, '--strict'],
    ['attw', tarball, '--profile', 'node16'],
  ]) {
    const { exit, text } = folder.spawn(tool(name), args);
    expect(exit, text).toBe(0);
  }
  const checkout = new Project(CHECKOUT);
  expect(files).toContain('config.schema.json');
  expect(files.filter((file) => file.endsWith('.js') && /@actions\/|octokit/.test(checkout.read(file)))).toEqual([]);
});
