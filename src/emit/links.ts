// Links that leave the artifact, rewritten so that they still work from where it is saved.
import { encodePath, folderOf, relativePath, uriToPath } from '../document/paths.js';
import { hasScheme, isFileUri, resolveUri, splitFragment } from '../document/uri.js';
import { textOf, type Reference } from '../resolve/reference.js';
import { documentOf, type TypedNode } from '../resolve/typed-node.js';
import type { EmitContext } from './reader.js';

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

/** An Example's `externalValue`, which is relative to the file that holds it. */
export function rebasedLink(text: string, holder: TypedNode, context: EmitContext): string {
  const [address] = splitFragment(text);
  const { path } = documentOf(holder);
  if (address === '' || hasScheme(address) || address.startsWith('/') || folderOf(path) === context.outputFolder)
    return text;
  const uri = resolveUri(address, context.resolver.registry.store.uriOf(path));
  return fromOutput(uri, context) + text.slice(address.length);
}
