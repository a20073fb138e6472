// Paths here are relative to the root and use `/` on every system. One that leaves the root starts with `../`.
import { percentDecode, percentEncode } from './json-pointer.js';
import { resolveUri } from './uri.js';

const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=@/]/gu;

export function getDirectory(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function getBaseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case, with its dot; empty when there is none. */
export function getExtension(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}

/** `a/pet.schema.json` gives `a/pet`. */
export function stripExtension(path: string): string {
  return path.replace(/(?:\.schema)?\.(?:json|ya?ml)$/i, '');
}

export function joinPath(...paths: string[]): string {
  const kept: string[] = [];
  for (const segment of paths.join('/').split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  return kept.join('/');
}

/** Like `joinPath`, but a final slash stays: `a.json/` does not name the file `a.json`. */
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

/** Whether `path` is `folder` or lies below it. The empty folder is the root. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === '') return !isOutsideRoot(path);
  return path === folder || (path.startsWith(`${folder}/`) && !isOutsideRoot(path.slice(folder.length + 1)));
}

export function getRelativePath(fromFolder: string, to: string): string {
  const from = fromFolder === '' ? [] : fromFolder.split('/');
  const target = to.split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === target[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...target.slice(shared)].join('/');
}

export function encodePath(path: string): string {
  return path.replace(UNSAFE_IN_PATH, percentEncode);
}

/** `rootUri` is the canonical `file:` URI of the root, with a final slash. */
export function pathToUri(path: string, rootUri: string): string {
  return isOutsideRoot(path) ? resolveUri(encodePath(path), rootUri) : rootUri + encodePath(path);
}

export function uriToPath(uri: string, rootUri: string): string {
  if (uri.startsWith(rootUri) && !/[%?]|\/\//.test(uri.slice(rootUri.length - 1))) return uri.slice(rootUri.length);
  const address = uri.replace(/\?.*$/s, '').replace(/^file:\/(?!\/)/, 'file:///');
  const encoded = address.startsWith(rootUri)
    ? address.slice(rootUri.length)
    : getRelativePath(rootUri.slice(0, -1), address);
  // An escaped slash can hide dot segments from URI normalisation.
  return joinKeepingSlash(percentDecode(encoded) ?? encoded);
}

/** From the file's own folder up to the root, which is the empty one. */
export function listParentDirectories(path: string): string[] {
  const folders = [getDirectory(path)];
  for (let folder = folders[0] ?? ''; folder !== ''; folder = getDirectory(folder)) folders.push(getDirectory(folder));
  return folders;
}
