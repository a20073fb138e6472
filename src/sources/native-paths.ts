// Converts between native paths and the paths (relative to a root, with `/`) and URIs that the engine uses.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { normalizeUri } from '../uri/uri.js';

/** `C:\api`, `C:\api\v1\a.json` -> `v1/a.json`. Only tests pass `system`, to try Windows paths on any platform. */
export function fromNative(root: string, native: string, system: typeof path = path): string {
  const relative = system.relative(root, system.resolve(root, native));
  // A path on another drive has no relative form. The prefix `..` marks it as outside the root.
  return (system.isAbsolute(relative) ? `..${system.sep}${relative}` : relative).split(system.sep).join('/');
}

export function toNative(root: string, relative: string, system: typeof path = path): string {
  return system.join(root, relative);
}

export function toDirectoryUri(root: string, system: typeof path = path): string {
  const uri = normalizeUri(pathToFileURL(root, { windows: system.sep === '\\' }).href);
  return uri === 'file:///' ? uri : uri.replace(/\/*$/, '/');
}
