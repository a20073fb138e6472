// Edits that undo a difference in meaning. The comparison runs again after them, so a repair need not prove itself.
import { quote } from '../../base/wording.js';
import { getNodeLocation, type Location } from '../../check/finding.js';
import { createEditor } from '../../document/edit/replace.js';
import { copyWithMember, getMember, getValueAt, isObject, type Json } from '../../document/value.js';
import { formatNode } from '../../resolve/describe.js';
import { appliesTarget, getTarget } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
import { getDocument, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import { formatPathLike, formatPointerLike } from '../../suggest/spelling.js';
import { hasDiscriminator } from '../edit/compare-names.js';
import type { Difference, LostName } from '../edit/difference.js';
import type { Draft } from '../edit/draft.js';
import type { Comparison } from '../edit/project-state.js';
import { containsPlace, formatPlace } from '../edit/relocation.js';

/** Adds a member to the object at `parent`. Returns false if it is there already, or the object is elsewhere. */
function addMember(draft: Draft, { path, tokens, documentNumber }: Location, name: string, value: Json): boolean {
  const preview = draft.openPreview();
  const [root] = preview.store.readContent(path).roots;
  const [parent, grandparent] = [getValueAt(root, tokens), getValueAt(root, tokens.slice(0, -1))];
  const isWrittenHere = (object: Json | undefined): boolean => isObject(object) && !object.has('$ref');
  if (documentNumber > 0 || !isWrittenHere(grandparent) || getMember(parent, name) !== undefined) return false;
  if (parent !== undefined && !isWrittenHere(parent)) return false;
  const edit = createEditor(preview.store.getSourceMap(path)).add(tokens, { name, value });
  draft.edit(preview, path, edit, copyWithMember(root, [...tokens, name], value));
  return true;
}

function addMapping(draft: Draft, { user, name, target }: LostName): string | undefined {
  const [{ path }, { path: targetPath }] = [getDocument(user), getDocument(target)];
  const address = path === targetPath ? '' : formatPathLike('', path, targetPath);
  const text = address + (target.parent ? formatPointerLike('', getTokens(target)) : '') || '#';
  // Without `./`, a mapping's value would be taken for the name of a schema.
  const value = isSchemaName(text) ? `./${text}` : text;
  return addMember(draft, getNodeLocation(user, 'discriminator', 'mapping'), name, value)
    ? `The discriminator of ${formatNode(user)} now maps ${quote(name)} to ${value}, so that this value selects what it did.`
    : undefined;
}

/** The name of a security scheme is not part of any request, so a requirement can follow a rename. */
function renameRequirements(draft: Draft, lostNames: readonly LostName[]): boolean {
  const replacements = lostNames
    .filter(({ user, name, target }) => user.type.schemeKeys && name !== target.key)
    .filter(({ user, target }) => getMember(user.value, target.key) === undefined)
    .map(({ user, name, target }) => ({
      location: { ...getNodeLocation(user, name), atKey: true },
      from: name,
      to: target.key,
    }));
  draft.replace(draft.openPreview(), replacements);
  return replacements.length > 0;
}

function isBodySchema({ key, parent }: TypedNode): boolean {
  return (key === 'schema' && parent?.type.kind === 'object') || (key === 'items' && parent?.key === 'schema');
}

/** Under a property, an `xml.name` would rename that element. So it is added only to a schema of whole bodies. */
function addXmlName(draft: Draft, mismatchAt: Location, { before, relocation }: Comparison): string | undefined {
  const { from, to } = relocation;
  const name = from.tokens.at(-1);
  const owners = before.getGraph().references.flatMap((reference) => {
    const target = appliesTarget(reference) ? getTarget(reference) : undefined;
    return target && formatNode(target) === formatPlace(from) ? [reference.owner] : [];
  });
  const isAtMismatch = (owner: TypedNode): boolean => containsPlace(mismatchAt, getNodeLocation(owner));
  if (name === undefined || !owners.some(isAtMismatch) || !owners.every(isBodySchema)) return undefined;
  return addMember(draft, { path: to.path, documentNumber: 0, tokens: [...to.tokens, 'xml'] }, 'name', name)
    ? `${formatPlace(to)} now has the xml.name ${quote(name)}, so that its XML element keeps that name.`
    : undefined;
}

/** Makes the repairs that it can. Returns a note for each that adds something, or `undefined` if it changed nothing. */
export function repair(draft: Draft, differences: readonly Difference[], comparison: Comparison): string[] | undefined {
  const lostNames = differences.flatMap(({ lostName }) => lostName ?? []);
  const hasRenamed = renameRequirements(draft, lostNames);
  const notes = [
    ...lostNames.filter(({ user }) => hasDiscriminator(user)).flatMap((lost) => addMapping(draft, lost) ?? []),
    ...differences.flatMap(({ mismatchAt }) => (mismatchAt && addXmlName(draft, mismatchAt, comparison)) ?? []),
  ];
  return hasRenamed || notes.length > 0 ? notes : undefined;
}
