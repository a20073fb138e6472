// The part of `schema-ref mv` that is about a definition: it moves the text of one member.
import { createUsageError } from '../../base/error.js';
import { looksLikeSchema } from '../../dialects/builder.js';
import { subtractItems, type Editor } from '../../document/edit/edits.js';
import { createEditor } from '../../document/edit/replace.js';
import { SourceMap } from '../../document/parse/source-map.js';
import { copyWithMember, createObject, getMember, getValueAt, isArray, type Json } from '../../document/value.js';
import { formatNode } from '../../resolve/describe.js';
import { createChild, isDefinitionMap, type DocumentIndex, type TypedNode } from '../../resolve/typed-node.js';
import { isWithin } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import type { Draft } from '../edit/draft.js';
import { createRefusal } from '../edit/refusal.js';
import { containsPlace, formatPlace, type Place, type Relocation } from '../edit/relocation.js';
import { compareIgnoring } from './git-rules.js';

function findValue({ store }: Project, { path, tokens }: Place): Json | undefined {
  return store.locate(path).status === 'file' ? getValueAt(store.readContent(path).roots[0], tokens) : undefined;
}

function getParent({ path, tokens }: Place): Place {
  return { path, tokens: tokens.slice(0, -1) };
}

function openEditor({ store }: Project, path: string): Editor {
  return createEditor(store.getSourceMap(path));
}

function findDocumentIndex({ getGraph, resolver: { registry } }: Project, path: string): DocumentIndex | undefined {
  const [document] = registry.getDocuments(path);
  return document && (getGraph().indexes.get(document) ?? registry.getIndex(document));
}

function requireValidPlaces(project: Project, { from, to }: Relocation): void {
  const isMember = (place: Place): boolean => place.tokens.length > 0 && !isArray(findValue(project, getParent(place)));
  if (findValue(project, { ...to, tokens: [] }) === undefined)
    throw createUsageError(`${to.path} does not exist, or does not parse.`, 'Create it first; {} will do.');
  if (!isMember(from) || !isMember(to))
    throw createUsageError('A definition moves from one key to another.', "Write both as in 'a.json#/$defs/name'.");
  if (findValue(project, to) !== undefined)
    throw createUsageError(`${formatPlace(to)} already exists.`, 'Choose another name.');
  if (containsPlace(from, to))
    throw createUsageError(`${formatPlace(from)} cannot be moved into itself.`, 'Name another place.');
}

function requireSuitableFiles(project: Project, { from, to }: Relocation): void {
  for (const { path } of [from, to]) {
    const located = project.store.locate(path);
    if ('path' in located && located.path !== path)
      throw createUsageError(`${path} is a symbolic link.`, `Name ${located.path} instead.`);
    if (isWithin(path, project.settings.vendorDirectory))
      throw createRefusal(
        `${path} is a vendored copy, which must stay what its host serves.`,
        'Copy the definition instead.',
      );
    if (project.store.getDiscovery().outputs.some((output) => output.to === path))
      throw createRefusal(
        `${path} is an output, so the next build would overwrite the change.`,
        'Edit its sources instead.',
      );
  }
  const [source, target] = [findDocumentIndex(project, from.path), findDocumentIndex(project, to.path)];
  // A file that declares nothing will take the dialect of those who refer to it.
  if (target?.declaresDialect && source && source.dialect.rules !== target.dialect.rules)
    throw createRefusal(
      `${from.path} is ${source.dialect.name} and ${to.path} is ${target.dialect.name}, where the definition may mean something else.`,
      'Move it by hand.',
    );
}

/** Returns the node at a place, with the type that it has or would have there. */
function findTypedPlace(project: Project, { path, tokens }: Place, value: Json): TypedNode | undefined {
  let node = findDocumentIndex(project, path)?.root;
  for (const [index, key] of tokens.entries()) {
    const member = index === tokens.length - 1 ? value : (getMember(node?.value, key) ?? createObject());
    node = node && createChild(node, key, member);
  }
  return node;
}

