// Merges the config file with flags or library options, and resolves its paths, globs and dialects into `Settings`.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SchemaRefError } from '../base/error.js';
import type { ConfigInUse } from '../base/hint.js';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import { findDialect } from '../dialects/index.js';
import { DIALECT_NAMES, type Dialect } from '../dialects/types.js';
import type { MapEntry, PartOfSetting, ResolveSettings } from '../resolve/document-store.js';
import { fromNative, toDirectoryUri } from '../sources/native-paths.js';
import { formatSubmoduleHint, isEmptySubmodule, type Source } from '../sources/source.js';
import { resolveRealPath } from '../sources/write.js';
import { findNearestName } from '../suggest/typos.js';
import { parsePointer } from '../uri/json-pointer.js';
import { isInGitDirectory, isWithin, pathToUri } from '../uri/paths.js';
import { hasScheme, normalizeUri } from '../uri/uri.js';
import type { ConfigFile } from './file.js';
import { createMatcher, type Matcher } from './globs.js';
import { readLockAsMapEntries, requireVendorDirectory } from './lock.js';
import { RuleSet } from './rules.js';
import type { Config, Override } from './types.js';
import type { ValidationError } from './validate.js';

export interface SettingsInput {
  file: ConfigFile | undefined;
  /** Flags or library options, with paths relative to `cwd`. See `mergeConfigs` for how they combine with the file. */
  given: Config;
  cwd: string;
  /** Settings that a config suggestion is trying out. Like `given`, but with paths relative to the project root. */
  added?: Config;
  /** An absolute path that every configured path must be inside. Used when the config is not trusted. */
  confineTo?: string | undefined;
  /** Treat a configured path that does not exist as empty. An earlier revision may not have it yet. */
  allowMissingPaths?: boolean;
}

export interface Settings extends ResolveSettings {
  rootUri: string;
  configName: string | undefined;
  /** The config file, as hints describe it. */
  configInUse: ConfigInUse | undefined;
  /** The merged config, before its paths are resolved. */
  config: Config;
  limits: Limits;
  rules: RuleSet;
  isIncluded: Matcher;
  isExcluded: Matcher;
  /** Files and directories that can be referred to, but are not checked. */
  resolvePaths: readonly string[];
  vendorDirectory: string;
  /** Every path in `map`, `resolve`, `searchPath` and `base`. These may be read even outside the project root. */
  configuredPaths: readonly string[];
  mayRead(path: string): boolean;
  /** Returns new settings with `addition` merged in. */
  extend(addition: Config): Settings;
  /** Creates an error about a setting, with its line if it comes from the config file. */
  createError(error: ValidationError): SchemaRefError;
}

/**
 * Converts an `external` prefix, which may be a path from the project root, to an absolute URI. A prefix that starts
 * with `/` names no place in the project, so it is kept, and matches references as they are written.
 */
