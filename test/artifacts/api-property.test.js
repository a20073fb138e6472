// Generated APIs mean the same after bundling and inlining, as judged by an oracle that shares nothing with the product.
import path from 'node:path';
import { expect, test } from 'vitest';
import { bundle, inline } from '../../src/index.js';
import { rounds, seeded } from '../support/random.js';
import { randomApi, VERSIONS } from './api-generator.js';

/** What a reader of `api.json` understands, as plain data without references or component names. */
function meaningOf(files) {
  const locate = (text, file) => {
    const [address, pointer = ''] = text.split('#');
    const target = address === '' ? file : path.posix.join(path.posix.dirname(file), address);
    return pointer
      .split('/')
      .slice(1)
      .reduce((at, token) => members(at).get(decodeURIComponent(token).replaceAll('~1', '/')), {
        value: files[target],
        file: target,
      });
  };
  const members = ({ value, file }) => {
    const own = Object.entries(value)
      .filter(([key]) => key !== '$ref')
      .map(([key, item]) => [key, { value: item, file }]);
    return new Map([...(value.$ref ? members(locate(value.$ref, file)) : []), ...own]);
  };
  const final = (node) => (node.value.$ref ? final(locate(node.value.$ref, node.file)) : node);
  const titleOf = (node) => members(node).get('title')?.value;
  const section = (file, ...keys) => {
    const found = keys.reduce((node, key) => node && members(node).get(key), { value: files[file], file });
    return found ? members(found) : new Map();
  };
  const schemasOf = (file) => new Map([...section(file, 'definitions'), ...section(file, 'components', 'schemas')]);
  const schemesOf = (file) =>
    new Map([...section(file, 'securityDefinitions'), ...section(file, 'components', 'securitySchemes')]);

  /** The schema that each value selects. Inlining copies a parent into its subtypes, so they are known by its title. */
  const selections = (node) => {
    const { value, file } = final(node);
    const extendsIt = (each) =>
      (members(each).get('allOf')?.value ?? []).some(
        (part) => titleOf({ value: part, file: final(each).file }) === value.title,
      );
    const models = files[file].info ? schemasOf(file) : section(file);
    // The name that a renamed subtype gets selects it too, which no bundler can prevent.
    const subtypes = [...models, ...schemasOf('api.json')].filter(
      ([name, each]) => /^(?:Cat|Kitty)$/.test(name) && extendsIt(each),
    );
    const alternatives = (value.oneOf ?? []).map((each) => titleOf({ value: each, file }));
    const named = [...schemasOf('api.json')].filter(
      ([name, each]) => /^(?:Own|Dog)$/.test(name) && alternatives.includes(titleOf(each)),
    );
    const mapped = Object.entries(value.discriminator.mapping ?? {}).filter(([name]) => !/^(?:dog|Item)$/.test(name));
    return Object.fromEntries(
      [...subtypes, ...named, ...mapped.map(([name, text]) => [name, locate(text, file)])].map(([name, each]) => [
        name,
        titleOf(each),
      ]),
    );
  };
  /** The positions at which this very object is mounted among the paths or channels. */
  const mountsOf = (text, file) => {
    if (/^(?:api\.json)?#\/(?:paths|channels)\//.test(text)) return [decodeURIComponent(text.split('#')[1])];
    const { value } = locate(text, file);
    return [...section('api.json', 'paths')]
      .filter(([, item]) => members(item).get('get')?.value === value)
      .map(([name]) => `/paths/${name.replaceAll('/', '~1')}/get`);
  };

  const read = (node, depth, key) => {
    const { value, file } = final(node);
    if (typeof value !== 'object') return key === 'operationRef' ? mountsOf(value, file) : value;
    if (key === 'security')
      return value.map((each) =>
        Object.keys(each).map((name) =>
          read(schemesOf('api.json').get(name) ?? schemesOf(file).get(name) ?? locate(name, file), depth),
        ),
      );
    if (Array.isArray(value)) return value.map((item) => read({ value: item, file }, depth));
    if (value.action)
      return [value.channel, ...value.messages].map(({ $ref }) => [
        mountsOf($ref, file),
        read(locate($ref, file), depth),
      ]);
    if (depth === 3) return titleOf(node);
    const inner = depth + Number(titleOf(node) !== undefined);
    const all = [...members(node)].filter(([name]) => !/^(?:components|definitions|securityDefinitions)$/.test(name));
    return Object.fromEntries(
      all.map(([name, each]) => [name, name === 'discriminator' ? selections(node) : read(each, inner, name)]),
    );
  };
  return read({ value: files['api.json'], file: 'api.json' }, 0);
}

const MODES = {
  bundle: (options) => bundle('api.json', options),
  'bundle --prune': (options) => bundle('api.json', { ...options, prune: true }),
  inline: (options) => inline('api.json', { ...options, recursion: 'keep' }),
};
const SHAPES = {
  all: [
    'name clash',
    'recursion',
    'alias',
    'subtypes in a file of models',
    'subtypes in another API',
    'overriding sibling',
  ],
  openapi: ['shared path item', 'sibling of a path item', 'borrowed scheme', 'included security'],
  three: ['renamed subtype', 'alternatives', 'link'],
};

function shapesFor(version) {
  if (version.startsWith('async')) return [...SHAPES.all, 'shared channel'];
  return [
    ...SHAPES.all,
    ...SHAPES.openapi,
    ...(version === '2.0' ? [] : SHAPES.three),
    ...(version === '3.2.0' ? ['scheme by URI'] : []),
  ];
}

test.each(VERSIONS)('generated APIs of version %s keep their meaning, and none is refused', (version) => {
  const random = seeded(13);
  const seen = new Set();
  for (let round = 0; round < rounds(24); round++) {
    const { files, shapes } = randomApi(random, version);
    const expected = meaningOf(files);
    for (const [mode, make] of Object.entries(MODES)) {
      const context = `${mode} in round ${round} of ${JSON.stringify(files)}`;
      let artifact;
      expect(() => (artifact = make({ documents: files, readFiles: false, config: false })), context).not.toThrow();
      expect(meaningOf({ 'api.json': artifact }), context).toEqual(expected);
    }
    for (const shape of shapes) seen.add(shape);
  }
  expect([...seen].sort()).toEqual(shapesFor(version).sort());
});
