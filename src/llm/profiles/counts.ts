import { isArray, listKeys, getMember, type Json } from '../../document/value.js';
import { forEachSchema } from './walk.js';

/** The quantities that providers limit. The keys appear in the error message for an exceeded limit. */
export type SchemaCounts = Record<
  'properties' | 'optional properties' | 'properties with unions' | 'enum values' | 'characters of names and values',
  number
>;

export function countSchemaContents(root: Json): SchemaCounts {
  const counts: SchemaCounts = {
    properties: 0,
    'optional properties': 0,
    'properties with unions': 0,
    'enum values': 0,
    'characters of names and values': 0,
  };
  const isUnion = (schema: Json | undefined): boolean =>
    getMember(schema, 'anyOf') !== undefined || isArray(getMember(schema, 'type'));
  forEachSchema(root, (schema) => {
    const properties = schema.get('properties') ?? null;
    const [names, values] = [listKeys(properties), [schema.get('enum') ?? []].flat()];
    counts.properties += names.length;
    counts['optional properties'] += names.length - listKeys(schema.get('required') ?? null).length;
    counts['properties with unions'] += names.filter((name) => isUnion(getMember(properties, name))).length;
    counts['enum values'] += values.length;
    const strings = [...names, ...listKeys(schema.get('$defs') ?? null), ...values];
    counts['characters of names and values'] += strings.join('').length;
  });
  return counts;
}
