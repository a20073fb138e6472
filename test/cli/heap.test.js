import { expect, test } from 'vitest';
import { BUILT_CLI, project } from '../support/project.js';
import { to } from '../support/schemas.js';

test('a file that the heap cannot hold is refused, and passes with the heap that the hint names', () => {
  const folder = project({
    'a.json': { anyOf: Array.from({ length: 120_000 }, () => to('#/$defs/a')), $defs: { a: {} } },
  });
  const check = (mib) => folder.spawn(process.execPath, [`--max-old-space-size=${mib}`, BUILT_CLI, 'check']);
  const { exit, out } = check(64);
  expect([exit, out]).toEqual([1, expect.stringContaining('limit-exceeded')]);
  expect(check(/--max-old-space-size=(\d+)/.exec(out)[1]).exit).toBe(0);
});
