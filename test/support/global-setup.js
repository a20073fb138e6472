import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Gives the run a folder for what its test files share, and removes it afterwards. */
export default function setup({ provide }) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'schema-ref-shared-')));
  provide('sharedFolder', folder);
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
