// Reads what selectors ask about an operation: its id, its tags and what it inherits.
import { getStringMember, isArray } from '../../document/value.js';
import type { Part } from './part.js';

/** Lists a part, the targets of its `$ref`, and its AsyncAPI traits. Together they hold its keys. */
export function listKeySources(part: Part): Part[] {
  const layers = part.listLayers();
  const traits = layers.flatMap((layer) =>
    layer.node.type.fields.has('traits') ? layer.listChildrenOf('traits') : [],
  );
  return [...layers, ...traits.flatMap((trait) => trait.listLayers())];
}

/** Whether an operation is one of the API's own, as opposed to a callback or a component. */
export function isTopLevelOperation(part: Part): boolean {
  return (
    part.node.type.isOperation &&
    !part.parent?.findEnclosing((outer) => outer.isDefinition || outer.node.type.isOperation)
  );
}

/** Finds the path item or the channel of an operation. */
export function findGroup(operation: Part): Part | undefined {
  return operation.findChild('channel') ?? operation.findEnclosing(({ node }) => node.type.holdsOperations);
}

/** An operation of AsyncAPI 3 has its key for an id. */
export function findOperationId(operation: Part): string | undefined {
  if (operation.node.type.fields.has('channel')) return operation.key;
  return listKeySources(operation)
    .map(({ node }) => getStringMember(node.value, 'operationId'))
    .find((id) => id !== undefined);
}

export function findTagName(tag: Part): string | undefined {
  const name = tag.findValue('name');
  return typeof name === 'string' ? name : undefined;
}

/** OpenAPI lists an operation's tags by name, and AsyncAPI as objects. */
export function listTagNames(operation: Part): string[] {
  return listKeySources(operation).flatMap((source) => {
    const tags = source.getMember('tags');
    const written = isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
    return [...written, ...source.listChildrenOf('tags').flatMap((tag) => findTagName(tag) ?? [])];
  });
}

/** Lists the Tag Objects that describe the whole API. AsyncAPI 3 has them under `info`. */
export function listDeclaredTags(root: Part): Part[] {
  return [...root.listChildrenOf('tags'), ...(root.children.get('info')?.listChildrenOf('tags') ?? [])];
}
