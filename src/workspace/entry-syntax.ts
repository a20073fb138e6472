// How users write an entry: a path or a URI, with or without a fragment.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { splitFragment, URI_START } from '../document/uri.js';
import { pathFromRoot, type ProjectRoot } from './open.js';

/** A file by its path from the root, or a document by its URI. The fragment may be empty. */
export type Entry = { path: string; fragment: string } | { uri: string; fragment: string };

export interface WrittenEntry {
  name: string;
  fragment: string;
  isUri: boolean;
}

/** A file's own name may hold a `#` too, so the longest name that exists wins. */
export function parseEntry(text: string, cwd: string): WrittenEntry {
  for (let end = text.length; end > 0; end = text.lastIndexOf('#', end - 1)) {
    if (existsSync(resolve(cwd, text.slice(0, end))))
      return { name: text.slice(0, end), fragment: text.slice(end + 1), isUri: false };
  }
  const [name, fragment] = splitFragment(text);
  return { name, fragment, isUri: URI_START.test(name) };
}

export function entryFrom({ name, fragment, isUri }: WrittenEntry, projectRoot: ProjectRoot): Entry {
  return isUri ? { uri: name, fragment } : { path: pathFromRoot(projectRoot, name), fragment };
}
