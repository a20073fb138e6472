// Loads picomatch on first use, since many configs have no globs. This file is CommonJS because only `require` can load
// a module both lazily and synchronously.
import type picomatch from 'picomatch';

function loadPicomatch(): typeof picomatch {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return require('picomatch') as typeof picomatch;
}

export = loadPicomatch;
