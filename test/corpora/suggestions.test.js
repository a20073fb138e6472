// Damages references of three real repositories, and sees what is suggested and what --fix does.
import { expect, test } from 'vitest';
import { getReferenceLocation } from '../../src/check/finding.js';
import { groupBy } from '../../src/base/collections.js';
import { formatPointer } from '../../src/uri/json-pointer.js';
import { openProject } from '../../src/workspace/open.js';
import { createEditor } from '../../src/document/edit/replace.js';
import { applyEdits } from '../../src/document/edit/edits.js';
import { getDocument, getPointer } from '../../src/resolve/typed-node.js';
import { copyOfCorpus, describeWithCorpora } from '../support/corpora.js';
import { FUZZ, seeded } from '../support/random.js';
import { DAMAGE } from './damage.js';

const QUOTAS = FUZZ ? { digitalocean: 334, xdm: 333, asyncapi: 333 } : { digitalocean: 68, xdm: 66, asyncapi: 66 };
const DAMAGED = FUZZ ? 1000 : 200;
const RENAMED_FILES = FUZZ ? 25 : 5;

const keyOf = (reference) =>
  `${getReferenceLocation(reference).path}#${formatPointer(getReferenceLocation(reference).tokens)}`;
const targetOf = ({ target, status }) =>
  status === 'found' ? `${getDocument(target).path}#${getPointer(target)}` : undefined;

function referencesOf(folder) {
  const project = openProject({ cwd: folder.root });
  return {
    project,
    references: new Map(
      project
        .getGraph()
        .references.filter(({ kind }) => kind !== 'example')
        .map((reference) => [keyOf(reference), reference]),
    ),
  };
}

/** Renames files that hold no reference and have one referrer, by path. */
function renameFiles(folder, sound, random) {
  const uses = groupBy(sound, ({ outcome }) => getDocument(outcome.target).path);
  const leaves = [...uses].filter(
    ([path, references]) =>
      references.length === 1 && references[0].outcome.uri.startsWith('file:') && !folder.read(path).includes('$ref'),
  );
  return Array.from({ length: Math.min(RENAMED_FILES, leaves.length) }, (_, at) => {
    const [[path, [reference]]] = leaves.splice(random.below(leaves.length), 1);
    const renamed = path.replace(/[^/]+(?=\.\w+$)/, `moved-${at}`);
    folder.git('mv', path, renamed);
    return [keyOf(reference), { kind: 'renamed file', target: targetOf(reference.outcome).replace(path, renamed) }];
  });
}

/** Kinds take turns. Damage that still resolves, to whatever target, cannot be reported and is not counted. */
function damage(folder, quota, random) {
  const { project, references } = referencesOf(folder);
  const sound = [...references.values()].filter(({ outcome }) => outcome.status === 'found');
  const edits = new Map();
  const renames = renameFiles(folder, sound, random);
  const damaged = new Map(renames);
  const kinds = Object.keys(DAMAGE);
  for (let turn = 0; damaged.size < quota; turn++) {
    const kind = kinds[turn % kinds.length];
    for (let tries = 0; tries < 2000; tries++) {
      const reference = random.pick(sound);
      const { path, tokens } = getReferenceLocation(reference);
      const [, address, fragment] = /^([^#]*)(.*)$/.exec(reference.text);
      const text = damaged.has(keyOf(reference)) ? undefined : DAMAGE[kind]({ address, fragment, file: path }, random);
      if (!text || project.resolver.resolve({ ...reference, text }).status !== 'failed') continue;
      const sourceMap = project.store.getSourceMap(path);
      edits.set(path, [...(edits.get(path) ?? []), createEditor(sourceMap).replaceString(tokens, 0, text)]);
      damaged.set(keyOf(reference), { kind, target: targetOf(reference.outcome) });
      break;
    }
  }
  for (const [path, list] of edits) folder.write({ [path]: applyEdits(folder.read(path), list) });
  return damaged;
}

describeWithCorpora('the suggestion experiment', () => {
  test('the first suggestion restores at least 95%, and --fix never picks another target', async () => {
    const random = seeded(7);
    const rows = {};
    const wronglyFixed = [];
    for (const [name, quota] of Object.entries(QUOTAS)) {
      const folder = copyOfCorpus(name).commit();
      const damaged = damage(folder, quota, random);
      const findings = new Map(
        (await folder.findings('--allow-recursion')).map((each) => [`${each.file}#${each.pointer}`, each]),
      );
      const broken = referencesOf(folder);
      await folder.run('check --fix');
      const fixed = referencesOf(folder).references;
      for (const [key, { kind, target }] of damaged) {
        const reference = broken.references.get(key);
        const suggested = targetOf(
          broken.project.resolver.resolve({ ...reference, text: findings.get(key).suggestion ?? reference.text }),
        );
        const isFixed = fixed.get(key).text !== reference.text;
        if (isFixed && targetOf(fixed.get(key).outcome) !== target)
          wronglyFixed.push(`${key}: ${reference.text} → ${fixed.get(key).text}`);
        for (const row of [(rows[kind] ??= {}), (rows.all ??= {})]) {
          row.damaged = (row.damaged ?? 0) + 1;
          row.restored = (row.restored ?? 0) + Number(suggested === target);
          row.fixed = (row.fixed ?? 0) + Number(isFixed);
        }
      }
    }
    console.table(rows);
    expect(wronglyFixed).toEqual([]);
    expect(rows.all.damaged).toBe(DAMAGED);
    expect(rows.all.restored).toBeGreaterThanOrEqual(0.95 * DAMAGED);
  });
});