export function toExternalPrefix(prefix: string, rootUri: string): string {
  if (prefix.startsWith('/')) return prefix;
  return hasScheme(prefix) ? normalizeUri(prefix) : pathToUri(prefix.replace(/^\.\//, ''), rootUri);
}

/** Arrays such as `exclude` are concatenated, objects are merged by key, and for the rest `given` wins. */
export function mergeConfigs(file: Config, given: Config): Config {
  const arrayKeys = ['exclude', 'resolve', 'searchPath', 'external', 'dataKeywords', 'overrides'] as const;
  const merged: Config = {
    ...file,
    ...given,
    limits: { ...file.limits, ...given.limits },
    vendor: { ...file.vendor, ...given.vendor },
  };
  for (const key of arrayKeys) Object.assign(merged, { [key]: [...(file[key] ?? []), ...(given[key] ?? [])] });
  return { ...merged, map: { ...file.map, ...given.map }, rules: { ...file.rules, ...given.rules } };
}

/** One source of settings, with the directory that its paths are relative to. */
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

  /** Resolves a configured path, following symlinks, to a path from the project root. Throws if it does not exist. */
  requirePath(written: string, tokens: string[], layer: ConfigLayer): { path: string; isFile: boolean } {
    const { source, input } = this;
    const realPath = resolveRealPath(resolve(layer.directory, written));
    if (input.confineTo !== undefined && !isWithin(fromNative(input.confineTo, realPath), '')) {
      throw layer.createError({
        tokens,
        message: `"${written}" is outside the workspace.`,
        hint: 'Check it out inside the workspace.',
      });
    }
    const path = fromNative(source.root, realPath);
    this.configuredPaths.push(path);
    const { status } = source.locate(path, () => true);
    const exists = status === 'file' || status === 'folder' || status === 'unstaged';
    if (!exists && !input.allowMissingPaths && !existsSync(realPath)) {
      const submodule = source.list().submodules.find((directory) => isWithin(path, directory));
      let hint = 'Correct the path, or create it.';
      if (path.includes('node_modules')) hint = 'Install the dependencies, or correct the path.';
      else if (submodule !== undefined && isEmptySubmodule(source, submodule))
        hint = `The submodule ${submodule} is not checked out. ${formatSubmoduleHint(submodule)}`;
      throw layer.createError({ tokens, message: `"${written}", named in "${tokens[0]}", does not exist.`, hint });
    }
    return { path, isFile: status === 'file' || status === 'unstaged' };
  }

  resolveList(key: 'resolve' | 'searchPath', layer: ConfigLayer): string[] {
    return (layer.config[key] ?? []).map(
      (written, index) => this.requirePath(written, [key, String(index)], layer).path,
    );
  }

  resolveMap(layer: ConfigLayer): MapEntry[] {
    return Object.entries(layer.config.map ?? {}).map(([written, target]) => {
      const tokens = ['map', written];
      if (!hasScheme(written)) {
        const hint = 'Write it as the references do, such as "https://example.com/schemas/".';
        throw layer.createError({
          tokens,
          atKey: true,
          message: `The prefix "${written}" is not an absolute URI.`,
          hint,
        });
      }
      const { path, isFile } = this.requirePath(target, tokens, layer);
      const prefix = normalizeUri(written);
      // End a directory's prefix with a separator, so that `https://a/v1` does not match `https://a/v10/`.
      const needsSeparator = !isFile && /[a-z\d]$/i.test(prefix);
      const separator = prefix.includes('/') ? '/' : ':';
      return { prefix: needsSeparator ? prefix + separator : prefix, path, isFile };
    });
  }
}

function requireDialect(name: string, tokens: string[], layer: ConfigLayer): Dialect {
  const dialect = findDialect(name);
  if (dialect) return dialect;
  const hint = `Did you mean "${findNearestName(name, DIALECT_NAMES)}"? The dialects are ${DIALECT_NAMES.join(', ')}.`;
  throw layer.createError({ tokens, message: `Unknown dialect "${name}".`, hint });
}

function parsePartOf(
  { partOf, at }: Override,
  tokens: string[],
  layer: ConfigLayer,
  root: string,
): Omit<PartOfSetting, 'overrideIndex'>[] {
  const createError = (message: string, hint: string): SchemaRefError =>
    layer.createError({ tokens: [...tokens, 'at'], message, hint });
  if (at !== undefined && partOf === undefined)
    throw createError('"at" needs "partOf".', 'Set "partOf" to the document that these files are merged into.');
  const pointer = at?.replace(/^#/, '').replace(/\/$/, '');
  if (pointer && !pointer.startsWith('/'))
    throw createError(`"${at}" is not a JSON Pointer.`, `Write it as "/${pointer}".`);
  return [partOf ?? []].flat().map((name) => ({
    mergedName: fromNative(root, resolve(layer.directory, name)),
    at: pointer === undefined ? undefined : parsePointer(pointer),
  }));
}

function resolveOverrides(layer: ConfigLayer, paths: PathResolver, root: string) {
  return (layer.config.overrides ?? []).map((override, index) => {
    const { files, dialect, rules = {}, base } = override;
    const tokens = ['overrides', String(index)];
    return {
      matches: createMatcher([files].flat()),
      dialect: dialect === undefined ? undefined : requireDialect(dialect, [...tokens, 'dialect'], layer),
      rules,
      files: JSON.stringify([files].flat()),
      partOf: parsePartOf(override, tokens, layer, root),
      base: base === undefined ? undefined : paths.requirePath(base, [...tokens, 'base'], layer).path,
    };
  });
}

/**
 * Lists the documents that a file belongs to. The last override that matches wins, as for every setting. Overrides with
 * the very same `files` add up instead, since the earlier one could never apply otherwise.
 */
function listPartOf(overrides: ReturnType<typeof resolveOverrides>, path: string): PartOfSetting[] {
  const last = overrides.findLast(({ partOf, matches }) => partOf.length > 0 && matches(path));
  if (!last) return [];
  const settings = overrides.flatMap(({ files, partOf }, overrideIndex) =>
    files === last.files ? partOf.map((setting) => ({ ...setting, overrideIndex })) : [],
  );
  return [...new Map(settings.map((setting) => [setting.mergedName, setting])).values()];
}

export function resolveSettings(source: Source, input: SettingsInput): Settings {
  const { file, given, cwd, added = {} } = input;
  const createUsageError: ConfigLayer['createError'] = ({ message, hint }) =>
    new SchemaRefError('usage', message, { hint });
  const fileLayer: ConfigLayer = {
    config: file?.config ?? {},
    directory: source.root,
    createError: file?.createError ?? createUsageError,
  };
  const layers = [
    fileLayer,
    { config: given, directory: cwd, createError: createUsageError },
    { config: added, directory: source.root, createError: createUsageError },
  ];
  const config = mergeConfigs(mergeConfigs(fileLayer.config, given), added);
  const rootUri = toDirectoryUri(source.root);
  const limits = { ...DEFAULT_LIMITS, ...config.limits };

  for (const layer of layers) {
    const { dialect } = layer.config;
    if (dialect !== undefined && !hasScheme(dialect)) requireDialect(dialect, ['dialect'], layer);
  }
  const paths = new PathResolver(source, input);
  const overrides = layers.flatMap((layer) => resolveOverrides(layer, paths, source.root));
  const map = [
    ...new Map(layers.flatMap((layer) => paths.resolveMap(layer)).map((entry) => [entry.prefix, entry])).values(),
  ];
  const resolvePaths = layers.flatMap((layer) => paths.resolveList('resolve', layer));
  const searchPath = layers.flatMap((layer) => paths.resolveList('searchPath', layer));
  const isMapped = ({ prefix: url }: MapEntry): boolean =>
    map.some(({ prefix, isFile }) => (isFile ? url === prefix : url.startsWith(prefix)));
  const vendorDirectory = requireVendorDirectory(config, fileLayer.createError);
  const vendored = readLockAsMapEntries(source, vendorDirectory);
  const readablePaths = ['', ...paths.configuredPaths];

  return {
    rootUri,
    configName: file?.name,
    configInUse: file && { name: file.name, keys: Object.keys(file.config) },
    config,
    limits,
    rules: new RuleSet({ ...fileLayer.config.rules, ...added.rules }, overrides, given.rules ?? {}),
    isIncluded: config.include ? createMatcher(config.include) : () => true,
    isExcluded: createMatcher(config.exclude ?? []),
    resolvePaths: [...resolvePaths, ...vendored.map(({ path }) => path)],
    map: [...map, ...vendored.filter((entry) => !isMapped(entry))],
    searchPath,
    vendorDirectory,
    configuredPaths: paths.configuredPaths,
    external: (config.external ?? []).map((prefix) => toExternalPrefix(prefix, rootUri)),
    dialect: config.dialect ?? '2020-12',
    findDialectOverride: (path) => overrides.findLast(({ dialect, matches }) => dialect && matches(path))?.dialect,
    mergedDocumentNames: [...new Set(overrides.flatMap(({ partOf }) => partOf.map(({ mergedName }) => mergedName)))],
    listPartOf: (path) => listPartOf(overrides, path),
    findBaseDirectory: (path) => overrides.findLast(({ base, matches }) => base !== undefined && matches(path))?.base,
    extend: (addition) => resolveSettings(source, { ...input, added: mergeConfigs(added, addition) }),
    followExamples: config.followExamples ?? false,
    dataKeywords: new Set(config.dataKeywords),
    // .git can hold credentials, which a reference to a text file would copy into an artifact.
    mayRead: (path) => readablePaths.some((directory) => isWithin(path, directory)) && !isInGitDirectory(path),
    createError: (error) => {
      const [key] = error.tokens;
      return key !== undefined && key in given ? createUsageError(error) : fileLayer.createError(error);
    },
  };
}
