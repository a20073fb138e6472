// Loads fast-glob on demand, since inside a repository git usually lists the files. This file is CommonJS because only
// `require` is both lazy and synchronous.
import type fastGlob from 'fast-glob';

function loadFastGlob(): typeof fastGlob {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return require('fast-glob') as typeof fastGlob;
}

export = loadFastGlob;
