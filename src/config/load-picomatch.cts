// CommonJS, since only `require` is both lazy and synchronous. Many configs have no pattern.
import type picomatch from 'picomatch';

function loadPicomatch(): typeof picomatch {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return require('picomatch') as typeof picomatch;
}

export = loadPicomatch;
