// `schema-ref mv` for a definition.
import { usageError } from '../../base/error.js';
import type { Location } from '../../check/finding.js';
import type { Editor } from '../../document/edit/edits.js';
import { editorFor } from '../../document/edit/replace.js';
import { isWithin } from '../../uri/paths.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { equal, isArray, valueAt, withMember, type Json } from '../../document/value.js';
import { heirsByParent, SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { foundTarget } from '../../resolve/reference.js';
import { nodeAt, objectAt } from '../../resolve/typed-node.js';
import type { Project } from '../../workspace/project.js';
import { moveRefusal, type PendingEdit } from './pending-edit.js';

export interface Definition {
  path: string;
  tokens: string[];
}

function show({ path, tokens }: Definition): string {
  return `${path}#${formatPointer(tokens)}`;
}

function valueOf({ store }: Project, { path, tokens }: Definition): Json | undefined {
  return store.locate(path).status === 'file' ? valueAt(store.content(path).roots[0], tokens) : undefined;
}

function parentOf({ path, tokens }: Definition): Definition {
  return { path, tokens: tokens.slice(0, -1) };
}

function contains(outer: Definition, { path, tokens }: Definition): boolean {
  return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}

function indexFor({ graph, resolver: { registry } }: Project, path: string) {
  const [document] = registry.documentsOf(path);
  return document && (graph().indexes.get(document) ?? registry.indexFor(document));
}

function refuseImpossible(project: Project, from: Definition, to: Definition): void {
  const isMember = (each: Definition): boolean => each.tokens.length > 0 && !isArray(valueOf(project, parentOf(each)));
  if (valueOf(project, { ...to, tokens: [] }) === undefined)
    throw usageError(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
  if (!isMember(from) || !isMember(to))
    throw usageError('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
  if (valueOf(project, to) !== undefined) throw usageError(`${show(to)} already exists.`, 'Choose another name.');
  const vendored = [from, to].find(({ path }) => isWithin(path, project.settings.vendorFolder));
  if (vendored)
    throw moveRefusal(
      `${vendored.path} is a vendored copy, which must stay what its host serves.`,
      'Copy the definition instead.',
    );
  if (contains(from, to)) throw usageError(`${show(from)} cannot be moved into itself.`, 'Name another place.');
  const [source, target] = [indexFor(project, from.path), indexFor(project, to.path)];
  // A file that declares nothing will take the dialect of those who refer to it.
  if (target?.declared && source && source.dialect.rules !== target.dialect.rules) {
    throw moveRefusal(
      `${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`,
      'Move it by hand.',
    );
  }
}

/** Names that instances or security requirements spell out cannot be rewritten. */
function usesByName(project: Project, from: Definition): string[] {
  const root = indexFor(project, from.path)?.root;
  const value = root && nodeAt(root, from.tokens)?.value;
  const name = from.tokens.at(-1);
  if (!root || value === undefined) return [];
  if (SECURITY_SECTIONS.some((section) => formatPointer(section) === formatPointer(parentOf(from).tokens))) {
    return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
  }
  const isAlternative = project.graph().references.some((reference) => {
    const schema = reference.holder.parent?.parent;
    return (
      foundTarget(reference)?.value === value &&
      schema !== undefined &&
      objectAt(schema).has('discriminator') &&
      reference.kind === 'ref'
    );
  });
  const isHeir = [...heirsByParent(root, project.resolver).values()].flat().some((heir) => heir.value === value);
  return isAlternative || isHeir
    ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`]
    : [];
}

/** Both files, read again whole, must differ from what they were by this one member. */
function requireOnlyMoved(pending: PendingEdit, from: Definition, to: Definition, value: Json): void {
  const { store } = pending.preview();
  for (const path of new Set([from.path, to.path])) {
    const [first, ...others] = pending.original.store.content(path).roots;
    const added = path === to.path ? withMember(first, to.tokens, value) : first;
    const expected = path === from.path ? withMember(added, from.tokens, undefined) : added;
    if (equal(store.content(path).roots, [expected ?? null, ...others])) continue;
    throw moveRefusal(
      `Moving the text of ${show(from)} would change what else ${path} says; a YAML anchor or alias may be involved.`,
      'Move it by hand.',
    );
  }
}

export function planDefinitionMove(pending: PendingEdit, from: Definition, to: Definition): void {
  const { original } = pending;
  const value = valueOf(original, from);
  if (value === undefined) throw usageError(`${show(from)} does not exist.`, 'Correct the path or the pointer.');
  refuseImpossible(original, from, to);
  pending.noteUnreadable(from.tokens.at(-1) ?? '');
  const editorOf = ({ store }: Project, path: string): Editor => editorFor(store.sourceMap(path));
  const [name = ''] = to.tokens.slice(-1);
  const source = editorOf(original, from.path);
  if (show(parentOf(from)) === show(parentOf(to)))
    pending.edit(original, from.path, [source.rename(from.tokens, name)]);
  else {
    const target = editorOf(original, to.path);
    const isSameFormat = original.store.content(from.path).format === original.store.content(to.path).format;
    const lines = isSameFormat ? source.linesOf(from.tokens, name) : undefined;
    pending.edit(original, to.path, [target.add(parentOf(to).tokens, { name, value, lines })]);
    const added = pending.preview();
    pending.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
  }
  requireOnlyMoved(pending, from, to, value);
  if (name !== from.tokens.at(-1)) pending.notes.push(...usesByName(original, from));
  const relocate = (location: Location): Location =>
    location.documentNumber === 0 && contains(from, location)
      ? { path: to.path, documentNumber: 0, tokens: [...to.tokens, ...location.tokens.slice(from.tokens.length)] }
      : location;
  pending.rewriteReferences(relocate);
}
