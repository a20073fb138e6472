import { once } from '../base/collections.js';
import { isObject, type Json } from '../document/value.js';
import { asyncapi2, asyncapi3 } from './asyncapi.js';
import { addFields, CAPTIONED, DialectBuilder, slot } from './builder.js';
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

/** The dialect that an `openapi`, `swagger` or `asyncapi` key declares. Unquoted, the version is a number. */
export function apiDialect(root: Json): Dialect | undefined {
  if (!isObject(root) || !(root.has('openapi') || root.has('swagger') || root.has('asyncapi'))) return undefined;
  const version = (key: string): string => {
    const value = root.get(key);
    return value instanceof Map || Array.isArray(value) ? '' : String(value);
  };
  const [openapi, asyncapi] = [version('openapi'), version('asyncapi')];
  if (/^3(?:\.0\b|$)/.test(openapi)) return dialect('openapi-3.0');
  if (openapi.startsWith('3.')) return dialect(/^3\.1\b/.test(openapi) ? 'openapi-3.1' : 'openapi-3.2');
  if (/^2\b/.test(version('swagger'))) return dialect('openapi-2.0');
  return /^[23]\b/.test(asyncapi) ? dialect(asyncapi.startsWith('2') ? 'asyncapi-2' : 'asyncapi-3') : undefined;
}

export function isApi({ family }: Dialect): boolean {
  return family === 'openapi' || family === 'asyncapi';
}
