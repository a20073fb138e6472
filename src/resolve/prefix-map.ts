import { encodePath, isWithin, joinKeepingSlash } from '../uri/paths.js';
import { percentDecode } from '../uri/json-pointer.js';
import type { MapEntry } from './document-store.js';

/** The extensions that are tried, in order, on a path under a mapped directory. */
export const IMPLIED_EXTENSIONS = ['', '.json', '.yaml', '.yml', '.schema.json'];

/** Translates between URIs and paths, as the config's `map` says. */
export class PrefixMap {
  private readonly directories: MapEntry[];
  private readonly fileByUri = new Map<string, string>();
  private readonly urisByFile = new Map<string, string[]>();

  constructor(entries: readonly MapEntry[]) {
    this.directories = entries.filter(({ isFile }) => !isFile).sort((a, b) => b.prefix.length - a.prefix.length);
    for (const { prefix, path } of entries.filter(({ isFile }) => isFile)) {
      this.fileByUri.set(prefix, path);
      this.urisByFile.set(path, [...(this.urisByFile.get(path) ?? []), prefix]);
    }
  }

  /** Lists the paths to try for a URI, in order. The array is empty if no prefix matches. */
  listPaths(uri: string): string[] {
    const file = this.fileByUri.get(uri);
    if (file !== undefined) return [file];
    const entry = this.directories.find(({ prefix }) => uri.startsWith(prefix));
    if (!entry) return [];
    const rest = uri.slice(entry.prefix.length);
    const path = joinKeepingSlash(entry.path, percentDecode(rest) ?? rest);
    return path.endsWith('/') ? [path] : IMPLIED_EXTENSIONS.map((extension) => path + extension);
  }

  /** The URIs that lead to a file, most specific first. */
  listUris(path: string): string[] {
    const uris = [...(this.urisByFile.get(path) ?? [])];
    const covering = this.directories.filter((entry) => isWithin(path, entry.path));
    for (const entry of covering.sort((a, b) => b.path.length - a.path.length)) {
      const uri = entry.prefix + encodePath(entry.path === '' ? path : path.slice(entry.path.length + 1));
      if (this.listPaths(uri)[0] === path) uris.push(uri);
    }
    return uris;
  }
}
