// What programs, workflows and stored files of the release rely on. surface.json only ever grows.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, Project, project } from '../support/project.js';
import { surfaceOf } from './surface.js';

const here = new Project(import.meta.dirname);
const released = here.json('surface.json');
const current = surfaceOf(CHECKOUT);

test.each(Object.keys(released))('every released item of %s is still there', (part) => {
  expect(released[part].length).toBeGreaterThan(3);
  expect(released[part].filter((item) => !current[part].includes(item))).toEqual([]);
});

function storedProject() {
  const folder = project();
  fs.cpSync(path.join(import.meta.dirname, 'stored'), folder.root, { recursive: true });
  return folder;
}

test('a config of version 1 with every key opens, and gives the released report and artifacts', async () => {
  const folder = storedProject();
  const { exit, out } = await folder.run('check --format json');
  expect(exit).toBe(1);
  expect(JSON.parse(out)).toMatchObject(here.json('report.json'));
  expect(await folder.run('build --check')).toMatchObject({
    exit: 0,
    out: expect.stringContaining('4 outputs up to date'),
  });
});

test('a lock of version 1 opens, and is written back unchanged', async () => {
  const folder = storedProject();
  const before = folder.snapshot();
  expect(await folder.run('vendor --check')).toMatchObject({ exit: 0, out: expect.stringContaining('1 schema') });
  expect((await folder.run('vendor')).exit).toBe(0);
  expect(folder.snapshot()).toEqual(before);
});
