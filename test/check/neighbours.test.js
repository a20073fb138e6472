// Files in one folder share the answer to a reference, unless it depends on who asks. `a.json` always asks first.
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { answering, D7, openapi, to } from '../support/schemas.js';

const asking = (text, more = {}) => ({ not: to(text), ...more });
const DEFINES_X = { $defs: { x: {} } };

test.each([
  [
    'a document that holds the id itself',
    {
      '.schema-ref.yaml': 'map: { "https://x.test/c": c.json }',
      'a.json': asking('https://x.test/c#/$defs/x'),
      'b.json': asking('https://x.test/c#/$defs/x', { $defs: { own: { $id: 'https://x.test/c' } } }),
      'c.json': DEFINES_X,
    },
    'unresolved-pointer',
  ],
  [
    'a base that only one of them has',
    {
      '.schema-ref.yaml': 'overrides: [{ files: [a.json], base: lib }]',
      'a.json': asking('c.json'),
      'b.json': asking('c.json'),
      'lib/c.json': {},
    },
    'unresolved-document',
  ],
  [
    'a query, which keeps the name of the file',
    { 'a.json': asking('?v=1#/$defs/x', DEFINES_X), 'b.json': asking('?v=1#/$defs/x') },
    'unresolved-pointer',
  ],
  [
    'a dialect in which the target has no such anchor',
    {
      'a.json': asking('c.json#x', { $schema: 'https://json-schema.org/draft/2020-12/schema' }),
      'b.json': asking('c.json#x', { $schema: D7 }),
      'c.json': { definitions: { x: { $anchor: 'x' } }, $defs: { x: { $anchor: 'x' } } },
    },
    'unresolved-anchor',
  ],
  [
    'a place that takes another kind',
    {
      'a.json': openapi({ paths: { '/a': answering({ schema: to('c.json') }) } }),
      'b.json': openapi({ components: { parameters: { p: to('c.json') } } }),
      'c.json': { type: 'object' },
    },
    'wrong-kind',
  ],
])('%s', async (_, files, code) => {
  expect(await project(files).findings()).toMatchObject([{ code, file: 'b.json' }]);
});
