// Generated multi-file schemas: each artifact, alone, must judge instances as its sources do.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { D2019, D2020, D4, D7, refsIn } from '../support/schemas.js';
import { verdicts, verdictsAlone } from '../support/validator.js';

const HOST = 'https://generated.test/';
const NAMES = ['a', 'b', 'c'];
const FILES = 4;
const MODES = [
  'bundle',
  'bundle --flatten --prune',
  'bundle --without-id',
  'bundle --without-id --prune',
  'inline --recursion keep',
];

/** References that judge the same data lead only to later places, so there is recursion but never a loop. */
function generateSchema(random, dialect, rank, depth, targets) {
  const isModern = dialect === D2019 || dialect === D2020;
  const inner = (descends) => generateSchema(random, dialect, descends ? -1 : rank, depth + 1, targets);
  const list = () => [inner(false), ...random.several(1, () => inner(false))];
  const reachable = targets.slice(rank + 1);
  const assertions = [
    () => ({ type: random.pick(['object', 'object', 'string', 'number', ['object', 'array', 'null']]) }),
    () => ({ required: [random.pick(NAMES)] }),
    () => ({ maxLength: random.below(3) }),
    () => ({ minimum: random.below(3), ...(dialect === D4 && { exclusiveMinimum: true }) }),
    () => (dialect === D4 ? { enum: [1, 'x', {}] } : { exclusiveMaximum: random.below(4) }),
    () => ({ additionalProperties: false }),
    () => ({ unevaluatedProperties: false }),
    () => ({ description: `note ${random.below(9)}` }),
  ];
  const applicators = [
    () => ({ properties: { [random.pick(NAMES)]: inner(true) } }),
    () => ({ properties: { [random.pick(NAMES)]: inner(true) } }),
    () => ({ patternProperties: { '^[ab]$': inner(true) } }),
    () => ({ additionalProperties: inner(true) }),
    () => ({ items: inner(true) }),
    () => ({ [dialect === D2020 ? 'prefixItems' : 'items']: [inner(true)] }),
    () => ({ [random.pick(['allOf', 'allOf', 'anyOf', 'oneOf'])]: list() }),
    () => ({ not: inner(false) }),
    () => (dialect === D4 ? {} : { [random.pick(['if', 'then', 'else'])]: inner(false) }),
    () => (isModern ? { unevaluatedProperties: inner(true) } : {}),
  ];
  if (depth > 0 && dialect !== D4 && random.chance(0.08)) return random.chance(0.7);
  const parts = random.several(3, () => random.pick(depth < 2 && random.chance(0.6) ? applicators : assertions)());
  // The validator cannot see definitions beside an old draft's `$ref`, so such a root has none.
  const refers = reachable.length > 0 && (isModern || depth > 0) && random.chance(0.5);
  return Object.assign({}, ...parts, refers ? { $ref: random.pick(reachable) } : {});
}

function generateFiles(random, dialects) {
  const withIds = random.chance(0.5);
  const places = Array.from({ length: FILES }, (_, at) => {
    const dialect = random.pick(dialects);
    return { name: `f${at}.json`, dialect, store: dialect === D4 || dialect === D7 ? 'definitions' : '$defs' };
  });
  const targets = places.flatMap(({ name, store }) => [name, `${name}#/${store}/x`]);
  return Object.fromEntries(
    places.map(({ name, dialect, store }, at) => [
      name,
      {
        $schema: dialect,
        ...(withIds && { [dialect === D4 ? 'id' : '$id']: HOST + name }),
        ...generateSchema(random, dialect, 2 * at, 0, targets),
        [store]: { x: generateSchema(random, dialect, 2 * at + 1, 1, targets) },
      },
    ]),
  );
}

function generateInstance(random, depth = 0) {
  const kind = random.below(depth > 2 ? 2 : 6);
  if (kind < 2) return random.pick([0, 1, 2, 3, '', 'x', 'xyz', null]);
  const items = random.several(kind === 2 ? 2 : 3, () => generateInstance(random, depth + 1));
  return kind === 2 ? items : Object.fromEntries(items.map((item) => [random.pick(NAMES), item]));
}

test.each([
  ['2020-12', [D2020]],
  ['2019-09', [D2019]],
  ['draft-07', [D7]],
  ['draft-04', [D4]],
  ['mixed drafts', [D4, D7, D2019, D2020]],
])('artifacts keep the meaning of generated schemas in %s', async (name, dialects) => {
  const random = seeded(name.length * 1000 + name.charCodeAt(3) + name.charCodeAt(name.length - 1));
  const [folder, alone] = [project(), project()];
  const tally = { telling: 0, made: 0 };
  for (let round = 0; round < rounds(16); round++) {
    const files = generateFiles(random, dialects);
    const { $schema } = files['f0.json'];
    const instances = Array.from({ length: 40 }, () => generateInstance(random));
    const byUri = Object.fromEntries(Object.entries(files).map(([file, schema]) => [HOST + file, schema]));
    const expected = await verdicts(byUri, `${HOST}f0.json`, $schema, instances);
    if (new Set(expected).size === 2) tally.telling++;
    folder.write(files);
    for (const mode of MODES) {
      const context = `${mode} of ${JSON.stringify(files)}`;
      const { exit, out, err } = await folder.run(`${mode} f0.json`);
      const keepsIds = mode.startsWith('bundle') && !mode.includes('--without-id');
      if (exit === 1 && dialects.length > 1 && !keepsIds && err.includes('cannot-preserve')) continue;
      expect(exit, `${context}\n${err}`).toBe(0);
      tally.made++;
      expect(await verdictsAlone(JSON.parse(out), $schema, instances), `${context}\n${out}`).toEqual(expected);
      if (!keepsIds) expect(refsIn(JSON.parse(out)).filter((ref) => !ref.startsWith('#'))).toEqual([]);
      // Translation drops ignored siblings, so a second pruning can find more that is unused.
      const mayShrink = dialects.length > 1 && mode === 'bundle --without-id --prune';
      if (mode.startsWith('bundle') && !mayShrink)
        expect((await alone.write({ 'f0.json': out }).run(`${mode} f0.json`)).out, context).toBe(out);
    }
  }
  expect(tally.telling).toBeGreaterThan(rounds(6));
  expect(tally.made).toBeGreaterThan(rounds(60));
});
