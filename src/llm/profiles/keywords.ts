// Merges the plain keywords of several schemas, and moves what a profile cannot say into the description.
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
/** A description is no place for a whole schema. */
const MAX_DESCRIBED_VALUE_LENGTH = 400;

/** The types that the keywords of a schema without `type` speak of. */
export function inferTypes(parts: readonly LocatedValue[]): string[] {
  const structural: Record<string, string[]> = {
    object: ['properties', 'required', 'additionalProperties', 'patternProperties'],
    array: ['items'],
  };
  return Object.keys(KEYWORDS_BY_TYPE).filter((type) =>
    [...(KEYWORDS_BY_TYPE[type] ?? []), ...(structural[type] ?? [])].some(
      (key) => key !== 'format' && collectKeyword(parts, key).length > 0,
    ),
  );
}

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

/** These only inform, so nothing is loosened without them. */
function isInformational(key: string, value: Json): boolean {
  return (
    key.startsWith('content') || (key === 'format' && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value)))
  );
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
        message: `cannot say ${quote(key)} here, so it is only in the description`,
      });
  }

  /** The first part that has an annotation gives it. Lines that are there already come after the author's text. */
  addAnnotations(schema: MutableObject, parts: readonly LocatedValue[]): MutableObject {
    const first = (key: string): Json | undefined => collectKeyword(parts, key)[0]?.value;
    const [title, own, examples] = [first('title'), first('description'), first('examples')];
    const description = [own, schema.get('description')].filter((text) => typeof text === 'string' && text !== '');
    if (description.length > 0) schema.set('description', description.join('\n'));
    if (typeof title === 'string') schema.set('title', title);
    const samples = {
      default: first('default'),
      example: first('example') ?? (isArray(examples) ? examples[0] : undefined),
    };
    for (const [key, value] of Object.entries(samples)) {
      if (value === undefined) continue;
      if (this.isSupported(key, value)) schema.set(key, value);
      else if (key === 'default' || !isContainer(value)) addToDescription(schema, key, value);
    }
    return schema;
  }

  addConstraints(schema: MutableObject, type: string, parts: readonly LocatedValue[]): void {
    const values = findAllowedValues(parts)?.filter((value) => coversType([type], getJsonType(value)));
    if (values && type !== 'null' && !(type === 'boolean' && values.length > 1)) {
      if (this.isSupported('enum', values) && !values.some(isContainer)) schema.set('enum', values);
      else this.moveToDescription(schema, 'enum', { value: values, pointer: parts[0]?.pointer ?? '' });
    }
    for (const key of [...(KEYWORDS_BY_TYPE[type === 'integer' ? 'number' : type] ?? []), ...KEYWORDS_FOR_ANY_TYPE])
      for (const found of collectKeyword(parts, key))
        if (!hasNoEffect(key, found.value)) this.addConstraint(schema, type, key, found);
  }

  private addConstraint(schema: MutableObject, type: string, key: string, found: LocatedValue): void {
    const { value } = found;
    const present = schema.get(key);
    const direction = /^(?:min|exclusiveMin)/.test(key) ? 1 : /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
    const inclusive = direction > 0 ? 'minimum' : 'maximum';
    if (this.isSupported(key, value) && (present === undefined || direction !== 0)) {
      if (present === undefined || direction * (toNumber(value) - toNumber(present)) > 0) schema.set(key, value);
    } else if (key.startsWith('exclusive') && this.isSupported(inclusive, value)) {
      const isExact = type === 'integer' && Number.isSafeInteger(toNumber(value) + direction);
      this.addConstraint(schema, type, inclusive, { ...found, value: isExact ? toNumber(value) + direction : value });
      if (!isExact) this.moveToDescription(schema, key, found);
    } else if (!isJsonEqual(present, value)) this.moveToDescription(schema, key, found);
  }
}
