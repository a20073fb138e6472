// The option `set`, which stamps values such as a version into a finished artifact.
import { createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { fromPlain } from '../../document/plain.js';
import {
  copyWithMember,
  getMember,
  getStringMember,
  getValueAt,
  isArray,
  isContainer,
  type Json,
} from '../../document/value.js';
import { formatPointer, parsePointer, percentDecode } from '../../uri/json-pointer.js';

function setValue(root: Json, pointer: string, value: Json): Json {
  if (!pointer.startsWith('/'))
    throw createUsageError(
      `Cannot set ${quote(pointer)}: it is not a JSON Pointer.`,
      'Start it with "/", as in /info/version.',
    );
  const tokens = parsePointer(pointer);
  const [parentTokens, key] = [tokens.slice(0, -1), tokens.at(-1) ?? ''];
  const parent = getValueAt(root, parentTokens);
  const parentName = formatPointer(parentTokens) || 'the root';
  if (!isContainer(parent))
    throw createUsageError(
      `Cannot set ${pointer}: the artifact has no object or array at ${parentName}.`,
      'Correct the pointer, or set its parent first.',
    );
  if (!isArray(parent) || getMember(parent, key) !== undefined) return copyWithMember(root, tokens, value);
  if (key === '-' || key === String(parent.length))
    return copyWithMember(root, [...parentTokens, String(parent.length)], value);
  throw createUsageError(
    `Cannot set ${pointer}: ${parentName} has no item ${quote(key)}.`,
    'Name an item that exists, or "-" to add one.',
  );
}

/** Collects the pointers of all the `#/...` references in a value. */
function collectLocalPointers(value: Json, found = new Set<string>(), visited = new Set<Json>()): Set<string> {
  if (!isContainer(value) || visited.has(value)) return found;
  visited.add(value);
  const text = getStringMember(value, '$ref');
  if (text?.startsWith('#/')) found.add(percentDecode(text.slice(1)) ?? text.slice(1));
  for (const item of value.values()) collectLocalPointers(item, found, visited);
  return found;
}

/** Returns the artifact with the values set, in their order. Throws if that takes the target of a reference away. */
export function setValues(artifact: Json, values: Readonly<Record<string, unknown>>, maxNesting: number): Json {
  let result = artifact;
  for (const [pointer, value] of Object.entries(values))
    result = setValue(result, pointer, fromPlain(value, maxNesting));
  const replacesContainer = Object.keys(values).some((pointer) =>
    isContainer(getValueAt(artifact, parsePointer(pointer))),
  );
  const isIn = (root: Json, pointer: string): boolean => getValueAt(root, parsePointer(pointer)) !== undefined;
  const lost = [...(replacesContainer ? collectLocalPointers(result) : [])].find(
    (pointer) => isIn(artifact, pointer) && !isIn(result, pointer),
  );
  if (lost !== undefined)
    throw createUsageError(
      `Setting these values would remove #${lost}, which a reference needs.`,
      'Set a value further inside.',
    );
  return result;
}
