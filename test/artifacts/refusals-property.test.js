// Whatever `check` passes is built, or is refused for a reason that the user can act on.
import { expect, test } from 'vitest';
import { createWorkspace } from '../../src/index.js';
import { rounds, seeded } from '../support/random.js';
import { randomApi, VERSIONS } from './api-generator.js';
import { reshape } from './reshape.js';
import { randomSchemas } from './schema-generator.js';

const MODES = [
  ['bundle', {}],
  ['bundle', { prune: true }],
  ['inline', { recursion: 'keep' }],
  ['inline', { recursion: 'keep', keepDefinitions: true }],
  ['inline', { maxDepth: 1 }],
];

/** The refusals that name something in the sources, which the user can change. */
const REASONS = [
  /cannot express|affects "unevaluatedItems"|was added in/,
  /should lead to|endless loop|the limit is|is not an object/,
  /would point to another operation, channel or message/,
];

function requireBuiltOrExplained(generate, options = {}) {
  let built = 0;
  for (let round = 0; round < rounds(30); round++) {
    const documents = JSON.parse(JSON.stringify(generate()));
    const entry = documents['api.json'] ? 'api.json' : 'a.json';
    const rules = { 'recursive-ref': 'off' };
    const workspace = createWorkspace({ documents, readFiles: false, config: false, rules, ...options });
    if (workspace.check(entry).summary.errors > 0) continue;
    for (const [command, flags] of MODES) {
      try {
        workspace[command](entry, flags);
        built++;
      } catch (error) {
        const context = `${command} ${JSON.stringify(flags)}: ${error.message} in ${JSON.stringify(documents)}`;
        expect(
          REASONS.some((reason) => reason.test(error.message)),
          context,
        ).toBe(true);
      }
    }
  }
  expect(built).toBeGreaterThan(rounds(30));
}

test.each(VERSIONS)('APIs of version %s', (version) => {
  const random = seeded(31);
  requireBuiltOrExplained(() => reshape(randomApi(random, version).files, random));
});

test('schemas in mixed dialects', () => {
  const random = seeded(32);
  requireBuiltOrExplained(() => reshape(randomSchemas(random), random));
});

test('plain data', () => {
  const random = seeded(33);
  const removeDeclarations = (key, value) => (['$schema', '$id', 'id', 'api.json'].includes(key) ? undefined : value);
  const generate = () => JSON.parse(JSON.stringify(reshape(randomSchemas(random), random), removeDeclarations));
  requireBuiltOrExplained(generate, { dialect: 'json-ref' });
});
