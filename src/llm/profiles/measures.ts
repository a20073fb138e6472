import { isArray, keysOf, member, type Json } from '../../document/value.js';
import { forEachSchema } from './walk.js';

/** What providers set limits to, by the words that a refusal uses. */
export type Measures = Record<
  'properties' | 'optional properties' | 'properties with unions' | 'enum values' | 'characters of names and values',
  number
>;

export function measuresOf(root: Json): Measures {
  const measures: Measures = {
    properties: 0,
    'optional properties': 0,
    'properties with unions': 0,
    'enum values': 0,
    'characters of names and values': 0,
  };
  const isUnion = (schema: Json | undefined): boolean =>
    member(schema, 'anyOf') !== undefined || isArray(member(schema, 'type'));
  forEachSchema(root, (schema) => {
    const properties = schema.get('properties') ?? null;
    const [names, values] = [keysOf(properties), [schema.get('enum') ?? []].flat()];
    measures.properties += names.length;
    measures['optional properties'] += names.length - keysOf(schema.get('required') ?? null).length;
    measures['properties with unions'] += names.filter((name) => isUnion(member(properties, name))).length;
    measures['enum values'] += values.length;
    measures['characters of names and values'] += [...names, ...keysOf(schema.get('$defs') ?? null), ...values].join(
      '',
    ).length;
  });
  return measures;
}
