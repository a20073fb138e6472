// Turns the config and the flags into what the engine works with.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import { findDialect } from '../dialects/index.js';
import { DIALECT_NAMES, type Dialect } from '../dialects/types.js';
import { isInGitDirectory, isWithin, pathToUri } from '../uri/paths.js';
import { parsePointer } from '../uri/json-pointer.js';
import { hasScheme, normalizeUri } from '../uri/uri.js';
import type { MapEntry, PartOfSetting, ResolveSettings } from '../resolve/document-store.js';
import { toDirectoryUri, fromNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import { resolveRealPath } from '../sources/write.js';
import { findNearestName } from '../suggest/typos.js';
import type { ConfigFile } from './file.js';
import { createMatcher, type Matcher } from './globs.js';
import { readLockAsMapEntries, requireVendorDirectory } from './lock.js';
import { RuleSet } from './rules.js';
import type { Config, Override } from './types.js';
import type { ValidationError } from './validate.js';

export interface SettingsInput {
  file: ConfigFile | undefined;
  /** From flags or a caller. Its paths are from `cwd`; its lists add to the config's, and the rest replaces it. */
  given: Config;
  cwd: string;
  /** Settings on trial. Like `given`, but their paths are from the root. */
  added?: Config;
  /** Named folders must lie below this absolute path. For runs on a config that is not trusted. */
  confineTo?: string | undefined;
  /** Take missing folders as empty, as they may be in an earlier revision. */
  allowMissingPaths?: boolean;
}

export interface Settings extends ResolveSettings {
  rootUri: string;
  configName: string | undefined;
  /** The merged config, as written. */
  config: Config;
  limits: Limits;
  rules: RuleSet;
  isIncluded: Matcher;
  isExcluded: Matcher;
  /** Files and folders that only supply targets. */
  resolvePaths: readonly string[];
  vendorDirectory: string;
  /** All that the config and the flags name. */
  configuredPaths: readonly string[];
  mayRead(path: string): boolean;
  extend(addition: Config): Settings;
  /** An error about a setting, at its line if the config file has it. */
  createError(complaint: ValidationError): SchemaRefError;
}

export function toExternalPrefix(prefix: string, rootUri: string): string {
  return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ''), rootUri);
}

export function mergeConfigs(file: Config, given: Config): Config {
  const lists = ['exclude', 'resolve', 'searchPath', 'external', 'dataKeywords', 'overrides'] as const;
  const merged: Config = {
    ...file,
    ...given,
    limits: { ...file.limits, ...given.limits },
    vendor: { ...file.vendor, ...given.vendor },
  };
  for (const key of lists) Object.assign(merged, { [key]: [...(file[key] ?? []), ...(given[key] ?? [])] });
  return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}

/** One place that settings come from. */
interface ConfigLayer {
  config: Config;
  directory: string;
  createError: Settings['createError'];
}

