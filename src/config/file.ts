// Finds, parses and validates the config file.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SchemaRefError, createUsageError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { decode } from '../document/encoding.js';
import { toPlain } from '../document/plain.js';
import { SourceMap } from '../document/parse/source-map.js';
import { getMember, createObject, getValueAt } from '../document/value.js';
import { walkUpDirectories } from '../sources/git/directories.js';
import { readIfPresent } from '../sources/write.js';
import { CONFIG_NAMES } from './names.js';
import { CONFIG_SCHEMA } from './options.js';
import type { Config } from './types.js';
import { validate, type ValidationError } from './validate.js';

const PACKAGE_KEY = 'schema-ref';

/** Reads a file by its absolute path, from the work tree or from git. */
export type ReadFile = (file: string) => Uint8Array | undefined;

export interface ConfigFile {
  /** The folder that holds it. */
  root: string;
  name: string;
  config: Config;
  /** The keys that lead to the settings inside the file. */
  prefix: readonly string[];
  /** An error that points at the line of the setting. */
  createError(complaint: ValidationError): SchemaRefError;
}

/** `undefined` for a package.json that has no settings of ours. */
function parseConfig(file: string, bytes: Uint8Array): ConfigFile | undefined {
  const name = basename(file);
  const decoded = decode(bytes);
  const inPackage = name === 'package.json';
  if (inPackage && !/"schema-ref"\s*:\s*[{[]/.test(decoded.text)) return undefined;
  const sourceMap = new SourceMap(/\.json$/i.test(name) ? name : `${name}.yaml`, decoded, DEFAULT_LIMITS);
  const errorAt = (offset: number, message: string, hint: string): SchemaRefError => {
    const { line, column } = sourceMap.getPosition(offset);
    return new SchemaRefError('config', `${name}:${line}:${column}: ${message}`, { hint, file: name, line, column });
  };
  const isBlank = decoded.text.split(/[\r\n]/).every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
  const { roots, problems } = isBlank ? { roots: [createObject()], problems: [] } : sourceMap.getContent();
  const problem = problems.find(({ code }) => !code.startsWith('nonstandard-'));
  if (problem) throw errorAt(problem.offset, problem.message, problem.hint);
  if (roots.length > 1)
    throw errorAt(sourceMap.getSpan([], 1).start, 'The config has a second YAML document.', 'Remove the "---".');
  if (inPackage && getMember(roots[0], PACKAGE_KEY) === undefined) return undefined;

  const prefix = inPackage ? [PACKAGE_KEY] : [];
  const complain = ({ tokens, message, hint, atKey }: ValidationError): SchemaRefError => {
    const span = sourceMap.getSpan([...prefix, ...tokens]);
    return errorAt(atKey ? span.keyStart : span.start, message, hint);
  };
  const value = getValueAt(roots[0], prefix) ?? null;
  const complaint = validate(value, CONFIG_SCHEMA);
  if (complaint) throw complain(complaint);
  return { root: dirname(file), name, config: toPlain(value, 'round') as Config, prefix, createError: complain };
}

export function findConfigIn(folder: string, read: ReadFile): ConfigFile | undefined {
  const [first, second] = CONFIG_NAMES.flatMap((name) => {
    const bytes = read(join(folder, name));
    return (bytes && parseConfig(join(folder, name), bytes)) ?? [];
  });
  if (!first || !second) return first;
  throw new SchemaRefError('config', `There are two configs in one folder: ${first.name} and ${second.name}.`, {
    hint: 'Keep one of them.',
    file: first.name,
  });
}

/** Looks from `start` upwards, but not above the top of the repository. */
export function findConfig(start: string, top: string | undefined, read: ReadFile): ConfigFile | undefined {
  for (const folder of walkUpDirectories(start)) {
    const found = findConfigIn(folder, read);
    if (found || folder === top) return found;
  }
  return undefined;
}

export function loadConfigFile(given: string, cwd: string, read: ReadFile): ConfigFile {
  const written = resolve(cwd, given);
  const file = existsSync(dirname(written)) ? join(realpathSync(dirname(written)), basename(written)) : written;
  const bytes = read(file);
  if (!bytes && readIfPresent(file)) {
    throw createUsageError(`The config ${given} is not staged.`, `Run: git add ${given}`);
  }
  const found = bytes && parseConfig(file, bytes);
  if (found) return found;
  if (bytes) throw createUsageError(`${given} has no "${PACKAGE_KEY}" key.`, 'Add the key, or name another config.');
  throw createUsageError(
    `The config ${given} does not exist.`,
    'Correct the path, or create one with "schema-ref init".',
  );
}
