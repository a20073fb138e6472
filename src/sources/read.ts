import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { once } from '../base/collections.js';

/** Nearly every schema fits, which spares a system call and an allocation for each. */
const scratch = once(() => Buffer.allocUnsafe(256 * 1024));

/** `undefined` if there are more than `maxBytes`. The next call may overwrite the result. */
export function peekAtFile(file: string, maxBytes: number, flags: string | number = 'r'): Buffer | undefined {
  const descriptor = openSync(file, flags);
  try {
    const bytes = scratch();
    const length = readSync(descriptor, bytes, 0, bytes.length, 0);
    if (length < bytes.length) return length > maxBytes ? undefined : bytes.subarray(0, length);
    return fstatSync(descriptor).size > maxBytes ? undefined : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The result of `peekAtFile`, safe from the next call. */
export function lasting(bytes: Buffer): Buffer {
  return bytes.buffer === scratch().buffer ? Buffer.from(bytes) : bytes;
}

/** UTF-16 without a byte order mark is valid UTF-8 too, but has a zero among its first two bytes. */
function mayBeUtf16(bytes: Buffer): boolean {
  return bytes[0] === 0 || bytes[1] === 0;
}

export function isPlainAscii(bytes: Buffer): boolean {
  return !mayBeUtf16(bytes) && isAscii(bytes);
}

export function textOrBytes(bytes: Buffer): string | Uint8Array {
  if (isPlainAscii(bytes)) return bytes.toString('latin1');
  return !mayBeUtf16(bytes) && isUtf8(bytes) ? bytes.toString('utf8') : new Uint8Array(bytes);
}
