import fs from 'node:fs';
import path from 'node:path';
import { CHECKOUT, Project, sharedProject } from './project.js';

/** Runs npm without the network, and fails loudly. */
export function npm(folder, ...args) {
  const { exit, out, text } = folder.spawn('npm', [...args, '--offline', '--no-audit', '--no-fund']);
  if (exit !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${text}`);
  return out;
}

/** The path of the checkout's tarball, and its file list. */
export function packed() {
  const shared = sharedProject('packed', (folder) =>
    folder.write({ 'pack.json': npm(new Project(CHECKOUT), 'pack', '--json', '--pack-destination', folder.root) }),
  );
  const [{ filename, files }] = shared.json('pack.json');
  return { tarball: shared.path(filename), files: files.map((file) => file.path) };
}

/** Copies the checkout as it is now, committed or not, for what installs from git. */
export function copyCheckoutTo(folder) {
  const names = new Project(CHECKOUT).git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  const isFile = (name) => fs.statSync(path.join(CHECKOUT, name), { throwIfNoEntry: false })?.isFile();
  for (const name of names.filter(isFile)) fs.cpSync(path.join(CHECKOUT, name), folder.path(name));
  return folder;
}
