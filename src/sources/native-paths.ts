// Between the paths of the operating system and the engine's paths and URIs.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { normalizeUri } from '../uri/uri.js';

/** `system` is only ever given by tests, to try Windows paths anywhere. */
export function fromNative(root: string, native: string, system: typeof path = path): string {
  const relative = system.relative(root, system.resolve(root, native));
  // On another drive there is no relative path; one that climbs out is as far beyond reach.
  return (system.isAbsolute(relative) ? `..${system.sep}${relative}` : relative).split(system.sep).join('/');
}

export function toNative(root: string, relative: string, system: typeof path = path): string {
  return system.join(root, relative);
}

export function toDirectoryUri(root: string, system: typeof path = path): string {
  const uri = normalizeUri(pathToFileURL(root, { windows: system.sep === '\\' }).href);
  return uri === 'file:///' ? uri : uri.replace(/\/*$/, '/');
}
