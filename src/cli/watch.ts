import { watch as watchFolder, type FSWatcher } from 'node:fs';
import { SchemaRefError } from '../base/error.js';
import { detectFormat } from '../document/formats.js';
import { getDirectory } from '../uri/paths.js';
import { DiskSource } from '../sources/disk.js';
import { toNative } from '../sources/native-paths.js';
import type { Project } from '../workspace/project.js';
import { printLine, printError } from './print.js';
import type { Terminal } from './terminal.js';

/** Editors save in several steps. */
const DEBOUNCE_MS = 80;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';

/** Node's recursive watch would also walk node_modules, so each folder that matters gets a watcher of its own. */
function collectDirectoriesToWatch({ root, source, store }: Project): Set<string> {
  const disk = new DiskSource(root, undefined);
  const folders = new Set(['']);
  for (const path of [...source.list().files, ...store.getInputs().lookups.keys()]) {
    for (let folder = getDirectory(path); !folders.has(folder); folder = getDirectory(folder)) folders.add(folder);
  }
  // A new folder has no files yet by which to know it.
  for (const folder of [...folders]) {
    for (const [name, kind] of disk.readDirectory(folder)) {
      if (kind === 'folder' && name !== 'node_modules' && name !== '.git')
        folders.add(folder === '' ? name : `${folder}/${name}`);
    }
  }
  return folders;
}

/** Runs `check` now and after every change, until the process is stopped. */
export async function watchAndCheck(check: () => Promise<Project>, terminal: Terminal): Promise<never> {
  let project = await check();
  let watchers: FSWatcher[] = [];
  let wake = (): void => undefined;
  const nextChange = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  let changed = nextChange();
  for (;;) {
    const former = watchers;
    watchers = [...collectDirectoriesToWatch(project)].flatMap((folder) => {
      // Anything else may be the very log that this output goes to.
      const onEvent = (event: string, name: string | null): void => {
        const path = folder === '' ? (name ?? '') : `${folder}/${name}`;
        if (event === 'rename' || name === null || detectFormat(name) || project.store.getInputs().lookups.has(path))
          wake();
      };
      try {
        return watchFolder(toNative(project.root, folder), onEvent).on('error', () => wake());
      } catch {
        return [];
      }
    });
    for (const watcher of former) watcher.close();
    printLine(terminal.err, 'Watching for changes. Press Ctrl+C to stop.');
    await changed;
    await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
    // Armed before the check, so that a change during it is not missed.
    changed = nextChange();
    if (terminal.isInteractive) terminal.err.write(CLEAR_SCREEN);
    try {
      project = await check();
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      printError(error, terminal);
    }
  }
}
