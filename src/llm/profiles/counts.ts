import { isArray, listKeys, getMember, type Json } from '../../document/value.js';
import { forEachSchema } from './walk.js';

/** What providers set limits to, by the words that a refusal uses. */
export type SchemaCounts = Record<
  'properties' | 'optional properties' | 'properties with unions' | 'enum values' | 'characters of names and values',
  number
>;

export function countSchemaContents(root: Json): SchemaCounts {
  const measures: SchemaCounts = {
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
    measures.properties += names.length;
    measures['optional properties'] += names.length - listKeys(schema.get('required') ?? null).length;
    measures['properties with unions'] += names.filter((name) => isUnion(getMember(properties, name))).length;
    measures['enum values'] += values.length;
    measures['characters of names and values'] += [...names, ...listKeys(schema.get('$defs') ?? null), ...values].join(
      '',
    ).length;
  });
  return measures;
}
