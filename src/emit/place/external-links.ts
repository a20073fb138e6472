// Links that leave the artifact, rewritten so that they still work from where it is saved.
import { encodePath, folderOf, joinPath, relativePath, uriToPath } from '../../uri/paths.js';
import { hasScheme, isFileUri, resolveUri, splitFragment } from '../../uri/uri.js';
import { stringMember } from '../../document/value.js';
import { textOf, type Reference } from '../../resolve/reference.js';
import { documentOf, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { EmitContext } from '../source-reader.js';

function fromOutput(uri: string, { resolver, outputFolder }: EmitContext): string {
  if (!isFileUri(uri)) return uri;
  const query = /\?.*/s.exec(uri)?.[0] ?? '';
  return encodePath(relativePath(outputFolder, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}

export function externalText(reference: Reference, uri: string, context: EmitContext): string {
  const text = textOf(reference);
  const [address] = splitFragment(text);
  return hasScheme(address) && !isFileUri(address) ? text : fromOutput(uri, context) + text.slice(address.length);
}

function selfOf({ resource: { index } }: TypedNode): string | undefined {
  const { selfKeyword } = index.dialect;
  return selfKeyword && isApiRoot(index.root) ? stringMember(index.root.value, selfKeyword) : undefined;
}

/** A URL such as an Example's `externalValue`, which is relative to its document's `$self`, or else to its file. */
export function rebasedLink(text: string, holder: TypedNode, entry: TypedNode, context: EmitContext): string {
  const [address] = splitFragment(text);
  const { store } = context.resolver.registry;
  const { path, names } = documentOf(holder);
  if (address === '' || hasScheme(address)) return text;
  const [own, entrys] = [holder, entry].map(selfOf);
  const saved = store.uriOf(joinPath(context.outputFolder, 'artifact'));
  const base = entrys === undefined ? saved : resolveUri(entrys, saved);
  // A part of an API that lives on a host is known there by its mapped name.
  const retrieved = (isFileUri(base) ? undefined : names[0]) ?? store.uriOf(path);
  const uri = resolveUri(address, own === undefined ? retrieved : resolveUri(own, retrieved));
  if (resolveUri(address, base) === uri || (address.startsWith('/') && isFileUri(uri))) return text;
  const outputFolder = isFileUri(base) ? folderOf(uriToPath(base, store.rootUri)) : context.outputFolder;
  return fromOutput(uri, { ...context, outputFolder }) + text.slice(address.length);
}
