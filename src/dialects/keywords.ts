// The sets of keys that the engine's shortcuts go by. They are read off the dialects, so they cannot fall behind them.
import { once } from '../base/collections.js';
import { dialect } from './index.js';
import { DIALECT_NAMES, type Dialect, type NodeType } from './types.js';

export interface Keywords {
  /** Keys that hold references. `discriminator` stands for the keys below it, whose names are too common. */
  references: ReadonlySet<string>;

  /** Keys that a traversal must not pass over. Any key that starts with `$` counts too. */
  live: ReadonlySet<string>;
  /** Keys whose scalar values a check reads. Any key that starts with `$` counts too, except `$comment`. */
  telling: ReadonlySet<string>;
  /** Keys of objects in which every value is a reference. */
  mappings: ReadonlySet<string>;
}

function typesOf({ root, partsRoot, schema, unknown }: Dialect): Set<NodeType> {
  const types = new Set([root, partsRoot, schema, unknown]);
  for (const { fields, rest, item, variants } of types) {
    types.add(rest.type).add(item.type);
    fields.forEach(({ type }) => types.add(type));
    for (const variant of variants) types.add(variant);
  }
  return types;
}

export function keywordsOf(dialects: readonly Dialect[]): Keywords {
  const sets = {
    references: new Set<string>(),

    live: new Set<string>(),
    telling: new Set<string>(),
    mappings: new Set<string>(),
  };
  const add = (key: string | undefined, ...names: (keyof Keywords)[]): void => {
    if (key !== undefined) for (const name of names) sets[name].add(key);
  };
  for (const each of dialects) {
    add(each.rules.idKeyword, 'live', 'telling');
    for (const key of each.rules.farReaching) add(key, 'live');
    for (const [key, { role }] of each.unknown.fields) if (role === 'store') add(key, 'live');
    for (const type of typesOf(each)) {
      for (const key in type.references) {
        add(key, 'live', 'telling');
        if (!type.selectsByName) add(key, 'references');
      }
      for (const key of type.links) add(key, 'live');
      for (const key of type.reads) add(key, 'telling');

      type.fields.forEach((field, key) => {
        if (field.type.selectsByName) add(key, 'references', 'live');
        if (field.type.kind === 'mapping') add(key, 'mappings');
        if (field.type.isAlwaysLive) add(key, 'live');
      });
    }
  }
  return sets;
}

export const keywords = once((): Keywords => keywordsOf(DIALECT_NAMES.map(dialect)));

/** Whether a check may read the scalar under `key`. An item of a list has the empty key. */
export function isTelling(key: string, parentKey: string): boolean {
  const { mappings, telling } = keywords();
  return telling.has(key) || (key.startsWith('$') && key !== '$comment') || mappings.has(parentKey);
}
