// Paths here are relative to the project root and use `/` on every system. A path outside the root starts with `../`.
import { percentDecode, percentEncode } from './json-pointer.js';
import { resolveUri } from './uri.js';

const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;

export function getDirectory(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function getBaseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Returns the extension in lower case, or '' if there is none: `a/Pet.JSON` -> `.json`. */
export function getExtension(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}

/** Removes a JSON or YAML extension, and `.schema` before it: `a/pet.schema.json` -> `a/pet`. */
export function stripExtension(path: string): string {
  return path.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, '');
}

export function joinPath(...paths: string[]): string {
  const segments: string[] = [];
  for (const segment of paths.join('/').split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}

/** Like `joinPath`, but keeps a trailing slash, because `a.json/` does not name the file `a.json`. */
export function joinKeepingSlash(...paths: string[]): string {
  const path = joinPath(...paths);
  return path !== '' && /(?:^|\/)$/.test(paths.at(-1) ?? '') ? `${path}/` : path;
}

export function isOutsideRoot(path: string): boolean {
  return path === '..' || path.startsWith('../');
}

export function isInNodeModules(path: string): boolean {
  return /(?:^|\/)node_modules\//.test(path);
}

export function isInGitDirectory(path: string): boolean {
  return /(?:^|\/)\.git(?:\/|$)/i.test(path);
}

/** True if `path` is `directory` or is inside it. The directory '' is the project root. */
export function isWithin(path: string, directory: string): boolean {
  if (directory === '') return !isOutsideRoot(path);
  return path === directory || (path.startsWith(`${directory}/`) && !isOutsideRoot(path.slice(directory.length + 1)));
}

export function getRelativePath(fromDirectory: string, to: string): string {
  const from = fromDirectory === '' ? [] : fromDirectory.split('/');
  const target = to.split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === target[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...target.slice(shared)].join('/');
}

export function encodePath(path: string): string {
  return path.replace(UNSAFE_IN_PATH, percentEncode);
}

/** `rootUri` is the normalized `file:` URI of the project root, with a trailing slash. */
export function pathToUri(path: string, rootUri: string): string {
  return isOutsideRoot(path) ? resolveUri(encodePath(path), rootUri) : rootUri + encodePath(path);
}

/** The inverse of `pathToUri`. Drops any query: `file:///root/a%20b.json?v=1` -> `a b.json`. */
export function uriToPath(uri: string, rootUri: string): string {
  if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1))) return uri.slice(rootUri.length);
  const withoutQuery = uri.replace(/\?.*$/s, '').replace(/^file:\/(?!\/)/, 'file:///');
  const encoded = withoutQuery.startsWith(rootUri)
    ? withoutQuery.slice(rootUri.length)
    : getRelativePath(rootUri.slice(0, -1), withoutQuery);
  // An escaped slash can hide dot segments from URI normalisation.
  return joinKeepingSlash(percentDecode(encoded) ?? encoded);
}

/** `a/b/c.json` -> `['a/b', 'a', '']`, where '' is the project root. */
export function listParentDirectories(path: string): string[] {
  let directory = getDirectory(path);
  const directories = [directory];
  while (directory !== '') {
    directory = getDirectory(directory);
    directories.push(directory);
  }
  return directories;
}

/** Escapes a path so that, as a glob, it matches only itself: `a[1].json` -> `a\[1\].json`. */
export function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|\\]/g, '\\$&');
}
