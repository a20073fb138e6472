// The sets of keys that fast paths use to skip work. They are derived from the dialects, so they cannot get out of
// date.
import { once } from '../base/collections.js';
import { getDialect } from './index.js';
import { DIALECT_NAMES, type Dialect, type NodeType } from './types.js';

export interface Keywords {
  /** Keys that hold references. `discriminator` stands for the keys below it, whose names are too common. */
  references: ReadonlySet<string>;
  /** Keys that a traversal must not skip. Any key that starts with `$` counts too. */
  traversed: ReadonlySet<string>;
  /** Keys whose scalar values a check reads. Any key that starts with `$` counts too, except `$comment`. */
  readByChecks: ReadonlySet<string>;
  /** Keys of objects in which every value is a reference. */
  mappings: ReadonlySet<string>;
}

/** Returns every node type of a dialect. The loop also visits the types that it adds to the set. */
function collectTypes({ root, partialFileRoot, schema, unknown }: Dialect): Set<NodeType> {
  const types = new Set([root, partialFileRoot, schema, unknown]);
  for (const { fields, rest, item, variants } of types) {
    types.add(rest.type).add(item.type);
    fields.forEach(({ type }) => types.add(type));
    for (const variant of variants) types.add(variant);
  }
  return types;
}

export function collectKeywords(dialects: readonly Dialect[]): Keywords {
  const sets = {
    references: new Set<string>(),
    traversed: new Set<string>(),
    readByChecks: new Set<string>(),
    mappings: new Set<string>(),
  };
  const add = (key: string | undefined, ...names: (keyof Keywords)[]): void => {
    if (key !== undefined) for (const name of names) sets[name].add(key);
  };
  for (const dialect of dialects) {
    add(dialect.rules.idKeyword, 'traversed', 'readByChecks');
    for (const key of dialect.rules.crossFileKeywords) add(key, 'traversed');
    for (const [key, { role }] of dialect.unknown.fields) if (role === 'store') add(key, 'traversed');
    for (const type of collectTypes(dialect)) {
      for (const key in type.references) {
        add(key, 'traversed', 'readByChecks');
        if (!type.selectsByName) add(key, 'references');
      }
      for (const key of type.urlKeys) add(key, 'traversed');
      for (const key of type.keysRead) add(key, 'readByChecks');

      type.fields.forEach((field, key) => {
        if (field.type.selectsByName) add(key, 'references', 'traversed');
        if (field.type.kind === 'mapping') add(key, 'mappings');
        if (field.type.isAlwaysTraversed) add(key, 'traversed');
      });
    }
  }
  return sets;
}

export const getKeywords = once((): Keywords => collectKeywords(DIALECT_NAMES.map(getDialect)));

/** True if a check may read the scalar under `key`. For an array item, `key` is ''. */
export function isReadByChecks(key: string, parentKey: string): boolean {
  const { mappings, readByChecks } = getKeywords();
  return readByChecks.has(key) || (key.startsWith('$') && key !== '$comment') || mappings.has(parentKey);
}
