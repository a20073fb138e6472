import { expect, test } from 'vitest';
import { copyOfCorpus, describeWithCorpora, jsonFilesIn } from '../support/corpora.js';
import { expectInitToHideNothing } from '../support/init-property.js';
import { rounds, seeded } from '../support/random.js';

describeWithCorpora('init hides no reference that was broken at random', () => {
  test.each([
    ['xdm', 2, {}],
    ['digitalocean', 1, {}],
    ['asyncapi', 2, { map: { 'http://asyncapi.com/': './' } }],
  ])('in %s', async (name, count, config) => {
    const [folder, random] = [copyOfCorpus(name), seeded(name.length)];
    const files = jsonFilesIn(folder).filter((file) => !file.startsWith('examples/'));
    let errorCount = 0;
    for (let round = 0; round < rounds(count) || errorCount === 0; round++)
      errorCount += await expectInitToHideNothing(folder, files, random, config);
    expect(errorCount).toBeGreaterThan(0);
  });
});
