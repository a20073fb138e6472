// Links that leave the artifact, rewritten so that they still work from where it is saved.
import { encodePath, getDirectory, joinPath, getRelativePath, uriToPath } from '../../uri/paths.js';
import { hasScheme, isFileUri, resolveUri, splitFragment } from '../../uri/uri.js';
import { getStringMember } from '../../document/value.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { EmitContext } from '../source-reader.js';

function toOutputRelativeUri(uri: string, { resolver, outputDirectory }: EmitContext): string {
  if (!isFileUri(uri)) return uri;
  const query = /\?.*/s.exec(uri)?.[0] ?? '';
  return encodePath(getRelativePath(outputDirectory, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}

export function rebaseExternalReference(reference: Reference, uri: string, context: EmitContext): string {
  const text = getReferenceText(reference);
  const [address] = splitFragment(text);
  return hasScheme(address) && !isFileUri(address)
    ? text
    : toOutputRelativeUri(uri, context) + text.slice(address.length);
}

function findSelfUri({ resource: { index } }: TypedNode): string | undefined {
  const { selfKeyword } = index.dialect;
  return selfKeyword && isApiRoot(index.root) ? getStringMember(index.root.value, selfKeyword) : undefined;
}

/** A URL such as an Example's `externalValue`, which is relative to its document's `$self`, or else to its file. */
export function rebaseUrl(text: string, holder: TypedNode, entry: TypedNode, context: EmitContext): string {
  const [address] = splitFragment(text);
  const { store } = context.resolver.registry;
  const { path, retrievalUris } = getDocument(holder);
  if (address === '' || hasScheme(address)) return text;
  const [own, entrys] = [holder, entry].map(findSelfUri);
  const saved = store.toUri(joinPath(context.outputDirectory, 'artifact'));
  const base = entrys === undefined ? saved : resolveUri(entrys, saved);
  // A part of an API that lives on a host is known there by its mapped name.
  const retrieved = (isFileUri(base) ? undefined : retrievalUris[0]) ?? store.toUri(path);
  const uri = resolveUri(address, own === undefined ? retrieved : resolveUri(own, retrieved));
  if (resolveUri(address, base) === uri || (address.startsWith('/') && isFileUri(uri))) return text;
  const outputFolder = isFileUri(base) ? getDirectory(uriToPath(base, store.rootUri)) : context.outputDirectory;
  return toOutputRelativeUri(uri, { ...context, outputDirectory: outputFolder }) + text.slice(address.length);
}
