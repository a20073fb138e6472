// Every group of the official test suite that holds a reference, through every kind of artifact.
import Ajv07 from 'ajv';
import Ajv04 from 'ajv-draft-04';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import { beforeAll, expect, test } from 'vitest';
import { corpus, describeWithCorpora, jsonFilesIn } from '../support/corpora.js';
import { project } from '../support/project.js';
import { D2019, D2020, D4, D7 } from '../support/schemas.js';
import { verdicts, verdictsAlone } from '../support/validator.js';

const DRAFTS = {
  draft4: { dialect: D4, Ajv: Ajv04 },
  draft7: { dialect: D7, Ajv: Ajv07 },
  'draft2019-09': { dialect: D2019, Ajv: Ajv2019 },
  'draft2020-12': { dialect: D2020, Ajv: Ajv2020 },
};
const REMOTE = 'http://localhost:1234/';
const MODES = [
  'bundle',
  'bundle --without-id',
  'bundle --flatten --prune --explicit-dialects',
  'inline --recursion keep',
];

/** The groups that @hyperjump/json-schema refuses or gets wrong even in the source. Ajv judges their artifacts. */
const BEYOND_THE_VALIDATOR = [
  'draft2019-09/optional/anchor.json: $anchor inside an enum is not a real identifier',
  'draft2019-09/optional/id.json: $id inside an enum is not a real identifier',
  'draft2019-09/optional/unknownKeyword.json: $id inside an unknown keyword is not a real identifier',
  'draft2019-09/ref.json: $id with file URI still resolves pointers - *nix',
  'draft2019-09/ref.json: $id with file URI still resolves pointers - windows',
  'draft2020-12/optional/anchor.json: $anchor inside an enum is not a real identifier',
  'draft2020-12/optional/id.json: $id inside an enum is not a real identifier',
  'draft2020-12/optional/unknownKeyword.json: $id inside an unknown keyword is not a real identifier',
  'draft2020-12/ref.json: $id with file URI still resolves pointers - *nix',
  'draft2020-12/ref.json: $id with file URI still resolves pointers - windows',
  'draft4/optional/id.json: id inside an enum is not a real identifier',
  'draft4/ref.json: $ref prevents a sibling id from changing the base uri',
  'draft4/ref.json: id with file URI still resolves pointers - *nix',
  'draft4/ref.json: id with file URI still resolves pointers - windows',
  'draft4/refRemote.json: base URI change - change folder in subschema',
  'draft7/optional/id.json: id inside an enum is not a real identifier',
  'draft7/optional/unknownKeyword.json: $id inside an unknown keyword is not a real identifier',
  'draft7/ref.json: $ref prevents a sibling $id from changing the base uri',
  'draft7/ref.json: $id with file URI still resolves pointers - *nix',
  'draft7/ref.json: $id with file URI still resolves pointers - windows',
  'draft7/refRemote.json: base URI change - change folder in subschema',
];

/** These refer into `examples`, which the specification leaves undefined. A compound document cannot embed the target. */
const REFUSED_WITH_ID = [
  'draft2019-09/optional/refOfUnknownKeyword.json: reference internals of known non-applicator',
  'draft2020-12/optional/refOfUnknownKeyword.json: reference internals of known non-applicator',
];

/** Both validators take an `$id` under an unknown keyword for a real one, in the source and in a compound document. */
const hasIdUnderUnknownKeyword = ({ name }) => name.endsWith('$id inside an unknown keyword is not a real identifier');

function remotesOf(group, draft) {
  const folder = corpus('json-schema-test-suite/remotes');
  const isOwn = (name) =>
    !name.startsWith('draft') || name.startsWith(`${draft}/`) || JSON.stringify(group.schema).includes(name);
  return Object.fromEntries(
    jsonFilesIn(folder)
      .filter(isOwn)
      .map((name) => [REMOTE + name, folder.json(name)]),
  );
}

async function isJudgeable(group) {
  const uri = 'https://elsewhere.test/source';
  const documents = { ...remotesOf(group, group.draft), [uri]: group.schema };
  const found = await verdicts(documents, uri, group.dialect, group.instances).catch(() => undefined);
  return String(found) === String(group.expected);
}

function ajvVerdicts(schema, { Ajv, instances }) {
  const judge = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  return instances.map((instance) => judge(instance));
}

function runOnGroup(folder, mode, { schema, dialect }) {
  const map = `${REMOTE}=${corpus('json-schema-test-suite/remotes').root}`;
  folder.write({ 'schema.json': JSON.stringify(schema) });
  return folder.run([...mode.split(' '), 'schema.json', '--dialect', dialect, '--map', map]);
}

async function judgeArtifacts(mode, groups) {
  const folder = project();
  const result = { wrong: [], refused: [] };
  for (const group of groups) {
    const { exit, out } = await runOnGroup(folder, mode, group);
    if (exit !== 0) {
      result.refused.push(group.name);
      continue;
    }
    const artifact = JSON.parse(out);
    const judge = async () =>
      group.isJudgeable ? verdictsAlone(artifact, group.dialect, group.instances) : ajvVerdicts(artifact, group);
    const found = await judge().catch((error) => error.message);
    if (String(found) !== String(group.expected))
      result.wrong.push(`${group.name} gives ${found}: ${JSON.stringify(artifact)}`);
  }
  return result;
}

describeWithCorpora('the official test suite', () => {
  const groups = [];

  beforeAll(async () => {
    const folder = corpus('json-schema-test-suite/tests');
    for (const file of jsonFilesIn(folder)) {
      const [draft] = file.split('/');
      for (const { description, schema, tests } of folder.json(file)) {
        if (!/"\$(?:ref|dynamicRef|recursiveRef)":/.test(JSON.stringify(schema))) continue;
        const [instances, expected] = [tests.map(({ data }) => data), tests.map(({ valid }) => valid)];
        const group = { name: `${file}: ${description}`, draft, ...DRAFTS[draft], schema, instances, expected };
        groups.push({ ...group, isJudgeable: await isJudgeable(group) });
      }
    }
  });

  test('the validator can judge all but the listed groups', () => {
    expect(groups.filter((group) => !group.isJudgeable).map(({ name }) => name)).toEqual(BEYOND_THE_VALIDATOR);
    expect(groups).toHaveLength(270);
  });

  test.each(MODES)('%s: none is wrong and none is refused', async (mode) => {
    expect(await judgeArtifacts(mode, groups)).toEqual({ wrong: [], refused: [] });
  });

  test('bundle --with-id: none is wrong, and only a reference into examples is refused', async () => {
    const judgeable = groups.filter((group) => !hasIdUnderUnknownKeyword(group));
    expect(await judgeArtifacts('bundle --with-id', judgeable)).toEqual({ wrong: [], refused: REFUSED_WITH_ID });
  });

  test('bundle --with-id only adds an id to the schemas that no validator can judge', async () => {
    const unjudgeable = groups.filter(hasIdUnderUnknownKeyword);
    expect(unjudgeable).toHaveLength(3);
    for (const group of unjudgeable) {
      const { out } = await runOnGroup(project(), 'bundle --with-id', group);
      expect(JSON.parse(out)).toEqual({ ...group.schema, $id: 'https://schema-ref.invalid/schema.json' });
    }
  });
});
