// Writes the address of a file or an id in the style of an existing reference.
import { encodePath, folderOf, isWithin, relativePath, withoutExtension } from '../uri/paths.js';
import { formatPointer, percentEncode, pointerFragment } from '../uri/json-pointer.js';
import { hasScheme, isFileUri } from '../uri/uri.js';
import type { ResolveSettings } from '../resolve/document-store.js';
import { documentOf, type Resource, type TypedNode } from '../resolve/typed-node.js';

export interface Referrer {
  path: string;
  bases: readonly string[];
  searchPath: readonly string[];
  base?: string | undefined;
}

export interface Addressee {
  path: string;
  /** Its ids and mapped URIs. */
  uris: readonly string[];
  /** Its id, if that is relative. */
  relativeId: string | undefined;
}

export function referrerAt(holder: TypedNode, { searchPath, baseOf }: ResolveSettings): Referrer {
  const { path } = documentOf(holder);
  return { path, bases: holder.resource.bases, searchPath, base: baseOf(path) };
}

export function addresseeOf({ index, ids, id, root }: Resource): Addressee {
  const uris = [...ids, ...(root.parent ? [] : index.document.names)].filter((uri) => !isFileUri(uri));
  return { path: index.document.path, uris, relativeId: id !== undefined && !hasScheme(id) ? id : undefined };
}

function relativeUri(uri: string, base: string): string[] {
  const origin = /^[^:]+:\/\/[^/]+\//.exec(base)?.[0];
  if (!origin || !uri.startsWith(origin)) return [];
  return [relativePath(folderOf(base.slice(origin.length)), uri.slice(origin.length))];
}

/** Ways to write the address, those most like `model` first. The caller finds out which of them resolve. */
export function spellings(model: string, from: Referrer, to: Addressee): string[] {
  // Someone who wrote a space or an accent unescaped expects the same back.
  const encode = (path: string): string =>
    model.includes('%') || /[%#?:]/.test(path) ? encodePath(path) : /[^!-~]/.test(model) ? path : encodePath(path);
  const scheme = /^file:[^/]/.test(model) ? 'file:' : '';
  const dotted = (path: string): string =>
    scheme + (model.startsWith('./', scheme.length) && !path.startsWith('../') ? `./${path}` : path);
  const searched = /^\.{0,2}\//.test(model)
    ? []
    : from.searchPath.filter((folder) => isWithin(to.path, folder) && !isWithin(from.path, folder));
  const byPath = [...(from.base === undefined ? [] : [from.base]), ...searched, folderOf(from.path)].map((folder) =>
    dotted(encode(relativePath(folder, to.path))),
  );
  const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativeUri(uri, base))).map(dotted);
  const fromOrigin = model.startsWith('/') ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, '')) : [];
  const relative = [...fromOrigin, ...byPath, ...byBase, ...(to.relativeId === undefined ? [] : [to.relativeId])];
  const prefersAbsolute = model === '' ? !isFileUri(from.bases.at(-1) ?? '') : hasScheme(model) && !scheme;
  const sameScheme = (uri: string): number => Number(uri.split(':')[0] === model.split(':')[0]);
  const absolute = [...to.uris].sort((a, b) => sameScheme(b) - sameScheme(a));
  const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
  const bare = model !== '' && withoutExtension(model) === model;
  return [...new Set(bare ? all.flatMap((address) => [withoutExtension(address), address]) : all)];
}

/** The way from one file to another by path alone, in the style of `model`. */
export function pathLike(model: string, from: string, to: string): string {
  return (
    spellings(model, { path: from, bases: [], searchPath: [] }, { path: to, uris: [], relativeId: undefined })[0] ??
    model
  );
}

/** A pointer fragment, escaped as little as `model` is. */
export function pointerLike(model: string, tokens: readonly string[]): string {
  const isLax = !model.includes('%') && /[^!-~]|[<>{}[\]|^]/.test(model);
  return isLax ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}` : pointerFragment(tokens);
}
