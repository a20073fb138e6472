// Writes a reference to a file or an id in the style of an existing reference, which is called the `model`.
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
  /** The target's ids and mapped URIs. */
  uris: readonly string[];
  /** The target's id as written, if it is relative. */
  relativeId: string | undefined;
}

export function toReferrer(owner: TypedNode, { searchPath, findBaseDirectory }: ResolveSettings): Referrer {
  const { path } = getDocument(owner);
  return { path, bases: owner.resource.bases, searchPath, base: findBaseDirectory(path) };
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

/** Whether the model has a space, an accent or a character such as `{` that a strict URI would escape. */
function leavesUnescaped(model: string): boolean {
  return !model.includes('%') && /[^!-~]|[<>{}[\]|^]/.test(model);
}

/** Lists ways to write the part before `#`, those most like `model` first. The caller checks which ones resolve. */
export function listSpellings(model: string, from: Referrer, to: Destination): string[] {
  const isUnescaped = leavesUnescaped(model);
  const encode = (path: string): string => (isUnescaped && !/[%#?:]/.test(path) ? path : encodePath(path));
  const scheme = /^file:[^/]/.test(model) ? 'file:' : '';
  const addModelPrefix = (path: string): string =>
    scheme + (model.startsWith('./', scheme.length) && !path.startsWith('../') ? `./${path}` : path);
  const searchDirectories = /^\.{0,2}\//.test(model)
    ? []
    : from.searchPath.filter((directory) => isWithin(to.path, directory) && !isWithin(from.path, directory));
  const byPath = [...(from.base === undefined ? [] : [from.base]), ...searchDirectories, getDirectory(from.path)].map(
    (directory) => addModelPrefix(encode(getRelativePath(directory, to.path))),
  );
  const byBase = to.uris.flatMap((uri) => from.bases.flatMap((base) => relativizeUri(uri, base))).map(addModelPrefix);
  const fromOrigin = model.startsWith('/') ? to.uris.map((uri) => uri.replace(/^[^:]+:\/\/[^/]+/, '')) : [];
  const relative = [...fromOrigin, ...byPath, ...byBase, ...(to.relativeId === undefined ? [] : [to.relativeId])];
  const prefersAbsolute = model === '' ? !isFileUri(from.bases.at(-1) ?? '') : hasScheme(model) && !scheme;
  const rateScheme = (uri: string): number => Number(uri.split(':')[0] === model.split(':')[0]);
  const absolute = [...to.uris].sort((a, b) => rateScheme(b) - rateScheme(a));
  const all = prefersAbsolute ? [...absolute, ...relative] : [...relative, ...absolute];
  const omitsExtension = model !== '' && stripExtension(model) === model;
  return [...new Set(omitsExtension ? all.flatMap((spelling) => [stripExtension(spelling), spelling]) : all)];
}

/** Returns the relative path from one file to another, in the style of `model`. */
export function formatPathLike(model: string, from: string, to: string): string {
  return (
    listSpellings(model, { path: from, bases: [], searchPath: [] }, { path: to, uris: [], relativeId: undefined })[0] ??
    model
  );
}

/** Formats a pointer as a fragment. If `model` leaves characters such as `{` or a space unescaped, so does this. */
export function formatPointerLike(model: string, tokens: readonly string[]): string {
  return leavesUnescaped(model)
    ? `#${formatPointer(tokens).replace(/[%\\]/g, percentEncode)}`
    : toPointerFragment(tokens);
}
