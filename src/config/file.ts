// Finds, parses and validates the config file.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createUsageError, SchemaRefError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { decode } from '../document/encoding.js';
import { SourceMap } from '../document/parse/source-map.js';
import { toPlain } from '../document/plain.js';
import { createObject, getMember, getValueAt } from '../document/value.js';
import { walkUpDirectories } from '../sources/git/directories.js';
import { readIfPresent } from '../sources/write.js';
import { CONFIG_NAMES } from './names.js';
import { CONFIG_SCHEMA } from './options.js';
import type { Config } from './types.js';
import { normalizeTypedValue, validate, type ValidationError } from './validate.js';

const PACKAGE_KEY = 'schema-ref';

/** Reads a file by its absolute path, from the work tree or from git. */
export type ReadFile = (file: string) => Uint8Array | undefined;

export interface ConfigFile {
  /** The directory that contains the file, which is the project root. */
  root: string;
  name: string;
  config: Config;
  /** The path to the settings inside the file: `['schema-ref']` in package.json, otherwise empty. */
  prefix: readonly string[];
  /** Creates an error that points at the line of the invalid setting. */
  createError(validationError: ValidationError): SchemaRefError;
}

/** Throws if the config is invalid. Returns `undefined` for a package.json without a "schema-ref" key. */
function parseConfig(file: string, bytes: Uint8Array): ConfigFile | undefined {
  const name = basename(file);
  const decoded = decode(bytes);
  const inPackage = name === 'package.json';
  if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text)) return undefined;
  const sourceMap = new SourceMap(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, DEFAULT_LIMITS);
  const createErrorAt = (offset: number, message: string, hint: string): SchemaRefError => {
    const { line, column } = sourceMap.getPosition(offset);
    return new SchemaRefError('config', `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
  };
  const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
  const { roots, problems } = isBlank ? { roots: [createObject()], problems: [] } : sourceMap.getContent();
  const problem = problems.find(({ code }) => !code.startsWith('nonstandard-'));
  if (problem) throw createErrorAt(problem.offset, problem.message, problem.hint);
  if (roots.length > 1)
    throw createErrorAt(sourceMap.getSpan([], 1).start, 'The config has a second YAML document.', 'Remove the "---".');
  if (inPackage && getMember(roots[0], PACKAGE_KEY) === undefined) return undefined;

  const prefix = inPackage ? [PACKAGE_KEY] : [];
  const createError = ({ tokens, message, hint, atKey }: ValidationError): SchemaRefError => {
    const span = sourceMap.getSpan([...prefix, ...tokens]);
    return createErrorAt(atKey ? span.keyStart : span.start, message, hint);
  };
  const value = normalizeTypedValue(getValueAt(roots[0], prefix) ?? createObject(), CONFIG_SCHEMA);
  const validationError = validate(value, CONFIG_SCHEMA);
  if (validationError) throw createError(validationError);
  return { root: dirname(file), name, config: toPlain(value, 'round') as Config, prefix, createError };
}

export function findConfigIn(directory: string, read: ReadFile): ConfigFile | undefined {
  const [first, second] = CONFIG_NAMES.flatMap((name) => {
    const bytes = read(join(directory, name));
    return (bytes && parseConfig(join(directory, name), bytes)) ?? [];
  });
  if (!first || !second) return first;
  throw new SchemaRefError('config', `There are two configs in one folder: ${first.name} and ${second.name}.`, {
    hint: 'Keep one of them.',
    file: first.name,
  });
}

/** Finds the nearest config in `start` or its ancestors, stopping at the repository root. */
export function findConfig(start: string, repositoryRoot: string | undefined, read: ReadFile): ConfigFile | undefined {
  for (const directory of walkUpDirectories(start)) {
    const found = findConfigIn(directory, read);
    if (found || directory === repositoryRoot) return found;
  }
  return undefined;
}

/** Loads the config that `--config` or the `config` option names. */
export function loadConfigFile(path: string, cwd: string, read: ReadFile): ConfigFile {
  const absolutePath = resolve(cwd, path);
  const file = existsSync(dirname(absolutePath))
    ? join(realpathSync(dirname(absolutePath)), basename(absolutePath))
    : absolutePath;
  const bytes = read(file);
  // `read` may read from git's index, which lacks a file that is only on disk.
  if (!bytes && readIfPresent(file)) {
    throw createUsageError(`The config ${path} is not staged.`, `Run: git add ${path}`);
  }
  const found = bytes && parseConfig(file, bytes);
  if (found) return found;
  if (bytes) throw createUsageError(`${path} has no "${PACKAGE_KEY}" key.`, 'Add the key, or name another config.');
  throw createUsageError(
    `The config ${path} does not exist.`,
    'Correct the path, or create one with "schema-ref init".',
  );
}
