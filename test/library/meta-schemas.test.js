import { expect, test } from 'vitest';
import { bundle, dereference, lazy, locationOf, materialize, referenceOf } from '../../src/index.js';
import { D2019, D2020, D3, D4, D6, D7, STRING, to } from '../support/schemas.js';

const OFFLINE = { readFiles: false, config: false };

test.each([D3, D4, D6, D7].flatMap((uri) => [uri, uri.replace('http:', 'https:')]))('%s can be read', (uri) => {
  for (const schema of [materialize(lazy(uri, OFFLINE)), dereference(uri, OFFLINE), materialize(uri, {}, OFFLINE)])
    expect(schema.properties.properties.additionalProperties).toBe(schema);
});

test.each([D2019, D2020, D2020.replace('https:', 'http:')])('%s leads to its vocabularies', (uri) => {
  expect(dereference(uri, OFFLINE).allOf[0].title).toBe('Core vocabulary meta-schema');
});

test('a part of a meta-schema can be read and located', () => {
  const view = lazy(`${D4}/properties`, OFFLINE);
  expect(referenceOf(view.maxLength)).toBe('#/definitions/positiveInteger');
  expect(locationOf(view.maxLength)).toMatchObject({ file: D4.slice(0, -1), pointer: '/definitions/positiveInteger' });
  expect(() => lazy(`${D4}/missing`, OFFLINE)).toThrow(expect.objectContaining({ code: 'unresolved-pointer' }));
});

test('a reference to a meta-schema stays as written', () => {
  for (const read of [bundle, dereference]) expect(read({ items: to(D7) }, OFFLINE)).toEqual({ items: to(D7) });
});

test('in json-ref, #/ is the root unless the root has a member with an empty name', () => {
  const options = { ...OFFLINE, dialect: 'json-ref', documents: { 'b.json': STRING } };
  const data = dereference({ self: to('#/'), other: to('b.json#/') }, options);
  expect(data.self).toBe(data);
  expect(data.other).toEqual(STRING);
  expect(dereference({ '': 1, self: to('#/') }, options).self).toBe(1);
  expect(() => dereference({ items: to('#/') }, OFFLINE)).toThrow(
    expect.objectContaining({ code: 'unresolved-pointer' }),
  );
});
