// Generators such as TypeBox and zod often declare no draft, so their output is read as 2020-12 although it has the
// forms of draft-07 or OpenAPI 3.0. This rewrites those forms.
import { getDialect } from '../../dialects/index.js';
import {
  createObject,
  getMember,
  isArray,
  isJsonEqual,
  isObject,
  type Json,
  type MutableObject,
} from '../../document/value.js';
import { translateSchema } from '../../emit/plan/translate-dialect.js';
import { toNumber } from './conjuncts.js';
import { ANNOTATIONS } from './keywords.js';
import type { FitWarning } from './warnings.js';
import { mapSubschemas } from './walk.js';

/** The keywords beside `type` that can reject `null`. */
const TYPE_INDEPENDENT_KEYWORDS = ['enum', 'const', '$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** Rewrites an array under `items`, and a boolean exclusive bound. They are invalid in 2020-12, so have one meaning. */
function translateInvalidForms(schema: Json): Json {
  if (!isObject(schema)) return schema;
  const copy = new Map(schema);
  const tuple = copy.get('items');
  const hasBooleanBound = ['exclusiveMinimum', 'exclusiveMaximum'].some((key) => typeof copy.get(key) === 'boolean');
  // If `maxItems` leaves no room for further items, a schema for them would only mislead.
  if (isArray(tuple) && toNumber(copy.get('maxItems') ?? Infinity) <= tuple.length) copy.delete('additionalItems');
  if (isArray(tuple) || hasBooleanBound) translateSchema(copy, getDialect('draft-04'), getDialect('2020-12'));
  return mapSubschemas(copy, translateInvalidForms);
}

function allowNull(schema: MutableObject): MutableObject {
  const type = schema.get('type');
  if (!TYPE_INDEPENDENT_KEYWORDS.some((key) => schema.has(key)))
    return type === undefined ? schema : schema.set('type', [...new Set([type, 'null'].flat())]);
  const isAnnotation = ([key]: [string, Json]): boolean => ANNOTATIONS.includes(key);
  const constraints = new Map([...schema].filter((member) => !isAnnotation(member)));
  return createObject(['anyOf', [constraints, createObject(['type', 'null'])]], ...[...schema].filter(isAnnotation));
}

/** Rewrites `nullable: true` below the root into a schema that allows `null`. The root has to be an object. */
function translateNullable(schema: Json): Json {
  if (!isObject(schema)) return schema;
  return mapSubschemas(schema, (subschema) => {
    const translated = translateNullable(subschema);
    if (!isObject(translated) || translated.get('nullable') !== true) return translated;
    const copy = new Map(translated);
    copy.delete('nullable');
    return allowNull(copy);
  });
}

/** Rewrites the older forms in an inlined schema. If it declares its draft, `nullable` is an unknown keyword and stays. */
export function translateOlderForms(root: Json, warnings: FitWarning[]): Json {
  const valid = translateInvalidForms(root);
  if (getMember(root, '$schema') !== undefined) return valid;
  const translated = translateNullable(valid);
  if (!isJsonEqual(translated, valid))
    warnings.push({
      code: 'loosened',
      pointer: '',
      message: 'allows null wherever "nullable" is true, although JSON Schema itself ignores that keyword',
    });
  return translated;
}
