import { createUsageError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { findNearestName } from '../../suggest/typos.js';
import type { ToolOptions } from './types.js';

export interface SelectableOperation {
  /** The name of the operation's tool. */
  name: string;
  id: string;
  tags: readonly string[];
}

function requireKnown(label: string, wanted: readonly string[], known: readonly string[]): void {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const nearest = findNearestName(unknown, known);
  throw createUsageError(
    `No operation has the ${label} ${quote(unknown)}.`,
    nearest === undefined ? `Correct the ${label}, or leave it out.` : `Did you mean ${quote(nearest)}?`,
  );
}

export function selectOperations<Operation extends SelectableOperation>(
  all: Operation[],
  { tags = [], operations = [] }: ToolOptions,
): Operation[] {
  requireKnown(
    'tag',
    tags,
    all.flatMap((operation) => operation.tags),
  );
  requireKnown(
    'id',
    operations,
    all.flatMap(({ id, name }) => [id, name]),
  );
  if (tags.length + operations.length === 0) return all;
  return all.filter(
    (operation) =>
      operation.tags.some((tag) => tags.includes(tag)) ||
      operations.includes(operation.id) ||
      operations.includes(operation.name),
  );
}
