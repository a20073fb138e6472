// `schema-ref mv` for a definition.
import type { Spot } from '../../check/finding.js';
import { usageError } from '../../base/error.js';
import { formatPointer } from '../../document/pointer.js';
import { equal, valueAt, type Json } from '../../document/value.js';
import { objectAt, placeAt } from '../../resolve/typed-node.js';
import { heirsByParent, SECURITY_SECTIONS } from '../../resolve/reachable.js';
import { foundTarget } from '../../resolve/reference.js';
import type { Workspace } from '../../workspace/project.js';
import { moveRefusal, type Draft } from './pending-edit.js';
import { MemberEditor } from '../../document/edit/json-editor.js';

export interface Definition {
  path: string;
  tokens: string[];
}

function show({ path, tokens }: Definition): string {
  return `${path}#${formatPointer(tokens)}`;
}

function valueOf({ shelf }: Workspace, { path, tokens }: Definition): Json | undefined {
  return shelf.locate(path).status === 'file' ? valueAt(shelf.content(path).roots[0], tokens) : undefined;
}

function parentOf({ path, tokens }: Definition): Definition {
  return { path, tokens: tokens.slice(0, -1) };
}

function contains(outer: Definition, { path, tokens }: Definition): boolean {
  return path === outer.path && outer.tokens.every((token, at) => tokens[at] === token);
}

function viewOf({ graph, resolver: { registry } }: Workspace, path: string) {
  const [document] = registry.documentsOf(path);
  return document && (graph().views.get(document) ?? registry.viewOf(document));
}

function refuseImpossible(workspace: Workspace, from: Definition, to: Definition): void {
  const isMember = (each: Definition): boolean =>
    each.tokens.length > 0 && !Array.isArray(valueOf(workspace, parentOf(each)));
  if (valueOf(workspace, { ...to, tokens: [] }) === undefined)
    throw usageError(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
  if (!isMember(from) || !isMember(to))
    throw usageError('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
  if (valueOf(workspace, to) !== undefined) throw usageError(`${show(to)} already exists.`, 'Choose another name.');
  if (contains(from, to)) throw usageError(`${show(from)} cannot be moved into itself.`, 'Name another place.');
  const [source, target] = [viewOf(workspace, from.path), viewOf(workspace, to.path)];
  // A file that declares nothing will take the dialect of those who refer to it.
  if (target?.declared && source && source.dialect.rules !== target.dialect.rules) {
    throw moveRefusal(
      `${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`,
      'Move it by hand.',
    );
  }
}

/** Names that instances or security requirements spell out cannot be rewritten. */
function usesByName(workspace: Workspace, from: Definition): string[] {
  const root = viewOf(workspace, from.path)?.root;
  const value = root && placeAt(root, from.tokens)?.value;
  const name = from.tokens.at(-1);
  if (!root || value === undefined) return [];
  if (SECURITY_SECTIONS.some((section) => formatPointer(section) === formatPointer(parentOf(from).tokens))) {
    return [`Security requirements name this scheme as "${name}". Rename those by hand.`];
  }
  const isAlternative = workspace.graph().sites.some((site) => {
    const schema = site.holder.parent?.parent;
    return (
      foundTarget(site)?.value === value &&
      schema !== undefined &&
      objectAt(schema).has('discriminator') &&
      site.kind === 'ref'
    );
  });
  const isHeir = [...heirsByParent(root, workspace.resolver).values()].flat().some((heir) => heir.value === value);
  return isAlternative || isHeir
    ? [`A discriminator may select this schema by its name. To keep the value "${name}", give it a mapping.`]
    : [];
}

export function draftDefinitionMove(draft: Draft, from: Definition, to: Definition): void {
  const { original } = draft;
  const value = valueOf(original, from);
  if (value === undefined) throw usageError(`${show(from)} does not exist.`, 'Correct the path or the pointer.');
  refuseImpossible(original, from, to);
  const editorOf = ({ shelf }: Workspace, path: string): MemberEditor => new MemberEditor(shelf.sourceMap(path), path);
  const [name = ''] = to.tokens.slice(-1);
  const source = editorOf(original, from.path);
  if (show(parentOf(from)) === show(parentOf(to))) draft.edit(original, from.path, [source.rename(from.tokens, name)]);
  else {
    const target = editorOf(original, to.path);
    const lines = target.hasFormatOf(source) ? source.linesOf(from.tokens, name) : target.linesFor(name, value);
    draft.edit(original, to.path, [target.add(parentOf(to).tokens, lines)]);
    const added = draft.preview();
    draft.edit(added, from.path, [editorOf(added, from.path).remove(from.tokens)]);
  }
  const moved = draft.preview();
  if (
    !equal(valueOf(moved, to), value) ||
    valueOf(moved, from) !== undefined ||
    valueOf(moved, { ...from, tokens: [] }) === undefined
  ) {
    throw moveRefusal(
      `${show(from)} cannot be moved as text; it may use a YAML anchor from outside.`,
      'Move it by hand.',
    );
  }
  if (name !== from.tokens.at(-1)) draft.notes.push(...usesByName(original, from));
  const relocate = (spot: Spot): Spot =>
    spot.documentIndex === 0 && contains(from, spot)
      ? { path: to.path, documentIndex: 0, tokens: [...to.tokens, ...spot.tokens.slice(from.tokens.length)] }
      : spot;
  draft.rewriteReferences(relocate);
}
