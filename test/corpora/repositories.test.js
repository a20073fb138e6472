// Three real repositories.
import { openapiV3 } from '@apidevtools/openapi-schemas';
import Ajv04 from 'ajv-draft-04';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { createWorkspace, check } from '../../src/index.js';
import {
  copyOfCorpus,
  corpus,
  describeWithCorpora,
  DIGITALOCEAN_ENTRY,
  jsonFilesIn,
  sharedCorpus,
} from '../support/corpora.js';
import { project } from '../support/project.js';
import { sample } from '../support/random.js';
import { refsIn } from '../support/schemas.js';

const tally = (findings) =>
  Object.fromEntries(
    [...new Set(findings.map(({ code }) => code))].map((code) => [
      code,
      findings.filter((each) => each.code === code).length,
    ]),
  );

async function errorsAlone(name, text, flags = '') {
  return (await project({ [name]: text }).findings(`--allow-recursion ${flags}`)).filter(
    ({ severity }) => severity === 'error',
  );
}

describeWithCorpora('digitalocean', () => {
  test('has exactly its five dangling references', async () => {
    const findings = await sharedCorpus('digitalocean').findings();
    expect(tally(findings)).toEqual({ 'unresolved-document': 5, 'recursive-ref': 3, 'ref-in-data': 5 });
    expect(findings.filter(({ code }) => code === 'unresolved-document').map(({ ref }) => ref)).toEqual([
      'apps_tier.yml',
      'apps_tier.yml',
      'examples/curl/genai_get_oauth2_dropbox_tokens.yml',
      'examples/curl/genai_get_oauth2_google_tokens.yml',
      'examples/curl/genai_update_scheduled_indexing.yml',
    ]);
    // Nothing else uses this file. The lookalikes of the other four are in use.
    expect(findings.flatMap(({ suggestion }) => suggestion ?? [])).toEqual([
      'examples/curl/genai_create_oauth2_google_tokens.yml',
    ]);
  });

  test('bundles into a valid document that stands alone', async () => {
    const folder = sharedCorpus('digitalocean');
    const { out } = await folder.run(`bundle ${DIGITALOCEAN_ENTRY}`);
    const bundle = await folder.output(`bundle ${DIGITALOCEAN_ENTRY} --format json`);
    expect(YAML.parse(out, { version: '1.1' })).toEqual(bundle);
    const validate = new Ajv04({ strict: false, validateFormats: false }).compile(openapiV3);
    expect(validate(bundle) || validate.errors).toBe(true);
    expect(refsIn(bundle).filter((ref) => !ref.startsWith('#/components/'))).toEqual(
      expect.toSatisfy((refs) => refs.every((ref) => ref.startsWith('examples.yml'))),
    );
    expect(await errorsAlone('api.yaml', out)).toEqual([]);
    expect((await project({ 'api.yaml': out }).run('bundle api.yaml')).out).toBe(out);
  });

  test('moving a folder adds no finding and changes only names in the bundle', async () => {
    const folder = copyOfCorpus('digitalocean');
    const state = async () => ({
      findings: tally(await folder.findings()),
      // With everything inlined, names remain only for recursion and mappings.
      paths: JSON.stringify(
        (await folder.output(`inline ${DIGITALOCEAN_ENTRY} --recursion keep --format json`)).paths,
      ).replace(/"#\/components\/[^"]*"/g, '0'),
      schemas: Object.keys((await folder.output(`bundle ${DIGITALOCEAN_ENTRY} --format json`)).components.schemas)
        .length,
    });
    const before = await state();
    expect((await folder.run('mv specification/resources/droplets specification/compute/machines/vms')).exit).toBe(0);
    expect(folder.has('specification/resources/droplets')).toBe(false);
    expect(await state()).toEqual(before);
  });
});

describeWithCorpora('xdm', () => {
  test('has nothing dangling, with no config', async () => {
    expect(tally(await sharedCorpus('xdm').findings())).toEqual({
      'parse-error': 2,
      'ignored-siblings': 1,
      'recursive-ref': 1,
    });
  });

  test('the profile bundle passes the check alone', async () => {
    const { out } = await sharedCorpus('xdm').run('bundle components/classes/profile.schema.json');
    expect(await errorsAlone('profile.json', out)).toEqual([]);
  });

  test('its schemas bundle, with and without ids, and resolve alone', () => {
    const folder = corpus('xdm');
    const workspace = createWorkspace({ cwd: folder.root, root: '.' });
    const files = jsonFilesIn(folder);
    expect(files).toHaveLength(819);
    for (const file of sample(files, 8)) {
      for (const withoutId of [false, true]) {
        const { diagnostics } = check(workspace.bundle(file, { withoutId, numbers: 'exact' }), {
          readFiles: false,
          rules: { 'recursive-ref': 'off' },
        });
        expect(
          diagnostics.filter(({ severity }) => severity === 'error'),
          file,
        ).toEqual([]);
      }
    }
  });
});

describeWithCorpora('asyncapi', () => {
  const outsideExamples = (findings) => findings.filter(({ file }) => !file.startsWith('examples/'));

  test('has nothing dangling outside examples/, with one mapping', async () => {
    expect(
      outsideExamples(await sharedCorpus('asyncapi').findings('--map http://asyncapi.com/=. --allow-recursion')),
    ).toEqual([]);
  });

  test('3.0.0 bundles and resolves alone', async () => {
    const config = { '.schema-ref.yaml': 'dataKeywords: [example]\n' };
    const { out } = await copyOfCorpus('asyncapi')
      .write(config)
      .run('bundle definitions/3.0.0/asyncapi.json --map http://asyncapi.com/=.');
    expect(await project({ ...config, 'a.json': out }).codes('--allow-recursion')).toEqual([]);
  });

  test('init alone finds the mapping', async () => {
    const folder = copyOfCorpus('asyncapi');
    await folder.run('init');
    expect(YAML.parse(folder.read('.schema-ref.yaml')).map).toEqual({ 'http://asyncapi.com/': './' });
    expect(outsideExamples(await folder.findings())).toEqual([]);
  });
});
