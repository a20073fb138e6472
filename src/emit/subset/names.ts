// Removes the places that name a removed part: mappings, security requirements, links, tags and servers.
import { groupBy } from '../../base/collections.js';
import { getStringMember, isArray, isObject, listKeys } from '../../document/value.js';
import { findHiddenValue } from './expressions.js';
import {
  findGroup,
  findOperationId,
  findTagName,
  listDeclaredTags,
  listKeySources,
  listTagNames,
} from './operations.js';
import type { Part } from './part.js';
import { removeNames } from './properties.js';
import type { Remover } from './remover.js';
import type { Schemas } from './schemas.js';
import type { Selection } from './selection.js';
import { findSecurityScheme } from './usage.js';

/** Removes the entries of a discriminator that lead to a schema which is not in the subset. */
export function removeMappings(discriminator: Part, schemas: Schemas, withdrawn: ReadonlySet<Part>): void {
  const removeIfGone = (owner: Part, key: string): void => {
    const target = schemas.resolveMapping(owner.getMember(key));
    if (target && (!target.isKept || withdrawn.has(target))) owner.setMember(key, undefined);
  };
  removeIfGone(discriminator, 'defaultMapping');
  const mapping = discriminator.children.get('mapping');
  if (mapping) for (const key of listKeys(mapping.node.value)) removeIfGone(mapping, key);
}

/** Removes a requirement that needs a hidden scheme. The other ways to sign in remain. */
export function removeRequirement(requirement: Part): void {
  const isGone = (name: string): boolean => findSecurityScheme(requirement, name)?.isKept === false;
  if (listKeys(requirement.node.value).some(isGone)) requirement.remove();
}

/** Removes the links to operations that are gone, and the values that a link passes to or from something hidden. */
export function removeLinks(selection: Selection, schemas: Schemas): void {
  const operationsById = groupBy(selection.operations, findOperationId);
  for (const link of selection.parts) {
    if (!('operationRef' in link.node.type.references) || !link.isKept) continue;
    const id = getStringMember(link.node.value, 'operationId');
    const byPointer = link.resolve(getStringMember(link.node.value, 'operationRef'));
    const targets = (id === undefined ? undefined : operationsById.get(id)) ?? (byPointer ? [byPointer] : []);
    const target = targets.find(({ isKept }) => isKept);
    if (targets.length > 0 && !target) link.remove();
    if (target) removeHiddenParameters(link, target, selection);
    const response = link.parent?.parent;
    if (response && !link.isDefinition && readsHiddenValue(link, response, selection, schemas)) link.remove();
  }
}

function removeHiddenParameters(link: Part, operation: Part, selection: Selection): void {
  const passed = link.getMember('parameters');
  if (!isObject(passed)) return;
  const hidden = [operation, findGroup(operation)]
    .flatMap((owner) => owner?.listChildrenOf('parameters') ?? [])
    .filter((parameter) => selection.isHidden(parameter))
    .flatMap((parameter) => [
      parameter.findValue('name'),
      `${String(parameter.findValue('in'))}.${String(parameter.findValue('name'))}`,
    ]);
  const kept = new Map([...passed].filter(([name]) => !hidden.includes(name)));
  if (kept.size < passed.size) link.setMember('parameters', kept.size > 0 ? kept : undefined);
}

/** Whether a link has an expression such as `$response.body#/margin` that names a hidden property or header. */
function readsHiddenValue(link: Part, response: Part, selection: Selection, schemas: Schemas): boolean {
  const passed = link.listLayers().at(-1)?.getMember('parameters');
  const expressions = [...(isObject(passed) ? passed.values() : []), link.findValue('requestBody')];
  const ofResponse = expressions.filter((text) => typeof text === 'string' && text.includes('$response.'));
  return findHiddenValue(ofResponse, [response], selection, schemas) !== undefined;
}

/** Removes the names of hidden servers from the channels of AsyncAPI 2. */
export function removeServerNames(channel: Part, remover: Remover): void {
  const names = channel.children.get('servers');
  if (!names || !channel.node.type.nameFields.some(({ kind }) => kind === 'server')) return;
  const findServer = (name: string): Part | undefined => channel.root.children.get('servers')?.children.get(name);
  const servers = isArray(names.node.value) ? names.node.value.map((name) => findServer(String(name))) : [];
  const [hidden] = servers;
  // A channel that lists no servers is available on all of them.
  if (hidden && servers.every((server) => server?.isKept === false))
    remover.addConflict({ user: channel, hidden, role: 'its only server' });
  else removeNames(names, (name) => findServer(name)?.isKept === false);
}

/**
 * Removes the hidden tags, and those that only removed operations have, with every mention of them. A tag that no
 * operation ever had is a section of the documentation: `hide` keeps it, and `only` does not.
 */
export function removeTags(selection: Selection): void {
  const { root, operations, selectors } = selection;
  const declared = listDeclaredTags(root);
  const groups = root.listChildrenOf('x-tagGroups');
  const kept = operations.filter(({ isKept }) => isKept);
  const used = new Set(kept.flatMap(listTagNames));
  const formerlyUsed = new Set(operations.flatMap(listTagNames));
  const byName = new Map(declared.map((tag) => [findTagName(tag), tag]));
  // A set also visits the names that are added while it is read, so this reaches every ancestor.
  for (const names of [used, formerlyUsed])
    for (const name of names) {
      const parent = byName.get(name)?.findValue('parent');
      if (typeof parent === 'string') names.add(parent);
    }
  const isHidden = (name: string): boolean =>
    byName.get(name)?.isKept === false || selectors.hide.some(({ key, value }) => key === 'tag' && value === name);
  const isGone = (name: string): boolean =>
    isHidden(name) || (!used.has(name) && (formerlyUsed.has(name) || selectors.only.length > 0));

  for (const source of kept.flatMap(listKeySources)) {
    removeNames(source.children.get('tags'), isHidden);
    for (const tag of source.listChildrenOf('tags')) if (isHidden(findTagName(tag) ?? '')) tag.remove();
  }
  for (const group of groups) {
    removeNames(group.children.get('tags'), isGone);
    if (group.children.get('tags')?.isRemoved) group.remove();
  }
  for (const tag of declared) {
    const parent = tag.getMember('parent');
    if (typeof parent === 'string' && isGone(parent)) tag.setMember('parent', undefined);
  }
  for (const tag of declared.filter((each) => isGone(findTagName(each) ?? ''))) tag.remove();
}
