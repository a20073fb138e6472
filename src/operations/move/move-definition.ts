// `schema-ref mv` for a definition.
import { createUsageError } from '../../base/error.js';
import type { Location } from '../../check/finding.js';
import type { Editor } from '../../document/edit/edits.js';
import { createEditor } from '../../document/edit/replace.js';
import { isWithin } from '../../uri/paths.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { isJsonEqual, isArray, getValueAt, copyWithMember, type Json } from '../../document/value.js';
import { collectApiSubtypes, SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import { findNodeAt, getObjectOrEmpty } from '../../resolve/typed-node.js';
import type { Project } from '../../workspace/project.js';
import { createMoveError, type PendingEdit } from './pending-edit.js';

export interface Definition {
  path: string;
  tokens: string[];
}

function formatDefinition({ path, tokens }: Definition): string {
  return `${path}#${formatPointer(tokens)}`;
}

function findValue({ store }: Project, { path, tokens }: Definition): Json | undefined {
  return store.locate(path).status === 'file' ? getValueAt(store.readContent(path).roots[0], tokens) : undefined;
}

function getParent({ path, tokens }: Definition): Definition {
  return { path, tokens: tokens.slice(0, -1) };
}

function contains(outer: Definition, { path, tokens }: Definition): boolean {
  return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}

function findDocumentIndex({ getGraph, resolver: { registry } }: Project, path: string) {
  const [document] = registry.getDocuments(path);
  return document && (getGraph().indexes.get(document) ?? registry.getIndex(document));
}

function requireMovable(project: Project, from: Definition, to: Definition): void {
  const isMember = (each: Definition): boolean =>
    each.tokens.length > 0 && !isArray(findValue(project, getParent(each)));
  if (findValue(project, { ...to, tokens: [] }) === undefined)
    throw createUsageError(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
  if (!isMember(from) || !isMember(to))
    throw createUsageError('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
  if (findValue(project, to) !== undefined)
    throw createUsageError(`${formatDefinition(to)} already exists.`, 'Choose another name.');
  const vendored = [from, to].find(({ path }) => isWithin(path, project.settings.vendorDirectory));
  if (vendored)
    throw createMoveError(
      `${vendored.path} is a vendored copy, which must stay what its host serves.`,
      'Copy the definition instead.',
    );
  if (contains(from, to))
    throw createUsageError(`${formatDefinition(from)} cannot be moved into itself.`, 'Name another place.');
  const [source, target] = [findDocumentIndex(project, from.path), findDocumentIndex(project, to.path)];
  // A file that declares nothing will take the dialect of those who refer to it.
  if (target?.declaresDialect && source && source.dialect.rules !== target.dialect.rules) {
    throw createMoveError(
      `${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`,
      'Move it by hand.',
    );
  }
}

/** Names that instances or security requirements spell out cannot be rewritten. */
function listNameWarnings(project: Project, from: Definition): string[] {
  const root = findDocumentIndex(project, from.path)?.root;
  const value = root && findNodeAt(root, from.tokens)?.value;
  const name = from.tokens.at(-1);
  if (!root || value === undefined) return [];
  if (SECURITY_SECTIONS.some((section) => formatPointer(section) === formatPointer(getParent(from).tokens))) {
    return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
  }
  const isAlternative = project.getGraph().references.some((reference) => {
    const schema = reference.owner.parent?.parent;
    return (
      getTarget(reference)?.value === value &&
      schema !== undefined &&
      getObjectOrEmpty(schema).has('discriminator') &&
      reference.kind === 'ref'
    );
  });
  const isHeir = [...collectApiSubtypes(root, project.resolver).values()].flat().some((heir) => heir.value === value);
  return isAlternative || isHeir
    ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`]
    : [];
}

/** Both files, read again whole, must differ from what they were by this one member. */
function requireOnlyMoved(pending: PendingEdit, from: Definition, to: Definition, value: Json): void {
  const { store } = pending.openPreview();
  for (const path of new Set([from.path, to.path])) {
    const [first, ...others] = pending.original.store.readContent(path).roots;
    const added = path === to.path ? copyWithMember(first, to.tokens, value) : first;
    const expected = path === from.path ? copyWithMember(added, from.tokens, undefined) : added;
    if (isJsonEqual(store.readContent(path).roots, [expected ?? null, ...others])) continue;
    throw createMoveError(
      `Moving the text of ${formatDefinition(from)} would change what else ${path} says; a YAML anchor or alias may be involved.`,
      'Move it by hand.',
    );
  }
}

export function planDefinitionMove(pending: PendingEdit, from: Definition, to: Definition): void {
  const { original } = pending;
  const value = findValue(original, from);
  if (value === undefined)
    throw createUsageError(`${formatDefinition(from)} does not exist.`, 'Correct the path or the pointer.');
  requireMovable(original, from, to);
  pending.noteUnparsableFiles(from.tokens.at(-1) ?? '');
  const editorOf = ({ store }: Project, path: string): Editor => createEditor(store.getSourceMap(path));
  const [name = ''] = to.tokens.slice(-1);
  const source = editorOf(original, from.path);
  if (formatDefinition(getParent(from)) === formatDefinition(getParent(to)))
    pending.edit(original, from.path, [source.rename(from.tokens, name)]);
  else {
    const target = editorOf(original, to.path);
    const isSameFormat = original.store.readContent(from.path).format === original.store.readContent(to.path).format;
    const lines = isSameFormat ? source.getMemberLines(from.tokens, name) : undefined;
    pending.edit(original, to.path, [target.add(getParent(to).tokens, { name, value, lines })]);
    const added = pending.openPreview();
    pending.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
  }
  requireOnlyMoved(pending, from, to, value);
  if (name !== from.tokens.at(-1)) pending.notes.push(...listNameWarnings(original, from));
  const relocate = (location: Location): Location =>
    location.documentNumber === 0 && contains(from, location)
      ? { path: to.path, documentNumber: 0, tokens: [...to.tokens, ...location.tokens.slice(from.tokens.length)] }
      : location;
  pending.rewriteReferences(relocate);
}
