// Merges the constraints and annotations of several schemas into one. Unsupported keywords go into the description.
import { quote } from '../../base/wording.js';
import {
  isJsonEqual,
  isArray,
  isContainer,
  createObject,
  getStringMember,
  type Json,
  type MutableObject,
} from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import type { FitWarning } from './warnings.js';
import {
  findAllowedValues,
  coversType,
  toNumber,
  getJsonType,
  collectKeyword,
  type LocatedValue,
} from './conjuncts.js';
import type { Profile } from './table.js';

const KEYWORDS_BY_TYPE: Readonly<Record<string, readonly string[]>> = {
  string: ['minLength', 'maxLength', 'pattern', 'format', 'contentEncoding', 'contentMediaType'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'format'],
  array: [
    'minItems',
    'maxItems',
    'uniqueItems',
    'contains',
    'minContains',
    'maxContains',
    'prefixItems',
    'unevaluatedItems',
  ],
  object: [
    'minProperties',
    'maxProperties',
    'propertyNames',
    'dependentRequired',
    'dependentSchemas',
    'dependencies',
    'unevaluatedProperties',
  ],
};
const KEYWORDS_FOR_ANY_TYPE = ['not', 'if', 'then', 'else', '$ref', '$dynamicRef'];
export const ANNOTATIONS = ['title', 'description', 'default', 'example', 'examples'];
/** A longer value is truncated, so that a description does not end up holding a whole schema. */
const MAX_DESCRIBED_VALUE_LENGTH = 400;

/** Infers types from the keywords of a schema without `type`: `minLength` implies `string`. */
export function inferTypes(conjuncts: readonly LocatedValue[]): string[] {
  const structural: Record<string, string[]> = {
    object: ['properties', 'required', 'additionalProperties', 'patternProperties'],
    array: ['items'],
  };
  return Object.keys(KEYWORDS_BY_TYPE).filter((type) =>
    [...(KEYWORDS_BY_TYPE[type] ?? []), ...(structural[type] ?? [])].some(
      (key) => key !== 'format' && collectKeyword(conjuncts, key).length > 0,
    ),
  );
}

/** Appends a line such as `minLength: 3` to the schema's description. */
export function addToDescription(schema: MutableObject, key: string, value: Json): void {
  const text = writeJson(value).replace(/\n\s*/g, ' ').trim();
  const line = `${key}: ${text.length > MAX_DESCRIBED_VALUE_LENGTH ? `${text.slice(0, MAX_DESCRIBED_VALUE_LENGTH)}…` : text}`;
  schema.set('description', [getStringMember(schema, 'description'), line].filter(Boolean).join('\n'));
}

function hasNoEffect(key: string, value: Json): boolean {
  if (key === 'uniqueItems') return value === false;
  if (key === 'propertyNames') return isJsonEqual(value, createObject(['type', 'string']));
  return /^min[A-Z]/.test(key) && key !== 'minContains' && value === 0;
}

/** True for keywords that only describe a value, such as `format: int32`. Removing them does not loosen a schema. */
function isInformational(key: string, value: Json): boolean {
  return (
    key.startsWith('content') || (key === 'format' && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value)))
  );
}

/** Returns 1 for a lower bound such as `minLength`, -1 for an upper bound, and 0 for any other keyword. */
export function getBoundDirection(key: string): number {
  if (/^(?:min|exclusiveMin)/.test(key)) return 1;
  return /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
}

export class KeywordWriter {
  constructor(
    private readonly profile: Profile,
    private readonly warnings: FitWarning[],
  ) {}

  isSupported(key: string, value: Json): boolean {
    const { keywords, valueTests } = this.profile;
    return (keywords?.includes(key) ?? true) && (valueTests?.[key]?.(value) ?? true);
  }

  moveToDescription(schema: MutableObject, key: string, { value, pointer }: LocatedValue): void {
    addToDescription(schema, key, value);
    if (!isInformational(key, value))
      this.warnings.push({
        code: 'loosened',
        pointer,
        message: `does not support ${quote(key)} here, so it is only mentioned in the description`,
      });
  }

  /** Copies each annotation from the first conjunct that has it. The author's description precedes generated lines. */
  addAnnotations(schema: MutableObject, conjuncts: readonly LocatedValue[]): MutableObject {
    const findFirst = (key: string): Json | undefined => collectKeyword(conjuncts, key)[0]?.value;
    const [title, authored, examples] = [findFirst('title'), findFirst('description'), findFirst('examples')];
    const description = [authored, schema.get('description')].filter((text) => typeof text === 'string' && text !== '');
    if (description.length > 0) schema.set('description', description.join('\n'));
    if (typeof title === 'string') schema.set('title', title);
    const samples = {
      default: findFirst('default'),
      example: findFirst('example') ?? (isArray(examples) ? examples[0] : undefined),
    };
    for (const [key, value] of Object.entries(samples)) {
      if (value === undefined) continue;
      if (this.isSupported(key, value)) schema.set(key, value);
      else if (key === 'default' || !isContainer(value)) addToDescription(schema, key, value);
    }
    return schema;
  }

  addConstraints(schema: MutableObject, type: string, conjuncts: readonly LocatedValue[]): void {
    const values = findAllowedValues(conjuncts)?.filter((value) => coversType([type], getJsonType(value)));
    if (values && type !== 'null' && !(type === 'boolean' && values.length > 1)) {
      if (this.isSupported('enum', values) && !values.some(isContainer)) schema.set('enum', values);
      else this.moveToDescription(schema, 'enum', { value: values, pointer: conjuncts[0]?.pointer ?? '' });
    }
    for (const key of [...(KEYWORDS_BY_TYPE[type === 'integer' ? 'number' : type] ?? []), ...KEYWORDS_FOR_ANY_TYPE])
      for (const constraint of collectKeyword(conjuncts, key))
        if (!hasNoEffect(key, constraint.value)) this.addConstraint(schema, type, key, constraint);
  }

  /**
   * Adds one constraint. Of two bounds, the tighter one wins. An unsupported exclusive bound becomes an inclusive one:
   * for an integer, `exclusiveMinimum: 0` -> `minimum: 1`. Any other conflict goes into the description.
   */
  private addConstraint(schema: MutableObject, type: string, key: string, constraint: LocatedValue): void {
    const { value } = constraint;
    const existing = schema.get(key);
    const direction = getBoundDirection(key);
    const inclusive = direction > 0 ? 'minimum' : 'maximum';
    if (this.isSupported(key, value) && (existing === undefined || direction !== 0)) {
      if (existing === undefined || direction * (toNumber(value) - toNumber(existing)) > 0) schema.set(key, value);
    } else if (key.startsWith('exclusive') && this.isSupported(inclusive, value)) {
      const isExact = type === 'integer' && Number.isSafeInteger(toNumber(value) + direction);
      this.addConstraint(schema, type, inclusive, {
        ...constraint,
        value: isExact ? toNumber(value) + direction : value,
      });
      if (!isExact) this.moveToDescription(schema, key, constraint);
    } else if (!isJsonEqual(existing, value)) this.moveToDescription(schema, key, constraint);
  }
}
