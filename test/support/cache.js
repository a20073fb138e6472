// All that the tests know of the inside of the hook's cache.
import fs from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { StagedCache } from '../../src/changes/cache/staged-cache.js';
import { project } from './project.js';

export const CACHE_FOLDER = '.git/schema-ref';

/** Runs the hook, which must say and stage what it does without its cache in a copy of the repository. */
export async function hookAsWithoutCache(folder, context) {
  const copy = project();
  fs.cpSync(folder.root, copy.root, { recursive: true, verbatimSymlinks: true });
  const outcome = async (where, line) => ({ ...(await where.run(line)), tree: where.git('write-tree') });
  const cached = await outcome(folder, 'pre-commit');
  expect(cached, context).toEqual(await outcome(copy, 'pre-commit --no-cache'));
  return cached;
}

function successesOf(method) {
  const spy = vi.spyOn(StagedCache.prototype, method);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.settledResults.filter(({ value }) => value).length;
}

// A report does not tell whether the cache was used. These two keep a test from passing on whole checks alone.
export const countIncrementalChecks = () => successesOf('updateAndSave');
export const countCatchUps = () => successesOf('refreshFromLatest');

function withoutOrder({ findingKeys, dependencies: { files, referenceCounts, failingFiles, unreadFiles } }) {
  const { paths, labels, edges } = files;
  const sorted = (items) => [...new Set(items.map(String))].sort();
  const edgesFrom = (row, from) =>
    Array.from({ length: row.length / 2 }, (_, at) => [paths[from], paths[row[2 * at]], labels[row[2 * at + 1]]]);
  return {
    findings: sorted(findingKeys),
    edges: sorted(edges.flatMap(edgesFrom)),
    counts: sorted(referenceCounts.flatMap((count, at) => (typeof count === 'number' ? `${paths[at]} ${count}` : []))),
    failing: sorted(failingFiles),
    unread: sorted(unreadFiles),
  };
}

/** The checks in the cache by file name, without their numbering and their order. */
export function storedChecks(folder) {
  return Object.fromEntries(
    Object.entries(folder.in(CACHE_FOLDER).snapshot())
      .map(([name, text]) => [name, text.slice(text.indexOf('\n') + 1)])
      .filter(([, body]) => body.startsWith('{"settingsKey"'))
      .map(([name, body]) => [name, withoutOrder(JSON.parse(body).check)]),
  );
}
