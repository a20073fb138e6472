import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { createWorkspace } from '../../src/index.js';
import { corpus, describeWithCorpora, DIGITALOCEAN_ENTRY } from '../support/corpora.js';
import { sample } from '../support/random.js';

const listOperations = ({ paths }) =>
  Object.values(paths)
    .flatMap(Object.values)
    .filter((each) => each.operationId);

/** Lists the components that the paths do not lead to, and the pointers that lead nowhere. */
function listFaults({ components, ...rest }) {
  const reached = new Set();
  const collect = (value) => {
    for (const [pointer] of JSON.stringify(value).matchAll(/(?<=")#\/components\/[^"]+/g)) reached.add(pointer);
  };
  collect(rest);
  const dangling = [];
  for (const pointer of reached) {
    const target = pointer
      .split('/')
      .slice(2)
      .reduce((node, key) => node?.[key], components);
    if (target === undefined) dangling.push(pointer);
    else collect(target);
  }
  const requirements = [rest, ...listOperations(rest)].flatMap(({ security = [] }) => security.flatMap(Object.keys));
  for (const name of requirements) reached.add(`#/components/securitySchemes/${name}`);
  const all = Object.entries(components).flatMap(([section, members]) =>
    Object.keys(members).map((name) => `#/components/${section}/${name}`),
  );
  return [...dangling, ...all.filter((pointer) => !reached.has(pointer))];
}

describeWithCorpora('--only on digitalocean', () => {
  test("gives exactly a tag's operations, with what they use and nothing else", async () => {
    const workspace = createWorkspace({ cwd: corpus('digitalocean').root });
    const bundle = (options) => workspace.bundle(DIGITALOCEAN_ENTRY, { numbers: 'round', ...options });
    const whole = bundle({});
    const isValid = async (api) => (await new Validator().validate(api)).valid;
    const isWholeValid = await isValid(whole);
    const operations = listOperations(whole);
    const tags = sample([...new Set(operations.flatMap((each) => each.tags))], 10);
    for (const tag of tags) {
      const subset = bundle({ only: [`tag=${tag}`] });
      const expected = operations.filter((each) => each.tags.includes(tag)).map((each) => each.operationId);
      expect([listOperations(subset).map((each) => each.operationId), listFaults(subset)], tag).toEqual([expected, []]);
      if (isWholeValid) expect(await isValid(subset), tag).toBe(true);
    }
    console.log(`${tags.length} tags; the validator ${isWholeValid ? 'accepts' : 'refuses'} the whole`);
  });
});
