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
  /** Relative to the vendor directory. */
  path: string;
  sha256: string;
  /** The URL after redirects, if it differs. Relative references in the file resolve against it. */
  finalUrl?: string;
}

/** The entries of the lock file, keyed by URL. */
export type Lock = Map<string, LockEntry>;

function isSafeRelativePath(path: string): boolean {
  return path !== '' && joinPath(path) === path && isWithin(path, '') && !/[\\:]/.test(path) && !isInGitDirectory(path);
}

/** Returns the normalized vendor directory. Throws unless it is below the project root and outside `.git`. */
export function requireVendorDirectory(
  config: Config,
  createError: (error: ValidationError) => SchemaRefError,
): string {
  const configured = config.vendor?.folder ?? DEFAULT_VENDOR_DIRECTORY;
  if (!configured.startsWith('/') && isSafeRelativePath(joinPath(configured))) return joinPath(configured);
  const hint = `Use a subfolder of the project, such as ${DEFAULT_VENDOR_DIRECTORY}.`;
  throw createError({
    tokens: ['vendor', 'folder'],
    message: 'The vendor folder must be below the project root.',
    hint,
  });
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

export function readLock(source: Source, directory: string): Lock {
  const file = `${directory}/${LOCK_NAME}`;
  const located = source.locate(file, (path) => isWithin(path, ''));
  if (located.status !== 'file') return new Map();
  const createError = (problem: string, hint: string): SchemaRefError =>
    new SchemaRefError('config', `${file} ${problem}.`, { hint, file });
  const restoreHint = 'Restore it from git, or delete it and run "schema-ref vendor".';
  let lock: unknown;
  try {
    lock = JSON.parse(decode(source.read(located.path, Infinity) ?? '').text);
  } catch {
    throw createError('is not valid JSON', restoreHint);
  }
  if (!isRecord(lock) || typeof lock['version'] !== 'number') throw createError('has no version', restoreHint);
  if (lock['version'] > LOCK_VERSION) throw createError('was written by a newer schema-ref', 'Upgrade schema-ref.');
  if (!isRecord(lock['schemas'])) throw createError('has no "schemas"', restoreHint);
  return new Map(
    Object.entries(lock['schemas']).map(([url, entry]) => {
      if (!isLockEntry(entry)) throw createError(`has a malformed entry for ${url}`, restoreHint);
      return [url, entry];
    }),
  );
}

export function formatLock(lock: Lock): string {
  const schemas = Object.fromEntries([...lock].sort(([a], [b]) => compareStrings(a, b)));
  return `${JSON.stringify({ version: LOCK_VERSION, schemas }, undefined, 2)}\n`;
}

/** Maps each locked URL, and its URL after redirects, to the vendored file. */
export function readLockAsMapEntries(source: Source, directory: string): MapEntry[] {
  return [...readLock(source, directory)].flatMap(([url, { path, finalUrl }]) =>
    [...(finalUrl ? [finalUrl] : []), url].map((uri) => ({
      prefix: normalizeUri(uri),
      path: `${directory}/${path}`,
      isFile: true,
      isRemote: true,
    })),
  );
}
