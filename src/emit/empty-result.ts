import { getNodeLocation, type Finding } from '../check/finding.js';
import { getMember, listKeys } from '../document/value.js';
import { API_CONTENT_KEYS } from './place/assemble.js';
import type { Plan } from './plan/types.js';

/**
 * Warns if the entry has only definitions, for an artifact that leaves out the unused ones. The result is then empty,
 * which is correct but rarely intended.
 */
export function checkForEmptyResult({ root, dialect }: Plan): Finding[] {
  const { value, type } = root.node;
  const keys = listKeys(value);
  const isContent = (key: string): boolean =>
    dialect.constraints.has(key) ||
    (API_CONTENT_KEYS.includes(key) && listKeys(getMember(value, key) ?? null).length > 0);
  const holdsDefinitions = keys.some((key) => type.fields.get(key)?.role === 'store');
  if (dialect.family === 'data' || !holdsDefinitions || root.links.length > 0 || keys.some(isContent)) return [];
  const message = 'The entry only holds definitions, and the artifact leaves out those that nothing uses.';
  const hint = 'Name the definition that you want, as in file.json#/$defs/name.';
  return [{ code: 'content-dropped', message, hint, location: getNodeLocation(root.node) }];
}
