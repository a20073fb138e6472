// Relates the path of a URI to the path of a file.
import { percentDecode } from './json-pointer.js';
import { encodePath } from './paths.js';

export function splitUriPath(uri: string): { origin: string; segments: string[] } {
  const origin = /^[^:]+:(?:\/\/[^/]*\/|.*:)?/.exec(uri)?.[0] ?? '';
  return {
    origin,
    segments: uri
      .slice(origin.length)
      .split('/')
      .map((segment) => percentDecode(segment) ?? segment),
  };
}

/**
 * Derives the shortest `map` entry that maps `uri` to `path`. `shared` counts their common trailing segments, including
 * the file name. `https://x.test/v1/pet` and `schemas/v1/pet.json` -> `https://x.test/`, `schemas/`, 2.
 */
export function deriveMapEntry(uri: string, path: string): { prefix: string; directory: string; shared: number } {
  const { origin, segments } = splitUriPath(uri);
  const parts = path.split('/');
  let shared = 1;
  while (shared < Math.min(parts.length, segments.length) && parts.at(-1 - shared) === segments.at(-1 - shared))
    shared++;
  const prefix =
    origin +
    segments
      .slice(0, -shared)
      .map((segment) => `${encodePath(segment)}/`)
      .join('');
  return { prefix, directory: `${parts.slice(0, -shared).join('/') || '.'}/`, shared };
}
