export const D3 = 'http://json-schema.org/draft-03/schema#';
export const D4 = 'http://json-schema.org/draft-04/schema#';
export const D6 = 'http://json-schema.org/draft-06/schema#';
export const D7 = 'http://json-schema.org/draft-07/schema#';
export const D2019 = 'https://json-schema.org/draft/2019-09/schema';
export const D2020 = 'https://json-schema.org/draft/2020-12/schema';

export const STRING = { type: 'string' };
export const NUMBER = { type: 'number' };
export const INFO = { title: 'Library', version: '1' };

export function to(target, siblings = {}) {
  return { $ref: target, ...siblings };
}

export function openapi(parts, version = '3.0.3') {
  return { openapi: version, info: INFO, paths: {}, ...parts };
}

/** A path item whose GET answers with this media type object. */
export function answering(mediaType, operation = {}) {
  return {
    get: { ...operation, responses: { 200: { description: 'OK', content: { 'application/json': mediaType } } } },
  };
}

/** Two files, one of which uses a definition in the other. */
export const BOOKS = {
  'book.json': { properties: { isbn: to('types.json#/$defs/isbn') } },
  'types.json': { $defs: { isbn: STRING } },
};

export const TREE = {
  type: 'object',
  properties: { label: to('#/$defs/label'), children: { items: to('#') } },
  $defs: { label: STRING },
};

/** Every `$ref` string in a value, whatever its position. */
export function refsIn(value) {
  const refs = [];
  JSON.stringify(value, (key, item) => (key === '$ref' && typeof item === 'string' && refs.push(item), item));
  return refs;
}
