import { once } from '../base/collections.js';
import { hasAny, isContainer, isObject, type Json } from '../document/value.js';
import { asyncapi2, asyncapi3 } from './asyncapi.js';
import { addFields, CAPTIONED, DialectBuilder, slot } from './builder.js';
import { arazzo, openrpc, overlay } from './neighbours.js';
import { openapi2, openapi3 } from './openapi.js';
import { DRAFT_03, DRAFT_04, DRAFT_06, DRAFT_07, DRAFT_2019, DRAFT_2020, OPENAPI_20_SCHEMA } from './schema-rules.js';
import { DIALECT_NAMES, type Dialect, type DialectName, type SchemaRules } from './types.js';

function draft(name: DialectName, uri: string, rules: SchemaRules): () => Dialect {
  return once(() => new DialectBuilder({ name, family: 'schema', uri, rules }).dialect);
}

function jsonRef(): Dialect {
  const make = new DialectBuilder({ name: 'json-ref', family: 'data', rules: OPENAPI_20_SCHEMA });
  const plain = make.closed('data', 'plain', { siblings: 'ignore', referable: true, ...CAPTIONED });
  const stored = slot(plain, 'store');
  addFields(plain, { $defs: stored, definitions: stored, components: stored });
  return Object.assign(make.dialect, { root: plain, partsRoot: plain, schema: plain, unknown: plain });
}

const DIALECTS: Record<DialectName, () => Dialect> = {
  'draft-03': draft('draft-03', 'http://json-schema.org/draft-03/schema#', DRAFT_03),
  'draft-04': draft('draft-04', 'http://json-schema.org/draft-04/schema#', DRAFT_04),
  'draft-06': draft('draft-06', 'http://json-schema.org/draft-06/schema#', DRAFT_06),
  'draft-07': draft('draft-07', 'http://json-schema.org/draft-07/schema#', DRAFT_07),
  '2019-09': draft('2019-09', 'https://json-schema.org/draft/2019-09/schema', DRAFT_2019),
  '2020-12': draft('2020-12', 'https://json-schema.org/draft/2020-12/schema', DRAFT_2020),
  'openapi-2.0': once(openapi2),
  'openapi-3.0': once(() => openapi3(0)),
  'openapi-3.1': once(() => openapi3(1)),
  'openapi-3.2': once(() => openapi3(2)),
  'asyncapi-2': once(asyncapi2),
  'asyncapi-3': once(asyncapi3),
  'json-ref': once(jsonRef),
  openrpc: once(openrpc),
  arazzo: once(arazzo),
  overlay: once(overlay),
};

const DRAFT_URI = /^https?:\/\/json-schema\.org\/(?:(draft-0[3467])|draft\/(2019-09|2020-12))\/(?:hyper-)?schema#?$/i;
const OPENAPI_DIALECT_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//;

export function dialect(name: DialectName): Dialect {
  return DIALECTS[name]();
}

/** By its name, or by the URI of an official meta-schema. */
export function findDialect(nameOrUri: string): Dialect | undefined {
  const official = DRAFT_URI.exec(nameOrUri);
  const wanted = OPENAPI_DIALECT_URI.test(nameOrUri) ? '2020-12' : (official?.[1] ?? official?.[2] ?? nameOrUri);
  const name = DIALECT_NAMES.find((known) => known === wanted);
  return name && dialect(name);
}

/** Each root key that declares a dialect, with the versions that do. The first match counts. */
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

/** The dialect that a key such as `openapi` declares. Unquoted, the version is a number. */
export function apiDialect(root: Json): Dialect | undefined {
  if (!isObject(root) || !hasAny(root, DECLARING_KEYS)) return undefined;
  for (const [key, version, name] of DECLARATIONS) {
    const value = root.get(key);
    if (value !== undefined && !isContainer(value) && version.test(String(value))) return dialect(name);
  }
  return undefined;
}

export function isApi({ family }: Dialect): boolean {
  return family !== 'schema' && family !== 'data';
}
