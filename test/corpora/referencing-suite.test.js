import { expect, test } from 'vitest';
import { corpus, describeWithCorpora, jsonFilesIn } from '../support/corpora.js';
import { project } from '../support/project.js';

describeWithCorpora('the referencing suite', () => {
  test('passes whole, in every draft', async () => {
    const suite = corpus('referencing-suite/tests');
    const dialects = suite.json('specifications.json');
    let lookups = 0;
    for (const file of jsonFilesIn(suite).filter((name) => name.includes('/'))) {
      const { registry, tests } = suite.json(file);
      const uris = Object.keys(registry);
      const folder = project({
        ...Object.fromEntries(uris.map((uri, at) => [`${at}.json`, registry[uri]])),
        '.schema-ref.json': {
          dialect: dialects[file.split('/')[0]],
          map: Object.fromEntries(uris.map((uri, at) => [uri, `${at}.json`])),
        },
      });
      for (const first of tests) {
        for (let step = first, base = first.base_uri; step; step = step.then) {
          const { exit, out, err } = await folder.run([
            'resolve',
            step.ref,
            '--format',
            'json',
            ...(base ? ['--base', base] : []),
          ]);
          lookups++;
          expect.soft(exit, `${file}: ${step.ref} ${err}`).toBe(step.error ? 1 : 0);
          if (exit !== 0) break;
          expect.soft(JSON.parse(out).value, `${file}: ${step.ref}`).toEqual(step.target);
          base = JSON.parse(out).base;
        }
      }
    }
    expect(lookups).toBeGreaterThan(400);
  });
});
