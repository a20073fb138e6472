// Translates Redocly's filters into `hide` and `only`, where those mean the same for this API.
import { quote } from '../../../base/wording.js';
import type { PublishOptions } from '../../../config/types.js';
import {
  forEachMember,
  getMember,
  getStringMember,
  getValueAt,
  isContainer,
  isObject,
  listKeys,
  type Json,
} from '../../../document/value.js';
import { formatPointer } from '../../../uri/json-pointer.js';

/** The selectors that do the same as a decorator, or a sentence that says why none do. */
type Translation = Pick<PublishOptions, 'only' | 'hide'> | string;

const METHOD = /^(?:get|put|post|delete|options|head|patch|trace|query)$/;
const SELECTOR_KEYS = new Map([
  ['tags', 'tag'],
  ['operationId', 'operation'],
]);

/** Lists the pointer tokens of the operations of an OpenAPI bundle whose path items are in place. */
export function listOperationPaths(bundle: Json): string[][] {
  return ['paths', 'webhooks', 'x-webhooks'].flatMap((section) =>
    listKeys(getMember(bundle, section) ?? null).flatMap((path) =>
      listKeys(getValueAt(bundle, [section, path]) ?? null)
        .filter((key) => METHOD.test(key))
        .map((method) => [section, path, method]),
    ),
  );
}

/** Maps the pointer of each object that has this key to the key's value. A property of that name does not count. */
function collectValues(bundle: Json, key: string): Map<string, Json> {
  const found = new Map<string, Json>();
  const visit = (value: Json, tokens: string[]): void => {
    const own = isObject(value) && tokens.at(-1) !== 'properties' ? value.get(key) : undefined;
    if (own !== undefined) found.set(formatPointer(tokens), own);
    forEachMember(value, (item, name) => isContainer(item) && visit(item, [...tokens, name]));
  };
  visit(bundle, []);
  return found;
}

function findUnknownSetting(setting: Json, known: readonly string[]): string | undefined {
  return listKeys(setting).find((key) => key !== 'severity' && !known.includes(key));
}

function translateRemoveInternal(setting: Json, bundle: Json): Translation {
  const key = getStringMember(setting, 'internalFlagProperty') ?? 'x-internal';
  if (!key.startsWith('x-') || findUnknownSetting(setting, ['internalFlagProperty']))
    return 'has settings that "hide" lacks';
  const [pointer] = [...collectValues(bundle, key)].find(([, value]) => value && value !== true) ?? [];
  return pointer === undefined ? { hide: [key] } : `also removes #${pointer}, whose ${key} is not exactly true`;
}

/** `filter-in` keeps whatever lacks the key, and removes anything that has another value. `only` judges operations. */
function findFilterInDifference(bundle: Json, key: string, values: readonly string[]): string | undefined {
  const found = collectValues(bundle, key);
  const matches = (value: Json): boolean => [value].flat().some((item) => values.includes(String(item)));
  const judged = new Set<string>();
  for (const tokens of listOperationPaths(bundle)) {
    const [own, group] = [formatPointer(tokens), formatPointer(tokens.slice(0, -1))];
    if (!found.has(own) && !found.has(group)) return `keeps #${own}, which has no ${key}`;
    judged.add(own);
    if (!found.has(own)) judged.add(group);
  }
  const [pointer] = [...found].find(([each, value]) => !judged.has(each) && !matches(value) && each !== '/info') ?? [];
  return key.startsWith('x-') && pointer ? `also removes #${pointer}, which is not an operation` : undefined;
}

function translateFilter(name: string, setting: Json, bundle: Json): Translation {
  const key = getStringMember(setting, 'property') ?? '';
  const selectorKey = key.startsWith('x-') ? key : SELECTOR_KEYS.get(key);
  const written = [getMember(setting, 'value') ?? []].flat();
  if (!selectorKey) return `looks at ${quote(key)}, which no selector does`;
  const needsAll = getMember(setting, 'matchStrategy') === 'all' && written.length > 1;
  if (
    needsAll ||
    written.length === 0 ||
    written.some(isContainer) ||
    findUnknownSetting(setting, ['property', 'value', 'matchStrategy'])
  )
    return 'has settings that the selectors lack';
  const values = written.map(String);
  const selectors = values.map((value) => `${selectorKey}=${value}`);
  return name === 'filter-out'
    ? { hide: selectors }
    : (findFilterInDifference(bundle, key, values) ?? { only: selectors });
}

/** Returns the selectors for the decorators, and a sentence for each that has none. `bundle` is the whole API. */
export function translateDecorators(
  decorators: ReadonlyMap<string, Json>,
  bundle: Json,
): { selectors: Pick<PublishOptions, 'only' | 'hide'>; doubts: string[] } {
  const [only, hide, doubts]: [string[], string[], string[]] = [[], [], []];
  for (const [name, setting] of decorators) {
    let translation: Translation = 'has no counterpart here';
    if (name === 'remove-x-internal') translation = translateRemoveInternal(setting, bundle);
    else if (name === 'filter-in' || name === 'filter-out') translation = translateFilter(name, setting, bundle);
    if (typeof translation === 'string') doubts.push(`Its decorator ${quote(name)} ${translation}.`);
    else {
      only.push(...(translation.only ?? []));
      hide.push(...(translation.hide ?? []));
    }
  }
  return { selectors: { ...(only.length > 0 && { only }), ...(hide.length > 0 && { hide }) }, doubts };
}
