import { keywords } from './keywords.js';

/** Whether a check may read the scalar under `key`. An item of a list has the empty key. */
export function isTelling(key: string, parentKey: string): boolean {
  const { mappings, telling } = keywords();
  return telling.has(key) || (key.startsWith('$') && key !== '$comment') || mappings.has(parentKey);
}
