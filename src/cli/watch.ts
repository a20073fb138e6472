import { watch, type FSWatcher } from 'node:fs';
import { SchemaRefError } from '../base/error.js';
import { detectFormat } from '../document/formats.js';
import { getDirectory } from '../uri/paths.js';
import { DiskSource } from '../sources/disk.js';
import { toNative } from '../sources/native-paths.js';
import type { Project } from '../workspace/project.js';
import { printLine, printError } from './print.js';
import type { Terminal } from './terminal.js';

/** How long to wait after a change, since editors save a file in several steps. */
const DEBOUNCE_MS = 80;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';

/** Lists the directories that get a watcher each. Node's recursive watch would also walk node_modules. */
function collectDirectoriesToWatch({ root, source, store }: Project): Set<string> {
  const disk = new DiskSource(root, undefined);
  const directories = new Set(['']);
  for (const path of [...source.list().files, ...store.getInputs().lookups.keys()]) {
    for (let directory = getDirectory(path); !directories.has(directory); directory = getDirectory(directory))
      directories.add(directory);
  }
  // Add their direct subdirectories too, since a new, empty one is not in the list of files.
  for (const directory of [...directories]) {
    for (const [name, kind] of disk.readDirectory(directory)) {
      if (kind === 'folder' && name !== 'node_modules' && name !== '.git')
        directories.add(directory === '' ? name : `${directory}/${name}`);
    }
  }
  return directories;
}

/** Runs `check` now and after every change, until the process is stopped. */
export async function watchAndCheck(check: () => Promise<Project>, terminal: Terminal): Promise<never> {
  let project = await check();
  let watchers: FSWatcher[] = [];
  let notifyChange = (): void => undefined;
  const waitForChange = (): Promise<void> => new Promise((resolve) => (notifyChange = resolve));
  let changed = waitForChange();
  for (;;) {
    const oldWatchers = watchers;
    watchers = [...collectDirectoriesToWatch(project)].flatMap((directory) => {
      // Ignore writes to unrelated files. One of them may be a log of this output, which would cause an endless loop.
      const onEvent = (event: string, name: string | null): void => {
        const path = directory === '' ? (name ?? '') : `${directory}/${name}`;
        if (event === 'rename' || name === null || detectFormat(name) || project.store.getInputs().lookups.has(path))
          notifyChange();
      };
      try {
        return watch(toNative(project.root, directory), onEvent).on('error', () => notifyChange());
      } catch {
        return [];
      }
    });
    for (const watcher of oldWatchers) watcher.close();
    printLine(terminal.err, 'Watching for changes. Press Ctrl+C to stop.');
    await changed;
    await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
    // Start listening before the check, so that a change during it is not missed.
    changed = waitForChange();
    if (terminal.isInteractive) terminal.err.write(CLEAR_SCREEN);
    try {
      project = await check();
    } catch (error) {
      if (!(error instanceof SchemaRefError)) throw error;
      printError(error, terminal);
    }
  }
}
