// Rewrites references and URLs that lead out of the artifact, so that they still work from where it is saved.
import { getStringMember } from '../../document/value.js';
import { getReferenceText, type Reference } from '../../resolve/reference.js';
import { getDocument, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import { encodePath, getDirectory, getRelativePath, joinPath, uriToPath } from '../../uri/paths.js';
import { hasScheme, isFileUri, resolveUri, splitFragment } from '../../uri/uri.js';
import type { EmitContext } from '../source-reader.js';

function toOutputRelativeUri(uri: string, { resolver, outputDirectory }: EmitContext): string {
  if (!isFileUri(uri)) return uri;
  const query = /\?.*/s.exec(uri)?.[0] ?? '';
  return encodePath(getRelativePath(outputDirectory, uriToPath(uri, resolver.registry.store.rootUri))) + query;
}

export function rebaseExternalReference(reference: Reference, uri: string, context: EmitContext): string {
  const text = getReferenceText(reference);
  const [uriPart] = splitFragment(text);
  const isAbsolute = hasScheme(uriPart) ? !isFileUri(uriPart) : uriPart.startsWith('/') && isFileUri(uri);
  return isAbsolute ? text : toOutputRelativeUri(uri, context) + text.slice(uriPart.length);
}

function findSelfUri({ resource: { index } }: TypedNode): string | undefined {
  const { selfKeyword } = index.dialect;
  return selfKeyword && isApiRoot(index.root) ? getStringMember(index.root.value, selfKeyword) : undefined;
}

/**
 * Rewrites a URL such as an Example's `externalValue`, which is relative to its document's `$self`, or else to its
 * file. `e.xml` in `examples/a.yaml` becomes `examples/e.xml` in an artifact at the project root.
 */
export function rebaseUrl(text: string, owner: TypedNode, entry: TypedNode, context: EmitContext): string {
  const [uriPart] = splitFragment(text);
  const { store } = context.resolver.registry;
  const { path, retrievalUris } = getDocument(owner);
  if (uriPart === '' || hasScheme(uriPart)) return text;
  const [ownSelf, entrySelf] = [owner, entry].map(findSelfUri);
  const artifactUri = store.toUri(joinPath(context.outputDirectory, 'artifact'));
  const base = entrySelf === undefined ? artifactUri : resolveUri(entrySelf, artifactUri);
  // If the artifact's base is not a file, use the URI that the source file is mapped to, not its path on disk.
  const sourceUri = (isFileUri(base) ? undefined : retrievalUris[0]) ?? store.toUri(path);
  const uri = resolveUri(uriPart, ownSelf === undefined ? sourceUri : resolveUri(ownSelf, sourceUri));
  if (resolveUri(uriPart, base) === uri || (uriPart.startsWith('/') && isFileUri(uri))) return text;
  const outputDirectory = isFileUri(base) ? getDirectory(uriToPath(base, store.rootUri)) : context.outputDirectory;
  return toOutputRelativeUri(uri, { ...context, outputDirectory }) + text.slice(uriPart.length);
}
