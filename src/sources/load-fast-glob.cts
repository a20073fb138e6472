// CommonJS, since only `require` is both lazy and synchronous. Inside a repository git lists the files, and this is
// never called.
import type fastGlob from 'fast-glob';

function loadFastGlob(): typeof fastGlob {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return require('fast-glob') as typeof fastGlob;
}

export = loadFastGlob;
