// Our artifacts, in the tools that people give them to.
import { Parser } from '@asyncapi/parser';
import { Validator } from '@seriousme/openapi-schema-validator';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { describe, expect, test } from 'vitest';
import { bundle, inline } from '../../src/index.js';
import { randomApi } from '../artifacts/api-generator.js';
import { corpus, describeWithCorpora, DIGITALOCEAN_ENTRY, jsonFilesIn } from '../support/corpora.js';
import { project } from '../support/project.js';
import { rounds, seeded } from '../support/random.js';
import { INFO, to } from '../support/schemas.js';

async function asyncApiErrors(document) {
  const diagnostics = await new Parser().validate(document);
  return diagnostics
    .filter(({ severity }) => severity === 0)
    .map(({ message, path }) => `${path.join('/')}: ${message}`);
}

describeWithCorpora('bundles of the corpora', () => {
  test.each(['bundle', 'bundle --prune'])(
    'after %s, digitalocean is valid OpenAPI, and openapi-typescript finds every operation',
    async (command) => {
      const api = await corpus('digitalocean').output(
        `${command} ${DIGITALOCEAN_ENTRY} --format json --follow-examples`,
      );
      expect(await new Validator().validate(api)).toEqual({ valid: true });
      const types = astToString(await openapiTypescript(api, { silent: true }));
      const ids = Object.values(api.paths)
        .flatMap(Object.values)
        .flatMap(({ operationId }) => operationId ?? []);
      expect(ids).toHaveLength(659);
      expect(ids.filter((id) => !types.includes(id))).toEqual([]);
    },
  );

  test('schemas of xdm, as the payloads of an AsyncAPI document, load in its parser', async () => {
    const xdm = corpus('xdm');
    const ids = jsonFilesIn(xdm)
      .filter((name, at) => name.includes('datatypes/') && at % 12 === 0)
      .map((name) => xdm.json(name).$id);
    const messages = Object.fromEntries(ids.map((id, at) => [`m${at}`, { payload: to(id) }]));
    const folder = project({ 'api.json': { asyncapi: '3.0.0', info: INFO, channels: { events: { messages } } } });
    expect(ids.length).toBeGreaterThan(10);
    expect(await asyncApiErrors(await folder.output(['bundle', 'api.json', '--resolve', xdm.root]))).toEqual([]);
  });
});

describe('artifacts of generated APIs', () => {
  test.each(['2.0', '3.0.3', '3.1.1', '3.2.0', 'async 2.6.0', 'async 3.0.0'])(
    'of version %s are valid',
    async (version) => {
      const random = seeded(5);
      for (let round = 0; round < rounds(2); round++) {
        const options = { documents: randomApi(random, version).files, readFiles: false, config: false };
        for (const artifact of [bundle('api.json', options), inline('api.json', { ...options, recursion: 'keep' })]) {
          const errors = version.startsWith('async')
            ? await asyncApiErrors(artifact)
            : ((await new Validator().validate(artifact)).errors ?? []);
          expect(errors, JSON.stringify(artifact)).toEqual([]);
        }
      }
    },
  );
});
