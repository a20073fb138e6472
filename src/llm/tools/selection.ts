import { createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { findNearestName } from '../../suggest/typos.js';
import type { ToolOptions } from './types.js';

export interface SelectableOperation {
  /** Of its tool. */
  name: string;
  id: string;
  tags: readonly string[];
}

function requireKnown(what: string, wanted: readonly string[], known: readonly string[]): void {
  const unknown = wanted.find((each) => !known.includes(each));
  if (unknown === undefined) return;
  const nearest = findNearestName(unknown, known);
  throw createUsageError(
    `No operation has the ${what} ${quote(unknown)}.`,
    nearest === undefined ? 'Leave it out.' : `Did you mean ${quote(nearest)}?`,
  );
}

export function selectOperations<Operation extends SelectableOperation>(
  all: Operation[],
  { tags = [], operations = [] }: ToolOptions,
): Operation[] {
  requireKnown(
    'tag',
    tags,
    all.flatMap((each) => each.tags),
  );
  requireKnown(
    'id',
    operations,
    all.flatMap(({ id, name }) => [id, name]),
  );
  if (tags.length + operations.length === 0) return all;
  return all.filter(
    (each) =>
      each.tags.some((tag) => tags.includes(tag)) || operations.includes(each.id) || operations.includes(each.name),
  );
}
