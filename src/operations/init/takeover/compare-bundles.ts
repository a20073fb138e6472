// Says how a new bundle differs from the one that another bundler has left in the repository.
import { formatCount, formatShortList } from '../../../base/wording.js';
import { getMember, getValueAt, isJsonEquivalent, listKeys, type Json } from '../../../document/value.js';
import { listOperationPaths } from './filters.js';
import { listComponentPaths } from './match-components.js';

const MAX_LISTED = 3;
const COMPARED_BY_MEMBER = ['paths', 'webhooks', 'x-webhooks', 'components', 'definitions', 'parameters', 'responses'];

/** Describes the additions, removals and changes among one kind of part. */
function describeParts(
  noun: string,
  listPaths: (bundle: Json) => string[][],
  label: (path: string[]) => string,
  [old, current]: [Json, Json],
): string[] {
  const has = (bundle: Json, path: string[]): boolean => getValueAt(bundle, path) !== undefined;
  const groups = {
    add: listPaths(current).filter((path) => !has(old, path)),
    remove: listPaths(old).filter((path) => !has(current, path)),
    change: listPaths(current).filter(
      (path) => has(old, path) && !isJsonEquivalent(getValueAt(old, path), getValueAt(current, path)),
    ),
  };
  return Object.entries(groups)
    .filter(([, paths]) => paths.length > 0)
    .map(
      ([verb, paths]) => `${verb} ${formatCount(paths.length, noun)}: ${formatShortList(paths.map(label), MAX_LISTED)}`,
    );
}

/** Returns phrases such as `add 1 component: schemas/Tax`. There are none if the two hold the same data. */
export function describeDifferences(old: Json, current: Json): string[] {
  if (isJsonEquivalent(old, current)) return [];
  const otherKeys = [...new Set([...listKeys(old), ...listKeys(current)])].filter(
    (key) => !COMPARED_BY_MEMBER.includes(key) && !isJsonEquivalent(getMember(old, key), getMember(current, key)),
  );
  const phrases = [
    ...describeParts('operation', listOperationPaths, ([, path, method]) => `${method?.toUpperCase()} ${path}`, [
      old,
      current,
    ]),
    ...describeParts('component', listComponentPaths, (path) => path.slice(-2).join('/'), [old, current]),
    ...(otherKeys.length > 0 ? [`change ${formatShortList(otherKeys, MAX_LISTED)}`] : []),
  ];
  return phrases.length > 0 ? phrases : ['change something outside its operations and components'];
}
