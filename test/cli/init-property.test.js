// `init` hides nothing: references that are broken at random in a working project are still reported after it.
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { expectInitToHideNothing } from '../support/init-property.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { STRING, to } from '../support/schemas.js';

const SITE = 'https://shop.test/v1/';
const FOLDERS = ['common', 'orders', 'orders/parts', 'stock'];
const NAMES = ['address', 'money', 'order', 'parcel', 'refund', 'status'];

/** How a project writes its references, and the config that is true of it. */
const LAYOUTS = {
  'relative paths': { refer: (from, target) => posix.relative(posix.dirname(from), target) },
  ids: { refer: (from, target) => posix.relative(posix.dirname(from), target), hasIds: true },
  'URLs and ids': { refer: (_, target) => SITE + target, hasIds: true },
  'URLs without ids': { refer: (_, target) => SITE + target, config: { map: { [SITE]: 'schemas/' } } },
  'paths from one directory': { refer: (_, target) => target, config: { searchPath: ['schemas'] } },
};

function generateFiles(random, { refer, hasIds }) {
  const paths = [...new Set(Array.from({ length: 14 }, () => `${random.pick(FOLDERS)}/${random.pick(NAMES)}.json`))];
  return Object.fromEntries(
    paths.map((path, index) => {
      const targets = index === 0 ? [] : [0, 1, 2].map(() => refer(path, random.pick(paths.slice(0, index))));
      const anyOf = targets.map((target) => to(target + random.pick(['', '', '#/$defs/label'])));
      const schema = {
        ...(hasIds && { $id: SITE + path }),
        anyOf: [to('#/$defs/label'), ...anyOf],
        $defs: { label: STRING },
      };
      return [`schemas/${path}`, schema];
    }),
  );
}

test.each(Object.keys(LAYOUTS).map((name, index) => [name, index]))('in a project with %s', async (name, index) => {
  const random = seeded(index);
  const layout = LAYOUTS[name];
  let errorCount = 0;
  for (let round = 0; round < rounds(25); round++) {
    const files = generateFiles(random, layout);
    errorCount += await expectInitToHideNothing(project(files), Object.keys(files), random, layout.config);
  }
  expect(errorCount).toBeGreaterThan(rounds(25));
});
