// Writes the address of a file or an id in the style of an existing reference.
import { encodePath, getDirectory, isWithin, getRelativePath, stripExtension } from '../uri/paths.js';
import { formatPointer, percentEncode, toPointerFragment } from '../uri/json-pointer.js';
import { hasScheme, isFileUri } from '../uri/uri.js';
import type { ResolveSettings } from '../resolve/document-store.js';
import { getDocument, type Resource, type TypedNode } from '../resolve/typed-node.js';

export interface Referrer {
  path: string;
  bases: readonly string[];
  searchPath: readonly string[];
  base?: string | undefined;
}

export interface Destination {
  path: string;
  /** Its ids and mapped URIs. */
  uris: readonly string[];
  /** Its id, if that is relative. */
  relativeId: string | undefined;
}

export function toReferrer(holder: TypedNode, { searchPath, findBaseDirectory }: ResolveSettings): Referrer {
  const { path } = getDocument(holder);
  return { path, bases: holder.resource.bases, searchPath, base: findBaseDirectory(path) };
}

export function toDestination({ index, ids, id, root }: Resource): Destination {
  const uris = [...ids, ...(root.parent ? [] : index.document.retrievalUris)].filter((uri) => !isFileUri(uri));
  return { path: index.document.path, uris, relativeId: id !== undefined && !hasScheme(id) ? id : undefined };
}

function relativizeUri(uri: string, base: string): string[] {
  const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
  if (!origin || !uri.startsWith(origin)) return [];
  return [getRelativePath(getDirectory(base.slice(origin.length)), uri.slice(origin.length))];
}

/** Ways to write the address, those most like `model` first. The caller finds out which of them resolve. */
export function listSpellings(model: string, from: Referrer, to: Destination): string[] {
  // Someone who wrote a space or an accent unescaped expects the same back.
  const encode = (path: string): string =>
    model.includes('%') || /[%#?:]/.test(path) ? encodePath(path) : /[^!-~]/.test(model) ? path : encodePath(path);
  const scheme = /^file:[^/]/.test(model) ? 'file:' : '';
  const dotted = (path: string): string =>
    scheme + (model.startsWith('./', scheme.length) && !path.startsWith('../') ? `./${path}` : path);
  const searched = /^\.{0,2}\//.test(model)
    ? []
    : from.searchPath.filter((folder) => isWithin(to.path, folder) && !isWithin(from.path, folder));
  const byPath = [...(from.base === undefined ? [] : [from.base]), ...searched, getDirectory(from.path)].map((folder) =>
    dotted(encode(getRelativePath(folder, to.path))),
  );
  const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativizeUri(uri, base))).map(dotted);
  const fromOrigin = model.startsWith('/') ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, '')) : [];
  const relative = [...fromOrigin, ...byPath, ...byBase, ...(to.relativeId === undefined ? [] : [to.relativeId])];
  const prefersAbsolute = model === '' ? !isFileUri(from.bases.at(-1) ?? '') : hasScheme(model) && !scheme;
  const sameScheme = (uri: string): number => Number(uri.split(':')[0] === model.split(':')[0]);
  const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
  const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
  const bare = model !== '' && stripExtension(model) === model;
  return [...new Set(bare ? all.flatMap((address) => [stripExtension(address), address]) : all)];
}

/** The way from one file to another by path alone, in the style of `model`. */
export function formatPathLike(model: string, from: string, to: string): string {
  return (
    listSpellings(model, { path: from, bases: [], searchPath: [] }, { path: to, uris: [], relativeId: undefined })[0] ??
    model
  );
}

/** A pointer fragment, escaped as little as `model` is. */
export function formatPointerLike(model: string, tokens: readonly string[]): string {
  const isLax = !model.includes('%') && /[^!-~]|[<>{}[\]|^]/.test(model);
  return isLax ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}` : toPointerFragment(tokens);
}
