import fs from 'node:fs';
import path from 'node:path';
import { CHECKOUT, Project } from './project.js';

/** Runs npm without the network, and fails loudly. */
export function npm(folder, ...args) {
  const { exit, out, text } = folder.spawn('npm', [...args, '--offline', '--no-audit', '--no-fund']);
  if (exit !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${text}`);
  return out;
}

/** Packs the checkout into `folder`, and returns the tarball's path and its file list. */
export function pack(folder) {
  const [{ filename, files }] = JSON.parse(
    npm(new Project(CHECKOUT), 'pack', '--json', '--pack-destination', folder.root),
  );
  return { tarball: folder.path(filename), files: files.map((file) => file.path) };
}

/** A git repository of the checkout as it is now, committed or not, for what installs from git. */
export function repositoryOfCheckout(folder) {
  const names = new Project(CHECKOUT).git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names.filter((each) => each && fs.existsSync(path.join(CHECKOUT, each)))) {
    fs.cpSync(path.join(CHECKOUT, name), folder.path(name));
  }
  return folder.commit();
}
