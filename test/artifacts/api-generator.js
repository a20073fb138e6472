// Random API descriptions in several files, with the shapes that bundlers get wrong.
import { INFO, to } from '../support/schemas.js';

export const VERSIONS = ['2.0', '3.0.3', '3.1.1', '3.2.0', 'async 2.6.0', 'async 3.0.0'];

/** `{ files, shapes }`, with the entry `api.json`. Every schema has a title of its own, by which an oracle knows it. */
export function randomApi(random, version) {
  const shapes = new Set();
  const has = (shape, probability = 0.5) => random.chance(probability) && shapes.add(shape).has(shape);
  const isAsync = version.startsWith('async');
  const isSwagger = version === '2.0';
  const header = isAsync
    ? { asyncapi: version.slice(6), info: INFO }
    : { [isSwagger ? 'swagger' : 'openapi']: version, info: INFO };
  const section = isSwagger ? '#/definitions' : '#/components/schemas';
  const withSchemas = (schemas, components = {}) =>
    isSwagger ? { definitions: schemas } : { components: { schemas, ...components } };
  const discriminator = () => (isSwagger || isAsync ? 'kind' : { propertyName: 'kind' });
  const leaf = (title) => ({ title, type: random.pick(['string', 'number']) });
  const family = (prefix, home) => ({
    Pet: { title: `${prefix} Pet`, discriminator: discriminator() },
    Cat: { title: `${prefix} Cat`, allOf: [to(`${home}/Pet`), leaf(`${prefix} claws`)] },
  });

  const files = {
    'a/Item.json': leaf('a Item'),
    'b/Item.json': leaf('b Item'),
    'dog.json': leaf('dog'),
    'node.json': { title: 'node', items: to('node.json') },
  };
  let own = { Own: leaf('Own') };
  const pool = [`api.json${section}/Own`, 'a/Item.json'];
  if (has('name clash')) pool.push('b/Item.json');
  if (has('recursion', 0.3)) pool.push('node.json');
  if (has('alias')) own.Dog = to('dog.json');
  const isFamilyInModels = random.chance(0.5);
  if (has(isFamilyInModels ? 'subtypes in a file of models' : 'subtypes in another API')) {
    files['pets.json'] = isFamilyInModels
      ? family('models', '#')
      : { ...header, paths: {}, ...withSchemas(family('other', section)) };
    const home = `pets.json${isFamilyInModels ? '#' : section}`;
    pool.push(`${home}/Pet`, `${home}/Pet`);
    // Where a discriminator is only a name, no mapping could make up for a lost one.
    if (!isSwagger && !isAsync && has('renamed subtype'))
      own[random.pick(['Cat', 'Kitty'])] = random.chance(0.5) ? leaf('own Cat') : to(`${home}/Cat`);
  }
  if (!isSwagger && !isAsync && has('alternatives')) {
    const mapping = random.chance(0.4) ? { mapping: { item: 'a/Item.json' } } : {};
    files['choice.json'] = {
      title: 'choice',
      oneOf: [to('dog.json'), to('a/Item.json'), to(`api.json${section}/Own`)],
      discriminator: { propertyName: 'kind', ...mapping },
    };
    pool.push('choice.json', 'choice.json');
  }
  if (has('overriding sibling', 0.3)) {
    files['index.json'] = { ...own, Shadowed: leaf('below') };
    own = to('index.json', { Shadowed: leaf('above') });
    pool.push('index.json#/Shadowed', `api.json${section}/Shadowed`);
  }
  const schema = () => {
    const reference = to(random.pick(pool), random.chance(0.2) ? { description: `note ${random.below(9)}` } : {});
    return random.chance(0.3) ? { title: `list ${random.below(9)}`, items: reference } : reference;
  };
  const key = (name) => ({ type: 'apiKey', in: 'header', name });

  if (isAsync) {
    const isThree = version.includes('3.0');
    const message = () => ({ payload: schema() });
    files['messages.json'] = { One: message(), Two: message() };
    files['channel.json'] = isThree
      ? { messages: random.chance(0.5) ? to('messages.json') : { One: to('messages.json#/One') } }
      : { publish: { message: to('messages.json#/One') } };
    const channels = {
      live: to('channel.json'),
      dead: has('shared channel')
        ? to('channel.json')
        : isThree
          ? { messages: to('messages.json') }
          : { subscribe: { message: message() } },
    };
    const operation = (name) => ({
      action: 'send',
      channel: to(`#/channels/${name}`),
      messages: [to(`#/channels/${name}/messages/One`)],
    });
    files['api.json'] = {
      ...header,
      channels,
      ...(isThree && { operations: { a: operation('dead'), b: operation('live') } }),
      ...withSchemas(own),
    };
    return { files, shapes };
  }

  const schemes = (all) => (isSwagger ? { securityDefinitions: all } : { components: { securitySchemes: all } });
  const response = (more) => ({
    description: 'ok',
    ...(isSwagger ? { schema: schema() } : { content: { 'application/json': { schema: schema() } } }),
    ...more,
  });
  const get = (more, inResponse) => ({ get: { ...more, responses: { 200: response(inResponse) } } });
  files['item.json'] = get({});
  const paths = {
    '/v1': to('item.json'),
    '/v2': has('shared path item') ? to('item.json') : get({}),
    '/own': get({ security: [{ key: [] }] }),
  };
  if (!isSwagger && has('link'))
    paths['/link'] = get({}, { links: { next: { operationRef: `#/paths/~1v${1 + random.below(2)}/get` } } });
  if (has('sibling of a path item', 0.3)) paths['/v3'] = to('item.json', get({ operationId: 'above' }));
  if (has('borrowed scheme')) {
    files['admin.json'] = {
      ...header,
      paths: { '/admin': get({ security: [{ staff: [] }] }) },
      ...schemes({ staff: key('X-Staff') }),
    };
    paths['/admin'] = to('admin.json#/paths/~1admin');
  }
  if (version === '3.2.0' && has('scheme by URI')) {
    files['auth.json'] = { ...header, ...schemes({ key: key('X-Far') }) };
    paths['/far'] = get({ security: [{ 'auth.json#/components/securitySchemes/key': [] }] });
  }
  const ownSchemes = { key: key('X-Key'), idle: key('X-Idle') };
  files['security.json'] = [{ key: [] }];
  files['api.json'] = {
    ...header,
    ...(has('included security', 0.3) && { security: to('security.json') }),
    paths,
    ...(isSwagger
      ? { ...withSchemas(own), ...schemes(ownSchemes) }
      : withSchemas(own, { securitySchemes: ownSchemes })),
  };
  return { files, shapes };
}
