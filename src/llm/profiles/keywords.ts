// Merges the plain keywords of several schemas, and moves what a profile cannot say into the description.
import { quote } from '../../base/wording.js';
import {
  equal,
  isArray,
  isContainer,
  objectOf,
  stringMember,
  type Json,
  type MutableObject,
} from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import type { Note } from './notes.js';
import { allowedValues, coversType, numberIn, typeOfValue, valuesOf, type Part } from './parts.js';
import type { Profile } from './table.js';

const BY_TYPE: Readonly<Record<string, readonly string[]>> = {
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
const FOR_ANY_TYPE = ['not', 'if', 'then', 'else', '$ref', '$dynamicRef'];
export const ANNOTATIONS = ['title', 'description', 'default', 'example', 'examples'];
/** A description is no place for a whole schema. */
const LONGEST_VALUE = 400;

/** The types that the keywords of a schema without `type` speak of. */
export function impliedTypes(parts: readonly Part[]): string[] {
  const structural: Record<string, string[]> = {
    object: ['properties', 'required', 'additionalProperties', 'patternProperties'],
    array: ['items'],
  };
  return Object.keys(BY_TYPE).filter((type) =>
    [...(BY_TYPE[type] ?? []), ...(structural[type] ?? [])].some(
      (key) => key !== 'format' && valuesOf(parts, key).length > 0,
    ),
  );
}

export function addToDescription(schema: MutableObject, key: string, value: Json): void {
  const text = writeJson(value).replace(/\n\s*/g, ' ').trim();
  const line = `${key}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
  schema.set('description', [stringMember(schema, 'description'), line].filter(Boolean).join('\n'));
}

function saysNothing(key: string, value: Json): boolean {
  if (key === 'uniqueItems') return value === false;
  if (key === 'propertyNames') return equal(value, objectOf(['type', 'string']));
  return /^min[A-Z]/.test(key) && key !== 'minContains' && value === 0;
}

/** These only inform, so nothing is loosened without them. */
function isHint(key: string, value: Json): boolean {
  return (
    key.startsWith('content') || (key === 'format' && /^(?:u?int\d*|float|double|password|binary)$/.test(String(value)))
  );
}

export class KeywordWriter {
  constructor(
    private readonly profile: Profile,
    private readonly notes: Note[],
  ) {}

  takes(key: string, value: Json): boolean {
    const { keywords, takes } = this.profile;
    return (keywords?.includes(key) ?? true) && (takes?.[key]?.(value) ?? true);
  }

  loosen(schema: MutableObject, key: string, { value, pointer }: Part): void {
    addToDescription(schema, key, value);
    if (!isHint(key, value))
      this.notes.push({
        code: 'loosened',
        pointer,
        message: `cannot say ${quote(key)} here, so it is only in the description`,
      });
  }

  /** The first part that has an annotation gives it. Lines that are there already come after the author's text. */
  annotate(schema: MutableObject, parts: readonly Part[]): MutableObject {
    const first = (key: string): Json | undefined => valuesOf(parts, key)[0]?.value;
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
      if (this.takes(key, value)) schema.set(key, value);
      else if (key === 'default' || !isContainer(value)) addToDescription(schema, key, value);
    }
    return schema;
  }

  constrain(schema: MutableObject, type: string, parts: readonly Part[]): void {
    const values = allowedValues(parts)?.filter((value) => coversType([type], typeOfValue(value)));
    if (values && type !== 'null' && !(type === 'boolean' && values.length > 1)) {
      if (this.takes('enum', values) && !values.some(isContainer)) schema.set('enum', values);
      else this.loosen(schema, 'enum', { value: values, pointer: parts[0]?.pointer ?? '' });
    }
    for (const key of [...(BY_TYPE[type === 'integer' ? 'number' : type] ?? []), ...FOR_ANY_TYPE])
      for (const found of valuesOf(parts, key)) if (!saysNothing(key, found.value)) this.add(schema, type, key, found);
  }

  private add(schema: MutableObject, type: string, key: string, found: Part): void {
    const { value } = found;
    const present = schema.get(key);
    const direction = /^(?:min|exclusiveMin)/.test(key) ? 1 : /^(?:max|exclusiveMax)/.test(key) ? -1 : 0;
    const inclusive = direction > 0 ? 'minimum' : 'maximum';
    if (this.takes(key, value) && (present === undefined || direction !== 0)) {
      if (present === undefined || direction * (numberIn(value) - numberIn(present)) > 0) schema.set(key, value);
    } else if (key.startsWith('exclusive') && this.takes(inclusive, value)) {
      const isExact = type === 'integer' && Number.isSafeInteger(numberIn(value) + direction);
      this.add(schema, type, inclusive, { ...found, value: isExact ? numberIn(value) + direction : value });
      if (!isExact) this.loosen(schema, key, found);
    } else if (!equal(present, value)) this.loosen(schema, key, found);
  }
}