class PathResolver {
  readonly configuredPaths: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly input: SettingsInput,
  ) {}

  /** The real path from the root, of a file or folder that must exist. */
  requirePath(written: string, tokens: string[], origin: ConfigLayer): { path: string; isFile: boolean } {
    const { source, input } = this;
    const real = resolveRealPath(resolve(origin.directory, written));
    if (input.confineTo !== undefined && !isWithin(fromNative(input.confineTo, real), '')) {
      throw origin.createError({
        tokens,
        message: `"${written}" is outside the workspace.`,
        hint: 'Check it out inside the workspace.',
      });
    }
    const path = fromNative(source.root, real);
    this.configuredPaths.push(path);
    const { status } = source.locate(path, () => true);
    const isThere = status === 'file' || status === 'folder' || status === 'unstaged';
    if (!isThere && !input.allowMissingPaths && !existsSync(real)) {
      const hint = path.includes('node_modules')
        ? 'Install the dependencies, or correct the path.'
        : 'Correct the path, or create it.';
      throw origin.createError({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
    }
    return { path, isFile: status === 'file' || status === 'unstaged' };
  }

  resolveList(key: 'resolve' | 'searchPath', origin: ConfigLayer): string[] {
    return (origin.config[key] ?? []).map(
      (written, index) => this.requirePath(written, [key, String(index)], origin).path,
    );
  }

  resolveMap(origin: ConfigLayer): MapEntry[] {
    return Object.entries(origin.config.map ?? {}).map(([written, target]) => {
      const tokens = ['map', written];
      if (!hasScheme(written)) {
        const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
        throw origin.createError({
          tokens,
          atKey: true,
          message: `The prefix "${written}" is not an absolute URI.`,
          hint,
        });
      }
      const { path, isFile } = this.requirePath(target, tokens, origin);
      const prefix = normalizeUri(written);
      // `https://a/v1` must not capture `https://a/v10/`.
      const separator = isFile || !/[a-z\d]$/i.test(prefix) ? '' : prefix.includes('/') ? '/' : ':';
      return { prefix: prefix + separator, path, isFile };
    });
  }
}

function requireDialect(name: string, tokens: string[], origin: ConfigLayer): Dialect {
  const dialect = findDialect(name);
  if (dialect) return dialect;
  const hint = `Did you mean "${findNearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(', ')}.`;
  throw origin.createError({ tokens, message: `Unknown dialect "${name}".`, hint });
}

function parsePartOf(
  { partOf, at }: Override,
  tokens: string[],
  origin: ConfigLayer,
  root: string,
): PartOfSetting | undefined {
  const complain = (message: string, hint: string): SchemaRefError =>
    origin.createError({ tokens: [...tokens, 'at'], message, hint });
  if (at !== undefined && partOf === undefined)
    throw complain('"at" needs "partOf".', 'Add the document that these files are merged into, or a label for it.');
  const pointer = at?.replace(/^#/, '').replace(/\/$/, '');
  if (pointer && !pointer.startsWith('/'))
    throw complain(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
  return partOf === undefined
    ? undefined
    : {
        mergedName: fromNative(root, resolve(origin.directory, partOf)),
        at: pointer === undefined ? undefined : parsePointer(pointer),
      };
}

function resolveOverrides(origin: ConfigLayer, paths: PathResolver, root: string) {
  return (origin.config.overrides ?? []).map((override, index) => {
    const { files, dialect, rules = {}, base } = override;
    const tokens = ['overrides', String(index)];
    return {
      matches: createMatcher([files].flat()),
      dialect: dialect === undefined ? undefined : requireDialect(dialect, [...tokens, 'dialect'], origin),
      rules,
      membership: parsePartOf(override, tokens, origin, root),
      base: base === undefined ? undefined : paths.requirePath(base, [...tokens, 'base'], origin).path,
    };
  });
}

export function resolveSettings(source: Source, input: SettingsInput): Settings {
  const { file, given, cwd, added = {} } = input;
  const plainly: ConfigLayer['createError'] = ({ message, hint }) => new SchemaRefError('usage', message, { hint });
  const fromFile: ConfigLayer = {
    config: file?.config ?? {},
    directory: source.root,
    createError: file?.createError ?? plainly,
  };
  const origins = [
    fromFile,
    { config: given, directory: cwd, createError: plainly },
    { config: added, directory: source.root, createError: plainly },
  ];
  const config = mergeConfigs(mergeConfigs(fromFile.config, given), added);
  const rootUri = toDirectoryUri(source.root);
  const limits = { ...DEFAULT_LIMITS, ...config.limits };

  for (const origin of origins) {
    const { dialect } = origin.config;
    if (dialect !== undefined && !hasScheme(dialect)) requireDialect(dialect, ['dialect'], origin);
  }
  const paths = new PathResolver(source, input);
  const overrides = origins.flatMap((origin) => resolveOverrides(origin, paths, source.root));
  const map = [
    ...new Map(origins.flatMap((origin) => paths.resolveMap(origin)).map((entry) => [entry.prefix, entry])).values(),
  ];
  const resolvePaths = origins.flatMap((origin) => paths.resolveList('resolve', origin));
  const searchPath = origins.flatMap((origin) => paths.resolveList('searchPath', origin));
  const isMapped = ({ prefix: url }: MapEntry): boolean =>
    map.some(({ prefix, isFile }) => (isFile ? url === prefix : url.startsWith(prefix)));
  const folderOfCopies = requireVendorDirectory(config, fromFile.createError);
  const vendored = readLockAsMapEntries(source, folderOfCopies);
  const readable = ['', ...paths.configuredPaths];

  return {
    rootUri,
    configName: file?.name,
    config,
    limits,
    rules: new RuleSet({ ...fromFile.config.rules, ...added.rules }, overrides, given.rules ?? {}),
    isIncluded: config.include ? createMatcher(config.include) : () => true,
    isExcluded: createMatcher(config.exclude ?? []),
    resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
    map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
    searchPath,
    vendorDirectory: folderOfCopies,
    configuredPaths: paths.configuredPaths,
    external: (config.external ?? []).map((prefix) => toExternalPrefix(prefix, rootUri)),
    dialect: config.dialect ?? '2020-12',
    findDialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
    mergedDocumentNames: [...new Set(overrides.flatMap(({ membership }) => membership?.mergedName ?? []))],
    findPartOf: (path) => overrides.findLast(({ membership, matches }) => membership && matches(path))?.membership,
    findBaseDirectory: (path) => overrides.findLast(({ base, matches }) => base !== undefined && matches(path))?.base,
    extend: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
    followExamples: config.followExamples ?? false,
    dataKeywords: new Set(config.dataKeywords),
    // Git's own folder can hold credentials, which a text include would copy into an artifact.
    mayRead: (path) => readable.some((folder) => isWithin(path, folder)) && !isInGitDirectory(path),
    createError: (complaint) =>
      (complaint.tokens[0] !== undefined && complaint.tokens[0] in given ? plainly : fromFile.createError)(complaint),
  };
}