/** Whether a member takes effect where it is, as a property or a path does, instead of waiting to be referred to. */
function takesEffect({ parent, type, resource }: TypedNode): boolean {
  // In a file of definitions, a member of `properties` or `allOf` is recognized only by the schema around it.
  if (type.isGuessedSchema && parent?.type.kind === 'collection') return true;
  if (!parent || type.kind === 'unknown' || type.kind === 'plain' || isDefinitionMap(parent)) return false;
  // The top level of a file that is neither a schema nor an API is a map of definitions, whatever its keys.
  return parent.parent !== undefined || resource.index.declaresDialect || looksLikeSchema(parent.value);
}

/** A member may be renamed anywhere. But only a definition can move elsewhere, and only to a place for its kind. */
function requireDefinition(project: Project, { from, to }: Relocation, value: Json): void {
  const [source, target] = [from, to].map((place) => findTypedPlace(project, place, value));
  const applied = [source, target].find((node) => node && takesEffect(node));
  if (applied)
    throw createRefusal(
      `${formatNode(applied)} is not a definition: it takes effect where it is written, so the meaning would change.`,
      'To extract a definition, move its text by hand and leave a $ref in its place.',
    );
  const [oldKind, newKind] = [source, target].map((node) =>
    node?.type.kind === 'schema' ? 'schemas' : node?.type.section?.at(-1),
  );
  if (source?.parent?.parent && target?.parent?.parent && oldKind && newKind && oldKind !== newKind)
    throw createRefusal(`That place is for ${newKind}, not for ${oldKind}.`, 'Name a place in the right section.');
}

/** Lists the comments that go when the member is removed. */
function listMemberComments(project: Project, { path, tokens }: Place): string[] {
  const editor = openEditor(project, path);
  const { decoded } = project.store.getSourceMap(path);
  const { start, end, text } = editor.remove(tokens);
  const rest = { ...decoded, text: decoded.text.slice(0, start) + text + decoded.text.slice(end) };
  return subtractItems(
    editor.listComments(),
    createEditor(new SourceMap(path, rest, project.settings.limits)).listComments(),
  );
}

/** Returns the root of the place's file, with `value` there, or without that member if `value` is undefined. */
function copyRootWith(project: Project, place: Place, value: Json | undefined): Json {
  return copyWithMember(findValue(project, { ...place, tokens: [] }), place.tokens, value);
}

/** Adds the move to the draft, and returns notes for the user. */
export async function moveDefinition(draft: Draft, relocation: Relocation): Promise<string[]> {
  const { original } = draft;
  const { from, to } = relocation;
  const value = findValue(original, from);
  if (value === undefined)
    throw createUsageError(`${formatPlace(from)} does not exist.`, 'Correct the path or the pointer.');
  requireValidPlaces(original, relocation);
  requireSuitableFiles(original, relocation);
  const name = to.tokens.at(-1) ?? '';
  const source = openEditor(original, from.path);
  const withCopy = copyRootWith(original, to, value);
  if (formatPlace(getParent(from)) === formatPlace(getParent(to))) {
    draft.edit(original, from.path, source.rename(from.tokens, name), copyWithMember(withCopy, from.tokens, undefined));
    return [];
  }
  requireDefinition(original, relocation, value);
  const isSameFormat = original.store.readContent(from.path).format === original.store.readContent(to.path).format;
  const lines = isSameFormat ? source.getMemberLines(from.tokens, name) : undefined;
  const member = { name, value, lines, comments: lines ? [] : listMemberComments(original, from) };
  draft.edit(original, to.path, openEditor(original, to.path).add(getParent(to).tokens, member), withCopy);
  const copied = draft.openPreview();
  draft.edit(
    copied,
    from.path,
    openEditor(copied, from.path).remove(from.tokens),
    copyRootWith(copied, from, undefined),
  );
  return compareIgnoring(original, { from: from.path, to: to.path }, [from.path]);
}
