import { once } from '../base/collections.js';
import { hasAnyKey, isContainer, isObject, type Json } from '../document/value.js';
import { buildAsyncApi2, buildAsyncApi3 } from './asyncapi.js';
import { addFields, WITH_SUMMARY_AND_TITLE, DialectBuilder, createSlot } from './builder.js';
import { buildArazzo, buildOpenRpc, buildOverlay } from './other-formats.js';
import { buildOpenApi2, buildOpenApi3 } from './openapi.js';
import { DRAFT_03, DRAFT_04, DRAFT_06, DRAFT_07, DRAFT_2019, DRAFT_2020, OPENAPI_20_SCHEMA } from './schema-rules.js';
import { DIALECT_NAMES, type Dialect, type DialectName, type SchemaRules } from './types.js';

function defineDraft(name: DialectName, uri: string, rules: SchemaRules): () => Dialect {
  return once(() => new DialectBuilder({ name, family: 'schema', uri, rules }).dialect);
}

/** Builds the dialect for plain data with JSON References, where a `$ref` counts at any position. */
function buildJsonRef(): Dialect {
  const builder = new DialectBuilder({ name: 'json-ref', family: 'data', rules: OPENAPI_20_SCHEMA });
  const plain = builder.recursiveType('data', 'plain', {
    siblings: 'ignore',
    isReferable: true,
    ...WITH_SUMMARY_AND_TITLE,
  });
  const stored = createSlot(plain, 'store');
  addFields(plain, { $defs: stored, definitions: stored, components: stored });
  return Object.assign(builder.dialect, { root: plain, partialFileRoot: plain, schema: plain, unknown: plain });
}

const DIALECTS: Record<DialectName, () => Dialect> = {
  'draft-03': defineDraft('draft-03', 'http://json-schema.org/draft-03/schema#', DRAFT_03),
  'draft-04': defineDraft('draft-04', 'http://json-schema.org/draft-04/schema#', DRAFT_04),
  'draft-06': defineDraft('draft-06', 'http://json-schema.org/draft-06/schema#', DRAFT_06),
  'draft-07': defineDraft('draft-07', 'http://json-schema.org/draft-07/schema#', DRAFT_07),
  '2019-09': defineDraft('2019-09', 'https://json-schema.org/draft/2019-09/schema', DRAFT_2019),
  '2020-12': defineDraft('2020-12', 'https://json-schema.org/draft/2020-12/schema', DRAFT_2020),
  'openapi-2.0': once(buildOpenApi2),
  'openapi-3.0': once(() => buildOpenApi3(0)),
  'openapi-3.1': once(() => buildOpenApi3(1)),
  'openapi-3.2': once(() => buildOpenApi3(2)),
  'asyncapi-2': once(buildAsyncApi2),
  'asyncapi-3': once(buildAsyncApi3),
  'json-ref': once(buildJsonRef),
  openrpc: once(buildOpenRpc),
  arazzo: once(buildArazzo),
  overlay: once(buildOverlay),
};

const DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
const OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;

export function getDialect(name: DialectName): Dialect {
  return DIALECTS[name]();
}

/** Finds a dialect by its name, or by the URI of an official meta-schema. */
export function findDialect(nameOrUri: string): Dialect | undefined {
  const official = DRAFT_URI.exec(nameOrUri);
  const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? '2020-12' : (official?.[1] ?? official?.[2] ?? nameOrUri);
  const name = DIALECT_NAMES.find((known) => known === wanted);
  return name && getDialect(name);
}

/** The root keys and versions that declare each dialect. The first match wins. */
const DECLARATIONS: readonly [key: string, version: RegExp, name: DialectName][] = [
  ['openapi', /^3(?:\.0\b|$)/, 'openapi-3.0'],
  ['openapi', /^3\.1\b/, 'openapi-3.1'],
  ['openapi', /^3\./, 'openapi-3.2'],
  ['swagger', /^2\b/, 'openapi-2.0'],
  ['asyncapi', /^2\b/, 'asyncapi-2'],
  ['asyncapi', /^3\b/, 'asyncapi-3'],
  ['openrpc', /^1\.\d/, 'openrpc'],
  ['arazzo', /^1\.\d/, 'arazzo'],
  ['overlay', /^1\.\d+\.\d/, 'overlay'],
];

const DECLARING_KEYS = [...new Set(DECLARATIONS.map(([key]) => key))];

/** Returns the dialect that a root key such as `openapi` declares. An unquoted version may be a number. */
export function detectApiDialect(root: Json): Dialect | undefined {
  if (!isObject(root) || !hasAnyKey(root, DECLARING_KEYS)) return undefined;
  for (const [key, version, name] of DECLARATIONS) {
    const value = root.get(key);
    if (value !== undefined && !isContainer(value) && version.test(String(value))) return getDialect(name);
  }
  return undefined;
}

export function isApi({ family }: Dialect): boolean {
  return family !== 'schema' && family !== 'data';
}
