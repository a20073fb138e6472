// The lock file: which URL each vendored file came from, and its hash.
import { compareStrings } from '../base/collections.js';
import { SchemaRefError } from '../base/error.js';
import { decode } from '../document/encoding.js';
import { isInGitDirectory, isWithin, joinPath } from '../uri/paths.js';
import { normalizeUri } from '../uri/uri.js';
import type { MapEntry } from '../resolve/document-store.js';
import type { Source } from '../sources/source.js';
import { LOCK_NAME } from './names.js';
import type { Config } from './types.js';
import type { ValidationError } from './validate.js';

const LOCK_VERSION = 1;
const DEFAULT_VENDOR_DIRECTORY = 'vendor/schemas';

export interface LockEntry {
  /** From the vendor folder. */
  path: string;
  sha256: string;
  /** Where redirects ended, if not at the URL itself. Relative references in the file start from there. */
  finalUrl?: string;
}

/** By URL. */
export type Lock = Map<string, LockEntry>;

function isSafeRelativePath(path: string): boolean {
  return path !== '' && joinPath(path) === path && isWithin(path, '') && !/[\\:]/.test(path) && !isInGitDirectory(path);
}

export function requireVendorDirectory(
  config: Config,
  complain: (complaint: ValidationError) => SchemaRefError,
): string {
  const written = config.vendor?.folder ?? DEFAULT_VENDOR_DIRECTORY;
  if (!written.startsWith('/') && isSafeRelativePath(joinPath(written))) return joinPath(written);
  const hint = `Name a folder of its own, such as ${DEFAULT_VENDOR_DIRECTORY}.`;
  throw complain({ tokens: ['vendor', 'folder'], message: 'The vendor folder must lie below the root.', hint });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isLockEntry(value: unknown): value is LockEntry {
  if (!isRecord(value)) return false;
  const { path, sha256, finalUrl = '' } = value;
  return (
    typeof path === 'string' && isSafeRelativePath(path) && typeof sha256 === 'string' && typeof finalUrl === 'string'
  );
}

export function readLock(source: Source, folder: string): Lock {
  const file = `${folder}/${LOCK_NAME}`;
  const located = source.locate(file, (path) => isWithin(path, ''));
  if (located.status !== 'file') return new Map();
  const refuse = (why: string, hint: string): SchemaRefError =>
    new SchemaRefError('config', `${file} ${why}.`, { hint, file });
  const restore = 'Restore it from git, or delete it and run "schema-ref vendor".';
  let lock: unknown;
  try {
    lock = JSON.parse(decode(source.read(located.path, Infinity) ?? '').text);
  } catch {
    throw refuse('is not valid JSON', restore);
  }
  if (!isRecord(lock) || typeof lock['version'] !== 'number') throw refuse('has no version', restore);
  if (lock['version'] > LOCK_VERSION) throw refuse('was written by a newer schema-ref', 'Upgrade schema-ref.');
  if (!isRecord(lock['schemas'])) throw refuse('has no "schemas"', restore);
  return new Map(
    Object.entries(lock['schemas']).map(([url, entry]) => {
      if (!isLockEntry(entry)) throw refuse(`has a malformed entry for ${url}`, restore);
      return [url, entry];
    }),
  );
}

export function formatLock(lock: Lock): string {
  const schemas = Object.fromEntries([...lock].sort(([a], [b]) => compareStrings(a, b)));
  return `${JSON.stringify({ version: LOCK_VERSION, schemas }, undefined, 2)}\n`;
}

export function readLockAsMapEntries(source: Source, folder: string): MapEntry[] {
  return [...readLock(source, folder)].flatMap(([url, { path, finalUrl }]) =>
    [...(finalUrl ? [finalUrl] : []), url].map((uri) => ({
      prefix: normalizeUri(uri),
      path: `${folder}/${path}`,
      isFile: true,
      isRemote: true,
    })),
  );
}
