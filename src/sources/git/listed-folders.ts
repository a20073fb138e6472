// The folders of a listing. Each is sorted out when it is first asked for, and a hook asks for few.
import { remember } from '../../base/collections.js';
import { folderOf } from '../../uri/paths.js';
import type { Entries, EntryKind } from '../tree.js';
import { LINK_MODE, SUBMODULE_MODE, type GitEntries } from './output.js';

export class ListedFolders {
  private readonly read = new Map<string, Entries>();
  /** For each folder that has been met but not read, all the paths below it. */
  private readonly unread = new Map<string, string[]>();

  constructor(private readonly files: GitEntries) {
    if (files.size > 0) this.unread.set('', [...files.keys()]);
  }

  /** `undefined` if no path lies below it. */
  get(folder: string): Entries | undefined {
    const known = this.read.get(folder);
    if (known || (folder !== '' && !this.get(folderOf(folder)))) return known;
    const paths = this.unread.get(folder);
    if (!paths) return undefined;
    this.unread.delete(folder);
    return remember(this.read, folder, () => this.sortOut(paths, folder === '' ? 0 : folder.length + 1));
  }

  /** Names begin at `start` in each path. */
  private sortOut(paths: readonly string[], start: number): Entries {
    const entries = new Map<string, EntryKind>();
    let inner: { prefix: string; paths: string[] } | undefined;
    for (const path of paths) {
      if (!inner || !path.startsWith(inner.prefix)) {
        const slash = path.indexOf('/', start);
        if (slash < 0) {
          const mode = this.files.get(path)?.mode;
          entries.set(path.slice(start), mode === LINK_MODE ? 'link' : mode === SUBMODULE_MODE ? 'folder' : 'file');
          continue;
        }
        entries.set(path.slice(start, slash), 'folder');
        inner = { prefix: path.slice(0, slash + 1), paths: remember(this.unread, path.slice(0, slash), () => []) };
      }
      inner.paths.push(path);
    }
    return entries;
  }
}

const byListing = new WeakMap<GitEntries, ListedFolders>();

export function foldersOf(files: GitEntries): ListedFolders {
  return remember(byListing, files, () => new ListedFolders(files));
}
