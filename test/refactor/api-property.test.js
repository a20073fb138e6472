// Random moves in generated APIs that have uses by name, outputs, partial files and comments.
import path from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { openapi, to } from '../support/schemas.js';
import { describeMeaning } from './api-judge.js';

const CONFIG = `overrides:
  - { files: parts, partOf: api.yaml, at: /components/schemas }
outputs:
  - { entry: api.yaml, to: out/api.json }
  - { entry: 'lib/types.yaml#/Query', to: out/query.json, mode: inline }
  - { entry: 'tools/*.yaml', to: 'out/tools/{name}.json' }
`;
const own = (name) => to(`#/components/schemas/${name}`);

/** Returns the files, and the places of the definitions in them. Each schema has a title of its own. */
function generate(random) {
  const schema = (title, rest = {}) => ({ title, type: 'object', ...rest });
  const discriminator = (mapping) => ({ propertyName: 'kind', ...(random.chance(0.4) && { mapping }) });
  const answer = (body, type = 'application/json') => ({
    get: { security: [{ key: [] }], responses: { 200: { description: 'OK', content: { [type]: { schema: body } } } } },
  });
  const schemas = {
    Pet: schema('pet', { discriminator: discriminator({ cat: random.pick(['Cat', own('Cat').$ref]) }) }),
    Cat: { allOf: [own('Pet'), schema('cat', { properties: { id: to('lib/types.yaml#/Id') } })] },
    Payment: {
      oneOf: [to('models/Card.yaml'), own('Cash')],
      discriminator: discriminator({ card: './models/Card.yaml' }),
    },
    Note: schema('note', random.chance(0.3) ? { xml: { name: 'note' } } : {}),
  };
  const partial = { Sum: schema('sum') };
  random.pick([schemas, partial]).Dog = { allOf: [own('Pet'), schema('dog')] };
  random.pick([schemas, partial]).Cash = schema('cash', { properties: { sum: own('Sum') } });
  const types = { Id: schema('id'), Query: schema('query', { properties: { id: to('#/Id') } }) };
  const values = {
    'api.yaml': openapi({
      paths: {
        '/pet': answer(own('Pet')),
        '/pay': answer(own('Payment')),
        '/note': answer(own('Note'), 'application/xml'),
        '/find': to('paths/find.yaml'),
      },
      components: { schemas, securitySchemes: { key: { type: 'http', scheme: 'basic' } } },
    }),
    'paths/find.yaml': answer(to('../lib/types.yaml#/Query')),
    'parts/more.yaml': partial,
    'lib/types.yaml': types,
    'models/Card.yaml': schema('card', { properties: { id: to('../lib/types.yaml#/Id') } }),
    'tools/find.yaml': schema('find', { properties: { query: to('../lib/types.yaml#/Query') } }),
    'tools/pay.yaml': schema('pay', { properties: { card: to('../models/Card.yaml') } }),
  };
  let serial = 0;
  const addComments = (text) =>
    text.replace(/^( *)\w+:.*$/gm, (line, indent) => {
      const above = random.chance(0.2) ? `${indent}# note ${serial++}\n` : '';
      return above + line + (random.chance(0.1) ? ` # note ${serial++}` : '');
    });
  const texts = Object.entries(values).map(([name, value]) => [name, addComments(stringify(value))]);
  const definitions = [
    ...Object.keys(schemas).map((name) => `api.yaml#/components/schemas/${name}`),
    ...Object.keys(partial).map((name) => `parts/more.yaml#/${name}`),
    ...Object.keys(types).map((name) => `lib/types.yaml#/${name}`),
    'api.yaml#/components/securitySchemes/key',
  ];
  return { files: { ...Object.fromEntries(texts), '.schema-ref.yaml': CONFIG }, definitions };
}

function chooseMove(random, { files, definitions }) {
  const file = random.pick(Object.keys(files).filter((name) => !name.startsWith('.')));
  const definition = random.pick(definitions);
  const section = random.pick(['api.yaml#/components/schemas', 'parts/more.yaml#', 'lib/types.yaml#']);
  return random.pick([
    [file, `new/${file}`],
    [file, file.replace(/\w+\.yaml/, 'Fresh.yaml')],
    [random.pick(['paths', 'parts', 'lib', 'models', 'tools']), 'deep/fresh'],
    [definition, definition.replace(/\w+$/, 'Fresh')],
    [definition, definition.replace(/\w+$/, 'Fresh')],
    [definition, `${section}/${definition.startsWith(section) ? 'Fresh' : path.posix.basename(definition)}`],
  ]);
}

/** Builds the outputs afresh. Those of the glob take their names from their files, so they go by title. */
async function judgeOutputs(folder, context) {
  const { exit, text } = await folder.run('build');
  expect(exit, `${context}\n${text}`).toBe(0);
  const outputs = Object.keys(folder.snapshot()).filter((name) => name.startsWith(`out${path.sep}`));
  const meanings = outputs.map((name) => describeMeaning(folder.json(name)));
  folder.delete('out');
  return Object.fromEntries(meanings.map((meaning) => [meaning.title ?? 'api', meaning]));
}

const listNotes = (files) =>
  Object.values(files)
    .join('')
    .match(/note \d+/g)
    .sort();

test('after a random move, nothing has changed, or every output means what it did and every comment is there', async () => {
  const random = seeded(28);
  const counts = { moved: 0, repaired: 0, refused: 0 };
  for (let round = 0; round < rounds(60); round++) {
    const generated = generate(random);
    const folder = project(generated.files);
    const meanings = await judgeOutputs(folder, 'before');
    expect(Object.keys(meanings).sort()).toEqual(['api', 'find', 'pay', 'query']);
    const [from, target] = chooseMove(random, generated);
    const { exit, text } = await folder.run(['mv', from, target]);
    const context = `mv ${from} ${target}\n${text}`;
    if (exit !== 0) {
      expect([exit, folder.snapshot()], context).toEqual([1, generated.files]);
      counts.refused++;
      continue;
    }
    counts[/ now (?:maps|has) /.test(text) ? 'repaired' : 'moved']++;
    expect(listNotes(folder.snapshot()), context).toEqual(listNotes(generated.files));
    expect(await judgeOutputs(folder, context), context).toEqual(meanings);
  }
  expect(counts.moved + counts.repaired, JSON.stringify(counts)).toBeGreaterThan(rounds(60) * 0.75);
  expect(Math.min(counts.repaired, counts.refused), JSON.stringify(counts)).toBeGreaterThan(0);
});
